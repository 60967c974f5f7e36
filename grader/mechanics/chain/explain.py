"""The derivatives of a chain's vectors, as a worked solution shows them."""

from collections.abc import Iterator
from dataclasses import dataclass

from grader.language import t
from grader.mechanics.chain.linkage import ACCELERATION, RATE, Linkage
from grader.mechanics.model import Formulas
from grader.mechanics.typesetting import CROSS, Typesetter, display
from grader.notation.build import ZERO
from grader.notation.tree import names
from grader.notation.typeset import accented

_SYMBOLS = {"velocity": "V", "acceleration": "a", "omega": r"\Omega"}


@dataclass(frozen=True)
class ChainWriter(Typesetter):
    """`formulas` holds the results, and the steps to them."""

    model: Linkage
    formulas: Formulas

    def set_up(self) -> Iterator[str]:
        """The closure and the rates that it gives, if there is one."""
        if self.model.follows:
            yield t("The chain is closed:")[self.lang]
            yield display(rf"{self.tex(self.model.closure)} = \vec{{0}}")
            yield t("On the fixed axes:")[self.lang]
            yield from self._closure("")
            yield from self._rates(RATE)

    def result(self, name: str, setup: bool) -> Iterator[str]:
        """How one result is found."""
        kind, _, subject = name.partition("_")
        if kind == "omega" and subject in self.model.space.bases:
            yield t("The rotations of the successive bases add up:")[self.lang]
            yield display(self._vector(kind, subject))
        elif kind in self.model.orders and subject in self.model.positions:
            yield from self._derivative(kind, subject)
        elif name.endswith(ACCELERATION):
            yield from self._rates(ACCELERATION)
        elif not setup:
            yield display(self.equal(self._rate_tex(name), self.formulas[name]))

    def _closure(self, ending: str) -> Iterator[str]:
        sums = (self.formulas[f"closure.{index}{ending}"] for index in range(3))
        unknowns = (name + ending for name in self.model.follows if ending)
        rates = {name: self._rate_tex(name) for name in unknowns}
        setter = Typesetter({**rates, **self.symbols}, self.lang)
        yield from (display(setter.balance(total)) for total in sums if total != ZERO)

    def _rates(self, ending: str) -> Iterator[str]:
        once, twice = t("Differentiate in time:"), t("Differentiate the closure a second time:")
        yield (once if ending == RATE else twice)[self.lang]
        yield from self._closure(ending)
        yield t("Solving these equations:")[self.lang]
        for name in (each + ending for each in self.model.follows):
            yield display(self.equal(self._rate_tex(name), self.formulas[name]))

    def _rate_tex(self, name: str) -> str:
        base, _, accent = name.rpartition("_")
        return accented(self.symbols[base], accent)

    def _derivative(self, kind: str, point: str) -> Iterator[str]:
        if kind == "velocity":
            before = self.model.positions[point]
            start = self.equal(rf"\overrightarrow{{{self.model.origin}{point}}}", before)
        else:
            before, start = self.formulas[f"velocity_{point}"], self._vector("velocity", point)
        yield t("Differentiate this vector in the fixed basis:")[self.lang]
        yield display(start)
        units = (name for name in names(before) if name in self.model.space.vectors)
        turning = [name for name in units if self.formulas[f"{name}.dt"] != ZERO]
        if turning:
            yield t("A unit vector turns with its basis:")[self.lang]
        yield from (display(self._turning(name)) for name in turning)
        yield t("Hence:")[self.lang]
        yield display(self._vector(kind, point))

    def _turning(self, unit: str) -> str:
        basis = next(b for b in self.model.space.bases.values() if unit in b.vectors)
        spin, tex = self.tex(self.formulas[f"omega_{basis.name}"]), self.symbols[unit]
        rate = rf"\frac{{\mathrm{{d}}{tex}}}{{\mathrm{{d}}t}}"
        crossed = rf"{rate} = \left({spin}\right) {CROSS[self.lang]} {tex}"
        return self.equal(crossed, self.formulas[f"{unit}.dt"])

    def _vector(self, kind: str, subject: str) -> str:
        vector = self.vector(self.formulas[f"{kind}_{subject}"])
        return rf"\vec{{{_SYMBOLS[kind]}}}_{{{subject}}} = {vector}"
