"""What the tool stores about LMSs, their courses and people, and the marks on their way there."""

from datetime import datetime

from sqlalchemy import JSON, ForeignKey, UniqueConstraint
from sqlalchemy.orm import Mapped, mapped_column, relationship, validates

from ..answering.marks import Mark
from ..db.models import Assignment, Base, EnrolledStudent, Json, Numbered, Teacher, new_key, parent


class Platform(Numbered):
    """A registered LMS."""

    __tablename__ = "lti_platforms"
    __table_args__ = (UniqueConstraint("issuer", "client_id"),)

    issuer: Mapped[str]
    client_id: Mapped[str]
    deployments: Mapped[str]  # separated by spaces, as are `other_origins`
    login_url: Mapped[str]
    token_url: Mapped[str]
    keys_url: Mapped[str]
    other_origins: Mapped[str]
    allow_private: Mapped[bool]
    keys: Mapped[Json] = mapped_column(default=dict)  # its public keys, by key ID
    keys_checked_at: Mapped[datetime | None]


class PlatformInvitation(Base):
    """A one-time address by which an LMS registers itself, and what its administrator allowed."""

    __tablename__ = "lti_invitations"

    token_hash: Mapped[str] = mapped_column(primary_key=True)
    expires_at: Mapped[datetime]
    other_origins: Mapped[str]
    allow_private: Mapped[bool]


class Launch(Base):
    """A verified launch. The row outlives its message, so that a nonce serves once."""

    __tablename__ = "lti_launches"

    nonce: Mapped[str] = mapped_column(primary_key=True)
    ticket: Mapped[str] = mapped_column(unique=True)
    platform_id: Mapped[int] = mapped_column(parent("lti_platforms"))
    claims: Mapped[Json]  # emptied once the user is in
    at: Mapped[datetime] = mapped_column(index=True)

    platform: Mapped[Platform] = relationship()


class Account(Base):
    """The portal account that a teacher of an LMS enters."""

    __tablename__ = "lti_accounts"

    platform_id: Mapped[int] = mapped_column(parent("lti_platforms"), primary_key=True)
    subject: Mapped[str] = mapped_column(primary_key=True)
    teacher_id: Mapped[int] = mapped_column(parent("teachers"))

    teacher: Mapped[Teacher] = relationship()


class Course(Numbered):
    """A course of an LMS."""

    __tablename__ = "lti_courses"
    __table_args__ = (UniqueConstraint("platform_id", "deployment", "context"),)

    platform_id: Mapped[int] = mapped_column(parent("lti_platforms"))
    deployment: Mapped[str]
    context: Mapped[str]
    title: Mapped[str]
    roster_url: Mapped[str | None]
    columns_url: Mapped[str | None]
    scopes: Mapped[list[str]] = mapped_column(JSON, default=list)  # granted on its gradebook
    teachers: Mapped[list[str]] = mapped_column(JSON, default=list)  # subjects, from its roster
    teachers_read_at: Mapped[datetime | None]
    starts_at: Mapped[datetime | None]
    examined_at: Mapped[datetime | None]  # for signs of a reset
    reset_at: Mapped[datetime | None]  # since when it seems reset, until a teacher decides
    confirmed_at: Mapped[datetime | None]  # when a teacher said that it was not

    platform: Mapped[Platform] = relationship()


class Offer(Base):
    """A TD that its teacher chose for a course. The LMS's activity carries `key`, and so
    do its copies in other courses, where the key may stand for another TD or for none."""

    __tablename__ = "lti_offers"

    key: Mapped[str] = mapped_column(primary_key=True, default=new_key)
    course_id: Mapped[int] = mapped_column(parent("lti_courses"), primary_key=True)
    assignment_id: Mapped[int] = mapped_column(parent("assignments"), index=True)
    made_at: Mapped[datetime | None]
    check_at: Mapped[datetime | None] = mapped_column(index=True)  # None: no longer looked for


