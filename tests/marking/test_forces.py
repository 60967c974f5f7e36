"""A crate on a ramp of 20°: its weight at G, the normal and the friction at A."""

import pytest

from grader.bank.draw import draw
from grader.bank.load import load_file, load_source
from grader.bank.source import Source
from grader.errors import GraderError
from grader.marking.feedback import plain_feedback
from grader.marking.mark import mark
from grader.presentation.present import present
from tests.samples import DATA, edited

RAMP = DATA / "forces" / "ramp.yaml"
RIGHT = "P: G 270° ; N: A 110° ; T: A 20°"


def drawn(*changes):
    files = {file.name: file.read_bytes() for file in RAMP.parent.iterdir()}
    files[RAMP.name] = edited(*changes, text=RAMP.read_text(encoding="utf-8")).encode()
    return draw(load_source(Source("ramp", files)), "1", {"alpha": "20°"})


def verdict(text, *changes):
    return mark(drawn(*changes), {"actions": text})["actions"]


@pytest.mark.parametrize(
    "text",
    [RIGHT, "T en A à 28° ; N en A à 101,5 ; P en G vers le bas", "P: G -90\nN = A 110\nT: A 20;"],
)
def test_right_in_any_order_and_within_ten_degrees(text):
    assert verdict(text).status == "correct"


@pytest.mark.parametrize(
    ("old", "new", "points", "said"),
    [
        (" ; T: A 20°", "", 2, "Missing: T."),
        ("20°", "20° ; F: G 0°", 2.25, "Extra: F."),
        ("20°", "200°", 2, "Reversed: T."),
        ("110°", "90°", 2, "In the wrong direction: N."),
        ("110°", "out", 2, "In the wrong direction: N."),
        ("P: G", "P: A", 2, "At the wrong point: P."),
        (RIGHT, "F: A 0°", 0, "Missing: N, P, T. Extra: F."),
    ],
)
def test_each_fault_is_named_and_costs_its_share(old, new, points, said):
    found = verdict(RIGHT.replace(old, new))
    assert (found.score, plain_feedback(found, "en")) == (pytest.approx(points), said)


@pytest.mark.parametrize("text", ["P: G", "Z: G 0°", "P: Z 0°", "P: G pas", f"{RIGHT} ; T: A 200°"])
def test_nothing_is_guessed(text):
    assert verdict(text).status == "unreadable"


def test_a_sense_that_is_free_and_a_couple():
    either = ("direction: alpha}", "direction: alpha, either: true}")
    assert verdict(RIGHT.replace("20°", "200°"), either).status == "correct"
    couple = ("direction: alpha}", "direction: clockwise}")
    assert verdict(RIGHT.replace("20°", "horaire"), couple).status == "correct"
    assert verdict(RIGHT.replace("20°", "anticlockwise"), couple).data == {"reversed_forces": "T"}


def test_the_key_is_drawn_on_the_solution_alone():
    (question,) = present(draw(load_file(RAMP), "1"), "fr", solutions=True).questions
    bare, solved = question.drawing.image, question.solution.plot.image
    assert b"#b3261e" in solved.data and b"#b3261e" not in bare.data
    assert bare.places("AG") == solved.places("AG")


@pytest.mark.parametrize(
    ("change", "problem"),
    [
        (("270°", "270"), "write 90°, not 90"),
        (("[F]", "[P]"), "remove it from 'decoys'"),
        (("at: G", "at: H"), "no point 'H'"),
    ],
)
def test_an_authors_fault_is_reported(change, problem):
    with pytest.raises(GraderError, match=problem):
        present(drawn(change), "en")


def test_a_force_that_a_form_renames_is_typed_as_it_is_shown():
    weight = ("parameters:\n", "parameters:\n  P: 100 N\n")
    forms = ("questions:\n", "forms: {names: {other: {rename: {P: W}}, usual: {}}}\nquestions:\n")
    assert verdict(RIGHT.replace("P:", "W:"), weight, forms).status == "correct"


def test_the_solution_names_each_force_as_the_sheet_does():
    (question,) = present(drawn(), "en", solutions=True).questions
    assert question.solution.steps == (
        r"Answer: $\vec{N}$ at $A$ (110°), $\vec{P}$ at $G$ (270°), $\vec{T}$ at $A$ (20°)"
    )


def test_the_underscore_of_a_name_is_optional():
    assert verdict(RIGHT.replace("N:", "NA:"), ("      N:", "      N_A:")).status == "correct"
