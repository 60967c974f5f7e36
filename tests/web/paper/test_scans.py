"""Generated handwriting, from the upload to the annotated page."""

import io
from datetime import timedelta

import pikepdf
import pytest
from grader.web import clock
from grader.web.jobs import running
from grader.web.jobs.models import JobFile
from grader.web.paper import uploads
from grader.web.paper.models import Scan
from PIL import Image

from tests.web.course import contents
from tests.web.paper.desk import pdf_pages, words
from tests.web.visitor import upload

pytestmark = pytest.mark.usefixtures("scanner")
on_sqlite = pytest.mark.parametrize("backend", ["sqlite"])


def pile(pictures):
    from grader.paper.scans.simulated.pages import pdf_of

    return upload("files", "pile.pdf", pdf_of(pictures))


def png(picture):
    Image.fromarray(picture).save(stream := io.BytesIO(), "PNG")
    return stream.getvalue()


def test_right_numbers_count_unseen_and_the_rest_waits_for_the_teacher(desk):
    answers = {0: desk.right(0) | {"law": ""}, 1: {"C": "7 N.m"}}
    pictures = list(desk.written(answers))[::-1]
    assert "Pages read: 2. Placed: 2." in desk.send("/scans", pile(pictures)).text
    assert desk.exported() == [2, None, None]
    assert "1 student are missing: Léa Caro" in words(desk.client.get(desk.tab))
    assert {row.file for row in desk.rows(JobFile)} == {0}  # the printed sheets, not the pile

    screen = desk.client.get(f"{desk.tab}/review/next", follow_redirects=True)
    assert "Noé Brun" in screen.text
    crop = desk.client.get(screen.text.split('<img src="')[-1].split('"')[0])
    assert Image.open(io.BytesIO(crop.data)).format == "JPEG"
    assert desk.student(1).get(f"/td/{desk.id}/annotated.pdf").status_code == 404
    desk.decide(1, "C", judgement="wrong")

    desk.send("/scans", pile(pictures))
    assert desk.exported() == [2, 0, None]
    (own,) = pdf_pages(desk.student(0).get(f"/td/{desk.id}/annotated.pdf").data)
    assert "2 / 5" in own
    first, _back, second, _ = pdf_pages(desk.printed("/annotated"))
    assert ("2 / 5" in first, "0 / 5" in second) == (True, True)


@on_sqlite
def test_bad_files_are_named_and_nothing_reviewed_is_lost(desk):
    desk.hand_in_right(0)
    desk.decide(0, "law", judgement="right")
    (page,) = desk.written({1: {}})
    with pikepdf.new() as pdf:
        pdf.add_blank_page()
        pdf.save(locked := io.BytesIO(), encryption=pikepdf.Encryption(user="a", owner="b"))
    files = {
        "locked.pdf": locked.getvalue(),
        "cut.pdf": b"%PDF-1.7 and no more",
        "empty.jpg": b"",
        "small.png": png(page[::6, ::6]),
        "good.png": png(page),
    }
    sent = [(io.BytesIO(data), name) for name, data in files.items()]
    said = words(desk.send("/scans", {"files": sent}))
    for notice in (
        "locked.pdf is locked by a password",
        "cut.pdf is damaged",
        "empty.jpg is damaged, or is not",
        "small.png, page 1 is too coarse",
        "Pages read: 2. Placed: 1.",
    ):
        assert notice in said
    assert desk.exported() == [3, 0, None]


@on_sqlite
def test_a_refused_upload_starts_nothing(desk):
    before = contents(desk.app)
    many = {"files": [(io.BytesIO(b"x"), "a.jpg") for _ in range(201)]}
    for fields, why in (
        ({}, "Choose at least one file"),
        (upload("files", "a" * 6000, b"x"), "more than 200 characters"),
        (upload("files", "a\0.pdf", b"x"), "control character"),
        (many, "at most 200 files"),
    ):
        assert why in desk.send("/scans", fields).text
    parts = {"files": [""] * 1001}  # too many to parse. As files, Werkzeug would leave them open
    refusal = desk.client.send(f"{desk.tab}/scans", parts, content_type="multipart/form-data")
    assert (refusal.status_code, "and 200 files" in refusal.text) == (413, True)
    large = {"CONTENT_LENGTH": str(uploads.MAX_BYTES + 1)}
    refusal = desk.client.send(
        f"{desk.tab}/scans", upload("files", "a.pdf", b"x"), environ_overrides=large
    )
    assert (refusal.status_code, "at most 200 MB" in refusal.text) == (413, True)
    assert contents(desk.app) == before


@on_sqlite
def test_a_page_of_another_td_gives_no_mark(desk):
    (page,) = desk.written({0: desk.right(0)})
    with desk.app.app_context():
        other = desk.add_td()
    job = desk.client.send(f"/tds/{other}/paper/scans", pile([page]), follow_redirects=True)
    job.history[0].request.input_stream.close()
    assert "pile.pdf, page 1 is an answer sheet of another TD" in words(job)
    assert [scan.copy_id for scan in desk.rows(Scan)] == [None]


def test_a_page_without_its_codes_is_placed_by_hand(desk):
    (page,) = desk.written({1: {"C": desk.right(1)["C"]}})
    for x, y in ((176, 19), (19, 265)):
        page[(y - 1) * 8 : (y + 17) * 8, (x - 1) * 8 : (x + 17) * 8] = 255
    assert "is not recognised" in desk.send("/scans", upload("files", "a.png", png(page))).text
    path = f"/review/pages/{desk.rows(Scan)[0].id}"
    form = desk.client.get(desk.tab + path).text
    desk.send(path, {"side": form.split('">Noé Brun, page 1')[0].split('"')[-1]})
    assert desk.exported() == [None, 1, None]


@on_sqlite
def test_a_withdrawn_students_page_is_theirs_and_counts_if_they_come_back(desk):
    pictures = list(desk.written({0: {"C": desk.right(0)["C"]}}))
    desk.change_student(0, withdrawn_at=clock.now())
    assert "but give no mark: Zoé Abel" in desk.send("/scans", pile(pictures)).text
    assert desk.exported() == [None, None]
    desk.change_student(0, withdrawn_at=None)
    assert desk.exported() == [1, None, None]


@on_sqlite
def test_reading_goes_on_where_a_killed_worker_left_it(desk, monkeypatch):
    from grader.paper.scans import scanning

    files, read, scan_picture = pile(desk.written({0: {}, 1: {}})), [], scanning.scan_picture

    def dying_once(store, origin, picture):
        read.append(origin.number)
        if read == [1, 2]:
            raise SystemExit
        return scan_picture(store, origin, picture)

    monkeypatch.setattr(scanning, "scan_picture", dying_once)
    desk.app.config["JOBS_AT_ONCE"] = False
    job = desk.send("/scans", files).request.path
    with desk.app.app_context(), pytest.raises(SystemExit):
        running.perform(running.take())
    assert desk.exported() == [0, None, None]
    later = clock.now() + timedelta(minutes=1)
    monkeypatch.setattr(clock, "now", lambda: later)
    with desk.app.app_context():
        running.perform(running.take())
    assert (read, desk.exported()) == ([1, 2, 2], [0, 0, None])
    assert "Pages read: 2. Placed: 2." in desk.client.get(job).text
