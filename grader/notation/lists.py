"""Lists in a clean text: their brackets and their separators."""

import re
from collections.abc import Sequence

from grader.notation.cleaning import MAX_LENGTH, depths, split
from grader.notation.functions import FUNCTIONS

_LINE = re.compile(r"(?<=[^\s;,({\[=|])[ \t\r]*\n\s*(?=[^\s;,)}\]=|])")


def on_one_line(text: str) -> str:
    """A text that is not clean yet, with `;` between its rows and `|` for its tabs."""
    return _LINE.sub(" ; ", text.replace("\t", " | ")) if len(text) < 2 * MAX_LENGTH else text


def listed(parts: Sequence[str]) -> str:
    """Components as `(a ; b ; c)`."""
    return f"({' ; '.join(parts)})"


def scaled_list(text: str) -> tuple[int, int] | None:
    """Where the list of `p dS (0 ; f ; 1)` starts and ends."""
    levels = depths(text)
    separators = (found.start() for found in re.finditer(";|, ", text))
    inside = next((at for at in separators if levels[at] == 1), None)
    if inside is None or 0 not in levels[inside:]:
        return None
    start = max((i + 1 for i in range(inside) if levels[i] == 0), default=0)
    if text[:start].rstrip().endswith(tuple(FUNCTIONS)):
        return None
    return start, levels.index(0, inside) + 1


def unwrapped(text: str) -> str:
    """Without the brackets that enclose the whole text."""
    while text[:1] in ("(", "[") and depths(text).count(0) == 1 and text[-1] in ")]":
        text = text[1:-1].strip()
    return text


def items(text: str, count: int) -> list[str]:
    """The items of a list. Bare commas only separate inside brackets, and if they give `count`."""
    inner = unwrapped(text)
    for separator in (";", ", "):
        if len(parts := split(inner, separator)) > 1:
            return parts
    parts = split(inner, ",")
    decimal = count == 2 and re.search(r"[0-9]$", parts[0]) and parts[-1][:1].isdigit()
    return parts if len(parts) == count and inner != text and not decimal else [text]
