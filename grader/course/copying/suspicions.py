"""Answers that match another sheet, shown to the teacher with the evidence. No mark changes."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from grader.course.copying.handed_in import HandedIn
from grader.course.copying.lookalikes import Lookalike, Search
from grader.course.totals import QuestionKey
from grader.language import Text, in_each, t
from grader.marking.mark import key as key_of

RISK = 0.01  # of pointing out any honest student in a class, whatever its size
_MERE_LUCK = 0.1
_SMALLEST_POWER_SHOWN = 9


@dataclass(frozen=True)
class Clue:
    """One answer that fits the other sheet. `source_typed` is set if it is not that sheet's key."""

    question: QuestionKey
    number: int  # of the question in its exercise, as printed
    typed: str
    own_key: Text
    source_key: Text
    source_typed: str | None


@dataclass(frozen=True)
class Copying:
    """The evidence that a student's answers belong to the sheet of `source_id`."""

    source_id: str
    clues: Sequence[Clue]
    chance: float  # of an honest student matching some sheet of the class so well

    @property
    def odds(self) -> Text:
        """The chance in words, rounded up to a power of ten."""
        power = math.floor(-math.log10(max(self.chance, 10.0**-_SMALLEST_POWER_SHOWN)))
        odds = f"{10**power:,}"
        return t("less than 1 in {number}", number=Text(odds.replace(",", "\u202f"), odds))


def find_copying(sheets: Sequence[HandedIn]) -> dict[str, Copying]:
    """By student id. Give the whole class, absent students included."""
    if len(sheets) < 2:
        return {}
    search = Search(sheets)
    closest = {sheet: match for sheet in sheets if (match := search.closest(sheet, 1.0))}
    limit = _limit([match.chance for match in closest.values()])
    return {
        sheet.student_id: Copying(match.source.student_id, _clues(sheet, match), match.chance)
        for sheet, match in closest.items()
        # However rare, one number alone gives the teacher nothing to set against a slip.
        if match.chance <= limit and len(match.by_key) + len(match.by_slip) > 1
    }


def _limit(chances: Sequence[float]) -> float:
    """The highest chance that keeps the risk for the whole class within `RISK`.

    The class itself shows how often luck strikes. If n students have a match whose chance lies
    between 0.1 and 1, then about n/100 have one between 0.001 and 0.01, and so on down.
    """
    lucky = sum(chance > _MERE_LUCK for chance in chances)
    return RISK * (1 - _MERE_LUCK) / (lucky + 1)


def _clues(sheet: HandedIn, match: Lookalike) -> list[Clue]:
    return [
        Clue(
            key,
            number,
            sheet.answers[key].text,
            _key_text(sheet, key),
            _key_text(match.source, key),
            match.source.answers[key].text if key in match.by_slip else None,
        )
        for task in sheet.tasks
        for number, name in enumerate(task.points, 1)
        if (key := (task.variant.exercise.id, name)) in (*match.by_key, *match.by_slip)
    ]


def _key_text(sheet: HandedIn, key: QuestionKey) -> Text:
    variant = sheet.variants[key[0]]
    return in_each(lambda lang: key_of(variant, key[1], lang).text)
