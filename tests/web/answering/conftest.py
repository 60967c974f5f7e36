import pytest

from tests.web.answering.groups import DAY, change
from tests.web.course import Course


@pytest.fixture
def at(set_time):
    """Set the clock to an hour of `DAY`, in UTC."""
    return lambda hour: set_time(f"{DAY}T{hour}Z")


@pytest.fixture
def exam(app, teacher, at):
    """Published at 06:00. Zoé is in the group A, and the two others in B."""
    at("06:00")
    course = Course(app, teacher, mode="exam")
    for index, group in enumerate("ABB"):
        change(course, index, group_name=group)
    return course
