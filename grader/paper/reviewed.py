"""From scanned readings and the teacher's decisions to what each student is marked on."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import lru_cache

from grader.bank.exercise import Variant
from grader.course.assign import Task
from grader.course.manifest import PrintedCopy
from grader.course.td import TD
from grader.course.totals import QuestionKey
from grader.language import Lang
from grader.marking.mark import key, mark_question, samples
from grader.marking.options import MarkingOptions
from grader.marking.verdict import Status
from grader.paper.answers import Entry
from grader.paper.scans.base_store import BaseStore
from grader.paper.scans.records import Decision, Judgement, ScannedAnswer, State
from grader.presentation.solution import has_key

_AGAINST_THE_KEY = (Judgement.RIGHT, Judgement.WRONG, Judgement.MISTAKE)


@dataclass(frozen=True)
class _Counted:
    """What an answer counts as. `points` are the teacher's, in place of those of `text`."""

    text: str
    points: float | None = None
    judged: bool = False


def scanned_entries(store: BaseStore) -> dict[str, Entry]:
    """The answers and the teacher's points of each student who has a placed page, by id.

    A question that is still to review, or on a missing page, is in neither `answers` nor `marks`,
    so that `mark_paper` leaves the student without a mark.
    """
    scanned = answers_by_student(store.answers())
    present = {page.student for page in store.pages()}
    return {
        copy.student.id: scanned_entry(store.manifest.td, copy, scanned.get(copy.student.id, {}))
        for copy in store.manifest.copies
        if copy.student.id in present
    }


def answers_by_student(
    answers: Iterable[ScannedAnswer],
) -> dict[str, dict[QuestionKey, ScannedAnswer]]:
    """The same answers, by student id and then by question."""
    found: dict[str, dict[QuestionKey, ScannedAnswer]] = {}
    for answer in answers:
        found.setdefault(answer.student, {})[answer.key] = answer
    return found


def scanned_entry(
    td: TD,
    copy: PrintedCopy,
    scanned: Mapping[QuestionKey, ScannedAnswer],
    typed: Mapping[QuestionKey, str] | None = None,
) -> Entry:
    """One student's entry. The answers in `typed` take the place of the scanned ones."""
    counted: dict[QuestionKey, _Counted] = {}
    for task in copy.tasks:
        earlier: dict[str, str] = {}
        for question in task.points:
            place = task.variant.exercise.id, question
            if typed and place in typed:
                counted[place] = _Counted(typed[place])
            elif place in scanned and (found := _counted(td, task, scanned[place], earlier)):
                counted[place] = found
            if place in counted:
                earlier[question] = counted[place].text
    return Entry(
        copy.student,
        present=True,
        answers={place: each.text for place, each in counted.items()},
        marks={place: each.points for place, each in counted.items() if each.points is not None},
        judged=frozenset(place for place, each in counted.items() if each.judged),
        to_review=frozenset(scanned.keys() - counted.keys()),
        unscanned=frozenset(copy.points.keys() - scanned.keys() - counted.keys()),
    )


def against_key(td: TD, variant: Variant, question: str, decision: Decision) -> Decision:
    """The decision to store. It keeps the key that the teacher saw, and lapses if that changes."""
    if decision.judgement not in _AGAINST_THE_KEY:
        return decision
    return replace(decision, text=typed_key(variant, question, td.lang))


@lru_cache(maxsize=8192)
def typed_key(variant: Variant, question: str, lang: Lang) -> str:
    """The key as a student would type it; empty if there is none."""
    known = has_key(variant, variant.exercise.questions[question])
    return key(variant, question, lang).typed if known else ""


@lru_cache(maxsize=8192)
def typed_mistakes(variant: Variant, question: str, lang: Lang) -> Mapping[str, str]:
    """What each named mistake gives on this variant, by id, as a student would type it."""
    known = has_key(variant, variant.exercise.questions[question])
    return samples(variant, question, lang).mistakes if known else {}


def _counted(
    td: TD, task: Task, answer: ScannedAnswer, earlier: Mapping[str, str]
) -> _Counted | None:
    """None if the teacher has yet to look."""
    if answer.decision:
        return _decided(td, task, answer.key[1], answer.decision)
    if answer.state is State.BLANK:
        return _Counted("")
    # A corrected key, or the student's own earlier number, may take points from a right reading.
    answers = (*earlier.items(), (answer.key[1], answer.text))
    if answer.state is State.ACCEPTED and _earns_all(task.variant, answers, td.options, td.lang):
        return _Counted(answer.text)
    return None


def _decided(td: TD, task: Task, question: str, decision: Decision) -> _Counted | None:
    variant, points = task.variant, task.points[question]
    if decision.judgement is Judgement.TEXT:
        return _Counted(decision.text)
    if decision.judgement is Judgement.POINTS:
        # A question that is neutralised keeps the points that were given, which then count 0.
        within = decision.points is not None and (decision.points <= points or not points)
        return _Counted(decision.text, decision.points) if within else None
    right = typed_key(variant, question, td.lang)
    if decision.text not in ("", right) and not _is_still_key(td, variant, question, decision.text):
        return None
    if decision.judgement is Judgement.RIGHT:
        return _Counted(right, points, judged=True)
    if decision.judgement is Judgement.WRONG:
        return _Counted("", 0.0, judged=True)
    mistake = typed_mistakes(variant, question, td.lang).get(decision.mistake)
    return _Counted(mistake, judged=True) if mistake else None


def _is_still_key(td: TD, variant: Variant, question: str, text: str) -> bool:
    verdict = mark_question(variant, question, {question: text}, lang=td.lang)
    return verdict.status is Status.CORRECT


@lru_cache(maxsize=8192)  # each screen of a review asks this of the whole class
def _earns_all(
    variant: Variant, answers: tuple[tuple[str, str], ...], options: MarkingOptions, lang: Lang
) -> bool:
    """Whether the last of these answers, by question, earns all its points."""
    return mark_question(variant, answers[-1][0], dict(answers), options, 1, lang=lang).score == 1
