"""The demo of an installed package, from generated handwriting to the gradebook."""

import json
import shutil

import pytest
from pypdf import PdfReader

from grader.course.manifest import read_manifest
from grader.marking.mark import mark_question, read
from grader.paper.demo import OUTPUTS, demo_answers
from grader.paper.results import mark_class
from grader.paper.scans.store import ScanStore
from tests.installing import SHIPPED, Installation
from tests.web.review.keyboard import Keyboard

pytestmark = pytest.mark.skipif(not shutil.which("git"), reason="git is not installed")

CARDS = "cards => cards.map(card => ({...card.dataset, withScreen: card.matches('.with-screen')}))"


def untracked(_label, items):
    return items


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    return Installation(tmp_path_factory.mktemp("installed"))


@pytest.fixture(scope="module")
def demo(installed, tmp_path_factory):
    home = tmp_path_factory.mktemp("home")
    installed.grader("demo", cwd=home)
    return home / "demo"


@pytest.fixture(scope="module")
def true_points(demo):
    """What the answers earn when they are typed in, with no scan in between."""
    pytest.importorskip("cv2", reason="The scan extra is not installed")
    typed = (demo / "sample-answers.xlsx").read_bytes()
    results = mark_class(read_manifest(demo / "manifest.json"), typed, "typed", untracked)
    return points_of(results)


def points_of(results):
    return {
        paper.student.id: (paper.mark, {key: v.score for key, v in paper.verdicts.items()})
        for paper in results.papers
    }


def test_installed_from_git_it_holds_every_file_and_runs_the_demo(installed, demo):
    clone, site = installed.clone, installed.site
    assert {path.name.partition("-")[0] for path in site.iterdir()} <= {
        "grader", "meca_grader", "bin", "Scripts",
    }  # fmt: skip
    for name in SHIPPED:
        place = site / "grader" / name.removeprefix("grader")
        files = (file for file in (clone / name).rglob("*") if file.is_file())
        assert [f for f in files if not (place / f.relative_to(clone / name)).exists()] == []
    assert {"subjects.pdf", "solutions.pdf", "manifest.json"} <= {f.name for f in demo.iterdir()}


def test_the_demo_marks_its_scans_and_gives_the_pages_back(demo, true_points):
    assert [name for name in OUTPUTS if not (demo / name).is_file()] == []
    students = json.loads((demo / "marks/marks.json").read_text("utf-8"))["students"]
    assert {s["id"]: s["mark"] for s in students} == {s: p[0] for s, p in true_points.items()}
    assert sum(bool(student["copied_from"]) for student in students) == 1
    assert len(list((demo / "marks/annotated").iterdir())) == 29
    assert len(PdfReader(demo / "marks/annotated.pdf").pages) == 2 * 29


def keys_for(page, card, variant, question, written):
    """What a teacher presses who sees `written` in the crop: nothing, one key, or a text."""
    proposal = json.loads(card["proposal"])
    verdict = mark_question(variant, question, {question: written})
    if proposal.get("judgement") == "text":
        shown, true = (read(variant, question, text, "fr") for text in (proposal["text"], written))
        agrees = shown.text == true.text
    else:
        agrees = proposal.get("judgement") == "right" and verdict.status == "correct"
    if agrees:
        return [] if card["withScreen"] else ["Space"]
    if verdict.mistake:
        return [page.get_attribute(f"[data-mistake='{verdict.mistake}']", "data-key").lower()]
    return {"correct": ["v"], "blank": ["l"]}.get(verdict.status, ["t", written])


def review_screen(keyboard, manifest, answers):
    page = keyboard.page
    exercise, question = page.url.split("/")[-1].split("?")[0].split(".")
    current = 0  # a decision moves on to the next answer
    for at, card in enumerate(page.eval_on_selector_all(".answer", CARDS)):
        tasks = next(c.tasks for c in manifest.copies if c.student.id == card["student"])
        (variant,) = (task.variant for task in tasks if task.variant.exercise.id == exercise)
        keys = keys_for(page, card, variant, question, answers[card["student"]][exercise, question])
        if not keys:
            continue
        if at != current:
            keyboard.press(str(at + 1))
        keyboard.press(keys[0])
        current = at + 1
        for text in keys[1:]:
            keyboard.type(text)
            keyboard.press("Enter")
    screen = page.url
    for _ in range(3):  # where the window is too small, the first press only scrolls
        if page.url == screen:
            keyboard.press("Enter")
    assert page.url != screen


def test_the_class_is_reviewed_in_under_300_key_presses(demo, true_points, open_review, tmp_path):
    manifest = read_manifest(demo / "manifest.json")
    shutil.copy(demo / "scans.sqlite", tmp_path)
    store, answers = ScanStore(tmp_path, manifest), demo_answers(manifest)
    waiting = sum(answer.waiting for answer in store.answers())
    keyboard = Keyboard(open_review(store, 1440, 900))
    keyboard.start()
    while "/questions/" in keyboard.page.url:
        review_screen(keyboard, manifest, answers)
    print(f"{waiting} answers reviewed in {keyboard.presses} key presses")
    assert points_of(mark_class(manifest, None, "", untracked, scans=tmp_path)) == true_points
    assert keyboard.presses < 300 < waiting
