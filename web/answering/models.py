"""What answering stores besides copies, submissions and drafts."""

from datetime import datetime

from sqlalchemy.orm import Mapped, mapped_column

from ..db.models import Base, Json, parent


class ExamDraft(Base):
    """The last readable text of a field in an exam. The row is deleted when it is counted."""

    __tablename__ = "exam_drafts"

    copy_id: Mapped[int] = mapped_column(parent("copies"), primary_key=True)
    exercise_id: Mapped[str] = mapped_column(primary_key=True)
    question_id: Mapped[str] = mapped_column(primary_key=True)
    text: Mapped[str]  # empty: the field was cleared, or its answer was submitted
    lang: Mapped[str]  # in which it was read
    at: Mapped[datetime]  # when it arrived: an earlier text never replaces a later one


class PreviewState(Base):
    """What a teacher has typed in a TD that they try as a student. It counts nowhere."""

    __tablename__ = "previews"

    assignment_id: Mapped[int] = mapped_column(parent("assignments"), primary_key=True)
    teacher_id: Mapped[int] = mapped_column(parent("teachers"), primary_key=True)
    td_key: Mapped[str]  # the preview starts again when the TD changes
    seed: Mapped[str]
    progress: Mapped[Json]  # as in a copy
    drafts: Mapped[Json]  # texts, by exercise and by question
    started_at: Mapped[datetime | None]
    closed_at: Mapped[datetime | None]  # the teacher asked to see it closed
