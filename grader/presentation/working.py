"""The calculation under a worked solution: literal formula, values substituted, result."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache

from grader.bank.chains import expand, rests_on
from grader.bank.exercise import Exercise, Question, Variant
from grader.bank.points import sample_points
from grader.bank.tidy import tidy
from grader.bank.values import printed
from grader.bank.wording import shown_tex
from grader.language import Lang, t
from grader.marking.options import DEFAULT_OPTIONS, MarkingOptions
from grader.notation.dimensions import dimension_of
from grader.notation.evaluate import evaluate
from grader.notation.kinds import terms_text
from grader.notation.numbers import number_tex, quantity_tex
from grader.notation.tree import Call, Compare, Node, Sym, names, rebuild, walk
from grader.notation.typeset import formula_tex, substituted_tex
from grader.notation.units import Unit, read_unit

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


@lru_cache(maxsize=256)
def tex_of(exercise: Exercise) -> dict[str, str]:
    """The TeX of the exercise's symbols, by name."""
    return {name: symbol.tex for name, symbol in exercise.symbols.items()}


@lru_cache(maxsize=256)
def _known(exercise: Exercise) -> frozenset[str]:
    """The names that stand for a number of their own, unlike a model's result or a formula."""
    literal = (q.id for q in exercise.questions.values() if q.kind.literal)
    return frozenset(exercise.symbols.keys() - literal)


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
    return _Formula(node, formula_tex(node, tex_of(exercise), lang), to_fill, names(to_fill))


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
        if isinstance(node, Compare) and node.operator not in ("==", "!=")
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
        fresh = [name.split(".") for name in question.derives if name not in self.done]
        for model in dict.fromkeys(model for model, _ in fresh):
            results = tuple(result for owner, result in fresh if owner == model)
            yield _derivation(
                self.variant.exercise, model, results, self.lang, model not in self.done
            )
            self.done.add(model)
        self.done.update(question.derives)

    def calculation(self, question: Question, result: str) -> Iterator[str]:
        """Display formulas that end on `result`, the key in TeX."""
        yield from self._steps_to(question)
        yield from self._conversions(question.id)
        yield self._chain(question.id, rf"\boxed{{{result}}}")

    def comparisons(self, question: Question) -> Iterator[str]:
        """Display formulas that end on the comparisons in the key's condition."""
        yield from self._steps_to(question)
        for comparison in _comparisons(self.variant.exercise, question.id, self.lang):
            yield self._comparison(*comparison)

    def literal(self, question: Question) -> Iterator[str]:
        """Display formulas with no value in them, which end on the key or on its condition."""
        exercise = self.variant.exercise
        for name in [*self._fresh_steps(question), question.id]:
            tex = _formula(exercise, name, self.lang).tex
            if name != question.id:
                yield f"$${exercise.symbols[name].tex} = {tex}$$"
            elif not question.kind.condition:
                yield rf"$$\boxed{{{question.symbol.tex} = {tex}}}$$"
            elif _comparisons(exercise, name, self.lang):  # rather than a table's yes or no
                yield t("The answer is yes if:")[self.lang]
                yield rf"$$\boxed{{{tex}}}$$"

    def _fresh_steps(self, question: Question) -> list[str]:
        steps = [s for s in _steps_before(self.variant.exercise, question.id) if s not in self.done]
        self.done.update(steps, [question.id])
        return steps

    def _steps_to(self, question: Question) -> Iterator[str]:
        for step in self._fresh_steps(question):
            yield from self._conversions(step)
            yield self._chain(step, shown_tex(self.variant, step, self.lang, CARRIED_DIGITS))

    def _conversions(self, name: str) -> Iterator[str]:
        """Data that take more than a power of ten to be in SI: tr/min, km/h, degrees, °C."""
        exercise = self.variant.exercise
        for given in _formula(exercise, name, self.lang).names:
            if (
                given in exercise.parameters
                and given in exercise.symbols
                and given not in self.done
            ):
                self.done.add(given)
                magnitude, unit = printed(self.variant, given)
                value = self.variant.si[given]
                if f"{magnitude:.9e}"[:11] != f"{value:.9e}"[:11]:
                    written = shown_tex(self.variant, given, self.lang)
                    in_si = quantity_tex(value, unit.si(), self.lang, self._digits(given, value))
                    yield f"$${exercise.symbols[given].tex} = {written} = {in_si}$$"

    def _chain(self, name: str, result: str) -> str:
        exercise, lang = self.variant.exercise, self.lang
        formula, symbol = _formula(exercise, name, lang), exercise.symbols[name]
        links = [symbol.tex, formula.tex]
        if not isinstance(formula.node, Sym):
            values = {each: self._number(each) for each in formula.names}
            links.append(substituted_tex(formula.to_fill, values, lang))
        if isinstance(formula.node, Call) and formula.node.function in ("ceil", "floor"):
            inner = number_tex(
                evaluate(formula.node.arguments[0], self.variant.si), lang, CARRIED_DIGITS
            )
            links.append(
                substituted_tex(Call(formula.node.function, (Sym("x"),)), {"x": inner}, lang)
            )
        value, unit = self.variant.si[name], symbol.unit
        converted = unit.factor != 1 or (exercise.is_absolute(name) and unit.offset)
        if converted and not unit.is_angle and math.isfinite(value):
            links.append(quantity_tex(value, unit.si(), lang, CARRIED_DIGITS))
        return f"$${' = '.join(dict.fromkeys([*links, result]))}$$"

    def _comparison(self, node: Compare, left: _Formula, right: _Formula) -> str:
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
                unit = units[0] if units else _si_unit(exercise, side.node)
                amount = quantity_tex(value / unit.factor, unit, self.lang, 3)
            sides.append(" = ".join(dict.fromkeys((side.tex, amount))))
        relation = node.operator if evaluate(node, si) == 1 else _OPPOSITE[node.operator]
        return f"$${sides[0]} {_RELATIONS[relation]} {sides[1]}$$"

    def _number(self, name: str) -> str:
        """A value in SI, or in degrees. Data keep their digits, and results carry four."""
        base = name.removesuffix(_IN_DEGREES)
        value = self.variant.si[base]
        if base != name:
            value = math.degrees(value)
        number = number_tex(value, self.lang, self._digits(base, value))
        return number if base == name else rf"{number}^{{\circ}}"

    def _digits(self, name: str, value: float) -> int | None:
        given = name in self.variant.exercise.parameters or value.is_integer()
        short = float(f"{value:.6g}") == float(f"{value:.11g}")
        return None if given and short else CARRIED_DIGITS
