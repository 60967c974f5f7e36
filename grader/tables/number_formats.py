"""A number in a workbook, with what its format adds to its meaning."""

import re

_LITERAL = r'"[^"]*"|\\.'
_ID_PIECE = re.compile(rf"{_LITERAL}|^[A-Z]+(?=-?0)|[-0# ]")


def formatted(value: float, number_format: str) -> str:
    """An id as it is shown; any other number at full precision, with its `%` or its unit."""
    pattern = re.sub(r"^(\[[^]]*])+", "", number_format.partition(";")[0])
    if value == int(value) and 0 <= value < 1e15 and (shown := _as_id(int(value), pattern)):
        return shown
    if "%" in re.sub(_LITERAL, "", pattern):
        return f"{value * 100:.15g} %"
    suffix = re.search(rf"({_LITERAL}| )+$", pattern)
    unit = re.sub(r'["\\]', "", suffix[0]).strip() if suffix else ""
    return f"{value:.15g} {unit}".strip()


def _as_id(number: int, pattern: str) -> str:
    """12 under `00000`, `"E"00000` or `000-000`. Empty if the format is not that of an id."""
    pieces = _ID_PIECE.findall(pattern := pattern.replace("General", "0"))
    places = [i for i, piece in enumerate(pieces) if piece in ("0", "#")]
    if "".join(pieces) != pattern or not places:
        return ""
    texts = [re.sub(r'["\\]', "", piece) for piece in pieces]
    prefix, middle = "".join(texts[: places[0]]), texts[places[0] : places[-1]]
    if pieces.count("0") < 2 and not re.match(r"\w[^=]*$", prefix) and "-" not in middle:
        return ""
    digits = f"{number:0{pieces.count('0')}d}"
    for place in range(places[-1], places[0], -1):
        if place in places:
            texts[place], digits = digits[-1:], digits[:-1]
        elif texts[place].isspace():  # it only groups the digits
            texts[place] = ""
    texts[places[0]] = digits
    return "".join(texts).strip()


def from_shown(value: float, shown: str) -> str:
    """The same for an ODS cell, which stores the text that its format gave."""
    is_id = re.fullmatch(r"[^\W\d][^=]*\d\w*|0\d+[^\W\d]*|\d+(-\d+)+|\d{4,}[A-Z]", shown)
    if is_id and re.sub(r"\D", "", shown).lstrip("0").endswith(f"{value:.15g}".lstrip("0")):
        return shown
    if re.fullmatch(r"0\d[\d\s]+", shown):
        return "".join(shown.split())
    unit = re.sub(r"^\D*[-+\d\s.,]*([eE][-+]?\d+|/\d+$)?", "", shown)
    return f"{value:.15g} {unit}".strip()
