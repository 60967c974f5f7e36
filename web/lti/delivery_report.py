"""What a teacher is told about one activity: whose mark has reached the LMS, and whose has not."""

from collections import Counter
from contextlib import suppress
from dataclasses import dataclass
from typing import Literal

from sqlalchemy import func, select

from grader.lms.student import Student

from .. import clock
from ..answering.marks import Mark, final_marks
from ..classes.students import students_of
from ..db.models import Assignment, EnrolledStudent
from ..db.session import db
from .columns import LmsResult, fetch_results
from .errors import CallError
from .members import class_list
from .models import Course, Link, Member, Platform, Score
from .platforms import connector_of
from .services import RESULT_SCOPE

State = Literal["failed", "unmatched", "waiting", "held", "overridden", "delivered", "no_mark"]
SAME_MARK = 0.001  # of the scale: an LMS rounds what it stores


@dataclass(frozen=True)
class DeliveryLine:
    """One student's mark, and how far it has got."""

    student: EnrolledStudent
    member: Member | None
    mark: Mark | None
    score: Score | None
    state: State
    in_lms: float | None  # on the TD's scale, where the LMS tells

    @property
    def problem(self) -> CallError | None:
        return _problem(self.score) if self.state == "failed" else None


@dataclass(frozen=True)
class UnmatchedLearner:
    """A learner of the course who may be one of several students of the class."""

    member: Member
    learner: Student
    lookalikes: list[Student]


@dataclass(frozen=True)
class DeliveryReport:
    """The deliveries of one activity."""

    link: Link
    lines: list[DeliveryLine]
    doubts: list[UnmatchedLearner]
    free: list[Student]  # the students whom a learner in doubt may be

    @property
    def counts(self) -> Counter[State]:
        return Counter(line.state for line in self.lines)

    @property
    def problem(self) -> CallError | None:
        if not (self.link.column_url or self.link.columns_url):
            return CallError("no_column")
        return _problem(self.link)


def report_on(link: Link, assignment: Assignment) -> DeliveryReport:
    """Compare each student's mark with what the LMS was sent, and with what it holds."""
    classroom = assignment.classroom
    marks, shown = final_marks(assignment), not link.holds_marks(clock.now())
    in_course = select(Member).filter_by(course_id=link.course_id, classroom_id=classroom.id)
    members = db().scalars(in_course.order_by(Member.id)).all()
    by_student = {member.student_id: member for member in members}
    scores = {s.member_id: s for s in db().scalars(select(Score).filter_by(link_id=link.id))}
    results = _results(link) if any(score.delivered for score in scores.values()) else {}
    lines = []
    for student in students_of(classroom):
        member, mark = by_student.get(student.id), marks.get(student.id)
        score = scores.get(member.id) if member else None
        state = _state(member, mark, score, shown)
        result = results.get(member.subject) if member else None
        in_lms = result.out_of(assignment.scale) if result else None
        if state == "delivered" and mark and in_lms is not None:
            is_same = abs(in_lms - mark.value) <= SAME_MARK * mark.scale
            state = state if is_same else "overridden"
        lines.append(DeliveryLine(student, member, mark, score, state, in_lms))
    lines.sort(key=lambda line: (line.state != "failed", line.state != "overridden"))
    listed = class_list(link.course, classroom)
    learners = [(m, Student.from_json(m.entry)) for m in members if m.student_id is None]
    doubts = [
        UnmatchedLearner(member, learner, [listed.students[s] for s in listed.lookalikes(learner)])
        for member, learner in learners
    ]
    return DeliveryReport(link, lines, doubts, [listed.students[s] for s in sorted(listed.free)])


def _results(link: Link) -> dict[str, LmsResult]:
    """The page does without, rather than wait for an LMS that is known to be in trouble."""
    if link.column_url and RESULT_SCOPE in link.course.scopes and not link.problem:
        with suppress(CallError):
            return fetch_results(connector_of(link.course.platform), link.column_url)
    return {}


def backlog() -> list[dict[str, object]]:
    """For each LMS, how many cells are queued, and how many of those have failed."""
    failing = func.count(Score.due_at).filter(Score.problem != "").label("failing")
    queued = func.count(Score.due_at).label("queued")
    query = select(Platform.issuer, Platform.client_id, queued, failing)
    query = query.outerjoin(Course).outerjoin(Link).outerjoin(Score).group_by(Platform.id)
    return [dict(row) for row in db().execute(query.order_by(Platform.id)).mappings()]


def _state(member: Member | None, mark: Mark | None, score: Score | None, shown: bool) -> State:
    if member is None:
        return "unmatched"
    if not (score.lags(mark) if score else mark):
        return "delivered" if mark else "no_mark"
    if not shown:
        return "held"
    return "failed" if score and score.problem else "waiting"


def _problem(row: Link | Score | None) -> CallError | None:
    return CallError(row.problem, row.detail) if row and row.problem else None
