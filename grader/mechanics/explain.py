"""A derivation as a worked solution shows it, in lines short enough for a phone."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from grader.language import Lang, Text
from grader.mechanics.derivation import ZERO, Derivation, times
from grader.mechanics.model import AXES, BASIS, Contact, Equilibrium, Variable
from grader.notation.tree import Add, Neg, Node, Sym, names, walk
from grader.notation.typeset import formula_tex, symbol_tex

_LINE = 16  # nodes of a formula that fit across a phone
_OM = r"\overrightarrow{OM}"
_DF = r"\mathrm{d}\vec{F}"
_CROSS = Text(r"\wedge", r"\times")

_SURFACE = Text("Un point $M$ décrit la surface de contact :", "A point $M$ sweeps the contact:")
_WITH_FRICTION = Text(
    r"La normale $\vec{n}$ sort du solide isolé, et $\vec{t}$ s'oppose à son glissement. "
    "D'après la loi de Coulomb :",
    r"The normal $\vec{n}$ points out of the isolated body, and $\vec{t}$ opposes its slip. "
    "By Coulomb's law:",
)
_FRICTIONLESS = Text(
    r"La normale $\vec{n}$ sort du solide isolé. Sans frottement :",
    r"The normal $\vec{n}$ points out of the isolated body. Without friction:",
)
_HEADINGS = {
    "area": Text("Aire de la surface de contact :", "Area of the contact:"),
    "force": Text("Résultante suivant $@$ :", "Resultant along $@$:"),
    "moment": Text("Moment en $O$ suivant $@$ :", "Moment about $O$ along $@$:"),
}
_NULL = Text("Par intégration sur la surface :", "Integrating over the surface:")
_TOTALS = {
    "force": Text("D'où la résultante :", "Hence the resultant:"),
    "moment": Text("D'où le moment en $O$ :", "Hence the moment about $O$:"),
}
_EQUATIONS = Text("Les équations du problème s'écrivent :", "The equations are:")
_SOLVED = Text("On résout ce système :", "Solving these equations:")
_COLON = Text(" :", ":")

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


def _lines(formula: Node) -> list[Node]:
    """A long sum, cut between its terms."""
    if not isinstance(formula, Add):
        return [formula]
    lines: list[tuple[Node, ...]] = []
    for term in formula.terms:
        if lines and len(list(walk(Add((*lines[-1], term))))) <= _LINE:
            lines[-1] += (term,)
        else:
            lines.append((term,))
    return [Add(terms) if len(terms) > 1 else terms[0] for terms in lines]


def _opposite(vector: Node) -> Node:
    if isinstance(vector, Add):
        return Add(tuple(map(_opposite, vector.terms)))
    return vector.operand if isinstance(vector, Neg) else Neg(vector)


@dataclass(frozen=True)
class _Writer:
    derivation: Derivation
    symbols: Mapping[str, str]
    lang: Lang

    def tex(self, formula: Node, **more: str) -> str:
        return formula_tex(formula, {**self.symbols, **more}, self.lang)

    def equal(self, left: str, formula: Node, **more: str) -> Iterator[str]:
        first, *others = (self.tex(line, **more) for line in _lines(formula))
        yield _display(f"{left} = {first}")
        for line in others:
            yield _display(rf"\quad {'' if line.startswith('-') else '+ '}{line}")

    def equations(self, model: Equilibrium) -> Iterator[str]:
        if model.equations[0].label is None:
            yield _EQUATIONS[self.lang]
        for equation in model.equations:
            if equation.label:
                yield equation.label[self.lang].rstrip(" :\n") + _COLON[self.lang]
            yield from self.equal(self.tex(equation.left), equation.right)

    def unknowns(self, results: Sequence[str]) -> Iterator[str]:
        if results:
            yield _SOLVED[self.lang]
        for name in results:
            yield from self.equal(self.symbols[name], self.derivation.results[name])

    def contact(self, model: Contact) -> Iterator[str]:
        yield _SURFACE[self.lang]
        yield from self.equal(_OM, model.point)
        yield _display(r", \quad ".join(map(self._range, (model.inner, model.outer))))
        u, v = (self._differential(variable) for variable in (model.inner, model.outer))
        area = times(self.derivation.formulas["dS"], Sym("(u)"), Sym("(v)"))
        yield from self.equal(self.symbols["dS"], area, **{"(u)": u, "(v)": v})
        yield (_WITH_FRICTION if model.slip else _FRICTIONLESS)[self.lang]
        yield from self.equal(r"\vec{n}", model.normal)
        law: Node = Neg(times(model.pressure, Sym("dS"), Sym("(n)")))
        if model.slip and model.friction:
            yield from self.equal(r"\vec{t}", _opposite(model.slip))
            law = Add((law, times(model.friction, model.pressure, Sym("dS"), Sym("(t)"))))
        yield from self.equal(_DF, law, **{"(n)": r"\vec{n}", "(t)": r"\vec{t}"})
        yield from self.equal(_DF, self.derivation.results["element"])

    def result(self, model: Contact, name: str, setup: bool) -> Iterator[str]:
        formula = self.derivation.results[name]
        if name == "element":
            yield from () if setup else self.equal(_DF, formula)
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
            yield from self.equal(_RESULT_TEX[name], formula)

    def _integral(self, model: Contact, name: str) -> Iterator[str]:
        kind, _, axis = name.partition("_")
        symbol, steps = _RESULT_TEX[name], self.derivation.integral(name)
        unit_vector = self.symbols.get(f"e_{axis}", "")
        yield _HEADINGS[kind][self.lang].replace("@", unit_vector)
        if axis:
            part = _DF if kind == "force" else f"({_OM} {_CROSS[self.lang]} {_DF})"
            yield _display(rf"\mathrm{{d}}{symbol} = {part} \cdot {unit_vector}")
            if steps.density != ZERO:
                yield from self.equal(rf"\mathrm{{d}}{symbol}", times(steps.density, Sym("dS")))
        if steps.density != ZERO:
            outer, inner = self._sign(model.outer), self._sign(model.inner)
            d_outer = self._integrand(steps.outer, model.outer)
            d_inner = self._integrand(steps.inner, model.inner)
            inside = (model.inner.lower, model.inner.upper, steps.inner)
            if any(model.outer.name in names(formula) for formula in inside):
                whole = rf"{outer} \left( {inner} {d_inner} \right) {d_outer}"
            else:
                whole = f"{inner} {d_inner} {outer} {d_outer}"
            yield from self.equal(symbol, times(steps.constant, Sym("(I)")), **{"(I)": whole})
        yield from self.equal(symbol, self.derivation.results[name])

    def _range(self, variable: Variable) -> str:
        lower, upper = self.tex(variable.lower), self.tex(variable.upper)
        return rf"{lower} \le {self.symbols[variable.name]} \le {upper}"

    def _sign(self, variable: Variable) -> str:
        return rf"\int_{{{self.tex(variable.lower)}}}^{{{self.tex(variable.upper)}}}"

    def _differential(self, variable: Variable) -> str:
        return rf"\mathrm{{d}}{self.symbols[variable.name]}"

    def _integrand(self, factor: Node, variable: Variable) -> str:
        return self.tex(times(factor, Sym("(d)")), **{"(d)": self._differential(variable)})
