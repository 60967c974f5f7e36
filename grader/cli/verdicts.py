"""Verdicts as text in a terminal."""

import shutil
import textwrap
from collections.abc import Collection

import typer

from grader.cli.common import INDENT
from grader.language import Lang, t
from grader.marking.feedback import status_label
from grader.marking.verdict import Status, Verdict
from grader.notation.numbers import points_text

_TOTAL = t("Total: {}")


def print_verdict(verdict: Verdict, feedback: str, lang: Lang) -> None:
    full = verdict.status is Status.CORRECT
    marked = verdict.uses_attempt and verdict.status is not Status.PENDING
    colour = "green" if full else "yellow" if verdict.score else "red" if marked else None
    score = _out_of(verdict.score, verdict.max_score, lang)
    typer.secho(f"{INDENT}{status_label(verdict.status, lang)} ({score})", fg=colour)
    if verdict.remarks or not (full or verdict.status is Status.BLANK):
        width = min(shutil.get_terminal_size().columns, 100)
        typer.echo(textwrap.fill(feedback, width, initial_indent=INDENT, subsequent_indent=INDENT))


def print_total(verdicts: Collection[Verdict], lang: Lang) -> None:
    total = _out_of(sum(v.score for v in verdicts), sum(v.max_score for v in verdicts), lang)
    typer.secho("\n" + _TOTAL[lang].format(total), bold=True)


def _out_of(score: float, points: float, lang: Lang) -> str:
    return f"{points_text(score, lang)}/{points_text(points, lang)}"
