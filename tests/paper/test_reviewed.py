"""From readings and decisions to marks and annotated pages."""

import json

import pytest
from pypdf import PdfReader

from grader.bank.catalog import Bank
from grader.course.manifest import anonymous_students, hand_out
from grader.course.td import td_of
from grader.paper.annotated import write_annotated
from grader.paper.results import mark_class
from grader.paper.reviewed import against_key, typed_mistakes
from grader.paper.scans.records import Decision, Judgement, Origin, PageStatus
from grader.paper.scans.store import ScanStore
from tests.paper.reviewing import FORMULA, LEVER, accepted, doubted, hand_in, jpeg, lever_class

RIGHT, WRONG = Decision(Judgement.RIGHT), Decision(Judgement.WRONG)
HALF = Decision(Judgement.MISTAKE, mistake="half")
HEADER = "ID;lever.law;lever.C;lever.big;lever.why\n"


def untracked(_label, items):
    return items


def reads(text):
    return Decision(Judgement.TEXT, text)


@pytest.fixture
def store(tmp_path):
    return lever_class(tmp_path)


def decide(store, **decisions):
    variant = store.manifest.copies[0].tasks[0].variant
    for question, decision in decisions.items():
        stored = against_key(store.manifest.td, variant, question, decision)
        store.decide("s0", ("lever", question), stored)


@pytest.fixture
def mark(cli, store, tmp_path):
    """The first student's mark out of 20 and points, and the warnings."""

    def mark(*options, typed=None):
        if typed:
            (tmp_path / "typed.csv").write_text(HEADER + typed, encoding="utf-8")
            options = (tmp_path / "typed.csv", *options)
        run = cli("mark", tmp_path, *options, "--force", "--json")
        assert run.code == 0, run.err
        return run.json["students"][0]["mark"], " ".join(run.json["warnings"])

    return mark


def test_right_readings_and_blanks_need_no_review(store, mark):
    hand_in(store, "s0", C=accepted("20 daN.m"), big=accepted("oui"))
    assert mark() == (10, "Absent, so without a mark: Ada1 <b>#[*Lee*].")


def test_an_answer_to_review_leaves_the_student_without_a_mark(store, mark):
    hand_in(store, "s0", C=doubted("700 N.m"), big=accepted("oui"))
    result, said = mark()
    assert result is None
    assert "until 'grader review' has shown you their answers: Ada0" in said
    assert "fill in their points" not in said


@pytest.mark.parametrize(
    ("law", "moment", "points"),
    [
        (RIGHT, reads("200 N.m"), 1 + 1),
        (RIGHT, reads("200"), 1 + 0.5),
        (RIGHT, reads(""), 1),
        (RIGHT, RIGHT, 1 + 1),
        (HALF, reads("100 N.m"), 0.25 + 0.5),
        (reads("3 F d"), reads("600 N.m"), 0 + 0.5),
        (WRONG, reads("600 N.m"), 0),
        (WRONG, Decision(Judgement.POINTS, "600 N.m", points=0.4), 0.4),
    ],
)
def test_decisions_go_through_the_usual_marking(store, mark, law, moment, points):
    hand_in(store, "s0", law=FORMULA, C=doubted("7"))
    decide(store, law=law, C=moment)
    assert mark()[0] == 5 * points


def test_a_right_tick_that_would_lose_its_point_is_looked_at_first(store, mark):
    hand_in(store, "s0", law=FORMULA, C=doubted("100 N.m"), big=accepted("oui"))
    decide(store, law=HALF, C=reads("100 N.m"))
    assert mark()[0] is None
    decide(store, big=RIGHT)
    assert mark()[0] == 5 * (0.25 + 0.5 + 1)


def test_a_corrected_key_sends_back_what_was_judged_against_the_old_one(store, mark, tmp_path):
    hand_in(store, "s0", law=FORMULA, C=accepted("200 N.m"))
    decide(store, law=RIGHT)
    (tmp_path / "new").mkdir()
    (corrected := tmp_path / "new/lever.yaml").write_text(LEVER.replace("F*d\n", "2*F*d\n"))
    assert mark("--corrected", corrected)[0] is None
    decide(store, law=reads("F d"))
    assert mark("--corrected", corrected)[0] is None  # nobody has looked at the number yet
    decide(store, C=reads("200 N.m"))
    assert mark("--corrected", corrected)[0] == 5 * 0.5
    assert mark()[0] == 10


