"""A function given piece by piece: which expression goes with which interval."""

import re
from collections.abc import Callable, Sequence

from grader.notation.cleaning import split
from grader.notation.errors import ReadError
from grader.notation.lists import on_one_line, unwrapped
from grader.notation.sentence import tidy

IsBreak = Callable[[str, int], bool]  # whether a text is the break that has this place

_LEAD = r"(?i:(?:pour|si|sur|quand|lorsque|for|if|on|when)\b ?)?"
_BOUND = r"(?:[0-9]+(?:[.,][0-9]+)? (?:[mck]?m|s|ft|in)\b|(?:[0-9],[0-9]|[^ <>≤≥;:,=\[\]|])+)"
_LESS, _MORE = r" ?(?:<=?|≤) ?", r" ?(?:>=?|≥) ?"
_MARK = re.compile(r" ?[,:]? ?§([0-9]+)§ ?[,:]? ?")
_NAME = re.compile(r"^[^\W\d]\w* ?(?:\(\w+\))? ?= ?(?=\()")


def read_pieces(text: str, variable: str, count: int, is_break: IsBreak) -> list[str]:
    """The text of each piece, in order. Those that name their interval may come in any order."""
    text = tidy(on_one_line(text))
    if not text:
        raise ReadError("blank")
    if "§" in text:
        raise ReadError("unexpected", text="§")
    text = unwrapped(text if count == 1 else _unnamed(text.rstrip(". ")))
    for pattern in _intervals(variable):
        text = re.sub(pattern, lambda found: f"§{_place(found, count, is_break)}§", text)
    parts = split(re.sub(r" (?:et|puis|and|then) ", " ; ", text), ";")
    if len(parts) != count:
        parts = split(re.sub(r"(?<=[^§]), (?=.*§)|(?<=§), (?=[^§]+§)", " ; ", text), ";")
    marks = [_MARK.findall(part) for part in parts]
    places = [int(mark[0]) if mark else at for at, mark in enumerate(marks)]
    if sorted(places) != list(range(count)) or any(len(mark) > 1 for mark in marks):
        raise ReadError("pieces", count=count)
    return [_without_mark(parts[places.index(at)], count) for at in range(count)]


def _unnamed(text: str) -> str:
    """Without the `M(x) =` that comes before a brace round all the pieces."""
    rest = _NAME.sub("", text)
    return rest if unwrapped(rest) != rest else text


def _without_mark(part: str, count: int) -> str:
    before, *after = _MARK.split(part)
    if after and before.strip(" |&") and after[1].strip(" |&"):
        raise ReadError("pieces", count=count)
    return _MARK.sub("", part).strip(" |&")


def _intervals(variable: str) -> Sequence[str]:
    low, high = f"(?P<low>{_BOUND})", f"(?P<high>{_BOUND})"
    x = f"(?<!\\w)(?:{variable})"
    return [
        rf"{_LEAD}(?:{x} ?(?:∈|dans|in) ?)?[\[\]] ?{low} ?[;,] ?{high} ?[\[\]]",
        rf"{_LEAD}(?:{x} )?(?:entre|between|de|from) {low} (?:et|and|à|to) {high}",
        rf"{_LEAD}\({low}{_LESS}{x}{_LESS}{high}\)",
        rf"{_LEAD}{low}{_LESS}{x}{_LESS}{high}",
        rf"{_LEAD}{x}{_LESS}{high}",
        rf"{_LEAD}{x}{_MORE}{low}",
    ]


def _place(found: re.Match[str], count: int, is_break: IsBreak) -> int:
    """`x < a` can only be the first piece, and `x > a` the last."""
    low, high = found.groupdict().get("low"), found.groupdict().get("high")
    for at in range(count):
        starts = is_break(low, at) if low else at == 0
        if starts and (is_break(high, at + 1) if high else at == count - 1):
            return at
    raise ReadError("interval", text=found[0].strip())
