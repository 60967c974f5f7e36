"""An exercise as text in a terminal."""

import typer

from grader.cli.console import INDENT, wrapped
from grader.language import Lang, t
from grader.notation.numbers import points_text
from grader.presentation.views import ExerciseView, QuestionView, SolutionView
from grader.richtext import Rich, to_plain


def print_rich(rich: Rich, lang: Lang, indent: str = "", colour: str | None = None) -> None:
    """Print an author's text as wrapped paragraphs."""
    for line in filter(str.strip, to_plain(rich, lang=lang).splitlines()):
        typer.secho(wrapped(line, indent), fg=colour)


def print_exercise(view: ExerciseView) -> None:
    """Print the title, the statement and the data."""
    typer.secho(f"{view.title}\n", bold=True)
    print_rich(view.statement, view.lang)
    typer.echo()
    givens = [
        f"{to_plain(f'${datum.tex}$')} = {datum.value}" if datum.tex else datum.value
        for datum in view.data
    ]
    width = max(map(len, givens), default=0)
    for given, datum in zip(givens, view.data, strict=True):
        label = to_plain(datum.label, inline=True, lang=view.lang)
        typer.echo(f"{INDENT}{given:{width}}  {label}".rstrip())


def print_question(view: QuestionView, lang: Lang) -> None:
    """Print a question with its points and options."""
    points = t("{points} pt", points=points_text(view.points, lang))[lang]
    typer.secho(f"\n{view.number}. [{view.question.id}] ({points})", bold=True)
    print_rich(f"{view.ask}\n\n{view.note}", lang, INDENT)
    for option in view.options:
        if option.text:
            typer.echo(f"{INDENT}{option.letter}) {to_plain(option.text, inline=True, lang=lang)}")


def print_solution(solution: SolutionView, lang: Lang) -> None:
    """Print the steps of a worked solution."""
    print_rich(solution.steps, lang, f"{INDENT}│ ", "green")
