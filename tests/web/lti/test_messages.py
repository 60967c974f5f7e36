import pytest
from grader.web.lti.messages import Person

from tests.web.lti.lms import VOCABULARY


@pytest.mark.parametrize(
    ("roles", "expected"),
    [
        ("Learner", "learns"),
        ("~membership#Learner", "learns"),
        ("~membership#Learner ~institution/person#Instructor", "learns"),
        ("~membership#Learner ~system/person#Administrator", "learns"),
        ("Instructor", "teaches"),
        ("~membership#Instructor ~membership#Learner", "teaches"),
        ("~membership/Instructor#TeachingAssistant", "teaches"),
        ("~membership#ContentDeveloper", "teaches"),
        ("~institution/person#Instructor", "neither"),
        ("~institution/person#Student ~system/person#User", "neither"),
        ("~membership#Mentor", "neither"),
        ("https://other.example/membership#Instructor", "neither"),
        ("", "neither"),
    ],
)
def test_only_roles_in_the_course_count(roles, expected):
    person = Person.model_validate(
        {"user_id": "1", "roles": roles.replace("~", VOCABULARY).split()}
    )
    assert (person.learns, person.teaches) == (expected == "learns", expected == "teaches")


def test_a_name_becomes_one_short_line():
    person = Person.model_validate({"user_id": 1, "roles": [], "name": " Zoé\0\n Li" + "a" * 900})
    assert person.full_name == "Zoé Li" + "a" * 194
