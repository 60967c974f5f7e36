"""A label's words and $TeX$, laid out as runs of plain SVG text.

Each run is placed by us and held to its measured width, so that a label takes the same room
whichever serif font the reader has.
"""

import re
from dataclasses import dataclass
from functools import lru_cache
from html import escape

from grader.errors import TemplateError, did_you_mean
from grader.notation.greek import LETTERS
from grader.notation.typeset import symbol_tex

SIZE = 16.0
SMALL = 14.0
FONTS = "'Libertinus Serif','Times New Roman','Liberation Serif',Times,serif"
MAX_LENGTH = 200

_GREEK = {**LETTERS, "varepsilon": "ε", "varphi": "φ"}
_SIGNS = {"times": "×", "cdot": "·", "le": "≤", "leq": "≤", "ge": "≥", "geq": "≥", "approx": "≈"}
_SIGNS |= {"pm": "±", "circ": "°", "infty": "∞", "ell": "l", "%": "%", ",": " ", ";": " ", " ": " "}
_FUNCTIONS = ("sin", "cos", "tan", "max", "min", "ln")
_COMMANDS = (*_GREEK, *_SIGNS, *_FUNCTIONS, "vec", "mathrm", "text")
_SYMBOL = re.compile(rf"(d?(?:{'|'.join(LETTERS)}|[A-Z])|[a-z])(\d+|_\w+)?(['*]?)", re.ASCII)
_TOKEN = re.compile(r"\\(?:text|mathrm)\{[^{}]*\}|\\[A-Za-z]+|\\.|\d+(?:(?:[.,]|\{,\})\d+)?|\S")
_WIDTHS = {  # in ems
    character: width
    for width, characters in {
        0.25: " \u00a0\u202f.,;:'’′·",
        0.28: "ijl°!I",
        0.32: "ftJ()/-[]",
        0.39: "rsεζ*",
        0.45: "acezS0123456789éèêàçγξτν",
        0.55: "EPLBRYZ+=<>×−≤≥απσφ",
        0.66: "ACDGKNOQUVXTÉ%ωψΔΩΦ",
        0.78: "mwHM",
        0.95: "W—",
    }.items()
    for character in characters
}


@dataclass(frozen=True)
class Lettering:
    svg: str  # centred on the origin
    width: float
    height: float


class _Line:
    """Writes one line from left to right, on the baseline y = 0."""

    def __init__(self, size: float) -> None:
        self.size = size
        self.x = 0.0
        self.top, self.bottom = -0.72 * size, 0.2 * size
        self.svg: list[str] = []

    def write(self, text: str, size: float, y: float = 0, italic: bool = False) -> None:
        words = text.strip()
        self.x += _width(text[: len(text) - len(text.lstrip())], size)
        width = _width(words, size)
        if words:
            style = ' font-style="italic"' * italic + f' font-size="{size:.3g}"' * (size != SIZE)
            if len(words) > 3:
                style += f' textLength="{width:.1f}" lengthAdjust="spacingAndGlyphs"'
            x = self.x + width / 2
            self.svg.append(f'<text x="{x:.1f}" y="{y:.3g}"{style}>{escape(words)}</text>')
        self.x += _width(text.lstrip(), size) + 0.04 * size * italic
        self.top, self.bottom = min(self.top, y - 0.72 * size), max(self.bottom, y + 0.2 * size)

    def maths(self, tokens: list[str], size: float, y: float) -> None:
        """Writes up to the closing brace. `tokens` is a stack: the next one is the last."""
        while tokens and tokens[-1] != "}":
            self._atom(tokens, size, y)
        del tokens[-1:]

    def _atom(self, tokens: list[str], size: float, y: float) -> None:
        if not tokens:
            raise TemplateError("Something is missing after _, ^ or \\vec in this label.")
        token = tokens.pop()
        if token == "{":
            self.maths(tokens, size, y)
        elif token in ("_", "^"):
            self._atom(tokens, 0.74 * size, y + size * (0.22 if token == "_" else -0.36))
        elif token == r"\vec":
            self._vector(tokens, size, y)
        elif token.startswith((r"\text{", r"\mathrm{")):
            self.write(token[token.index("{") + 1 : -1], size, y)
        else:
            self._character(token, size, y)

    def _character(self, token: str, size: float, y: float) -> None:
        text = {"-": "−", "'": "′"}.get(token, token).replace("{,}", ",")
        if token.startswith("\\"):
            name = token[1:]
            if name not in _COMMANDS:
                raise TemplateError(f"A label can't show {token}.{did_you_mean(name, _COMMANDS)}")
            text = _GREEK.get(name) or _SIGNS.get(name) or f"{' ' * bool(self.x)}{name} "
        if text in "=<>≤≥≈+−×" and self.x and size == self.size:
            text = f" {text} "
        self.write(text, size, y, len(text) == 1 and text.isalpha() and not "Α" <= text <= "Ω")

    def _vector(self, tokens: list[str], size: float, y: float) -> None:
        start = self.x
        base = next((token for token in reversed(tokens) if token != "{"), "")
        self._atom(tokens, size, y)
        height = y - size * (0.62 if base in tuple("acegmnopqrsuvwxyz") else 0.85)
        length = max(self.x - start - 1, 7)
        self.svg.append(
            f'<path d="M{start + 1.5:.1f} {height:.1f}h{length:.1f}m-2.8-2l2.8 2-2.8 2" '
            'fill="none" stroke="currentColor" stroke-width=".8"/>'
        )
        self.top = min(self.top, height - 2)


def _width(text: str, size: float) -> float:
    return size * sum(_WIDTHS.get(character, 0.51) for character in text)


def as_markup(text: str) -> str:
    """A bare symbol, such as `R`, `alpha`, `p_max`, `e_theta` or `dS`, needs no dollars."""
    match = _SYMBOL.fullmatch(text)
    return f"${symbol_tex(match[1] + (match[2] or ''))}{match[3]}$" if match else text


@lru_cache(maxsize=2048)
def lettering(text: str, size: float = SIZE) -> Lettering:
    """`|` starts a new line."""
    if len(text) > MAX_LENGTH or text.count("$") % 2 or re.search("[\0-\x1f]", text):
        raise TemplateError(
            f"A label is one line of at most {MAX_LENGTH} characters, with its $ in pairs: "
            f"{text[:40]!r}."
        )
    lines = []
    for words in text.split("|"):
        line = _Line(size)
        for index, piece in enumerate(as_markup(words).split("$")):
            if index % 2:
                line.maths(_TOKEN.findall(piece)[::-1], size, 0)
            else:
                line.write(piece, size)
        lines.append(line)
    height = sum(line.bottom - line.top + 2 for line in lines) - 2
    svg, y = "", -height / 2
    for line in lines:
        svg += f'<g transform="translate({-line.x / 2:.1f} {y - line.top:.1f})">'
        svg += "".join(line.svg) + "</g>"
        y += line.bottom - line.top + 2
    return Lettering(svg, max(line.x for line in lines), height)