def test_a_typed_cell_has_the_last_word_and_is_reported(store, mark):
    hand_in(store, "s0", law=FORMULA, C=accepted("200 N.m"), big=accepted("oui"))
    assert mark(typed="s0;F d;;;1\n")[0] == 20
    result, said = mark(typed="s0;F d;200;oui;\n")
    assert result == 12.5
    assert "row 2, column C: Ada0 <b>#[*Lee*], lever.C: what is typed counts" in said
    assert said.count("what is typed counts") == 1
    assert mark(typed="s0;;200 N.m;;\n")[0] is None


def test_a_student_without_scans_is_marked_from_the_spreadsheet(store, mark):
    hand_in(store, "s1")
    assert mark(typed="s0;F d;;;0\n") == (5, "")


def test_an_absent_student_with_scans_is_refused(store, cli, tmp_path):
    hand_in(store, "s0")
    (tmp_path / "typed.csv").write_text(HEADER + "s0;ABS;;;\n")
    run = cli("mark", tmp_path, tmp_path / "typed.csv")
    assert run.code == 2
    assert "row 2, column B: 'ABS', but this student's pages are scanned" in run.err


def test_a_missing_page_is_no_blank(store, mark):
    hand_in(store, "s0", number=2)
    store.add(Origin("photo.jpg", 1, ""), jpeg(9, 9), PageStatus.UNPLACED)
    result, said = mark()
    assert result is None
    assert "until their missing page is scanned" in said
    assert "1 scanned page is neither placed nor marked" in said
    assert mark(typed="s0;F d;;;\n")[0] is None
    assert mark(typed="s0;F d;-;-;-\n")[0] == 5


def test_each_student_gets_their_page_back(store, mark, tmp_path):
    hand_in(store, "s0", law=FORMULA, C=doubted("100 N.m"))
    hand_in(store, "s1", C=doubted("7"))
    decide(store, law=HALF, C=reads("100 N.m"))
    mark("--lang", "en")
    first, back, second, _ = PdfReader(tmp_path / "marks/annotated.pdf").pages
    text = " ".join(first.extract_text().split())
    for expected in ("Ada0 <b>#[*Lee*]", "3.75", "Read 100 N.m", "The arm is not halved."):
        assert expected in text
    assert text.count("Read ") == 1  # the formula was judged, not read
    assert (len(first.images), back.extract_text()) == (1, "")
    assert "marking not finished" in second.extract_text()
    assert len(list((tmp_path / "marks/annotated").glob("*.pdf"))) == 2
    assert json.loads((tmp_path / "marks/marks.json").read_text())["students"][1]["mark"] is None


@pytest.mark.parametrize("judged", [RIGHT, Decision(Judgement.MISTAKE)], ids=["right", "mistake"])
@pytest.mark.sweep
def test_bundled_questions_can_be_judged_with_one_key(judged, tmp_path):
    bank = Bank()
    td = td_of([bank.get(name) for name in list(bank.ids)[judged is RIGHT :: 2]])
    store = ScanStore(tmp_path, hand_out(td, anonymous_students(1)))
    expected = {}
    for side in store.sides.values():
        hand_in(store, "copy-001", side.number)
        for row in side.rows:
            mistake = next(iter(typed_mistakes(row.variant, row.key[1], "fr")), "")
            if judged is RIGHT or mistake:
                decision = Decision(judged.judgement, mistake="" if judged is RIGHT else mistake)
                store.decide(
                    "copy-001", row.key, against_key(td, row.variant, row.key[1], decision)
                )
                expected[row.key] = mistake
    (paper,) = mark_class(store.manifest, None, "", untracked, scans=tmp_path).papers
    if judged is RIGHT:
        assert paper.mark == 20
    else:
        assert len(expected) > 30
        for key, mistake in expected.items():
            verdict = paper.verdicts[key]
            assert verdict.mistake == mistake or verdict.status == "follow_through", key
        write_annotated(store, [paper], tmp_path, "fr", untracked)
        pages = PdfReader(tmp_path / "annotated.pdf").pages
        assert sum(len(page.images) for page in pages) == sum(
            bool(s.rows) for s in store.sides.values()
        )
