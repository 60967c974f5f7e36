"""An author's texts, with a variant's values in them."""

import re
from collections import UserDict
from collections.abc import Collection

from grader.bank.exercise import Exercise, Variant
from grader.bank.letters import arrow_letters
from grader.bank.parameters import DrawnRow
from grader.bank.values import printed
from grader.errors import GraderError, unknown
from grader.language import Lang, Text, t
from grader.notation.numbers import quantity_tex, quantity_text
from grader.notation.units import Unit

RESULT_DIGITS = 3
# A value is written both ways between these marks until we know whether it stands in a formula.
# U+E003 is a dollar sign that must not be taken for the edge of a formula meanwhile.
_VALUE = re.compile("\ue000([^\ue001]*)\ue001([^\ue002]*)\ue002")
_MATHS = re.compile(r"(?<!\\)(\$\$?)(.+?)(?<!\\)\1", re.DOTALL)
_PLAIN_FIELDS = ("title", "skills")


def shown(
    variant: Variant, name: str, digits: int = RESULT_DIGITS
) -> tuple[float, Unit, int | None]:
    """The magnitude of a name, its unit, and its digits: all of them for what is exact."""
    exercise = variant.exercise
    if name in exercise.parameters:
        return *printed(variant, name), None
    question, unit = exercise.questions.get(name), exercise.symbols[name].unit
    whole = question and question.kind.whole
    magnitude = unit.from_si(variant.si[name], exercise.is_absolute(name))
    return magnitude, unit, None if whole else digits


def shown_text(variant: Variant, name: str, lang: Lang) -> str:
    """A parameter or a result with its unit, in plain text."""
    magnitude, unit, digits = shown(variant, name)
    return quantity_text(magnitude, unit, lang, digits)


def shown_tex(variant: Variant, name: str, lang: Lang, digits: int = RESULT_DIGITS) -> str:
    """A parameter or a result with its unit, in TeX."""
    magnitude, unit, kept = shown(variant, name, digits)
    return quantity_tex(magnitude, unit, lang, kept)


class _Number(float):
    """Compares as a number in SI, and prints with its unit."""

    source: tuple[Variant, str, Lang]

    def __str__(self) -> str:
        return f"\ue000{shown_text(*self.source)}\ue001{shown_tex(*self.source)}\ue002"


class _Symbol(_Number):
    """Compares as a number in SI, and prints as its symbol."""

    def __str__(self) -> str:
        variant, name, _ = self.source
        tex = variant.exercise.symbols[name].tex
        return f"\ue000\ue003{tex}\ue003\ue001{{{tex}}}\ue002"


class _Cells(UserDict[str, object]):
    """A drawn row: prints as its name."""

    def __str__(self) -> str:
        return str(self["name"])


def _value(variant: Variant, name: str, lang: Lang, literal: bool) -> object:
    exercise = variant.exercise
    if name == "letters":
        return arrow_letters(variant)
    if isinstance(row := exercise.parameters.get(name), DrawnRow):
        position = int(variant.si[name])
        cells = _Cells({"id": row.ids[position]})
        cells |= {column: texts[position][lang] for column, texts in row.texts.items()}
        numbers = (cell for cell in exercise.parameters if cell.startswith(f"{name}."))
        cells |= {cell.partition(".")[2]: _value(variant, cell, lang, literal) for cell in numbers}
        return cells
    if name not in exercise.symbols:
        return bool(variant.si[name])
    number = (_Symbol if literal else _Number)(variant.si[name])
    number.source = (variant, name, lang)
    return number


def _is_template(text: str) -> bool:
    return "{{" in text or "{%" in text


def fill(variant: Variant, text: Text, lang: Lang, literal: bool = False) -> str:
    """Markdown with the variant's values, which are TeX inside a formula and words outside.
    With `literal`, each number is written as its symbol."""
    if not _is_template(text[lang]):
        return text[lang]
    from grader.sandbox import compile_template

    template = compile_template(text[lang])
    known = (name for name in template.names if name in variant.si or name == "letters")
    filled = template.render({name: _value(variant, name, lang, literal) for name in known})
    filled = _MATHS.sub(lambda maths: _VALUE.sub(r"\2", maths[0]), filled)
    return _VALUE.sub(r"\1", filled).replace("\ue003", "$").strip()


def check_text(
    text: Text, path: tuple[str | int, ...], exercise: Exercise, broken: Collection[str]
) -> None:
    """Refuse a text with bad syntax, an unknown name, or a key where a student would read it."""
    for source in {text.fr, text.en}:
        if not _is_template(source):
            continue
        if path[0] in _PLAIN_FIELDS:
            message = t("{field!r} is the same for every student: remove the {{{{ }}}}.")
            raise GraderError(message.format(field=path[0]))
        from grader.sandbox import compile_template

        known = ["letters", *exercise.parameters, *exercise.formulas]
        for name in sorted(compile_template(source).names.difference(broken)):
            if name not in known:
                raise GraderError(unknown(t("Unknown value {name!r} in this text."), name, known))
            if name in exercise.questions and not {"solution", "plot"}.intersection(path[2:3]):
                message = t("{{{{ {name} }}}} would give the key away: keep it for 'solution'.")
                raise GraderError(message.format(name=name))
