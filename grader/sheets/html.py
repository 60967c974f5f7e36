"""Sheets as one HTML file that needs nothing else: no script, no font, no linked picture."""

from collections.abc import Iterable

from markupsafe import Markup, escape

from grader.images import data_url
from grader.richtext import to_html
from grader.richtext.typography import printable
from grader.sheets.sheet import Heading, Layout, Sheet
from grader.sheets.templating import Dialect, Templates, style_text, template_text

_HTML = Dialect(lambda text: escape(printable(text)), to_html, {}, {})


def sheets_html(heading: Heading, sheets: Iterable[Sheet], layout: Layout) -> str:
    """The page that holds all these sheets."""
    templates = Templates(_HTML, heading, layout)
    styles = template_text("richtext.css", layout.templates) + style_text("style.css", layout)
    return templates.render("sheet.html.j2", sheets=sheets, picture=data_url, styles=Markup(styles))
