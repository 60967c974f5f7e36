"""A QTI 1.2 package for Canvas.

An item holds one number or one choice, and Canvas draws each item of a quiz apart from the others.
For an exercise's questions to share their values, either one item shows them all and marks one,
or each variant is a quiz of its own.
"""

import hashlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from grader.bank.chains import rests_on
from grader.course.td import TD
from grader.exports.canvas_texts import FILES, Comments, canvas_page, comments_of
from grader.exports.fields import ChoiceField, Field
from grader.exports.number_fields import NumberField
from grader.exports.pages import Html, shortened, xml, zipped
from grader.exports.series import LmsVariant, Series, Slot
from grader.notation.tree import Sym


@dataclass(frozen=True)
class _Item:
    title: str
    text: Html
    points: float = 0
    field: Field | None = None
    solution: Comments | None = None

    @property
    def pages(self) -> tuple[Html, ...]:
        return (self.text, *(self.solution.pages if self.solution else ()))

    @property
    def type(self) -> str:
        if self.field is None:
            return "text_only_question"
        if isinstance(self.field, NumberField):
            return "numerical_question"
        if not isinstance(self.field, ChoiceField):
            return "short_answer_question"
        return "multiple_answers_question" if self.field.several else "multiple_choice_question"


@dataclass(frozen=True)
class _Section:
    title: str
    items: Sequence[_Item]
    drawn: bool = False  # a student gets one of the items, which are all worth the same


def marked_step(series: Series) -> int:
    """Where only one question can be marked: the quantity that rests on the most parameters, the
    later of two. Failing that an integer, and failing that a choice."""
    exercise = series.versions[0].subject.variant.exercise

    def rank(index: int) -> tuple[bool, bool, int, int]:
        step = series.steps[index]
        question = step.view.question
        used = rests_on(Sym(question.id), exercise.formulas) & exercise.parameters.keys()
        quantity = question.kind.measured
        return isinstance(step.field, NumberField), quantity, len(used), index

    return max((i for i, s in enumerate(series.steps) if s.field and s.view.points), key=rank)


def qti_package(td: TD, slots: Sequence[Slot], quiz_per_variant: bool) -> tuple[bytes, list[str]]:
    """The ZIP file to import into Canvas, and the exercises whose solutions had to be cut."""
    if quiz_per_variant:
        quizzes = {
            shortened(td.title, f" – {index + 1:03}"): [_whole(s, index) for s in slots]
            for index in range(len(slots[0][0].versions))
        }
    else:
        quizzes = {shortened(td.title): [_group(slot) for slot in slots]}
    files: dict[str, bytes] = {}
    resources = {}
    for title, sections in quizzes.items():
        pages = [text for section in sections for item in section.items for text in item.pages]
        pictures = {f"{FILES}/{n}": image.data for p in pages for n, image in p.pictures.items()}
        # Canvas replaces what it has under a known identifier, so another quiz needs another one.
        content = "\n".join([title, *(p.html for p in pages)])
        ident = "q" + hashlib.sha256(content.encode()).hexdigest()[:16]
        files[f"{ident}.xml"] = xml("qti.xml.j2", td.lang, id=ident, title=title, sections=sections)
        files |= pictures
        resources[ident] = list(pictures)
    manifest = xml("imsmanifest.xml.j2", td.lang, quizzes=resources)
    items = (item for sections in quizzes.values() for each in sections for item in each.items)
    cut = sorted({item.solution.cut for item in items if item.solution and item.solution.cut})
    return zipped({"imsmanifest.xml": manifest} | files), cut


def _group(slot: Slot) -> _Section:
    points = max(sum(step.view.points for step in series.steps) for series in slot)
    items = []
    for series in slot:
        index = marked_step(series)
        for version in series.versions:
            step = version.steps[index]
            text = canvas_page("item.html.j2", version, marked=step)
            solution = comments_of(version, version.steps)
            items.append(_Item(version.name, text, points, step.field, solution))
    return _Section(shortened(" / ".join(series.title for series in slot)), items, drawn=True)


def _whole(slot: Slot, index: int) -> _Section:
    version = slot[index % len(slot)].versions[index]
    statement = canvas_page("statement.html.j2", version)
    items = [_Item(shortened(version.subject.title), statement), *_steps(version)]
    return _Section(version.subject.title, items)


def _steps(version: LmsVariant) -> Iterator[_Item]:
    """An item for each question. The solution of an unmarked one comes with a marked neighbour."""
    steps, start = version.steps, 0
    last = max(index for index, step in enumerate(steps) if step.field)
    for index, step in enumerate(steps):
        name = shortened(version.subject.title, f" – {version.number:03} – Q{step.view.number}")
        text = canvas_page("step.html.j2", version, step=step)
        if step.field is None:
            yield _Item(name, text)
            continue
        solved = steps[start:] if index == last else steps[start : index + 1]
        yield _Item(name, text, step.view.points, step.field, comments_of(version, solved))
        start = index + 1
