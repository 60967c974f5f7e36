"""A pasted line, such as `3. 22600101 Mme VALMONT Zoé 19/08/2007 GM1`, read word by word."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from grader.lms.names import CIVILITY, is_particle, is_whole_name, shows_last_name
from grader.lms.rosters.headings import Field
from grader.lms.rosters.labels import group_named, is_group_row
from grader.lms.rosters.records import EMAIL, Record, visible
from grader.tables.cells import Cell, Row
from grader.tables.delimited import DATE

_BULLET = re.compile(r"^(\d{1,3} ?[.)/°–-](\s+|(?=[^\W\d]))|[-–—*•·▪●]\s+|[•·▪●])")
_GAP = re.compile(r"[\t;|]|,(?!\d)|(?<!\S)[-–—:/](?!\S)")
_ADDRESS = re.compile(r"<[^<>@\s]+@[^<>@\s]+>")
_GROUP = re.compile(r"(?i)\b(groupe?|gr\.?|t[dp]) \w{1,3}\b")
_NUMBER = re.compile(r"[\w-]*\d{3}[\w-]*|\d[.,]\d+[eE]\+\d+")
_MAX_LINE = 1000
SAMPLE = 200  # the rows from which the shape of a list is told


def one_person_each(rows: Sequence[Row]) -> Iterator[Row]:
    """The rows, with those that list several people cut up. The parts keep their row's number."""
    wide = [row for row in rows[:SAMPLE] if len(row.filled) > 1 and not is_group_row(row)]
    by_cell = 2 * sum(map(_has_name_in_each_cell, wide)) > len(wide)
    for row in rows:
        texts = _people("\t".join(cell.text for cell in row.filled))
        if len(texts) == 1 and by_cell and not is_group_row(row):
            texts = [cell.text for cell in row.filled]
        parts = (Row(row.number, (Cell(row.number, 0, text),)) for text in texts)
        yield from parts if len(texts) > 1 else [row]


def _has_name_in_each_cell(row: Row) -> bool:
    texts = [cell.text for cell in row.filled[:50]]
    if any(" " not in text or group_named(text) for text in texts):
        return False
    return 2 * sum(map(is_whole_name, texts)) > len(texts)


def _people(line: str) -> list[str]:
    """The recipients of an email, or numbered students whose line breaks were lost."""
    texts = re.split(r"(?<=>)", line) if len(_ADDRESS.findall(line)) > 1 else [line]
    if len(texts) == 1 and line[:5].isdigit():
        numbered = re.split(r"(?<=\s)(?=\d{5,20}\s+[^\W\d]\S*\s+[^\W\d])", line)
        if all(len(text.split()) > 2 for text in numbered):
            texts = numbered
    return [text for part in texts if (text := part.strip(" \t;,"))]


def read_line(row: Row, rows: int) -> Record:
    """The first number, address and group in a line, and its first run of words as the name."""
    place = row.filled[0]
    line = _BULLET.sub("", visible("\t".join(cell.text for cell in row.filled))[:_MAX_LINE].strip())
    line = re.sub(r"\b(\d{2,3})[ \xa0\u202f](\d{3})[ \xa0\u202f](\d{3})\b", r"\1\2\3", line)
    if (counter := re.match(r"(\d\d?|[1-9]\d\d)\s+", line)) and int(counter[1]) <= max(rows, 99):
        line = line[counter.end() :]
    found: dict[Field, str] = {}
    if (group := _GROUP.search(line)) and group[0] != line:
        found[Field.GROUP], line = group[0], line.replace(group[0], "\t")
    if _ADDRESS.search(line):
        line = re.sub(r"""^'(.*)'(?= *<)|"(.*)"|(?=<)""", r"\1\2 ", line)
    pieces = list(_pieces(line))
    for kind, text in pieces:
        if kind not in (Field.NAME, Field.RANK):
            found.setdefault(kind, text)
    parts = _name_parts(pieces)
    if _is_numbered_name(line, parts, found):
        found, parts = {}, [line]
    found |= _name_fields(parts, comma=line.count(",") == 1 and "\t" not in line)
    cells = {field: replace(place, text=text) for field, text in found.items()}
    return Record(row, cells, order_is_known=False)


def _pieces(line: str) -> Iterator[tuple[Field, str]]:
    """Each number, address or code, and each run of words between them or between separators."""
    for cell in _GAP.split(line):
        tokens = re.findall(r"\S+\s*", cell)
        for kind, run in groupby(tokens, key=_kind):
            if kind is not Field.NAME:
                yield from ((kind, _bare(token)) for token in run)
            elif not CIVILITY.fullmatch(words := "".join(run).strip()) and len(words) > 1:
                yield kind, words


def _bare(token: str) -> str:
    return re.sub(r"^(mailto:|[nN][°º]|#)", "", token.strip().strip("<>()[]:"))


def _kind(token: str) -> Field:
    """RANK stands for any other figure, such as a date or a mark."""
    text = _bare(token)
    if EMAIL.fullmatch(text) and not text.startswith("@"):
        return Field.EMAIL
    if DATE.fullmatch(text) or re.fullmatch(r"\d\d?([.,]\d+)?(/\d+)?|[nN][°º]", token.strip()):
        return Field.RANK
    if _NUMBER.fullmatch(text):
        return Field.ID
    return Field.GROUP if group_named(text) and re.search(r"\d", text) else Field.NAME


def _name_parts(pieces: list[tuple[Field, str]]) -> list[str]:
    """The runs of words that make the name. Those after it are a town, a status or a remark."""
    parts: list[str] = []
    for kind, text in pieces:
        name = [part[m.end() :].strip() if (m := CIVILITY.match(part)) else part for part in parts]
        if len(" ".join(name).split()) > 1 and (kind is not Field.NAME or _ends(name, text)):
            break
        if kind is Field.NAME:
            parts.append(text)
    return parts


def _ends(parts: list[str], following: str) -> bool:
    """Whether these words are the whole name, as `LE` and `GUERN` before `Noé` are not."""
    name = " ".join(parts)
    if is_particle(name.split()[-1]) or (len(parts) == 2 and is_particle(parts[0])):
        return False
    if shows_last_name(name):
        return not (following.isupper() and name.split()[-1].isupper() and len(parts) > 1)
    return len(parts) > 1 and not shows_last_name(f"{name} {following}")


def _is_numbered_name(line: str, parts: list[str], found: dict[Field, str]) -> bool:
    """`Poste 12`, or `MARTIN Léa 2` for the second of that name: the figure is part of it."""
    if Field.EMAIL in found or not parts:
        return False
    if len(" ".join(parts).split()) == 1:
        return re.fullmatch(r"[^\W\d]+ \w{0,2}\d{1,4}", line) is not None
    return line == f"{parts[0]} {line[-1]}" and line[-1].isdigit()


def _name_fields(parts: list[str], *, comma: bool) -> dict[Field, str]:
    if len(parts) == 1 and len(parts[0].split()) > 2 and shows_last_name(parts[0][:-2]):
        parts = [re.sub(r"\s+[A-HM]$", "", parts[0])]  # a sex or a group
    if len(parts) == 2 and comma:
        return {Field.NAME: ", ".join(parts)}
    if len(parts) != 2 or shows_last_name(" ".join(parts)) or is_particle(parts[0].split()[-1]):
        return {Field.NAME: " ".join(parts)}
    return {Field.LAST_NAME: parts[0], Field.FIRST_NAME: parts[1]}
