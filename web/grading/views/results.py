"""How the class is doing: the grid of students by question, and the statistics."""

from flask import Blueprint, redirect, render_template, url_for
from flask.typing import ResponseReturnValue

from grader.bank.draw import draw
from grader.course.marked import marks_of
from grader.course.statistics import histogram, mark_statistics, question_statistics
from grader.paper.reports import slip_label
from grader.presentation.present import present

from ...accounts.auth import own_assignment
from ...answering.copies import marked_copy, td_of_assignment
from ...answering.question_state import label_of, tone_of
from ...classes.students import copies_of
from ...http.language import language
from ...http.paging import page_of
from ..class_results import every_attempt, results_of
from ..copying import copying_among

blueprint = Blueprint("results", __name__, url_prefix="/tds/<int:assignment_id>")


@blueprint.get("")
def grid(assignment_id: int) -> ResponseReturnValue:
    assignment = own_assignment(assignment_id)
    if assignment.published_at is None:
        return redirect(url_for("compose.content", assignment_id=assignment_id))
    copies = copies_of(assignment)
    page = page_of(copies)
    marked = [marked_copy(copy, assignment.scale) for copy in copies]
    return render_template(
        "portal/grading/grid.html",
        assignment=assignment,
        td=td_of_assignment(assignment),
        page=page,
        results=results_of(assignment, page.items),
        copying=copying_among(assignment, copies),
        students={copy.student.roster_id: copy.student for copy in copies},
        started=sum(copy.total is not None for copy in marked),
        summary=mark_statistics(marks_of(marked)),
        pending=sum(copy.waiting for copy in marked),
        tone_of=tone_of,
        label_of=label_of,
    )


@blueprint.get("/statistics")
def statistics(assignment_id: int) -> ResponseReturnValue:
    assignment = own_assignment(assignment_id)
    marked = [result.marked for result in results_of(assignment, copies_of(assignment))]
    marks = marks_of(marked)
    views = [
        present(draw(part.exercise, "1"), language(), points=part.points, figures=False)
        for part in td_of_assignment(assignment).parts.values()
    ]
    return render_template(
        "portal/grading/statistics.html",
        assignment=assignment,
        summary=mark_statistics(marks),
        bins=histogram(marks, assignment.scale),
        views=views,
        unfinished=sum(copy.mark is None and copy.waiting > 0 for copy in marked),
        results=question_statistics(copy.verdicts for copy in marked),
        attempts=question_statistics(every_attempt(assignment)),
        slip_label=slip_label,
    )
