"""The variants of a TD's exercises, each question with the field that an LMS will mark."""

from collections.abc import Iterator
from dataclasses import dataclass

from grader.bank.draw import draw_many
from grader.course.td import TD, Part
from grader.exports.fields import Field, field_of
from grader.exports.formula_options import Turns
from grader.exports.number_fields import CellsField
from grader.exports.pages import shortened
from grader.presentation.present import present
from grader.presentation.views import ExerciseView, QuestionView


@dataclass(frozen=True)
class LmsQuestion:
    """A question, with its field unless it is left to be done on paper."""

    view: QuestionView
    field: Field | None


@dataclass(frozen=True)
class LmsVariant:
    """One variant. Its figure is the subject's, whatever the solution's may add."""

    number: int
    subject: ExerciseView
    solved: ExerciseView
    steps: tuple[LmsQuestion, ...]

    @property
    def id(self) -> str:
        return f"{self.subject.variant.exercise.id[:90]}-{self.number:03}"

    @property
    def name(self) -> str:
        return shortened(self.subject.title, f" – {self.number:03}")


@dataclass(frozen=True)
class Series:
    """The versions of one exercise. The same questions have a field in all of them."""

    versions: tuple[LmsVariant, ...]

    @property
    def id(self) -> str:
        return self.versions[0].subject.variant.exercise.id

    @property
    def title(self) -> str:
        return self.versions[0].subject.title

    @property
    def steps(self) -> tuple[LmsQuestion, ...]:
        return self.versions[0].steps

    @property
    def points(self) -> float:
        return sum(step.view.points for step in self.steps if step.field)


Slot = tuple[Series, ...]  # a student gets one version out of all these


def series_of(td: TD, part: Part, count: int, *, one_box: bool = False) -> Series:
    """Draw so many variants of one exercise of a TD. `one_box`: a question can't have several."""
    seeds = [f"{td.seed}/export {number}/{part.exercise.id}" for number in range(1, count + 1)]
    variants = draw_many(part.exercise, seeds, td.vary)
    solved = [present(v, td.lang, solutions=True, points=part.points) for v in variants]
    turns = Turns()
    fields = [
        [field_of(s.variant, q, td.lang, td.options, turns) for q in s.questions] for s in solved
    ]
    kept = [
        all(column) and not (one_box and isinstance(column[0], CellsField))
        for column in zip(*fields, strict=True)
    ]

    def version(number: int, view: ExerciseView, row: list[Field | None]) -> LmsVariant:
        marked = (field if keep else None for field, keep in zip(row, kept, strict=True))
        steps = map(LmsQuestion, view.questions, marked)
        subject = present(view.variant, td.lang, points=part.points)
        return LmsVariant(number, subject, view, tuple(steps))

    return Series(tuple(map(version, range(1, count + 1), solved, fields)))


def slots_of(td: TD, markable: dict[str, Series]) -> Iterator[Slot]:
    """Neither LMS can pick several different exercises from a pool, so it is dealt into heaps."""
    for item in td.items:
        pool = tuple(markable[p.exercise.id] for p in item.parts if p.exercise.id in markable)
        yield from filter(None, (pool[heap :: item.pick] for heap in range(item.pick)))
