"""Drawing variants. A seed's variant is its first attempt that meets every rule."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from grader.bank.exercise import Exercise, Variant
from grader.bank.forms import drawn_form, form_taking
from grader.bank.hashing import attempt_keys, bits_for, hash64
from grader.bank.parameters import Bits, Columns, Computed, DrawnCell, Grid, Listed
from grader.bank.rules import Attempts, rules_of
from grader.bank.values import Given, read_given, with_keys
from grader.errors import DrawError, Problem, TextString
from grader.language import Text, t
from grader.notation.evaluate import evaluate
from grader.notation.tree import Sym, names

MAX_ATTEMPTS = 20_000
_ATTEMPTS_WITH_GIVEN = 2048
_ATTEMPTS_FOR_STATISTICS = 5 * MAX_ATTEMPTS
_STATISTICS_BATCH = 10_000
_BATCH = 64  # attempts judged at once, at least; the result does not depend on it


def draw(
    exercise: Exercise, seed: str, fixed: Mapping[str, str] | None = None, vary: bool = False
) -> Variant:
    """The variant of a seed. No rule refuses `fixed` values: the variant carries warnings.

    With `vary`, the seed draws a form too. `fixed` may name one: `{"given": "diameters"}`.
    """
    exercise = form_taking(drawn_form(exercise, seed) if vary else exercise, fixed or {})
    if fixed := {name: text for name, text in (fixed or {}).items() if name not in exercise.form}:
        return _draw_around(exercise, seed, read_given(exercise, fixed))
    return draw_many(exercise, [seed])[0]


def draw_many(exercise: Exercise, seeds: Iterable[str], vary: bool = False) -> list[Variant]:
    """The variant of each seed, drawn together for speed. With `vary`, each has its own form."""
    seeds = list(seeds)
    if vary and exercise.forms:
        by_form: dict[Exercise, list[str]] = {}
        for seed in seeds:
            by_form.setdefault(drawn_form(exercise, seed), []).append(seed)
        drawn = {v.seed: v for form, own in by_form.items() for v in draw_many(form, own)}
        return [drawn[seed] for seed in seeds]
    values = _draw_columns(exercise, seeds)
    for fault, line, failing in _faults(exercise, values):
        if failing.any():
            seed = seeds[failing.argmax()]
            message = t("{fault} with the seed {seed!r}: add a constraint.", fault=fault, seed=seed)
            raise DrawError(Problem(exercise.file, line, message))
    rows = np.array(list(values.values())).reshape(len(values), len(seeds)).T.tolist()
    return [
        Variant(exercise, seed, dict(zip(values, row, strict=True)))
        for seed, row in zip(seeds, rows, strict=True)
    ]


def _draw_columns(exercise: Exercise, seeds: list[str]) -> dict[str, Any]:
    """Every name's values, with one entry for each seed."""
    keys = _seed_keys(seeds)
    found = {name: np.empty(len(seeds)) for name in (*exercise.parameters, *exercise.formulas)}
    pending, first = np.arange(len(seeds)), 0
    while pending.size:
        count = min(max(1, _BATCH // pending.size, first // 2), 1 + 100_000 // pending.size)
        count = min(count, MAX_ATTEMPTS - first)
        values, holds = _attempt(exercise, attempt_keys(keys[pending], first, count))
        good = holds.all(axis=0).reshape(pending.size, count)
        done = good.any(axis=1)
        rows = np.flatnonzero(done) * count + good.argmax(axis=1)[done]
        for name, column in values.items():
            found[name][pending[done]] = column[rows]
        if not done.any() and (first + count >= MAX_ATTEMPTS or pending.size > _BATCH):
            _require_a_draw(exercise, keys[pending[:1]])
        pending, first = pending[~done], first + count
    return found


def _attempt(
    exercise: Exercise, keys: Bits, given: Mapping[str, float] | None = None
) -> tuple[Columns, NDArray[np.bool_]]:
    """The values of some attempts, and for each rule which of them meet it."""
    drawn: dict[str, Any] = {}
    rules = rules_of(exercise)
    holds = np.empty((len(rules), keys.size), dtype=bool)
    with np.errstate(all="ignore"):
        for name, parameter in exercise.parameters.items():
            if given and name in given:
                drawn[name] = np.full(keys.shape, given[name])
            else:
                bits = bits_for(name, keys)
                drawn[name] = parameter.si(parameter.draw(bits, drawn))
                if given and isinstance(parameter, Grid):
                    drawn[name] = parameter.or_nearest(drawn[name], drawn)
        attempts = Attempts(exercise, with_keys(exercise, drawn))
        for index, rule in enumerate(rules):
            holds[index] = rule.holds(attempts)
    return {n: np.broadcast_to(v, keys.shape) for n, v in attempts.values.items()}, holds


def rule_outcomes(exercise: Exercise) -> tuple[Columns, NDArray[np.bool_]]:
    """Many attempts, for statistics on the rules and on the variants that meet them."""
    return _attempt(exercise, attempt_keys(_seed_keys([""]), 0, _ATTEMPTS_FOR_STATISTICS))


def valid_draws(exercise: Exercise, count: int) -> Columns:
    """The first `count` of those attempts that meet every rule; fewer if there are no more."""
    batches, found = [], 0
    for first in range(0, _ATTEMPTS_FOR_STATISTICS, _STATISTICS_BATCH):
        values, holds = _attempt(exercise, attempt_keys(_seed_keys([""]), first, _STATISTICS_BATCH))
        kept = np.flatnonzero(holds.all(axis=0))[: count - found]
        batches.append({name: column[kept] for name, column in values.items()})
        if (found := found + kept.size) == count:
            break
    return {name: np.concatenate([batch[name] for batch in batches]) for name in batches[0]}


def _seed_keys(seeds: list[str]) -> Bits:
    return np.array([hash64(str(seed)) for seed in seeds], dtype=np.uint64)


def _require_a_draw(exercise: Exercise, key: Bits) -> None:
    """Raise if no attempt of this seed meets every rule, naming those that stand in the way."""
    holds = _attempt(exercise, attempt_keys(key, 0, MAX_ATTEMPTS))[1]
    if holds.all(axis=0).any():
        return
    blocking = list(range(len(holds)))
    for index in reversed(range(len(holds))):  # down to rules that can't do without one another
        if not holds[[i for i in blocking if i != index]].all(axis=0).any():
            blocking.remove(index)
    rules = [rules_of(exercise)[index] for index in blocking]
    named = t(" together with ").join(rule.name for rule in rules)
    message = t("None of {limit:,} draws meets {named}. Widen the ranges or loosen it.")
    raise DrawError(
        Problem(exercise.file, rules[-1].line, message.format(limit=MAX_ATTEMPTS, named=named))
    )


def _faults(exercise: Exercise, values: Columns) -> Iterator[tuple[Text, int | None, Any]]:
    """What would make a key meaningless, and the attempts that it concerns."""
    size = next(iter(values.values()), np.zeros(1)).shape
    for name, parameter in exercise.parameters.items():
        failing = ~np.isfinite(values[name])
        yield t("{name} is not a finite number", name=name), parameter.line, failing
    for name, question in exercise.questions.items():
        cells = question.key if question.kind.evaluated else (Sym(name),)
        for cell in (cell for cell in cells if values.keys() >= set(names(cell))):
            failing = np.broadcast_to(~np.isfinite(evaluate(cell, values)), size)
            message = t("The key of {name} is not a finite real number", name=name)
            yield (message, question.line, failing)
        if question.kind.whole:
            with np.errstate(invalid="ignore"):
                failing = np.abs(values[name] - np.round(values[name])) > 1e-6
            yield t("The key of {name} is not a whole number", name=name), question.line, failing
        if question.options:
            right = np.zeros(size) + sum(evaluate(o.correct, values) for o in question.options)
            several = (right > 1) & (not question.kind.several)
            yield t("{name} has no right option", name=name), question.line, right == 0
            yield t("{name} has several right options", name=name), question.line, several


def _draw_around(exercise: Exercise, seed: str, given: Given) -> Variant:
    """The first attempt that has the least to warn about. Undefined keys weigh the most."""
    keys = attempt_keys(_seed_keys([seed]), 0, _ATTEMPTS_WITH_GIVEN)
    values, holds = _attempt(exercise, keys, given.si)
    outside = t("{name} is outside its usual range.")
    doubts = [(outside.format(name=name), _unusual(exercise, name, values)) for name in given.si]
    doubts += (
        (t("These values do not meet {rule}.", rule=rule.name), ~meets)
        for rule, meets in zip(rules_of(exercise), holds, strict=True)
    )
    undefined = t("{fault} with these values.")
    faults = [(undefined.format(fault=fault), at) for fault, _, at in _faults(exercise, values)]
    cost = sum(at for _, at in doubts) + len(doubts) * sum(at for _, at in faults)
    best = int(np.argmin(cost))
    si = {name: float(column[best]) for name, column in values.items()}
    warnings = dict.fromkeys(warning for warning, at in (*doubts, *faults) if at[best])
    return Variant(exercise, seed, si, given.units, tuple(map(TextString, warnings)))


def _unusual(exercise: Exercise, name: str, values: Columns) -> Any:
    parameter, given = exercise.parameters[name], values[name]
    if isinstance(parameter, Grid):
        low, high = evaluate(parameter.low, values), evaluate(parameter.high, values)
    elif isinstance(parameter, Listed):
        low, high = (parameter.si(end(parameter.magnitudes)) for end in (min, max))
    elif isinstance(parameter, Computed | DrawnCell):
        low = high = parameter.si(parameter.draw(np.zeros(given.shape, dtype=np.uint64), values))
    else:
        low = high = given
    return (given < low - 1e-9 * np.abs(low)) | (given > high + 1e-9 * np.abs(high))
