"""An exercise while it is edited. Its files are kept as they are typed, sound or not."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from sqlalchemy import delete, select

from grader.bank.exercise import Exercise
from grader.bank.load_models import derived_file
from grader.bank.source import MAX_FILE_BYTES, SUFFIXES, Source
from grader.errors import GraderError
from grader.files import decode, within
from grader.language import t

from ..db.models import Classroom, Teacher
from ..db.session import db, upsert
from .library import MAX_UPLOADS, save_exercise
from .models import UnsavedExercise

MAX_FILES = 30
MAX_BYTES = 7_000_000  # of all its files


@dataclass(frozen=True)
class Editing:
    """A teacher's work on one exercise, in a class or outside any."""

    teacher: Teacher
    classroom: Classroom | None
    saved: Exercise | None  # None: it is new
    source: Source
    base: str  # the digest of the saved version when the work began

    @classmethod
    def resumed(
        cls, teacher: Teacher, classroom: Classroom | None, saved: Exercise | None, name: str
    ) -> "Editing | None":
        """The work as it was left, or else the saved version. None if there is neither."""
        if row := db().scalar(select(UnsavedExercise).filter_by(**_key(teacher, classroom, name))):
            return cls(teacher, classroom, saved, Source.from_json(row.source), row.base)
        return cls(teacher, classroom, saved, saved.source, saved.source.digest) if saved else None

    @property
    def file(self) -> str:
        return f"{self.source.id}.yaml"

    @property
    def is_changed(self) -> bool:
        return self.saved is None or self.source != self.saved.source

    @property
    def latest(self) -> str:
        """What `base` is, unless the exercise was saved from elsewhere since."""
        return self.saved.source.digest if self.saved else ""

    @property
    def attached(self) -> list[str]:
        """The names of its pictures and tables."""
        return sorted(self.source.files.keys() - {self.file, derived_file(self.source.id)})

    def text(self, file: str) -> str:
        """A text file, with plain line ends."""
        return decode(self.source.files[file], file).replace("\r\n", "\n")

    def with_text(self, file: str, typed: str) -> "Editing":
        """The same work with a text file as it was typed."""
        text = typed.replace("\r\n", "\n")
        return self if text == self.text(file) else self.with_files({file: text.encode()})

    def with_files(self, added: Mapping[str, bytes]) -> "Editing":
        """The same work with these files, in place of any of the same name."""
        files = {**self.source.files, **{n: within(d, n, MAX_FILE_BYTES) for n, d in added.items()}}
        if len(files) > MAX_FILES or sum(map(len, files.values())) > MAX_BYTES:
            message = t("An exercise has at most {count} files, and {size} MB in all.")
            raise GraderError(message.format(count=MAX_FILES, size=MAX_BYTES // 10**6))
        return replace(self, source=replace(self.source, files=files))

    def without(self, file: str) -> "Editing":
        """The same work without a picture or a table."""
        files = {name: data for name, data in self.source.files.items() if name != file}
        return replace(self, source=replace(self.source, files=files))

    def keep(self) -> None:
        """Store the work for the next visit. The caller commits."""
        if not self.is_changed:
            return self.discard()
        key = _key(self.teacher, self.classroom, self.source.id)
        places = [(row.place, row.exercise_id) for row in unsaved_of(self.teacher)]
        if len(places) >= MAX_UPLOADS and (key["place"], self.source.id) not in places:
            message = t("You have {limit} unsaved exercises, the limit: save or discard one.")
            raise GraderError(message.format(limit=MAX_UPLOADS))
        work = {"base": self.base, "source": self.source.to_json()}
        new = upsert(UnsavedExercise).values(**key, **work)
        db().execute(new.on_conflict_do_update(index_elements=list(key), set_=work))
        return None

    def discard(self) -> None:
        """Forget the work. The caller commits."""
        key = _key(self.teacher, self.classroom, self.source.id)
        db().execute(delete(UnsavedExercise).filter_by(**key))

    def check_base(self) -> None:
        """Raise if saving would undo what was saved from elsewhere."""
        if self.base != self.latest:
            message = t(
                "This exercise was saved from elsewhere since you opened it. Save again to "
                "replace that version, or discard your changes to see it."
            )
            raise GraderError(message)

    def save(self, checked: Exercise) -> None:
        """Store the exercise that these files make. The caller commits."""
        save_exercise(self.teacher, self.classroom, checked, self.saved)
        since = Editing.resumed(self.teacher, self.classroom, None, self.source.id)
        if since and since.source != self.source:  # typed during the check
            replace(since, base=checked.source.digest).keep()
        else:
            self.discard()


def _key(teacher: Teacher, classroom: Classroom | None, name: str) -> dict[str, int | str]:
    place = classroom.id if classroom else 0
    return {"teacher_id": teacher.id, "place": place, "exercise_id": name}


def unsaved_of(teacher: Teacher) -> list[UnsavedExercise]:
    """What a teacher has left in the editor."""
    rows = select(UnsavedExercise).filter_by(teacher_id=teacher.id)
    return list(db().scalars(rows.order_by(UnsavedExercise.exercise_id)))


def is_text(file: str) -> bool:
    """Whether the editor shows a file as text: a sketch or a table."""
    return file.lower().endswith((".j2", *SUFFIXES))
