"""Tell the teacher what an LMS can't carry, and what became of each question concerned."""

from collections.abc import Callable, Iterator, Sequence

from grader.course.td import TD
from grader.exports.moodle import factor_of
from grader.exports.qti import marked_step
from grader.exports.series import LmsQuestion, Series, Slot
from grader.language import Lang, Text, t

_GENERAL = t(
    "{lms} reads no formula and no unit, and gives no follow-through credit. Students "
    "type a number, in the unit shown. Hints are left out."
)
_NO_MISTAKES = t("In Canvas a named mistake earns nothing, and gets its feedback only in a choice.")
_ONE_MARKED = t(
    "Canvas draws each question apart. So that the values stay the same, each exercise "
    "is shown whole and one of its questions is marked. With --quiz-per-variant they all "
    "are."
)
_ASSIGN = t("Each variant is a quiz: assign one to each student or group.")
_AS_CHOICE = t("{id}: {questions}: a choice between the right formula and the named mistakes.")
_UNMARKED = t(
    "{id}: {questions}: shown to be done on paper, for no points (an open question, or a "
    "formula with fewer than two named mistakes)."
)
_DIGITS = t("{id}: {questions}: the number of significant figures is not checked.")
_ONLY = t("{id}: only {questions} is marked; the others are shown to be done on paper.")
_SCALED = t("{id}: Moodle needs whole weights, so the points are multiplied by {factor}.")
_LEFT_OUT = t("{id} is left out: {lms} can mark none of its questions.")
_POOL = t("Each student gets one of these exercises: {ids}.")
_CHANGES: dict[Text, Callable[[LmsQuestion], bool]] = {
    _AS_CHOICE: lambda step: bool(step.field) and step.view.question.kind.literal,
    _UNMARKED: lambda step: step.field is None,
    _DIGITS: lambda s: bool(s.view.question.digits),
}


def moodle_notes(td: TD, slots: Sequence[Slot], lang: Lang) -> Iterator[str]:
    """What the teacher should know of a Moodle export."""
    yield from _general("Moodle", td, slots, lang)
    for series in _all(slots):
        yield from _changes(series, series.steps, lang)
        if (factor := factor_of(series)) > 1:
            yield _SCALED[lang].format(id=series.id, factor=factor)


def qti_notes(td: TD, slots: Sequence[Slot], lang: Lang, quiz_per_variant: bool) -> Iterator[str]:
    """What the teacher should know of a Canvas export."""
    yield from _general("Canvas", td, slots, lang)
    yield _NO_MISTAKES[lang]
    yield (_ASSIGN if quiz_per_variant else _ONE_MARKED)[lang]
    for series in _all(slots):
        steps = series.steps if quiz_per_variant else [series.steps[marked_step(series)]]
        if len(steps) < len(series.steps):
            yield _ONLY[lang].format(id=series.id, questions=_names(steps))
        yield from _changes(series, steps, lang)


def _all(slots: Sequence[Slot]) -> list[Series]:
    return [series for slot in slots for series in slot]


def _general(lms: str, td: TD, slots: Sequence[Slot], lang: Lang) -> Iterator[str]:
    yield _GENERAL[lang].format(lms=lms)
    exported = {series.id for series in _all(slots)}
    yield from (_LEFT_OUT[lang].format(id=id, lms=lms) for id in td.parts if id not in exported)
    for slot in slots:
        if len(slot) > 1:
            yield _POOL[lang].format(ids=", ".join(series.id for series in slot))


def _changes(series: Series, steps: Sequence[LmsQuestion], lang: Lang) -> Iterator[str]:
    for note, applies in _CHANGES.items():
        if concerned := list(filter(applies, steps)):
            yield note[lang].format(id=series.id, questions=_names(concerned))


def _names(steps: Sequence[LmsQuestion]) -> str:
    return ", ".join(f"Q{step.view.number} ({step.view.question.id})" for step in steps)
