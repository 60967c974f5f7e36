"""The course's teachers teach the class, and are never its students."""

import pytest

from tests.web.lti.school import LISTED
from tests.web.lti.surfer import Surfer

LISTED_IDS = {student.id for student in LISTED}


def enrolled(school):
    return {name for name, student in school.students().items() if not student.withdrawn_at}


def first_visit(lms, user, activity):
    surfer = Surfer()
    return surfer, surfer.press(surfer.launch(lms, user, activity), "Create my account")


def test_another_teacher_of_the_course_teaches_the_class(school, lms, activity):
    private = school.add_td("Ailleurs", classroom_id=school.add_class("Autre"))
    alan = lms.enrol("7", "Alan", "T", "alan@school.example", role="Instructor")
    surfer, page = first_visit(lms, alan, activity)
    assert page.url == school.tab
    assert [row[0] for row in surfer.launch(lms, alan).rows[1:]] == ["Leviers"]
    assert surfer.get(f"{school.site}/lti/td/{private}").status == 404


def test_a_tutor_whom_moodle_s_roster_calls_a_learner(school, lms, activity):
    early, late = (lms.enrol(n, "Tutor", n, acts_as="Instructor") for n in ("7", "8"))
    first_visit(lms, early, activity)
    school.on_tab("Import")
    assert enrolled(school) == LISTED_IDS | {"lms-8"}
    assert first_visit(lms, late, activity)[1].url == school.tab
    school.on_tab("Import")
    assert enrolled(school) == LISTED_IDS


def test_a_teacher_in_a_student_s_role_gets_the_preview(school, lms, activity):
    school.instructor.acts_as = "Learner"
    page = Surfer().launch(lms, school.instructor, activity)
    assert (page.status, "/preview" in page.path) == (200, True)
    assert set(school.students()) == LISTED_IDS


@pytest.mark.parametrize("backend", ["sqlite"])
def test_so_may_a_teacher_who_never_came_before(school, lms, activity):
    alan = lms.enrol("7", "Alan", "T", role="Instructor", acts_as="Learner")
    assert "nobody is enrolled" in Surfer().launch(lms, alan, activity).text
    assert set(school.students()) == LISTED_IDS


@pytest.mark.parametrize("backend", ["sqlite"])
def test_a_preview_gives_no_right_over_the_course_s_other_classes(school, lms, activity):
    other = school.add_td("Ailleurs", classroom_id=school.add_class("Autre"))
    school.teach(school.deep_link("Ailleurs"))
    alan = lms.enrol("7", "Alan", "T", acts_as="Instructor")
    surfer = first_visit(lms, alan, school.deep_link(course="9"))[0]
    alan.acts_as = ""
    assert "/preview" in surfer.launch(lms, alan, activity).path
    assert surfer.get(f"{school.site}/lti/td/{other}").status == 404


@pytest.mark.parametrize("manner", ["canvas"])
def test_student_view_enrols_nobody(school, lms, activity):
    test_student = lms.enrol("9", "Test", "Student", is_test_user=True)
    assert "nobody is enrolled" in Surfer().launch(lms, test_student, activity).text
    teacher = school.teach(activity)[0]
    assert "/preview" in teacher.launch(lms, test_student, activity).path
    school.on_tab("Import")
    assert set(school.students()) == LISTED_IDS


@pytest.mark.parametrize("manner", ["moodle", "canvas"])
def test_grade_analysis_opens_that_student_s_copy(school, lms, activity):
    eloise = school.study(school.eloise, activity)
    copy = f"/tds/{school.td}/students/{school.students()['0012'].id}"
    assert Surfer().launch(lms, school.instructor, activity, reviewed=school.eloise).path == copy
    page = Surfer().launch(lms, school.instructor, activity, reviewed=school.omar)
    assert (page.url, "no copy here yet" in page.text) == (school.tab, True)
    page = eloise.launch(lms, school.eloise, activity, reviewed=school.omar)
    assert (page.path, "Omar" in page.text) == (f"/td/{school.td}", False)
