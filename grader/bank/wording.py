"""An author's texts, with a variant's values in them."""

import math
from collections import UserDict
from collections.abc import Collection, Mapping
from functools import lru_cache
from typing import TYPE_CHECKING

from grader.bank.amounts import FUNCTIONS, Amounts
from grader.bank.chains import rests_on
from grader.bank.exercise import Exercise, Question, Variant
from grader.bank.forms import ways_of
from grader.bank.letters import arrow_letters
from grader.bank.parameters import DrawnRow
from grader.bank.renaming import MATHS, renamed_text
from grader.bank.values import printed
from grader.errors import GraderError, unknown
from grader.language import Lang, Text, t
from grader.notation.numbers import quantity_tex, quantity_text, usual_digits
from grader.notation.units import Unit

if TYPE_CHECKING:
    from grader.sandbox import Template

CARRIED_DIGITS = 4
_PLAIN_FIELDS = ("title", "skills")


def shown(variant: Variant, name: str) -> tuple[float, Unit, int | None]:
    """The magnitude of a name, its unit, and its digits: all of them for what is exact.

    A result has the same digits wherever it stands: four if another is calculated from it.
    """
    exercise = variant.exercise
    if name in exercise.parameters:
        return *printed(variant, name), None
    question, unit = exercise.questions.get(name), exercise.symbols[name].unit
    whole = (question and question.kind.whole) or name.partition(".")[0] in exercise.chosen
    magnitude = unit.from_si(variant.si[name], exercise.is_absolute(name))
    # Half of 36 mm is not 18.00 mm, and a sum that makes 15 250 would look false as 15 300.
    is_exact = float(f"{magnitude:.12g}") == float(f"{magnitude:.{CARRIED_DIGITS}g}")
    digits = CARRIED_DIGITS if name in _carried(exercise) else usual_digits(magnitude)
    return magnitude, unit, None if whole or is_exact else digits


@lru_cache(maxsize=256)
def _carried(exercise: Exercise) -> set[str]:
    """The results shown with four digits: those that others use, or with a tight tolerance."""
    numeric = [question for question in exercise.questions.values() if question.kind.numeric]
    tight = {q.id for q in numeric if q.tolerance.relative and 0 < q.tolerance.amount < 0.01}
    return tight.union(*(rests_on(exercise.formulas[q.id], exercise.formulas) for q in numeric))


def shown_text(variant: Variant, name: str, lang: Lang) -> str:
    """A parameter or a result with its unit, in plain text."""
    magnitude, unit, digits = shown(variant, name)
    return quantity_text(magnitude, unit, lang, digits)


def shown_tex(variant: Variant, name: str, lang: Lang) -> str:
    """A parameter or a result with its unit, in TeX."""
    magnitude, unit, digits = shown(variant, name)
    return quantity_tex(magnitude, unit, lang, digits)


class _Cells(UserDict[str, object]):
    """A drawn row or form: prints as its name, and compares as its id."""

    def __init__(self, chosen: str, ids: Collection[str]) -> None:
        super().__init__(id=chosen, name=chosen)
        self.ids = ids

    def __str__(self) -> str:
        return str(self["name"])

    def __eq__(self, other: object) -> bool:
        if isinstance(other, str) and other not in self.ids:
            raise GraderError(unknown(t("No row or form is {name!r}."), other, self.ids))
        return bool(self["id"] == other)

    __hash__ = None  # type: ignore[assignment]


def _value(variant: Variant, name: str, lang: Lang, amounts: Amounts) -> object:
    exercise = variant.exercise
    if name == "letters":
        return arrow_letters(variant)
    if name in exercise.form:
        cells = _Cells(exercise.form[name], ways_of(exercise)[name])
        words = exercise.words[name].items()
        cells.update({word: _marked(variant, text, lang, amounts) for word, text in words})
        return cells
    if name in exercise.tables:
        return exercise.tables[name].markdown(lang)
    if name in exercise.chosen:
        return _chosen(variant, name, lang, amounts)
    if isinstance(row := exercise.parameters.get(name), DrawnRow):
        position = int(variant.si[name])
        cells = _Cells(row.ids[position], row.ids)
        cells.update({column: texts[position][lang] for column, texts in row.texts.items()})
        numbers = (cell for cell in exercise.parameters if cell.startswith(f"{name}."))
        cells.update({n.partition(".")[2]: _value(variant, n, lang, amounts) for n in numbers})
        return cells
    if name not in exercise.symbols:
        return bool(variant.si[name])
    return amounts.name(variant.si[name], exercise.symbols[name].tex, *shown(variant, name))


