"""A QTI 1.2 package for Canvas.

An item holds one number or one choice, and Canvas draws each item of a quiz apart from the others.
For an exercise's questions to share their values, either one item shows them all and marks one,
or each variant is a quiz of its own.
"""

import hashlib
import io
import zipfile
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from grader.bank.chains import rests_on
from grader.course.td import TD
from grader.exports.fields import Field, NumberField
from grader.exports.pages import Html, page, xml
from grader.exports.series import LmsQuestion, LmsVariant, Series, Slot
from grader.language import Lang
from grader.notation.tree import Sym

_FILES = "figures"


@dataclass(frozen=True)
class _Item:
    title: str
    text: Html
    points: float = 0
    field: Field | None = None
    solution: Html | None = None

    @property
    def type(self) -> str:
        if self.field is None:
            return "text_only_question"
        if isinstance(self.field, NumberField):
            return "numerical_question"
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


def qti_package(td: TD, slots: Sequence[Slot], quiz_per_variant: bool) -> bytes:
    """The ZIP file to import into Canvas."""
    if quiz_per_variant:
        quizzes = {
            f"{td.title} – {index + 1:03}": [_whole(slot, index, td.lang) for slot in slots]
            for index in range(len(slots[0][0].versions))
        }
    else:
        quizzes = {td.title: [_group(slot, td.lang) for slot in slots]}
    files: dict[str, bytes] = {}
    resources = {}
    for title, sections in quizzes.items():
        pages = [p for s in sections for item in s.items for p in (item.text, item.solution) if p]
        pictures = {f"{_FILES}/{n}": image.data for p in pages for n, image in p.pictures.items()}
        # Canvas replaces what it has under a known identifier, so another quiz needs another one.
        content = "\n".join([title, *(p.html for p in pages)])
        ident = "q" + hashlib.sha256(content.encode()).hexdigest()[:16]
        files[f"{ident}.xml"] = xml("qti.xml.j2", td.lang, id=ident, title=title, sections=sections)
        files |= pictures
        resources[ident] = list(pictures)
    manifest = xml("imsmanifest.xml.j2", td.lang, quizzes=resources)
    return _zipped({"imsmanifest.xml": manifest} | files)


def _group(slot: Slot, lang: Lang) -> _Section:
    points = max(sum(step.view.points for step in series.steps) for series in slot)
    items = []
    for series in slot:
        index = marked_step(series)
        for version in series.versions:
            step = version.steps[index]
            text = page("item.html.j2", lang, _FILES, version=version, marked=step)
            solution = _solution(version, version.steps, lang)
            items.append(_Item(version.name, text, points, step.field, solution))
    return _Section(" / ".join(series.title for series in slot), items, drawn=True)


def _whole(slot: Slot, index: int, lang: Lang) -> _Section:
    version = slot[index % len(slot)].versions[index]
    statement = page("statement.html.j2", lang, _FILES, version=version)
    items = [_Item(version.subject.title, statement), *_steps(version, lang)]
    return _Section(version.subject.title, items)


def _steps(version: LmsVariant, lang: Lang) -> Iterator[_Item]:
    """An item for each question. The solution of an unmarked one comes with a marked neighbour."""
    steps, start = version.steps, 0
    last = max(index for index, step in enumerate(steps) if step.field)
    for index, step in enumerate(steps):
        name = f"{version.name} – Q{step.view.number}"
        text = page("step.html.j2", lang, _FILES, step=step)
        if step.field is None:
            yield _Item(name, text)
            continue
        solved = steps[start:] if index == last else steps[start : index + 1]
        yield _Item(name, text, step.view.points, step.field, _solution(version, solved, lang))
        start = index + 1


def _solution(version: LmsVariant, steps: Sequence[LmsQuestion], lang: Lang) -> Html:
    return page("solution.html.j2", lang, _FILES, version=version, steps=steps)


def _zipped(files: dict[str, bytes]) -> bytes:
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as package:
        for name, data in files.items():
            entry = zipfile.ZipInfo(name)  # without a date, so that an export is reproducible
            entry.external_attr = 0o644 << 16
            package.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return stream.getvalue()
