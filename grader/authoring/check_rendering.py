"""Does every text and figure render, in both languages?"""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache

from grader.authoring.report import Report
from grader.bank.exercise import Figure, Question, Variant
from grader.bank.wording import fill
from grader.errors import FileError, TemplateError
from grader.language import LANGS, Lang, t, verbatim
from grader.presentation.pictures import differs_when_solved, overlaps
from grader.presentation.present import present
from grader.presentation.views import ExerciseView, QuestionView
from grader.richtext import check_rich

_check_once = lru_cache(maxsize=4096)(check_rich)  # most texts are the same in every variant


def check_rendering(variants: list[Variant], report: Report) -> None:
    """Render these variants, and stop at the first that has a problem."""
    known = len(report.problems)
    for variant in variants:
        report.rendered += 1
        for lang in LANGS:
            if report.problems[known:]:  # a template that runs out of time would do so each time
                return
            with _reported(None, variant, report):
                _check_view(present(variant, lang, solutions=True), report)
                _check_figures(variant, lang, report)


@contextmanager
def _reported(line: int | None, variant: Variant, report: Report) -> Iterator[None]:
    try:
        yield
    except FileError as error:
        report.problems += (p for p in error.problems if p not in report.problems)
    except TemplateError as error:
        message = t("A text does not render: {message}", message=error.message)
        report.fail(line, message, variant.seed)


def _check_view(view: ExerciseView, report: Report) -> None:
    data = (text for datum in view.data for text in (datum.label, datum.tex and f"${datum.tex}$"))
    for text in (view.statement, view.objective, *data):
        with _reported(None, view.variant, report):
            _check_once(text)
    for question in view.questions:
        with _reported(question.question.line, view.variant, report):
            for text in (*_texts(question), *_feedback(view, question.question)):
                _check_once(text)


def _texts(view: QuestionView) -> Iterator[str]:
    assert view.solution
    yield from (view.ask, view.note, view.solution.steps, view.solution.key, *view.hints)
    yield from (each.label for each in view.symbols)
    yield from (option.text for option in view.options)


def _feedback(view: ExerciseView, question: Question) -> Iterator[str]:
    texts = (*(m.feedback for m in question.mistakes), *(o.feedback for o in question.options))
    return (fill(view.variant, text, view.lang) for text in texts if text)


def _check_figures(variant: Variant, lang: Lang, report: Report) -> None:
    exercise = variant.exercise
    uses: list[tuple[Figure | None, bool]] = [(exercise.figure, False)]
    uses += [(exercise.figure, True)] * differs_when_solved(exercise)
    uses += ((question.plot, True) for question in exercise.questions.values())
    for figure, solution in uses:
        if not figure or any(figure.file in warning.message for warning in report.warnings):
            continue
        if found := overlaps(variant, figure, lang, solution):
            message = t(
                "In {file}: {overlaps}", file=figure.file, overlaps=verbatim(" ").join(found)
            )
            report.warn(None, message, variant.seed)
