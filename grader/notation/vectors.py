"""Vectors and wrenches: their components, and the ways to type them."""

import re
from collections.abc import Sequence
from fractions import Fraction

from grader.language import Lang
from grader.notation.cleaning import clean
from grader.notation.errors import ReadError
from grader.notation.formulas import read_expression, right_member
from grader.notation.tree import Add, Div, Mul, Neg, Node, Num, Sym, names
from grader.notation.vocabulary import Vocabulary

ZERO = Num(Fraction(0))
_ONE = Num(Fraction(1))
_POINT = re.compile(r"(?<=[)\]]) ?(?:_|en |at |@)? ?([A-Z][0-9]?)$")
_WRENCH_NAME = re.compile(r"^\(?[^=()]*(?:\([^=()]*\))?\)?(?:_\w+)? ?= ?(?=[(\[].*[)\]][\w @]*$)")


def components(node: Node, basis: Sequence[str]) -> tuple[Node, ...]:
    """The components of an expression that is linear in the basis vectors."""

    def is_vector(part: Node) -> bool:
        return any(name in basis for name in names(part))

    match node:
        case Sym(name) if name in basis:
            return tuple(_ONE if name == axis else ZERO for axis in basis)
        case Num(value) if not value:
            return (ZERO,) * len(basis)
        case Neg(operand):
            return tuple(map(_negated, components(operand, basis)))
        case Add(terms):
            return tuple(map(_sum, zip(*(components(t, basis) for t in terms), strict=True)))
        case Mul(factors) if sum(map(is_vector, factors)) == 1:
            at = next(i for i, factor in enumerate(factors) if is_vector(factor))
            parts = components(factors[at], basis)
            return tuple(product((*factors[:at], part, *factors[at + 1 :])) for part in parts)
        case Div(numerator, denominator) if not is_vector(denominator):
            return tuple(_quotient(part, denominator) for part in components(numerator, basis))
    raise ReadError("not_linear", allowed=", ".join(basis))


def combination(parts: Sequence[Node], basis: Sequence[str]) -> Node:
    """The sum over the basis that has these components."""
    return _sum([product((part, Sym(axis))) for part, axis in zip(parts, basis, strict=True)])


def _negated(node: Node) -> Node:
    return node if node == ZERO else node.operand if isinstance(node, Neg) else Neg(node)


def _sum(terms: Sequence[Node]) -> Node:
    kept = tuple(term for term in terms if term != ZERO)
    return Add(kept) if len(kept) > 1 else kept[0] if kept else ZERO


def product(factors: Sequence[Node]) -> Node:
    """With no factor of 0 or 1, and its sign in front."""
    if ZERO in factors:
        return ZERO
    unsigned = (factor.operand if isinstance(factor, Neg) else factor for factor in factors)
    kept = tuple(factor for factor in unsigned if factor != _ONE)
    node = Mul(kept) if len(kept) > 1 else kept[0] if kept else _ONE
    return Neg(node) if sum(isinstance(f, Neg) for f in factors) % 2 else node


def _quotient(numerator: Node, denominator: Node) -> Node:
    if isinstance(numerator, Neg):
        return Neg(Div(numerator.operand, denominator))
    return ZERO if numerator == ZERO else Div(numerator, denominator)


def read_vector(text: str, words: Vocabulary, lang: Lang) -> tuple[Node, ...]:
    """A sum over the basis, or `(a ; b ; c)`."""
    return _vector(clean(text), words, lang)


def read_wrench(text: str, words: Vocabulary, point: str, lang: Lang) -> tuple[Node, ...]:
    """`{resultant ; moment}`, perhaps with the name of its point after it."""
    text = clean(re.sub(r"(?<=[^\s;])[ \t\r]*\n(?=\s*\w+(?:\(\w\))? ?=)", ";", text[:1000]))
    if not text:
        raise ReadError("blank")
    if len(_split(text, ";")) == 1:
        text = _WRENCH_NAME.sub("", text)
        if at := _POINT.search(text):
            if point and at[1] != point:
                raise ReadError("wrench_point", point=point, text=at[1])
            text = text[: at.start()]
    parts = _items(text)
    if len(parts) != 2 or not all(parts):
        raise ReadError("wrench")
    if re.match(r"M[\w()]* ?=", parts[0]) and re.match(r"[RF][\w()]* ?=", parts[1]):
        parts.reverse()
    resultant, moment = (_vector(part, words, lang) for part in parts)
    return resultant + moment


def _vector(text: str, words: Vocabulary, lang: Lang) -> tuple[Node, ...]:
    text = right_member(text, words)
    items, basis = _items(text), words.basis
    if len(items) == 1:
        return components(read_expression(text, words, lang), basis)
    if len(items) != len(basis) or not all(items):
        raise ReadError("components", count=len(basis))
    nodes = tuple(read_expression(item, words, lang) for item in items)
    if any(name in basis for node in nodes for name in names(node)):
        raise ReadError("components", count=len(basis))
    return nodes


def _items(text: str) -> list[str]:
    """The items of a list. Bare commas only separate inside brackets, and when they give three."""
    inner = text
    while inner[:1] in ("(", "[") and _depths(inner).count(0) == 1 and inner[-1] in ")]":
        inner = inner[1:-1].strip()
    for separator in (";", ", "):
        if len(items := _split(inner, separator)) > 1:
            return items
    items = _split(inner, ",")
    return items if len(items) == 3 and inner != text else [text]


def _depths(text: str) -> list[int]:
    """How many brackets are open after each character."""
    depths, depth = [], 0
    for sign in text:
        depth += (sign in "([") - (sign in ")]")
        depths.append(depth)
    return depths


def _split(text: str, separator: str) -> list[str]:
    cuts = [i for i, d in enumerate(_depths(text)) if d == 0 and text.startswith(separator, i)]
    bounds = zip([-1, *cuts], [*cuts, len(text)], strict=True)
    return [text[start + 1 : end].strip() for start, end in bounds]
