"""Whether two relations have the same solutions, found along lines on which one unknown moves."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from grader.marking.equivalence import CLOSE, Floats
from grader.notation.build import UNITY
from grader.notation.evaluate import evaluate
from grader.notation.relations import comparisons
from grader.notation.tree import Add, Call, Compare, Div, Logic, Mul, Neg, Node, Num, Pow

Indices = NDArray[np.intp]
Bools = NDArray[np.bool_]

_ROUNDING = 1e-11  # relative to the terms of two sides: a smaller gap between them is none
_CUTS = np.linspace(0, 1, 33)
_ROUNDS = 11  # of cutting a bracket in 32, which leaves it one float wide
_MAX_ROOTS = 64


@dataclass(frozen=True)
class Sides:
    """One comparison: the difference of its sides, and the size of their terms."""

    operator: str
    difference: Node
    size: Node

    @classmethod
    def of(cls, comparison: Compare) -> "Sides":
        """Of `left < right`, whatever its sign."""
        difference = Add((comparison.left, Neg(comparison.right)))
        return cls(comparison.operator, difference, _size(difference))

    def signs(self, values: Mapping[str, Any], count: int) -> Floats:
        """-1, 0 or 1 at each point, or NaN where a side has no value."""
        difference = evaluate(self.difference, values) + np.zeros(count)
        with np.errstate(all="ignore"):
            is_none = np.abs(difference) <= _ROUNDING * evaluate(self.size, values)
        return np.where(np.isfinite(difference), np.where(is_none, 0, np.sign(difference)), np.nan)

    def holds(self, signs: Floats) -> Bools:
        """Where the comparison is true."""
        found: Bools = np.zeros(signs.shape, dtype=bool)
        for mark, sign in (("<", -1), ("=", 0), (">", 1)):
            if mark in self.operator:
                found |= signs == sign
        return found


def _size(node: Node) -> Node:
    """What the formula would be worth if no term cancelled another: its rounding goes with it."""
    match node:
        case Num():
            return node
        case Neg(operand):
            return _size(operand)
        case Add(parts) | Mul(parts):
            return type(node)(tuple(map(_size, parts)))
        case Div(numerator, denominator):
            return Div(_size(numerator), Call("abs", (denominator,)))
        case Pow(base, Num(power) as exponent) if power <= 1:
            return Pow(_size(base), exponent)
        case Pow(base, Num(power)):  # the rounding of the base, times the derivative
            return Mul((_size(base), Pow(Call("abs", (base,)), Num(power - 1))))
        case Call("sin" | "cos", _):
            return UNITY
        case Call("ln" | "tan", _):
            return Add((UNITY, Call("abs", (node,))))
        case Call("abs", (operand,)):
            return _size(operand)
    return Call("abs", (node,))


@dataclass(frozen=True)
class Lines:
    """From each of some points, the unknown moves over the `grid`, and `tied` names follow it."""

    points: Mapping[str, Floats]
    unknown: str
    tied: Mapping[str, Node]
    grid: Floats  # a row for each point

    def at(self, rows: Indices, positions: Floats) -> dict[str, Any]:
        """The value of every name at these places."""
        values: dict[str, Any] = {name: column[rows] for name, column in self.points.items()}
        values[self.unknown] = positions
        for name, formula in self.tied.items():
            values[name] = evaluate(formula, values)
        return values

    def everywhere(self) -> tuple[Indices, Floats]:
        """The places of the whole grid."""
        return np.repeat(np.arange(len(self.grid)), self.grid.shape[1]), self.grid.ravel()

    def crossings(self, signs: Floats) -> tuple[Indices, Indices]:
        """The cells of the grid in which a gap changes sign, by row and column."""
        by_row = signs.reshape(self.grid.shape)
        rows, columns = np.nonzero(by_row[:, :-1] * by_row[:, 1:] < 0)
        return rows[:_MAX_ROOTS], columns[:_MAX_ROOTS]

    def narrowed(self, gap: Sides, rows: Indices, columns: Indices) -> Floats:
        """Where in each of these cells the sign changes: at a root, or at a pole."""
        low, high = self.grid[rows, columns], self.grid[rows, columns + 1]
        every, each = np.repeat(rows, len(_CUTS)), np.arange(len(rows))
        for _ in range(_ROUNDS if len(rows) else 0):
            cuts = low[:, None] + (high - low)[:, None] * _CUTS
            found = evaluate(gap.difference, self.at(every, cuts.ravel()))
            signs = np.sign(found + 0 * cuts.ravel()).reshape(cuts.shape)
            changed = signs[:, 1:] != signs[:, :1]
            first = np.where(changed.any(axis=1), changed.argmax(axis=1), len(_CUTS) - 2)
            low, high = cuts[each, first], cuts[each, first + 1]
        return high


class SolutionSet:
    """A key's solutions along some lines, with which an answer's are compared."""

    def __init__(self, relation: Node, lines: Lines) -> None:
        self.relation = relation
        self.lines, self.gaps = lines, [Sides.of(each) for each in comparisons(relation)]
        rows, positions = lines.everywhere()
        on_grid = lines.at(rows, positions)
        found = []
        for gap in self.gaps:
            cells = lines.crossings(gap.signs(on_grid, len(rows)))
            roots = lines.narrowed(gap, *cells)
            is_root = gap.signs(lines.at(cells[0], roots), len(roots)) == 0
            found.append((cells[0][is_root], cells[1][is_root], roots[is_root]))
        self.rows, self.columns, self.roots = map(np.concatenate, zip(*found, strict=True))
        self._grid_size, self._count = len(rows), len(rows) + len(self.roots)
        self._values = lines.at(np.append(rows, self.rows), np.append(positions, self.roots))
        signs = [gap.signs(self._values, self._count) for gap in self.gaps]
        self._truth, self._defined = _truth(relation, self.gaps, signs)
        # Whether there is a solution to go by. A key that overflows may underflow to a false one.
        self.is_met = bool(self.roots.any() or (self._truth.any() and self._defined.mean() > 0.9))

    def are_those_of(self, relation: Node) -> bool:
        """Whether it is true and false where the key is: on the grid, and at both their roots."""
        gaps = [Sides.of(each) for each in comparisons(relation)]
        signs = [gap.signs(self._values, self._count) for gap in gaps]
        if self.gaps[0].operator == "==" and not self.is_met:
            return self._is_multiple(gaps)
        truth, defined = _truth(relation, gaps, signs)
        if (truth != self._truth)[defined & self._defined].any():
            return False
        at_roots = defined[self._grid_size :]
        if 4 * at_roots.sum() < 3 * len(at_roots) or not (defined & self._defined).any():
            return False
        return all(self._shares_roots(relation, *pair) for pair in zip(gaps, signs, strict=True))

    def _is_multiple(self, gaps: Sequence[Sides]) -> bool:
        """With no solution of the key to go by, only a constant factor is recognised."""
        if len(gaps) != 1 or len(self.gaps) != 1:
            return False
        ratios = np.atleast_1d(
            evaluate(Div(gaps[0].difference, self.gaps[0].difference), self._values)
        )
        ratios = ratios[np.isfinite(ratios)]
        return bool(len(ratios) > 2 and ratios[0] and np.allclose(ratios, ratios[0], CLOSE, 0))

    def _shares_roots(self, relation: Node, gap: Sides, signs: Floats) -> bool:
        """Whether the two agree wherever else this gap changes sign, as `x² = a²` does at -a."""
        rows, columns = self.lines.crossings(signs[: self._grid_size])
        explained = np.zeros(self.lines.grid.shape, dtype=bool)
        shared = signs[self._grid_size :] == 0
        explained[self.rows[shared], self.columns[shared]] = True
        others = ~explained[rows, columns]
        if not others.any():
            return True
        roots = self.lines.narrowed(gap, rows[others], columns[others])
        values = self.lines.at(rows[others], roots)
        gaps = [Sides.of(each) for each in comparisons(relation)]
        own, key = ([each.signs(values, len(roots)) for each in x] for x in (gaps, self.gaps))
        truth, defined = _truth(relation, gaps, own)
        expected, known = _truth(self.relation, self.gaps, key)
        is_root = own[gaps.index(gap)] == 0
        return not (truth != expected)[defined & known & is_root].any()


def _truth(relation: Node, gaps: Sequence[Sides], signs: Sequence[Floats]) -> tuple[Bools, Bools]:
    """Where the relation is true, and where each of its comparisons has a value."""
    holds = [gap.holds(each) for gap, each in zip(gaps, signs, strict=True)]
    either = isinstance(relation, Logic) and relation.operator == "or"
    return (np.logical_or if either else np.logical_and).reduce(holds), ~np.isnan(sum(signs))
