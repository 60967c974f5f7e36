"""One student's answer on the review page, and what the teacher may say of it."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from grader.bank.exercise import Question, Variant
from grader.bank.forms import mistakes_of
from grader.bank.mistakes import applicable_mistakes
from grader.course.totals import TEACHER
from grader.language import Lang, Text, t, verbatim
from grader.lms.student import Student
from grader.marking.mark import Key
from grader.marking.verdict import Status, Verdict
from grader.notation.numbers import number_text
from grader.paper.reviewed import typed_mistakes
from grader.paper.scans.records import Decision, Doubt, Judgement, ScannedAnswer, State
from grader.presentation.views import FigureView

_MISTAKE_KEYS = "ABCDEFGHIJK"
_ONE_BY_ONE = (Doubt.STRUCK, Doubt.DOUBLED)  # never confirmed with the rest of the screen
_LAPSED = t("The key has changed since you judged this")
_LOSES_POINTS = t("Read as right, but it would lose points")


@dataclass(frozen=True)
class Card:
    """One student's answer. `proposal` is what confirming it would store."""

    index: int  # of the student in the manifest
    student: Student
    question: Question  # in this student's form of the exercise
    answer: ScannedAnswer
    waiting: bool
    decision: Decision | None
    proposal: Decision | None
    text: str
    verdict: Verdict | None
    key: Key | None
    letters: dict[str, str]  # of the mistakes that this student can have made, by id
    mistake_values: dict[str, str]  # the number that each gives, by letter
    unfollowed: list[int]  # the numbers of earlier questions that it may follow from, unread
    drawn_key: FigureView | None

    @property
    def with_screen(self) -> bool:
        """Whether it is confirmed along with the rest of the screen."""
        return self.waiting and bool(self.proposal) and self.answer.doubt not in _ONE_BY_ONE

    @property
    def reason(self) -> Text:
        """Why it is to be reviewed, unless that goes without saying."""
        if self.answer.decision:
            return _LAPSED
        if self.answer.doubt in (Doubt.WRITING, Doubt.NOT_RIGHT):
            return verbatim("")
        return self.answer.doubt.words if self.answer.doubt else _LOSES_POINTS

    @property
    def by_teacher(self) -> bool:
        """Whether its points were given rather than worked out."""
        return bool(self.verdict and self.verdict.code == TEACHER)


def mistake_letters(variant: Variant, question: Question, lang: Lang) -> dict[str, str]:
    """The letter to press for each mistake, by id. Past the last letter, it has only its button."""
    possible = typed_mistakes(variant, question.id, lang)
    numbered = enumerate(mistakes_of(variant.exercise, question.id))
    return {name: _MISTAKE_KEYS[at : at + 1] for at, name in numbered if name in possible}


def mistake_values(
    variant: Variant, question: Question, letters: Mapping[str, str], lang: Lang
) -> Iterator[tuple[str, str]]:
    """Each mistake's letter, and the number that it gives in the unit of the key."""
    for mistake, si in applicable_mistakes(variant, question) if question.kind.numeric else ():
        if letter := letters.get(mistake.id):
            value = float(question.unit.from_si(si, question.absolute))
            yield letter, number_text(value, lang, 3 if question.kind.measured else None)


def proposal_for(
    question: Question, answer: ScannedAnswer, verdict: Verdict | None
) -> Decision | None:
    """A formula is taken for right until the teacher says otherwise. No other answer is guessed."""
    if answer.state is State.BLANK:
        return Decision(Judgement.TEXT)
    if answer.text and verdict and verdict.status not in (Status.UNREADABLE, Status.PENDING):
        return Decision(Judgement.TEXT, answer.text)
    if answer.doubt is Doubt.WRITING and not question.kind.by_teacher:
        return Decision(Judgement.RIGHT)
    return None
