"""What each column of a filled answer sheet stands for."""

import re
import unicodedata
from dataclasses import dataclass, field

from grader.course.td import TD
from grader.course.totals import QuestionKey, question_name
from grader.errors import GraderError, unknown
from grader.language import t
from grader.lms.names import fold
from grader.lms.rosters.headings import field_of
from grader.tables.cells import Cell

_CODE = re.compile(r"code|variante?|variant code|code (du )?sujet")
_COMMENT = re.compile(r"comment(aire)?s?|remarques?|remarks?|observations?|appreciation|feedback")
_TOTAL = re.compile(r"(total|somme|sum|moyenne|average|note|mark|grade|score)( finale?)?[\W\d]*")
_MARK = re.compile(r"\b(note|mark|points?|pts?)\b")


@dataclass
class AnswerColumns:
    """Places in a row. A question has a column of answers, one of the teacher's points, or both."""

    answers: dict[QuestionKey, int] = field(default_factory=dict)
    marks: dict[QuestionKey, int] = field(default_factory=dict)
    others: dict[str, int] = field(default_factory=dict)  # "code" and "comment"
    totals: list[Cell] = field(default_factory=list)  # the headings of the teacher's own sums

    def add(self, td: TD, heading: Cell) -> None:
        """Record what the column under this heading holds, or refuse the heading."""
        folded = fold(heading.text)
        if _CODE.fullmatch(folded) or _COMMENT.fullmatch(folded):
            self.others.setdefault("code" if _CODE.fullmatch(folded) else "comment", heading.column)
        elif _TOTAL.fullmatch(folded) and all(fold(q) not in folded.split() for _, q in td.points):
            self.totals.append(heading)
        elif field_of(heading.text) is None:
            name, _, note = unicodedata.normalize("NFKC", heading.text).partition("(")
            key = _question(td, re.sub(r" ?[./:] ?", ".", name.strip()[:200]))
            kind = td.parts[key[0]].exercise.questions[key[1]].kind
            is_open = kind.by_teacher or kind.drawn
            columns = self.marks if is_open or _MARK.search(fold(note)) else self.answers
            if columns.setdefault(key, heading.column) != heading.column:
                twice = t("{question} already has a column: keep one.", question=question_name(key))
                raise GraderError(twice)

    def missing(self, td: TD) -> list[QuestionKey]:
        """The questions that have no column."""
        return [key for key in td.points if key not in self.answers and key not in self.marks]


def _loose(name: str) -> str:
    return re.sub(r"[\W_]+", " ", name.casefold())


def _question(td: TD, name: str) -> QuestionKey:
    """`exercise.question`, or the question alone; case counts only where it must."""
    for spelling in (str, str.casefold, _loose):
        found = [k for k in td.points if spelling(name) in map(spelling, (question_name(k), k[1]))]
        if len(found) == 1:
            return found[0]
        if found:
            names = t(" or ").join(map(question_name, found))
            raise GraderError(t("{name!r} may be {names}: say which.", name=name, names=names))
    known = map(question_name, td.points)
    raise GraderError(unknown(t("{name!r} is no question of this TD."), name, known))
