"""Who sees a paper, and what becomes of it in backups, exports and erasures."""

import base64
import re

import pytest
from grader.web import clock
from grader.web.accounts.rights import add_colleague
from grader.web.app import create_app
from grader.web.db.backup import restore_backup, save_backup
from grader.web.db.models import Classroom
from grader.web.db.session import db, open_engine
from grader.web.jobs.models import JobFile
from grader.web.paper.models import Scan, ScanDecision, ScanReading, TypedAnswer
from grader.web.settings import Settings

from tests.paper.reviewing import jpeg
from tests.web.course import contents
from tests.web.paper.desk import Desk, pdf_pages
from tests.web.visitor import Visitor

TABLES = (Scan, ScanReading, ScanDecision, TypedAnswer)
on_sqlite = pytest.mark.parametrize("backend", ["sqlite"])


def reviewed(desk, index=0):
    """A paper worth 4. Returns the addresses of its pictures."""
    page = desk.hand_in_right(index)
    desk.decide(index, "law", judgement="right")
    desk.type(index, points="1")
    return [f"/review/pages/{page}/{name}.jpg" for name in ("picture", "lever.C/crop")]


@on_sqlite
def test_pictures_are_for_the_teachers_of_the_class(app, desk, bob):
    pictures, other = reviewed(desk), app.test_client().as_teacher(bob.email)
    own = Desk(app, bob, other)
    for path in pictures:
        assert other.get(desk.tab + path).status_code == 404
        assert other.get(own.tab + path).status_code == 404
        assert desk.student(0).get(desk.tab + path).status_code == 302
    assert own.send(pictures[0].replace("picture.jpg", "discard")).status_code == 404
    with app.app_context():
        add_colleague(db().get(Classroom, desk.classroom_id), bob)
        db().commit()
    assert [other.get(desk.tab + path).status_code for path in pictures] == [200, 200]


@on_sqlite
def test_an_archived_class_prints_and_takes_no_change(app, desk):
    reviewed(desk)
    with app.app_context():
        db().get(Classroom, desk.classroom_id).archived_at = clock.now()
        db().commit()
    assert "4 / 5" in pdf_pages(desk.printed("/annotated"))[0]
    before = contents(app)
    refusal = desk.decide(0, "law", judgement="wrong")
    assert (refusal.status_code, "archived" in refusal.json["error"]) == (403, True)
    assert desk.type(0, points="2").status_code == desk.send("/scans").status_code == 403
    assert contents(app) == before


@on_sqlite
def test_a_students_pages_wait_for_the_end_of_an_exam_and_hide_the_keys(desk, set_time):
    set_time("2027-01-10T10:00:00Z")
    desk.configure(desk.client, mode="exam", solutions="never", closes_at="2027-01-10T13:00")
    reviewed(desk)
    desk.decide(0, "C", judgement="text", text="7 N.m")
    url, key = f"/td/{desk.id}/annotated.pdf", f"{desk.moment(0):.3g}".replace(".", ",")
    assert desk.student(0).get(url).status_code == 404
    set_time("2027-01-10T12:00:00Z")
    assert url in desk.student(0).get(f"/td/{desk.id}").text
    assert desk.student(1).get(url).status_code == 404
    assert key in pdf_pages(desk.printed("/annotated"))[0]
    assert key not in pdf_pages(desk.student(0).get(url).data)[0]


def test_a_backup_holds_the_pictures_and_the_review(app, desk, tmp_path):
    picture, _ = reviewed(desk)
    desk.printed("/answer-sheets")
    save_backup(app.extensions["engine"], tmp_path / "saved", force=False)
    engine = open_engine(settings := Settings(data=tmp_path / "restored"))
    with (tmp_path / "saved").open("rb") as file:
        restore_backup(engine, file, "saved", replace=False)
    engine.dispose()

    desk.app = restored = create_app(settings)
    restored.test_client_class = Visitor
    desk.client = restored.test_client().as_teacher("ada@school.example")
    assert desk.client.get(desk.tab + picture).data == jpeg(420, 594)
    assert desk.rows(JobFile) == []
    desk.decide(0, "C", judgement="wrong")  # marks the whole paper again
    assert desk.exported() == [3, None, None]
    restored.extensions["engine"].dispose()


def test_a_students_data_hold_their_paper_and_its_erasure_leaves_nothing(desk):
    reviewed(desk, 0)
    reviewed(desk, 1)
    job = desk.send("/annotated").request.path
    student = f"/students/{desk.students[0].id}"
    data = desk.client.get(f"{student}/data.json").json
    assert [len(data[model.__tablename__]) for model in TABLES] == [1, 4, 1, 1]
    assert base64.b64decode(data["scans"][0]["picture"]) == jpeg(420, 594)

    desk.client.send(f"{student}/erase")
    assert [len(desk.rows(model)) for model in (*TABLES, JobFile)] == [1, 4, 1, 1, 0]
    assert desk.client.get(f"{job}/file").status_code == 404
    assert not re.search("Abel|Zoé", str(contents(desk.app)))
    assert desk.exported() == [4, None]
