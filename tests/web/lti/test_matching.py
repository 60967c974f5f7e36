import pytest
from grader.web.lti.members import entry_of
from grader.web.lti.messages import Person

from grader.lms.matching import ClassList
from grader.lms.student import Student

STUDENTS = {
    1: Student("0012", "Éloïse", "D’Arc", "eloise@school.example", id_number="0012"),
    2: Student("omar@school.example", "Omar", "Sy", "omar@school.example"),
    3: Student("77", "Jean-Luc", "Picard", id_number="77"),
    4: Student("marie-curie", "Marie", "Curie"),
    5: Student("9", "Lin", "Wu", lms_id="9", username="lin@school.example"),
    6: Student("taken@school.example", "Tom", "Taken", "taken@school.example"),
    7: Student("pmartin", "Paul", "Martin", username="pmartin"),
}


def person(name="", **claims):
    given, _, family = name.partition(" ")
    member = {"user_id": 8, "roles": [], "given_name": given, "family_name": family}
    return Person.model_validate(member | claims)


@pytest.mark.parametrize(
    ("learner", "expected"),
    [
        (person("Eloise Darc", lis_person_sourcedid="0012", email="eloise@school.example"), 1),
        (person("Omar Sy", email="Omar@School.example", lis_person_sourcedid="555"), 2),
        (person(email="omar@school.example"), 2),
        (person("PICARD Jean Luc", lis_person_sourcedid="77"), 3),
        (person(lis_person_sourcedid="77"), 3),
        (person("Lin Wu", email="lin@school.example"), 5),
        (person("Paul Martin", ext_user_username="pmartin"), 7),
        # Identifiers that disagree, or that point to two students.
        (person("Éloïse D’Arc", lis_person_sourcedid="0012", email="e@home.example"), "doubt"),
        (person("Éloïse D’Arc", lis_person_sourcedid="12"), "doubt"),
        (person("Omar Sy", lis_person_sourcedid="77", email="omar@school.example"), "doubt"),
        (person("Other Name", lis_person_sourcedid="77"), "doubt"),
        (person("Tom Taken", email="taken@school.example"), "doubt"),
        # A name is never enough, and someone without one might be anybody.
        (person("Marie Curie", email="marie@school.example"), "doubt"),
        (person(), "doubt"),
        (person("Nina New", email="nina@school.example", lis_person_sourcedid="9"), "new"),
        (person("Tom Taken", email="other.tom@school.example"), "new"),
    ],
)
def test_who_a_learner_is(learner, expected):
    listed, entry = ClassList(STUDENTS, set(STUDENTS) - {6}), entry_of(learner)
    assert (listed.match(entry) or ("new" if listed.is_newcomer(entry) else "doubt")) == expected


def test_an_unnamed_learner_is_new_when_nobody_is_left_to_be():
    assert ClassList(STUDENTS, set()).is_newcomer(entry_of(person()))


@pytest.mark.parametrize(
    ("claims", "roster_id"),
    [
        (
            {"lis_person_sourcedid": "0012", "ext_user_username": "e", "email": "e@x.example"},
            "0012",
        ),
        ({"lis_person_sourcedid": "", "ext_user_username": "e", "email": "e@x.example"}, "e"),
        ({"lis_person_sourcedid": "$Person.sourcedId", "email": "e@x.example"}, "e@x.example"),
        ({"lis_person_sourcedid": None}, "lms-8"),
    ],
)
def test_a_newcomer_gets_the_id_that_a_roster_file_would_give(claims, roster_id):
    assert entry_of(person(**claims)).id == roster_id
