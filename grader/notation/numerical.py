"""Numbers with units where a formula would stand: the components of a numerical vector."""

import math
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction

from grader.notation.arithmetic import refuse_doubtful_angles
from grader.notation.build import ZERO, negated
from grader.notation.dimensions import DimensionError, dimension_of
from grader.notation.errors import ReadError
from grader.notation.evaluate import evaluate
from grader.notation.functions import FUNCTIONS
from grader.notation.literals import Reader
from grader.notation.quantities import Quantity, mend_number
from grader.notation.tree import Call, Measure, Neg, Node, Num, children, walk
from grader.notation.units import ONE, Unit, read_typed_unit

_POWER = r"(?:\^\(-?[0-9]\)|\^-?[0-9]|-?[1-4](?![0-9.,]| ?[^\W\d]))?"
_FACTOR = re.compile(rf"[ ./·*]?(?P<word>[^\W\d_]+|[°%]){_POWER}")
_WORD = re.compile(
    r"(?<![^\W\d])(?![eE][-+]?[0-9])[^\W\d_]\w*"
    r"|°(?=/[^\W\d])|(?<![0-9])(?<![0-9] )[°%]"  # otherwise the sign is part of its number
)
_NUMBER = re.compile(  # with what may be a power of ten, however it is typed
    r"(?<![\w^.,])[0-9][0-9.,]*(?: ?[*·×] ?[0-9][0-9.,]*)?"
    r"(?:\^-?[0-9]+|(?<=10)(?:\^?[eE][-+]?|\*?[-+])[0-9]+(?![0-9.,]))?"
)
_REMARK = re.compile(
    r",? (?:\(?(?:en|in) (?P<said>[^ ()]+)\)?|[(\[](?P<set>[^\W\d][^ ;]*)[)\]])\.?$"
)


def unit_after(text: str, expected: Unit | None) -> tuple[str, Unit | None]:
    """A clean text without the unit that ends it, as in `… kN`, `… en kN` or `… [kN]`."""
    remark = _REMARK.search(text)
    head, _, typed = text.rpartition(" ")
    if remark:
        head, typed = text[: remark.start()], remark["said"] or remark["set"]
    with suppress(ReadError):
        unit = read_typed_unit(typed, expected)[0]
        if head and expected and unit.terms and expected.accepts(unit):
            return head, unit
    return text, None


def unit_said_of_all(text: str, expected: Unit | None) -> tuple[str, Unit | None]:
    """Like `unit_after`, for a unit that is not merely the last number's: `… en kN`, `… [kN]`."""
    head, unit = unit_after(text, expected)
    return (head, unit) if _REMARK.search(text) else (text, None)


@dataclass(frozen=True)
class NumberReader(Reader):
    """A word that is no unit vector and no function is a unit."""

    def prepared(self, text: str) -> str:
        head, unit = unit_said_of_all(text, self.topic.unit)
        return f"{head} {unit.text('fr')}" if unit else text

    def expression(self, text: str) -> Node:
        """A unit after the last vector is that of the whole sum: `3 x + 4 y kN`."""
        text = _NUMBER.sub(self._mended, text)
        parts, cursor = [], 0
        for word in _WORD.finditer(text):
            if word.start() >= cursor and not self._is_known(word[0]):
                unit, end = self._unit_at(text, word.start())
                parts += [text[cursor : word.start()], f' "1 {unit.text("fr")}"']
                cursor = end
        last = re.findall(r"[^\W\d]\w*", parts[0])[-1:] if len(parts) == 2 else []
        if last and not text[cursor:] and parts[0].rstrip().endswith(last[0]):
            parts[0] = f"({parts[0]})"
        return super().expression("".join(parts) + text[cursor:])

    def _mended(self, number: re.Match[str]) -> str:
        text, remarks = mend_number(number[0])
        self.remarks.extend(remarks)
        return text

    def _is_known(self, word: str) -> bool:
        head = re.split("(?<=[a-zπ])(?=[0-9])", word)[0]
        return self.words.spells(word) or head.lower() in (*FUNCTIONS, "pi", "π", "deg", "x")

    def _unit_at(self, text: str, start: int) -> tuple[Unit, int]:
        """The longest unit from here that takes in no unit vector."""
        ends: list[int] = []
        end = start
        while (factor := _FACTOR.match(text, end)) and len(ends) < 5:
            if ends and self._is_known(next(_WORD.finditer(text, factor.start("word")))[0]):
                break
            ends.append(end := factor.end())
        for end in reversed(ends):
            with suppress(ReadError):
                unit, remark = read_typed_unit(text[start:end], self.topic.unit)
                self.remarks.extend([remark] if remark else [])
                return unit, end
        raise ReadError("unknown_unit", text=next(_WORD.finditer(text, start))[0])


def quantity_of(node: Node) -> Quantity:
    """The value of a tree of numbers, in the one unit that it holds or else in the first."""
    units = [part.unit for part in walk(node) if isinstance(part, Measure)]
    dimensioned = (unit for unit in units if any(unit.dimension.powers))
    unit = next(dimensioned, None) or next(units_outside_calls(node), ONE)
    refuse_doubtful_angles(node, unit)
    with suppress(DimensionError):
        if dimension_of(node, {}) in (None, unit.dimension):
            if not math.isfinite(value := evaluate(node, {}) / unit.factor):
                raise ReadError("undefined")
            return Quantity(value, unit)
    raise ReadError("bad_unit", text=" ".join(each.text("fr") for each in units))


def units_outside_calls(node: Node) -> Iterator[Unit]:
    """The units of a tree's numbers, but for the degrees of `cos(30°)`."""
    if isinstance(node, Measure):
        yield node.unit
    elif not isinstance(node, Call):
        for child in children(node):
            yield from units_outside_calls(child)


def as_node(magnitude: float, unit: Unit = ONE) -> Node:
    """A number and its unit as a tree."""
    size = Fraction(f"{abs(magnitude):.14e}")
    node = ZERO if not size else Measure(size, unit) if unit.terms else Num(size)
    return negated(node) if magnitude < 0 else node


def unit_of(node: Node) -> Unit:
    """The unit of what `as_node` gave."""
    size = node.operand if isinstance(node, Neg) else node
    return size.unit if isinstance(size, Measure) else ONE
