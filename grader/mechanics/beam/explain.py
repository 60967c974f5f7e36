"""A beam's reactions, internal forces and deflection, as a worked solution shows them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from grader.language import t
from grader.mechanics.beam.layout import BeamLayout
from grader.mechanics.model import Formulas
from grader.mechanics.typesetting import Typesetter, display

_LAWS = {"shear": "T", "moment": "M_{f}", "deflection": "y", "slope": "y'"}
_SHEAR = {
    "right": t("The shear force is the opposite of the sum of the forces on the left of ${x}$."),
    "left": t("The shear force is the sum of the forces on the left of ${x}$."),
}
_BENDING = t("The bending moment is the clockwise moment, about ${x}$, of the loads on its left.")


@dataclass(frozen=True)
class BeamWriter(Typesetter):
    """`formulas` holds the results, and the steps to them."""

    beam: BeamLayout
    formulas: Formulas

    def set_up(self, results: Sequence[str]) -> Iterator[str]:
        """The equilibrium of the whole beam, and the reactions but those among `results`."""
        beam = self.beam
        yield t("Isolate the beam. Forces count upwards, and their sum is zero:")[self.lang]
        yield display(self.balance(self.formulas["forces.step"]))
        about = t("So is the sum of their anticlockwise moments about ${point}$:")
        yield about.format(point=next(iter(beam.supports)))[self.lang]
        yield display(self.balance(self.formulas["moments.step"]))
        if len(beam.reactions) > 2:
            yield t(
                "These two equations are not enough. Integrate $EI\\,y'' = M_{{f}}$ twice, with "
                "the reactions still unknown, and write that ${conditions}$. Then:",
                conditions=self._conditions(),
            )[self.lang]
        else:
            yield t("Solving these equations:")[self.lang]
        yield from (self._reaction(name) for name in beam.reactions if name not in results)

    def results(self, results: Sequence[str]) -> Iterator[str]:
        """Each result, after the formula of its piece."""
        told: set[str] = set()
        for result in results:
            law, _, where = result.partition("_")
            if result in self.beam.reactions:
                yield self._reaction(result)
                continue
            piece = int(where) if where.isdigit() else self.beam.piece_at(where)
            for block in (self._method(law), self._stretch(piece), self._on_piece(law, piece)):
                if block not in told:
                    told.add(block)
                    yield block
            if not where.isdigit():
                yield t("At ${point}$:", point=where)[self.lang]
                yield display(self.equal(self._at(law, where), self.formulas[result]))

    def _reaction(self, name: str) -> str:
        return display(self.equal(self.symbols[name], self.formulas[name]))

    def _method(self, law: str) -> str:
        if law in ("shear", "moment"):
            words = _SHEAR[self.beam.shear_side] if law == "shear" else _BENDING
            return words.format(x=self.tex(self.beam.x))[self.lang]
        return t(
            "On each piece, integrate ${stiffness}\\,y'' = M_{{f}}$ twice. The constants make $y$ "
            "and $y'$ continuous, with ${conditions}$.",
            stiffness=self.tex(self.beam.stiffness or self.beam.x),
            conditions=self._conditions(),
        )[self.lang]

    def _stretch(self, piece: int) -> str:
        start, end = self.beam.pieces[piece - 1]
        bounds = (self.beam.points[start], self.beam.x, self.beam.points[end])
        words = t("Between ${start}$ and ${end}$, for ${bounds}$:")
        between = " < ".join(map(self.tex, bounds))
        return words.format(start=start, end=end, bounds=between)[self.lang]

    def _on_piece(self, law: str, piece: int) -> str:
        left, name = f"{_LAWS[law]}({self.tex(self.beam.x)})", f"{law}_{piece}"
        step = self.formulas.get(f"{name}.step")
        if step and self.tex(step) != self.tex(self.formulas[name]):
            left = self.equal(left, step)
        return display(self.equal(left, self.formulas[name]))

    def _conditions(self) -> str:
        still = [self._at("deflection", point) for point in self.beam.supports]
        return " = ".join([*still, *(self._at("slope", point) for point in self.beam.clamps), "0"])

    def _at(self, law: str, point: str) -> str:
        return rf"{_LAWS[law]}\left({self.tex(self.beam.points[point])}\right)"
