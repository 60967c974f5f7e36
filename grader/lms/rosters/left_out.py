"""The rows of a table that describe no student, each with its reason."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import groupby

from grader.language import Text
from grader.tables.cells import Row, at

TITLE = Text("titre ou remarque", "a title or a remark")
PREAMBLE = Text("préambule de l'export Apogée", "the preamble of an Apogée export")
HEADINGS = Text("autre ligne d'en-têtes", "another row of headings")
GROUP = Text("nom de groupe", "the name of a group")
TOTAL = Text("total, moyenne ou barème", "a total, an average or a scale")
TEST_STUDENT = Text("étudiant fictif de la plateforme", "the LMS's test student")
STAFF = Text("rôle d'enseignant", "a member of staff")
ABOVE_HEADINGS = Text("au-dessus des en-têtes", "above the headings")
NOBODY = Text("ni nom ni identifiant", "no name or identifier")
NO_NAME = Text("aucun nom reconnu", "no name recognised")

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
    return Text(f"même étudiant qu'à la ligne {row.number}", f"the student of row {row.number}")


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
