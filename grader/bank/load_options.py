"""The options of a choice, each with the condition under which it is right."""

from __future__ import annotations

from collections.abc import Collection
from fractions import Fraction
from typing import TYPE_CHECKING

from grader.bank.exercise import Option
from grader.bank.parameters import DrawnRow
from grader.bank.spec import OptionSpec
from grader.errors import GraderError, did_you_mean
from grader.notation.tree import FALSE, TRUE, Compare, Logic, Node, Num, Sym

if TYPE_CHECKING:
    from grader.bank.load_questions import Draft, QuestionLoader


def load_options(draft: Draft, loader: QuestionLoader) -> tuple[Option, ...]:
    scope, specs = loader.scope, draft.spec.options or {}
    arrow = draft.type == "arrow"
    ids = loader.arrows if arrow else tuple(specs)
    with scope.at(*draft.path, "options"):
        if len(ids) < 2:
            where = "the exercise's 'arrows'" if arrow else "'options'"
            raise GraderError(f"List at least two options under {where}.")
        _require(specs, ids)
        if not arrow and (silent := [name for name in ids if not specs[name].text]):
            raise GraderError(f"Give the option {silent[0]!r} a text.")
    correct = _conditions(draft, ids, loader)
    options = []
    for name in ids:
        spec, path = specs.get(name, OptionSpec.model_construct()), (*draft.path, "options", name)
        text = None if arrow else scope.optional_text(spec.text, *path, "text")
        feedback = scope.optional_text(spec.feedback, *path, "feedback")
        options.append(Option(name, text, correct.get(name, FALSE), feedback))
    return tuple(options)


def _require(named: Collection[object], ids: Collection[str]) -> None:
    for name in map(str, named):
        if name not in ids:
            raise GraderError(f"There is no option {name!r}.{did_you_mean(name, ids)}")


def _conditions(draft: Draft, ids: Collection[str], loader: QuestionLoader) -> dict[str, Node]:
    answer = draft.spec.answer
    if isinstance(answer, dict):
        _require(answer, ids)
        return {name: loader.condition(condition) for name, condition in answer.items()}
    if isinstance(answer, list):
        _require(answer, ids)
        if not answer or (len(answer) > 1 and draft.type != "multiple-choice"):
            raise GraderError("Name one right option; for several, write 'type: multiple-choice'.")
        return dict.fromkeys(answer, TRUE)
    name, _, column = answer.partition(".")
    row = loader.parameters.get(name)
    if isinstance(row, DrawnRow) and column in row.texts:
        return _by_row(name, row, column, ids)
    if answer not in ids:
        loader.scope.skip_if_broken(answer)
    _require([answer], ids)
    return {answer: TRUE}


def _by_row(name: str, row: DrawnRow, column: str, ids: Collection[str]) -> dict[str, Node]:
    """Each row's cell names its right option, or several with spaces between them."""
    right = {position: row.texts[column][position].fr.split() for position in row.drawn}
    _require([option for options in right.values() for option in options], ids)

    def rows_of(option: str) -> tuple[Node, ...]:
        positions = (position for position, options in right.items() if option in options)
        return tuple(Compare("==", Sym(name), Num(Fraction(position))) for position in positions)

    return {option: Logic("or", rows_of(option)) for option in ids}
