"""A question's statistics under the words that each student read.

A question may put a different case to each student. Those who read the same words, but for the
numbers, are counted together, and a number that differs among them is written as its symbol.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from grader.bank.exercise import Variant
from grader.bank.wording import fill
from grader.course.assign import Task
from grader.course.statistics import QuestionStatistics, Shortfall, shortfall_of, statistics_of
from grader.course.totals import QuestionKey, Verdicts
from grader.language import Lang, Text, t
from grader.marking.feedback import code_label
from grader.marking.verdict import Verdict
from grader.richtext import Rich

_CARRIED = t("Follows from an earlier error")


@dataclass(frozen=True)
class CountedCopy:
    """A present student's variants, the verdicts that count, and those of earlier attempts."""

    tasks: Sequence[Task]
    verdicts: Verdicts
    attempts: Mapping[QuestionKey, Sequence[Verdict]] = field(default_factory=dict)


@dataclass(frozen=True)
class CommonSlip:
    """A way of going wrong, and how many students took it, each counted once."""

    code: str
    label: Rich
    count: int


@dataclass(frozen=True)
class Wording:
    """A question as some of the class read it, and how they did."""

    ask: Rich
    statistics: QuestionStatistics
    slips: list[CommonSlip]  # the commonest first


@dataclass(frozen=True)
class _Reader:
    variant: Variant
    verdict: Verdict
    attempts: Sequence[Verdict]


def wordings(copies: Iterable[CountedCopy], lang: Lang) -> dict[QuestionKey, list[Wording]]:
    """For each question that somebody was asked, its wordings, the commonest first."""
    readers: dict[QuestionKey, dict[Rich, list[_Reader]]] = {}
    for copy in copies:
        for task in copy.tasks:
            variant, exercise = task.variant, task.variant.exercise
            for key in ((exercise.id, name) for name in task.points):
                if key in copy.verdicts:
                    words = fill(variant, exercise.questions[key[1]].ask, lang, literal=True)
                    reader = _Reader(variant, copy.verdicts[key], copy.attempts.get(key, ()))
                    readers.setdefault(key, {}).setdefault(words, []).append(reader)
    return {
        key: [_wording(key[1], same, lang) for same in sorted(groups.values(), key=len)[::-1]]
        for key, groups in readers.items()
    }


def _wording(name: str, readers: Sequence[_Reader], lang: Lang) -> Wording:
    asks = [(each.variant, each.variant.exercise.questions[name].ask) for each in readers]
    slips = sorted(_slips(name, readers, lang), key=lambda slip: (-slip.count, slip.label))
    return Wording(_in_common(asks, lang), statistics_of([r.verdict for r in readers]), slips)


def _slips(name: str, readers: Sequence[_Reader], lang: Lang) -> Iterator[CommonSlip]:
    found: dict[tuple[str, Rich], list[tuple[Variant, Text]]] = {}
    for reader in readers:
        variant = reader.variant
        own = filter(None, map(shortfall_of, (reader.verdict, *reader.attempts)))
        texts = ((slip.code, slip_text(slip, variant, name)) for slip in own)
        once = {(code, fill(variant, text, lang, literal=True)): text for code, text in texts}
        for key, text in once.items():
            found.setdefault(key, []).append((variant, text))
    for (code, _), read in found.items():
        yield CommonSlip(code, _in_common(read, lang), len(read))


def _in_common(read: Sequence[tuple[Variant, Text]], lang: Lang) -> Rich:
    """The very words if everybody read the same, or else with symbols for the numbers."""
    first = fill(*read[0], lang)
    is_same = all(fill(variant, text, lang) == first for variant, text in read)
    return first if is_same else fill(*read[0], lang, literal=True)


def slip_text(slip: Shortfall, variant: Variant, question_id: str) -> Text:
    """What an error is called: in its author's words, if it has any. Values are yet to fill."""
    question = variant.exercise.questions[question_id]
    texts = {option.id: option.text or option.feedback for option in question.options}
    texts |= {mistake.id: mistake.feedback for mistake in question.mistakes}
    if text := texts.get(slip.mistake or ""):
        return text
    if slip.code == "follow_through":
        return _CARRIED
    return Text(code_label(slip.code, "fr"), code_label(slip.code, "en"))
