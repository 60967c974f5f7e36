"""One variant of an exercise that is being typed, or what keeps it from showing."""

from grader.authoring.check_rendering import check_rendering
from grader.authoring.report import Report
from grader.bank.draw import draw
from grader.bank.load import load_source
from grader.bank.source import Source
from grader.errors import DrawError, FileError, GraderError, Problem
from grader.language import Lang
from grader.presentation.present import present
from grader.presentation.views import ExerciseView


def previewed(source: Source, seed: int, lang: Lang) -> tuple[ExerciseView | None, list[Problem]]:
    """The variant with its solutions if it can be shown, and the faults found without a check.

    The first seed shows the usual form, and the others draw one.
    """
    try:
        exercise = load_source(source)
        variant = draw(exercise, str(seed), vary=seed != 1)
        check_rendering([variant], report := Report(variant.exercise, 1))
        traps = [trap.problem for trap in exercise.traps if trap.certain]
        if report.problems:
            return None, traps + report.problems
        return present(variant, lang, solutions=True), traps
    except GraderError as error:
        return None, problems_of(error, f"{source.id}.yaml")


def problems_of(error: GraderError, file: str) -> list[Problem]:
    """An error as a list of problems. One that names no place is put down to `file`."""
    if isinstance(error, FileError):
        return error.problems
    return [error.problem if isinstance(error, DrawError) else Problem(file, None, error.message)]
