"""Vectors and wrenches: their components, and the ways to type them."""

import re
from collections.abc import Sequence

from grader.language import Lang
from grader.notation.build import UNITY, ZERO, added, negated, product
from grader.notation.cleaning import MAX_LENGTH, clean
from grader.notation.errors import ReadError
from grader.notation.formulas import read_expression, right_member
from grader.notation.functions import FUNCTIONS
from grader.notation.tree import Add, Div, Mul, Neg, Node, Num, Sym, names
from grader.notation.vocabulary import Vocabulary

_POINT = re.compile(r"(?<=[)\]]) ?(?:_|en |at |@)? ?([A-Z][0-9]?)$")
_MOMENT = re.compile(r"M[_(]?([A-Z][0-9]?)?[\w ()→/]*=")
_LINE_BEFORE_LABEL = re.compile(r"(?<=[^\s;])[ \t\r]*\n(?=\s*\w+(?:\(\w\))? ?=)")
_WRENCH_NAME = re.compile(r"^\(?[^=()]*(?:\([^=()]*\))?\)?(?:_\w+)? ?= ?(?=[(\[].*[)\]][\w @]*$)")


def components(node: Node, basis: Sequence[str]) -> tuple[Node, ...]:
    """The components of an expression that is linear in the basis vectors."""

    def is_vector(part: Node) -> bool:
        return any(name in basis for name in names(part))

    match node:
        case Sym(name) if name in basis:
            return tuple(UNITY if name == axis else ZERO for axis in basis)
        case Num(value) if not value:
            return (ZERO,) * len(basis)
        case Neg(operand):
            return tuple(map(negated, components(operand, basis)))
        case Add(terms):
            return tuple(map(added, zip(*(components(t, basis) for t in terms), strict=True)))
        case Mul(factors) if sum(map(is_vector, factors)) == 1:
            at = next(i for i, factor in enumerate(factors) if is_vector(factor))
            parts = components(factors[at], basis)
            return tuple(product((*factors[:at], part, *factors[at + 1 :])) for part in parts)
        case Div(numerator, denominator) if not is_vector(denominator):
            return tuple(_quotient(part, denominator) for part in components(numerator, basis))
    raise ReadError("not_linear", allowed=", ".join(basis))


def combination(parts: Sequence[Node], basis: Sequence[str]) -> Node:
    """The sum over the basis that has these components."""
    return added([product((part, Sym(axis))) for part, axis in zip(parts, basis, strict=True)])


def _quotient(numerator: Node, denominator: Node) -> Node:
    if isinstance(numerator, Neg):
        return Neg(Div(numerator.operand, denominator))
    return ZERO if numerator == ZERO else Div(numerator, denominator)


def read_vector(text: str, words: Vocabulary, lang: Lang) -> tuple[Node, ...]:
    """A sum over the basis, or `(a ; b ; c)`."""
    return _vector(clean(text), words, lang)


def read_wrench(text: str, words: Vocabulary, point: str, lang: Lang) -> tuple[Node, ...]:
    """`{resultant ; moment}`, perhaps with the name of its point after it."""
    text = clean(_LINE_BEFORE_LABEL.sub(";", text) if len(text) <= MAX_LENGTH else text)
    if not text:
        raise ReadError("blank")
    if len(_split(text, ";")) == 1:
        text = _WRENCH_NAME.sub("", text)
        if at := _POINT.search(text):
            _check_point(at[1], point)
            text = text[: at.start()]
    parts = _items(text, 2)
    if len(parts) != 2 or not all(parts):
        raise ReadError("wrench")
    if _MOMENT.match(parts[0]) and not _MOMENT.match(parts[1]):
        parts.reverse()
    if (label := _MOMENT.match(parts[1])) and label[1]:
        _check_point(label[1], point)
    resultant, moment = (_vector(part, words, lang) for part in parts)
    return resultant + moment


def _check_point(typed: str, point: str) -> None:
    if typed != point:
        raise ReadError("wrench_point", point=point, text=typed)


def _vector(text: str, words: Vocabulary, lang: Lang) -> tuple[Node, ...]:
    text = right_member(text, words)
    basis = words.basis
    items = _items(text, len(basis))
    if len(items) > 1:
        text = _as_sum(items, basis)
    elif scaled := _scaled_list(text):
        start, end = scaled
        text = text[:start] + _as_sum(_items(text[start:end], len(basis)), basis) + text[end:]
    return components(read_expression(text, words, lang), basis)


def _as_sum(items: list[str], basis: Sequence[str]) -> str:
    if len(items) != len(basis) or not all(items):
        raise ReadError("components", count=len(basis))
    if any(min(_depths(item)) < 0 or _depths(item)[-1] for item in items):
        raise ReadError("brackets")
    return "(" + "+".join(f"({item})*{axis}" for item, axis in zip(items, basis, strict=True)) + ")"


def _scaled_list(text: str) -> tuple[int, int] | None:
    """Where the list of `p dS (0 ; f ; 1)` starts and ends."""
    depths = _depths(text)
    inside = next((i for i, sign in enumerate(text) if sign == ";" and depths[i] == 1), None)
    if inside is None or 0 not in depths[inside:]:
        return None
    start = max((i + 1 for i in range(inside) if depths[i] == 0), default=0)
    if text[:start].rstrip().endswith(tuple(FUNCTIONS)):
        return None
    return start, depths.index(0, inside) + 1


def _items(text: str, count: int) -> list[str]:
    """The items of a list. Bare commas only separate inside brackets, and if they give `count`."""
    inner = text
    while inner[:1] in ("(", "[") and _depths(inner).count(0) == 1 and inner[-1] in ")]":
        inner = inner[1:-1].strip()
    for separator in (";", ", "):
        if len(items := _split(inner, separator)) > 1:
            return items
    items = _split(inner, ",")
    decimal = count == 2 and re.search(r"[0-9]$", items[0]) and items[-1][:1].isdigit()
    return items if len(items) == count and inner != text and not decimal else [text]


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
