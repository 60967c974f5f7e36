"""Reading and marking answers. No text comes twice, so no cache of results can help."""

import time
from collections.abc import Iterator
from random import Random

import pint
import sympy
from sympy.core.cache import clear_cache

from benchmarks.figure import Figure, faster, in_turns, per_call
from grader import Status, compare

# What a student types, the same in Pint's syntax, the key's unit, and the size of one in the other.
UNITS = [
    ("daN.m", "daN*m", "N*m", 10),
    ("N/mm²", "N/mm**2", "MPa", 1),
    ("km/h", "km/h", "m/s", 1 / 3.6),
    ("tr/min", "rpm", "rad/s", 0.10472),
    ("kN", "kN", "N", 1000),
    ("m.s-2", "m*s**-2", "m/s^2", 1),
]
# A key, its symbols, and a rewriting as a student types it and as SymPy reads it. `a` and `b` are
# whole numbers: the answer is right when they are equal.
FORMULAS = [
    (
        "2/3*f*F*(R^3-r^3)/(R^2-r^2)",
        {"f": "", "F": "N", "R": "m", "r": "m"},
        "{a}fF(R²+Rr+r²)×2/({b}×3(R+r))",
        "{a}*f*F*(R**2+R*r+r**2)*2/({b}*3*(R+r))",
    ),
    (
        "2*pi*R^2*L*f*p",
        {"R": "m", "L": "m", "f": "", "p": "Pa"},
        "{a}pf(2πRL)R/{b}",
        "{a}*p*f*(2*pi*R*L)*R/{b}",
    ),
    (
        "tan(alpha)/tan(alpha+phi)",
        {"alpha": "rad", "phi": "rad"},
        "{a}sin(α)cos(α+φ)/({b}cos(α)sin(α+φ))",
        "{a}*sin(alpha)*cos(alpha+phi)/({b}*cos(alpha)*sin(alpha+phi))",
    ),
    (
        "V0^2/(2*g*f)",
        {"V0": "m/s", "g": "m/s^2", "f": ""},
        "{a}V0²/(2×{b}fg)",
        "{a}*V0**2/(2*{b}*f*g)",
    ),
]


def quantities() -> Iterator[Figure]:
    registry: pint.UnitRegistry[float] = pint.UnitRegistry()

    def cases(turn: int) -> Iterator[tuple[str, str, str, str]]:
        chance = Random(turn)
        for index in range(3000):
            typed, in_pint, unit, size = UNITS[index % len(UNITS)]
            key = chance.uniform(1, 900)
            number = f"{key * chance.choice((1, 1, 1.3)):.5f}"
            answer = f"{number.replace('.', ',')} {typed}"
            yield answer, f"{key * size:.6f} {unit}", f"{number} {in_pint}", unit

    statuses = {compare(answer, key).status for answer, key, _, _ in cases(-1)}
    assert statuses == {Status.CORRECT, Status.WRONG_VALUE}, statuses

    def with_a_key_per_question(turn: int) -> float:
        keys = {unit: f"191 {unit}" for _, _, unit, _ in UNITS}
        return per_call(lambda case: compare(case[0], keys[case[3]]), cases(turn))

    def with_pint(turn: int) -> float:
        return per_call(lambda case: registry.Quantity(case[2]).to(case[3]), cases(turn))

    yield faster("Read and mark a quantity", *in_turns(with_a_key_per_question, with_pint, 7), 10)
    both = in_turns(
        lambda turn: per_call(lambda c: compare(*c[:2]), cases(turn + 99)), with_pint, 7
    )
    yield faster("The same, reading a new key each time too", *both, 3)


def formulas() -> Iterator[Figure]:
    def cases(turn: int, count: int) -> Iterator[tuple[int, int, int]]:
        for index in range(count):
            a = 2 + 1000 * turn + index
            yield index // 2 % len(FORMULAS), a, a + index % 2 * a // 3 + index % 2

    def mark(case: tuple[int, int, int]) -> None:
        key, symbols, typed, _ = FORMULAS[case[0]]
        verdict = compare(typed.format(a=case[1], b=case[2]), key, symbols=symbols)
        assert verdict.status == (Status.CORRECT if case[1] == case[2] else Status.WRONG_VALUE)

    def with_sympy(turn: int) -> float:
        spent, count = 0.0, 4 * len(FORMULAS)
        for index, a, b in cases(turn, count):
            key, symbols, _, typed = FORMULAS[index]
            names = {name: sympy.Symbol(name, positive=True) for name in symbols}
            expected = sympy.parse_expr(key.replace("^", "**"), names)
            clear_cache()
            start = time.perf_counter()
            sympy.simplify(sympy.parse_expr(typed.format(a=a, b=b), names) - expected)
            spent += time.perf_counter() - start
        return spent / count

    timings = in_turns(lambda turn: per_call(mark, cases(turn, 800)), with_sympy, 5)
    yield faster("Read and mark a formula, half of them wrong", *timings, 300)
