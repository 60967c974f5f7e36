"""Rich text (Markdown with `$TeX$` and `$$TeX$$`) in each output format.

Nothing of the source is copied through: text is escaped, and formulas are written anew from a
tree that only allowed commands can build. Anything else raises `TemplateError`.

With `lang`, quotes and missing French spaces are set too. With `inline`, the result is one run of
text, fit for a label or a table cell.
"""

from functools import lru_cache

from markupsafe import Markup

from grader.errors import TemplateError
from grader.language import Lang, t
from grader.richtext import html, latex, markdown, mathjax, plain, typst

Rich = str

_write = lru_cache(maxsize=2048)(markdown.write)


def to_html(rich: Rich, inline: bool = False, lang: Lang | None = None) -> Markup:
    """HTML with MathML, without script or style attribute. The page needs richtext.css."""
    return Markup(_write(rich, html.WRITER, lang, inline))


def math_html(tex: str) -> Markup:
    """One formula, given without its dollars, as MathML."""
    return Markup(markdown.formula(tex, html.WRITER, display=False))


def to_mathjax(rich: Rich, inline: bool = False, lang: Lang | None = None) -> Markup:
    """HTML for a site that typesets TeX by itself."""
    return Markup(_write(rich, mathjax.WRITER, lang, inline))


def to_typst(rich: Rich, inline: bool = False, lang: Lang | None = None) -> str:
    """Typst markup. The document needs richtext.typ."""
    return _write(rich, typst.WRITER, lang, inline)


def to_latex(rich: Rich, inline: bool = False, lang: Lang | None = None) -> str:
    """LaTeX source. The document needs style.tex."""
    return _write(rich, latex.WRITER, lang, inline)


def to_plain(rich: Rich, inline: bool = False, lang: Lang | None = None) -> str:
    """Plain text, for terminals and spreadsheets."""
    return _write(rich, plain.WRITER, lang, inline)


def check_rich(rich: Rich) -> None:
    """Refuse an author's text that can't be typeset, or that would print raw TeX."""
    to_plain(rich)
    for excerpt in markdown.stray_tex(rich):
        message = t(
            "TeX outside a formula, near '{excerpt}': put it between two '$'. A dollar sign "
            "is written '\\$', bold text '**so**'.",
            excerpt=excerpt,
        )
        raise TemplateError(message)
