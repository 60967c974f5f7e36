"""A variant put into words, for any medium."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace

from grader.bank.exercise import (
    Question,
    Variant,
)
from grader.bank.letters import lettered_options
from grader.bank.parameters import DrawnRow
from grader.bank.values import value_text
from grader.language import Lang
from grader.marking.options import DEFAULT_OPTIONS, MarkingOptions
from grader.notation.tree import Symbol
from grader.presentation.drawing import drawing_of
from grader.presentation.pictures import differs_when_solved, illustrated, picture
from grader.presentation.solution import solution_of
from grader.presentation.views import (
    Datum,
    ExerciseView,
    FigureView,
    OptionView,
    QuestionView,
    SolutionView,
    SymbolView,
)
from grader.presentation.working import Working
from grader.richtext.typography import with_minus


def present(
    variant: Variant,
    lang: Lang,
    *,
    solutions: bool = False,
    points: Mapping[str, float] | None = None,
    figures: bool = True,
) -> ExerciseView:
    """`points` chooses the questions and their weights. Only `solutions` puts a key in the view."""
    exercise = variant.exercise
    chosen = exercise.points if points is None else points
    variant = keeping(variant, chosen)
    working = Working(variant, lang, figures) if solutions else None
    questions = (question for question in exercise.questions.values() if question.id in chosen)
    return ExerciseView(
        variant=variant,
        lang=lang,
        title=exercise.title[lang],
        objective=illustrated(variant, exercise.objective, lang),
        difficulty=exercise.difficulty,
        duration=exercise.duration_of(chosen),
        skills=tuple(skill[lang] for skill in exercise.skills),
        statement=illustrated(variant, exercise.statement, lang),
        data=tuple(_data(variant, lang)),
        figure=figure_of(variant, lang, solutions) if figures else None,
        questions=tuple(
            _question(variant, question, number, chosen[question.id], lang, working)
            for number, question in enumerate(questions, 1)
        ),
    )


def keeping(variant: Variant, asked: Collection[str]) -> Variant:
    """The variant, for a TD that keeps only these questions."""
    dropped = frozenset(name for name in variant.exercise.questions if name not in asked)
    return variant if dropped == variant.dropped else replace(variant, dropped=dropped)


def solved(subject: ExerciseView, options: MarkingOptions = DEFAULT_OPTIONS) -> ExerciseView:
    """A subject with its solutions. Their keys have figures enough for the `options`' tolerance."""
    variant, figure = subject.variant, subject.figure
    working = Working(variant, subject.lang, options=options)
    if figure and differs_when_solved(variant.exercise):
        figure = figure_of(variant, subject.lang, solution=True)
    questions = (replace(q, solution=solution_of(q.question, working)) for q in subject.questions)
    return replace(subject, figure=figure, questions=tuple(questions))


def solutions_of(
    variant: Variant, lang: Lang, asked: Collection[str], wanted: Collection[str]
) -> dict[str, SolutionView]:
    """Some of the solutions that `present` gives, for a page that keeps the subject's figure."""
    if not wanted:
        return {}
    working = Working(keeping(variant, asked), lang)
    questions = (q for q in variant.exercise.questions.values() if q.id in asked)
    solutions = {question.id: solution_of(question, working) for question in questions}
    return {name: solution for name, solution in solutions.items() if name in wanted}


def figure_of(variant: Variant, lang: Lang, solution: bool = False) -> FigureView | None:
    """The exercise's figure with this variant's values, if it has one."""
    figure = variant.exercise.figure
    return picture(variant, figure, lang, solution) if figure else None


def _data(variant: Variant, lang: Lang) -> Iterator[Datum]:
    exercise = variant.exercise
    for name, parameter in exercise.parameters.items():
        if not parameter.hidden:
            tex = "" if isinstance(parameter, DrawnRow) else exercise.symbols[name].tex
            label = illustrated(variant, exercise.labels.get(name), lang)
            yield Datum(name, label, tex, with_minus(value_text(variant, name, lang)))


def _question(
    variant: Variant,
    question: Question,
    number: int,
    points: float,
    lang: Lang,
    working: Working | None,
) -> QuestionView:
    def symbol_view(symbol: Symbol) -> SymbolView:
        label = illustrated(variant, variant.exercise.labels.get(symbol.name), lang)
        return SymbolView(symbol.tex, symbol.typed, () if symbol.renamed else symbol.aliases, label)

    options = lettered_options(variant, question) if question.options else {}
    kind = question.kind
    named = kind.numeric or kind.literal or kind.evaluated
    return QuestionView(
        question=question,
        number=number,
        ask=illustrated(variant, question.ask, lang),
        points=points,
        tex=question.symbol.tex if named and not kind.stands_alone else "",
        note=question.note[lang],
        symbols=tuple(map(symbol_view, question.symbols)),
        basis=tuple(map(symbol_view, question.basis)),
        options=tuple(
            OptionView(letter, illustrated(variant, option.text, lang))
            for letter, option in options.items()
        ),
        hints=tuple(illustrated(variant, hint, lang) for hint in question.hints),
        solution=solution_of(question, working) if working else None,
        drawing=drawing_of(variant, question, lang),
    )
