"""A TeX formula as a tree. Writers see only this, never the author's own characters."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

Kind = Literal[
    "letter", "number", "sign", "binary", "relation", "open", "close", "punctuation", "large",
    "function",
]  # fmt: skip
Font = Literal["", "mathrm", "mathit", "mathbf", "boldsymbol", "mathcal", "mathbb"]


@dataclass(frozen=True, slots=True)
class Atom:
    """A letter, a number, a sign or a function's name."""

    kind: Kind
    text: str
    font: Font = ""


@dataclass(frozen=True, slots=True)
class Words:
    """Ordinary text inside a formula."""

    text: str
    command: str = "text"  # or textbf, textit


@dataclass(frozen=True, slots=True)
class Gap:
    """A horizontal space."""

    mu: int  # eighteenths of an em; 0 is a place where a line may end


@dataclass(frozen=True, slots=True)
class Group:
    """What stands between braces."""

    body: Nodes


@dataclass(frozen=True, slots=True)
class Scripts:
    """A base with a subscript, a superscript or both."""

    base: Node
    below: Nodes | None
    above: Nodes | None
    stacked: bool = False  # under and over the base rather than beside it


@dataclass(frozen=True, slots=True)
class Fraction:
    """One formula over another."""

    top: Nodes
    bottom: Nodes


@dataclass(frozen=True, slots=True)
class Root:
    """A root; a square one if `index` is empty."""

    body: Nodes
    index: Nodes


@dataclass(frozen=True, slots=True)
class Decorated:
    """A formula with an accent, a line, a brace or a box."""

    command: str  # a key of symbols.DECORATIONS
    body: Nodes


@dataclass(frozen=True, slots=True)
class Styled:
    """A formula at the size of a display, or of running text."""

    display: bool
    body: Nodes


@dataclass(frozen=True, slots=True)
class Fenced:
    """A formula between brackets that grow with it."""

    left: str  # empty for none
    body: Nodes
    right: str


@dataclass(frozen=True, slots=True)
class Matrix:
    """Formulas in rows and columns."""

    columns: str  # l, c or r for each
    rows: tuple[tuple[Nodes, ...], ...]
    aligned: bool = False  # equations that meet at their `&` rather than a matrix


Node = Atom | Words | Gap | Group | Scripts | Fraction | Root | Decorated | Styled | Fenced | Matrix
Nodes = tuple[Node, ...]

_EMS = {"number": 0.6, "binary": 1.5, "relation": 2.5, "large": 2.5}  # a character, with its spaces
_BREAK_BEFORE = frozenset("=≈≃≤≥<>⇒⟹⇔⟺")
_WIDE = 18


def pieces(row: Nodes) -> list[Nodes]:
    """A displayed formula, cut where a line may end: before a relation or a wide space.

    The left-hand side stays with its first relation. The other pieces start with an empty group,
    which makes them keep the space before their relation.
    """
    cuts, depth, related = [0], 0, False
    for index, node in enumerate(row):
        if isinstance(node, Gap) and (node.mu == 0 or (node.mu >= _WIDE and depth <= 0)):
            cuts.append(index)
            related = node.mu == 0
        elif isinstance(node, Atom):
            depth += (node.kind == "open") - (node.kind == "close")
            if node.text in _BREAK_BEFORE and depth <= 0:
                cuts += [index] * related
                related = True
    first, *others = (row[a:b] for a, b in pairwise([*cuts, len(row)]))
    return [first, *((Group(()), *piece) for piece in others)]


SHORT = 36  # by `widest`, which is about twice the true width


def widest(row: Nodes) -> float:
    """A width in em that the row does not exceed."""
    return sum(map(_widest, row))


def stays_whole(row: Nodes) -> bool:
    """Whether an inline formula could be cut after a sign, but is short enough not to be."""
    signs = any(isinstance(n, Atom) and n.kind in ("relation", "binary") for n in row)
    return signs and widest(row) <= SHORT


def _widest(node: Node) -> float:
    match node:
        case Atom(kind, text):
            return _EMS.get(kind, 1.2) * len(text) + 0.4 * (kind == "function")
        case Words(text):
            return 1.2 * len(text)
        case Gap(mu):
            return max(0, mu / 18)
        case Group(body) | Styled(body=body):
            return widest(body)
        case Scripts(base, below, above):
            return _widest(base) + max(widest(below or ()), widest(above or ()))
        case Fraction(top, bottom):
            return max(widest(top), widest(bottom)) + 0.5
        case Root(body, index):
            return widest(body) + widest(index) + 1.5
        case Decorated(body=body) | Fenced(body=body):
            return widest(body) + 2.5
        case Matrix(rows=rows):
            return sum(widest(cell) + 1 for row in rows for cell in row)
