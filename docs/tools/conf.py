"""Sphinx's settings for `make site`, which builds docs/ and docs/fr/ as one site each."""

import re
from pathlib import Path

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.locale import _

DOCS = Path(__file__).resolve().parents[1]

project = html_title = "Méca Grader"
extensions = ["myst_parser"]
exclude_patterns = ["fr", "tools"]
myst_heading_anchors = 4
nitpicky = True
highlight_language = "none"
smartquotes = False
html_theme = "furo"
html_static_path = ["static"]
html_css_files = ["manual.css"]
html_copy_source = html_show_copyright = html_show_sphinx = html_use_index = False
html_theme_options = {
    "top_of_page_buttons": [],
    "light_css_variables": {"color-brand-primary": "#1f4e79", "color-brand-content": "#1f4e79"},
}

_LINK = re.compile(r"\[([^\]]+)\]\(([^):#]+)\.md(#[^)]*)?\)")
_THEME_IN_FRENCH = {  # Furo has no catalogue
    "On this page": "Sur cette page",
    "Back to top": "Haut de la page",
    "Skip to content": "Aller au contenu",
    "Previous": "Précédent",
    "Next": "Suivant",
}


def _is_french(path: Path) -> bool:
    return path.resolve().parent == DOCS / "fr"


def _menu(index: str) -> str:
    """The site's menu: for each heading of the index, the pages that it is the first to list."""
    menu, listed = "", {"index"}
    for section in index.split("\n## ")[1:]:
        names = dict.fromkeys(name for _, name, _ in _LINK.findall(section) if "/" not in name)
        pages = "\n".join(name for name in names if name not in listed)
        listed |= names.keys()
        if pages:
            menu += f"\n```{{toctree}}\n:hidden:\n:caption: {section.splitlines()[0]}\n{pages}\n```"
    return menu


def _prepare(app: Sphinx, name: str, source: list[str]) -> None:
    """Add the menu, and point the links between the two languages at the other site."""
    folder = Path(app.srcdir)

    def across(link: re.Match[str]) -> str:
        if _is_french(folder / link[2]) == _is_french(folder / name):
            return link[0]
        if not (folder / f"{link[2]}.md").exists():
            raise FileNotFoundError(f"{name}.md links to {link[2]}.md")
        return f'<a href="{link[2]}.html{link[3] or ""}">{link[1]}</a>'

    source[0] = _LINK.sub(across, source[0]) + (_menu(source[0]) if name == "index" else "")


def _tie_punctuation(app: Sphinx, page: nodes.document) -> None:
    """No line of French starts with a colon or a closing guillemet."""
    for text in list(page.findall(nodes.Text)) if app.config.language == "fr" else ():
        if not isinstance(text.parent, nodes.literal | nodes.FixedTextElement):
            tied = re.sub(r"(?<=«)\s|\s(?=[:;?!»%])", "\N{NO-BREAK SPACE}", text)
            text.parent.replace(text, nodes.Text(tied))


def _translate_theme(app: Sphinx, _page: str, _template: str, context: dict, _tree: object) -> None:
    if app.config.language == "fr":
        context["_"] = lambda words: _THEME_IN_FRENCH.get(words) or _(words)


def setup(app: Sphinx) -> None:
    """Sphinx calls this."""
    app.connect("source-read", _prepare)
    app.connect("doctree-read", _tie_punctuation)
    app.connect("html-page-context", _translate_theme)
