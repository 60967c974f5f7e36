"""A contact's integrals as a worked solution shows them."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction

from grader.language import t
from grader.mechanics.contact.surface import STEPS, ContactSurface, Variable
from grader.mechanics.model import AXES, BASIS, CARTESIAN, Formulas
from grader.mechanics.typesetting import CROSS, Typesetter, display
from grader.notation.build import UNITY, ZERO, added, opposite, times
from grader.notation.derivative import derivative
from grader.notation.tidy import tidy
from grader.notation.tree import Call, Neg, Node, Num, Pow, Sym, names
from grader.notation.vectors import components

_OM = r"\overrightarrow{OM}"
_DF = r"\mathrm{d}\vec{F}"

_COULOMB = t(
    "The normal ${normal}$ points out of the isolated body, and ${tangent}$ "
    "opposes its slip. By Coulomb's law:"
)
_RECTANGLE = t(
    "With ${u}$, it moves by ${first}$; with ${v}$, by ${second}$. "
    "These are the perpendicular sides of the element:"
)
_PARALLELOGRAM = t(
    "With ${u}$, it moves by ${first}$; with ${v}$, by ${second}$. "
    "The element is the parallelogram that these span:"
)
_FRICTIONLESS = t("The normal ${normal}$ points out of the isolated body. Without friction:")
_COMPONENTS = {
    "force": t("For the resultant, integrate ${integrand}$:"),
    "moment": t("For the moment about $O$, integrate ${integrand}$:"),
}
_TOTALS = {"force": t("Hence the resultant:"), "moment": t("Hence the moment about $O$:")}
_RESULT_TEX = {
    "area": "S",
    "element": _DF,
    "force": r"\vec{F}",
    "moment": r"\vec{M}_{O}",
    **{f"force_{axis}": f"F_{{{axis}}}" for axis in AXES},
    **{f"moment_{axis}": f"M_{{{axis}}}" for axis in AXES},
}


def _move(model: ContactSurface, variable: Variable) -> dict[str, Node]:
    """The derivative of OM by a variable, along each unit vector. The polar ones turn."""
    hoop = f"e_{model.angle}"
    turning: dict[str, Node] = {"e_r": Sym(hoop), hoop: Neg(Sym("e_r"))}
    rates = (turning if variable.name == model.angle else {}) | {variable.name: UNITY}
    moved = components(derivative(model.point, lambda name: rates.get(name, ZERO)), BASIS)
    return {e: tidy(node, {}) for e, node in zip(BASIS, moved, strict=True) if node != ZERO}


def _length(move: dict[str, Node]) -> Node:
    parts = [node.operand if isinstance(node, Neg) else node for node in move.values()]
    squares = [part if part == UNITY else Pow(part, Num(Fraction(2))) for part in parts]
    return parts[0] if len(parts) == 1 else Call("sqrt", (added(squares),))


@dataclass(frozen=True)
class ContactWriter(Typesetter):
    """`formulas` holds the results, and the steps to them."""

    formulas: Formulas

    def set_up(self, model: ContactSurface) -> Iterator[str]:
        """The surface with its element, as one step, then the local law."""
        yield "\n\n".join(self._surface(model))
        yield from self._law(model)
        yield t("That is:")[self.lang]
        yield display(self.equal(_DF, self.formulas["element"]))

    def _surface(self, model: ContactSurface) -> Iterator[str]:
        ranges = {"inner": self._range(model.inner), "outer": self._range(model.outer)}
        swept = t("The point $M$ sweeps the contact for ${inner}$ and ${outer}$:", **ranges)
        yield swept[self.lang]
        yield display(self.equal(_OM, model.point))
        yield from self._area(model)

    def _area(self, model: ContactSurface) -> Iterator[str]:
        """dS, from how far M moves with each variable."""
        variables = (model.inner, model.outer)
        u, v = map(self._differential, variables)
        whole = self.tex(times(self.formulas["dS"], Sym("(u)"), Sym("(v)")), **{"(u)": u, "(v)": v})
        moves = [_move(model, variable) for variable in variables]
        first, second = (
            self._integrand(added([times(n, Sym(e)) for e, n in move.items()]), variable)
            for move, variable in zip(moves, variables, strict=True)
        )
        moved = {"u": u, "v": v, "first": first, "second": second}
        polar = [e not in CARTESIAN for move in moves for e in move if e != "e_z"]
        if moves[0].keys() & moves[1].keys() or len(set(polar)) > 1:
            yield _PARALLELOGRAM.format(**moved)[self.lang]
            sides = rf"\left\| ({first}) {CROSS[self.lang]} ({second}) \right\|"
        else:
            yield _RECTANGLE.format(**moved)[self.lang]
            sides = r" \times ".join(map(self._integrand, map(_length, moves), variables))
        yield display(f"{self.symbols['dS']} = {sides} = {whole}")

    def _law(self, model: ContactSurface) -> Iterator[str]:
        normal = rf"\vec{{n}} = {self.tex(model.normal)}"
        law = rf"{_DF} = {self.tex(Neg(times(model.pressure, Sym('dS'))))}\,\vec{{n}}"
        if model.slip is None or model.friction is None:
            yield _FRICTIONLESS.format(normal=normal)[self.lang]
        else:
            law += rf" + {self.tex(times(model.friction, model.pressure, Sym('dS')))}\,\vec{{t}}"
            tangent = rf"\vec{{t}} = {self.tex(opposite(model.slip))}"
            yield _COULOMB.format(normal=normal, tangent=tangent)[self.lang]
        yield display(law)

    def result(self, model: ContactSurface, name: str, setup: bool) -> Iterator[str]:
        """The integrals that give one result."""
        formula = self.formulas[name]
        if name == "element":
            if not setup:
                yield display(self.equal(_DF, formula))
        elif name not in _TOTALS:
            yield from self._integral(model, name)
        elif formula == ZERO:
            yield t("Integrating over the surface:")[self.lang]
            whole = _DF if name == "force" else f"{_OM} {CROSS[self.lang]} {_DF}"
            yield display(rf"{_RESULT_TEX[name]} = \iint {whole} = \vec{{0}}")
        else:
            for component in (f"{name}_{axis}" for axis in AXES):
                if self.formulas[component] != ZERO:
                    yield from self._integral(model, component)
            yield _TOTALS[name][self.lang]
            yield display(self.equal(_RESULT_TEX[name], formula))

    def _integral(self, model: ContactSurface, name: str) -> Iterator[str]:
        kind, _, axis = name.partition("_")
        symbol = _RESULT_TEX[name]
        density, *factors = (self.formulas[f"{name}.{step}"] for step in STEPS)
        if axis:
            part = _DF if kind == "force" else f"({_OM} {CROSS[self.lang]} {_DF})"
            value = ZERO if density == ZERO else times(density, Sym("dS"))
            projected = rf"{part} \cdot {self.symbols[f'e_{axis}']} = {self.tex(value)}"
            yield _COMPONENTS[kind].format(integrand=projected)[self.lang]
        else:
            yield t("Area of the contact:")[self.lang]
        if density != ZERO:
            symbol += f" = {self._double_integral(model, *factors)}"
        yield display(self.equal(symbol, self.formulas[name]))

    def _double_integral(
        self, model: ContactSurface, constant: Node, of_inner: Node, of_outer: Node
    ) -> str:
        outer, inner = self._sign(model.outer), self._sign(model.inner)
        d_outer = self._integrand(of_outer, model.outer)
        d_inner = self._integrand(of_inner, model.inner)
        inside = (model.inner.lower, model.inner.upper, of_inner)
        if any(model.outer.name in names(formula) for formula in inside):
            whole = rf"{outer} \left( {inner} {d_inner} \right) {d_outer}"
        else:
            whole = f"{inner} {d_inner} {outer} {d_outer}"
        return self.tex(times(constant, Sym("(I)")), **{"(I)": whole})

    def _range(self, variable: Variable) -> str:
        lower, upper = self.tex(variable.lower), self.tex(variable.upper)
        return rf"{lower} \le {self.symbols[variable.name]} \le {upper}"

    def _sign(self, variable: Variable) -> str:
        return rf"\int_{{{self.tex(variable.lower)}}}^{{{self.tex(variable.upper)}}}"

    def _differential(self, variable: Variable) -> str:
        return rf"\mathrm{{d}}{self.symbols[variable.name]}"

    def _integrand(self, factor: Node, variable: Variable) -> str:
        return self.tex(times(factor, Sym("(d)")), **{"(d)": self._differential(variable)})
