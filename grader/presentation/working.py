"""The calculation under a worked solution: literal formula, values substituted, result."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field, replace

from grader.bank.chains import rests_on
from grader.bank.exercise import Question, Variant
from grader.bank.wording import CARRIED_DIGITS, shown_tex
from grader.language import Lang, t
from grader.marking.options import DEFAULT_OPTIONS, MarkingOptions
from grader.notation.evaluate import evaluate
from grader.notation.numbers import EXACT_DIGITS, as_printed, number_tex
from grader.notation.systems import SI, System
from grader.notation.tree import Add, Call, Compare, Measure, Node, Num, Sym, names
from grader.notation.typeset import formula_tex, substituted_tex
from grader.presentation.comparing import comparison_line
from grader.presentation.converting import ShownValue, X, carried_digits, put_in, unconverted
from grader.presentation.formulas import (
    IN_DEGREES,
    Printable,
    comparisons_in,
    derivation_text,
    formula_of,
    in_system,
    needs_abs,
    printable,
    sides_of,
    steps_before,
    steps_taken,
    system_of,
    tex_of,
)
from grader.presentation.looking_up import LookingUp, as_taken, chosen_row, row_rule
from grader.presentation.pictures import illustrated


@dataclass
class Working:
    """Writes the solutions of one variant in turn, and never works the same step out twice."""

    variant: Variant
    lang: Lang
    plots: bool = True
    options: MarkingOptions = DEFAULT_OPTIONS
    done: set[str] = field(default_factory=set)
    derived: set[str] = field(default_factory=set)  # as `model.result`
    made_up: set[str] = field(default_factory=set)  # dropped questions whose solution was given

    def derivations(self, question: Question) -> Iterator[str]:
        """The derivations that the question uses, unless an earlier solution gave them."""
        models = self.variant.exercise.derivations if question.working is None else {}
        fresh = [name.split(".") for name in question.derives if name not in self.derived]
        fresh = [result for result in fresh if result[0] in models]
        for model in dict.fromkeys(model for model, _ in fresh):
            results = tuple(result for owner, result in fresh if owner == model)
            given = tuple(sorted(self.derived))
            yield derivation_text(self.variant.exercise, model, results, self.lang, given)
            self.derived.update(f"{model}.{result}" for result in results)

    def left_out(self, question: Question) -> list[Question]:
        """The questions that the TD drops and this one rests on, each the first time."""
        exercise = self.variant.exercise
        if not self.variant.dropped:
            return []
        used = rests_on(Add((*question.key, *question.written)), exercise.formulas)
        fresh = (used & self.variant.dropped) - self.made_up
        self.made_up |= fresh
        return [each for each in exercise.questions.values() if each.id in fresh]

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
        variant, lang, name = self.variant, self.lang, question.id
        system, keep_abs = system_of(variant.exercise, name), needs_abs(variant, name, lang)
        for relation, sides in comparisons_in(variant.exercise, name, lang, keep_abs):
            yield comparison_line(variant, relation, sides, system, lang)

    def literal(self, question: Question) -> Iterator[str]:
        """Display formulas with no value in them, which end on the key or on its condition."""
        exercise = self.variant.exercise
        for name in [*self._fresh(steps_before(exercise, question.id), question.id), question.id]:
            if name in exercise.chosen:
                yield f"{row_rule(exercise, name, self.lang)[self.lang]}."
                continue
            tex = formula_of(exercise, name, self.lang).tex
            tex = restated[0] if (restated := self._value(name).restated()) else tex
            tex = " = ".join([*self.origin(exercise.formulas[name]), tex])
            if name != question.id:
                yield f"$${exercise.symbols[name].tex} = {tex}$$"
            elif not question.kind.condition:
                yield rf"$$\boxed{{{question.symbol.tex} = {tex}}}$$"
            elif comparisons_in(exercise, name, self.lang):  # rather than a table's yes or no
                yield t("The answer is yes if:")[self.lang]
                yield rf"$$\boxed{{{tex}}}$$"

    def _fresh(self, steps: list[str], name: str) -> list[str]:
        """The steps to a name that no solution has given yet."""
        fresh = [step for step in steps if step not in self.done]
        self.done.update(fresh, [name])
        return fresh

    def _steps_to(self, name: str) -> Iterator[str]:
        for step in self._fresh(steps_taken(self.variant, name), name):
            if step in self.variant.exercise.chosen:
                yield chosen_row(self.variant, step, self.lang)
            else:
                yield from self._worked(step, shown_tex(self.variant, step, self.lang))

    def _worked(self, name: str, result: str) -> Iterator[str]:
        exercise, lang = self.variant.exercise, self.lang
        keep_abs = needs_abs(self.variant, name, lang)
        formula = formula_of(exercise, name, lang, keep_abs)
        if not keep_abs and (restated := self._value(name).restated()):
            yield f"$${' = '.join([exercise.symbols[name].tex, *restated, result])}$$"
            return
        system = system_of(exercise, name)
        kept = unconverted(self.variant, name, formula) if system is SI else {}
        needed = names(as_taken(formula.node, self.variant)) if formula.looks_up else formula.names
        used = [each for each in formula.names if each in needed and each not in kept]
        yield from self._conversions(used, system)
        if formula.looks_up:
            looking = LookingUp(self.variant, lang, tex_of(exercise), exercise.symbols[name].unit)
            settled = printable(exercise, looking.settled(formula.node), lang, keep_abs)
            formula = replace(settled, looks_up=True)
            for step in looking.steps:
                if isinstance(step, Compare):
                    sides = sides_of(exercise, step, lang, keep_abs)
                    step = comparison_line(self.variant, step.operator, sides, system, lang)
                yield step
        yield self._chain(name, formula, result, kept)

    def _conversions(self, used: list[str], system: System) -> Iterator[str]:
        """The conversions that these values need, unless an earlier line gave them."""
        for name in filter(self.variant.exercise.symbols.__contains__, used):
            value = self._value(name)
            target = system.unit(value.unit)
            if (step := f"{name} in {target.terms}") not in self.done and value.is_hard(target):
                self.done.add(step)
                yield f"$${value.converted(target)}$$"

    def _value(self, name: str) -> ShownValue:
        return ShownValue(self.variant, name, self.lang)

    def _chain(self, name: str, formula: Printable, result: str, kept: Collection[str]) -> str:
        """`symbol = formula = numbers = result`. The values in `kept` go in unconverted."""
        exercise, lang = self.variant.exercise, self.lang
        symbol, system = exercise.symbols[name], system_of(exercise, name)
        links = [symbol.tex, *self.origin(exercise.formulas[name]), formula.tex]
        if formula.looks_up and isinstance(formula.node, Measure | Num):
            return f"$${symbol.tex} = {result}$$"
        if not isinstance(formula.node, Sym):
            values = {each: self._number(each, system) for each in formula.names}
            values |= {each: self._value(each).number(degrees=True) for each in kept}
            to_fill = in_system(formula.to_fill, system) if formula.looks_up else formula.to_fill
            links.append(substituted_tex(to_fill, values, lang))
        if isinstance(formula.node, Call) and formula.node.function in ("ceil", "floor"):
            links.append(self._before_rounding(formula.node))
        in_degrees = symbol.unit.is_angle and isinstance(formula.node, Call | Sym)  # arctan f
        if not (kept or in_degrees):
            self.done.add(f"{name} in {system.unit(symbol.unit).terms}")
            links += self._value(name).coming_from(system.unit(symbol.unit))
        return f"$${' = '.join(dict.fromkeys([*links, result]))}$$"

    def _before_rounding(self, call: Call) -> str:
        """`⌈3.0001⌉`: what is rounded up or down, with digits enough to give the same result."""
        inner, rounding = evaluate(call.arguments[0], self.variant.si), Call(call.function, (X,))
        result = evaluate(rounding, {X.name: inner})
        enough = (
            digits
            for digits in range(CARRIED_DIGITS, EXACT_DIGITS)
            if evaluate(rounding, {X.name: as_printed(inner, digits)}) == result
        )
        return put_in(rounding, number_tex(inner, self.lang, next(enough, None)), self.lang)

    def _number(self, name: str, system: System) -> str:
        """In coherent units, or in degrees. Data keep their digits, and results carry four."""
        base = name.removesuffix(IN_DEGREES)
        value = self.variant.si[base]
        if base != name:
            value = math.degrees(value)
        elif system is not SI and (symbol := self.variant.exercise.symbols.get(name)):
            value /= system.unit(symbol.unit).factor
        number = number_tex(value, self.lang, carried_digits(self.variant, base, value))
        return number if base == name else rf"{number}^{{\circ}}"
