"""Derivatives of formulas, with like terms gathered as one would by hand. No SymPy is loaded."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from fractions import Fraction

from grader.errors import GraderError
from grader.language import t
from grader.notation.build import UNITY, ZERO, added, multiplied, negated
from grader.notation.tree import Add, Call, Const, Div, Mul, Neg, Node, Num, Pow, Sym, children

Rate = Callable[[str], Node]  # the derivative of a name
Term = tuple[Fraction, dict[Node, Fraction]]  # a number, times factors to their powers

_HALF = Fraction(1, 2)
_MOST_BITS = 500
_TWO = Num(Fraction(2))


def _root_of(sign: int, u: Node, other: int) -> Node:
    terms = (Pow(u, _TWO) if sign > 0 else Neg(Pow(u, _TWO)), UNITY if other > 0 else Neg(UNITY))
    return Div(UNITY, Call("sqrt", (Add(terms[::sign]),)))


_SLOPES: dict[str, Callable[[Node], Node]] = {
    "sin": lambda u: Call("cos", (u,)),
    "cos": lambda u: Neg(Call("sin", (u,))),
    "tan": lambda u: Div(UNITY, Pow(Call("cos", (u,)), _TWO)),
    "sinh": lambda u: Call("cosh", (u,)),
    "cosh": lambda u: Call("sinh", (u,)),
    "tanh": lambda u: Div(UNITY, Pow(Call("cosh", (u,)), _TWO)),
    "asin": lambda u: _root_of(-1, u, 1),
    "acos": lambda u: Neg(_root_of(-1, u, 1)),
    "atan": lambda u: Div(UNITY, Add((UNITY, Pow(u, _TWO)))),
    "asinh": lambda u: _root_of(1, u, 1),
    "acosh": lambda u: _root_of(1, u, -1),
    "atanh": lambda u: Div(UNITY, Add((UNITY, Neg(Pow(u, _TWO))))),
    "exp": lambda u: Call("exp", (u,)),
    "ln": lambda u: Div(UNITY, u),
    "log10": lambda u: Div(UNITY, Mul((u, Call("ln", (Num(Fraction(10)),))))),
    "abs": lambda u: Call("sign", (u,)),
}


def derivative(node: Node, rate: Rate) -> Node:
    """The derivative of a formula, given that of each name."""
    terms: list[Term] = []
    for number, factors in _terms(node):
        for factor, power in factors.items():
            if (inner := _of_factor(factor, rate)) != ZERO:
                rest = number * power, {**factors, factor: power - 1}
                alone = not any(rest[1].values())
                terms += (_times(rest, own) for own in (_terms(inner) if alone else [_term(inner)]))
    return _gathered(terms)


def _of_factor(node: Node, rate: Rate) -> Node:
    if isinstance(node, Sym):
        return rate(node.name)
    if isinstance(node, Add):
        return derivative(node, rate)
    if isinstance(node, Call) and node.function == "cases":
        last = len(node.arguments) - 1
        parts = [
            derivative(n, rate) if at % 2 or at == last else n
            for at, n in enumerate(node.arguments)
        ]
        return Call("cases", tuple(parts)) if {*parts[1::2], parts[-1]} != {ZERO} else ZERO
    slopes = [derivative(child, rate) for child in children(node)]
    if all(slope == ZERO for slope in slopes):
        return ZERO
    match node:
        case Pow(base, exponent):
            lowered = Mul((exponent, Pow(base, Add((exponent, Neg(UNITY))))))
            logarithm = UNITY if base == Const("e") else Call("ln", (base,))
            return _chained((lowered, Mul((logarithm, node))), slopes)
        case Call("atan2", (y, x)):
            squares = Add((Pow(x, _TWO), Pow(y, _TWO)))
            return Div(_chained((x, Neg(y)), slopes), squares)
        case Call(function, (argument,)) if function in _SLOPES:
            return _chained((_SLOPES[function](argument),), slopes)
    function = node.function if isinstance(node, Call) else "<"
    raise GraderError(
        t("diff can't go through {function}: write that derivative out.", function=function)
    )


def _chained(partials: Sequence[Node], slopes: Sequence[Node]) -> Node:
    return _gathered(_term(Mul((slope, p))) for p, slope in zip(partials, slopes, strict=True))


def _terms(node: Node) -> list[Term]:
    if isinstance(node, Add):
        return [term for part in node.terms for term in _terms(part)]
    if isinstance(node, Neg):
        return [(-number, factors) for number, factors in _terms(node.operand)]
    return [_term(node)]


def _term(node: Node) -> Term:
    match node:
        case Num(value):
            return value, {}
        case Neg(operand):
            return _times((Fraction(-1), {}), _term(operand))
        case Mul(factors):
            return _times(*map(_term, factors))
        case Div(above, below):
            return _times(_term(above), _raised(below, Fraction(-1)))
        case Pow(base, exponent) if not (power := _term(exponent))[1]:
            return _raised(base, power[0])
        case Call("sqrt", (operand,)):
            return _raised(operand, _HALF)
    return Fraction(1), {node: Fraction(1)}


def _whole(node: Node) -> Node:
    """As a sum of one term, a product under a root stays in one piece."""
    return node if isinstance(node, Sym | Add) else Add((node,))


def _times(*terms: Term) -> Term:
    number, powers = Fraction(1), Counter[Node]()
    for own, factors in terms:
        number *= own
        powers.update(factors)
    return number, {factor: Fraction(power) for factor, power in powers.items() if power}


def _raised(base: Node, power: Fraction) -> Term:
    """A whole power goes to each factor, unless that would divide by zero or give a huge number."""
    number, factors = _term(base)
    size = abs(power) * (number.numerator * number.denominator).bit_length()
    if power.denominator > 1 or not number or size > _MOST_BITS:
        return Fraction(1), {_whole(base): power}
    return number ** int(power), {factor: own * power for factor, own in factors.items()}


def _gathered(terms: Iterable[Term]) -> Node:
    alike: dict[frozenset[object], Term] = {}
    for number, factors in terms:
        key = frozenset(factors.items())
        alike[key] = number + alike[key][0] if key in alike else number, factors
    return added([_written(term) for term in alike.values() if term[0]])


def _written(term: Term) -> Node:
    """Numbers first, then names, then brackets, then functions."""
    number, factors = term
    order = sorted(factors, key=lambda n: isinstance(n, Add) + 2 * isinstance(n, Call | Pow))

    def side(whole: int, sign: int) -> Node:
        raised = [
            _power(factor, sign * factors[factor]) for factor in order if sign * factors[factor] > 0
        ]
        return multiplied([Num(Fraction(whole))] * (whole != 1) + raised)

    above, below = side(abs(number.numerator), 1), side(number.denominator, -1)
    node = above if below == UNITY else Div(above, below)
    return negated(node) if number < 0 else node


def _power(factor: Node, power: Fraction) -> Node:
    if isinstance(factor, Add) and len(factor.terms) == 1:
        factor = factor.terms[0]
    if power == _HALF:
        return Call("sqrt", (factor,))
    return factor if power == 1 else Pow(factor, Num(power))
