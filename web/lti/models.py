"""What the tool stores about LMSs, their courses and people, and the marks on their way there."""

from datetime import datetime

from sqlalchemy import UniqueConstraint
from sqlalchemy.orm import Mapped, mapped_column, relationship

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

    platform: Mapped[Platform] = relationship()


class Offer(Base):
    """A TD that its teacher chose for a course. The LMS's activity carries `key`."""

    __tablename__ = "lti_offers"

    key: Mapped[str] = mapped_column(primary_key=True, default=new_key)
    course_id: Mapped[int] = mapped_column(parent("lti_courses"))
    assignment_id: Mapped[int] = mapped_column(parent("assignments"), index=True)


class Link(Numbered):
    """An activity of a course, the TD that it opens and the column that takes its marks."""

    __tablename__ = "lti_links"
    __table_args__ = (UniqueConstraint("course_id", "resource"),)

    course_id: Mapped[int] = mapped_column(parent("lti_courses"))
    resource: Mapped[str]
    assignment_id: Mapped[int] = mapped_column(parent("assignments"), index=True)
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
    assignment: Mapped[Assignment] = relationship()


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

    def lags(self, mark: Mark | None) -> bool:
        """Whether the LMS may hold something else than this mark."""
        if mark is None:
            return self.sent_at is not None and not (self.delivered and self.sent_mark is None)
        is_same = (self.sent_mark, self.sent_scale) == (mark.value, mark.scale)
        return not (self.delivered and is_same)
