"""HTML with MathML Core, which browsers typeset by themselves. Styles are in richtext.css."""

import re
import unicodedata
from collections.abc import Sequence
from html import escape

from grader.images import data_url

from . import mathtree as m
from .markdown import Writer
from .symbols import DECORATIONS, STACKING

_ALPHABETS = {
    "mathbf": "BOLD",
    "boldsymbol": "BOLD ITALIC",
    "mathcal": "SCRIPT",
    "mathbb": "DOUBLE-STRUCK",
}
_ALIGNMENTS = {"l": "left", "c": "center", "r": "right"}
_TALL = re.compile("<mfrac|<mtable|<msqrt|<mroot|<munder|[∫∬∭∮∑∏]")
_TIGHT = ' lspace="0" rspace="0"'
_THIN = '<mspace width="0.167em"></mspace>'


def _math(row: m.Nodes) -> str:
    return f"<math>{_items(row)}</math>"


def _display(row: m.Nodes) -> str:
    body = "".join(f'<math displaystyle="true">{_items(line)}</math>' for line in m.pieces(row))
    return f'<div class="formula">{body}</div>'


def _row(row: m.Nodes) -> str:
    return f"<mrow>{_items(row)}</mrow>"


def _items(row: m.Nodes) -> str:
    """The nodes in turn, with the spacing that TeX gives to signs and functions."""
    parts, before = [], "open"
    for node in row:
        kind = _kind(node)
        operand_before = before in ("letter", "number", "sign", "close", "fence")
        after_function = before == "function" and kind in ("letter", "number", "sign", "function")
        if after_function or (kind == "function" and operand_before):
            parts.append(_THIN)
        if isinstance(node, m.Atom) and kind == "binary" and not operand_before:
            parts.append(f"<mo{_TIGHT}>{node.text}</mo>")
        else:
            parts.append(_node(node))
        before = before if isinstance(node, m.Gap) else kind
    return "".join(parts)


def _kind(node: m.Node) -> str:
    match node:
        case m.Atom(kind):
            return kind
        case m.Scripts(base):
            return _kind(base)
        case m.Gap():
            return "space"
    return "fence" if isinstance(node, m.Fenced) else "letter"


def _node(node: m.Node) -> str:
    match node:
        case m.Atom():
            return _atom(node)
        case m.Words(text, command):
            look = "" if command == "text" else f' class="{command}"'
            return f"<mtext{look}>{escape(text).replace(' ', '&#160;')}</mtext>"
        case m.Gap(mu):
            return f'<mspace width="{mu / 18:.3g}em"></mspace>'
        case m.Group((m.Atom("binary" | "relation" | "punctuation", text),)):
            return f"<mo{_TIGHT}>{escape(text)}</mo>"
        case m.Group(body):
            return _row(body)
        case m.Scripts():
            return _scripts(node)
        case m.Fraction(top, bottom):
            return f"<mfrac>{_row(top)}{_row(bottom)}</mfrac>"
        case m.Root(body, index):
            tag = "mroot" if index else "msqrt"
            return f"<{tag}>{_row(body)}{_row(index) if index else ''}</{tag}>"
        case m.Decorated():
            return _decorated(node)
        case m.Styled(display, body):
            return f'<mstyle displaystyle="{str(display).lower()}">{_items(body)}</mstyle>'
        case m.Fenced():
            return _fenced(node)
        case m.Matrix():
            return _matrix(node)


def _atom(atom: m.Atom) -> str:
    text = escape("".join(_in_font(character, atom.font) for character in atom.text))
    match atom.kind:
        case "number":
            return f"<mn>{text}</mn>"
        case "letter" if atom.font != "mathrm":
            return f"<mi>{text}</mi>"
        case "letter" | "sign" | "function":
            return f'<mi mathvariant="normal">{text}</mi>'
        case "open" | "close":
            return f'<mo stretchy="false"{_TIGHT}>{text}</mo>'
    return f'<mo stretchy="false">{text}</mo>' if atom.kind == "relation" else f"<mo>{text}</mo>"


