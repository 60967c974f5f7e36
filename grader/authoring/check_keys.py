"""Are the keys right? Plausible ranges, second routes, SymPy and quadrature."""

import math

import numpy as np
import sympy

from grader.authoring.check_calls import check_worked_out
from grader.authoring.report import Report
from grader.bank.chains import rests_on
from grader.bank.exercise import Question, Variant
from grader.bank.parameters import Columns
from grader.bank.points import sample_points
from grader.bank.scope import constant
from grader.bank.wording import shown_text
from grader.language import LANGS, Text, t
from grader.mechanics.symbolic import to_sympy
from grader.notation.evaluate import evaluate
from grader.notation.key_functions import is_key_call, key_calls
from grader.notation.plain import formula_text
from grader.notation.precise import UndefinedError, context, precise_value
from grader.notation.tree import Add, Node, Sym, names, rebuild, walk

AGREEMENT = 1e-6
_NOISE = 1e-12
_WITH_MPMATH = 12  # variants


def check_keys(variants: list[Variant], report: Report) -> None:
    """Test each key against its plausible range, its tolerance and its other formulas."""
    columns = {name: np.array([each.si[name] for each in variants]) for name in variants[0].si}
    for question in report.exercise.questions.values():
        if question.plausible:
            _check_range(question, variants, report)
        if question.kind.measured and question.tolerance.relative:
            _check_zero(question, variants, report)
        if question.kind.condition:
            report.balance[question.id] = float(columns[question.id].mean())
        literal = question.kind.literal
        _check_routes(question, sample_points(report.exercise) if literal else columns, report)


def _check_range(question: Question, variants: list[Variant], report: Report) -> None:
    assert question.plausible
    low, high = question.plausible
    for variant in (end(variants, key=lambda v: v.si[question.id]) for end in (min, max)):
        if not low - 1e-9 * abs(low) <= variant.si[question.id] <= high + 1e-9 * abs(high):
            value = Text(*(shown_text(variant, question.id, lang) for lang in LANGS))
            message = t(
                "The key of {question} reaches {value}, outside its plausible range: mend the "
                "key, the ranges or 'plausible'.",
                question=question.id,
                value=value,
            )
            report.fail(question.line, message, variant.seed)


def _check_zero(question: Question, variants: list[Variant], report: Report) -> None:
    sizes = [abs(variant.si[question.id]) for variant in variants]
    if min(sizes) <= 1e-12 * max(sizes):
        message = t(
            "The key of {question} can be zero, where a percentage accepts nothing else: give it "
            "an absolute tolerance, such as 'tolerance: 0.5 N'.",
            question=question.id,
        )
        # F·cos 90° is zero for everyone, but a difference is so only if nothing was rounded.
        formulas = report.exercise.formulas
        steps = (formulas.get(name) for name in rests_on(Sym(question.id), formulas))
        is_difference = any(isinstance(n, Add) for step in steps if step for n in walk(step))
        note = report.fail if is_difference else report.warn
        note(question.line, message, variants[sizes.index(min(sizes))].seed)


def _check_routes(question: Question, values: Columns, report: Report) -> None:
    for route in question.routes:
        key, other = evaluate(question.key[0], values), evaluate(route, values)
        if not np.allclose(other, key, rtol=AGREEMENT, atol=1e-12 * np.max(np.abs(key))):
            also = formula_text(route)
            message = t("The key of {question} and its 'also', {also}, disagree.")
            report.fail(question.line, message.format(question=question.id, also=also))


def check_models(variants: list[Variant], report: Report) -> None:
    """Each derivation against NumPy alone, then each key against SymPy alone."""
    exercise = report.exercise
    free = {name: float(values[0]) for name, values in sample_points(exercise).items()}
    for derivation in exercise.derivations.values():
        for variant in variants:
            if faults := derivation.confirm({**free, **variant.si}):
                report.fail(None, faults[0], variant.seed)
                break
    for variant in variants[:2]:
        _check_with_sympy(variant, report)
    for variant in variants[:_WITH_MPMATH]:
        _check_key_calls(variant, report)
    check_worked_out(report)


def _check_key_calls(variant: Variant, report: Report) -> None:
    """Cases, tables and roots, by a second implementation in mpmath."""
    mp = context(30)
    values = {name: mp.mpf(value) for name, value in variant.si.items()}
    evaluated = (q for q in report.exercise.questions.values() if q.kind.evaluated)
    cells = ((q.id, n) for q in evaluated for n in q.key if values.keys() >= set(names(n)))
    for name, formula in (*report.exercise.formulas.items(), *cells):
        for call in key_calls(formula):
            try:
                exact = complex(precise_value(call, values, mp)).real
            except UndefinedError:
                exact = math.nan
            found = evaluate(call, variant.si)
            if not np.isclose(exact, found, rtol=AGREEMENT, atol=_NOISE, equal_nan=True):
                message = t(
                    "Worked out a second way, the {function} of {name} gives another value."
                )
                report.fail(None, message.format(function=call.function, name=name), variant.seed)


def _check_with_sympy(variant: Variant, report: Report) -> None:
    for name, question in report.exercise.questions.items():
        if question.kind.measured:
            exact = _by_sympy(question.key[0], variant.si)
            floor = 0.0 if question.tolerance.relative else question.tolerance.margin(exact) / 100
            if not variant.si[name]:  # zero but for rounding
                parts = (abs(evaluate(part, variant.si)) for part in walk(question.key[0]))
                floor = max(floor, _NOISE * math.prod(max(part, 1) for part in parts))
            if not math.isclose(exact, variant.si[name], rel_tol=AGREEMENT, abs_tol=floor):
                message = t("The key of {name} loses its digits in floating point: rearrange it.")
                report.fail(question.line, message.format(name=name), variant.seed)


def _with_calls_settled(node: Node, values: Columns) -> Node:
    if is_key_call(node) and math.isfinite(value := evaluate(node, values)):
        return constant(value)
    return rebuild(node, lambda child: _with_calls_settled(child, values))


def _by_sympy(key: Node, values: Columns) -> float:
    """The key's SymPy expression, to thirty digits."""
    key = _with_calls_settled(key, values)
    if not all(math.isfinite(evaluate(part, values)) for part in walk(key)):
        return math.nan  # SymPy would spend its life on a tower of powers
    with sympy.evaluate(False):
        expression = to_sympy(key)
    numbers = {symbol: sympy.Float(values[symbol.name], 30) for symbol in expression.free_symbols}
    return complex(expression.evalf(30, subs=numbers)).real
