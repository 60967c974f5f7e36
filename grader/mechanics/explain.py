"""A derivation as a worked solution shows it, in formulas that can wrap on a phone."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from grader.language import Lang, t
from grader.mechanics.derivation import Derivation, Integral
from grader.mechanics.model import AXES, BASIS, Contact, Equilibrium, Variable
from grader.notation.build import ZERO, negated, times
from grader.notation.tree import Add, Neg, Node, Sym, names
from grader.notation.typeset import formula_tex, symbol_tex

_OM = r"\overrightarrow{OM}"
_DF = r"\mathrm{d}\vec{F}"
_CROSS = t("\\times")

_SURFACE = t("The point $M$ sweeps the contact for $%s$ and $%s$:")
_NORMAL = t("The normal $\\vec{n} = %s$ points out of the isolated body")
_COULOMB = t(", and $\\vec{t} = %s$ opposes its slip. By Coulomb's law, $%s$, that is:")
_FRICTIONLESS = t(". Without friction, $%s$, that is:")
_AREA = t("Area of the contact:")
_COMPONENTS = {
    "force": t("For the resultant, integrate $%s$:"),
    "moment": t("For the moment about $O$, integrate $%s$:"),
}
_NULL = t("Integrating over the surface:")
_TOTALS = {
    "force": t("Hence the resultant:"),
    "moment": t("Hence the moment about $O$:"),
}
_EQUATIONS = t("The equations are:")
_SOLVED = t("Solving these equations:")
_COLON = t(":")

_RESULT_TEX = {
    "area": "S",
    "element": _DF,
    "force": r"\vec{F}",
    "moment": r"\vec{M}_{O}",
    **{f"force_{axis}": f"F_{{{axis}}}" for axis in AXES},
    **{f"moment_{axis}": f"M_{{{axis}}}" for axis in AXES},
}


def explain(
    derivation: Derivation,
    results: Sequence[str],
    tex: Mapping[str, str],
    lang: Lang,
    *,
    setup: bool = True,
) -> str:
    """Markdown with TeX: the set-up, unless an earlier solution gave it, then each result."""
    model = derivation.model
    used = (*model.inputs, *model.local_names, *BASIS, "dS")
    writer = _Writer(derivation, {name: tex.get(name) or symbol_tex(name) for name in used}, lang)
    if isinstance(model, Contact):
        blocks = [*writer.contact(model)] if setup else []
        blocks += (block for result in results for block in writer.result(model, result, setup))
    else:
        blocks = [*writer.equations(model)] if setup else []
        blocks += writer.unknowns(results)
    return "\n\n".join(blocks)


def _display(tex: str) -> str:
    return f"$${tex}$$"


def _opposite(vector: Node) -> Node:
    if isinstance(vector, Add):
        return Add(tuple(map(_opposite, vector.terms)))
    return negated(vector)


@dataclass(frozen=True)
class _Writer:
    derivation: Derivation
    symbols: Mapping[str, str]
    lang: Lang

    def tex(self, formula: Node, **more: str) -> str:
        return formula_tex(formula, {**self.symbols, **more}, self.lang)

    def equal(self, left: str, formula: Node, **more: str) -> str:
        """An equation that may be cut between the terms of a sum."""
        first, *others = formula.terms if isinstance(formula, Add) else (formula,)
        signed = (self.tex(Add((ZERO, term)), **more).removeprefix("0") for term in others)
        return r" \allowbreak".join([f"{left} = {self.tex(first, **more)}", *signed])

    def equations(self, model: Equilibrium) -> Iterator[str]:
        if model.equations[0].label is None:
            yield _EQUATIONS[self.lang]
        for equation in model.equations:
            if equation.label:
                yield equation.label[self.lang].rstrip(" :\n") + _COLON[self.lang]
            yield _display(self.equal(self.tex(equation.left), equation.right))

    def unknowns(self, results: Sequence[str]) -> Iterator[str]:
        if results:
            yield _SOLVED[self.lang]
        for name in results:
            yield _display(self.equal(self.symbols[name], self.derivation.results[name]))

    def contact(self, model: Contact) -> Iterator[str]:
        yield _SURFACE[self.lang] % (self._range(model.inner), self._range(model.outer))
        u, v = (self._differential(variable) for variable in (model.inner, model.outer))
        area = times(self.derivation.formulas["dS"], Sym("(u)"), Sym("(v)"))
        element = self.equal(self.symbols["dS"], area, **{"(u)": u, "(v)": v})
        yield _display(rf"{self.equal(_OM, model.point)}, \qquad {element}")
        yield _NORMAL[self.lang] % self.tex(model.normal) + self._law(model)
        yield _display(self.equal(_DF, self.derivation.results["element"]))

    def _law(self, model: Contact) -> str:
        normal = self.tex(Neg(times(model.pressure, Sym("dS"))))
        law = rf"{_DF} = {normal}\,\vec{{n}}"
        if model.slip is None or model.friction is None:
            return _FRICTIONLESS[self.lang] % law
        tangential = self.tex(times(model.friction, model.pressure, Sym("dS")))
        law += rf" + {tangential}\,\vec{{t}}"
        return _COULOMB[self.lang] % (self.tex(_opposite(model.slip)), law)

    def result(self, model: Contact, name: str, setup: bool) -> Iterator[str]:
        formula = self.derivation.results[name]
        if name == "element":
            if not setup:
                yield _display(self.equal(_DF, formula))
        elif name not in _TOTALS:
            yield from self._integral(model, name)
        elif formula == ZERO:
            yield _NULL[self.lang]
            whole = _DF if name == "force" else f"{_OM} {_CROSS[self.lang]} {_DF}"
            yield _display(rf"{_RESULT_TEX[name]} = \iint {whole} = \vec{{0}}")
        else:
            for component in (f"{name}_{axis}" for axis in AXES):
                if self.derivation.results[component] != ZERO:
                    yield from self._integral(model, component)
            yield _TOTALS[name][self.lang]
            yield _display(self.equal(_RESULT_TEX[name], formula))

    def _integral(self, model: Contact, name: str) -> Iterator[str]:
        kind, _, axis = name.partition("_")
        symbol, steps = _RESULT_TEX[name], self.derivation.integral(name)
        if axis:
            part = _DF if kind == "force" else f"({_OM} {_CROSS[self.lang]} {_DF})"
            value = ZERO if steps.density == ZERO else times(steps.density, Sym("dS"))
            projected = rf"{part} \cdot {self.symbols[f'e_{axis}']} = {self.tex(value)}"
            yield _COMPONENTS[kind][self.lang] % projected
        else:
            yield _AREA[self.lang]
        if steps.density != ZERO:
            symbol += f" = {self._double_integral(model, steps)}"
        yield _display(self.equal(symbol, self.derivation.results[name]))

    def _double_integral(self, model: Contact, steps: Integral) -> str:
        outer, inner = self._sign(model.outer), self._sign(model.inner)
        d_outer = self._integrand(steps.outer, model.outer)
        d_inner = self._integrand(steps.inner, model.inner)
        inside = (model.inner.lower, model.inner.upper, steps.inner)
        if any(model.outer.name in names(formula) for formula in inside):
            whole = rf"{outer} \left( {inner} {d_inner} \right) {d_outer}"
        else:
            whole = f"{inner} {d_inner} {outer} {d_outer}"
        return self.tex(times(steps.constant, Sym("(I)")), **{"(I)": whole})

    def _range(self, variable: Variable) -> str:
        lower, upper = self.tex(variable.lower), self.tex(variable.upper)
        return rf"{lower} \le {self.symbols[variable.name]} \le {upper}"

    def _sign(self, variable: Variable) -> str:
        return rf"\int_{{{self.tex(variable.lower)}}}^{{{self.tex(variable.upper)}}}"

    def _differential(self, variable: Variable) -> str:
        return rf"\mathrm{{d}}{self.symbols[variable.name]}"

    def _integrand(self, factor: Node, variable: Variable) -> str:
        return self.tex(times(factor, Sym("(d)")), **{"(d)": self._differential(variable)})
