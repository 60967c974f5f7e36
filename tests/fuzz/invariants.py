"""What must hold of any text at all. The fuzzer and the property tests both check it."""

import json
from functools import cache
from pathlib import Path

from grader import Status, Verdict, compare
from grader.bank.catalog import Bank
from grader.bank.draw import draw
from grader.errors import GraderError
from grader.language import LANGS
from grader.marking.compare import reading
from grader.marking.feedback import feedback
from grader.marking.mark import mark, read
from grader.notation.dimensions import dimension_of
from grader.notation.evaluate import evaluate
from grader.notation.formulas import read_author_formula
from grader.notation.plain import formula_text
from grader.notation.typeset import formula_tex
from grader.notation.units import read_unit
from grader.richtext import math_html, to_html

DATA = Path(__file__).parents[1] / "data"
REFERENCES = ("191 N*m", "2.734 deg", "90 s", "0.339", "1500 rpm", "71 K", "7.8 m/s^2", "0 MPa")
SYMBOLS = {"f": "", "F": "N", "R": "m", "r": "m", "alpha": "rad", "phi_star": "rad", "V0": "m/s"}
FORMULAS = ("2/3*f*F*(R^3-r^3)/(R^2-r^2)", "tan(alpha)/tan(alpha+phi_star)")
QUESTIONS = ("law", "dF", "W", "C_formula", "p", "holds", "n_min", "levers")
DIMENSIONS = {name: read_unit(unit).dimension for name, unit in SYMBOLS.items()}


@cache
def fixture_variant():
    return draw(Bank([DATA / "exercises"]).get("fixture"), "1")


def check_verdict(verdict):
    """It can be stored, and put into words."""
    stored = json.dumps(verdict.to_json(), ensure_ascii=False, allow_nan=False).encode()
    assert Verdict.from_json(json.loads(stored)) == verdict
    assert 0 <= verdict.score <= verdict.max_score
    assert feedback(verdict, "en")
    assert "<" not in to_html(feedback(verdict, "fr"), inline=True)


def check_comparison(text, lang, reference, symbols=None):
    """What is shown back reads, and earns the same status."""
    verdict = compare(text, reference, symbols=symbols, lang=lang)
    check_verdict(verdict)
    shown = reading(text, reference, symbols=symbols, lang=lang)
    assert bool(shown) == verdict.uses_attempt
    again = compare(shown, reference, symbols=symbols, lang=lang)
    past_a_limit = again.code in ("too_long", "too_deep", "out_of_range")
    assert again.status == verdict.status or past_a_limit or not shown, (shown, verdict, again)


def check_question(text, lang, question):
    """The text is marked, shown, and followed through into later questions."""
    variant = fixture_variant()
    answers = {"C": "1 N.m", "n_min": "3", question: text}
    verdicts = mark(variant, answers, lang=lang)
    check_verdict(verdicts[question])
    shown = read(variant, question, text, lang)
    assert bool(shown.problem) == (verdicts[question].status is Status.UNREADABLE)
    if shown.tex:
        assert math_html(shown.tex)


def check_author_formula(text, lang):
    try:
        node = read_author_formula(text, SYMBOLS)
        dimension_of(node, DIMENSIONS)
    except GraderError as error:
        assert error.text(lang)
        return
    assert isinstance(evaluate(node, dict.fromkeys(SYMBOLS, 0.7)), float)
    assert formula_tex(node, {}, lang)
    assert formula_text(node)


CHECKS = (
    *(lambda text, lang, key=key: check_comparison(text, lang, key) for key in REFERENCES),
    *(lambda text, lang, key=key: check_comparison(text, lang, key, SYMBOLS) for key in FORMULAS),
    *(lambda text, lang, name=name: check_question(text, lang, name) for name in QUESTIONS),
    check_author_formula,
)


def check(choice, text):
    """`choice` picks the reader and the language."""
    CHECKS[choice // 2 % len(CHECKS)](text, LANGS[choice % 2])
