"""From the code printed on a sheet back to that sheet."""

from collections.abc import Iterable
from difflib import get_close_matches

from grader.course.assign import variant_code
from grader.course.manifest import Manifest, PrintedCopy, hand_out
from grader.course.td import TD
from grader.errors import GraderError, did_you_mean, quoted
from grader.language import t
from grader.lms.student import Student


def copy_in(manifest: Manifest, code: str) -> PrintedCopy:
    """The copy that has this code, with the values that were printed."""
    found = _student({copy.student.id: copy.code for copy in manifest.copies}, code)
    return next(copy for copy in manifest.copies if copy.student.id == found)


def copy_of(td: TD, students: Iterable[Student], code: str) -> PrintedCopy:
    """The copy that has this code, drawn again for the student to whom the TD gives it."""
    by_id = {student.id: student for student in students}
    found = _student({name: variant_code(td, name) for name in by_id}, code)
    return hand_out(td, [by_id[found]]).copies[0]


def _student(codes: dict[str, str], wanted: str) -> str:
    """In a large class two sheets may share a code, so a student's id is taken too."""
    found = [name for name, code in codes.items() if bare_code(code) == bare_code(wanted)]
    if len(found) > 1:
        message = t("Several sheets have the code {code}. Give the student's id instead: {ids}.")
        raise GraderError(message.format(code=codes[found[0]], ids=", ".join(found)))
    if found or wanted in codes:
        return found[0] if found else wanted
    close = get_close_matches(wanted.upper(), list(codes.values()), 3, 0.85)
    hint = did_you_mean(wanted.upper(), close)
    raise GraderError(t("No sheet has the code {code}.{hint}", code=quoted(wanted), hint=hint))


def bare_code(code: str) -> str:
    """A code as it is compared: without its dash or spaces, in capitals."""
    return "".join(filter(str.isalnum, code)).upper()
