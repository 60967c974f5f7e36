"""A justification or a sketch, which the teacher marks."""

from grader.bank.exercise import AnswerType
from grader.bank.fields import QuestionFields
from grader.bank.kinds.kind import Box, Kind, LmsField, Solution, Widget
from grader.bank.kinds.loader import QuestionLoader


class OpenLoader(QuestionLoader[QuestionFields]):
    """It has no key, and no field of its own."""

    fields = QuestionFields
    required = ()
    kind = Kind(
        name=AnswerType.OPEN,
        marking="open_question",
        widget=Widget.TEXT,
        box=Box.WRITING,
        box_height=32,
        solution=Solution.NONE,
        lms_field=LmsField.NONE,
        by_teacher=True,
    )
