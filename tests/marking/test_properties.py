"""Seeded properties. Expected values come from exact fractions and from SymPy."""

from decimal import Decimal
from fractions import Fraction

import sympy
from hypothesis import given, settings
from hypothesis import strategies as st

from grader import Status, compare
from tests.fuzz.invariants import CHECKS, check

# Each kind's spellings, with their sizes as powers of ten.
KINDS = [
    {"N.m": 0, "Nm": 0, "daN·m": 1, "m.daN": 1, "kNm": 3, "N mm": -3, "kg.m2.s-2": 0},
    {"Pa": 0, "MPa": 6, "N/mm²": 6, "N.mm^-2": 6, "bars": 5, "daN/cm2": 5, "GPa": 9},
    {"m": 0, "mm": -3, "µm": -6, "um": -6, "km": 3, "centimètres": -2},
    {"W": 0, "kW": 3, "KW": 3, "kJ/s": 3, "N.m.s⁻¹": 0},
    {"": 0, "%": -2},
]
RAISE = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
NOTATIONS = [
    lambda x: f"{x:f}",
    lambda x: f"{x:f}".replace(".", ","),
    lambda x: f"{x:,f}".replace(",", "\u202f").replace(".", ",").replace("-", "−"),
    lambda x: f"{x:E}",
    lambda x: f"{x:e}".replace(".", ",").replace("e", ".10^").replace("+", ""),
    lambda x: f"{x.scaleb(-x.adjusted())}×10{str(x.adjusted()).translate(RAISE)}",
    lambda x: rf"{x.scaleb(-x.adjusted())}\times 10^{{{x.adjusted()}}}\,".replace(".", "{,}"),
]


@st.composite
def quantities(draw):
    """A key in SI, and a way to write any multiple of it."""
    kind = draw(st.sampled_from(KINDS))
    key = Decimal(draw(st.integers(-99999, 99999).filter(bool))).scaleb(draw(st.integers(-9, 6)))
    unit, notation = draw(st.sampled_from(list(kind))), draw(st.sampled_from(NOTATIONS))
    space = draw(st.sampled_from(["", " ", "\u00a0"]))

    def write(factor):
        return notation((key * Decimal(factor)).scaleb(-kind[unit])) + space + unit

    return f"{key:f} {next(iter(kind))}", write


@settings(max_examples=400)
@given(quantities(), st.sampled_from(["1", "1.013", "0.98", "1.02"]))
def test_any_unit_and_notation_is_accepted_up_to_the_bound(quantity, factor):
    reference, write = quantity
    assert compare(write(factor), reference).status is Status.CORRECT


@settings(max_examples=400)
@given(quantities(), st.sampled_from(["0.9799999999", "1.0200000001"]))
def test_just_outside_the_tolerance_is_not(quantity, factor):
    reference, write = quantity
    assert compare(write(factor), reference).status is Status.WRONG_VALUE


a, b, c = sympy.symbols("a b c", positive=True)
SYMBOLS = dict.fromkeys("abc", "")
REWRITINGS = [sympy.expand, sympy.factor, sympy.together, sympy.expand_trig, sympy.cancel]
PRINTERS = [str, sympy.latex, lambda e: str(e).replace("**", "^").replace("*", "·")]


def grow(parts):
    pairs = st.tuples(parts, parts)
    return st.one_of(
        pairs.map(lambda pair: pair[0] + pair[1]),
        pairs.map(lambda pair: pair[0] * pair[1]),
        pairs.map(lambda pair: pair[0] / pair[1]),
        parts.map(lambda part: part**2),
        parts.map(sympy.sqrt),
    )


# Every key is positive, so that a perturbed one is another function.
LEAVES = [a, b, c, sympy.pi, sympy.Rational(2, 3), 2 + sympy.sin(a + b), sympy.exp(-a / 9)]
KEYS = st.recursive(st.sampled_from(LEAVES), grow, max_leaves=5)


@settings(max_examples=150)
@given(KEYS, st.sampled_from(REWRITINGS), st.sampled_from(PRINTERS))
def test_a_rewriting_of_the_key_is_accepted(key, rewrite, write):
    verdict = compare(write(rewrite(key)), str(key), symbols=SYMBOLS)
    assert verdict.status is Status.CORRECT or verdict.code == "too_long"


@settings(max_examples=150)
@given(KEYS, st.sampled_from([a, b / c, 1]), st.integers(0, 30))
def test_a_perturbed_key_is_not(key, shape, smallness):
    perturbed = f"({key})*(1 + {Fraction(1, 10**smallness)}*{shape})"
    assert compare(perturbed, str(key), symbols=SYMBOLS).status is Status.WRONG_VALUE


PIECES = (
    r"0 1 2 10 e300 , . ; ( ) { } | ^ ² - + * / = ° ' % π √ N m kg f F R α e_z sin ln \frac \ $"
)
TEXTS = st.text(max_size=40) | st.lists(st.sampled_from([*PIECES.split(), " "])).map("".join)


@settings(max_examples=1500)
@given(st.integers(0, 2 * len(CHECKS) - 1), TEXTS)
def test_arbitrary_text_never_raises(choice, text):
    check(choice, text)
