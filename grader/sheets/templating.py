"""Fill the templates of one output format. Whatever they print is escaped unless it is Markup."""

import traceback
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import lru_cache
from pathlib import Path
from typing import Any

import jinja2
from jinja2.runtime import Context
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup

from grader.errors import GraderError, did_you_mean
from grader.files import decode, read_bytes
from grader.images import Image
from grader.jinja_errors import cause
from grader.language import Lang, t, tn
from grader.notation.numbers import points_text
from grader.resources import TEMPLATES
from grader.richtext.typography import polish
from grader.sheets import arrange
from grader.sheets.pictures import qr_code, read_logo
from grader.sheets.sheet import Heading, Layout
from grader.sheets.words import WORDS

TEMPLATE_LIMIT = 1_000_000
_TEMPLATE_FAULTS = (
    jinja2.TemplateError, ArithmeticError, AttributeError, RecursionError, TypeError, ValueError,
)  # fmt: skip
_BUNDLED = TEMPLATES / "sheets"


@dataclass(frozen=True, eq=False)
class Dialect:
    """How one output language (Typst, LaTeX, HTML) takes plain and rich text."""

    escape: Callable[[str], str]
    rich: Callable[[str, bool, Lang], str]
    filters: Mapping[str, Callable[..., object]]
    syntax: Mapping[str, Any]  # Jinja's delimiters, where the usual ones would clash


def template_text(name: str, folder: Path | None) -> str:
    """The teacher's file of that name if there is one, otherwise ours."""
    path = _BUNDLED / name
    if folder is not None and (folder / name).is_file():
        path = folder / name
    return decode(read_bytes(path, TEMPLATE_LIMIT), str(path))


def style_text(name: str, layout: Layout) -> str:
    """A style file. In the compact layout, compact.typ, .css or .tex follows it and redefines part
    of it, so that a teacher's own style and templates need not know of that layout."""
    names = [name, *[f"compact{Path(name).suffix}"] * layout.compact]
    return "\n".join(template_text(each, layout.templates) for each in names)


class Templates:
    """Our templates, or the teacher's, ready to be filled for one class."""

    def __init__(self, output: Dialect, heading: Heading, layout: Layout) -> None:
        if layout.templates:
            _check_folder(layout.templates)
        make = _environment if layout.templates else _cached_environment  # a teacher's may change
        self._environment = make(output, heading.lang, layout.templates)
        self._folder = layout.templates
        logo = read_logo(layout.logo) if layout.logo else None
        choices = replace(layout, logo=None, templates=None)  # a path would let a template roam
        self._context = {"heading": heading, "layout": choices, "logo": logo}

    def render(self, name: str, **context: object) -> str:
        """Fill a template. A fault in a teacher's own is reported with its line."""
        try:
            return self._environment.get_template(name).render(self._context | context)
        except _TEMPLATE_FAULTS as error:
            if self._folder is None:
                raise
            frames = traceback.extract_tb(error.__traceback__)
            places = [f"{f.filename}:{f.lineno}" for f in frames if f.filename.endswith(".j2")]
            place = places[-1] if places else name
            raise GraderError(t("{place}: {cause}.", place=place, cause=cause(error))) from error


def _check_folder(folder: Path) -> None:
    if not folder.is_dir():
        raise GraderError(t("The templates folder {folder} does not exist.", folder=folder))
    ours = sorted(path.name for path in _BUNDLED.iterdir())
    if not any((folder / name).is_file() for name in ours):
        first = min((path.name for path in folder.iterdir()), default="")
        message = t(
            "No file in {folder} is named as a template.{hint}",
            folder=folder,
            hint=did_you_mean(first, ours),
        )
        raise GraderError(message)


def _environment(output: Dialect, lang: Lang, folder: Path | None) -> jinja2.Environment:
    def load(name: str) -> tuple[str, str, None] | None:
        plain_name = Path(name).name == name
        return (template_text(name, folder), name, None) if plain_name else None

    return environment_for(output, lang, jinja2.FunctionLoader(load), trusted=folder is None)


_cached_environment = lru_cache(maxsize=8)(_environment)


def environment_for(
    output: Dialect, lang: Lang, loader: jinja2.BaseLoader, trusted: bool = True
) -> jinja2.Environment:
    """Jinja with our filters and words; in a sandbox unless the templates are `trusted`."""

    def finalize(value: object) -> Markup:
        return value if isinstance(value, Markup) else Markup(output.escape(str(value)))

    kind = jinja2.Environment if trusted else ImmutableSandboxedEnvironment
    environment = kind(
        loader=loader,
        autoescape=True,
        finalize=finalize,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        **output.syntax,
    )
    environment.globals["words"] = {name: text[lang] for name, text in WORDS.items()}
    environment.tests["long"] = arrange.is_long
    environment.filters |= {
        "rich": lambda rich: Markup(output.rich(rich, False, lang)),
        "inline": lambda rich: Markup(output.rich(rich, True, lang)),
        "math": lambda tex: Markup(output.rich(f"${tex}$", True, lang) if tex else ""),
        "polish": lambda text: polish(text, lang),
        "number": lambda value: points_text(value, lang),
        "points": lambda value: _points(value, lang),
        "qr_code": qr_code,
        "beside": arrange.beside,
        "picture_width": _picture_width,
        "box_height": arrange.box_height,
        "words_to_tick": lambda question: arrange.words_to_tick(question, lang),
        "arrows": arrange.arrows,
        "option_columns": arrange.option_columns,
        **output.filters,
    }
    return environment


@jinja2.pass_context
def _picture_width(context: Context, image: Image, narrow: bool = False) -> int:
    return arrange.picture_width(image, narrow, context.get("layout", Layout()).compact)


def _points(value: float, lang: Lang) -> str:
    return tn("{count}\u00a0pt", "{count}\u00a0pts", value, count=points_text(value, lang))[lang]
