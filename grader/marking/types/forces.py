"""Forces placed on a figure. Each right one earns a share, and each extra one dilutes it."""

from dataclasses import replace

from grader.bank.kinds.forces import Placing
from grader.marking import earlier
from grader.marking.steps import Asked, Key, Parsed, Reading, Samples
from grader.marking.verdict import CORRECT, Status, Verdict
from grader.marking.work import StudentWork
from grader.notation.forces import OPPOSITES, PlacedForce, forces_text, read_forces

reconsider, carry = StudentWork.as_it_stands, earlier.not_carried


def read(asked: Asked, text: str) -> Parsed:
    """The forces that are placed, in the order of their names."""
    placing: Placing = asked.question.details
    forces = read_forces(text, placing.offered, placing.points)
    return Parsed(tuple(sorted(forces, key=lambda force: force.name)))


def show(asked: Asked, value: tuple[PlacedForce, ...]) -> Reading:
    """Each force with its point and its direction."""
    return Reading(None, forces_text(value, asked.lang))


def judge(asked: Asked, value: tuple[PlacedForce, ...]) -> Verdict:
    """Its data name the forces that are missing, extra, reversed, askew or misplaced."""
    placing: Placing = asked.question.details
    expected = {force.name: force for force in placing.key(asked.variant.si)}
    placed = {force.name: force for force in value}
    faults: dict[str, list[str]] = {}
    for name in sorted({*expected, *placed}):
        if fault := _fault(placing, placed.get(name), expected.get(name)):
            faults.setdefault(fault, []).append(name)
    if not faults:
        return CORRECT
    share = 1 - sum(map(len, faults.values())) / len({*expected, *placed})
    data = {fault: ", ".join(names) for fault, names in faults.items()}
    return Verdict(Status.WRONG_VALUE, share, code="placed_forces", data=data)


def key(asked: Asked) -> Key:
    """Each force at the first of its points."""
    text = forces_text(asked.question.details.key(asked.variant.si), asked.lang)
    return Key(text, None, text)


def samples(asked: Asked) -> Samples:
    """The key; and the key with one force turned by a right angle."""
    first, *others = asked.question.details.key(asked.variant.si)
    turned = replace(first, way=0 if isinstance(first.way, str) else (first.way + 90) % 360)
    return Samples((key(asked).typed,), (forces_text([turned, *others], asked.lang),))


def _fault(placing: Placing, placed: PlacedForce | None, expected: PlacedForce | None) -> str:
    if placed is None or expected is None:
        return "missing_forces" if expected else "extra_forces"
    acting = placing.acting[placed.name]
    if placed.point not in acting.points:
        return "misplaced_forces"
    if _is_along(placed.way, expected.way, placing.within):
        return ""
    opposite = OPPOSITES[expected.way] if isinstance(expected.way, str) else expected.way + 180
    if _is_along(placed.way, opposite, placing.within):
        return "" if acting.either else "reversed_forces"
    return "askew_forces"


def _is_along(given: float | str, expected: float | str, within: float) -> bool:
    if isinstance(given, str) or isinstance(expected, str):
        return given == expected
    return abs((given - expected + 180) % 360 - 180) <= within
