"""Exercises and verdicts as text in a terminal."""

from __future__ import annotations

import shutil
import textwrap
from collections.abc import Collection
from typing import TYPE_CHECKING

import typer

from grader.language import Lang, t
from grader.marking.feedback import status_label
from grader.marking.verdict import Status, Verdict
from grader.notation.numbers import points_text
from grader.richtext import Rich, to_plain

if TYPE_CHECKING:
    from grader.presentation.views import ExerciseView, QuestionView, SolutionView

INDENT = "    "


def print_rich(rich: Rich, lang: Lang, indent: str = "", colour: str | None = None) -> None:
    """Print an author's text as wrapped paragraphs."""
    for line in filter(str.strip, to_plain(rich, lang=lang).splitlines()):
        typer.secho(_wrapped(line, indent), fg=colour)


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


def print_verdict(verdict: Verdict, feedback: str, lang: Lang) -> None:
    """Print a verdict's label and score, then its feedback if that says more."""
    full = verdict.status is Status.CORRECT
    marked = verdict.uses_attempt and verdict.status is not Status.PENDING
    colour = "green" if full else "yellow" if verdict.score else "red" if marked else None
    score = _out_of(verdict.score, verdict.max_score, lang)
    typer.secho(f"{INDENT}{status_label(verdict.status, lang)} ({score})", fg=colour)
    if verdict.remarks or not (full or verdict.status is Status.BLANK):
        typer.echo(_wrapped(feedback, INDENT))


def print_total(verdicts: Collection[Verdict], lang: Lang) -> None:
    """Print the points earned, out of those available."""
    total = _out_of(sum(v.score for v in verdicts), sum(v.max_score for v in verdicts), lang)
    typer.secho("\n" + t("Total: {total}", total=total)[lang], bold=True)


def _out_of(score: float, points: float, lang: Lang) -> str:
    return f"{points_text(score, lang)}/{points_text(points, lang)}"


def _wrapped(line: str, indent: str) -> str:
    width = min(shutil.get_terminal_size().columns, 100)
    return textwrap.fill(line, width, initial_indent=indent, subsequent_indent=indent)
