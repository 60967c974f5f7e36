"""What a student earns on a conclusion who invents its number and concludes from it.

python -m tests.exercise_bank.inventions SEEDS
"""

import sys
from random import Random
from statistics import mean

import numpy as np

from grader.bank.catalog import Bank
from grader.bank.chains import expand, rests_on
from grader.bank.draw import draw_many
from grader.bank.exercise import AnswerType
from grader.bank.letters import lettered_options
from grader.marking.mark import mark_question
from grader.notation.evaluate import evaluate
from grader.notation.tree import Call, names

BANK = Bank()
FACTORS = (1.03, 1.1, 1.2, 1.3, 1.5, 2, 3, 9, 11, 50, 1100)


def conclusions():
    """Each yes/no, count or choice that is drawn from a number, with that number's question.

    Not where the other side of the comparison is itself worked out from that number.
    """
    for exercise in map(BANK.get, BANK.ids):
        numbers = {q.id: q for q in exercise.questions.values() if q.kind.numeric and q.plausible}
        for question in exercise.questions.values():
            if question.type is AnswerType.CHOICE:
                yield from choices(exercise, question, numbers.values())
            if question.type in (AnswerType.YES_NO, AnswerType.INTEGER):
                for route in (*question.key, *question.routes):
                    for name in names(route):
                        others = (exercise.formulas.get(n) for n in names(route) if n != name)
                        alone = all(name not in rests_on(n, exercise.formulas) for n in others if n)
                        if name in numbers and alone:
                            yield exercise, question, route, numbers[name]


def choices(exercise, question, numbers):
    """The route gives the place of the right option, from the number and from all it leads to."""
    place = Call("first_row", tuple(option.correct for option in question.options))
    for source in numbers:
        later = {
            name: formula
            for name, formula in exercise.formulas.items()
            if source.id in rests_on(formula, exercise.formulas)
        }
        route = expand(place, later, exercise.dimensions.keys() - later.keys())
        if source.id in names(route):
            yield exercise, question, route, source


def tipping_point(variant, route, source):
    """The value of the number at which the conclusion changes; of several, the middle one."""
    low, high = source.plausible
    if source.kind.whole or low < 0:
        return (low + high) / 2 if low > 0 else 0.0
    values = np.geomspace(low / 10, high * 10, 4000)
    outcomes = evaluate(route, {**variant.si, source.id: values})
    if set(outcomes) <= {0, 1}:
        return float(values[np.argmax(outcomes != outcomes[0])])
    changes = values[1:][np.abs(np.diff(outcomes)) > 0]
    if isinstance(route, Call) and route.function == "first_row" and len(changes):
        return float(changes[len(changes) // 2])
    return float(np.sqrt(low * high))


def strategies(variant, route, source):
    """Numbers that take no work: so many times above or below the limit, or any credible one."""
    edge, (low, high) = tipping_point(variant, route, source), source.plausible
    for factor in FACTORS:
        yield f"above by {factor}", edge * factor or (factor - 1) * high
        yield f"below by {factor}", edge / factor or (1 - factor) * high
    yield from (("lowest", low), ("highest", high))
    yield "at random", Random(variant.seed).uniform(low, high)


def earned(variant, question, route, source, si):
    shown = float(f"{source.unit.from_si(si, source.absolute):.3g}")
    shown = round(shown) if source.kind.whole else shown
    outcome = evaluate(route, {**variant.si, source.id: source.unit.to_si(shown, source.absolute)})
    text = conclusion_text(variant, question, outcome)
    answers = {source.id: f"{shown} {source.unit.text('fr')}", question.id: text}
    return mark_question(variant, question.id, answers, points=1).score, outcome


def conclusion_text(variant, question, outcome):
    """Blank if the number leads to no option."""
    if question.options:
        letters = lettered_options(variant, question).items()
        return "".join(at for at, option in letters if question.options.index(option) == outcome)
    return ("non", "oui")[int(outcome)] if question.kind.condition else f"{outcome:.0f}"


def measure(seeds):
    """By conclusion and strategy: the mean earned, and that of the same conclusions alone."""
    table = {}
    for exercise, question, route, source in conclusions():
        rows = {}
        for variant in draw_many(exercise, map(str, range(seeds))):
            right = evaluate(route, variant.si) if question.options else variant.si[question.id]
            for strategy, si in strategies(variant, route, source):
                score, outcome = earned(variant, question, route, source, si)
                rows.setdefault(strategy, []).append((score, outcome == right))
        means = {name: tuple(map(mean, zip(*row, strict=True))) for name, row in rows.items()}
        table[question.type, f"{exercise.id}.{question.id} from {source.id}"] = means
    return table


def by_strategy(table, kind):
    """For each strategy, the means over the bank: with the number, and with no number."""
    rows = [row for (of, _), row in table.items() if of is kind]
    return {name: tuple(np.mean([row[name] for row in rows], axis=0)) for name in rows[0]}


if __name__ == "__main__":
    measured = measure(int(sys.argv[1]))
    for (_, name), row in measured.items():
        best = max(row, key=lambda strategy: row[strategy][0] - row[strategy][1])
        print(f"{name}, {best}: {row[best][0]:.3f}; with no number {row[best][1]:.3f}")
    for kind in (AnswerType.YES_NO, AnswerType.CHOICE, AnswerType.INTEGER):
        for name, (earns, alone) in by_strategy(measured, kind).items():
            print(f"{kind}, {name}: {earns:.3f}; with no number {alone:.3f}")
