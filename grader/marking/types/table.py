"""Which module handles which type of answer."""

from grader.bank.exercise import AnswerType
from grader.marking.steps import Steps
from grader.marking.types import (
    choice,
    formula,
    integer,
    open_question,
    quantity,
    vector,
    wrench,
    yes_no,
)

STEPS: dict[AnswerType, Steps] = {
    AnswerType.QUANTITY: quantity,
    AnswerType.INTEGER: integer,
    AnswerType.YES_NO: yes_no,
    AnswerType.CHOICE: choice,
    AnswerType.MULTIPLE_CHOICE: choice,
    AnswerType.FORMULA: formula,
    AnswerType.VECTOR: vector,
    AnswerType.WRENCH: wrench,
    AnswerType.OPEN: open_question,
}
