"""The exercises that a class's teachers share, and what is being typed in the editor."""

from sqlalchemy.orm import Mapped, mapped_column

from ..db.models import Base, Json, parent


class ClassExercise(Base):
    """A class's own exercise. In that class it hides any other of the same id."""

    __tablename__ = "class_exercises"

    classroom_id: Mapped[int] = mapped_column(parent("classrooms"), primary_key=True)
    exercise_id: Mapped[str] = mapped_column(primary_key=True)
    source: Mapped[Json]


class UnsavedExercise(Base):
    """What a teacher has in the editor. It is unchecked, and no TD can use it."""

    __tablename__ = "unsaved_exercises"

    teacher_id: Mapped[int] = mapped_column(parent("teachers"), primary_key=True)
    place: Mapped[int] = mapped_column(primary_key=True)  # the id of a class, or 0 outside any
    exercise_id: Mapped[str] = mapped_column(primary_key=True)
    base: Mapped[str]  # the digest of the version that was opened; empty for a new exercise
    source: Mapped[Json] = mapped_column(deferred=True)
