"""Conversions that an author writes by hand into a formula, where all is in SI already."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import combinations, product
from typing import TypeVar

from grader.bank.products import (
    Factor,
    Units,
    factors_of,
    is_number,
    keeps_unit,
    product_text,
    unit_of,
)
from grader.language import Text, in_each, t
from grader.notation.build import UNITY
from grader.notation.evaluate import evaluate
from grader.notation.kinds import Exponent
from grader.notation.plain import formula_text
from grader.notation.tree import (
    Add,
    Call,
    Compare,
    Const,
    Div,
    Measure,
    Mul,
    Neg,
    Node,
    Num,
    Pow,
    Sym,
    children,
    walk,
)
from grader.notation.units import ONE, Unit, unit_of_terms

T = TypeVar("T")

_CLOSE = 0.003  # relative: 9550 for 9549.3, 0.105 for π/30
_MOST = 6  # numbers, and units, that are tried together
_TURN = 2 * math.pi
_TWO, _PI = Num(Fraction(2)), Const("pi")
_MAY_BE_PHYSICS = (10, 12)  # between daN and N, between feet and inches; or qL²/12
_NO_RADIANS = 7  # an angle above a whole turn was meant in degrees


@dataclass(frozen=True)
class Finding:
    """What is wrong and what to write. One that is not `certain` may be a coincidence."""

    message: Text
    certain: bool = True


def conversions_in(node: Node, result: Unit | None, units: Units) -> Iterator[Finding]:
    """`result` is the unit in which the formula's value is printed, if it has one."""
    if isinstance(node, Add | Compare) or keeps_unit(node):
        parts = [part.operand if isinstance(part, Neg) else part for part in children(node)]
        plain = (unit_of(part, units) for part in parts if isinstance(part, Sym))
        beside = next(plain, None)
        for part in parts:
            yield from _bare_number(part, beside or result)
            yield from conversions_in(part, result or beside, units)
    elif isinstance(node, Mul | Div | Neg | Pow | Sym) or _is_root(node):
        factors = list(factors_of(node, 1))
        if found := _converted(node, factors, result, units) or _turns(
            node, factors, result, units
        ):
            yield found
        for factor, _ in factors:
            inner = children(factor) if isinstance(factor, Pow) else (factor,)
            for part in filter(children, inner):
                yield from conversions_in(part, None, units)
    else:
        for part in children(node):
            if isinstance(node, Call) and node.function in ("sin", "cos", "tan"):
                yield from _in_degrees(part)
            yield from conversions_in(part, None, units)


def _is_root(node: Node) -> bool:
    return isinstance(node, Call) and node.function == "sqrt"


def _powers(factors: Sequence[Factor], result: Unit | None, units: Units) -> dict[str, Exponent]:
    """The unit symbols that are not in SI and do not cancel out, with their powers."""
    powers: dict[str, Exponent] = defaultdict(int)
    owned = [(unit_of(n, units), power) for n, power in factors if not isinstance(n, Measure)]
    for unit, power in (*owned, (result, -1)):
        for symbol, own in (unit or ONE).terms:
            powers[symbol] += own * power
    return {symbol: power for symbol, power in powers.items() if power and _size(symbol) != 1}


def _size(symbol: str) -> float:
    return unit_of_terms(((symbol, 1),)).factor


def _subsets(items: Sequence[T]) -> Iterator[tuple[T, ...]]:
    """The largest first."""
    kept = items[:_MOST]
    return (subset for size in range(len(kept), 0, -1) for subset in combinations(kept, size))


def _log(factors: Sequence[Factor]) -> float:
    values = ((abs(evaluate(node, {})), float(power)) for node, power in factors)
    return sum(power * math.log(value) if value else math.inf for value, power in values)


