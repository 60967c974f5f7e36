"""From marked copies to a gradebook."""

from collections.abc import Sequence

from grader.course.copying.suspicions import Copying
from grader.course.marked import MarkedCopy
from grader.course.td import TD
from grader.course.totals import Verdicts, question_name, total_of, waits_for_teacher
from grader.language import Lang, t
from grader.lms.gradebooks.gradebook import Gradebook, GradeRow
from grader.lms.student import Student
from grader.notation.numbers import points_text

ABSENT = t("Absent")
UNFINISHED = t("Marking not finished")


def grade_row(
    td: TD, student: Student, marked: MarkedCopy, lang: Lang, copying: Copying | None = None
) -> GradeRow:
    """A student's line in the gradebook, with a subtotal for each exercise as its feedback."""
    verdicts = marked.verdicts
    if marked.override is not None:
        summary = ""
    elif marked.mark is None:
        summary = f"{(UNFINISHED if marked.total else ABSENT)[lang]}."
    else:
        exercises = dict.fromkeys(exercise for exercise, _ in verdicts)
        summary = " ".join(_subtotal(td, exercise, verdicts, lang) for exercise in exercises)
    scores = {question_name(k): v.score for k, v in verdicts.items() if not waits_for_teacher(v)}
    feedback = f"{summary} {marked.comment}".strip()
    return GradeRow(student, marked.mark, feedback, scores, copying.source_id if copying else None)


def gradebook_of(td: TD, rows: Sequence[GradeRow], lang: Lang, item: str = "") -> Gradebook:
    """The gradebook of a TD. `item` names the grade item in the LMS."""
    questions = {question_name(key): points for key, points in td.points.items()}
    return Gradebook(td.title, td.scale, rows, lang, questions, item)


def _subtotal(td: TD, exercise: str, verdicts: Verdicts, lang: Lang) -> str:
    total = total_of({key: v for key, v in verdicts.items() if key[0] == exercise}, td.scale)
    score, available = (points_text(n, lang) for n in (total.score, total.max_score))
    title = td.parts[exercise].exercise.title[lang]
    return t("{title}: {score}/{points}.", title=title, score=score, points=available)[lang]
