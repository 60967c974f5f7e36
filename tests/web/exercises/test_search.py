import re

import pytest
from grader.web.db.models import Classroom
from grader.web.db.session import db
from grader.web.exercises.library import share

from grader.bank.load import load_source
from grader.bank.source import Source
from tests.web.course import JSON, SOURCE

pytestmark = pytest.mark.parametrize("backend", ["sqlite"])


def shown(page):
    return set(re.findall(r'data-exercise="\d*/([^"]+)">', page))


@pytest.mark.parametrize(
    ("asked", "found", "not_found"),
    [
        ({"q": "HOMOCINETISME"}, "coupling-choice", "screw"),
        ({"q": "embrayages coniques"}, "cone-clutch", "disc-clutch"),
        ({"q": "clutches cone"}, "cone-clutch", "disc-clutch"),
        ({"q": "vis"}, "screw", "disc-clutch"),
        ({"family": "wedge"}, "inclined-wedge", "screw"),
        ({"skill": "Intégration sur une couronne"}, "disc-clutch", "screw"),
        ({"skill": "integrating over a ring", "family": "disc-clutch"}, "disc-clutch", "key"),
    ],
)
def test_a_search(teacher_client, asked, found, not_found):
    names = shown(teacher_client.get("/exercises", query_string=asked).text)
    assert (found in names, not_found in names) == (True, False)
    keys = teacher_client.get("/exercises", query_string=asked, headers=JSON).json["found"]
    assert {key.removeprefix("/") for key in keys} == names


def test_searching_while_composing_keeps_what_is_ticked(teacher_client, course):
    fields = {"search": "", "q": "zzz", "exercise": "screw", "title": "Vis"}
    page = teacher_client.send(f"/classes/{course.classroom_id}/new", fields)
    assert (page.status_code, shown(page.text)) == (200, {"screw"})
    assert 'value="Vis"' in page.text


def test_exercises_are_offered_by_family_after_ones_own(teacher_client, course):
    with course.app.app_context():
        mine = load_source(Source("mine", {"mine.yaml": SOURCE.encode()}))
        share(db().get(Classroom, course.classroom_id), [mine])
        db().commit()
    page = teacher_client.get(f"/classes/{course.classroom_id}/new").text
    sections = re.findall(r"(?s)<legend>([^<]+)</legend>(.*?)</fieldset>", page)
    names = {heading: shown(section) for heading, section in sections}
    assert list(names)[:2] == ["Vos exercices", "Statique"]
    assert names["Vos exercices"] == {"mine"}
    assert names["Vis"] == {"screw", "bolt-tightening"}
    assert names["tests"] == {"fixture"}  # a family that the portal has no name for
