"""The calculation under a worked solution: literal formula, values substituted, result."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import lru_cache

from grader.bank.chains import expand, rests_on
from grader.bank.exercise import Exercise, Question, Variant
from grader.bank.points import sample_points
from grader.bank.tables import quantity_node
from grader.bank.tidy import tidy
from grader.bank.wording import shown, shown_tex
from grader.language import Lang, t
from grader.marking.options import DEFAULT_OPTIONS, MarkingOptions
from grader.notation.dimensions import dimension_of
from grader.notation.evaluate import evaluate
from grader.notation.key_functions import is_closed, key_calls
from grader.notation.kinds import terms_text
from grader.notation.numbers import number_tex, quantity_tex
from grader.notation.systems import SI, System, imperial_system, is_imperial
from grader.notation.tree import Call, Compare, Measure, Node, Num, Sym, names, rebuild, walk
from grader.notation.typeset import formula_tex, substituted_tex
from grader.notation.units import ONE, Unit, read_unit
from grader.presentation.looking_up import LookingUp, chosen_row, row_rule
from grader.presentation.pictures import illustrated

CARRIED_DIGITS = 4
_IN_DEGREES = "°"  # appended to the name of an angle under a sine, a cosine or a tangent
_RELATIONS = {"<": "<", "<=": r"\le", ">": ">", ">=": r"\ge", "==": "=", "!=": r"\ne"}
_OPPOSITE = {"<": ">", "<=": ">", ">": "<", ">=": "<", "==": "!=", "!=": "=="}


@dataclass(frozen=True)
class _Formula:
    """A formula in the names that a student knows, ready to be printed with any values."""

    node: Node
    tex: str
    to_fill: Node
    names: tuple[str, ...]
    looks_up: bool  # it has cases, a table or a root, which each variant settles


@lru_cache(maxsize=256)
def tex_of(exercise: Exercise) -> dict[str, str]:
    """The TeX of the exercise's symbols, by name."""
    asked = {name: question.symbol.tex for name, question in exercise.questions.items()}
    return (
        asked | {**exercise.vector_tex} | {n: symbol.tex for n, symbol in exercise.symbols.items()}
    )


@lru_cache(maxsize=256)
def _known(exercise: Exercise) -> frozenset[str]:
    """The names that stand for a number of their own, unlike a model's result or a formula."""
    literal = (q.id for q in exercise.questions.values() if q.kind.literal)
    return frozenset(exercise.symbols.keys() - literal | exercise.chosen.keys())


def _prepare(exercise: Exercise, node: Node, lang: Lang) -> _Formula:
    node = tidy(expand(node, exercise.formulas, _known(exercise)), sample_points(exercise))

    def in_degrees(part: Node, trigonometric: bool) -> Node:
        if isinstance(part, Sym):
            angle = part.name in exercise.symbols and exercise.symbols[part.name].unit.is_angle
            return Sym(part.name + _IN_DEGREES) if angle and trigonometric else part
        if isinstance(part, Call):
            trigonometric = part.function in ("sin", "cos", "tan")
        return rebuild(part, lambda child: in_degrees(child, trigonometric))

    to_fill = in_degrees(node, False)
    tex = formula_tex(node, tex_of(exercise), lang)
    return _Formula(node, tex, to_fill, names(to_fill), bool(key_calls(node)))


def _coherent(node: Node, system: System) -> Node:
    """A table's cells as bare numbers, in the same units as the values that they stand beside."""
    if isinstance(node, Measure) and not node.unit.is_angle:
        return quantity_node(evaluate(node, {}) / system.unit(node.unit).factor, ONE)
    return rebuild(node, lambda child: _coherent(child, system))


@lru_cache(maxsize=4096)
def _formula(exercise: Exercise, name: str, lang: Lang) -> _Formula:
    return _prepare(exercise, exercise.formulas[name], lang)


@lru_cache(maxsize=1024)
def _comparisons(
    exercise: Exercise, name: str, lang: Lang
) -> list[tuple[Compare, _Formula, _Formula]]:
    return [
        (node, _prepare(exercise, node.left, lang), _prepare(exercise, node.right, lang))
        for node in walk(_formula(exercise, name, lang).node)
        if isinstance(node, Compare) and node.operator not in ("==", "!=") and is_closed(node)
    ]


@lru_cache(maxsize=4096)
def _steps_before(exercise: Exercise, name: str) -> list[str]:
    used = rests_on(exercise.formulas[name], exercise.formulas) & _known(exercise)
    return [step for step in exercise.formulas if step in used]


@lru_cache(maxsize=1024)
def _derivation(
    exercise: Exercise, model: str, results: tuple[str, ...], lang: Lang, setup: bool
) -> str:
    return exercise.derivations[model].explain(results, tex_of(exercise), lang, setup=setup)


