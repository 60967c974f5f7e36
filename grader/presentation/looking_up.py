"""What a key's cases, tables and roots come to with one student's values, said in sentences."""

import math
from bisect import bisect_right
from dataclasses import dataclass, field

from grader.bank.exercise import Exercise, Variant
from grader.bank.tables import quantity_node
from grader.language import Lang, Text, t
from grader.notation.dimensions import dimension_of
from grader.notation.evaluate import evaluate
from grader.notation.key_functions import SIZES, is_key_call, is_unknown
from grader.notation.numbers import quantity_tex
from grader.notation.tree import (
    Add,
    Call,
    Compare,
    Div,
    Measure,
    Mul,
    Neg,
    Node,
    Sym,
    names,
    rebuild,
    walk,
)
from grader.notation.typeset import formula_tex
from grader.notation.units import ONE, Unit, coherent_unit

_DIGITS = 4


@dataclass
class LookingUp:
    """Replaces each such call by what it gives. `steps` then tells the reader why."""

    variant: Variant
    lang: Lang
    tex: dict[str, str]
    unit: Unit  # of the formula's result
    steps: list[str | Compare] = field(default_factory=list)

    def settled(self, node: Node) -> Node:
        """The formula as it stands for this variant."""
        if not (isinstance(node, Call) and is_key_call(node) and math.isfinite(self._value(node))):
            return rebuild(node, self.settled)
        if node.function == "cases":
            return self._case(node)
        if node.function == "interpolate":
            return self._line(node)
        if node.function in SIZES:
            return self._size(node)
        return self._root(node) if node.function == "root" else self._cell(node)

    def _value(self, node: Node) -> float:
        return float(evaluate(node, self.variant.si))

    def _say(self, sentence: Text, **formulas: Node | str) -> None:
        tex = {
            k: f if isinstance(f, str) else formula_tex(f, self.tex, self.lang)
            for k, f in formulas.items()
        }
        self.steps.append(sentence.format(**{k: f"${each}$" for k, each in tex.items()})[self.lang])

    def _with_value(self, node: Node, like: Node) -> str:
        """`r/d = 0.0625`, in the unit of a table's cell."""
        unit = like.unit if isinstance(like, Measure) else ONE
        amount = quantity_tex(
            float(f"{self._value(node) / unit.factor:.{_DIGITS}g}"), unit, self.lang
        )
        return f"{formula_tex(node, self.tex, self.lang)} = {amount}" if names(node) else amount

    def _case(self, call: Call) -> Node:
        *conditions, branch = _tried(call, self.variant)
        for condition in conditions:
            compared = (n for n in walk(self.settled(condition)) if isinstance(n, Compare))
            self.steps += (each for each in compared if each.operator not in ("==", "!="))
        return self.settled(branch)

    def _line(self, call: Call) -> Node:
        x, cells = self.settled(call.arguments[0]), call.arguments[1:]
        xs, ys = cells[: len(cells) // 2], cells[len(cells) // 2 :]
        at = min(max(bisect_right([self._value(n) for n in xs], self._value(x)), 1), len(xs) - 1)
        sentence = t("{value} lies between {low} and {high} in the table, so we interpolate:")
        self._say(sentence, value=self._with_value(x, xs[0]), low=xs[at - 1], high=xs[at])
        share = Div(Add((x, Neg(xs[at - 1]))), Add((xs[at], Neg(xs[at - 1]))))
        return Add((ys[at - 1], Mul((Add((ys[at], Neg(ys[at - 1]))), share))))

    def _size(self, call: Call) -> Node:
        size = next(n for n in call.arguments[1:] if self._value(n) == self._value(call))
        sentence = t("The smallest standard size that reaches {value} is {size}.")
        if call.function == "previous_size":
            sentence = t("The largest standard size that stays within {value} is {size}.")
        self._say(
            sentence, value=self._with_value(self.settled(call.arguments[0]), size), size=size
        )
        return size

    def _cell(self, call: Call) -> Node:
        return call.arguments[1 + int(self._value(call.arguments[0]))]

    def _root(self, call: Call) -> Node:
        left, right, unknown, low, high = call.arguments
        assert isinstance(unknown, Call)
        assert is_unknown(unknown)
        unit = self._unit_of(call, unknown.function[1:])
        root = quantity_node(float(f"{self._value(call) / unit.factor:.{_DIGITS}g}"), unit)
        self._say(
            t("We solve numerically for {unknown}, between {low} and {high}:"),
            unknown=unknown,
            low=low,
            high=high,
        )
        equation = formula_tex(Compare("==", left, right), self.tex, self.lang)
        solution = formula_tex(Compare("==", unknown, root), self.tex, self.lang)
        self.steps.append(rf"$${equation} \quad\Rightarrow\quad {solution}$$")
        return root

    def _unit_of(self, root: Call, unknown: str) -> Unit:
        """The unknown's own, that of a bound, or the result's if it is of that kind."""
        exercise = self.variant.exercise
        bounds = (n.unit for n in root.arguments[3:] if isinstance(n, Measure))
        named = (
            exercise.symbols.get(n.name)
            for n in (Sym(unknown), *root.arguments[3:])
            if isinstance(n, Sym)
        )
        dimension = dimension_of(root, exercise.dimensions) or ONE.dimension
        units = (*(symbol.unit for symbol in named if symbol), *bounds, self.unit)
        return next(
            (unit for unit in units if unit.dimension == dimension), coherent_unit(dimension)
        )


def as_taken(node: Node, variant: Variant) -> Node:
    """A formula, to read its names only, without the cases that this variant never comes to."""
    match node:
        case Call("root"):  # its cases may turn on its unknown
            return node
        case Call("cases") if math.isfinite(evaluate(node, variant.si)):
            node = Add(_tried(node, variant))
    return rebuild(node, lambda child: as_taken(child, variant))


def _tried(cases: Call, variant: Variant) -> tuple[Node, ...]:
    """The conditions up to the first that holds, then the value that this gives."""
    conditions, values = cases.arguments[:-1:2], cases.arguments[1::2]
    for at, condition in enumerate(conditions):
        if evaluate(condition, variant.si):
            return *conditions[: at + 1], values[at]
    return *conditions, cases.arguments[-1]


def row_rule(exercise: Exercise, name: str, lang: Lang) -> Text:
    """How a row of a catalogue is chosen."""
    tex = {each: symbol.tex for each, symbol in exercise.symbols.items()}
    condition = formula_tex(exercise.chosen[name].condition, tex, lang)
    return t("We take the first entry of the table for which ${condition}$", condition=condition)


def chosen_row(variant: Variant, name: str, lang: Lang) -> str:
    """The same, with the row that it gives and the cells that were compared."""
    exercise, rule = variant.exercise, row_rule(variant.exercise, name, lang)
    if not math.isfinite(variant.si[name]):
        return t("{rule}: there is none.", rule=rule)[lang]
    chosen, at = exercise.chosen[name], int(variant.si[name])
    table = exercise.tables[chosen.table]
    compared = (c for c in table.numbers if f"{chosen.table}.{c}" in names(chosen.condition))
    cells = (Compare("==", Sym(column), table.cells(column)[at]) for column in compared)
    row = [f"**{texts[at][lang]}**" for column, texts in table.texts.items() if column == "name"]
    row += (f"${formula_tex(cell, {}, lang)}$" for cell in cells)
    return t("{rule}: {row}.", rule=rule, row=", ".join(row))[lang]
