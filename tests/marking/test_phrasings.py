"""Seeded properties of sentences: words around a value never change what it earns."""

from decimal import Decimal

from hypothesis import given, settings
from hypothesis import strategies as st

from grader import compare
from grader.notation.words import listed_phrases

LISTED = {}
for role, phrase in listed_phrases():
    LISTED.setdefault(role, []).append(phrase)
# After a bare number, this is a unit.
TWO_FACED = {"min"}


def word(*roles):
    return st.sampled_from([p for role in roles for p in LISTED[role] if p not in TWO_FACED])


# A kind's units, with their sizes as powers of ten.
UNITS = [("N.m", "daN.m", 1), ("Pa", "kPa", 3), ("mm", "m", 3), ("", "%", -2)]


@st.composite
def values(draw):
    """A key, and a function that writes a multiple of it in either of two units."""
    unit, other, power = draw(st.sampled_from(UNITS))
    key = Decimal(draw(st.integers(101, 999))).scaleb(draw(st.integers(-3, 1)))

    def write(factor, converted=False):
        number = (key * Decimal(factor)).scaleb(-power if converted else 0)
        return f"{number:f} {other if converted else unit}".replace(".", ",", 1).strip()

    return f"{key:f} {unit}", lambda *args: write(*args).replace("N,m", "N.m")


@st.composite
def phrasings(draw):
    """A sentence with a place for a value, and perhaps one for its restatement."""
    lead = st.one_of(
        st.sampled_from(["", "C = ", "C ≈ ", "-> ", "C = P/ω = ", "A.N. : ", "v = 3 m/s donc "]),
        st.builds("le {} {} ".format, word("noun"), word("equals")),
        st.builds("{} C = ".format, word("so")),
        st.builds("{} ".format, word("filler", "about")),
    )
    tail = st.one_of(
        st.sampled_from(["", ".", " !", " ({1})", " = {1}", " < Cmax = 1e9 {2}", " < Cadm"]),
        st.builds(" {} {{1}}".format, word("same")),
        st.builds(" {}".format, word("about", "least", "greatest")),
        st.builds(" ({})".format, word("about", "noun")),
        st.builds(" {} N = 1500 tr/min".format, word("given", "because")),
    )
    return draw(lead) + "{0}" + draw(tail)


def wrapped(phrasing, value, factor):
    reference, write = value
    unit = reference.partition(" ")[2]
    return compare(phrasing.format(write(factor), write(factor, True), unit), reference)


@settings(max_examples=500)
@given(phrasings(), values(), st.sampled_from(["1", "0.99", "1.015"]))
def test_a_right_value_stays_right(phrasing, value, factor):
    assert wrapped(phrasing, value, factor).status == "correct"


@settings(max_examples=500)
@given(phrasings(), values(), st.sampled_from(["0.97", "1.03", "2", "0.5", "-1", "10", "0.01"]))
def test_a_wrong_value_stays_wrong(phrasing, value, factor):
    assert wrapped(phrasing, value, factor).status == "wrong_value"


@settings(max_examples=300)
@given(
    values(),
    word("and", "or", "so", "same", "equals") | st.sampled_from([";", ",", "/", "=", "≈", "\n"]),
    st.sampled_from(["", "C = "]),
    st.permutations(["1", "1.37"]),
)
def test_two_results_that_disagree_earn_nothing(value, link, name, factors):
    reference, write = value
    text = f" {link} ".join(name + write(factor) for factor in factors)
    assert compare(text, reference).score == 0


@settings(max_examples=300)
@given(
    values(),
    word("negation", "hedge", "changes"),
    st.sampled_from(
        ["{w} {v}", "{v} {w}", "{w} C = {v}", "C = {v} ({w})", "{w} de {v}", "{v}, {w}"]
    ),
)
def test_a_word_that_denies_doubts_or_computes_earns_nothing(value, doubt, shape):
    reference, write = value
    assert compare(shape.format(w=doubt, v=write("1")), reference).score == 0


SYMBOLS = {"f": "", "F": "N", "R": "m", "r": "m"}


@settings(max_examples=200)
@given(
    st.sampled_from(["", "C = ", "C = fF Rm = ", "donc C = ", "le couple vaut ", "C : "]),
    st.sampled_from([("fF(R+r)/2", "correct"), ("fF/2 (R-r)", "wrong_value")]),
    st.sampled_from(["", ".", " en N.m", " = 94,5 N.m", " avec R = 2r", " soit 1*{}"])
    | st.builds(" ({})".format, word("noun")),
)
def test_a_formula_keeps_its_status(lead, formula, tail):
    text, status = formula
    answer = lead + text + tail.format(text)
    assert compare(answer, "f*F*(R+r)/2", symbols=SYMBOLS).status == status
