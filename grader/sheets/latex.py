"""Sheets as LaTeX source, with their pictures in one PDF beside it."""

from collections.abc import Iterable

from markupsafe import Markup

from grader.images import Image, Picture
from grader.richtext import to_latex
from grader.richtext.latex import PICTURES_FILE, escape
from grader.richtext.pictures import placed
from grader.sheets.pdf import pictures_pdf
from grader.sheets.sheet import Heading, Layout, Sheet
from grader.sheets.templating import Dialect, Templates, style_text

_SYNTAX = {
    "block_start_string": "<%",
    "block_end_string": "%>",
    "variable_start_string": "<<",
    "variable_end_string": ">>",
    "comment_start_string": "<#",
    "comment_end_string": "#>",
}
_LATEX = Dialect(escape, to_latex, {}, _SYNTAX)


def sheets_latex(heading: Heading, sheets: Iterable[Sheet], layout: Layout) -> dict[str, bytes]:
    """`subjects.tex` and `subjects-figures.pdf`; `solutions...` if the sheets hold solutions."""
    sheets = list(sheets)
    stem = "solutions" if any(sheet.solved for sheet in sheets) else "subjects"
    figures = f"{stem}-figures.pdf"
    pages: dict[Picture, int] = {}

    def page_of(picture: Picture) -> int:
        return pages.setdefault(picture, len(pages) + 1)

    source = Templates(_LATEX, heading, layout).render(
        "sheet.tex.j2",
        sheets=sheets,
        figures=Markup(figures),
        picture=page_of,
        preamble=Markup(style_text("style.tex", layout)),
    )
    source = placed(source, lambda d: page_of(Image(d.data, d.format, d.width, d.height)))
    source = source.replace(PICTURES_FILE, figures)
    return {f"{stem}.tex": source.encode()} | ({figures: pictures_pdf(pages)} if pages else {})