class Link(Numbered):
    """An activity of a course, the TD that it opens and the column that takes its marks.

    It outlives its TD, whose marks are then to be withdrawn, but not its class: clearing out a
    past year leaves that year's gradebook alone.
    """

    __tablename__ = "lti_links"
    __table_args__ = (UniqueConstraint("course_id", "resource"),)

    course_id: Mapped[int] = mapped_column(parent("lti_courses"))
    resource: Mapped[str]
    assignment_id: Mapped[int | None] = mapped_column(
        ForeignKey("assignments.id", ondelete="SET NULL"), index=True
    )
    classroom_id: Mapped[int | None] = mapped_column(parent("classrooms"))  # of its latest TD
    had_td: Mapped[bool] = mapped_column(default=True)  # with no TD: its deletion is still news
    is_shown: Mapped[bool] = mapped_column(default=False)  # known not to be hidden in the LMS
    offer_key: Mapped[str]  # what the activity carried when it was linked
    title: Mapped[str] = mapped_column(default="")
    column_url: Mapped[str | None]
    columns_url: Mapped[str | None]  # only where the tool may add a column
    lease: Mapped[str | None]  # of the one worker that is sending
    leased_until: Mapped[datetime | None]
    resume_at: Mapped[datetime | None]  # after a failure that is no single student's
    failures: Mapped[int] = mapped_column(default=0)
    problem: Mapped[str] = mapped_column(default="")
    detail: Mapped[str] = mapped_column(default="")

    course: Mapped[Course] = relationship()
    assignment: Mapped[Assignment | None] = relationship()

    @validates("assignment")
    def _follow_its_class(self, _name: str, td: Assignment | None) -> Assignment | None:
        self.classroom_id = td.classroom_id if td else self.classroom_id
        return td

    @property
    def published_td(self) -> Assignment | None:
        return self.assignment if self.assignment and self.assignment.published_at else None

    def holds_marks(self, now: datetime) -> bool:
        """Whether its TD's marks must wait. Those of a former TD are withdrawn all the same."""
        td = self.published_td
        may_send = self.is_shown and self.course.reset_at is None
        return td is not None and not (may_send and td.shows_marks(now))


class Member(Numbered):
    """Who a learner of a course is in a class. No student: that is still in doubt."""

    __tablename__ = "lti_members"
    __table_args__ = (
        UniqueConstraint("course_id", "classroom_id", "subject"),
        UniqueConstraint("student_id", "course_id"),
    )

    course_id: Mapped[int] = mapped_column(parent("lti_courses"))
    classroom_id: Mapped[int] = mapped_column(parent("classrooms"))
    subject: Mapped[str]
    entry: Mapped[Json]  # as the LMS describes them, in the form of a roster's entry
    student_id: Mapped[int | None] = mapped_column(parent("students"))

    student: Mapped[EnrolledStudent | None] = relationship()


class Score(Base):
    """One cell of an LMS's gradebook. It holds no mark to send: that is read when sending."""

    __tablename__ = "lti_scores"

    link_id: Mapped[int] = mapped_column(parent("lti_links"), primary_key=True)
    member_id: Mapped[int] = mapped_column(parent("lti_members"), primary_key=True, index=True)
    revision: Mapped[int] = mapped_column(default=0)  # rises each time the cell is queued
    due_at: Mapped[datetime | None] = mapped_column(index=True)  # None: nothing to send
    failures: Mapped[int] = mapped_column(default=0)
    problem: Mapped[str] = mapped_column(default="")
    detail: Mapped[str] = mapped_column(default="")
    sent_mark: Mapped[float | None]
    sent_scale: Mapped[float | None]
    sent_at: Mapped[datetime | None]  # the timestamp of the last try
    delivered: Mapped[bool] = mapped_column(default=False)  # that try is known to have arrived
    is_stale: Mapped[bool] = mapped_column(default=False)  # that try was for a former TD
    is_submitted: Mapped[bool] = mapped_column(default=False)  # Canvas has counted a submission

    def lags(self, mark: Mark | None) -> bool:
        """Whether the LMS may hold something else than this mark."""
        if mark is None:
            return self.sent_at is not None and not (self.delivered and self.sent_mark is None)
        is_same = (self.sent_mark, self.sent_scale) == (mark.value, mark.scale)
        return not (self.delivered and is_same)
