"""A justification or a sketch, which the teacher marks."""

from grader.marking import earlier
from grader.marking.steps import Asked, Key, Parsed, Reading, Samples
from grader.marking.verdict import Status, Verdict
from grader.marking.work import StudentWork
from grader.notation.errors import ReadError

MAX_LENGTH = 5000

reconsider, carry = StudentWork.as_it_stands, earlier.not_carried


def read(asked: Asked, text: str) -> Parsed:
    """Any text that is not too long."""
    if len(text) > MAX_LENGTH:
        raise ReadError("too_long", limit=MAX_LENGTH)
    return Parsed(text.strip())


def show(asked: Asked, value: str) -> Reading:
    """The text itself."""
    return Reading(None, value)


def judge(asked: Asked, value: str) -> Verdict:
    """It waits for the teacher."""
    return Verdict(Status.PENDING, code="pending")


def key(asked: Asked) -> Key:
    """An empty key."""
    return Key("", None, "")


def samples(asked: Asked) -> Samples:
    """None: nothing is marked."""
    return Samples()
