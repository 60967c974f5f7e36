"""Symbols that a form shows under other names, in its texts and figures as in its formulas."""

import re
from collections.abc import Mapping

MATHS = re.compile(r"(?<!\\)(\$\$?)(.+?)(?<!\\)\1", re.DOTALL)

_GROUP = r"\{(?:[^{}]|\{[^{}]*\})*\}"
_SYMBOL = rf"(?:\\[A-Za-z]+|[A-Za-z])(?:_(?:{_GROUP}|\\[A-Za-z]+(?:{_GROUP})?|\w))?"
_NO_SYMBOL = (
    r"\{\{(?!\{).*?\}\}|\{%.*?%\}|\\[^A-Za-z]|\\i+nt_"
    rf"|\\(?:text\w*|math(?:rm|cal|bb)|operatorname|begin|end) ?{_GROUP}|_(?:{_GROUP}|\\?\w)"
)
_PIECE = re.compile(rf"{_NO_SYMBOL}|(?P<symbol>{_SYMBOL})", re.DOTALL)
_LAYOUT = re.compile(r"\\(?:mathrm|text\w*|(?=max|min))|(?<=\\)var|[{} ]")


def look(tex: str) -> str:
    """The same for `C_{max}`, `C_\\text{max}` and `C_{\\mathrm{max}}`."""
    return _LAYOUT.sub("", tex)


def renamed_tex(tex: str, looks: Mapping[str, str]) -> str:
    """TeX with each symbol whose `look` is listed replaced by its new TeX."""

    def replace(piece: re.Match[str]) -> str:
        new = looks.get(look(piece["symbol"] or ""))
        if new is None:
            return piece[0]
        if tex[: piece.start()].endswith(("^", "_")):
            return f"{{{new}}}"
        after_command = re.search(r"\\[A-Za-z]+$", tex[: piece.start()]) and new[0].isalpha()
        return " " * bool(after_command) + new + " " * tex[piece.end() :][:1].isalpha()

    return _PIECE.sub(replace, tex) if looks else tex


def renamed_text(text: str, looks: Mapping[str, str]) -> str:
    """The same, in each `$formula$` of a text or of a figure's file."""
    if not looks:
        return text
    return MATHS.sub(lambda maths: maths[1] + renamed_tex(maths[2], looks) + maths[1], text)
