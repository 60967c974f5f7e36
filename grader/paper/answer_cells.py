"""One cell of an answer sheet, read as it was meant whatever the spreadsheet made of it."""

import re

from grader.errors import GraderError
from grader.language import Text, in_each, t, verbatim
from grader.lms.names import fold
from grader.notation.numbers import number_text
from grader.tables.cells import Cell, CellType

_REFERENCE = re.compile(r'[!$&"]|(?<![\w.])[A-Z]{1,3}[1-9]\d*\b')
_ABSENT = re.compile(
    r"(absente?|excusee?|excused|dispensee?|exemptee?|exempt(ed)?|malade)( [a-z]+)*"
    r"|(abs|absence|ab[ij]|abs?(in)?j(us|ust)?|def|defaillante?|disp?|exc|dem|demission(naire)?"
    r"|abandon|inapte|maladie|sick|ill|unexcused|(un)?justified|no show|certificat|neutralisee?"
    r"|(non|n|not) (notee?|evaluee?|rendue?|presente?|graded|marked|submitted|present))"
    r"( (e|non|(in)?j|(in)?just(if|ifiee?)?|excusee?|(un)?excused|(un)?justified|absence|absent"
    r"|autorisee?|malade|maladie|certificat|medicale?|pour|avec|sans|motif|justificatif|stage))*"
)


def says_absent(cell: Cell) -> bool:
    """`ABS`, `DEF`, `dispensé` or `abs. justifiée`, but neither `abs(e)` nor `absence de jeu`."""
    text = fold(cell.text[:200])
    words = re.sub(r"[\s.,:;()·_–—-]+", " ", text).strip()
    is_formula = re.match(r"abs ?\(\w{1,2}\)|-\w|d\W+e\W+f", text)
    return cell.text == "EX" or (not is_formula and _ABSENT.fullmatch(words) is not None)


def is_dash(cell: Cell) -> bool:
    """Whether the cell holds only a dash, which means no answer."""
    return cell.text in ("-", "–", "—")


def is_summary(cell: Cell) -> bool:
    """A formula over a range of cells, such as `=SUM(E2:E31)`."""
    return re.search(r"[A-Z]\$?\d+:[.$]*[A-Z]+\$?\d", cell.formula) is not None


def answer_in(cell: Cell, *, figures_count: bool = False) -> str:
    """What the student wrote.

    A spreadsheet takes `-f*F` for a formula of its own: it may change the case of its letters, and
    take R1 for a cell. So only plain arithmetic, or what no spreadsheet has computed, is read.
    """
    if cell.formula and not (cell.kind is CellType.NUMBER and _is_arithmetic(cell.formula)):
        if cell.text != cell.formula or _REFERENCE.search(cell.formula):
            raise _retype(t("{text!r} is a spreadsheet formula.", text=cell.formula[:60]))
        return cell.formula.removeprefix("=").strip()
    _refuse_mangled(cell)
    if figures_count and cell.kind is CellType.NUMBER:
        raise _retype(t("significant figures count here, and a number loses its zeros."))
    return "" if is_dash(cell) else cell.text


def points_in(cell: Cell, available: float) -> float | None:
    """The teacher's points, as `1,5`, `1,5/2` or `75 %`. A dash is None: there was no answer."""
    _refuse_mangled(cell)
    if is_dash(cell):
        return None
    number = r"(\d{0,9}\.?\d{1,20})"
    text = cell.text.replace(",", ".")
    if found := re.fullmatch(rf"{number}\s*(?:(%)|/\s*{number}|pts?|points?)?", text):
        out_of = float(found[3] or available)
        points = float(found[1]) * (available / 100 if found[2] else 1)
        if points <= available + 1e-9 and out_of == available:
            return min(points, available)
    expected = t("{text!r}: write your mark, a number from 0 to {points}.")
    points_shown = in_each(lambda lang: number_text(available, lang))
    raise GraderError(expected.format(text=cell.text, points=points_shown))


def _is_arithmetic(formula: str) -> bool:
    return re.fullmatch(r"=([-+*/^()\d.%\s]|(?<=\d)E[-+])+", formula) is not None


def _refuse_mangled(cell: Cell) -> None:
    if cell.kind is CellType.DATE:
        raise _retype(t("a spreadsheet turned this into a date or time, {text}.", text=cell.text))
    if cell.kind is CellType.ERROR:
        raise _retype(t("a spreadsheet turned this into {text}.", text=cell.text))


def _retype(cause: Text) -> GraderError:
    return GraderError(verbatim(" ").join([cause, t("Format the cell as text and type it again.")]))
