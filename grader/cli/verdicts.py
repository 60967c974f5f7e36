"""Verdicts as text in a terminal. Unlike exercises, they need no rich text, which loads slowly."""

from collections.abc import Collection

import typer

from grader.cli.console import INDENT, wrapped
from grader.language import Lang, t
from grader.marking.feedback import status_label
from grader.marking.verdict import Status, Verdict
from grader.notation.numbers import points_text


def print_verdict(verdict: Verdict, feedback: str, lang: Lang) -> None:
    """Print a verdict's label and score, then its feedback if that says more."""
    full = verdict.status is Status.CORRECT
    marked = verdict.uses_attempt and verdict.status is not Status.PENDING
    colour = "green" if full else "yellow" if verdict.score else "red" if marked else None
    score = _out_of(verdict.score, verdict.max_score, lang)
    typer.secho(f"{INDENT}{status_label(verdict.status, lang)} ({score})", fg=colour)
    if verdict.remarks or not (full or verdict.status is Status.BLANK):
        typer.echo(wrapped(feedback, INDENT))


def print_total(verdicts: Collection[Verdict], lang: Lang) -> None:
    """Print the points earned, out of those available."""
    total = _out_of(sum(v.score for v in verdicts), sum(v.max_score for v in verdicts), lang)
    typer.secho("\n" + t("Total: {total}", total=total)[lang], bold=True)


def _out_of(score: float, points: float, lang: Lang) -> str:
    return f"{points_text(score, lang)}/{points_text(points, lang)}"
