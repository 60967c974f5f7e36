"""The rows of a table that describe no student, each with its reason."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import groupby

from grader.language import Text, t
from grader.tables.cells import Row, at

TITLE = t("a title or a remark")
PREAMBLE = t("the preamble of an Apogée export")
HEADINGS = t("another row of headings")
GROUP = t("the name of a group")
TOTAL = t("a total, an average or a scale")
TEST_STUDENT = t("the LMS's test student")
STAFF = t("a member of staff")
ABOVE_HEADINGS = t("above the headings")
NOBODY = t("no name or identifier")
NO_NAME = t("no name recognised")

# These rows may be students that could not be read. The others are known not to be.
_DOUBTFUL = (ABOVE_HEADINGS, NOBODY, NO_NAME)


@dataclass(frozen=True)
class LeftOut:
    row: Row
    reason: Text

    @property
    def is_doubtful(self) -> bool:
        return self.reason in _DOUBTFUL

    def message(self, file: str) -> Text:
        en = f"{self.reason.en}, so {self.row.text!r} is left out."
        fr = f"{self.reason.fr}, donc « {self.row.text} » est écarté."
        return at(file, self.row, en=en, fr=fr)


def repeats(row: Row) -> Text:
    return t("the student of row {number}", number=row.number)


def messages(file: str, left_out: Iterable[LeftOut]) -> Iterator[Text]:
    """One for each row, but a single one for a preamble."""
    for reason, run in groupby(left_out, key=lambda each: each.reason):
        first, *others = run
        if reason == PREAMBLE and others:
            start, end = first.row.number, others[-1].row.number
            yield Text(
                f"{file}, lignes {start} à {end} : {reason.fr}, écarté.",
                f"{file}, rows {start} to {end}: {reason.en}, left out.",
            )
        else:
            yield from (each.message(file) for each in (first, *others))
