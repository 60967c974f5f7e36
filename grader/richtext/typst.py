"""Typst markup. It calls `formula`, `boxed` and `grid-of`, which richtext.typ defines."""

import math
import re
from collections.abc import Sequence

from grader.images import Image, data_url

from . import mathtree as m
from .markdown import Writer
from .symbols import DECORATIONS
from .typography import printable

_PUNCTUATION = re.compile(r"[!-/:-@\[-`{-~]")
_FONTS = {
    "mathrm": "upright({})",
    "mathit": "italic({})",
    "mathbf": "upright(bold({}))",
    "boldsymbol": "bold({})",
    "mathcal": "cal({})",
    "mathbb": "bb({})",
}
_TEXTS = {"text": "{}", "textbf": "bold({})", "textit": "italic({})"}
_SPACES = {3: "thin", 4: "med", 5: "thick", 18: "quad", 36: "wide"}
_BREAK = m.Gap(0)
_ALIGNMENTS = {"l": "left", "c": "center", "r": "right"}
_CLASSES = {"open": "opening", "close": "closing", "sign": "normal", "punctuation": "punctuation"}


def escape(text: str) -> str:
    """Markup that prints this text and does nothing else."""
    return _PUNCTUATION.sub(r"\\\g<0>", printable(text))


def quote(text: str) -> str:
    """A string literal."""
    return '"' + printable(text).replace("\\", "\\\\").replace('"', '\\"') + '"'


def _display(row: m.Nodes) -> str:
    pieces = m.pieces(row)
    ems = "".join(f"{math.ceil(m.widest(piece))}," for piece in pieces)
    return f"#formula(ems: ({ems}), {', '.join(map(_piece, pieces))})\n"


def _piece(row: m.Nodes) -> str:
    return f"$display({_row(row)})$"


def _row(row: m.Nodes) -> str:
    """The nodes, kept apart by empty comments: Typst would print a space next to a string."""
    return "/**/".join(_node(node) for node in row if node != _BREAK) or '""'


def _node(node: m.Node) -> str:
    match node:
        case m.Atom(font=font):
            return _FONTS[font].format(_atom(node)) if font else _atom(node)
        case m.Words(text, command):
            return _TEXTS[command].format(quote(text))
        case m.Gap(mu):
            return _SPACES.get(mu) or f"#h({mu / 18:.3g}em)"
        case m.Group((m.Atom("binary" | "relation" | "punctuation") as atom,)):
            return f'class("normal",{_atom(atom)})'
        case m.Group(body):
            return _row(body) if body else "#box()"  # an operand, for the sign that follows it
        case m.Scripts(base, below, above, stacked):
            scripts = "".join(f",{k}:{_row(row)}" for k, row in (("b", below), ("t", above)) if row)
            return f"attach({'limits' if stacked else ''}{_base(base, stacked)}{scripts})"
        case m.Fraction(top, bottom):
            return f"frac({_row(top)},{_row(bottom)})"
        case m.Root(body, index):
            return f"root({_row(index)},{_row(body)})" if index else f"sqrt({_row(body)})"
        case m.Decorated(command, body):
            return f"{DECORATIONS[command].typst}({_row(body)})"
        case m.Styled(display, body):
            return f"{'display' if display else 'inline'}({_row(body)})"
        case m.Fenced(left, body, right):
            fences = _fence(left, "opening"), _row(body), _fence(right, "closing")
            return f"lr({'/**/'.join(filter(None, fences))})"
        case m.Matrix():
            return _matrix(node)


def _base(base: m.Node, stacked: bool) -> str:
    return f"({_node(base)})" if stacked else _node(base)


def _atom(atom: m.Atom) -> str:
    text = atom.text
    if atom.kind == "function":
        return f"op({quote(text)}{',limits:#true' if text == 'lim' else ''})"
    if len(text) > 1:
        return quote(text)
    if text in "|‖/:!?.":  # Typst spaces these otherwise than TeX
        return f'class("{_CLASSES.get(atom.kind, "relation")}",{escape(text)})'
    return "\\" + text if text in "⟨⟩⌈⌉⌊⌋" else escape(text)


def _fence(delimiter: str, side: str) -> str:
    return delimiter and f'class("{side}",\\{delimiter})'


def _matrix(table: m.Matrix) -> str:
    if table.aligned:
        rows = ("display(" + "&".join(map(_row, row)) + ")" for row in table.rows)
        return f"mat(delim:#none,row-gap:#0.7em,{';'.join(rows)})"
    rows = (",".join(map(_row, row)) for row in table.rows)
    align = _ALIGNMENTS[table.columns[0]]
    return f"mat(delim:#none,column-gap:#1em,row-gap:#0.4em,align:#{align},{';'.join(rows)};)"


def _table(rows: Sequence[Sequence[str]]) -> str:
    cells = ", ".join(f"[{cell}]" for row in rows for cell in row)
    return f"#grid-of({len(rows[0])}, {cells})\n\n"


def _picture(drawn: Image, alt: str, width: float) -> str:
    """Markup holds no bytes, so a photograph is wrapped in an SVG."""
    size = f'width="{drawn.width:g}" height="{drawn.height:g}"'
    photo = f'<image {size} href="{data_url(drawn)}"/>'
    svg = f'<svg xmlns="http://www.w3.org/2000/svg" {size}>{photo}</svg>'
    source = quote(drawn.data.decode() if drawn.format == "svg" else svg)
    image = f"image(bytes({source}), width: {width}mm, alt: {quote(alt)})"
    return f"#box(baseline: 50% - 0.3em, inset: 1mm, {image});"


WRITER = Writer(
    text=escape,
    math=lambda row: f"#box(${_row(row)}$);" if m.stays_whole(row) else f"${_row(row)}$",
    display=_display,
    link=lambda url: (f"#link({quote(url)})[", "];"),
    table=_table,
    numbered=lambda start: (f"#enum(start: {start}, ", ")\n\n"),
    picture=_picture,
    tags={
        "figure": ("#align(center)[", "]\n\n"),
        "p": ("", "\n\n"),
        "lead": ("#block(sticky: true, par[", "])\n\n"),
        "h": ("#block(sticky: true, strong[", "])\n\n"),
        "em": ("#emph[", "];"),
        "strong": ("#strong[", "];"),
        "code": ('#text(font: "DejaVu Sans Mono", size: 0.85em)[', "];"),
        "br": ("#linebreak();", ""),
        "ul": ("#list(", ")\n\n"),
        "li": ("[", "],"),
        "blockquote": ("#pad(x: 1.5em)[", "]\n\n"),
    },
)
