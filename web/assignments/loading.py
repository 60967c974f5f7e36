"""A TD file that becomes a draft. Its exercises are checked, and become the class's."""

from collections.abc import Iterator
from dataclasses import replace

from flask import url_for

from grader.bank.exercise import Exercise
from grader.course.tdpack import Unpacked, unpack, unzipped
from grader.errors import GraderError, unknown
from grader.language import Text, t

from ..accounts.auth import current_teacher, own_classroom
from ..accounts.rights import check_changeable
from ..db.models import Classroom, new_key
from ..exercises.library import Library, share
from ..exercises.requests import check_exercise, warned
from ..http.forms import checked_text
from ..jobs.work import JobResult, Run, job_kind
from .content_form import within_limit
from .drafts import new_draft


@job_kind("load-td")
def load_td_file(run: Run, classroom_id: int) -> JobResult:
    """Make a draft of the files that the job was given."""
    teacher, classroom = current_teacher(), own_classroom(classroom_id)
    check_changeable(classroom)
    library = Library(teacher, classroom)

    def find(name: str) -> Exercise:
        if exercise := library.find(name):
            return exercise
        known = [each.outline.id for each in library.all()]
        raise GraderError(unknown(t("There is no exercise {name!r}."), name, known))

    read = unpack(unzipped({name: path.read_bytes() for name, path in run.files.items()}), find)
    td = replace(read.td, seed=read.td.seed if read.has_seed else new_key())
    within_limit(list(td.items))
    for text, label in [(td.title, t("Title")), (td.date, t("Printed date")), (td.seed, t("Seed"))]:
        checked_text(text, label, 200)
    known = {e.id: e for e in map(library.find, td.parts) if e}
    new = [e for e in read.exercises if e.id not in known or not _same_files(e, known[e.id])]
    warnings = [warning for exercise in new for warning in check_exercise(exercise, run)]
    if taken := share(classroom, new):
        message = t(
            "This class has another exercise named {id}. Delete it under Exercises, or rename "
            "the one in the file."
        )
        raise GraderError(message.format(id=taken[0].id))
    td = td.with_exercises(known[e.id] for e in read.exercises if e not in new)
    draft = new_draft(teacher, classroom, replace(td, school=classroom.school or td.school))
    notes = [*_notes(read, classroom, [e for e in new if e.id in known]), *warnings]
    notices = [("success", t("The TD is loaded as a draft.")), *warned(notes, read.unused)]
    return JobResult(notices, then=url_for("compose.content", assignment_id=draft.id))


def _same_files(exercise: Exercise, other: Exercise) -> bool:
    return exercise.source.files == other.source.files


def _notes(read: Unpacked, classroom: Classroom, hiding: list[Exercise]) -> Iterator[Text]:
    if read.has_seed:
        yield t(
            "The file’s seed is kept, so a student gets the same values as wherever it is used. "
            "It is under “How values are drawn”."
        )
    for given, kept in (read.td.class_name, classroom.name), (read.td.school, classroom.school):
        if given and kept and given != kept:
            yield t("The sheets will say “{kept}”, not “{given}”.", kept=kept, given=given[:200])
    for exercise in hiding:
        yield t("In this class, the file’s version of {id} replaces the usual one.", id=exercise.id)