@lru_cache(maxsize=4096)
def _system(exercise: Exercise, name: str) -> System:
    """An exercise whose units are all imperial is solved in them, each formula in its own."""
    symbols = exercise.symbols
    if not is_imperial(symbol.unit for symbol in symbols.values()):
        return SI
    used = (name, *names(_formula(exercise, name, "en").node))
    absolute = any(each.absolute for each in exercise.parameters.values())
    absolute |= any(each.absolute for each in exercise.questions.values())
    units = [symbols[each].unit for each in used if each in symbols]
    return imperial_system(units, "K" if absolute else "°F")


def _si_unit(exercise: Exercise, node: Node) -> Unit:
    dimensions = {name: symbol.unit.dimension for name, symbol in exercise.symbols.items()}
    known = dimensions.keys() >= set(names(node))
    dimension = dimension_of(node, dimensions) if known else None
    return read_unit(terms_text(dimension.terms) if dimension else "")


@dataclass
class Working:
    """Writes the solutions of one variant in turn, and never works the same step out twice."""

    variant: Variant
    lang: Lang
    plots: bool = True
    options: MarkingOptions = DEFAULT_OPTIONS
    done: set[str] = field(default_factory=set)

    def derivations(self, question: Question) -> Iterator[str]:
        """The derivations that the question uses, unless an earlier solution gave them."""
        models = self.variant.exercise.derivations if question.working is None else {}
        fresh = [name.split(".") for name in question.derives if name not in self.done]
        fresh = [result for result in fresh if result[0] in models]
        for model in dict.fromkeys(model for model, _ in fresh):
            results = tuple(result for owner, result in fresh if owner == model)
            yield _derivation(
                self.variant.exercise, model, results, self.lang, model not in self.done
            )
            self.done.add(model)
        self.done.update(".".join(result) for result in fresh)

    def own(self, question: Question) -> str:
        """What the author wrote in place of the calculation, which later ones then take as done."""
        self.done.add(question.id)
        return illustrated(self.variant, question.working, self.lang, solution=True)

    def rows(self, question: Question) -> Iterator[str]:
        """For a choice between the rows of a catalogue: how the right one is found."""
        for row in {n for o in question.options for n in names(o.correct)} - self.done:
            if row in self.variant.exercise.chosen:
                yield from self._steps_to(row)
                yield chosen_row(self.variant, row, self.lang)

    def origin(self, formula: Node) -> list[str]:
        """The derivative or the product of vectors that gave a formula, if one did."""
        exercise = self.variant.exercise
        written = exercise.as_written.get(formula)
        return [formula_tex(written, tex_of(exercise), self.lang)] if written else []

    def calculation(self, question: Question, result: str) -> Iterator[str]:
        """Display formulas that end on `result`, the key in TeX."""
        yield from self._steps_to(question.id)
        yield from self._worked(question.id, rf"\boxed{{{result}}}")

    def comparisons(self, question: Question) -> Iterator[str]:
        """Display formulas that end on the comparisons in the key's condition."""
        yield from self._steps_to(question.id)
        for comparison in _comparisons(self.variant.exercise, question.id, self.lang):
            yield self._comparison(*comparison, _system(self.variant.exercise, question.id))

    def literal(self, question: Question) -> Iterator[str]:
        """Display formulas with no value in them, which end on the key or on its condition."""
        exercise = self.variant.exercise
        for name in [*self._fresh_steps(question.id), question.id]:
            if name in exercise.chosen:
                yield f"{row_rule(exercise, name, self.lang)[self.lang]}."
                continue
            tex = _formula(exercise, name, self.lang).tex
            tex = " = ".join([*self.origin(exercise.formulas[name]), tex])
            if name != question.id:
                yield f"$${exercise.symbols[name].tex} = {tex}$$"
            elif not question.kind.condition:
                yield rf"$$\boxed{{{question.symbol.tex} = {tex}}}$$"
            elif _comparisons(exercise, name, self.lang):  # rather than a table's yes or no
                yield t("The answer is yes if:")[self.lang]
                yield rf"$$\boxed{{{tex}}}$$"

    def _fresh_steps(self, name: str) -> list[str]:
        steps = [
            step for step in _steps_before(self.variant.exercise, name) if step not in self.done
        ]
        self.done.update(steps, [name])
        return steps

    def _steps_to(self, name: str) -> Iterator[str]:
        for step in self._fresh_steps(name):
            if step in self.variant.exercise.chosen:
                yield chosen_row(self.variant, step, self.lang)
            else:
                yield from self._worked(
                    step, shown_tex(self.variant, step, self.lang, CARRIED_DIGITS)
                )

    def _worked(self, name: str, result: str) -> Iterator[str]:
        exercise, lang = self.variant.exercise, self.lang
        formula = _formula(exercise, name, lang)
        yield from self._conversions(name)
        if formula.looks_up:
            looking = LookingUp(self.variant, lang, tex_of(exercise), exercise.symbols[name].unit)
            formula = replace(
                _prepare(exercise, looking.settled(formula.node), lang), looks_up=True
            )
            for step in looking.steps:
                if isinstance(step, Compare):
                    sides = (_prepare(exercise, side, lang) for side in (step.left, step.right))
                    step = self._comparison(step, next(sides), next(sides), _system(exercise, name))
                yield step
        yield self._chain(name, formula, result)

    def _conversions(self, name: str) -> Iterator[str]:
        """Data that take more than a power of ten to convert: tr/min, km/h, °C, feet to inches."""
        exercise, system = self.variant.exercise, _system(self.variant.exercise, name)
        for given in _formula(exercise, name, self.lang).names:
            if given not in exercise.symbols or (system is SI and given not in exercise.parameters):
                continue
            magnitude, unit, _ = shown(self.variant, given)
            target = system.unit(unit)
            value, step = self.variant.si[given] / target.factor, f"{given} in {target.terms}"
            if step not in self.done and f"{magnitude:.9e}"[:11] != f"{value:.9e}"[:11]:
                self.done.add(step)
                written = shown_tex(self.variant, given, self.lang, CARRIED_DIGITS)
                converted = quantity_tex(value, target, self.lang, self._digits(given, value))
                yield f"$${exercise.symbols[given].tex} = {written} = {converted}$$"

    def _chain(self, name: str, formula: _Formula, result: str) -> str:
        exercise, lang = self.variant.exercise, self.lang
        symbol, system = exercise.symbols[name], _system(exercise, name)
        links = [symbol.tex, *self.origin(exercise.formulas[name]), formula.tex]
        if formula.looks_up and isinstance(formula.node, Measure | Num):
            return f"$${symbol.tex} = {result}$$"
        if not isinstance(formula.node, Sym):
            values = {each: self._number(each, system) for each in formula.names}
            to_fill = _coherent(formula.to_fill, system) if formula.looks_up else formula.to_fill
            links.append(substituted_tex(to_fill, values, lang))
        if isinstance(formula.node, Call) and formula.node.function in ("ceil", "floor"):
            inner = number_tex(
                evaluate(formula.node.arguments[0], self.variant.si), lang, CARRIED_DIGITS
            )
            links.append(
                substituted_tex(Call(formula.node.function, (Sym("x"),)), {"x": inner}, lang)
            )
        value, unit = self.variant.si[name], symbol.unit
        coherent = system.unit(unit)
        converted = unit.size != coherent.size or (exercise.is_absolute(name) and unit.offset)
        if converted and not unit.is_angle and math.isfinite(value):
            links.append(quantity_tex(value / coherent.factor, coherent, lang, CARRIED_DIGITS))
        return f"$${' = '.join(dict.fromkeys([*links, result]))}$$"

    def _comparison(self, node: Compare, left: _Formula, right: _Formula, system: System) -> str:
        exercise, si = self.variant.exercise, self.variant.si
        units = [
            exercise.symbols[s.name].unit for s in (node.left, node.right) if isinstance(s, Sym)
        ]
        sides = []
        for side in (left, right):
            value = float(evaluate(side.node, si))
            if isinstance(side.node, Sym):
                amount = shown_tex(self.variant, side.node.name, self.lang)
            elif not side.names or not math.isfinite(value):
                amount = side.tex
            else:
                unit = units[0] if units else system.unit(_si_unit(exercise, side.node))
                amount = quantity_tex(value / unit.factor, unit, self.lang, 3)
            sides.append(" = ".join(dict.fromkeys((side.tex, amount))))
        relation = node.operator if evaluate(node, si) == 1 else _OPPOSITE[node.operator]
        return f"$${sides[0]} {_RELATIONS[relation]} {sides[1]}$$"

    def _number(self, name: str, system: System) -> str:
        """In coherent units, or in degrees. Data keep their digits, and results carry four."""
        base = name.removesuffix(_IN_DEGREES)
        value = self.variant.si[base]
        if base != name:
            value = math.degrees(value)
        elif system is not SI and (symbol := self.variant.exercise.symbols.get(name)):
            value /= system.unit(symbol.unit).factor
        number = number_tex(value, self.lang, self._digits(base, value))
        return number if base == name else rf"{number}^{{\circ}}"

    def _digits(self, name: str, value: float) -> int | None:
        given = name in self.variant.exercise.parameters or value.is_integer()
        short = float(f"{value:.6g}") == float(f"{value:.11g}")
        return None if given and short else CARRIED_DIGITS
