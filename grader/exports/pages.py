"""Fill the templates of an export, and gather the pictures that its HTML refers to."""

import hashlib
import io
import zipfile
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cache

import jinja2
from markupsafe import Markup, escape

from grader.images import Image
from grader.language import Lang, for_templates
from grader.resources import TEMPLATES
from grader.richtext import to_mathjax, to_plain
from grader.richtext.mathjax import text
from grader.richtext.pictures import placed
from grader.richtext.typography import printable
from grader.sheets.templating import Dialect, environment_for

MAX_NAME = 255  # characters, in Moodle and in Canvas


def shortened(name: str, ending: str = "") -> str:
    """A name that an LMS can store. The `ending`, which tells it from others, is kept."""
    room = max(1, MAX_NAME - len(ending))
    return ((name if len(name) <= room else f"{name[: room - 1]}…") + ending)[:MAX_NAME]


def plain_number(value: Decimal | float) -> str:
    """With a point, and without an exponent or trailing zeros."""
    return f"{Decimal(str(value)).normalize():f}"


def _cdata(html: str) -> Markup:
    return Markup(f"<![CDATA[<div>{str(html).replace(']]>', ']]&gt;')}</div>]]>")


def _attribute(words: str) -> Markup:
    return Markup(str(escape(printable(words))).replace("{", "&#123;"))


_HTML = Dialect(lambda words: text(printable(words)), to_mathjax, {"attribute": _attribute}, {})
_XML = Dialect(
    lambda words: escape(printable(words)), to_mathjax, {"cdata": _cdata, "plain": plain_number}, {}
)


@cache
def _environment(output: Dialect, lang: Lang) -> jinja2.Environment:
    environment = environment_for(output, lang, jinja2.FileSystemLoader(TEMPLATES / "exports"))
    environment.globals |= for_templates(lambda: lang)
    return environment


def xml(template: str, lang: Lang, **context: object) -> bytes:
    """Fill an XML template."""
    return _environment(_XML, lang).get_template(template).render(context).encode()


def inline_html(rich: str, lang: Lang) -> str:
    """One line of Markdown as HTML for MathJax."""
    return str(to_mathjax(rich, inline=True, lang=lang))


def untypeset_html(rich: str, lang: Lang) -> str:
    """For a place that MathJax does not reach: formulas are spelt out, as in `2π·R²`."""
    return text(to_plain(rich, inline=True, lang=lang))


@dataclass(frozen=True)
class Html:
    """A text for the LMS, and the pictures that it shows, by file name."""

    html: str
    pictures: dict[str, Image] = field(default_factory=dict)


def page(template: str, lang: Lang, folder: str, **context: object) -> Html:
    """`folder` is what the LMS expects before the name of a picture."""
    pictures: dict[str, Image] = {}

    def picture(image: Image) -> str:
        name = f"{hashlib.sha256(image.data).hexdigest()[:16]}.{image.format}"
        pictures[name] = image
        return f"{folder}/{name}"

    source = _environment(_HTML, lang).get_template(template)
    html = source.render(context, picture=picture).strip()
    return Html(placed(html, picture), pictures)


def zipped(files: dict[str, bytes]) -> bytes:
    """A ZIP archive of these files."""
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as package:
        for name, data in files.items():
            entry = zipfile.ZipInfo(name)  # without a date, so that an export is reproducible
            entry.external_attr = 0o644 << 16
            package.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return stream.getvalue()
