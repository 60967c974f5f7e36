import json
import subprocess
import sys

import pytest

from grader import Status, Verdict, compare
from grader.errors import GraderError
from grader.marking.feedback import feedback, plain_feedback
from grader.richtext import to_plain
from tests.samples import DATA

CASES = [
    json.loads(line)
    for name in ("quantities.jsonl", "formulas.jsonl", "sentences.jsonl")
    for line in (DATA / name).read_text(encoding="utf-8").splitlines()
]
SYMBOLS = {"f": "", "F": "N", "R": "m", "r": "m", "alpha": "rad", "x": ""}


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["answer"])
def test_labelled_cases(case):
    arguments = {name: value for name, value in case.items() if name not in ("expect", "kind")}
    assert compare(**arguments).status in case["expect"]


@pytest.mark.parametrize(
    ("answer", "reference", "code", "score"),
    [
        ("-191 N.m", "191 N.m", "sign", 0),
        ("191 N.mm", "191 N.m", "power_of_ten", 0),
        ("33,9", "0.339", "missing_percent", 0),
        ("0,0477°", "2.734°", "degrees_radians", 0),
        ("1500 rad/s", "1500 rpm", "conversion", 0),
        ("5 mm", "4.7 mm", "too_few_digits", 0),
        ("100 mm", "140 mm", "wrong_value", 0),
        ("12,5", "12.5 MPa", "right_but_no_unit", 0.5),
        ("12,5e6", "12.5 MPa", "right_but_no_unit", 0.5),
        ("13,5", "12.5 MPa", "missing_unit", 0),
        ("191 W.s", "191 N.m", "torque_in_joules", 0),
        ("191 N.m", "191 J", "correct", 1),
        ("1e-30 N", "0 N", "wrong_value", 0),
    ],
)
def test_slips_are_named(answer, reference, code, score):
    verdict = compare(answer, reference)
    assert (verdict.code, verdict.score) == (code, score)
    for lang in ("fr", "en"):
        assert not any(sign.isdigit() for sign in plain_feedback(verdict, lang))


@pytest.mark.parametrize(
    ("answer", "reference", "code"),
    [
        ("abs(R-r)", "R-r", "wrong_value"),
        ("abs(x-20)", "20-x", "wrong_value"),
        ("r-R", "R-r", "sign"),
        ("2(R-r)", "R-r", "constant_factor"),
        ("0,667R", "2/3*R", "rounded_constant"),
        ("22/7 R", "pi*R", "rounded_constant"),
        ("0.6666666666666666R", "2/3*R", "rounded_constant"),
        ("R + 1e-30*r", "R", "rounded_constant"),
        ("(R + 1e20*r) - 1e20*r", "R", "correct"),
        ("cosh(x)^2 - sinh(x)^2", "1", "correct"),
        ("x^6-6x^5+15x^4-20x^3+15x^2-6x+1", "(x-1)^6", "correct"),
        ("sin²α + cos²α - 1", "0", "correct"),
        ("0", "sin(alpha)^2 + cos(alpha)^2 - 1", "correct"),
        ("1e-30", "sin(alpha)^2 + cos(alpha)^2 - 1", "wrong_value"),
        ("sqrt(R-r)*sqrt(R+r)", "sqrt(R^2-r^2)", "correct"),
        ("sqrt(r^2-R^2)", "sqrt(R^2-r^2)", "wrong_value"),
        ("pi/2 - acos(f)", "asin(f)", "correct"),
        ("ln R - ln r", "ln(R/r)", "correct"),
        ("ln(R/r)", "ln(R) - ln(r)", "correct"),
        ("ln R", "ln(R/r)", "argument_dimension"),
        ("log10(x)", "ln(x)", "constant_factor"),
        ("argsh(x)", "ln(x + sqrt(x^2 + 1))", "correct"),
        ("cos(90° - α)", "sin(alpha)", "correct"),
        ("R/(x - x)", "R", "wrong_value"),
        ("R^14", "R^20", "wrong_dimension"),
    ],
)
def test_equivalence(answer, reference, code):
    verdict = compare(answer, reference, symbols=SYMBOLS)
    assert verdict.code == code
    assert feedback(verdict, "fr")


@pytest.mark.parametrize(
    ("answer", "french", "english"),
    [
        ("fF", "est une force (N), alors qu'on attend un couple", "a torque (N·m) is expected"),
        ("F(R+r²)", "« R » est une longueur (m) alors que « r^2 »", "“r^2” is an area (m²)"),
        ("FR*log(f)", "« log » a été lu ln", "“log” was read as ln"),
    ],
)
def test_feedback_can_be_acted_on(answer, french, english):
    verdict = compare(answer, "f*F*R", symbols=SYMBOLS)
    assert french in plain_feedback(verdict, "fr")
    assert english in plain_feedback(verdict, "en")


def test_typed_text_stays_text_in_feedback():
    verdict = compare("1 N *a* [x](y) `z` &amp_w_", "1 N")
    assert "*a* [x](y)" in to_plain(feedback(verdict, "en"))


@pytest.mark.parametrize(
    ("reference", "keywords", "words"),
    [
        ("12 zorg", {}, "reference '12 zorg'"),
        ("12 N", {"tolerance": "2 m"}, "no tolerance"),
        ("R + F", {"symbols": SYMBOLS}, "can't be added"),
        ("1/0", {"symbols": {}}, "no value"),
        ("R", {"symbols": {"R": "zorg"}}, "unit of R"),
        ("R", {"symbols": {"": "m"}}, "can't be a symbol"),
    ],
)
def test_a_bad_key_is_an_error_and_no_verdict(reference, keywords, words):
    with pytest.raises(GraderError, match=words):
        compare("1", reference, **keywords)


def test_a_verdict_from_a_newer_version_is_refused():
    stored = compare("1 Nm", "1 N.m").to_json()
    assert Verdict.from_json(stored).status is Status.CORRECT
    with pytest.raises(GraderError, match="newer Méca Grader"):
        Verdict.from_json(stored | {"version": 2})


def test_marking_does_not_import_sympy():
    program = (
        "import sys, grader; assert 'numpy' not in sys.modules;"
        "assert grader.compare('2R/2', 'R', symbols={'R': 'm'}).score == 1;"
        "assert not {'sympy', 'pint'} & set(sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", program], check=False).returncode == 0
