"""Success by skill: the share of the points earned on the exercises that train each one."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

from grader.bank.exercise import Exercise
from grader.course.marked import MarkedCopy
from grader.course.td import Part
from grader.language import Text


@dataclass(frozen=True)
class SkillRate:
    """`rate` is from 0 to 1, over so many different `exercises`."""

    skill: Text
    rate: float
    exercises: int


class SkillTally:
    """Adds up copies. An absent student's is left out, and so is one that awaits the teacher."""

    def __init__(self) -> None:
        self._earned: dict[Exercise, float] = defaultdict(float)
        self._available: dict[Exercise, float] = defaultdict(float)

    def add(self, asked: Iterable[Part], marked: MarkedCopy) -> None:
        """Count a copy with the exercises that it was given: one left blank earns nothing."""
        if marked.total is None or marked.waiting:
            return
        for part in asked:
            name, verdicts = part.exercise.id, marked.verdicts
            answered = (verdicts.get((name, question)) for question in part.points)
            self._earned[part.exercise] += sum(each.score for each in answered if each)
            self._available[part.exercise] += sum(part.points.values())

    def rates(self) -> list[SkillRate]:
        """The weakest skill first. Skills that have the same French name are one."""
        trained: dict[str, dict[Exercise, Text]] = defaultdict(dict)
        for exercise in filter(self._available.get, self._available):
            for skill in exercise.skills:
                trained[skill.fr.casefold()][exercise] = skill
        return sorted(map(self._rate, trained.values()), key=lambda r: (r.rate, r.skill.fr))

    def _rate(self, names: dict[Exercise, Text]) -> SkillRate:
        earned = sum(self._earned[exercise] for exercise in names)
        available = sum(self._available[exercise] for exercise in names)
        return SkillRate(next(iter(names.values())), earned / available, len({e.id for e in names}))
