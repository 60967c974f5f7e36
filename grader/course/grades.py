"""From verdicts to a gradebook."""

from collections.abc import Sequence

from grader.course.td import TD
from grader.course.totals import Verdicts, question_name, total_of
from grader.language import Lang, Text
from grader.lms.gradebook import Gradebook, GradeRow
from grader.lms.roster import Student
from grader.marking.verdict import Status
from grader.notation.numbers import points_text

ABSENT = Text("Absence", "Absent")
UNFINISHED = Text("Correction à terminer", "Marking not finished")


def grade_row(
    td: TD,
    student: Student,
    verdicts: Verdicts,
    comment: str,
    lang: Lang,
    override: float | None = None,
) -> GradeRow:
    """A student without verdicts is absent. `override` is the teacher's own final mark."""
    mark = total_of(verdicts, td.scale).mark if verdicts else None
    if override is not None:
        mark, summary = override, ""
    elif mark is None:
        summary = f"{(UNFINISHED if verdicts else ABSENT)[lang]}."
    else:
        exercises = dict.fromkeys(exercise for exercise, _ in verdicts)
        summary = " ".join(_subtotal(td, exercise, verdicts, lang) for exercise in exercises)
    scores = {
        question_name(key): verdict.score
        for key, verdict in verdicts.items()
        if verdict.status is not Status.PENDING
    }
    return GradeRow(student, mark, f"{summary} {comment}".strip(), scores)


def gradebook_of(td: TD, rows: Sequence[GradeRow], lang: Lang, item: str = "") -> Gradebook:
    questions = {question_name(key): points for key, points in td.points.items()}
    return Gradebook(td.title, td.scale, rows, lang, questions, item)


def _subtotal(td: TD, exercise: str, verdicts: Verdicts, lang: Lang) -> str:
    total = total_of({key: v for key, v in verdicts.items() if key[0] == exercise}, td.scale)
    score, available = (points_text(n, lang) for n in (total.score, total.max_score))
    title = td.parts[exercise].exercise.title[lang]
    return f"{title}{Text(' :', ':')[lang]} {score}/{available}."
