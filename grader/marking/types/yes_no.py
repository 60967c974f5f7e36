"""Yes or no."""

from grader.bank.mistakes import applicable_mistakes
from grader.marking import earlier
from grader.marking.steps import Asked, Key, Parsed, Reading, Samples, mistaken
from grader.marking.topics import topic_of
from grader.marking.verdict import CORRECT, Verdict, wrong
from grader.marking.work import StudentWork
from grader.notation.decisions import read_yes_no

reconsider, carry = StudentWork.as_conclusion, earlier.from_condition


def read(asked: Asked, text: str) -> Parsed:
    """True for yes, in any of the words that mean it."""
    return Parsed(read_yes_no(text, topic_of(asked), asked.question.details))


def show(asked: Asked, value: bool) -> Reading:
    """The word alone."""
    return Reading(None, _word(asked, value))


def judge(asked: Asked, value: bool) -> Verdict:
    """The wrong answer is the first named mistake that gives it, if there is one."""
    if value == bool(asked.key):
        return CORRECT
    mistakes = applicable_mistakes(asked.variant, asked.question)
    return mistaken(mistakes[0][0]) if mistakes else wrong()


def key(asked: Asked) -> Key:
    """The right word."""
    word = _word(asked, bool(asked.key))
    return Key(word, None, word, bool(asked.key))


def samples(asked: Asked) -> Samples:
    """There is one wrong answer, so it stands for the first mistake that gives it."""
    other = _word(asked, not asked.key)
    mistakes = applicable_mistakes(asked.variant, asked.question)[:1]
    return Samples((key(asked).typed,), (other,), {mistake.id: other for mistake, _ in mistakes})


def _word(asked: Asked, value: bool) -> str:
    yes, no = asked.question.kind.words
    return (yes if value else no)[asked.lang]
