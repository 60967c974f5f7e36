"""One cell of an answer sheet, read as it was meant whatever the spreadsheet made of it."""

import re

from grader.errors import GraderError
from grader.lms.names import fold
from grader.tables.cells import Cell, Kind

_RETYPE = "Format the cell as text and type it again."
_REFERENCE = re.compile(r'[!$&"]|(?<![\w.])[A-Z]{1,3}[1-9]\d*\b')
_DASHES = ("-", "–", "—")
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
    return cell.text in _DASHES


def is_summary(cell: Cell) -> bool:
    """A formula over a range of cells, such as `=SUM(E2:E31)`."""
    return re.search(r"[A-Z]\$?\d+:[.$]*[A-Z]+\$?\d", cell.formula) is not None


def answer_in(cell: Cell, *, figures_count: bool = False) -> str:
    """What the student wrote.

    A spreadsheet takes `-f*F` for a formula of its own: it may change the case of its letters, and
    take R1 for a cell. So only plain arithmetic, or what no spreadsheet has computed, is read.
    """
    if cell.formula and not (cell.kind is Kind.NUMBER and _is_arithmetic(cell.formula)):
        if cell.text != cell.formula or _REFERENCE.search(cell.formula):
            raise GraderError(f"{cell.formula[:60]!r} is a spreadsheet formula. {_RETYPE}")
        return cell.formula.removeprefix("=").strip()
    _refuse_mangled(cell)
    if figures_count and cell.kind is Kind.NUMBER:
        raise GraderError(
            f"significant figures count here, and a number loses its zeros. {_RETYPE}"
        )
    return "" if cell.text in _DASHES else cell.text


def points_in(cell: Cell, available: float) -> float | None:
    """The teacher's points, as `1,5`, `1,5/2` or `75 %`. A dash is None: there was no answer."""
    _refuse_mangled(cell)
    if cell.text in _DASHES:
        return None
    number = r"(\d{0,9}\.?\d{1,20})"
    text = cell.text.replace(",", ".")
    if found := re.fullmatch(rf"{number}\s*(?:(%)|/\s*{number}|pts?|points?)?", text):
        out_of = float(found[3] or available)
        points = float(found[1]) * (available / 100 if found[2] else 1)
        if points <= available + 1e-9 and out_of == available:
            return min(points, available)
    raise GraderError(f"{cell.text!r}: write your mark, a number from 0 to {available:g}.")


def _is_arithmetic(formula: str) -> bool:
    return re.fullmatch(r"=([-+*/^()\d.%\s]|(?<=\d)E[-+])+", formula) is not None


def _refuse_mangled(cell: Cell) -> None:
    if cell.kind is Kind.DATE:
        raise GraderError(f"a spreadsheet turned this into a date or time, {cell.text}. {_RETYPE}")
    if cell.kind is Kind.ERROR:
        raise GraderError(f"a spreadsheet turned this into {cell.text}. {_RETYPE}")
