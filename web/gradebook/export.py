"""A term as a `Gradebook`: its mark is the average, and its "questions" are the TDs."""

from grader.course.grades import UNFINISHED
from grader.language import Lang, Text, t
from grader.lms.gradebooks.gradebook import FORMATS, Gradebook, GradeRow
from grader.lms.student import Student
from grader.notation.numbers import number_text, points_text

from ..db.models import Assignment
from .term import Term, TermRow, weight_of


def term_gradebook(term: Term, lang: Lang, item: str = "") -> Gradebook:
    """Ready for any of the formats. `item` names the average's column in the LMS."""
    columns = _columns(term, lang)
    rows = [
        GradeRow(
            Student.from_json(row.student.roster_entry),
            row.final_average,
            " ".join(_detail(row, td, lang) for td in term.assignments if weight_of(td)),
            {name: mark for name, td in columns.items() if (mark := row.counted(td)) is not None},
        )
        for row in term.rows
    ]
    title = t("{name}, average", name=term.classroom.name)[lang]
    scales = {name: td.scale for name, td in columns.items()}
    return Gradebook(
        title, term.scale, rows, lang, scales, item, with_groups=True, mark_heading=t("Average")
    )


def notes_on_formats(term: Term) -> dict[str, list[Text]]:
    """What to know before importing each format. It depends only on who has an average."""
    rows = [GradeRow(Student.from_json(r.student.roster_entry), r.final_average) for r in term.rows]
    book = Gradebook(term.classroom.name, term.scale, rows)
    return {name: each.notes(book) for name, each in FORMATS.items() if book.marked}


def _columns(term: Term, lang: Lang) -> dict[str, Assignment]:
    """Numbered, as two TDs may have one title."""
    return {
        f"{number}. {td.title} (×{number_text(weight_of(td), lang)})": td
        for number, td in enumerate(term.assignments, 1)
    }


def _detail(row: TermRow, td: Assignment, lang: Lang) -> str:
    if (mark := row.counted(td)) is not None:
        score, points = points_text(mark, lang), points_text(td.scale, lang)
        return t("{title}: {score}/{points}.", title=td.title, score=score, points=points)[lang]
    if td.id in row.marks:
        return t("{title}: {state}.", title=td.title, state=UNFINISHED)[lang]
    return t("{title}: no mark.", title=td.title)[lang]
