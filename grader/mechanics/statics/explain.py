"""Each solid isolated, its equations, and the order in which they are solved."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from grader.language import t
from grader.mechanics.elimination import Elimination
from grader.mechanics.model import Formulas
from grader.mechanics.statics.joints import Action
from grader.mechanics.statics.structure import Structure
from grader.mechanics.typesetting import CROSS, Typesetter, display, numbered
from grader.notation.build import ZERO
from grader.notation.tree import Node


@dataclass(frozen=True)
class StaticsWriter(Typesetter):
    """`relations` are the equations in the order in which they are numbered."""

    model: Structure
    formulas: Formulas
    relations: Sequence[Node]

    def set_up(self) -> Iterator[str]:
        """For each solid, the actions on it and its equations. Then the other laws."""
        numbers = iter(range(1, len(self.relations) + 1))
        for solid, words in self.model.solids.items():
            yield t("Isolate {solid}. The actions on it are:", solid=words)[self.lang]
            yield "\n".join(f"- {self._action(each)}" for each in self._actions_on(solid))
            yield from self._moments(solid)
            yield t(
                "At rest, the forces add up to zero, and so do their moments about ${point}$:",
                point=self.model.centre(solid),
            )[self.lang]
            for index in range(6):
                if (total := self.formulas[f"{solid}.sum_{index}"]) != ZERO:
                    yield numbered(self.balance(total), next(numbers))
        for law in self.model.laws:
            yield from law.written(self, next(numbers), t("Moreover"))

    def _actions_on(self, solid: str) -> list[Action]:
        actions = enumerate(self.model.actions_on(solid))
        return [replace(each, force=self.formulas[f"{solid}.force_{i}"]) for i, each in actions]

    def _action(self, action: Action) -> str:
        parts = [rf"\vec{{R}} = {self.vector(action.force)}"] if action.at else []
        moment = rf"\vec{{M}}_{{{action.at}}}" if action.at else r"\vec{M}"
        parts += [f"{moment} = {self.vector(action.moment)}"] * (action.moment != ZERO)
        words = t("{label} at ${point}$: {wrench}") if action.at else t("{label}: {wrench}")
        wrench = ", ".join(f"${part}$" for part in parts)
        return words.format(label=action.label, point=action.at, wrench=wrench)[self.lang]

    def _moments(self, solid: str) -> Iterator[str]:
        centre, actions = self.model.centre(solid), enumerate(self._actions_on(solid))
        elsewhere = [(index, each) for index, each in actions if each.at not in (centre, "")]
        if elsewhere:
            yield t("Their moments about ${point}$:", point=centre)[self.lang]
        for index, action in elsewhere:
            own = rf"\vec{{M}}_{{{action.at}}} + " if action.moment != ZERO else ""
            arm = rf"\overrightarrow{{{centre}{action.at}}} {CROSS[self.lang]}"
            left = rf"{own}{arm} \left({self.vector(action.force)}\right)"
            yield display(f"{left} = {self.vector(self.formulas[f'{solid}.moved_{index}'])}")

    def solution(self, wanted: Sequence[str]) -> Iterator[str]:
        """The equations that lead to these unknowns, each with what it gives."""
        balances = self.relations[: len(self.relations) - len(self.model.laws)]
        sides: list[tuple[Node, Node]] = [(total, ZERO) for total in balances]
        sides += [(law.left, law.right) for law in self.model.laws]
        results = {name: self.formulas[name] for name in self.model.unknowns}
        return Elimination(sides, results, self).solution(wanted)
