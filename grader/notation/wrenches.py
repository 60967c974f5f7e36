"""The ways to type a wrench: two vectors, two columns, or six components."""

import re
from dataclasses import replace

from grader.notation.errors import ReadError
from grader.notation.kinds import LENGTH
from grader.notation.literals import Nodes, Reader
from grader.notation.sentence import tidy, trim
from grader.notation.units import coherent_unit
from grader.notation.vectors import items, listed, named_components, split, unwrapped, vector_in

_BASIS = r"\((?:(?:e_?)?x) ?[,;] ?(?:e_?)?y ?[,;] ?(?:e_?)?z\)"
_AT = r"(?:en |at |au point |at point |@)"
_POINT_AFTER = re.compile(
    rf"(?:(?<=[)\]]) ?_? ?|,? {_AT}|(?<=[)\]]){_AT})(?P<point>[A-Z][0-9]?)(?:(?:e_?)?xe?_?ye?_?z)?"
    rf"(?:,? ?(?:dans |in )?{_BASIS})?$"
    rf"|(?<=[)\]]) ?_? ?\(?(?:(?P<origin>[A-Z][0-9]?) ?[,;]? ?)?(?:{_BASIS}|x ?,? ?y ?,? ?z)\)?$"
    r"|(?<=[)\]])_\((?P<bracketed>[A-Z][0-9]?)\)$"
)
_POINT_BEFORE = re.compile(rf"(?i:{_AT})(?P<point>[A-Z][0-9]?) ?[:,=]? ?")
_MOMENT = re.compile(r"M[_(]?([A-Z][0-9]?)?[\w ()→/]*=")
_NAME = re.compile(r"\(?[^=()]*(?:\([^=()]*\))?\)?\w* ?[=:] ?(?=[(\[])")
_NO_NAME = re.compile(r"^\(?[-0-9]|[;*×^+]|(?<!\w)[^\W\d]\)? ?/ ?[0-9]")  # `-T`, `T/2`; not `T1/2`
_NO_MOMENT = re.compile(r"(?i)(?:(?:le|un|the) )?(?:moment (?:est )?nul|(?:zero|no) moment)\b")
_LINE = re.compile(r"(?<=[^\s;,({\[=|])[ \t\r]*\n\s*(?=[^\s;,)}\]=|])")


def read_wrench(text: str, reader: Reader, point: str) -> Nodes:
    """The resultant's components, then the moment's. Any point that is named must be `point`."""
    text = tidy(_LINE.sub(" ; ", text.replace("\t", " | ")) if len(text) < 1000 else text)
    if not text:
        raise ReadError("blank")
    text = _NO_MOMENT.sub("M = 0", text.rstrip(". "))
    resultant, moment = _halves(_body(text, reader, point))
    if (label := _MOMENT.match(moment)) and label[1]:
        _check_point(label[1], point)
    unit = coherent_unit(reader.dimension * LENGTH) if reader.dimension else None
    moment_reader = replace(reader, topic=replace(reader.topic, unit=unit))
    return vector_in(resultant, reader) + vector_in(moment, moment_reader)


def _body(text: str, reader: Reader, point: str) -> str:
    """Without the wrench's name, its point and its basis."""
    text = trim(text, reader.words.spells).text
    if at := _POINT_BEFORE.match(text):
        _check_point(at["point"], point)
        text = text[at.end() :]
    if len(split(text, ";")) == len(split(text, ", ")) == 1 and (name := _NAME.match(text)):
        reader.topic.refuse_prose(name[0])
        if _NO_NAME.search(name[0]):
            raise ReadError("equation", text=name[0].rstrip(" =:"))
        for typed in re.findall(r"[_)]([A-Z][0-9]?) ?[=:] ?$", name[0]):
            _check_point(typed, point)
        text = text[name.end() :]
    at = _POINT_AFTER.search(text)
    if at and (unwrapped(text[: at.start()]) != text[: at.start()] or re.match(",? [ea]", at[0])):
        _check_point(at["point"] or at["origin"] or at["bracketed"], point)
        text = text[: at.start()]
    return text


def _check_point(typed: str | None, point: str) -> None:
    if typed and typed != point:
        raise ReadError("wrench_point", point=point, text=typed)


def _halves(text: str) -> tuple[str, str]:
    """The texts of the resultant and of the moment."""
    if six := named_components(text, "XYZLMN") or _six(text):
        return listed(six[:3]), listed(six[3:])
    halves = _columns(unwrapped(text)) or items(re.sub(r" (?:et|and) (?=\w+.*=)", " ; ", text), 2)
    if len(halves) != 2 or not all(halves):
        raise ReadError("wrench")
    if _MOMENT.match(halves[0]) and not _MOMENT.match(halves[1]):
        halves.reverse()
    return halves[0], halves[1]


def _six(text: str) -> list[str] | None:
    """X, Y, Z, L, M, N: from a list of six, or from three rows of two."""
    parts = items(text, 6)
    if len(parts) == 6 and not any("=" in part for part in parts):
        return parts
    rows = [_columns(row) or _pair(row) for row in parts]
    if len(rows) == 3 and all(len(row) == 2 for row in rows):
        return [row[column] for column in (0, 1) for row in rows]
    return None


def _columns(text: str) -> list[str]:
    """The two sides of the one bar of a text. Two bars are an absolute value."""
    sides = split(text.replace("&", "|"), "|")
    return sides if len(sides) == 2 else []


def _pair(row: str) -> list[str]:
    """A row whose two columns a comma separates, or a space beside a lone zero."""
    if len(pair := items(row, 2)) == 2:
        return pair
    zero = re.fullmatch(r"(0) ([^*/×·^].*)|(.*[^-+*/×·^]) (0)", row)
    return list(filter(None, zero.groups())) if zero else []
