"""Students who drew different forms of one exercise."""

import re

from grader.web.review.app import create_review_app

from grader.bank.draw import draw
from grader.bank.load import load_source
from grader.bank.source import Source
from grader.course.assign import Task
from grader.course.manifest import Manifest, PrintedCopy
from grader.course.td import td_of
from grader.lms.student import Student
from grader.paper.scans.store import ScanStore
from tests.paper.reviewing import FORMULA, LEVER, hand_in

FORMS = """
forms:
  arm:
    single: {words: {times: once}}
    triple:
      words: {times: thrice}
      questions: {law: {answer: 3*F*d}}
"""


def test_a_screen_holds_only_those_whose_formula_is_the_one_at_its_top(tmp_path):
    text = LEVER.replace("its moment.", "its moment, {{ arm.times }}.") + FORMS
    lever = load_source(Source("lever", {"lever.yaml": text.encode()}))
    variants = [draw(lever, "1", {"arm": arm}) for arm in ("single", "triple", "single")]
    copies = tuple(
        PrintedCopy(Student(f"s{n}", "A", "B"), "AA2-AA2", (Task(variant, lever.points),))
        for n, variant in enumerate(variants)
    )
    store = ScanStore(tmp_path, Manifest(td_of([lever]), copies))
    for copy in copies:
        hand_in(store, copy.student.id, law=FORMULA)
    client = create_review_app(store, "", "en").test_client()

    def screen(url):
        page = client.get(url).text
        key = re.search(r"quiet expected.*?</button>", page, re.S)[0]
        shown = re.findall(r'data-student="(\w+)"', page), "thrice" in page, "<mn>3</mn>" in key
        return shown, re.search(r'data-next="([^"]+)"', page)[1]

    assert screen("/questions/lever.law")[0] == (["s0", "s2"], False, False)
    first, following = screen("/questions/lever.law?all=0")
    assert (first[0], screen(following)[0]) == (["s0", "s2"], (["s1"], True, True))
