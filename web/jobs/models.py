"""The queue of jobs, and their files. Backups leave both out."""

from datetime import datetime
from enum import StrEnum

from sqlalchemy import LargeBinary
from sqlalchemy.orm import Mapped, mapped_column

from ..db.models import Base, Json, Numbered, parent


class JobState(StrEnum):
    """Where a job stands."""

    WAITING = "waiting"
    RUNNING = "running"
    DONE = "done"
    FAILED = "failed"


class Job(Numbered):
    """Work that a teacher asked for. Without a class, it is theirs alone."""

    __tablename__ = "jobs"

    teacher_id: Mapped[int] = mapped_column(parent("teachers"), index=True)
    classroom_id: Mapped[int | None] = mapped_column(parent("classrooms"), index=True)
    assignment_id: Mapped[int | None] = mapped_column(parent("assignments"), index=True)
    kind: Mapped[str]
    request: Mapped[Json]  # version, title, arguments, file names, language, address, way back
    state: Mapped[str] = mapped_column(default=JobState.WAITING)
    created_at: Mapped[datetime]
    holder: Mapped[str | None]  # new at each try: only the worker that knows it may write
    held_until: Mapped[datetime | None]  # past this, its worker is taken for dead
    tries_left: Mapped[int]
    progress: Mapped[Json] = mapped_column(default=dict)  # label, done and total
    result: Mapped[Json] = mapped_column(default=dict, deferred=True)
    ended_at: Mapped[datetime | None]


class JobFile(Base):
    """One piece of a file. File 0 is the job's result; those that it was given count from 1."""

    __tablename__ = "job_files"

    job_id: Mapped[int] = mapped_column(parent("jobs"), primary_key=True)
    file: Mapped[int] = mapped_column(primary_key=True)
    piece: Mapped[int] = mapped_column(primary_key=True)
    data: Mapped[bytes] = mapped_column(LargeBinary)
