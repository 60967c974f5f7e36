"""The four formulas among which a student picks the key, where an LMS can't read a typed one."""

from collections.abc import Iterator, Sequence

import numpy as np

from grader.bank.exercise import Mistake, Question
from grader.bank.parameters import Floats
from grader.bank.points import POINTS, sample_points
from grader.exports.alterations import alterations, length
from grader.exports.balance import Formula, Options, turns
from grader.exports.products import reduced
from grader.marking.accepted import other_keys
from grader.marking.steps import Asked, steps_of
from grader.marking.verdict import Status
from grader.notation.evaluate import evaluate
from grader.notation.relations import comparisons
from grader.notation.tree import Add, Neg, Node, Nodes

MIN_MISTAKES = 2  # with fewer, nearly every wrong option would be made up, and without feedback
_APART = 0.05  # relative: a made-up option is at least this far from the key somewhere
_LONGER = 1.3  # a made-up option is at most this much longer than those that the author wrote


class Turns:
    """Deals out the options of an exercise's formula questions, one variant after another."""

    def __init__(self) -> None:
        self._turns: dict[tuple[Question, tuple[str, ...]], Iterator[Options]] = {}

    def next_options(self, asked: Asked, mistakes: Sequence[Mistake]) -> Options | None:
        """The key and a named mistake, then both with one more change. None if there is none."""
        if len(mistakes) < MIN_MISTAKES:
            return None
        case = asked.question, tuple(mistake.id for mistake in mistakes)
        if case not in self._turns:
            sets = {frozenset(options): options for options in _Pool(asked, mistakes).squares()}
            self._turns[case] = turns(list(sets.values())) if sets else iter(())
        return next(self._turns[case], None)


class _Pool:
    """The options of one question. Formulas that are equal in value are one option."""

    def __init__(self, asked: Asked, mistakes: Sequence[Mistake]) -> None:
        self._asked = asked
        self._points = sample_points(asked.variant.exercise)
        self._known: list[tuple[Floats, Formula | None]] = []
        self._key = self._tidy(asked.question.key)
        self._mistakes = {mistake.id: self._tidy(mistake.answer) for mistake in mistakes}
        for name, nodes in {"": self._key, **self._mistakes}.items():
            self._known.append((self._values(nodes), self._formula(nodes, name)))
        self._longest = _LONGER * max(map(length, (self._key, *self._mistakes.values())))

    def squares(self) -> Iterator[Options]:
        wrong = list(self._mistakes.values())
        for alter in alterations(self._asked.question, self._key, wrong):
            for mistake in wrong:
                four = [
                    self._option(n) for n in (self._key, mistake, alter(self._key), alter(mistake))
                ]
                options = tuple(filter(None, four))
                if len({option.tex for option in options}) == len(four):
                    yield options

    def _option(self, nodes: Nodes) -> Formula | None:
        nodes = self._tidy(nodes)
        values = self._values(nodes)
        for others, option in self._known:
            if values.shape == others.shape and np.allclose(values, others, 1e-9, 0, True):
                return option
        option = self._formula(nodes) if self._is_fair(nodes, values) else None
        self._known.append((values, option))
        return option

    def _is_fair(self, nodes: Nodes, values: Floats) -> bool:
        """Homogeneous, plainly wrong, and not absurd as a negative torque would be."""
        key = self._known[0][0]
        if length(nodes) > self._longest + 2 or values.shape != key.shape:
            return False
        values, key = values[np.isfinite(key)], key[np.isfinite(key)]
        if not np.isfinite(values).all() or not values.any() or np.allclose(values, key, _APART, 0):
            return False
        if len(nodes) == 1 and not comparisons(nodes[0]) and (values * key <= 0).all():
            return False
        judge, keys = steps_of(self._asked.question).judge, (self._asked, *other_keys(self._asked))
        return all(judge(asked, nodes).status is Status.WRONG_VALUE for asked in keys)

    def _tidy(self, nodes: Nodes) -> Nodes:
        order = [symbol.name for symbol in self._asked.question.symbols]
        return tuple(reduced(node, order) for node in nodes)

    def _values(self, nodes: Nodes) -> Floats:
        with np.errstate(all="ignore"):
            columns = [evaluate(part, self._points) for node in nodes for part in _measured(node)]
        return np.array(np.broadcast_arrays(np.zeros(POINTS), *columns)[1:])

    def _formula(self, nodes: Nodes, mistake: str = "") -> Formula:
        shown = steps_of(self._asked.question).show(self._asked, nodes)
        size = np.median(np.nan_to_num(np.abs(self._values(nodes))).sum(axis=0))
        return Formula(
            str(shown.tex), shown.text, float(np.log(size)) if size else -np.inf, mistake
        )


def _measured(node: Node) -> list[Node]:
    """The formula, or for a relation each greater side less the smaller one."""
    parts = comparisons(node)
    sides = [(c.right, c.left) if "<" in c.operator else (c.left, c.right) for c in parts]
    return [Add((greater, Neg(smaller))) for greater, smaller in sides] or [node]
