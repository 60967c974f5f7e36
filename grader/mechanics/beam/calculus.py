"""A beam's reactions, internal forces and deflection, by SymPy."""

from collections.abc import Iterator
from random import Random

import sympy

from grader.mechanics.beam.layout import BeamLayout
from grader.mechanics.symbolic import Expr, from_sympy, solved_for, to_sympy
from grader.mechanics.tidy import Tidier
from grader.notation.evaluate import evaluate
from grader.notation.tree import Node, Sym, names


class BeamCalculus:
    """Isolates what lies left of a section, and integrates EI y'' = M from the left end."""

    def __init__(self, beam: BeamLayout) -> None:
        self.beam, self.x = beam, to_sympy(beam.x)
        self.at = {point: self._expr(place) for point, place in beam.points.items()}
        lengths = {name for place in beam.points.values() for name in names(place)}
        self.data = sorted(beam.inputs, key=lambda name: name in lengths)  # as in F a, q L

    def formulas(self) -> Iterator[tuple[str, Node]]:
        """The results, and under `NAME.step` how they are written with the reactions."""
        beam, x = self.beam, self.x
        force, moment = self._left_of(list(beam.points)[-1])
        balance = [force, -moment.subs(x, self.at[next(iter(beam.supports))])]
        yield from zip(("forces.step", "moments.step"), map(self._as_built, balance), strict=True)

        cuts = [self._left_of(start) for start, _ in beam.pieces]
        constants = sympy.Dummy(), sympy.Dummy()
        shapes = list(self._shapes([moment for _, moment in cuts], *constants))
        held = [self._value(shapes, point) for point in beam.supports]
        held += [self._value([y.diff(x) for y in shapes], point) for point in beam.clamps]
        reactions = [to_sympy(Sym(name)) for name in beam.reactions]
        found = solved_for([*balance, *held], [*reactions, *constants])

        sign = 1 if beam.shear_side == "left" else -1
        laws = {"shear": [sign * force for force, _ in cuts], "moment": [m for _, m in cuts]}
        for law, pieces in laws.items():
            yield from ((f"{law}_{n}.step", self._as_built(e)) for n, e in enumerate(pieces, 1))
        if beam.stiffness:
            laws["deflection"] = [shape / self._expr(beam.stiffness) for shape in shapes]
            laws["slope"] = [deflection.diff(x) for deflection in laws["deflection"]]
        results = {reaction.name: reaction for reaction in reactions}
        for law, pieces in laws.items():
            results |= {f"{law}_{n}": piece for n, piece in enumerate(pieces, 1)}
            results |= {
                f"{law}_{point}": self._value(pieces, point) for point in beam.points_of(law)
            }
        typical = self._typical()
        for name, result in results.items():
            piece = name.partition("_")[2]
            ends = beam.pieces[int(piece) - 1 if piece.isdigit() else 0]
            middle = sum(float(evaluate(beam.points[end], typical)) for end in ends) / 2
            yield name, Tidier(typical | {beam.abscissa: middle}).tree(result.subs(found))

    def _typical(self) -> dict[str, float]:
        """Values that put the points in order, if a few tries find some."""
        chance = Random(0)
        for _ in range(1000):
            values = {name: 10 ** -chance.random() for name in self.data}
            places = [float(evaluate(place, values)) for place in self.beam.points.values()]
            if places == sorted(places):
                break
        return values

    def _expr(self, formula: Node) -> Expr:
        return to_sympy(formula, self.beam.inputs)

    def _left_of(self, cut: str) -> tuple[Expr, Expr]:
        """The resultant and the bending moment just right of a point, and until the next load."""
        beam, x, s = self.beam, self.x, sympy.Dummy(real=True)
        forces = [(point, to_sympy(Sym(f"R_{point}"))) for point in beam.supports]
        forces += [(point, self._expr(force)) for point, force in beam.forces.items()]
        couples = [(point, to_sympy(Sym(f"C_{point}"))) for point in beam.clamps]
        couples += [(point, self._expr(couple)) for point, couple in beam.couples.items()]
        forces, couples = ([p for p in of if beam.is_up_to(p[0], cut)] for of in (forces, couples))
        resultant = sympy.Add(*(force for _, force in forces))
        moment = sympy.Add(*(force * (x - self.at[point]) for point, force in forces))
        moment -= sympy.Add(*(couple for _, couple in couples))
        for each in beam.spread:
            if beam.is_up_to(each.start, cut):
                load = self._expr(each.load).subs(x, s)
                reach = self.at[each.end] if beam.is_up_to(each.end, cut) else x
                bounds = s, self.at[each.start], reach
                resultant += sympy.factor(sympy.integrate(load, bounds))
                moment += sympy.factor(sympy.integrate(load * (x - s), bounds))
        return resultant, moment

    def _shapes(self, moments: list[Expr], height: Expr, slope: Expr) -> Iterator[Expr]:
        """EI y on each piece. It starts at the height and the slope at which the last one ended."""
        x = self.x
        for (start, end), moment in zip(self.beam.pieces, moments, strict=True):
            turned = sympy.integrate(sympy.expand(moment), x)
            turned += slope - turned.subs(x, self.at[start])
            shape = sympy.integrate(sympy.expand(turned), x)
            shape += height - shape.subs(x, self.at[start])
            yield shape
            height, slope = (each.subs(x, self.at[end]) for each in (shape, turned))

    def _value(self, pieces: list[Expr], point: str) -> Expr:
        return pieces[self.beam.piece_at(point) - 1].subs(self.x, self.at[point])

    def _as_built(self, expr: Expr) -> Node:
        return from_sympy(expr, [*self.beam.reactions, *self.data, self.beam.abscissa])
