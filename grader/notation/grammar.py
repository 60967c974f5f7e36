"""The grammar of formulas, by recursive descent. Where a text has two readings, it asks.

condition := conjunction ("or" conjunction)*        an author's only
sum       := product (("+" | "-") product)*
product   := signed (("*" | "/") signed | power)*   two operands side by side multiply
power     := operand ("^" signed)?
operand   := number | name | "(" sum ")" | "|" sum "|" | function ("^" signed)? argument
"""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, NoReturn

from grader.notation.build import multiplied
from grader.notation.errors import MAX_DEPTH, ReadError
from grader.notation.functions import INVERSES, call
from grader.notation.plain import formula_text
from grader.notation.tokens import Token
from grader.notation.tree import (
    Add,
    Compare,
    Const,
    Div,
    Logic,
    Mul,
    Neg,
    Node,
    Num,
    Pow,
    Sym,
    names,
)

_OPERAND_STARTS = frozenset(["number", "name", "function", "("])
_RELATIONS = frozenset(["<", "<=", ">", ">=", "==", "!="])
_ROOTS = ("sqrt", "cbrt")
_CLOSERS = {"(": ")", "[": "]"}


@dataclass(frozen=True)
class Slash:
    """A slash followed by factors side by side, as in `a/bc`. Any number of them may divide."""

    above: Node
    below: tuple[Node, ...]
    following: tuple[Node, ...]
    spaced: tuple[bool, ...]  # whether a space comes before each of `following`
    after_number: bool  # the denominator starts with a number
    is_coefficient: bool  # a fraction of two numbers, like the 2/3 of `2/3fF`

    def reading(self, count: int) -> Node:
        """With the first `count` of the following factors under the bar."""
        fraction = Div(self.above, multiplied((*self.below, *self.following[:count])))
        return multiplied((fraction, *self.following[count:]))

    def ask(self) -> NoReturn:
        """Refuse the text as ambiguous, showing both readings."""
        _ask(self.reading(len(self.following)), self.reading(0))


@dataclass
class Slashes:
    """`counts` tells the parser how to read each doubtful slash; it lists them in `found`."""

    counts: Sequence[int] = ()
    found: list[Slash] = field(default_factory=list)

    def count(self, slash: Slash) -> int:
        """Record a doubtful slash, and say how many of the following factors go under it."""
        self.found.append(slash)
        return self.counts[len(self.found) - 1] if self.counts else 0


def parse_formula(
    tokens: list[Token], dimensioned: Collection[str], basis: Collection[str], slashes: Slashes
) -> Node:
    """Two kinds of name settle doubts: `cosαF` is F·cos α, and `F/2 e_x` divides by no vector."""
    return _Parser(tokens, dimensioned, basis, slashes).whole()


def parse_condition(tokens: list[Token]) -> Node:
    """A formula in which comparisons, `and`, `or` and `not` may appear."""
    slashes = Slashes()
    node = _ConditionParser(tokens, (), (), slashes).whole()
    for slash in slashes.found:
        if not slash.is_coefficient:
            slash.ask()
    return node


def _ask(first: Node, second: Node) -> NoReturn:
    raise ReadError("ambiguous", first=formula_text(first), second=formula_text(second))


