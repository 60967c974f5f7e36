"""Our trees as SymPy expressions, and back. No text goes through SymPy's parser."""

from collections.abc import Collection, Sequence
from fractions import Fraction
from typing import Any

import sympy

from grader.errors import GraderError
from grader.language import t, tn
from grader.notation import tree
from grader.notation.build import multiplied, scaled
from grader.notation.functions import INVERSES
from grader.notation.tree import Node

Expr = Any  # SymPy ships no type hints

_SAME_NAME = (*INVERSES, *INVERSES.values(), "atan2", "exp", "floor", "sign")
_FUNCTIONS = {name: getattr(sympy, name) for name in _SAME_NAME} | {
    "ln": sympy.log,
    "abs": sympy.Abs,
    "ceil": sympy.ceiling,
    "min": sympy.Min,
    "max": sympy.Max,
}
_NAMES = {function: name for name, function in _FUNCTIONS.items()}
_COMPOSED = {
    "sqrt": sympy.sqrt,
    "log10": lambda x: sympy.log(x, 10),
    "round": lambda x: sympy.sign(x) * sympy.floor(abs(x) + sympy.S.Half),
}
_LOGIC = {"and": sympy.And, "or": sympy.Or, "not": sympy.Not}


def to_sympy(node: Node, positive: Collection[str] = ()) -> Expr:
    """An exact expression or condition. Symbols are real, and those named are positive."""
    parts = [to_sympy(child, positive) for child in tree.children(node)]
    match node:
        case tree.Num(value):
            return sympy.Rational(value)
        case tree.Measure(value, unit):
            return sympy.Rational(value * unit.size.ratio) * sympy.pi**unit.size.pi
        case tree.Const(name):
            return sympy.pi if name == "pi" else sympy.E
        case tree.Sym(name):
            return sympy.Symbol(name, **{"positive" if name in positive else "real": True})
        case tree.Neg():
            return -parts[0]
        case tree.Add():
            return sympy.Add(*parts)
        case tree.Mul():
            return sympy.Mul(*parts)
        case tree.Div():
            return parts[0] / parts[1]
        case tree.Pow():
            return parts[0] ** parts[1]
        case tree.Call(function):
            return (_FUNCTIONS | _COMPOSED)[function](*parts)
        case tree.Compare(operator):
            return sympy.Rel(*parts, operator)
        case tree.Logic(connective):
            return _LOGIC[connective](*parts)


def solved_for(residuals: Sequence[Expr], unknowns: Sequence[Expr]) -> dict[Expr, Expr]:
    """The one value of each unknown at which all the residuals are zero."""
    solutions = sympy.solve(residuals, unknowns, dict=True, simplify=False)
    if len(solutions) != 1:
        message = tn(
            "the equations have {count} solution instead of one.",
            "the equations have {count} solutions instead of one.",
            len(solutions),
        )
        raise GraderError(message)
    if free := [unknown.name for unknown in unknowns if unknown not in solutions[0]]:
        message = t("the equations do not determine {unknowns}.", unknowns=", ".join(free))
        raise GraderError(message)
    return dict(solutions[0])


def from_sympy(expr: Expr, order: Sequence[str] = ()) -> Node:
    """The tree of a real expression, laid out as by hand, with its symbols in the given order."""
    if expr.is_Add:
        terms = sorted(expr.args, key=lambda term: (_is_negative(term), _rank(term, order)[1:]))
        return tree.Add(tuple(from_sympy(term, order) for term in terms))
    if expr.is_Symbol:
        return tree.Sym(expr.name)
    if expr.is_Integer and expr >= 0:
        return tree.Num(Fraction(int(expr)))
    if expr in (sympy.pi, sympy.E):
        return tree.Const("pi" if expr == sympy.pi else "e")
    if expr.is_Mul or expr.is_Rational or _is_reciprocal(expr):
        return _product(sympy.Mul.make_args(expr), order)
    if expr.is_Pow and expr.exp == sympy.S.Half:
        return tree.Call("sqrt", (from_sympy(expr.base, order),))
    if expr.is_Pow:
        return tree.Pow(from_sympy(expr.base, order), from_sympy(expr.exp, order))
    if expr.func in _NAMES:
        return tree.Call(_NAMES[expr.func], tuple(from_sympy(a, order) for a in expr.args))
    message = t("the result needs {function}, which formulas do not have.")
    raise GraderError(message.format(function=expr.func.__name__))


def _is_negative(term: Expr) -> bool:
    return any(factor.is_Rational and factor < 0 for factor in sympy.Mul.make_args(term))


def _is_reciprocal(factor: Expr) -> bool:
    return bool(factor.is_Pow and _is_negative(factor.exp))


def _rank(factor: Expr, order: Sequence[str]) -> tuple[int, int, str]:
    """Constants come first, then symbols, then sums, then functions."""
    base = factor.base if factor.is_Pow else factor
    kind = 0 if base.is_number else 1 if base.is_Symbol else 2 if base.is_Add else 3
    places = (order.index(s.name) if s.name in order else len(order) for s in base.free_symbols)
    return kind, min(places, default=-1), str(base)


def _product(factors: Sequence[Expr], order: Sequence[str]) -> Node:
    number = sympy.Mul(*(factor for factor in factors if factor.is_Rational))
    others = sorted((f for f in factors if not f.is_Rational), key=lambda f: _rank(f, order))
    above = [from_sympy(f, order) for f in others if not _is_reciprocal(f)]
    below = [from_sympy(f.base**-f.exp, order) for f in others if _is_reciprocal(f)]
    top, bottom = abs(number.p), number.q
    product: Node
    if below:
        product = tree.Div(scaled(top, above), scaled(bottom, below))
    elif bottom > 1:  # (2/3) p R, and (Q d / 2) tan α: brackets and functions stay off the bar
        over = 0 if top > 1 else sum(_rank(factor, order)[0] < 2 for factor in others)
        fraction = tree.Div(scaled(top, above[:over]), scaled(bottom, []))
        product = multiplied([fraction, *above[over:]])
    else:
        product = scaled(top, above)
    return tree.Neg(product) if number < 0 else product