def _in_font(character: str, font: m.Font) -> str:
    """MathML Core has no font attribute: bold or script letters are characters of their own."""
    if font in _ALPHABETS:
        name = unicodedata.name(character).removeprefix("LATIN ").removeprefix("GREEK ")
        name = f"{_ALPHABETS[font]} {name.replace('LETTER ', '')}"
        for candidate in (f"MATHEMATICAL {name}", name):
            try:
                return unicodedata.lookup(candidate)
            except KeyError:
                continue
    return character


def _scripts(node: m.Scripts) -> str:
    if node.above and all(item == m.Atom("sign", "′") for item in node.above):
        base = m.Scripts(node.base, node.below, None) if node.below else node.base
        return _row((base, *node.above))  # a prime is drawn already raised
    stacked = node.stacked or (isinstance(node.base, m.Atom) and node.base.text in STACKING)
    below, above = ("under", "over") if stacked else ("sub", "sup")
    tag = "m" + below * bool(node.below) + above * bool(node.above)
    scripts = "".join(_row(script) for script in (node.below, node.above) if script)
    return f"<{tag}>{_node(node.base)}{scripts}</{tag}>" if scripts else _node(node.base)


def _decorated(node: m.Decorated) -> str:
    _, mark, wide, under = DECORATIONS[node.command]
    if not mark:
        return f'<mrow class="{node.command}">{_items(node.body)}</mrow>'
    tag, accent = ("munder", "accentunder") if under else ("mover", "accent")
    if wide and mark == "→":
        mark = "\u20d7"  # the arrow that every maths font can stretch
    sign = f'<mo stretchy="{str(wide).lower()}">{mark}</mo>'
    return f'<{tag} {accent}="true" class="{node.command}">{_row(node.body)}{sign}</{tag}>'


def _fenced(node: m.Fenced) -> str:
    """A stretchy bracket takes the room of its largest size, so it is one only where needed."""
    body = _row(node.body)
    stretchy = f' stretchy="{str(bool(_TALL.search(body))).lower()}"{_TIGHT}'
    left, right = (
        delimiter and f'<mo form="{form}"{stretchy}>{delimiter}</mo>'
        for delimiter, form in ((node.left, "prefix"), (node.right, "postfix"))
    )
    return f"<mrow>{left}{body}{right}</mrow>"


def _matrix(table: m.Matrix) -> str:
    def cell(column: str, body: m.Nodes) -> str:
        body = (m.Group(()), *body) if table.aligned and column == "l" else body
        return f'<mtd columnalign="{_ALIGNMENTS[column]}">{_items(body)}</mtd>'

    rows = "".join(f"<mtr>{''.join(map(cell, table.columns, row))}</mtr>" for row in table.rows)
    look = ' class="aligned" displaystyle="true"' if table.aligned else ""
    return f"<mtable{look}>{rows}</mtable>"


def _table(rows: Sequence[Sequence[str]]) -> str:
    def line(tag: str, cells: Sequence[str]) -> str:
        return "<tr>" + "".join(f"<{tag}>{cell}</{tag}>" for cell in cells) + "</tr>"

    body = "".join(line("td", cells) for cells in rows[1:])
    return f'<table class="rich"><thead>{line("th", rows[0])}</thead><tbody>{body}</tbody></table>'


def picture_tag(source: str, alt: str, millimetres: float, look: str = 'class="picture"') -> str:
    """An <img>, a little larger on a screen than on paper."""
    said = escape(alt).replace("{", "&#123;")
    return f'<img {look} src="{source}" alt="{said}" width="{round(millimetres * 4.2)}">'


WRITER = Writer(
    text=escape,
    math=_math,
    display=_display,
    link=lambda url: (f'<a href="{escape(url)}" rel="noopener noreferrer">', "</a>"),
    table=_table,
    numbered=lambda start: (f'<ol start="{start}">', "</ol>"),
    picture=lambda drawn, alt, width: picture_tag(data_url(drawn), alt, width),
    tags={
        "figure": ('<p class="pictures">', "</p>"),
        "h": ("<p><strong>", "</strong></p>"),
        "br": ("<br>", ""),
        **{
            tag: (f"<{tag}>", f"</{tag}>")
            for tag in ("p", "em", "strong", "code", "ul", "li", "blockquote")
        },
    },
)
