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
    """A row that is not a student, and why."""

    row: Row
    reason: Text

    @property
    def is_doubtful(self) -> bool:
        return self.reason in _DOUBTFUL

    def message(self, file: str) -> Text:
        """The warning for this row."""
        said = t("{reason}, so {text!r} is left out.", reason=self.reason, text=self.row.text)
        return at(file, self.row, said)


def messages(file: str, left_out: Iterable[LeftOut]) -> Iterator[Text]:
    """A warning for each row, but a single one for a preamble."""
    for reason, run in groupby(left_out, key=lambda each: each.reason):
        first, *others = run
        if reason == PREAMBLE and others:
            rows = t("{file}, rows {start} to {end}: {reason}, left out.")
            end = others[-1].row.number
            yield rows.format(file=file, start=first.row.number, end=end, reason=reason)
        else:
            yield from (each.message(file) for each in (first, *others))
