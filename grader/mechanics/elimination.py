"""A system of equations solved by substitution, as one does by hand.

The results are the model's own. This only finds the lines that lead to them.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from grader.language import Text, t
from grader.mechanics.model import Formulas
from grader.mechanics.typesetting import Typesetter, display
from grader.notation.build import UNITY, ZERO, added, negated, opposite, product, terms_of
from grader.notation.evaluate import evaluate
from grader.notation.plain import formula_text
from grader.notation.tidy import tidy
from grader.notation.tree import Add, Call, Div, Mul, Neg, Node, Sym, names, substitute, walk

_LONGEST = 150  # nodes in a line's tree; a longer one would teach nothing


@dataclass(frozen=True)
class _Equality:
    """An equation, after the unknowns in `through` were replaced in it."""

    number: int
    left: Node
    right: Node
    through: tuple["_Isolation", ...] = ()

    @property
    def names(self) -> set[str]:
        return {*names(self.left), *names(self.right)}


@dataclass(frozen=True)
class _Isolation:
    """An unknown drawn from a line. `formula` is None where the line is not linear in it."""

    unknown: str
    line: _Equality
    formula: Node | None


@dataclass
class Elimination:
    """`equations` are pairs of sides, numbered from 1; `results` has each unknown's formula."""

    equations: Sequence[tuple[Node, Node]]
    results: Formulas
    setter: Typesetter
    _said: set[int] = field(default_factory=set)

    def solution(self, wanted: Sequence[str]) -> Iterator[str]:
        """The steps that lead to these unknowns, each of several paragraphs."""
        needed, steps = set(wanted), []
        for step in reversed(order := self._order()):
            if step.unknown in needed:
                needed |= step.line.names
                steps.append(step)
        if rest := [n for n in self.results if n in needed - {step.unknown for step in order}]:
            found = (self._chain(name, [self.results[name]]) for name in rest)
            yield "\n\n".join([t("Solving these equations:")[self.setter.lang], *found])
        for step in reversed(steps):
            blocks = (b if isinstance(b, str) else b[self.setter.lang] for b in self._written(step))
            yield "\n\n".join(blocks)

    def _order(self) -> list[_Isolation]:
        """The lines that give an unknown each, then those that were put into the others."""
        lines = [_Equality(number, *sides) for number, sides in enumerate(self.equations, 1)]
        sought, solved, put = set(self.results), list[_Isolation](), list[_Isolation]()
        while step := self._next(lines, sought):
            sought.remove(step.unknown)
            lines.remove(step.line)
            if step.line.names.isdisjoint(sought):
                solved.append(step)
            else:
                put.append(step)
                lines = [_substituted(line, step) for line in lines]
        return solved + put[::-1]

    def _next(self, lines: Sequence[_Equality], sought: set[str]) -> _Isolation | None:
        """The line with fewest unknowns, and at best one that has its unknown alone on a side."""
        ranked = [
            ((len(line.names & sought), Sym(name) not in (line.left, line.right)), line, name)
            for line in lines
            for name in self.results
            if name in line.names & sought and _size(line.left) + _size(line.right) <= _LONGEST
        ]
        for (count, _), line, name in sorted(ranked, key=lambda each: each[0]):
            if (formula := _isolated(line, name)) is not None or count == 1:
                return _Isolation(name, line, formula)
        return None

    def _written(self, step: _Isolation) -> Iterator[Text | str]:
        """The sentences and formulas that give one unknown."""
        line, result = step.line, self.results[step.unknown]
        yield from self._substitutions(line)
        links = [] if step.formula is None else [step.formula]
        if links and _size(filled := self._filled(links[0])) <= _LONGEST:
            just_written = bool(line.through) and line.left == Sym(step.unknown)
            links = [filled] if just_written else [*links, filled]
        laws = [
            self.setter.equal(self.setter.tex(c), _expanded(c)) for c in _angle_sums(result, links)
        ]
        since = t(" and ").join(f"${law}$" for law in laws)
        if line.through:
            yield t("Hence, since {laws}:", laws=since) if laws else t("Hence:")
        elif laws:
            yield t("From ({number}), and since {laws}:", number=line.number, laws=since)
        else:
            yield t("From ({number}):", number=line.number)
        yield self._chain(step.unknown, [*links, result])

    def _filled(self, formula: Node) -> Node:
        """With the unknowns that are found put in. One that is in every term is put in once."""
        for name in self.results:
            parts = _linear(formula, name) if isinstance(formula, Add) else None
            if parts and parts[1] == ZERO:
                formula = Mul((Sym(name), parts[0]))
        return tidy(substitute(formula, self.results), {})

    def _substitutions(self, line: _Equality) -> Iterator[Text | str]:
        """How a line came from its equation: each unknown isolated once, then replaced."""
        for put in line.through:
            assert put.formula is not None
            as_written = Sym(put.unknown) in (put.line.left, put.line.right)
            if put.line.number not in self._said and (put.line.through or not as_written):
                self._said.add(put.line.number)
                yield from self._substitutions(put.line)
                number = put.line.number
                yield t("Hence:") if put.line.through else t("From ({number}):", number=number)
                yield self._chain(put.unknown, [put.formula])
        if line.through:
            symbols = t(" and ").join(f"${self.setter.symbols[p.unknown]}$" for p in line.through)
            yield t("Replace {symbols} in ({number}):", symbols=symbols, number=line.number)
            yield display(self.setter.equal(self.setter.terms(line.left), line.right))

    def _chain(self, unknown: str, links: Sequence[Node]) -> str:
        """Of two links that only differ in the order of their factors, the later is kept."""
        distinct = {"".join(sorted(formula_text(link))): link for link in links}
        sides = map(self.setter.terms, distinct.values())
        return display(" = ".join([self.setter.symbols[unknown], *sides]))