class _Parser:
    def __init__(
        self,
        tokens: list[Token],
        dimensioned: Collection[str],
        basis: Collection[str],
        slashes: Slashes,
    ) -> None:
        self.slashes = slashes
        self.tokens = tokens
        self.dimensioned = dimensioned
        self.basis = basis
        self.position = 0
        self.kind = tokens[0][0]
        self.depth = 0
        self.in_bars = False

    def whole(self) -> Node:
        node = self.expression()
        if self.kind != "end":
            self.refuse()
        return node

    def take(self) -> Token:
        self.position += 1
        self.kind = self.tokens[self.position][0]
        return self.tokens[self.position - 1]

    def refuse(self) -> NoReturn:
        kinds = [token[0] for token in self.tokens]
        if kinds.count("(") != kinds.count(")"):
            raise ReadError("brackets")
        if self.kind == "end":
            raise ReadError("incomplete", text=self.tokens[self.position - 1][2])
        raise ReadError("unexpected", text=self.tokens[self.position][2])

    def nested(self, rule: Callable[[], Node]) -> Node:
        self.depth += 1
        if self.depth > MAX_DEPTH:
            raise ReadError("too_deep", limit=MAX_DEPTH)
        node = rule()
        self.depth -= 1
        return node

    def at_operand(self) -> bool:
        return self.kind in _OPERAND_STARTS or (self.kind == "|" and not self.in_bars)

    def at_glued_operand(self) -> bool:
        glued = self.kind in ("number", "name") and self.tokens[self.position][3]
        return glued and not self.is_vector(self.tokens[self.position][1])

    def is_vector(self, node: Node) -> bool:
        return bool(self.basis) and any(name in self.basis for name in names(node))

    def at_division_by_number(self) -> bool:
        return self.kind == "/" and self.tokens[self.position + 1][0] == "number"

    def expression(self) -> Node:
        return self.sum()

    def sum(self) -> Node:
        terms = [] if self.kind in "+-" else [self.product()]
        while self.kind in "+-":
            terms.append(Neg(self.product()) if self.take()[0] == "-" else self.product())
        return terms[0] if len(terms) == 1 else Add(tuple(terms))

    def product(self) -> Node:
        """`2/3*f*F/R` is (2/3)·(f·F/R): each slash takes what came since the last one."""
        done: list[Node] = []
        factors = [self.signed()]
        while True:
            if self.kind == "*":
                self.take()
                factors.append(self.signed())
            elif self.kind == "/":
                fraction, *factors = self.fraction(factors or [done.pop()])
                done.append(fraction)
            elif self.at_operand():
                factors.append(self.juxtaposed((factors or done)[-1]))
            else:
                return multiplied(done + factors)

    def fraction(self, above: list[Node]) -> list[Node]:
        """A fraction, and the factors side by side with it that stay out of its denominator."""
        below = []
        while self.kind == "/":
            self.take()
            below.append(self.signed())
        after_number = isinstance(below[-1], Num | Const)
        coefficient = type(above[-1]) is Num and len(below) == 1 and type(below[0]) is Num
        following: list[Node] = []
        spaced = []
        while self.at_operand():
            spaced.append(not self.tokens[self.position][3])
            following.append(self.juxtaposed((following or below)[-1]))
        scalars = next((at for at, f in enumerate(following) if self.is_vector(f)), len(following))
        count = 0
        if scalars:
            parts = tuple(below), tuple(following[:scalars]), tuple(spaced[:scalars])
            count = self.slashes.count(Slash(multiplied(above), *parts, after_number, coefficient))
        return [Div(multiplied(above), multiplied(below + following[:count])), *following[count:]]

    def juxtaposed(self, previous: Node) -> Node:
        kind, number, text, glued = self.tokens[self.position]
        if kind == "number":
            before = self.tokens[self.position - 1]
            if before[0] == "number" and type(previous) is not Pow:
                raise ReadError("bad_number", text=f"{before[2]} {text}")
            if glued and type(previous) is not Pow:  # `(R+r)2`: a power, flattened by a paste?
                _ask(Pow(previous, number), Mul((previous, number)))
        return self.power()

    def signed(self) -> Node:
        if self.kind not in "+-":
            return self.power()
        negative = self.take()[0] == "-"
        operand = self.nested(self.signed)
        return Neg(operand) if negative else operand

    def power(self) -> Node:
        base = self.operand()
        if self.kind != "^":
            return base
        self.take()
        exponent = self.nested(self.signed)
        if self.tokens[self.position - 1][0] != ")":
            self.check_bare_exponent(base, exponent)
        return Pow(base, exponent)

    def check_bare_exponent(self, base: Node, exponent: Node) -> None:
        """`R^2L` is plain, but `e^2x`, `x^ab` and `x^1/2` are not."""
        size = exponent.operand if type(exponent) is Neg else exponent
        if self.at_glued_operand() and (type(size) is not Num or base == Const("e")):
            following = self.operand()
            _ask(Pow(base, Mul((exponent, following))), Mul((Pow(base, exponent), following)))
        if self.at_division_by_number() and type(size) is Num and size.value == 1:
            below = self.tokens[self.position + 1][1]
            _ask(Pow(base, Div(exponent, below)), Div(Pow(base, exponent), below))

    def operand(self) -> Node:
        if self.kind == "number" or self.kind == "name":
            node: Node = self.take()[1]
            return node
        if self.kind == "function":
            return self.nested(self.function)
        if self.kind == "|":
            return call("abs", self.enclosed())
        if self.kind != "(":
            self.refuse()
        return self.enclosed()[0]

    def enclosed(self, several: bool = False) -> tuple[Node, ...]:
        opener = self.take()[2]
        outer, self.in_bars = self.in_bars, opener == "|"
        nodes = [self.nested(self.expression)]
        while several and self.kind == ",":
            self.take()
            nodes.append(self.nested(self.expression))
        if self.tokens[self.position][2] != _CLOSERS.get(opener, opener):
            if self.kind in (")", "end"):
                raise ReadError("brackets")
            self.refuse()
        self.take()
        self.in_bars = outer
        return tuple(nodes)

    def function(self) -> Node:
        name = self.take()[1]
        exponent = self.function_exponent() if self.kind == "^" else None
        if name in INVERSES and exponent is not None and formula_text(exponent) == "-1":
            name, exponent = INVERSES[name], None
        node = call(name, self.enclosed(several=True) if self.kind == "(" else self.bare(name))
        return node if exponent is None else Pow(node, exponent)

    def function_exponent(self) -> Node:
        self.take()
        if self.kind != "-":
            return self.operand()
        self.take()
        return Neg(self.operand())

    def bare(self, name: str) -> tuple[Node]:
        """The one operand after a function without brackets, unless more could belong to it."""
        argument = self.operand()
        if self.kind == "^":
            self.take()
            exponent = self.operand()
            _ask(call(name, (Pow(argument, exponent),)), Pow(call(name, (argument,)), exponent))
        if self.kind == "/":
            self.check_bare_quotient(name, argument)
        else:
            self.check_bare_product(name, argument)
        return (argument,)

    def check_bare_quotient(self, name: str, argument: Node) -> None:
        """`sin θ/θ` and `√3/2` are plain, but `sin α/2`, `ln R/r` and `√k/m` are not."""
        kind, below, *_ = self.tokens[self.position + 1]
        if name in _ROOTS:
            doubtful = kind == "name" and type(argument) is Sym
        else:
            doubtful = kind == "number" or (kind == "name" and name in ("ln", "log10"))
        if doubtful:
            _ask(call(name, (Div(argument, below),)), Div(call(name, (argument,)), below))

    def check_bare_product(self, name: str, argument: Node) -> None:
        """`cos α f` and `√2*R` are plain, but `sin 2α`, `sin 2*α`, `cos αf` and `√2R` are not."""
        coefficient = isinstance(argument, Num | Const) and name not in _ROOTS
        skipped = coefficient and self.kind == "*"
        kind, following, *_ = self.tokens[self.position + skipped]
        if self.at_glued_operand() or (
            coefficient and kind == "name" and not self.is_vector(following)
        ):
            outside = type(following) is Sym and following.name in self.dimensioned
            angle = type(argument) is Sym and argument.name not in self.dimensioned
            if name in _ROOTS or not (angle and outside):
                inside = call(name, (Mul((argument, following)),))
                _ask(inside, Mul((call(name, (argument,)), following)))


class _ConditionParser(_Parser):
    def expression(self) -> Node:
        return self.joined("or", lambda: self.joined("and", self.negation))

    def joined(self, word: Literal["and", "or"], rule: Callable[[], Node]) -> Node:
        operands = [rule()]
        while self.kind == word:
            self.take()
            operands.append(rule())
        return operands[0] if len(operands) == 1 else Logic(word, tuple(operands))

    def negation(self) -> Node:
        if self.kind != "not":
            return self.comparisons()
        self.take()
        return Logic("not", (self.nested(self.negation),))

    def comparisons(self) -> Node:
        left = self.sum()
        chain: list[Node] = []
        while self.kind in _RELATIONS:
            relation: Any = self.take()[0]
            right = self.sum()
            chain.append(Compare(relation, left, right))
            left = right
        if not chain:
            return left
        return chain[0] if len(chain) == 1 else Logic("and", tuple(chain))