def _converted(
    node: Node, factors: list[Factor], result: Unit | None, units: Units
) -> Finding | None:
    """Numbers of a product that are the factor between some of its units and SI."""
    numbers = [factor for factor in factors if is_number(factor[0]) and factor[0] != UNITY]
    powers = _powers(factors, result, units) if numbers else {}
    written = [(chosen, _log(chosen)) for chosen in _subsets(numbers)] if powers else []
    groups = sorted(_subsets(list(powers)), key=lambda symbols: symbols == ("tr",))
    for symbols, (chosen, size) in product(groups, written):
        exact = sum(float(powers[symbol]) * math.log(_size(symbol)) for symbol in symbols)
        if abs(exact) < _CLOSE or (symbols == ("tr",) and not _is_simple(factors)):
            continue
        turns = powers.get("tr", 0) if "tr" not in symbols and {"min", "h"} & {*symbols} else 0
        meant: list[tuple[float, list[Factor]]] = [(0, [(_TWO, -turns), (_PI, -turns)])]
        if symbols == ("°",):  # θ/360, a share of a turn
            meant += [(-powers["°"] * math.log(_TURN), [(_TWO, -powers["°"]), (_PI, -powers["°"])])]
        if symbols == ("tr",):  # π·D·N
            meant += [(-powers["tr"] * math.log(2), [(_TWO, -powers["tr"])])]
        elif len(chosen) == 1 and abs(exact) > math.log(999):  # d/2000, d²/4e6
            meant += [(-k * math.log(2), [(Num(Fraction(2**k)), -1), *meant[0][1]]) for k in (1, 2)]
        if len(chosen) == 1 and "min" in symbols:  # 16667/N, for a million turns
            meant += [
                (math.log(1e6), [(Pow(Num(Fraction(10)), Num(Fraction(6))), 1), *meant[0][1]])
            ]
        for offset, kept in meant:
            if abs(size - exact - offset) < _CLOSE:
                rest = [*factors, *kept, *((number, -power) for number, power in chosen)]
                doubtful = any(abs(abs(exact) - math.log(n)) < _CLOSE for n in _MAY_BE_PHYSICS)
                return Finding(_done_twice(node, rest, symbols, units, result), not doubtful)
    return None


def _is_simple(factors: Sequence[Factor]) -> bool:
    """Among more names, a π beside a speed is geometry, as in 16·P/(π·d³·N)."""
    powers = [abs(power) for node, power in factors if not is_number(node)]
    return len(powers) <= 2 and set(powers) == {1}


def _done_twice(
    node: Node, rest: list[Factor], symbols: Sequence[str], units: Units, result: Unit | None
) -> Text:
    used = (*(units.get(part.name) for part in walk(node) if isinstance(part, Sym)), result)
    concerned = (unit for unit in used if unit and {*symbols} & {s for s, _ in unit.terms})
    return t(
        "{formula} converts {units} a second time: every name already holds its value in SI "
        "(rad/s, m, s…), and the result is converted for you. Write {right}. If that number is no "
        "conversion, give it a name under 'symbols'.",
        formula=formula_text(node),
        units=t(" and ").join(in_each(unit.text) for unit in dict.fromkeys(concerned)),
        right=product_text(node, rest),
    )


def _turns(node: Node, factors: list[Factor], result: Unit | None, units: Units) -> Finding | None:
    """Radians taken for turns, as in `N*t` for a count. With a length, nothing tells them apart."""
    named = [(unit_of(n, units), p) for n, p in factors if not is_number(n)]
    if result is None or not named or any(not is_number(n) and children(n) for n, _ in factors):
        return None
    known = [(unit, power) for unit, power in (*named, (result, -1)) if unit]
    numbers = [evaluate(n, {}) for n, _ in factors if is_number(n)]
    has_pi = any(abs(x / k - 1) < _CLOSE for x in numbers for k in (math.pi, _TURN))
    if len(known) <= len(named) or has_pi:
        return None
    counts_turns = any(s == "tr" or s.endswith("Hz") for unit, _ in known for s, _ in unit.terms)
    radians = sum(unit.size.angle * power for unit, power in known)
    others: dict[Unit, Exponent] = defaultdict(int)  # than times and angles; (C/P)³ leaves none
    for unit, power in known:
        others[unit.si()] += power if any(unit.dimension.powers[:2]) else 0
    if not (radians and counts_turns) or any(others.values()):
        return None
    message = t(
        "{formula} takes radians for turns: in a formula, a turn is 2*pi. Write {right}.",
        formula=formula_text(node),
        right=product_text(node, [*factors, (_TWO, -radians), (_PI, -radians)]),
    )
    return Finding(message)


def _bare_number(node: Node, unit: Unit | None) -> Iterator[Finding]:
    """The 90 of `90 - alpha`, and the 80 of `eta > 80`."""
    if unit and unit.is_angle and unit.factor != 1:
        yield from _in_degrees(node)
    elif unit and unit.terms == (("%", 1),) and isinstance(node, Num) and node.value > 2:
        message = t("In a formula, 100 % is 1: write {number}% for this {number}.")
        yield Finding(message.format(number=formula_text(node)))


def _in_degrees(node: Node) -> Iterator[Finding]:
    if isinstance(node, Num) and node.value >= _NO_RADIANS:
        message = t("In a formula, a bare angle is in radians: write {number}° for this {number}.")
        yield Finding(message.format(number=formula_text(node)))