def _size(node: Node) -> int:
    return sum(1 for _ in walk(node))


def _substituted(line: _Equality, put: _Isolation) -> _Equality:
    if put.unknown not in line.names:
        return line
    assert put.formula is not None
    sides = (substitute(side, {put.unknown: put.formula}) for side in (line.left, line.right))
    left, right = (tidy(side, {}) for side in sides)
    return _Equality(line.number, left, right, (*line.through, put))


def _isolated(line: _Equality, name: str) -> Node | None:
    """What the line says that this unknown is, if it is linear in it."""
    for alone, other in ((line.left, line.right), (line.right, line.left)):
        if alone == Sym(name) and name not in names(other):
            return other
    if not (parts := _linear(added([line.left, opposite(line.right)]), name)):
        return None
    factor, rest = (tidy(part, {}) for part in parts)
    anywhere = {each: 0.31 + 0.071 * at for at, each in enumerate(names(factor))}
    if abs(evaluate(factor, anywhere)) < 1e-12:
        return None
    if all(isinstance(term, Neg) for term in terms_of(factor)):
        factor, rest = opposite(factor), opposite(rest)
    above, below = (_positive_first(part) for part in (opposite(rest), factor))
    return tidy(above if below == UNITY or above == ZERO else Div(above, below), {})


def _linear(node: Node, name: str) -> tuple[Node, Node] | None:
    """The a and b of `a*name + b`."""
    if name not in names(node):
        return ZERO, node
    match node:
        case Sym():
            return UNITY, ZERO
        case Neg(operand) if parts := _linear(operand, name):
            return opposite(parts[0]), opposite(parts[1])
        case Add(terms) if all(each := [_linear(term, name) for term in terms]):
            return added([p[0] for p in each if p]), added([p[1] for p in each if p])
        case Mul(factors) if len(own := [f for f in factors if name in names(f)]) == 1:
            if parts := _linear(own[0], name):
                a, b = (product([p if f is own[0] else f for f in factors]) for p in parts)
                return a, b
        case Div(above, below) if name not in names(below) and (parts := _linear(above, name)):
            a, b = (part if part == ZERO else Div(part, below) for part in parts)
            return a, b
    return None


def _positive_first(node: Node) -> Node:
    return added(sorted(terms_of(node), key=lambda term: isinstance(term, Neg)))


def _angle_sums(result: Node, before: Sequence[Node]) -> list[Call]:
    """The sines, cosines and tangents of a sum of two angles that the last link brings in."""
    known = {node for link in before for node in walk(link)}
    found = []
    for node in walk(result) if before else ():
        match node:
            case Call("sin" | "cos" | "tan", (Add((_, _)),) as angle) if node not in known:
                over_cosine = node.function == "tan" and Call("cos", angle) in known
                found.append(Call("sin", angle) if over_cosine else node)
    return list(dict.fromkeys(found))


def _expanded(call: Call) -> Node:
    """The addition formula of such a function."""
    a, b = terms_of(call.arguments[0])
    minus, b = isinstance(b, Neg), b.operand if isinstance(b, Neg) else b

    def pair(of_a: str, of_b: str) -> Node:
        return Mul((Call(of_a, (a,)), Call(of_b, (b,))))

    def joined(first: Node, second: Node, subtract: bool) -> Node:
        return Add((first, negated(second) if subtract else second))

    if call.function == "sin":
        return joined(pair("sin", "cos"), pair("cos", "sin"), minus)
    if call.function == "cos":
        return joined(pair("cos", "cos"), pair("sin", "sin"), not minus)
    above = joined(Call("tan", (a,)), Call("tan", (b,)), minus)
    return Div(above, joined(UNITY, pair("tan", "tan"), not minus))
