"""Plain text, for terminals and spreadsheets: a formula becomes `(2·F)/(π·R²)`."""

import re

from . import mathtree as m
from .markdown import Writer

_RAISED = str.maketrans("0123456789−+∗", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺*")
_MARKS = {"vec": "\u20d7", "dot": "\u0307", "ddot": "\u0308", "bar": "\u0304", "hat": "\u0302"}
_SIMPLE = re.compile(r"[\w,.*′\u0300-\u036f\u20d7]+")


def _row(row: m.Nodes) -> str:
    text = ""
    for index, node in enumerate(row):
        part = _node(node)
        base = node.base if isinstance(node, m.Scripts) else node
        kind = base.kind if isinstance(base, m.Atom) else ""
        operand_before = text[-1:] not in " (["
        if kind == "relation" or (kind == "binary" and operand_before and part != "·"):
            part = f" {part} "
        elif kind in ("function", "large"):
            part = " " * operand_before + part + " "
        elif kind == "punctuation":
            part += " "
        elif isinstance(node, m.Fraction | m.Styled) and _is_factor(row, index):
            part = f"({part})"
        elif isinstance(node, m.Scripts) and node.below and _is_operand(row, index + 1):
            part += " "
        text += part
    return re.sub(" +", " ", text).strip(" ")


def _is_factor(row: m.Nodes, index: int) -> bool:
    return _is_operand(row, index - 1) or _is_operand(row, index + 1)


def _is_operand(row: m.Nodes, index: int) -> bool:
    if not 0 <= index < len(row):
        return False
    node = row[index]
    return not isinstance(node, m.Atom) or node.kind in ("letter", "number", "function")


def _operand(row: m.Nodes) -> str:
    text = _row(row)
    return text if len(row) == 1 and _SIMPLE.fullmatch(text) else f"({text})"


def _node(node: m.Node) -> str:
    match node:
        case m.Atom(text=text) | m.Words(text):
            return text.replace("⋅", "·")
        case m.Gap(mu):
            return " " * (mu > 0)
        case m.Group(body) | m.Styled(_, body):
            return _row(body)
        case m.Scripts(base, below, above):
            return _node(base) + (f"_{_operand(below)}" if below else "") + _power(above)
        case m.Fraction(top, bottom):
            return f"{_operand(top)}/{_operand(bottom)}"
        case m.Root(body, index):
            return f"{_operand(body)}^(1/{_operand(index)})" if index else f"√{_operand(body)}"
        case m.Decorated(command, body):
            return _row(body) + _MARKS.get(command, "")
        case m.Fenced(left, body, right):
            return left + _row(body) + right
        case m.Matrix(rows=rows, aligned=aligned):
            return " ; ".join((" " if aligned else ", ").join(map(_row, row)) for row in rows)


def _power(row: m.Nodes | None) -> str:
    text = _row(row or ())
    if re.fullmatch(r"[0-9−+∗′]*", text):
        return text.translate(_RAISED)
    return f"^{_operand(row or ())}"


WRITER = Writer(
    text=str,
    math=_row,
    display=lambda row: f"    {_row(row)}\n\n",
    link=lambda url: ("", f" ({url})"),
    table=lambda rows: "\n".join(" | ".join(row) for row in rows) + "\n\n",
    numbered=lambda _: ("", "\n\n"),
    tags={
        **dict.fromkeys(("p", "h", "figure", "ul", "blockquote"), ("", "\n\n")),
        **dict.fromkeys(("em", "strong", "code"), ("", "")),
        "br": ("\n", ""),
        "li": ("- ", "\n"),
    },
)
