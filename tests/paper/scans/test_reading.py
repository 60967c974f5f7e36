"""The rule: what is credited unseen, what is blank, and what goes to review."""

import cv2
import numpy as np
import pytest

from grader.marking.mark import mark_question
from grader.notation.units import read_unit
from grader.paper.scans.ink import cut, row_ink
from grader.paper.scans.reading import read_row
from grader.paper.scans.simulated.handwriting import STRIKES
from grader.paper.scans.simulated.pages import write_in
from grader.paper.scans.spelling import UNITS, Spelling, folded

WHOLE_PAGE = np.full((297, 210), 255, np.uint8)


@pytest.fixture
def reading(printed):
    """Write in some boxes of one of Ada's questions, on a clean page, and read them."""

    def read(question, page=None, strike="", **parts):
        page, row = printed.page() if page is None else page, printed.row(question)
        hand = printed.hand()
        for part, text in parts.items():
            write_in(page, row.parts[part], text, hand, strike * (part == "value"))
        found = read_row(printed.manifest.td, row, row_ink(page, WHOLE_PAGE, row))
        return found.text, found.doubt or found.state

    return read


@pytest.mark.parametrize(
    ("parts", "text", "outcome"),
    [
        ({"value": "191", "unit": "N.m"}, "191 N.m", "accepted"),
        ({"value": "19,1 daN.m"}, "19,1 daN.m", "accepted"),
        ({"value": "1.91", "power": "2", "unit": "Nm"}, "1,91×10^2 Nm", "accepted"),
        ({"value": "1,91×10^5 N.mm"}, "1,91×10^5 N.mm", "accepted"),
        ({"value": "191 N.m", "unit": "N.m"}, "191 N.m", "accepted"),
        ({}, "", "blank"),
        ({"value": "19,1", "unit": "N.m"}, "19,1 N.m", "not_right"),
        ({"value": "-191", "unit": "N.m"}, "-191 N.m", "not_right"),
        ({"value": "191", "power": "-3", "unit": "N.m"}, "191×10^-3 N.m", "not_right"),
        ({"value": "191", "unit": "N"}, "191 N", "not_right"),
        ({"value": "191", "unit": "N/m"}, "191 N/m", "not_right"),
        ({"value": "191", "unit": "N.mm"}, "191 N.mm", "not_right"),
        ({"value": "191"}, "191", "not_right"),
        ({"value": "46", "unit": "N.m"}, "46 N.m", "not_right"),
        ({"value": "191 N.m", "unit": "kN"}, "191 N.m ? kN", "not_right"),
        ({"unit": "N.m"}, "N.m", "unsure"),
        ({"value": "191", "unit": "N.m", "correction": "250 N"}, "250 N", "corrected"),
        ({"value": "250", "unit": "N.m", "correction": "191"}, "191 N.m", "corrected"),
    ],
)
def test_numbers(reading, parts, text, outcome):
    assert reading("C", **parts) == (text, outcome)


@pytest.mark.parametrize("text", ["191 N.m ou 250", "pas 191 N.m", "191 N.m ?", "2×191 N.m"])
def test_the_key_among_other_writing_is_not_credited(reading, text):
    assert reading("C", value=text)[1] not in ("accepted", "blank")


@pytest.mark.parametrize("strike", STRIKES)
def test_a_right_number_that_is_struck_out_is_not_credited(reading, strike):
    assert reading("C", value="191", unit="N.m", strike=strike)[1] == "struck"


def test_a_formula_is_never_marked_unseen(reading):
    assert reading("law", writing="F*d") == ("", "writing")
    assert reading("law") == ("", "blank")


@pytest.mark.parametrize("text", ["1", "x", "0"])
def test_one_faint_sign_is_not_a_blank(printed, reading, text):
    page, hand = printed.page(), printed.hand()
    hand.darkness, hand.pen, hand.height = 0.25, 0.25, 4
    write_in(page, printed.row("C").parts["value"], text, hand)
    assert reading("C", page)[1] != "blank"


def test_a_box_that_is_blacked_out_or_hidden_is_not_a_blank(printed, reading):
    for shade in (0, 255):
        page = printed.page()
        cut(page, printed.row("C").parts["value"].grown(1, 1))[:] = shade
        assert reading("C", page)[1] not in ("accepted", "blank")


def test_writing_beside_the_boxes_is_not_a_blank(printed, reading):
    page, row = printed.page(), printed.row("big")
    write_in(page, row.area.grown(-40, 0), "oui", printed.hand())
    assert reading("big", page) == ("", "outside")


def crossed(printed, answer, pen, page=None):
    page = printed.page() if page is None else page
    box = cut(page, printed.row("big").parts[answer])
    cv2.line(box, (4, 4), (44, 44), 20, round(8 * pen))
    cv2.line(box, (44, 4), (4, 44), 20, round(8 * pen))
    return page


@pytest.mark.parametrize("pen", [0.25, 0.6, 1.1])
def test_a_cross_counts_however_thick_the_pen(printed, reading, pen):
    assert reading("big", crossed(printed, "oui", pen)) == ("oui", "accepted")


def test_no_point_is_lost_to_a_tick_that_nobody_looked_at(printed, reading):
    assert reading("big", crossed(printed, "non", 0.4)) == ("non", "not_right")
    both = crossed(printed, "oui", 0.4, crossed(printed, "non", 0.4))
    assert reading("big", both) == ("oui, non", "not_right")


def test_a_cancelled_tick_goes_to_review(printed, reading):
    filled, scribbled = printed.page(), crossed(printed, "oui", 0.3)
    cut(filled, printed.row("big").parts["oui"])[:] = 30
    zigzag = np.array([(4 + 40 * (n % 2), 4 + 5 * n) for n in range(9)])
    cv2.polylines(cut(scribbled, printed.row("big").parts["oui"]), [zigzag], False, 20, 2)
    assert reading("big", filled) == reading("big", scribbled) == ("oui", "unsure")
    assert reading("big", crossed(printed, "non", 0.4, filled)) == ("non", "unsure")


def test_every_unit_that_can_be_read_can_be_marked(printed):
    variant = printed.row("C").variant
    for unit in UNITS:
        read = Spelling("value", read_unit("N.m")).parsed(folded(f"2,5{unit}"))
        assert read.text("fr") == f"2,5 {unit}"
        assert mark_question(variant, "C", {"C": read.text("fr")}).status != "unreadable", unit
