"""What the pages that take exercises share: the class, the files, the check and its notices."""

from collections.abc import Collection, Sequence
from functools import partial

from flask import request

from grader.bank.exercise import Exercise
from grader.errors import FileError, GraderError
from grader.language import Text, t, verbatim

from ..accounts.auth import own_classroom
from ..db.models import Classroom
from ..http.forms import file_name, whole_number
from ..jobs.work import Notice, Run

CHECKED_VARIANTS = 200


def asked_id(name: str) -> int | None:
    """The number of a class or a TD, if the address gives one."""
    typed = request.args.get(name)
    return None if typed is None else whole_number(typed, verbatim(name), 1, 10**9)


def asked_class() -> Classroom | None:
    """The class whose exercises the address is about, if any."""
    classroom_id = asked_id("class")
    return own_classroom(classroom_id) if classroom_id else None


def uploaded_files() -> dict[str, bytes]:
    """The form's `files`, by name."""
    files: dict[str, bytes] = {}
    for upload in request.files.getlist("files"):
        if (name := file_name(upload)) in files:
            raise GraderError(t("{name} was sent twice: keep one.", name=name))
        if name:
            files[name] = upload.read()
    return files


def check_exercise(exercise: Exercise, run: Run) -> list[Text]:
    """Raise what is wrong with an exercise, or return its warnings."""
    from grader.authoring.check import check  # it needs SymPy, which doubles a worker's start

    label = t("Testing “{title}” on {count} variants", title=exercise.title, count=CHECKED_VARIANTS)
    run.report(label)
    report = check(exercise, CHECKED_VARIANTS, partial(run.report, label))
    if not report.sound:
        raise FileError(report.problems)
    return [warning.text for warning in report.warnings]


def saved_notices(warnings: Sequence[Text], unused: Collection[str]) -> list[Notice]:
    """What to say of an exercise that was stored."""
    return [("success", t("Exercise checked and saved.")), *warned(warnings, unused)]


def warned(warnings: Sequence[Text], unused: Collection[str]) -> list[Notice]:
    """One notice for the files that were left out and for these warnings, if there are any."""
    dropped = t("Not kept, as nothing uses them: {names}.", names=", ".join(sorted(unused)))
    lines = [dropped, *warnings] if unused else warnings
    return [("warning", verbatim("\n").join(lines))] if lines else []
