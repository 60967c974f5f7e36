"""What any question may have, whatever its kind of answer."""

import re
from dataclasses import replace
from typing import Any

from grader.bank.exercise import Question
from grader.bank.illustrations import with_figures
from grader.bank.kinds.loader import QuestionLoader, Setting
from grader.bank.kinds.table import stands_alone
from grader.language import t, verbatim
from grader.notation.key_functions import key_calls
from grader.yamlfile import truth


def without_own_name(question: Any) -> Any:
    """`F = m*g` is the key `m*g` of the question F."""
    may_be_named = isinstance(question.answer, str) and not stands_alone(question)
    named = may_be_named and re.match(rf"{question.id} *=(?!=)", question.answer)
    return (
        question.model_copy(update={"answer": question.answer[named.end() :]})
        if named
        else question
    )


def load_question(draft: QuestionLoader[Any], setting: Setting) -> Question:
    """The question with its pictures, and with its author's own working."""
    question, scope = draft.load(setting), setting.scope
    ask = with_figures(question.ask, draft.spec.figure, (*draft.path, "figure"), scope)
    question = replace(question, ask=ask)
    parts = (*question.key, *(part for mistake in question.mistakes for part in mistake.answer))
    if question.kind.literal and any(map(key_calls, parts)):
        message = t(
            "Students can't write cases, tables or roots: give that part a name under 'symbols', "
            "and list it in this question's."
        )
        scope.report((*draft.path, "answer"), message)
    if not (working := draft.spec.working) or (shown := truth(working.en)):
        return question
    own = verbatim("") if shown is False else scope.text(working, *draft.path, "working")
    return replace(question, working=own)
