"""What is printed: a heading that the class shares, a sheet per student, and layout choices."""

from dataclasses import dataclass
from pathlib import Path

from grader.language import Lang
from grader.presentation.views import ExerciseView
from grader.richtext import Rich


@dataclass(frozen=True)
class Heading:
    """What heads every sheet of a class."""

    title: str
    school: str = ""
    class_name: str = ""
    date: str = ""
    lang: Lang = "fr"
    scale: float = 20


@dataclass(frozen=True)
class Layout:
    """The teacher's choices for printing."""

    answer_boxes: bool = False
    duplex: bool = True  # pad with a blank page, so that every student starts on a new leaf
    logo: Path | None = None
    templates: Path | None = None  # a folder whose files replace ours of the same name
    compact: bool = False  # smaller type, margins and figures


@dataclass(frozen=True)
class Sheet:
    """One student's copy. It is a solution sheet if its views hold solutions."""

    name: str  # empty for an anonymous copy, which gets a line to write it on
    student_id: str
    code: str
    exercises: tuple[ExerciseView, ...]
    access_code: str = ""
    access_url: str = ""  # printed as a QR code
    instructions: Rich = ""  # how answers are marked

    @property
    def solved(self) -> bool:
        """Whether it is a solution sheet."""
        return any(q.solution for exercise in self.exercises for q in exercise.questions)

    @property
    def points(self) -> float:
        """The total of its questions."""
        return sum(q.points for exercise in self.exercises for q in exercise.questions)
