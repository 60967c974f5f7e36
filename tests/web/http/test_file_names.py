import re

from grader.resources import TEMPLATES
from tests.web.course import SOURCE, contents
from tests.web.visitor import upload

UPLOADS = {  # by template: the address, the file's field, and the rest of the form
    "classes/class.html": [("/classes/1/roster", "file", {"preview": "1"})],
    "exercises/bank.html": [("/exercises", "files", {})],
    "exercises/bank_edit.html": [("/exercises/fixture/edit", "files", {"text": SOURCE})],
    "assignments/new.html": [("/classes/1/td-file", "files", {})],
    "paper/tab.html": [("/tds/1/paper/scans", "files", {}), ("/tds/1/paper/answers", "file", {})],
}


def test_every_file_field_is_listed():
    pages = {
        page.relative_to(TEMPLATES / "portal").as_posix(): page.read_text("utf-8")
        for page in (TEMPLATES / "portal").rglob("*.html")
    }
    counts = {name: len(re.findall('type="file"', text)) for name, text in pages.items()}
    assert {k: n for k, n in counts.items() if n} == {k: len(v) for k, v in UPLOADS.items()}


def test_a_name_that_cannot_be_stored_is_refused_in_words(app, teacher_client, course):
    before = contents(app)
    for url, field, rest in (each for listed in UPLOADS.values() for each in listed):
        for name, words in [("a\0.csv", "de contrôle"), ("é" * 6000 + ".csv", "200 caractères")]:
            reply = teacher_client.send(url, upload(field, name, "x") | rest, follow_redirects=True)
            assert (reply.status_code < 500, words in reply.text) == (True, True), (url, words)
    assert contents(app) == before
