"""Formulas as plain text that reads back to the same value, for a student and for an author."""

from decimal import Context
from fractions import Fraction

from grader.notation.tree import (
    Add,
    Call,
    Compare,
    Const,
    Div,
    Logic,
    Measure,
    Mul,
    Neg,
    Node,
    Num,
    Pow,
    Sym,
)

_PRECEDENCE: dict[type, int] = {Logic: 0, Compare: 1, Add: 2, Neg: 2, Mul: 3, Div: 3, Pow: 4}
_MAX_DIGITS = 1000


def precedence(kind: type) -> int:
    """How tightly a kind of node binds: the higher, the fewer brackets it needs."""
    return _PRECEDENCE.get(kind, 5)


def formula_text(node: Node) -> str:
    """A formula as plain text."""
    match node:
        case Num(value):
            return _number(value)
        case Measure(value, unit):
            text = unit.text("fr")
            return _number(value) + text if text == "°" else f'"{_number(value)} {text}"'
        case Const(name):
            return "pi" if name == "pi" else "exp(1)"
        case Sym(name):
            return name
        case Neg(operand):
            return "-" + _operand(operand, Mul)
        case Add(terms):
            return _operand(terms[0], Add) + "".join(map(_term, terms[1:]))
        case Mul(factors):
            return "*".join(_operand(factor, Mul) for factor in factors)
        case Div(numerator, denominator):
            return f"{_operand(numerator, Mul)}/{_operand(denominator, Pow)}"
        case Pow(Const("e"), exponent):
            return f"exp({formula_text(exponent)})"
        case Pow(base, Num(value)) if value == 1:  # `x^1/2` would be asked about
            return _operand(base, Pow)
        case Pow(base, exponent):
            return f"{_operand(base, Sym)}^{_operand(exponent, Sym)}"
        case Call(function, ()):  # a root's unknown
            return function.removeprefix("@")
        case Call(function, arguments):
            return f"{function}({', '.join(map(formula_text, arguments))})"
        case Compare(relation, left, right):
            return f"{_operand(left, Add)} {relation} {_operand(right, Add)}"
        case Logic("not", operands):
            return f"not {_operand(operands[0], Compare)}"
        case Logic(operator, operands):
            text = f" {operator} ".join(_operand(operand, Compare) for operand in operands)
            return text or ("true" if operator == "and" else "false")


def _operand(node: Node, level: type) -> str:
    text = formula_text(node)
    return f"({text})" if precedence(type(node)) < precedence(level) else text


def _term(term: Node) -> str:
    if isinstance(term, Neg):
        return " - " + _operand(term.operand, Mul)
    return " + " + _operand(term, Mul)


def _number(value: Fraction) -> str:
    if value.denominator == 1:
        return str(value.numerator)
    if pow(10, _MAX_DIGITS, value.denominator):
        return f"({value})"
    return f"{Context(prec=_MAX_DIGITS).divide(value.numerator, value.denominator):f}"
