"""The examples of the pages on answers and marking, run as they are written."""

import doctest
import re
import shlex
from pathlib import Path

import pytest

from grader.marking.compare import compare, reading
from grader.marking.messages import MESSAGES
from grader.notation.dimensions import FAULTS
from grader.notation.errors import REFUSALS, REMARKS
from grader.notation.literals import Reader
from grader.notation.plain import formula_text
from grader.notation.tree import Symbol
from grader.notation.typed_vectors import read_vector
from grader.notation.typeset import symbol_tex
from grader.notation.units import read_unit
from grader.notation.vectors import combination
from grader.notation.vocabulary import Vocabulary
from grader.notation.wrenches import read_wrench

DOCS = Path(__file__).parents[2] / "docs"
MARKING = (DOCS / "marking.md").read_text(encoding="utf-8")
UNITS = {"f": "", "F": "N", "R": "m", "r": "m", "R_max": "m", "alpha": "rad", "phi_star": "rad"}
BASIS = ("e_x", "e_y", "e_z")


def examples(*headings):
    """(language, typed text, the other cell) for the tables under each language's heading."""
    found = []
    for lang, page, heading in zip(("en", "fr"), ("answers", "fr/repondre"), headings, strict=True):
        text = (DOCS / f"{page}.md").read_text(encoding="utf-8")
        table = text[text.index(f"| {heading} |") :].split("\n\n")[0]
        for row in table.splitlines()[2:]:
            typed, other = row.strip("| ").split(" | ")
            found += [(lang, text, other) for text in re.findall("`(.*?)`", typed)]
    return found


@pytest.mark.parametrize(("lang", "text", "shown"), examples("Quantity typed", "Grandeur tapée"))
def test_quantities(lang, text, shown):
    assert reading(text, shown, lang=lang).split() == shown.split()


@pytest.mark.parametrize(("lang", "text", "shown"), examples("Formula typed", "Formule tapée"))
def test_formulas(lang, text, shown):
    assert reading(text, "R", symbols=UNITS, lang=lang) == shown.strip("`")


@pytest.mark.parametrize(
    ("symbols", "lang", "text", "remedies"),
    [(None, *row) for row in examples("Quantity refused", "Grandeur refusée")]
    + [(UNITS, *row) for row in examples("Formula refused", "Formule refusée")],
)
def test_refusals(symbols, lang, text, remedies):
    assert compare(text, "1", symbols=symbols, lang=lang).status == "unreadable"
    for remedy in re.findall("`(.*?)`", remedies):
        assert compare(remedy, remedy, symbols=symbols, lang=lang).status == "correct"


def words():
    def symbol(name):
        return Symbol(name, read_unit(UNITS.get(name, "")), symbol_tex(name))

    return Vocabulary(list(map(symbol, UNITS)), basis=list(map(symbol, BASIS)))


@pytest.mark.parametrize(("lang", "text", "shown"), examples("Vector typed", "Vecteur tapé"))
def test_vectors(lang, text, shown):
    assert formula_text(
        combination(read_vector(text, Reader(words(), lang)), BASIS)
    ) == shown.strip("`")


@pytest.mark.parametrize(("lang", "text", "shown"), examples("Wrench typed", "Torseur tapé"))
def test_wrenches(lang, text, shown):
    parts, _ = read_wrench(text, Reader(words(), lang), ["O"])
    halves = (formula_text(combination(half, BASIS)) for half in (parts[:3], parts[3:]))
    assert "`{" + " ; ".join(halves) + "}`" == shown


def test_the_python_examples():
    results = doctest.testfile(str(DOCS / "marking.md"), module_relative=False, encoding="utf-8")
    assert results.attempted
    assert not results.failed


@pytest.mark.parametrize("line", re.findall(r"^\$ grader ((?:compare|grade) .*)", MARKING, re.M))
def test_the_commands(cli, line):
    assert cli(*shlex.split(line)).code == 0


def test_every_code_is_listed():
    authors_only = {"unknown_name", "tolerance"}
    codes = {*MESSAGES, *FAULTS, *REFUSALS, *REMARKS} - authors_only
    assert codes <= set(re.findall(r"`(\w+)`", MARKING))


@pytest.mark.parametrize(
    ("stated", "within", "past"),
    [
        ("500 ", "1 m".ljust(500), "1 m".ljust(501)),
        ("40 ", "(" * 40 + "2" + ")" * 40 + " m", "(" * 41 + "2" + ")" * 41 + " m"),
        ("10³⁰⁰", "1e300 m", "2e300 m"),
        ("10⁻³⁰⁰", "1e-300 m", "0.5e-300 m"),
        ("| 8 ", "1 " + ".".join("m" * 8), "1 " + ".".join("m" * 9)),
        (" 16 |", "1 m^8/m^8", "1 m^9/m^8"),
    ],
    ids=["length", "nesting", "large", "small", "words", "powers"],
)
def test_the_limits_of_an_answer(stated, within, past):
    for page in ("answers", "fr/repondre"):
        assert stated in (DOCS / f"{page}.md").read_text(encoding="utf-8").partition("## Limit")[2]
    assert compare(within, "5 m").uses_attempt
    assert compare(past, "5 m").status == "unreadable"
