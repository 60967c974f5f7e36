"""A teacher tries a TD as a student. Nobody is enrolled, and no copy or mark is stored."""

from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, ClassVar

from flask import url_for
from sqlalchemy import delete

from grader.course.assign import assign
from grader.course.attempts import Work, advance
from grader.language import Text, t

from .. import clock
from ..accounts.auth import current_teacher, own_assignment
from ..db.models import Assignment, Copy, new_key
from ..db.session import db, upsert
from ..http.language import language
from .copies import progress_columns, task_columns, task_of, td_of_assignment
from .dates import Dates, usual_dates
from .models import PreviewState
from .student_copy import StudentCopy


@dataclass(frozen=True)
class PreviewCopy(StudentCopy):
    """Its `copy` is in no table. It is open whatever the TD's dates, until the teacher ends it."""

    is_preview: ClassVar = True

    state: PreviewState = field(kw_only=True)

    @cached_property
    def dates(self) -> Dates:
        usual = usual_dates(self.assignment, None)
        closes = self.state.closed_at or (None if usual.has_closed(self.now) else usual.closes_at)
        return Dates(True, None, closes, usual.duration, started_at=self.state.started_at)

    @property
    def why_closed(self) -> Text | None:
        return t("This TD is closed: it takes no more answers.") if self.has_ended else None

    @property
    def has_ended(self) -> bool:
        return self.dates.has_closed(self.now)

    @property
    def shows_marks(self) -> bool:
        return not self.rules.exam or self.has_ended

    @property
    def way_out(self) -> str:
        """The teacher's own page on the TD."""
        page = "results.grid" if self.assignment.published_at else "compose.content"
        return url_for(page, assignment_id=self.assignment.id)

    def url(self, endpoint: str, **values: Any) -> str:
        """The preview's own page: `preview.sheet` stands for `student.sheet`."""
        name = endpoint.removeprefix("student.").replace(".", "_")
        return super().url(f"preview.{name}", **values)

    def drafts_on(self, exercise_id: str) -> dict[str, str]:
        """The texts that were typed and not submitted."""
        return dict(self.state.drafts.get(exercise_id, {}))

    def save(self, exercise_id: str, work: Work, drafts: dict[str, str]) -> None:
        """Keep the work and the drafts on one exercise, and commit."""
        self.state.progress = progress_columns(self.copy, {exercise_id: work})["progress"]
        self.state.drafts = self.state.drafts | {exercise_id: drafts}
        db().commit()


def open_preview(assignment_id: int, *, to_change: bool = False) -> PreviewCopy:
    """The signed-in teacher's preview. With `to_change`, its row is made and held."""
    assignment = own_assignment(assignment_id, even_archived=True)
    blank = _blank(assignment)
    if to_change:
        key = {"assignment_id": assignment.id, "teacher_id": current_teacher().id}
        db().execute(
            delete(PreviewState).filter_by(**key).where(PreviewState.td_key != assignment.td_key)
        )
        row = upsert(PreviewState).values(blank)
        db().execute(row.on_conflict_do_update(index_elements=list(key), set_=key))
    state = db().get(PreviewState, (assignment.id, current_teacher().id))
    if state is None or state.td_key != assignment.td_key:
        state = PreviewState(**blank)
    preview = PreviewCopy(_copy(assignment, state), assignment, clock.now(), state=state)
    if preview.counts_drafts and preview.has_ended:
        preview.copy.progress = _with_drafts_counted(preview)
        return replace(preview)  # which has read nothing yet
    return preview


def start_again(preview: PreviewCopy) -> None:
    """Forget the answers, and draw another student's values."""
    for column, value in (_blank(preview.assignment) | {"seed": new_key()}).items():
        setattr(preview.state, column, value)


def _blank(assignment: Assignment) -> dict[str, Any]:
    return {
        "assignment_id": assignment.id,
        "teacher_id": current_teacher().id,
        "td_key": assignment.td_key,
        "seed": "preview",
        "progress": {},
        "drafts": {},
        "started_at": None,
        "closed_at": None,
    }


def _copy(assignment: Assignment, state: PreviewState) -> Copy:
    name = f"\n{state.seed}"  # the id of no student, so nobody's keys are shown
    tasks = assign(td_of_assignment(assignment), [name])[name]
    return Copy(
        id=f"{state.seed} {state.td_key}",  # names the texts that the browser keeps
        **task_columns(tasks),
        progress=state.progress,
        version=0,
        comment="",
    )


def _with_drafts_counted(preview: PreviewCopy) -> Any:
    works = {
        name: advance(
            task_of(preview.td, preview.copy, name),
            preview.rules,
            preview.work_on(name),
            drafts,
            language(),
        ).work
        for name, drafts in preview.state.drafts.items()
    }
    return progress_columns(preview.copy, works)["progress"]
