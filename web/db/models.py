"""What the portal stores. Whatever concerns a student cascades from their row."""

from __future__ import annotations

import secrets
from datetime import UTC, datetime
from enum import StrEnum
from typing import Any, ClassVar

from sqlalchemy import (
    JSON,
    DateTime,
    Dialect,
    Double,
    ForeignKey,
    Index,
    MetaData,
    Text,
    TypeDecorator,
    UniqueConstraint,
)
from sqlalchemy.orm import DeclarativeBase, Mapped, mapped_column, relationship

from .. import clock

Json = dict[str, Any]


class Instant(TypeDecorator[datetime]):
    """An aware datetime, stored as UTC."""

    impl = DateTime
    cache_ok = True

    def process_bind_param(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        """Convert to UTC, and drop the zone."""
        return value and value.astimezone(UTC).replace(tzinfo=None)

    def process_result_value(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        """Put UTC back."""
        return value and value.replace(tzinfo=UTC)


class Base(DeclarativeBase):
    """The base of every table."""

    metadata = MetaData(
        naming_convention={
            "pk": "pk_%(table_name)s",
            "fk": "fk_%(table_name)s_%(column_0_name)s",
            "uq": "uq_%(table_name)s_%(column_0_N_name)s",
            "ix": "ix_%(table_name)s_%(column_0_N_name)s",
        }
    )
    type_annotation_map: ClassVar = {str: Text, float: Double, datetime: Instant, Json: JSON}


class Numbered(Base):
    """An id is never given twice, as a page left open may still name a deleted row.

    A migration that creates or rebuilds such a table must pass `sqlite_autoincrement=True`.
    """

    __abstract__ = True

    id: Mapped[int] = mapped_column(primary_key=True, sort_order=-1)


def parent(table: str) -> ForeignKey:
    """A foreign key by which a row is deleted with its parent."""
    return ForeignKey(f"{table}.id", ondelete="CASCADE")


def new_key() -> str:
    """A random string that nobody can guess."""
    return secrets.token_urlsafe(24)


def _now() -> datetime:
    return clock.now()


class Secret(Base):
    """One of the portal's own keys: for cookies, or for LTI."""

    __tablename__ = "secrets"

    name: Mapped[str] = mapped_column(primary_key=True)
    value: Mapped[str]


class Teacher(Numbered):
    """An account."""

    __tablename__ = "teachers"

    email: Mapped[str] = mapped_column(unique=True)  # the sign-in name, in lower case
    name: Mapped[str]
    password_hash: Mapped[str | None]  # None: signs in from an LMS only
    is_admin: Mapped[bool] = mapped_column(default=False)
    timezone: Mapped[str] = mapped_column(default="Europe/Paris")
    session_key: Mapped[str] = mapped_column(unique=True, default=new_key)


class Invitation(Base):
    """A one-time link that opens a teacher's account."""

    __tablename__ = "invitations"

    token_hash: Mapped[str] = mapped_column(primary_key=True)
    is_admin: Mapped[bool]
    expires_at: Mapped[datetime]


class PasswordReset(Base):
    """A one-time link by which a teacher chooses a new password. The latest replaces the others."""

    __tablename__ = "password_resets"

    teacher_id: Mapped[int] = mapped_column(parent("teachers"), primary_key=True)
    token_hash: Mapped[str]
    expires_at: Mapped[datetime]


class FailedSignIn(Numbered):
    """A wrong code or password, counted by `throttle`."""

    __tablename__ = "failed_sign_ins"

    bucket: Mapped[str] = mapped_column(index=True)
    at: Mapped[datetime] = mapped_column(index=True)


class Upload(Numbered):
    """A teacher's own exercise. It hides a bundled one of the same id, for that teacher."""

    __tablename__ = "uploads"
    __table_args__ = (UniqueConstraint("teacher_id", "exercise_id"),)

    teacher_id: Mapped[int] = mapped_column(parent("teachers"))
    exercise_id: Mapped[str]
    source: Mapped[Json]


class Classroom(Numbered):
    """A class. `teacher` created it; its other teachers are `Colleague` rows."""

    __tablename__ = "classrooms"

    teacher_id: Mapped[int] = mapped_column(parent("teachers"), index=True)
    name: Mapped[str]
    school: Mapped[str] = mapped_column(default="")
    archived_at: Mapped[datetime | None]
    missed_is_zero: Mapped[bool] = mapped_column(default=False)  # in the term's average

    teacher: Mapped[Teacher] = relationship()


class Colleague(Base):
    """A teacher who shares a class that another one created."""

    __tablename__ = "colleagues"

    classroom_id: Mapped[int] = mapped_column(parent("classrooms"), primary_key=True)
    teacher_id: Mapped[int] = mapped_column(parent("teachers"), primary_key=True, index=True)


class EnrolledStudent(Numbered):
    """A member of one class."""

    __tablename__ = "students"
    __table_args__ = (UniqueConstraint("classroom_id", "roster_id"),)

    classroom_id: Mapped[int] = mapped_column(parent("classrooms"))
    roster_id: Mapped[str]
    first_name: Mapped[str]
    last_name: Mapped[str]
    roster_entry: Mapped[Json] = mapped_column(deferred=True)  # with the LMS's identifiers
    code: Mapped[str] = mapped_column(unique=True)  # kept readable, to be printed again
    session_key: Mapped[str] = mapped_column(unique=True, default=new_key)
    group_name: Mapped[str] = mapped_column(default="")  # empty: in no group
    extra_time: Mapped[int] = mapped_column(default=0)  # per cent of every exam's length
    withdrawn_at: Mapped[datetime | None]  # has left the class; their work is kept

    classroom: Mapped[Classroom] = relationship()

    @property
    def name(self) -> str:
        return f"{self.first_name} {self.last_name}".strip() or self.roster_id


class Mode(StrEnum):
    """What a TD is for, which decides its attempts and when its verdicts show."""

    PRACTICE = "practice"
    HOMEWORK = "homework"
    EXAM = "exam"


class Solutions(StrEnum):
    """When a student may read the worked solution."""

    NEVER = "never"
    CLOSED = "closed"
    FINISHED = "finished"


class Assignment(Numbered):
    """A TD set for a class. `td` holds its exercises whole, so edits of the bank leave it alone."""

    __tablename__ = "assignments"

    classroom_id: Mapped[int] = mapped_column(parent("classrooms"), index=True)
    title: Mapped[str]
    scale: Mapped[float]
    td: Mapped[Json] = mapped_column(deferred=True)
    td_key: Mapped[str]  # new whenever `td` changes
    mode: Mapped[str] = mapped_column(default=Mode.HOMEWORK)
    solutions: Mapped[str] = mapped_column(default=Solutions.CLOSED)
    attempts: Mapped[int | None]  # per question; None: no limit
    timezone: Mapped[str]
    opens_at: Mapped[datetime | None]
    closes_at: Mapped[datetime | None]
    ends_at: Mapped[datetime | None]  # the last student's closing time
    stopped_at: Mapped[datetime | None]  # closed for everybody then; only an extension goes beyond
    published_at: Mapped[datetime | None]
    duration: Mapped[int | None]  # of an exam, in minutes from when each student starts it
    weight: Mapped[float | None]  # in the term's average; None: 0 for practice, otherwise 1
    # Both are false in the TDs that the first release stored.
    counts_drafts: Mapped[bool] = mapped_column(default=True)  # at the end of an exam
    keeps_best: Mapped[bool] = mapped_column(default=True)  # a retry in homework never lowers
    holds_back: Mapped[bool] = mapped_column(default=True)  # solutions that another TD marks

    classroom: Mapped[Classroom] = relationship()
    group_dates: Mapped[list[GroupDates]] = relationship(viewonly=True)

    def has_opened(self, now: datetime) -> bool:
        """Whether it is published, and open or past for some of the class."""
        if self.published_at is None:
            return False
        if self.opens_at is None or self.opens_at <= now:
            return True
        return any(each.opens_at and each.opens_at <= now for each in self.group_dates)

    def has_ended(self, now: datetime) -> bool:
        """Whether it has closed for everybody, extensions included."""
        return self.ends_at is not None and now >= self.ends_at

    def shows_marks(self, now: datetime) -> bool:
        """Whether students may learn anything of their marks, here or in an LMS."""
        return self.mode != Mode.EXAM or self.has_ended(now)


class GroupDates(Base):
    """When a TD opens and closes for one group, in place of its own dates."""

    __tablename__ = "group_dates"

    assignment_id: Mapped[int] = mapped_column(parent("assignments"), primary_key=True)
    group_name: Mapped[str] = mapped_column(primary_key=True)
    opens_at: Mapped[datetime | None]
    closes_at: Mapped[datetime | None]


class Copy(Numbered):
    """One student's copy of a published TD: what was handed out, and where their work stands."""

    __tablename__ = "copies"
    __table_args__ = (UniqueConstraint("assignment_id", "student_id"),)

    assignment_id: Mapped[int] = mapped_column(parent("assignments"))
    student_id: Mapped[int] = mapped_column(parent("students"), index=True)
    tasks: Mapped[Json]
    progress: Mapped[Json] = mapped_column(default=dict)
    version: Mapped[int] = mapped_column(default=0)  # rises with each change of `progress`
    score: Mapped[float | None]  # in points; None until something is answered
    max_score: Mapped[float]
    pending: Mapped[int] = mapped_column(default=0)  # open answers that await the teacher
    override: Mapped[float | None]  # the teacher's own mark, on the TD's scale
    comment: Mapped[str] = mapped_column(default="")
    extended_to: Mapped[datetime | None]
    started_at: Mapped[datetime | None]  # an exam that has a duration
    kept_group: Mapped[str | None]  # whose dates it follows, if its student has since changed group

    assignment: Mapped[Assignment] = relationship()
    student: Mapped[EnrolledStudent] = relationship()


class Submission(Numbered):
    """Answers as typed, with the verdicts they got at the time. Never changed afterwards."""

    __tablename__ = "submissions"
    __table_args__ = (UniqueConstraint("copy_id", "fingerprint"),)

    copy_id: Mapped[int] = mapped_column(parent("copies"))
    fingerprint: Mapped[str]  # the same for a request and its retries
    exercise_id: Mapped[str]
    lang: Mapped[str]  # in which the answers were read
    answers: Mapped[Json]
    verdicts: Mapped[Json]
    at: Mapped[datetime]


class Draft(Base):
    """A text that was typed and not submitted."""

    __tablename__ = "drafts"

    copy_id: Mapped[int] = mapped_column(parent("copies"), primary_key=True)
    exercise_id: Mapped[str] = mapped_column(primary_key=True)
    question_id: Mapped[str] = mapped_column(primary_key=True)
    text: Mapped[str]
    serial: Mapped[int]  # of the answer that it would replace; a later answer makes it obsolete
    at: Mapped[datetime]


class Regrade(Numbered):
    """The record of a regrade, with the TD as it was before."""

    __tablename__ = "regrades"

    assignment_id: Mapped[int] = mapped_column(parent("assignments"), index=True)
    reason: Mapped[str]
    former_td: Mapped[Json] = mapped_column(deferred=True)
    at: Mapped[datetime] = mapped_column(default=_now)


class MovedMark(Base):
    """A mark that a regrade changed."""

    __tablename__ = "moved_marks"
    __table_args__ = (Index(None, "student_id"),)

    regrade_id: Mapped[int] = mapped_column(parent("regrades"), primary_key=True)
    student_id: Mapped[int] = mapped_column(parent("students"), primary_key=True)
    before: Mapped[float | None]  # None: no mark
    after: Mapped[float | None]
