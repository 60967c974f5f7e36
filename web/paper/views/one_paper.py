"""One student's paper: typing its answers, and choosing between it and their online answers."""

from collections.abc import Mapping

from flask import Blueprint, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.course.attempts import MAX_ANSWER
from grader.course.totals import QuestionKey, question_name
from grader.language import t
from grader.marking.feedback import feedback
from grader.marking.verdict import Status
from grader.presentation.present import present

from ...answering.copies import AnswerSource, aside_of, is_on_paper, progress_of, source_of
from ...answering.marks import mark_of
from ...answering.question_state import tone_of
from ...classes.students import copies_of
from ...db.models import Assignment, Copy
from ...db.session import lock
from ...http.forms import checked_text, one_of, optional_number
from ...http.language import language
from ...http.responses import announce, errors_flashed, form_status
from ..marking import marked_papers, save_marks
from ..store import PortalStore
from ..typed import Typed, store_typed, typed_papers
from .tab import PREFIX, published

blueprint = Blueprint("one_paper", __name__, url_prefix=f"{PREFIX}/students/<int:student_id>")


def _copy_and_next(assignment: Assignment, student_id: int) -> tuple[Copy, Copy | None]:
    everyone = copies_of(assignment, withdrawn_too=True)
    copies = [c for c in everyone if c.student_id == student_id or not c.student.withdrawn_at]
    pairs = zip(copies, [*copies[1:], None], strict=False)
    return next((pair for pair in pairs if pair[0].student_id == student_id), None) or abort(404)


@blueprint.route("", methods=["GET", "POST"])
def show(assignment_id: int, student_id: int) -> ResponseReturnValue:
    assignment = published(assignment_id)
    copy, following = _copy_and_next(assignment, student_id)
    store = PortalStore(assignment, [copy])
    if request.method == "POST":
        with errors_flashed():
            _save(store, copy)
            shown = (_is_settled(store, copy) and "next" in request.form and following) or copy
            return _to_paper(assignment_id, shown.student_id)
    printed, online = store.manifest.copies[0], aside_of if is_on_paper(copy) else progress_of
    page = render_template(
        "portal/paper/one_paper.html",
        assignment=assignment,
        copy=copy,
        code=printed.code,
        following=following,
        source=source_of(copy),
        mark=mark_of(copy, assignment.scale),
        views=[
            present(k.variant, language(), points=k.points, figures=False) for k in printed.tasks
        ],
        typed=typed_papers(store.manifest.td, [copy])[copy.id],
        paper=marked_papers(store).get(copy.id),
        pages=[page for page in store.pages() if page.side],
        online={
            (e, q): a.text for e, work in online(copy).items() for q, a in work.items() if a.text
        },
        max_answer=MAX_ANSWER,
        feedback=feedback,
        tone_of=tone_of,
    )
    return page, form_status()


def _save(store: PortalStore, copy: Copy) -> None:
    """Only the fields that were changed, so as not to undo what was typed in another tab."""
    lock(store.assignment)
    td, points = store.manifest.td, store.manifest.copies[0].points
    paper = typed_papers(td, [copy])[copy.id]
    for key in points:
        paper[key] = _sent(key, paper.get(key, Typed()), points)
    store_typed(td, copy, paper)
    save_marks(store.assignment, [copy.id])
    announce(t("The paper of {student} is saved.", student=copy.student.name))


def _sent(key: QuestionKey, former: Typed, available: Mapping[QuestionKey, float]) -> Typed:
    name, text, points = question_name(key), former.text, former.points
    if (sent := _changed(f"text:{name}")) is not None:
        sent = checked_text(sent, t("Answer ({question})", question=name), MAX_ANSWER)
        text = "" if sent in ("-", "–", "—") else sent or None
    if (sent := _changed(f"points:{name}")) is not None:
        is_dash, label = sent.strip() in ("-", "–", "—"), t("Points ({question})", question=name)
        points = None if is_dash else optional_number(sent, label, 0, available[key])
        text = "" if is_dash else text or None
    return Typed(text, points)


def _changed(field: str) -> str | None:
    sent = request.form.get(field)
    return None if sent == request.form.get(f"shown:{field}", "") else sent


def _is_settled(store: PortalStore, copy: Copy) -> bool:
    """Whether the teacher can go on: nothing is unreadable, and no choice is left to make."""
    paper = marked_papers(store).get(copy.id)
    if paper and any(verdict.status is Status.UNREADABLE for verdict in paper.verdicts.values()):
        announce(t("An answer can't be read, and earns nothing: check what you typed."), "warning")
        return False
    return source_of(copy) is not AnswerSource.UNDECIDED


@blueprint.post("/source")
def choose(assignment_id: int, student_id: int) -> ResponseReturnValue:
    assignment = published(assignment_id)
    copy, _ = _copy_and_next(assignment, student_id)
    save_marks(
        assignment,
        [copy.id],
        AnswerSource(one_of("source", (AnswerSource.PAPER, AnswerSource.ONLINE))),
    )
    return _to_paper(assignment_id, student_id)


def _to_paper(assignment_id: int, student_id: int) -> ResponseReturnValue:
    return redirect(url_for(".show", assignment_id=assignment_id, student_id=student_id), 303)
