"""The dialogue of `grader practice`."""

from dataclasses import dataclass, field

import typer

from grader.bank.exercise import Variant
from grader.cli.console import INDENT
from grader.cli.terminal import print_exercise, print_question, print_rich, print_solution
from grader.cli.verdicts import print_total, print_verdict
from grader.language import Lang, t
from grader.marking.feedback import plain_feedback
from grader.marking.mark import mark, mark_question, read
from grader.marking.verdict import Status
from grader.presentation.present import present
from grader.presentation.solution import has_key
from grader.presentation.views import QuestionView

_HELP = t("Variant {seed}. Type ? for a hint, ! for the solution, Enter to move on, :q to quit.")


class _QuitError(Exception):
    """The student has left before the last question."""


def run_session(variant: Variant, lang: Lang) -> None:
    """Ask each question in turn, then print the total."""
    view = present(variant, lang, solutions=True, figures=False)
    questions = [shown for shown in view.questions if _can_be_asked(variant, shown)]
    print_exercise(view)
    typer.secho("\n" + _HELP[lang].format(seed=variant.seed), dim=True)
    if any(_needs_figure(shown) for shown in view.questions):
        typer.secho(t("(The questions that need the figure are left out.)")[lang], dim=True)
    session = _Session(variant, lang)
    try:
        for shown in questions:
            session.ask(shown)
    except _QuitError:
        typer.echo()
    points = {q.question.id: q.points for q in questions if not q.question.kind.by_teacher}
    print_total(mark(variant, session.answers, points=points, lang=lang).values(), lang)


def _needs_figure(shown: QuestionView) -> bool:
    return any(not option.text for option in shown.options)


def _can_be_asked(variant: Variant, shown: QuestionView) -> bool:
    answerable = shown.question.kind.by_teacher or has_key(variant, shown.question)
    return answerable and not _needs_figure(shown)


def _prompt() -> str:
    try:
        text = input(f"{INDENT}> ").strip()
    except (EOFError, KeyboardInterrupt):
        raise _QuitError from None
    if text == ":q":
        raise _QuitError
    return text


@dataclass
class _Session:
    variant: Variant
    lang: Lang
    answers: dict[str, str] = field(default_factory=dict)

    def ask(self, shown: QuestionView) -> None:
        """Until the answer is right, or the student moves on or asks for the solution."""
        print_question(shown, self.lang)
        if names := [symbol.typed for symbol in (*shown.symbols, *shown.basis)]:
            typer.secho(INDENT + t("To type: {}")[self.lang].format(", ".join(names)), dim=True)
        hints = iter(shown.hints)
        while text := _prompt():
            if text == "?":
                print_rich(next(hints, t("No more hints.")[self.lang]), self.lang, INDENT, "cyan")
            elif text == "!" or shown.question.kind.by_teacher:
                if shown.solution:
                    print_solution(shown.solution, self.lang)
                return
            elif self.answer(shown.question.id, text):
                return

    def answer(self, question_id: str, text: str) -> bool:
        """Mark a text and say why. True if there is nothing more to gain on this question."""
        variant, lang = self.variant, self.lang
        verdict = mark_question(variant, question_id, self.answers | {question_id: text}, lang=lang)
        if verdict.uses_attempt:
            self.answers[question_id] = text
            reading = read(variant, question_id, text, lang)
            typer.echo(INDENT + t("Read as: {}")[lang].format(reading.text))
        print_verdict(verdict, plain_feedback(verdict, lang, variant, question_id), lang)
        return verdict.status in (Status.CORRECT, Status.FOLLOW_THROUGH)
