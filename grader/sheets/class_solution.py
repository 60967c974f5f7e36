"""One solution for a whole class: literal, then everyone's data and results in tables."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from statistics import mean

from grader.bank.exercise import Exercise
from grader.bank.forms import form_title
from grader.bank.parameters import DrawnRow
from grader.bank.values import value_text
from grader.bank.wording import fill
from grader.language import t
from grader.marking.options import MarkingOptions
from grader.presentation.literal import LiteralQuestion, literal_questions
from grader.presentation.solution import has_key
from grader.presentation.views import ExerciseView
from grader.richtext import Rich
from grader.sheets.keytable import Column, KeyCell, KeyTable, StudentKeys, key_of, tables_of
from grader.sheets.sheet import Sheet

LINE_WIDTH = 115  # characters beside a name, in the small type of these tables


@dataclass(frozen=True)
class SolvedExercise:
    """An exercise, solved once for all the students who have it."""

    number: int | None  # on their sheets, if it is the same on all
    title: str
    symbols: tuple[tuple[str, Rich], ...]  # the TeX of each datum, and what it is
    questions: tuple[LiteralQuestion, ...]
    tables: tuple[KeyTable, ...]


@dataclass(frozen=True)
class _Taker:
    name: str
    code: str
    number: int
    view: ExerciseView


def solved_exercises(sheets: Iterable[Sheet], options: MarkingOptions) -> list[SolvedExercise]:
    """Each form of each exercise on these sheets, which need not hold their solutions."""
    takers: dict[Exercise, list[_Taker]] = {}
    for sheet in sheets:
        for number, view in enumerate(sheet.exercises, 1):
            taker = _Taker(sheet.name or sheet.student_id, sheet.code, number, view)
            takers.setdefault(view.variant.exercise, []).append(taker)
    places: dict[str, list[int]] = {}
    for exercise, each in takers.items():
        places.setdefault(exercise.id, []).extend(taker.number for taker in each)
    forms = Counter(exercise.id for exercise in takers)
    titles = {
        exercise: form_title(exercise, view.lang) if forms[exercise.id] > 1 else view.title
        for exercise, view in ((exercise, each[0].view) for exercise, each in takers.items())
    }
    in_order = sorted(takers, key=lambda each: (mean(places[each.id]), titles[each]))
    return [_solved(titles[exercise], takers[exercise], options) for exercise in in_order]


def _solved(title: str, takers: Sequence[_Taker], options: MarkingOptions) -> SolvedExercise:
    first = takers[0].view
    points = {q.question.id: q.points for q in first.questions}
    questions = tuple(literal_questions([x.view.variant for x in takers], points, first.lang))
    lines = [
        dict([*_data(taker.view), *_results(taker.view, questions, i, options)])
        for i, taker in enumerate(takers)
    ]
    rows = [
        StudentKeys(taker.name, taker.code, tuple(line.values()))
        for taker, line in zip(takers, lines, strict=True)
    ]
    labels = first.variant.exercise.labels
    return SolvedExercise(
        takers[0].number if len({taker.number for taker in takers}) == 1 else None,
        title,
        tuple(
            (datum.tex, fill(first.variant, labels[datum.name], first.lang, literal=True))
            for datum in first.data
            if datum.tex and datum.label
        ),
        questions,
        tuple(tables_of(title, list(lines[0]), rows, LINE_WIDTH)),
    )


def _data(view: ExerciseView) -> Iterator[tuple[Column, KeyCell]]:
    """Hidden parameters too, which the formulas may use. Of a table's rows, those on the sheet."""
    exercise, shown = view.variant.exercise, {datum.name for datum in view.data}
    for name, parameter in exercise.parameters.items():
        cell = KeyCell(value_text(view.variant, name, view.lang))
        if not isinstance(parameter, DrawnRow) and name in exercise.symbols:
            yield Column(0, exercise.symbols[name].tex, name=name), cell
        elif name in shown:
            yield Column(0, "", name=name), cell


def _results(
    view: ExerciseView, questions: Sequence[LiteralQuestion], student: int, options: MarkingOptions
) -> Iterator[tuple[Column, KeyCell]]:
    for shown, literal in zip(view.questions, questions, strict=True):
        question, words = shown.question, []
        if not (question.kind.literal or question.kind.by_teacher):
            defined = has_key(view.variant, question)
            words.append(key_of(view.variant, question, view.lang, options) if defined else "?")
        if literal.cases:
            words.append(t("(case\u00a0{number})", number=literal.case_of[student])[view.lang])
        if words:
            yield Column(shown.number, shown.tex), KeyCell(" ".join(words))
