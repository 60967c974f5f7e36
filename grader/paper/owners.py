"""Whose copy a row of an answer sheet is about."""

import re
import unicodedata
from collections.abc import Iterable

from grader.course.codes import bare_code
from grader.course.manifest import PrintedCopy
from grader.errors import GraderError, did_you_mean
from grader.language import t
from grader.lms.names import unordered
from grader.lms.student import Student

_MAX_SUGGESTED = 500  # beyond this many students, looking for near ids takes too long
_SEVERAL = t("{label!r} may be {ids}: write the exact id.")
_OTHER_NAME = t("{label!r} is {name}, not {typed}. Was one column sorted alone?")
_OTHER_CODE = t(
    "the sheet of {label!r} has the code {code}, not {typed}. "
    "Are these the answers to another printing?"
)


class Owners:
    """Finds a copy by an identifier or else by name, and checks that the whole row agrees."""

    def __init__(self, copies: Iterable[PrintedCopy]) -> None:
        self.by_id = {copy.student.id: copy for copy in copies}
        self.by_identifier: dict[str, set[str]] = {}
        self.by_name: dict[str, set[str]] = {}
        for key, copy in self.by_id.items():
            for identifier in _identifiers(copy.student):
                self.by_identifier.setdefault(_loose(identifier), set()).add(key)
            if copy.student.name:
                self.by_name.setdefault(unordered(copy.student.name), set()).add(key)

    def find(self, named: Student, code: str) -> PrintedCopy:
        """The copy of a row's student, or an error that says what disagrees."""
        namesakes = self.by_name.get(unordered(named.name), set())
        given = next(iter(_identifiers(named)[1:]), "")
        ids = self._identified(given) if given else namesakes or self._coded(code)
        label = given or named.name
        if len(ids) > 1:
            raise GraderError(_SEVERAL.format(label=label, ids=t(" or ").join(sorted(ids))))
        if not ids:
            raise self._unknown(label)
        copy = self.by_id[min(ids)]
        if namesakes and copy.student.id not in namesakes:
            raise GraderError(
                _OTHER_NAME.format(label=label, name=copy.student.name, typed=named.name)
            )
        if code and bare_code(code) != bare_code(copy.code):
            raise GraderError(_OTHER_CODE.format(label=label, code=copy.code, typed=code))
        return copy

    def knows(self, named: Student, code: str) -> bool:
        """Whether anything in a row points to a copy."""
        identified = any(map(self._identified, filter(None, _identifiers(named))))
        return (
            identified or unordered(named.name) in self.by_name or bool(code and self._coded(code))
        )

    def _identified(self, given: str) -> set[str]:
        return {given} if given in self.by_id else self.by_identifier.get(_loose(given), set())

    def _coded(self, code: str) -> set[str]:
        return {key for key, c in self.by_id.items() if bare_code(c.code) == bare_code(code)}

    def _unknown(self, label: str) -> GraderError:
        if not label:
            return GraderError(t("this row names no student: write an id."))
        hint = did_you_mean(label, self.by_id) if len(self.by_id) <= _MAX_SUGGESTED else ""
        close = hint if "Did you mean" in hint else ""
        return GraderError(t("no sheet was printed for {label!r}.{hint}", label=label, hint=close))


def _identifiers(student: Student) -> list[str]:
    """Our id, then those that were given."""
    texts = (student.id_number, student.lms_id, student.username, student.email)
    return [student.id, *filter(None, texts)]


def _loose(identifier: str) -> str:
    """A spreadsheet makes `0012` into `12` or `12.0`, and `22600101` into `22 600 101`."""
    text = unicodedata.normalize("NFKC", identifier)
    number = re.fullmatch(r"(\d+|\d{1,3}(?:[ .,]\d{3}){2,}|\d{1,3} \d{3})([.,]0+)?", text)
    return re.sub(r"\D", "", number[1]).lstrip("0") if number else identifier.casefold()
