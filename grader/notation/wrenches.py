"""The ways to type a wrench: as two vectors, two columns or six components, at some point."""

import re
from collections.abc import Sequence
from dataclasses import replace

from grader.notation.cleaning import depths, split
from grader.notation.errors import ReadError
from grader.notation.kinds import LENGTH, Dimension
from grader.notation.lists import items, listed, on_one_line, unwrapped
from grader.notation.literals import Reader
from grader.notation.sentence import tidy, trim
from grader.notation.topic import name_key
from grader.notation.tree import Nodes
from grader.notation.typed_vectors import (
    IN_BASIS,
    basis_labels,
    in_named_basis,
    named_components,
    vector_in,
)
from grader.notation.units import coherent_unit, read_unit

_BASIS = r"\((?:(?:e_?)?x) ?[,;] ?(?:e_?)?y ?[,;] ?(?:e_?)?z\)"
_AT = r"(?:en |at |au point |at point |@)"
_POINT_AFTER = re.compile(
    rf"(?:(?<=[)\]]) ?_? ?|,? {_AT}|(?<=[)\]]){_AT})(?P<point>[A-Z][0-9]?)(?:(?:e_?)?xe?_?ye?_?z)?"
    rf"(?:,? ?(?:dans |in )?{_BASIS})?$"
    rf"|(?<=[)\]]) ?_? ?\(?(?:(?P<origin>[A-Z][0-9]?) ?[,;]? ?)?(?:{_BASIS}|x ?,? ?y ?,? ?z)\)?$"
    r"|(?<=[)\]])_\((?P<bracketed>[A-Z][0-9]?)\)$"
)
_INDEXED_POINT = re.compile(r"(?<=[)\]]_[A-Z])_(?=[0-9]$)")  # `}_{G_1}`
_POINT_BEFORE = re.compile(rf"(?i:{_AT})(?P<point>[A-Z][0-9]?) ?[:,=]? ?")
_MOMENT = re.compile(
    r"(?P<letter>[MVσδ]|sigma|delta) ?[_(]?(?:(?P<point>[A-Z])_?(?P<index>[0-9](?! ?[/→]))?)?"
    r"[\w (),∈→/]*="
)
_NAME = re.compile(r"\(?[^=()]*(?:\([^=()]*\))?\)?\w* ?[=:] ?(?=[(\[])")
_NO_NAME = re.compile(r"^\(?[-0-9]|[;*×^+]|(?<!\w)[^\W\d]\)? ?/ ?[0-9]")  # `-T`, `T/2`; not `T1/2`
_NO_MOMENT = re.compile(r"(?i)(?:(?:le|un|the) )?(?:moment (?:est )?nul|(?:zero|no) moment)\b")


def is_kinematic(resultant: Dimension | None) -> bool:
    """Whether a resultant of this dimension is a rate of rotation, and its moment a velocity."""
    return resultant == read_unit("rad/s").dimension


def read_wrench(text: str, reader: Reader, points: Sequence[str]) -> tuple[Nodes, str]:
    """The resultant's factors, then the moment's; and the point, by default the first."""
    text = reader.prepared(tidy(on_one_line(text)))
    if not text:
        raise ReadError("blank")
    text, reader = _without_basis(_NO_MOMENT.sub("M = 0", text.rstrip(". ")), reader, points)
    body, named = _body(_INDEXED_POINT.sub("", text), reader)
    resultant, moment = _halves(body, "V" if is_kinematic(reader.dimension) else "M")
    if (label := _MOMENT.match(moment)) and label["point"]:
        indexed = label["point"] + (label["index"] or "")
        named.append(label["point"] if indexed not in points else indexed)
    point = _one_point(named, points)
    unit = coherent_unit(reader.dimension * LENGTH) if reader.dimension else None
    moment_reader = replace(reader, topic=replace(reader.topic, unit=unit))
    first = vector_in(*in_named_basis(resultant, reader))
    return first + vector_in(*in_named_basis(moment, moment_reader)), point


def _without_basis(text: str, reader: Reader, points: Sequence[str]) -> tuple[str, Reader]:
    """`{...}_(A, B1)` becomes `{...}_A`, with a reader of lists in B1."""
    point = "|".join(points)
    if re.search(rf"[)\]] ?_? ?(?:{point})$", text):  # a basis may be called B, like a point
        return text, reader
    for name, label in basis_labels(reader.space).items():
        after = rf"(?<=[)\]]) ?_? ?{_AT}?\(?(?P<point>{point})[,; ]*(?:{IN_BASIS})?(?:{label})\)?$"
        if found := re.search(after, text):
            listed_in = reader.space.bases[name].vectors
            return f"{text[: found.start()]}_{found['point']}", replace(reader, listed_in=listed_in)
    return in_named_basis(text, reader)


def _body(text: str, reader: Reader) -> tuple[str, list[str]]:
    """Without the wrench's name and its point; and the points that those name."""
    text, named, in_name = trim(text, reader.words.spells).text, [], []
    if at := _POINT_BEFORE.match(text):
        named.append(at["point"])
        text = text[at.end() :]
    name = _NAME.match(text)
    if name and not depths(name[0])[-1] and split(text, ";") == split(text, ", ") == [text]:
        reader.topic.refuse_prose(name[0])
        if _NO_NAME.search(name[0]):
            raise ReadError("equation", text=name[0].rstrip(" =:"))
        if name_key(name[0].rstrip(" =:")) not in reader.topic.names:
            in_name = re.findall(r"[_)]([A-Z][0-9]?) ?[=:] ?$", name[0])
        text = text[name.end() :]
    at = _POINT_AFTER.search(text)
    if at and (unwrapped(text[: at.start()]) != text[: at.start()] or re.match(",? [ea]", at[0])):
        named += filter(None, [at["point"] or at["origin"] or at["bracketed"]])
        text = text[: at.start()]
    return text, named + in_name


def _one_point(named: list[str], points: Sequence[str]) -> str:
    for point in named:
        if point not in points and len(points) == 1:
            raise ReadError("wrench_point", point=points[0], text=point)
        if point not in points:
            raise ReadError("unknown_point", text=point, allowed=", ".join(points))
        if point != named[0]:
            raise ReadError("two_points", first=named[0], second=point)
    return named[0] if named else points[0]


def _halves(text: str, letter: str) -> tuple[str, str]:
    """The texts of the resultant and of the moment, whose name starts with `letter`."""
    if six := named_components(text, "XYZLMN", letter) or _six(text):
        return listed(six[:3]), listed(six[3:])
    halves = _columns(unwrapped(text)) or items(re.sub(r" (?:et|and) (?=\w+.*=)", " ; ", text), 2)
    if len(halves) != 2:
        raise ReadError("wrench")
    if not all(halves):
        raise ReadError("empty_cell")
    labels = (_MOMENT.match(half) for half in halves)
    if [bool(label and label["letter"] == letter) for label in labels] == [True, False]:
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
