"""A label's words and $TeX$, laid out as runs of plain SVG text.

Each run is placed by us and held to its measured width, so that a label takes the same room
whichever serif font the reader has.
"""

import re
from dataclasses import dataclass
from functools import lru_cache
from html import escape
from itertools import accumulate

from grader.errors import TemplateError
from grader.language import t
from grader.notation.greek import LETTERS
from grader.notation.typeset import symbol_tex
from grader.richtext import mathtree as m
from grader.richtext.tex import read_tex
from grader.richtext.typography import with_minus

SIZE = 16.0
SMALL = 14.0
FONTS = "'Libertinus Serif','Times New Roman','Liberation Serif',Times,serif"
MAX_LENGTH = 200

_GLYPHS = str.maketrans("ϵϕ⋅∘ℓ∗", "εφ·°l*")  # what every serif font has
_SYMBOL = re.compile(rf"(d?(?:{'|'.join(LETTERS)}|[A-Z])|[a-z])(\d+|_\w+)?(['*]?)", re.ASCII)
# Where a label is more lenient than TeX, what it is rewritten to before it is read.
_LENIENCES = {
    r"(?<!\\)[#&]": r"\\\g<0>",
    r"\\mathrm(?=\{[^{}\\^_]*\})": r"\\text",  # spaces count
    r"(?<=[_^]) *(\d+(?:(?:[.,]|\{,\})\d+)?)": r"{\1}",  # R_12 lowers both digits
    r"(?<=[_^]) *(?=[_^'}])": "{}",  # a script may be empty
    r"(?<!\\)[_^']": r"{}\g<0>",  # scripts stand side by side, in the order written
}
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
        0.95: "W—→←↔↦⇒⇐⇔",
        1.5: "⟶⟹⟺",
    }.items()
    for character in characters
}


@dataclass(frozen=True)
class Lettering:
    """A label as SVG, with its size in pixels."""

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

    def maths(self, nodes: m.Nodes, size: float, y: float) -> None:
        for node in nodes:
            match node:
                case m.Group(body):
                    self.maths(body, size, y)
                case m.Words(text, "text"):
                    self.write(text, size, y)
                case m.Gap(mu):
                    self.write(" " * round(mu / 4.5), size, y)
                case m.Atom(font="" | "mathrm" | "mathit"):
                    self._atom(node, size, y)
                case m.Scripts(base, None, (m.Atom("sign", "′"),) as primes):  # already raised
                    self.maths((base, *primes), size, y)
                case m.Scripts(base, below, above, stacked=False):
                    self.maths((base,), size, y)
                    self.maths(below or (), 0.74 * size, y + 0.22 * size)
                    self.maths(above or (), 0.74 * size, y - 0.36 * size)
                case m.Decorated("vec", body):
                    self._vector(body, size, y)
                case _:
                    message = t(
                        "A label can't show fractions, roots, tables, large brackets, other "
                        "fonts or accents but \\vec."
                    )
                    raise TemplateError(message)

    def _atom(self, atom: m.Atom, size: float, y: float) -> None:
        text = atom.text.translate(_GLYPHS)
        spaced = text in "+−×" or (atom.kind == "relation" and text != ":")
        if atom.kind == "function":
            text = f"{' ' * bool(self.x)}{text} "
        elif spaced and self.x and size == self.size:
            text = f" {text} "
        self.write(
            text,
            size,
            y,
            atom.font != "mathrm" and len(text) == 1 and text.isalpha() and not "Α" <= text <= "Ω",
        )

    def _vector(self, body: m.Nodes, size: float, y: float) -> None:
        start = self.x
        self.maths(body, size, y)
        low = body and isinstance(body[0], m.Atom) and body[0].text in "acegmnopqrsuvwxyz"
        height = y - size * (0.62 if low else 0.85)
        length = max(self.x - start - 1, 7)
        self.svg.append(
            f'<path d="M{start + 1.5:.1f} {height:.1f}h{length:.1f}m-2.8-2l2.8 2-2.8 2" '
            'fill="none" stroke="currentColor" stroke-width=".8"/>'
        )
        self.top = min(self.top, height - 2)


def _read(written: str) -> m.Nodes:
    tex = written
    for pattern, strict in _LENIENCES.items():
        tex = re.sub(pattern, strict, tex)
    depths = list(accumulate((c == "{") - (c == "}") for c in re.findall(r"^|\\?.", tex)))
    stray = -min(depths)
    try:
        return read_tex("{" * stray + tex + "}" * (depths[-1] + stray))
    except TemplateError:
        return read_tex(written)  # so that the error quotes what the author wrote


def _width(text: str, size: float) -> float:
    return size * sum(_WIDTHS.get(character, 0.51) for character in text)


def as_markup(text: str) -> str:
    """A bare symbol, such as `R`, `alpha`, `p_max`, `e_theta` or `dS`, needs no dollars."""
    match = _SYMBOL.fullmatch(text)
    return f"${symbol_tex(match[1] + (match[2] or ''))}{match[3]}$" if match else text


@lru_cache(maxsize=2048)
def lettering(text: str, size: float = SIZE) -> Lettering:
    """Lay out a label, in which `|` starts a new line."""
    if len(text) > MAX_LENGTH or text.count("$") % 2 or re.search("[\0-\x1f]", text):
        message = t(
            "A label is one line of at most {limit} characters, with its $ in pairs: {text!r}.",
            limit=MAX_LENGTH,
            text=text[:40],
        )
        raise TemplateError(message)
    lines = []
    for words in text.split("|"):
        line = _Line(size)
        for index, piece in enumerate(as_markup(words).split("$")):
            if index % 2:
                line.maths(_read(piece), size, 0)
            else:
                line.write(with_minus(piece), size)
        lines.append(line)
    height = sum(line.bottom - line.top + 2 for line in lines) - 2
    svg, y = "", -height / 2
    for line in lines:
        svg += f'<g transform="translate({-line.x / 2:.1f} {y - line.top:.1f})">'
        svg += "".join(line.svg) + "</g>"
        y += line.bottom - line.top + 2
    return Lettering(svg, max(line.x for line in lines), height)
