"""Formulas as TeX."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Context
from fractions import Fraction

from grader.language import Lang, tc
from grader.notation import tree
from grader.notation.greek import LETTERS, NAMES
from grader.notation.numbers import number_tex, quantity_tex
from grader.notation.plain import precedence
from grader.notation.tree import Node

_AXES = ("x", "y", "z", "r", "theta", "phi", "psi", "rho", "n", "t", "u", "v", "w")
_ACCENTS = {"dot": r"\dot{%s}", "ddot": r"\ddot{%s}", "bar": r"\bar{%s}"}
_ACCENTS |= {"star": "%s^{*}", "prime": "%s'"}
_RELATIONS = {"<=": r"\leq", ">=": r"\geq", "==": "=", "!=": r"\neq"}
_FENCES = {
    "sqrt": r"\sqrt{%s}",
    "abs": r"\left|%s\right|",
    "ceil": r"\left\lceil %s\right\rceil",
    "floor": r"\left\lfloor %s\right\rfloor",
}
_RAISED_BY_NAME = ("sin", "cos", "tan", "sinh", "cosh", "tanh")
_OPERATORS = {name: f"\\{name}" for name in (*_RAISED_BY_NAME, "exp", "ln", "min", "max")}
_OPERATORS |= {f"a{name}": rf"\arc{name}" for name in ("sin", "cos", "tan")}
_OPERATORS |= {"log10": r"\log_{10}"}
_WORDS = {
    "and": tc("logic", "and"),
    "or": tc("logic", "or"),
    "not": tc("logic", "not"),
    "true": tc("logic", "true"),
    "false": tc("logic", "false"),
    "if": tc("logic", "if"),
    "otherwise": tc("logic", "otherwise"),
    "root": tc("logic", "such that"),
    "interpolate": tc("function", "table"),
    "next_size": tc("function", "next size up"),
    "previous_size": tc("function", "next size down"),
    "cell": tc("function", "that of the chosen row"),
}


def symbol_tex(name: str) -> str:
    """The usual look of a name: `alpha`, `V0`, `C_max`, `phi_star`, `dS`, `e_theta`."""
    head, *rest = [part for part in name.rpartition(".")[2].split("_") if part] or ["?"]
    if rest and rest[-1] in _ACCENTS:
        return accented(symbol_tex("_".join([head, *rest[:-1]])), rest[-1])
    if head == "e" and len(rest) == 1 and rest[0] in _AXES:
        return rf"\vec{{e}}_{{{_word_tex(rest[0])}}}"
    if head.lower() == "delta" and rest and re.fullmatch("[A-Z][0-9]*|theta|omega", rest[0]):
        return rf"\Delta {symbol_tex('_'.join(rest))}"
    if re.fullmatch("d(?:[A-Z]|theta|phi|rho)", head):
        return rf"\mathrm{{d}}{symbol_tex('_'.join([head[1:], *rest]))}"
    if numbered := re.fullmatch(r"(\D+)([0-9]+)", head):
        head, rest = numbered[1], [numbered[2], *rest]
    elif re.fullmatch("[A-Z][a-z]+", head) and head not in LETTERS:
        head, rest = head[0], [head[1:], *rest]
    return _word_tex(head) + (f"_{{{','.join(map(_word_tex, rest))}}}" if rest else "")


def accented(tex: str, accent: str) -> str:
    """A symbol with its `dot`, `star` or the like. One on top is centred on the letter alone."""
    parts = re.fullmatch(r"(\\[A-Za-z]+|[A-Za-z])(_.+)", tex)
    if parts and accent in ("dot", "ddot", "bar"):
        return _ACCENTS[accent] % parts[1] + parts[2]
    return _ACCENTS[accent] % tex


def _word_tex(word: str) -> str:
    word = NAMES.get(word, word)
    if word in LETTERS:
        return rf"\var{word}" if word in ("phi", "epsilon") else f"\\{word}"
    return word if len(word) == 1 or word.isdigit() else rf"\mathrm{{{word}}}"


def formula_tex(node: Node, tex: Mapping[str, str], lang: Lang) -> str:
    """`tex` gives the look of each name; one that it lacks has its usual look."""
    return _Typesetter(tex, lang, numeric=False).write(node)


def substituted_tex(node: Node, values: Mapping[str, str], lang: Lang) -> str:
    """The formula with a TeX number in place of each name."""
    return _Typesetter(values, lang, numeric=True).write(node)


def _bracketed(tex: str) -> str:
    return rf"\left({tex}\right)"


@dataclass(frozen=True)
class _Typesetter:
    names: Mapping[str, str]
    lang: Lang
    numeric: bool

    def write(self, node: Node) -> str:
        match node:
            case tree.Num(value):
                return self._number(value)
            case tree.Measure(value, unit):
                return quantity_tex(_float(value), unit, self.lang)
            case tree.Const(name):
                return r"\pi" if name == "pi" else r"\mathrm{e}"
            case tree.Sym(name):
                return self.names.get(name) or symbol_tex(name)
            case tree.Neg(operand):
                return "-" + self._operand(operand, tree.Mul)
            case tree.Add(terms):
                return self.write(terms[0]) + "".join(map(self._term, terms[1:]))
            case tree.Mul(factors):
                return self._product(factors)
            case tree.Div(numerator, denominator):
                return rf"\frac{{{self.write(numerator)}}}{{{self.write(denominator)}}}"
            case tree.Pow(base, exponent):
                return self._power(base, exponent)
            case tree.Call(function, arguments):
                return self._call(function, arguments)
            case tree.Compare(relation, left, right):
                sign = _RELATIONS.get(relation, relation)
                return f"{self._operand(left, tree.Add)} {sign} {self._operand(right, tree.Add)}"
            case tree.Logic(operator, operands):
                return self._logic(operator, operands)

    def _number(self, value: Fraction) -> str:
        if 10**400 % value.denominator:
            return rf"\frac{{{value.numerator}}}{{{value.denominator}}}"
        return number_tex(_float(value), self.lang)

    def _operand(self, node: Node, level: type) -> str:
        """In brackets if it binds less tightly than `level`, or is a negative value."""
        tex = self.write(node)
        loose = precedence(type(node)) < precedence(level)
        return _bracketed(tex) if loose or (level is not tree.Add and tex.startswith("-")) else tex

    def _term(self, term: Node) -> str:
        if isinstance(term, tree.Neg):
            return " - " + self._operand(term.operand, tree.Mul)
        return " + " + self._operand(term, tree.Mul)

    def _product(self, factors: tuple[Node, ...]) -> str:
        tex = self._operand(factors[0], tree.Mul)
        for factor in factors[1:]:
            following = self._operand(factor, tree.Mul)
            mixed_number = tex[-1].isdigit() and following.startswith(r"\frac")
            explicit = self.numeric or mixed_number or following[0].isdigit()
            tex += (r" \times " if explicit else r"\,") + following
        return tex

    def _power(self, base: Node, exponent: Node) -> str:
        raised = f"^{{{self.write(exponent)}}}"
        if (
            isinstance(base, tree.Call)
            and base.function in _RAISED_BY_NAME
            and type(exponent) is tree.Num
        ):
            return self._call(base.function, base.arguments, raised)
        tex = self.write(base)
        if isinstance(base, tree.Sym) and not self.numeric:
            bare = not re.search(r"[ ^'/+-]", tex)
        else:
            bare = isinstance(base, tree.Const) or bool(re.fullmatch(r"(?:[\d.]|\{,\}|\\,)+", tex))
        return (tex if bare else _bracketed(tex)) + raised

    def _call(self, function: str, arguments: tuple[Node, ...], raised: str = "") -> str:
        if not arguments:  # a root's unknown
            return (
                self.write(tree.Sym(function[1:])) if not self.numeric else symbol_tex(function[1:])
            )
        if tex := self._authors_call(function, arguments):
            return tex
        inside = (r"\,;\," if self.lang == "fr" else r",\,").join(map(self.write, arguments))
        if function in _FENCES:
            return _FENCES[function] % inside
        name = _OPERATORS.get(function, rf"\mathrm{{{function}}}")
        return name + raised + _bracketed(inside)

    def _authors_call(self, function: str, arguments: tuple[Node, ...]) -> str:
        """A function that students can't call; empty for any other."""
        if function in _OPERATORS or function in _FENCES:
            return ""
        words = {name: rf"\text{{{word[self.lang]}}}" for name, word in _WORDS.items()}
        match function, arguments:
            case "cases", (*pairs, otherwise):
                parts = [self.write(part) for part in pairs]
                rows = [
                    rf"{v} & {words['if']}\;{c}"
                    for c, v in zip(parts[::2], parts[1::2], strict=True)
                ]
                rows.append(f"{self.write(otherwise)} & {words['otherwise']}")
                return r"\begin{cases} " + r" \\ ".join(rows) + r" \end{cases}"
            case "interpolate" | "next_size" | "previous_size", (x, *_):
                return words[function] + _bracketed(self.write(x))
            case "cell", _:
                return words[function]
            case "root", (left, right, unknown, _, _):
                equation = f"{self.write(left)} = {self.write(right)}"
                return _bracketed(rf"{self.write(unknown)}\;{words['root']}\;{equation}")
            case "diff", (operand, variable, *order):
                power = "".join(f"^{{{self.write(n)}}}" for n in order)
                below = rf"\mathrm{{d}}{self.write(variable)}{power}"
                if isinstance(operand, tree.Sym):
                    return rf"\frac{{\mathrm{{d}}{power}{self.write(operand)}}}{{{below}}}"
                return rf"\frac{{\mathrm{{d}}{power}}}{{{below}}}" + _bracketed(self.write(operand))
            case "cross" | "dot", _:
                sign = (
                    r" \cdot "
                    if function == "dot"
                    else r" \wedge "
                    if self.lang == "fr"
                    else r" \times "
                )
                parts = [self.write(n) for n in arguments]
                plain = (isinstance(n, tree.Sym) for n in arguments)
                return sign.join(
                    p if bare else _bracketed(p) for p, bare in zip(parts, plain, strict=True)
                )
            case "norm", (vector,):
                return rf"\left\lVert {self.write(vector)}\right\rVert"
        return ""

    def _logic(self, operator: str, operands: tuple[Node, ...]) -> str:
        words = {name: word[self.lang] for name, word in _WORDS.items()}
        if not operands:
            return rf"\text{{{words['true' if operator == 'and' else 'false']}}}"
        if operator == "not":
            return rf"\text{{{words['not']}}}\,{_bracketed(self.write(operands[0]))}"
        parts = [
            _bracketed(self.write(part)) if isinstance(part, tree.Logic) else self.write(part)
            for part in operands
        ]
        return rf"\;\text{{{words[operator]}}}\;".join(parts)


def _float(value: Fraction) -> float:
    return float(Context().divide(value.numerator, value.denominator))
