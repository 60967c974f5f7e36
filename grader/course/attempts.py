"""The rules of answering: what uses an attempt, what is locked, and which answer counts.

The last readable answer counts. In an exam the answers are marked together, as on paper. Where
verdicts show at once, a changed answer can take follow-through credit from later ones, but never
gives them any: a student who has seen "wrong" can't make it right afterwards.

Where the rules keep the best, a question's points never fall: an answer that earns less, or the
same answer once an earlier one has changed, is noted beside the one that counts.
"""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from grader.bank.exercise import Question
from grader.course.assign import Task
from grader.course.totals import teacher_verdict
from grader.language import Lang
from grader.marking.mark import mark_question, read
from grader.marking.options import MarkingOptions
from grader.marking.types import open_question
from grader.marking.verdict import Status, Verdict

MAX_ANSWER = open_question.MAX_LENGTH  # the longest kind


@dataclass(frozen=True)
class Answer:
    """The answer that counts for one question, and the attempts that it took."""

    text: str
    lang: Lang
    verdict: Verdict
    serial: int = 0  # how many answers to this question were accepted
    tried: tuple[str, ...] = ()  # a digest of each that used an attempt
    outdated: bool = False  # it followed from an earlier answer that has since changed
    given: float | None = None  # the teacher's points, in place of the verdict's
    comment: str = ""
    later: "Answer | None" = None  # the last one sent, if it earns less: text and verdict only

    @property
    def latest(self) -> "Answer":
        """The last answer sent, which is the one in the student's field."""
        return self.later or self

    @property
    def counted(self) -> Verdict:
        if self.given is None:
            return self.verdict
        return teacher_verdict(self.given, self.verdict.max_score)


Work = Mapping[str, Answer]  # on one exercise, by question id


@dataclass(frozen=True)
class Rules:
    """How one TD takes answers. `attempts` is the limit on each question, if any."""

    options: MarkingOptions
    exam: bool = False
    attempts: int | None = None
    keeps_best: bool = False

    def attempts_left(self, question: Question, answer: Answer | None) -> int | None:
        """How many attempts remain; None where there is no limit."""
        if self.exam or question.kind.by_teacher:
            return None
        limit = 1 if question.kind.guessable else self.attempts
        return None if limit is None else max(0, limit - len(answer.tried if answer else ()))

    def is_locked(self, question: Question, answer: Answer | None) -> bool:
        """Whether a question takes no more answers: solved, marked by hand, or out of attempts."""
        if answer is None:
            return False
        solved = answer.verdict.status is Status.CORRECT and not self.exam
        return solved or answer.given is not None or self.attempts_left(question, answer) == 0


@dataclass
class SubmissionResult:
    """The work after a submission, and what became of each text in it."""

    work: dict[str, Answer]
    marked: dict[str, Verdict] = field(default_factory=dict)  # unreadable ones too
    accepted: set[str] = field(default_factory=set)
    repeated: set[str] = field(default_factory=set)  # tried before, so free
    refused: set[str] = field(default_factory=set)  # the question is locked
    too_long: set[str] = field(default_factory=set)  # not even read


def advance(
    task: Task, rules: Rules, work: Work, typed: Mapping[str, str], lang: Lang
) -> SubmissionResult:
    """Apply one submission to the work on an exercise. Nothing is stored."""
    result = SubmissionResult(dict(work))
    for name in task.points:
        if result.accepted and name in result.work:
            result.work[name] = _reviewed(task, rules, result.work, name)
        text = typed.get(name, "")
        if len(text) > MAX_ANSWER:
            result.too_long.add(name)
        elif text.strip():
            _answer(task, rules, result, name, text.strip(), lang)
    return result


def _mark(task: Task, rules: Rules, work: Work, name: str, text: str, lang: Lang) -> Verdict:
    """An answer may follow from the student's last answers, or from those that count."""
    last = {question: answer.latest.text for question, answer in work.items()} | {name: text}
    counted = {question: answer.text for question, answer in work.items()} | {name: text}
    verdicts = (
        mark_question(task.variant, name, texts, rules.options, task.points[name], lang=lang)
        for texts in ([last] if last == counted else [last, counted])
    )
    return max(verdicts, key=lambda verdict: verdict.score)


def _followed_by(rules: Rules, former: Answer, new: Answer, tried: tuple[str, ...]) -> Answer:
    """`new` in place of `former`, or beside it if the best is kept and `new` earns less."""
    if rules.keeps_best and new.verdict.score < former.verdict.score:
        later = Answer(new.text, new.lang, new.verdict, outdated=new.outdated)
        return replace(former, tried=tried, later=later)
    return replace(
        former,
        text=new.text,
        lang=new.lang,
        verdict=new.verdict,
        outdated=new.outdated,
        tried=tried,
        later=None,
    )


def _rests_on_others(verdict: Verdict, rules: Rules) -> bool:
    """Whether an answer that was right can have come to this verdict through an earlier one."""
    moved = (Status.FOLLOW_THROUGH, Status.WRONG_VALUE, Status.MISTAKE)
    return verdict.code == "contradiction" or (rules.exam and verdict.status in moved)


def _reviewed(task: Task, rules: Rules, work: Work, name: str) -> Answer:
    """An answer, once an earlier one has changed."""
    answer, last = work[name], work[name].latest
    contradicted = last.verdict.code == "contradiction"  # mending the number mends it
    if not (rules.exam or last.verdict.score or contradicted):
        return answer
    verdict = _mark(task, rules, work, name, last.text, last.lang)
    is_right = last.verdict.status is Status.CORRECT
    if is_right and (rules.keeps_best or not _rests_on_others(verdict, rules)):
        return answer  # only a regrade applies new rules to a stored answer
    if rules.exam or contradicted:
        return _followed_by(rules, answer, replace(last, verdict=verdict), answer.tried)
    if verdict.score >= last.verdict.score:
        return answer
    # The attempt comes back, but not where knowing one wrong option gives the right one.
    is_guessable = task.variant.exercise.questions[name].kind.guessable
    tried = answer.tried if is_guessable else answer.tried[:-1]
    return _followed_by(rules, answer, replace(last, verdict=verdict, outdated=True), tried)


def _answer(
    task: Task, rules: Rules, result: SubmissionResult, name: str, text: str, lang: Lang
) -> None:
    former = result.work.get(name)
    unchanged = former is not None and former.latest.text == text
    if rules.is_locked(task.variant.exercise.questions[name], former):
        if not unchanged:
            result.refused.add(name)
        return
    verdict = _mark(task, rules, result.work, name, text, lang)
    if former and unchanged and verdict.score == former.latest.verdict.score:
        result.repeated.add(name)
        return
    result.marked[name] = verdict
    if not verdict.uses_attempt:
        return
    former = former or Answer("", lang, verdict)
    tried = former.tried
    if not rules.exam and verdict.status is not Status.PENDING:
        digest = _digest(task, name, text, lang, verdict)
        if digest in tried:
            result.repeated.add(name)
        tried = (*(other for other in tried if other != digest), digest)
    former = replace(former, serial=former.serial + 1)
    result.work[name] = _followed_by(rules, former, Answer(text, lang, verdict), tried)
    result.accepted.add(name)


def _digest(task: Task, name: str, text: str, lang: Lang, verdict: Verdict) -> str:
    """The same for two spellings of one answer that earn the same."""
    if verdict.status is not Status.CORRECT:  # a right answer is never sent twice
        text = read(task.variant, name, text, lang).text
    return hashlib.blake2s(f"{verdict.score} {text}".encode(), digest_size=6).hexdigest()
