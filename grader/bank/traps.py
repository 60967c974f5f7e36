"""What loads and computes, but is most likely not what its author meant.

A stored exercise must always open, so these are no errors of loading: `grader check` fails on
them, and the commands that hand an exercise out warn of them.
"""

import re
from collections.abc import Collection, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import reduce
from itertools import zip_longest
from operator import getitem
from typing import Any

from grader.bank.chains import rests_on
from grader.bank.conversions import conversions_in
from grader.bank.exercise import Exercise
from grader.bank.illustrations import missing_pictures
from grader.bank.parameters import Computed
from grader.bank.scope import Scope
from grader.bank.temperatures import misread_temperatures
from grader.errors import Problem
from grader.language import Text, t
from grader.notation.dimensions import DimensionError, dimension_of
from grader.notation.kinds import Dimension
from grader.notation.tree import Node, Sym
from grader.notation.unit_table import literal, misprefixed
from grader.notation.units import Unit
from grader.yamlfile import Path

_UNIT_FIELDS = ("from", "to", "step", "value", "values", "unit", "table")
_POUNDS = re.compile(r"(?i)lbs?|pounds?")
_ACCELERATION = Dimension((0, 1, -2, 0, 0, 0))


@dataclass(frozen=True)
class Trap:
    """One that is not `certain` may be a coincidence, and is only a warning."""

    problem: Problem
    certain: bool = True


def traps_in(exercise: Exercise, scope: Scope) -> tuple[Trap, ...]:
    """The traps of an exercise that has loaded without an error."""
    units = {name: symbol.unit for name, symbol in exercise.symbols.items()}
    traps = [Trap(problem) for problem in doubtful_units(scope, _proven_masses(exercise))]
    traps += map(Trap, missing_pictures(scope))
    for path, node, unit in _formulas(exercise, scope):
        for found in (*conversions_in(node, unit, units), *misread_temperatures(node, exercise)):
            traps.append(Trap(scope.document.problem(path, found.message), found.certain))
    return tuple(dict.fromkeys(traps))


def _formulas(exercise: Exercise, scope: Scope) -> Iterator[tuple[Path, Node, Unit | None]]:
    """Those that give a number. A mistake may well convert twice, and so may a literal answer."""
    for name, parameter in exercise.parameters.items():
        if isinstance(parameter, Computed):
            yield (*scope.places[name], "formula"), parameter.formula, parameter.unit
    for index, constraint in enumerate(exercise.constraints):
        yield ("constraints", index), constraint.condition, None
    for name, row in exercise.chosen.items():
        yield (*scope.places[name], "row"), row.condition, None
    applied: set[str] = set()
    for name, question in exercise.questions.items():
        if not question.kind.literal:
            units = [unit for _, unit in question.components] or [
                question.unit
            ] * question.kind.numeric
            nodes = (*question.key, *(option.correct for option in question.options))
            for node, unit in zip_longest(nodes, units[: len(nodes)]):
                applied |= rests_on(node, exercise.formulas)
                yield (*scope.places[name], "answer"), node, unit
    for name in scope.formulas:
        if name in exercise.symbols and name not in exercise.questions:
            yield (*scope.places[name], "value"), scope.formulas[name], exercise.symbols[name].unit
        elif name in applied and name in exercise.symbols and exercise.questions[name].kind.literal:
            yield (*scope.places[name], "answer"), scope.formulas[name], exercise.symbols[name].unit


def doubtful_units(scope: Scope, masses: Collection[str] = ()) -> Iterator[Problem]:
    """Units that may be misread: `kpsi`, and `lb` unless the name is among `masses`."""
    for name, symbol in scope.symbols.items():
        if (path := scope.places.get(name)) is None:
            continue
        entry: Any = scope.document.data
        with suppress(LookupError, TypeError):  # a faulty entry above it was left out
            entry = reduce(getitem, path, entry)
        written = [entry.get(field) for field in _UNIT_FIELDS] if isinstance(entry, dict) else entry
        read = {unit for unit, _ in symbol.unit.terms}
        for word in dict.fromkeys(re.findall(r"[A-Za-z]{2,}", str(written))):
            if message := _doubt(word, read, pounds=name not in masses):
                field = next((f for f in _UNIT_FIELDS if word in str(_field(entry, f))), "")
                yield scope.document.problem((*path, field), message)


def _field(entry: object, field: str) -> object:
    return entry.get(field) if isinstance(entry, dict) else None


def _doubt(word: str, read: set[str], pounds: bool) -> Text | None:
    if pounds and "lb" in read and _POUNDS.fullmatch(word):
        message = t(
            "{word} is read as a mass. Write lbf for a force or a weight, or lbm for a mass."
        )
        return message.format(word=word)
    if len(read) > 1 and not literal(word) and (found := misprefixed(word)):
        glued, meant = found
        if read.issuperset(glued):
            message = t("{word} is read as {glued}: write {meant}.")
            return message.format(word=word, glued="·".join(glued), meant=meant)
    return None


def _proven_masses(exercise: Exercise) -> set[str]:
    """The names behind each formula that would not be homogeneous with lbf in place of lb."""
    powers = {name: dict(s.unit.terms).get("lb", 0) for name, s in exercise.symbols.items()}
    if not any(powers.values()):
        return set()
    as_forces = {n: d * _ACCELERATION ** powers.get(n, 0) for n, d in exercise.dimensions.items()}

    def holds(name: str) -> bool:
        with suppress(DimensionError):
            return dimension_of(exercise.formulas[name], as_forces) in (None, as_forces[name])
        return False

    proofs = (name for name in exercise.formulas if not holds(name))
    return {used for name in proofs for used in rests_on(Sym(name), exercise.formulas)}
