"""Pages as they come back, with the mishaps that users of other scanning programs report."""

import cv2
import numpy as np
import pytest

from grader.errors import GraderError
from grader.paper.boxes import QR_CODES
from grader.paper.scans.ink import cut
from grader.paper.scans.scanning import place_by_hand
from grader.paper.scans.simulated.pages import photographed, scanned

ANSWERS = {"C": "191 N.m", "big": "oui"}
AS_WRITTEN = {"C": "accepted", "big": "accepted", "law": "blank"}


def states(answers):
    return {question: answer.state for question, answer in answers.items()}


def rng():
    return np.random.default_rng(3)


def corners_cut_off(page):
    page[:130], page[-130:] = 255, 255
    return page


def all_marks_cut_off(page):
    return page[130:-130, 130:-130].copy()


def one_code_stained(page):
    cut(page, QR_CODES[0].grown(3, 3))[:] = 70
    return page


def on_letter_paper(page):
    small = cv2.resize(page, None, fx=0.7, fy=0.7, interpolation=cv2.INTER_AREA)
    return np.pad(small, ((10, 10), (60, 60)), constant_values=255)


def grey_photocopy(page):
    dirty = np.where(rng().random(page.shape) < 0.004, 40, page * 0.62)
    return scanned((dirty + rng().normal(0, 9, page.shape)).clip(0).astype(np.uint8), rng())


MISHAPS = {
    "the corner marks are cut off": corners_cut_off,
    "all the marks are cut off": all_marks_cut_off,
    "a stain hides a code": one_code_stained,
    "the paper is another size": on_letter_paper,
    "a grey photocopy": grey_photocopy,
    "100 dpi": lambda page: scanned(page, rng(), 100),
    "one bit": lambda page: scanned(page, rng(), 200, one_bit=True),
    "on its side": lambda page: np.rot90(page).copy(),
    "a photograph": lambda page: photographed(page, rng(), 2000),
}


@pytest.mark.parametrize("mishap", MISHAPS)
def test_the_page_is_read_all_the_same(printed, read, mishap):
    assert states(read(MISHAPS[mishap](printed.page(**ANSWERS)))) == AS_WRITTEN


def test_no_box_is_ticked_on_a_blank_grey_photocopy(printed, read):
    assert set(states(read(grey_photocopy(printed.page()))).values()) == {"blank"}


def test_what_is_off_the_picture_is_not_a_blank(printed, read):
    page = printed.page(law="F*d")[:, 8 * 75 :].copy()
    assert set(states(read(page)).values()) == {"review"}


def test_two_pages_on_one_picture_go_to_nobody(printed, store, read):
    both = np.hstack([printed.page("ada"), printed.page("alan")])
    assert read(cv2.resize(both, None, fx=0.6, fy=0.6)) == {}
    assert [(page.status, page.student) for page in store.pages()] == [("unplaced", None)]


def test_a_page_without_its_codes_is_placed_by_hand(printed, store, read):
    page = printed.page(**ANSWERS)
    for area in QR_CODES:
        cut(page, area)[:] = 70
    assert read(scanned(page, rng(), 150)) == {}
    [unplaced] = store.pages()
    assert unplaced.status == "unplaced"
    place_by_hand(store, unplaced.id, printed.side("alan"))
    assert [answer.state for answer in store.answers()] == ["review", "review", "blank"]
    place_by_hand(store, unplaced.id, printed.side("ada"))
    assert [(a.student, a.state) for a in store.answers()] == [
        ("ada", state) for state in AS_WRITTEN.values()
    ]
    assert [page.student for page in store.pages()] == ["ada"]


def test_a_page_lined_up_by_hand_is_all_reviewed(printed, store, read):
    page = np.full((2376, 3360), 255, np.uint8)
    page[330:2000, 130:1550] = printed.page(**ANSWERS)[330:2000, 130:1550]
    assert read(page) == {}
    with pytest.raises(GraderError, match="four corners"):
        place_by_hand(store, 1, printed.side(), [(0, 0), (0, 1), (0.5, 1), (0.5, 0)])
    place_by_hand(store, 1, printed.side(), [(0, 0), (0.5, 0), (0.5, 1), (0, 1)])
    assert [(answer.text, answer.state) for answer in store.answers()] == [
        ("191 N.m", "review"),
        ("oui", "review"),
        ("", "review"),
    ]