def _chosen(variant: Variant, name: str, lang: Lang, amounts: Amounts) -> object:
    if not math.isfinite(variant.si[name]):
        return "?"
    table, at = variant.exercise.tables[variant.exercise.chosen[name].table], int(variant.si[name])
    cells = _Cells(table.ids[at], table.ids)
    cells.update({column: texts[at][lang] for column, texts in table.texts.items()})
    cells.update({c: _value(variant, f"{name}.{c}", lang, amounts) for c in table.numbers})
    return cells


def names_in(text: Text) -> set[str]:
    """The values that a text uses, in either language."""
    sources = filter(_is_template, (text.fr, text.en))
    return {name for source in sources for name in _template(source).names}


def what_is_asked(variant: Variant) -> Mapping[str, object]:
    """For texts and figures: the questions that the TD keeps, and whether they need the arrows."""
    return _asked_without(variant.exercise, variant.dropped)


@lru_cache(maxsize=256)
def _asked_without(exercise: Exercise, dropped: frozenset[str]) -> Mapping[str, object]:
    questions = exercise.questions
    asked = tuple(name for name in questions if name not in dropped)
    unused = any(_needs_arrows(questions[name]) for name in dropped) and not any(
        _needs_arrows(questions[name]) for name in asked
    )
    return {"asked": asked, "arrows_asked": not unused}


def _needs_arrows(question: Question) -> bool:
    texts = (question.ask, *(option.text for option in question.options))
    return any(text is None or "letters" in names_in(text) for text in texts)


def _is_template(text: str) -> bool:
    return "{{" in text or "{%" in text


def _template(source: str) -> "Template":
    from grader.sandbox import compile_template  # marking does without Jinja

    return compile_template(source)


def fill(variant: Variant, text: Text, lang: Lang, literal: bool = False) -> str:
    """Markdown with the variant's values, which are TeX inside a formula and words outside.
    With `literal`, each number is written as its symbol."""
    amounts = Amounts()
    amounts.forgiving = bool(variant.warnings)
    filled = renamed_text(_marked(variant, text, lang, amounts), variant.exercise.looks)
    if amounts:
        filled = MATHS.sub(
            lambda maths: amounts.written(maths[0], True, lang, literal, filled[maths.end() :]),
            filled,
        )
    return amounts.written(filled, False, lang, literal).strip()


def _marked(variant: Variant, text: Text, lang: Lang, amounts: Amounts) -> str:
    """The text with each value between its marks."""
    source = text[lang]
    if not _is_template(source):
        return source
    template = _template(source)
    others = ("letters", *variant.exercise.form, *variant.exercise.tables)
    known = (name for name in template.names if name in variant.si or name in others)
    values = {name: _value(variant, name, lang, amounts) for name in known}
    return template.render({"pi": amounts.pi(), **what_is_asked(variant), **values}, FUNCTIONS)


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
        known = ["letters", "pi", *exercise.parameters, *exercise.formulas, *exercise.tables]
        known += ("asked", "arrows_asked")
        known += exercise.form if path[0] != "forms" else ()  # a form's words use no other's
        for name in sorted(_template(source).names.difference(broken)):
            if name not in known:
                raise GraderError(unknown(t("Unknown value {name!r} in this text."), name, known))
            is_key = name in exercise.questions or name in exercise.chosen
            if is_key and {"solution", "working", "remark", "plot"}.isdisjoint(path[2:3]):
                message = t("{{{{ {name} }}}} would give the key away: keep it for 'solution'.")
                raise GraderError(message.format(name=name))
