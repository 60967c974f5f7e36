"""Of the many forms of a result, the one that a teacher would write."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import sympy
from sympy.simplify.fu import TR2, TR2i, TR10i

from grader.mechanics.symbolic import Expr, from_sympy
from grader.notation.tree import Node, Num, walk


def typical_values(inputs: Sequence[str]) -> dict[str, float]:
    """Distinct positive values that make acute angles."""
    return {name: 0.6 - 0.3 * i / len(inputs) for i, name in enumerate(inputs)}


@dataclass(frozen=True)
class Tidier:
    """`typical` gives each name a value, in the order in which names are to be written.

    The values only settle signs, so as to write R³ - r³ rather than -(r³ - R³).
    """

    typical: Mapping[str, float]

    def tree(self, expr: Expr) -> Node:
        """The shortest of a few equal forms."""
        trees = [from_sympy(self._signed(form), list(self.typical)) for form in _forms(expr)]
        return min(trees, key=_length)

    def is_negative(self, expr: Expr) -> bool:
        """Whether it is negative at the typical values."""
        values = {s: self.typical[s.name] for s in expr.free_symbols}
        return bool(sympy.N(expr.subs(values)).is_negative)

    def _signed(self, expr: Expr) -> Expr:
        """The same product, with every bracket positive."""
        sign, factors = 1, []
        for factor in sympy.Mul.make_args(expr):
            base, exponent = factor.as_base_exp()
            if base.is_Add and base != expr and exponent.is_Integer and self.is_negative(base):
                sign, factor = sign * (-1) ** abs(exponent), (-base) ** exponent
            factors.append(factor)
        return sympy.Mul(sign, *factors, evaluate=False) if sign < 0 or expr.is_Mul else expr


def _length(tree: Node) -> int:
    """Numbers are free, so that R² - r² is shorter than (R + r)(R - r)."""
    return sum(not isinstance(node, Num) for node in walk(tree))


def _forms(expr: Expr) -> list[Expr]:
    plain = sympy.factor_terms(sympy.expand(expr, log=False))
    forms = [plain, sympy.factor(plain)]
    if expr.has(sympy.sin, sympy.cos, sympy.tan):
        above, below = sympy.fraction(sympy.cancel(TR2(expr)))
        forms = [TR2i(_one_angle(above) / _one_angle(below)), *forms, sympy.trigsimp(expr)]
    forms = [sympy.factor_terms(form, clear=False) for form in forms]
    return [form.replace(sympy.cot, lambda angle: 1 / sympy.tan(angle)) for form in forms]


def _one_angle(expr: Expr) -> Expr:
    """sin a cos b + cos a sin b as sin(a + b), and the like, in each factor."""
    return sympy.Mul(*(TR10i(factor) for factor in sympy.Mul.make_args(sympy.factor(expr))))
