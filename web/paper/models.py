"""What the portal stores of papers. What is known to be a student's cascades from their copy."""

from sqlalchemy import UniqueConstraint
from sqlalchemy.orm import Mapped, mapped_column

from ..db.models import Base, Numbered, parent


class Scan(Numbered):
    """One scanned page. Pictures are JPEG in base 64, which backups and exports hold as it is."""

    __tablename__ = "scans"
    __table_args__ = (UniqueConstraint("assignment_id", "digest", "file", "number"),)

    assignment_id: Mapped[int] = mapped_column(parent("assignments"))
    copy_id: Mapped[int | None] = mapped_column(parent("copies"), index=True)  # once it is placed
    file: Mapped[str]
    number: Mapped[int]
    digest: Mapped[str]
    status: Mapped[str]
    code: Mapped[str | None]  # of the printed page
    picture: Mapped[str] = mapped_column(deferred=True)
    placed_picture: Mapped[str | None] = mapped_column(deferred=True)  # if it was placed afterwards


class ScanReading(Base):
    """What was read in one question's boxes, and their picture."""

    __tablename__ = "scan_readings"

    scan_id: Mapped[int] = mapped_column(parent("scans"), primary_key=True)
    exercise_id: Mapped[str] = mapped_column(primary_key=True)
    question_id: Mapped[str] = mapped_column(primary_key=True)
    text: Mapped[str]
    state: Mapped[str]
    doubt: Mapped[str | None]
    crop: Mapped[str]


class ScanDecision(Base):
    """The teacher's word on a scanned answer."""

    __tablename__ = "scan_decisions"

    copy_id: Mapped[int] = mapped_column(parent("copies"), primary_key=True)
    exercise_id: Mapped[str] = mapped_column(primary_key=True)
    question_id: Mapped[str] = mapped_column(primary_key=True)
    code: Mapped[str]
    judgement: Mapped[str]
    text: Mapped[str]
    mistake: Mapped[str]
    points: Mapped[float | None]


class TypedAnswer(Base):
    """What the teacher typed for one question of a paper: the answer, its points, or both."""

    __tablename__ = "typed_answers"

    copy_id: Mapped[int] = mapped_column(parent("copies"), primary_key=True)
    exercise_id: Mapped[str] = mapped_column(primary_key=True)
    question_id: Mapped[str] = mapped_column(primary_key=True)
    text: Mapped[str | None]  # empty for a question left blank
    points: Mapped[float | None]
