import html
import io
import re

import pytest
from grader.web.db.models import Upload
from grader.web.exercises.models import UnsavedExercise
from PIL import Image

from tests.web.course import JSON
from tests.web.visitor import upload

pytestmark = pytest.mark.parametrize("backend", ["sqlite"])
URL = "/exercises/treuil-a-cable/edit"


def text_of(page):
    return html.unescape(re.search(r'(?s)<textarea id="text"[^>]*>\n(.*?)</textarea>', page)[1])


@pytest.fixture
def starter(teacher_client):
    assert teacher_client.send("/new-exercise", {"name": "Treuil à câble"}).location == URL
    return text_of(teacher_client.get(URL).text)


def press(client, text, fields=()):
    return client.send(
        URL, {"text": text, "queued": "", **dict(fields)}, follow_redirects=True
    ).text


def png():
    Image.new("RGB", (40, 30), "teal").save(file := io.BytesIO(), "png")
    return file.getvalue()


def test_the_starter_is_saved_as_it_stands(teacher_client, course, starter):
    assert "vérifié et enregistré" in press(teacher_client, starter)
    assert (len(course.rows(Upload)), course.rows(UnsavedExercise)) == (1, [])
    again = teacher_client.send("/new-exercise", {"name": "treuil a cable"}, follow_redirects=True)
    assert "déjà un exercice" in again.text


def test_the_preview_follows_the_text_which_is_kept_but_not_used(teacher_client, course, starter):
    def live(text):
        return teacher_client.send(URL, {"text": text, "do": "live"}, headers=JSON).json["html"]

    assert "Un palan tire" in live(starter.replace("Un treuil tire", "Un palan tire"))
    broken = starter.replace("answer: F*V", "answer: F*W")
    line = broken[: broken.index("F*W")].count("\n") + 1
    assert f'data-line="{line}"' in live(broken)
    assert text_of(teacher_client.get(URL).text) == broken
    assert (URL in teacher_client.get("/exercises").text, course.rows(Upload)) == (True, [])
    press(teacher_client, broken, {"do": "discard"})
    assert teacher_client.get(URL).status_code == 404


def test_a_fault_that_only_the_check_finds_leads_back_to_its_line(teacher_client, course, starter):
    wrong = starter.replace("F: 294.3 N", "F: 200 N")
    page = press(teacher_client, wrong)
    line = wrong[: wrong.index("- values: {m")].count("\n") + 1
    assert (f'data-line="{line}"' in page, text_of(page), course.rows(Upload)) == (True, wrong, [])


def test_the_form_changes_a_range(teacher_client, starter):
    assert 'name="field:parameters.m.to" value="400 kg"' in press(
        teacher_client, starter, {"do": "form"}
    )
    page = press(teacher_client, starter, {"do": "file", "field:parameters.m.to": "300 kg"})
    assert text_of(page) == starter.replace("400 kg", "300 kg")


def test_pictures(teacher_client, course, starter):
    page = press(
        teacher_client, starter, {"do": "upload", **upload("files", "mon treuil (1).png", png())}
    )
    assert "figure:mon-treuil-1-.png" in page
    text = text_of(press(teacher_client, starter, {"do": "figure:mon-treuil-1-.png"}))
    assert "treuil-a-cable.svg.j2" in press(teacher_client, text)  # reported, as it is dropped
    assert teacher_client.get("/exercises/treuil-a-cable/figure").mimetype == "image/png"
    page = press(teacher_client, text, {"do": "remove:mon-treuil-1-.png"})
    assert "data-line" in page
    assert "mon-treuil-1-.png" in course.rows(Upload)[0].source["files"]


@pytest.mark.parametrize(
    ("name", "data", "words"),
    [
        ("a.png", b"not one", "a.png"),
        ("a.docx", b"PK", "a.docx"),
        ("other.yaml", b"title: x", "other.yaml"),
        ("x" * 6000 + ".png", b"", "200"),
    ],
    ids=["damaged", "unknown", "exercise", "long"],
)
def test_a_refused_file_loses_no_text(teacher_client, starter, name, data, words):
    page = press(
        teacher_client, starter + "# typed\n", {"do": "upload", **upload("files", name, data)}
    )
    assert words in re.search(r'(?s)id="problems" role="alert">(.*?)</ul>', page)[1]
    assert text_of(teacher_client.get(URL).text).endswith("# typed\n")


def test_the_page_does_not_wait_for_the_check(app, teacher_client, course, starter):
    app.config["JOBS_AT_ONCE"] = False
    assert "<progress" in press(teacher_client, starter)
    assert course.rows(Upload) == []
