"""A question's statistics under the words that each student read.

A question may put a different case to each student. Those who read the same words, but for the
numbers, are counted together, and a number that differs among them is written as its symbol.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, lru_cache

from grader.bank.exercise import Exercise, Variant
from grader.bank.wording import fill
from grader.course.assign import Task
from grader.course.statistics import QuestionStatistics, shortfall_of, statistics_of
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
    found: dict[tuple[str, str | None, Rich], list[tuple[Variant, Text]]] = {}
    for reader in readers:
        variant, texts = reader.variant, _authors_words(reader.variant.exercise, name)
        own = filter(None, map(shortfall_of, (reader.verdict, *reader.attempts)))
        named = ((slip.code, slip.mistake if slip.mistake in texts else None) for slip in own)
        for code, mistake in dict.fromkeys(named):
            text = texts[mistake] if mistake else _our_words(code)
            words = fill(variant, text, lang, literal=True)
            found.setdefault((code, mistake, words), []).append((variant, text))
    for (code, *_), read in found.items():
        yield CommonSlip(code, _in_common(read, lang), len(read))


def _in_common(read: Sequence[tuple[Variant, Text]], lang: Lang) -> Rich:
    """The very words if everybody read the same, or else with symbols for the numbers."""
    first = fill(*read[0], lang)
    is_same = all(fill(variant, text, lang) == first for variant, text in read)
    return first if is_same else fill(*read[0], lang, literal=True)


@lru_cache(maxsize=256)
def _authors_words(exercise: Exercise, name: str) -> dict[str, Text]:
    """What the author calls each wrong option and each mistake, by id."""
    question = exercise.questions[name]
    options = {o.id: text for o in question.options if (text := o.text or o.feedback)}
    return options | {mistake.id: mistake.feedback for mistake in question.mistakes}


@cache
def _our_words(code: str) -> Text:
    if code == "follow_through":
        return _CARRIED
    return Text(code_label(code, "fr"), code_label(code, "en"))
