"""Tell the teacher what an LMS can't carry, and what became of each question concerned."""

from collections.abc import Callable, Iterator, Sequence

from grader.course.td import TD
from grader.exports.fields import TextField
from grader.exports.moodle import RandomSlot, factor_of
from grader.exports.moodle_quiz import QuizMode
from grader.exports.number_fields import CellsField
from grader.exports.qti import marked_step
from grader.exports.series import LmsQuestion, Series, Slot
from grader.language import Lang, Text, t
from grader.notation.numbers import points_text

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
_AS_CHOICE = t("{id}: {questions}: a choice between four formulas. A wrong one earns nothing.")
_NO_CHOICE = t(
    "{id}: {questions}: shown to be done on paper, for no points (in one variant at least, the "
    "formula has too few named mistakes to make a fair choice)."
)
_BY_HAND = t(
    "{id}: {questions}: shown to be done on paper, for no points (this LMS can't mark an open "
    "question or a drawing)."
)
_TOO_MANY = t(
    "{id}: {questions}: shown to be done on paper, for no points (this LMS can't mark such a set "
    "of numbers)."
)
_CELLS = t(
    "{id}: {questions}: a box for each number, in one basis and at one point. A zero earns and "
    "costs nothing, and named mistakes are not recognised."
)
_WORDS = t("{id}: {questions}: an article or a plural that is not in your list makes it wrong.")
_DIGITS = t("{id}: {questions}: the number of significant figures is not checked.")
_ONLY = t("{id}: only {questions} is marked; the others are shown to be done on paper.")
_SCALED = t("Moodle needs whole weights, so all the points are multiplied by {factor}.")
_LEVELLED = t("{id} is marked out of {points}, like the longest exercise of its pool.")
_CUT = t("{id}: the solution is too long for Canvas, so some questions show their key alone.")
_NEEDS_DATE = t("Give the quiz a closing date in its settings: without one they never show.")
_MODES: dict[QuizMode, tuple[Text, ...]] = {
    "practice": (
        t("Students try as often as they like, and read the solution each time. The best counts."),
    ),
    "homework": (
        t("One attempt. Marks show at once, and solutions once the quiz has closed."),
        _NEEDS_DATE,
    ),
    "exam": (t("One attempt. Marks and solutions show once the quiz has closed."), _NEEDS_DATE),
}
_LEFT_OUT = t("{id} is left out: {lms} can mark none of its questions.")
_POOL = t("Each student gets one of these exercises: {ids}.")
_CHANGES: dict[Text, Callable[[LmsQuestion], bool]] = {
    _AS_CHOICE: lambda step: bool(step.field) and step.view.question.kind.literal,
    _NO_CHOICE: lambda step: step.field is None and step.view.question.kind.literal,
    _BY_HAND: lambda step: step.field is None and not step.view.question.kind.in_parts,
    _TOO_MANY: lambda step: step.field is None and step.view.question.kind.evaluated,
    _CELLS: lambda step: isinstance(step.field, CellsField),
    _WORDS: lambda step: isinstance(step.field, TextField),
    _DIGITS: lambda s: bool(s.view.question.digits),
}


def moodle_notes(td: TD, slots: Sequence[Slot], lang: Lang) -> Iterator[str]:
    """What the teacher should know of a Moodle export."""
    yield from _general("Moodle", td, slots, lang)
    for series in _all(slots):
        yield from _changes(series, range(len(series.steps)), lang)
    for slot in slots:
        most = max(series.points for series in slot)
        shorter = (series.id for series in slot if round(most - series.points, 2))
        yield from (_LEVELLED[lang].format(id=id, points=points_text(most, lang)) for id in shorter)


def weight_notes(slots: Sequence[RandomSlot], lang: Lang) -> list[str]:
    """What Moodle's XML does to the points, which a backup keeps as they are."""
    factor = factor_of(slots)
    return [_SCALED[lang].format(factor=factor)] if factor > 1 else []


def mode_note(mode: QuizMode, lang: Lang) -> str:
    """What the students of a restored quiz may do and see."""
    return " ".join(sentence[lang] for sentence in _MODES[mode])


def cut_notes(exercises: Sequence[str], lang: Lang) -> list[str]:
    """For the exercises whose solutions Canvas can't hold."""
    return [_CUT[lang].format(id=id) for id in exercises]


def qti_notes(td: TD, slots: Sequence[Slot], lang: Lang, quiz_per_variant: bool) -> Iterator[str]:
    """What the teacher should know of a Canvas export."""
    yield from _general("Canvas", td, slots, lang)
    yield _NO_MISTAKES[lang]
    yield (_ASSIGN if quiz_per_variant else _ONE_MARKED)[lang]
    for series in _all(slots):
        steps = range(len(series.steps)) if quiz_per_variant else [marked_step(series)]
        if len(steps) < len(series.steps):
            yield _ONLY[lang].format(id=series.id, questions=_names(series, steps))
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


def _changes(series: Series, steps: Sequence[int], lang: Lang) -> Iterator[str]:
    for note, applies in _CHANGES.items():
        if concerned := [i for i in steps if any(applies(v.steps[i]) for v in series.versions)]:
            yield note[lang].format(id=series.id, questions=_names(series, concerned))


def _names(series: Series, steps: Sequence[int]) -> str:
    views = (series.steps[index].view for index in steps)
    return ", ".join(f"Q{view.number} ({view.question.id})" for view in views)
