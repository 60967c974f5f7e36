"""How the class is doing: the grid of students by question, and the statistics."""

from flask import Blueprint, redirect, render_template, url_for
from flask.typing import ResponseReturnValue

from grader.course.marked import marks_of
from grader.course.statistics import histogram, mark_statistics, question_statistics
from grader.course.wordings import wordings

from ...accounts.auth import own_assignment
from ...answering.copies import marked_copy, td_of_assignment
from ...answering.drafts import unsent_counts
from ...answering.question_state import label_of, tone_of
from ...classes.students import copies_of, groups_of, in_asked_group
from ...db.models import Copy
from ...http.language import language
from ...http.paging import page_of
from ...paper.marking import undecided
from ..class_results import counted_copies, results_of
from ..copying import copying_among

blueprint = Blueprint("results", __name__, url_prefix="/tds/<int:assignment_id>")


@blueprint.get("")
def grid(assignment_id: int) -> ResponseReturnValue:
    assignment = own_assignment(assignment_id)
    if assignment.published_at is None:
        return redirect(url_for("compose.content", assignment_id=assignment_id))
    everyone = copies_of(assignment)
    copies = _of_asked_group(everyone)
    page, shown = page_of(copies), {copy.student.roster_id for copy in copies}
    marked = [marked_copy(copy, assignment.scale) for copy in copies]
    copying, unsent = copying_among(assignment, everyone), unsent_counts(assignment, copies)
    return render_template(
        "portal/grading/grid.html",
        assignment=assignment,
        td=td_of_assignment(assignment),
        groups=groups_of(assignment.classroom),
        page=page,
        results=results_of(assignment, page.items),
        copying={copier: found for copier, found in copying.items() if copier in shown},
        students={copy.student.roster_id: copy.student for copy in everyone},
        unsent=unsent,
        undecided=undecided(copies),
        started=sum(
            bool(its.total or unsent[copy.id] or copy.started_at)
            for copy, its in zip(copies, marked, strict=True)
        ),
        summary=mark_statistics(marks_of(marked)),
        pending=sum(copy.waiting for copy in marked),
        tone_of=tone_of,
        label_of=label_of,
    )


def _of_asked_group(copies: list[Copy]) -> list[Copy]:
    students = set(in_asked_group([copy.student for copy in copies]))
    return [copy for copy in copies if copy.student in students]


@blueprint.get("/statistics")
def statistics(assignment_id: int) -> ResponseReturnValue:
    assignment = own_assignment(assignment_id)
    results = results_of(assignment, _of_asked_group(copies_of(assignment)))
    marked = [result.marked for result in results]
    marks = marks_of(marked)
    return render_template(
        "portal/grading/statistics.html",
        assignment=assignment,
        td=td_of_assignment(assignment),
        groups=groups_of(assignment.classroom),
        summary=mark_statistics(marks),
        bins=histogram(marks, assignment.scale),
        unfinished=sum(copy.mark is None and copy.waiting > 0 for copy in marked),
        results=question_statistics(copy.verdicts for copy in marked),
        wordings=wordings(counted_copies(assignment, results), language()),
    )
