import sqlite3
from contextlib import closing
from dataclasses import replace

import pytest

from grader.errors import GraderError
from grader.paper.scans.records import BlindReading, Decision, Doubt, Judgement, Origin, State
from grader.paper.scans.store import ScanStore

KEY = ("lever", "C")
RIGHT = BlindReading("191 N.m", State.ACCEPTED)
BLANK = BlindReading("", State.BLANK)
STRUCK = BlindReading("191 N.m", State.REVIEW, Doubt.STRUCK)


@pytest.fixture
def add(printed, store):
    def one_more(reading):
        origin = Origin("pile.pdf", len(store.pages()) + 1, "")
        return store.add(origin, b"page", printed.side(), {KEY: (reading, b"crop")})

    return one_more


def test_looking_makes_no_file(store):
    assert store.pages() == store.answers() == []
    assert [side.copy.student.id for side in store.missing()] == ["ada", "alan"]
    assert not store.path.exists()


def test_a_decision_is_kept_through_later_scans_until_it_is_taken_back(store, add):
    first, decision = add(STRUCK), Decision(Judgement.POINTS, "19 N.m", points=0.5)
    store.decide("ada", KEY, decision)
    add(RIGHT)
    store.discard(first)
    [answer] = ScanStore(store.path.parent, store.manifest).answers()
    assert (answer.decision, answer.waiting) == (decision, False)
    store.decide("ada", KEY, None)
    assert store.answers()[0].decision is None


@pytest.mark.parametrize(
    ("first", "second", "merged"),
    [
        (RIGHT, RIGHT, ("191 N.m", "accepted", None)),
        (RIGHT, STRUCK, ("191 N.m", "review", "struck")),
        (BLANK, RIGHT, ("191 N.m", "review", "doubled")),
        (RIGHT, BLANK, ("191 N.m", "review", "doubled")),
        (BLANK, BLANK, ("", "blank", None)),
    ],
)
def test_two_pictures_of_a_page_give_one_answer(store, add, first, second, merged):
    add(first), add(second)
    assert [page.status for page in store.pages()] == ["placed", "doubled"]
    assert [(a.text, a.state, a.doubt) for a in store.answers()] == [merged]


def test_another_manifest_hides_the_work_and_does_not_lose_it(store, add):
    add(STRUCK)
    store.decide("ada", KEY, Decision(Judgement.RIGHT))
    other = ScanStore(store.path.parent, replace(store.manifest, copies=store.manifest.copies[1:]))
    assert ([page.status for page in other.pages()], other.answers()) == (["foreign"], [])
    assert store.answers()[0].decision == Decision(Judgement.RIGHT)


def test_a_page_is_stored_whole_or_not_at_all(printed, store, add):
    page = add(RIGHT)
    with pytest.raises(TypeError):
        store.add(store.origin(page), b"new", printed.side("alan"), {KEY: ("no reading", b"")})
    assert (store.picture(page), store.crop(page, KEY)) == (b"page", b"crop")
    assert store.pages()[0].student == "ada"


def test_what_does_not_exist_is_refused(store):
    with pytest.raises(GraderError, match=r"bob was not asked lever\.C"):
        store.decide("bob", KEY, Decision(Judgement.RIGHT))
    for action in (store.picture, store.discard):
        with pytest.raises(GraderError, match="page 7"):
            action(7)


def test_a_newer_or_damaged_store_is_refused_and_left_alone(store, add):
    add(RIGHT)
    with closing(sqlite3.connect(store.path)) as db:
        db.execute("PRAGMA user_version = 2")
    with pytest.raises(GraderError, match="newer"):
        store.pages()
    store.path.write_bytes(b"not a database" * 100)
    with pytest.raises(GraderError, match=r"scans\.sqlite can't be read"):
        store.decide("ada", KEY, None)
    assert store.path.read_bytes() == b"not a database" * 100
