"""The variants of a TD's exercises, each question with the field that an LMS will mark."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from grader.bank.draw import draw_many
from grader.course.td import TD, Part
from grader.exports.fields import Field, field_of
from grader.exports.formula_options import Turns
from grader.exports.number_fields import CellsField
from grader.exports.pages import shortened
from grader.presentation.present import present, solved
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


def series_of(td: TD, part: Part, count: int) -> Series:
    """Draw so many variants of one exercise of a TD.

    They must all be worth the same, so a question that one of them can't mark is marked in none.
    """
    seeds = [f"{td.seed}/export {number}/{part.exercise.id}" for number in range(1, count + 1)]
    variants = draw_many(part.exercise, seeds, td.vary)
    subjects = [present(variant, td.lang, points=part.points) for variant in variants]
    turns = Turns()
    fields = [
        [field_of(s.variant, q, td.lang, td.options, turns) for q in s.questions] for s in subjects
    ]
    kept = [all(column) for column in zip(*fields, strict=True)]

    def version(number: int, subject: ExerciseView, row: list[Field | None]) -> LmsVariant:
        marked = (field if keep else None for field, keep in zip(row, kept, strict=True))
        view = solved(subject, td.options)
        return LmsVariant(number, subject, view, tuple(map(LmsQuestion, view.questions, marked)))

    return Series(tuple(map(version, range(1, count + 1), subjects, fields)))


def without_cells(series: Series) -> Series:
    """For an LMS whose questions have one box: those that need several are left on paper."""

    def step(each: LmsQuestion) -> LmsQuestion:
        return replace(each, field=None) if isinstance(each.field, CellsField) else each

    return Series(tuple(replace(v, steps=tuple(map(step, v.steps))) for v in series.versions))


def slots_of(td: TD, markable: dict[str, Series]) -> Iterator[Slot]:
    """Neither LMS can pick several different exercises from a pool, so it is dealt into heaps."""
    for item in td.items:
        pool = tuple(markable[p.exercise.id] for p in item.parts if p.exercise.id in markable)
        yield from filter(None, (pool[heap :: item.pick] for heap in range(item.pick)))
