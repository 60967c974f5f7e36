"""A contact: a pressure and a friction, integrated over a surface."""

from collections.abc import Iterator, Mapping, Sequence

from grader.language import Text, t
from grader.mechanics.contact.explain import ContactWriter
from grader.mechanics.contact.quadrature import Quadrature, integrate
from grader.mechanics.contact.surface import INTEGRALS, STEPS, ContactSpec, ContactSurface
from grader.mechanics.model import AXES, BASIS, CARTESIAN, Formulas, Stored
from grader.mechanics.typesetting import Typesetter
from grader.notation.build import ZERO, added, times
from grader.notation.kinds import Dimension
from grader.notation.tree import Add, Mul, Neg, Node, Sym, names
from grader.notation.units import read_unit


class Contact(ContactSurface):
    """Its results are its area, its elementary action, its resultant and its moment about O."""

    section, plural = "contact", "contacts"
    purpose = t("A contact, for SymPy to integrate.")
    spec = ContactSpec

    def derive(self) -> dict[str, Node]:
        from grader.mechanics.contact.calculus import Integrator

        return dict(Integrator(self).formulas())

    def stored(self) -> Stored:
        local = (*self.inputs, *self.local_names)
        return {
            "dS": (local, None),
            "element": ((*local, "dS", *BASIS), read_unit("N").dimension),
            **{name: (self.inputs, self.dimension_of(name)) for name in INTEGRALS},
            **{f"{name}.{step}": (local, None) for name in INTEGRALS for step in STEPS},
        }

    def results(self, derived: Formulas) -> Formulas:
        results = {name: derived[name] for name in (*INTEGRALS, "element")}
        for kind in ("force", "moment"):
            pairs = zip((derived[f"{kind}_{axis}"] for axis in AXES), CARTESIAN, strict=True)
            results[kind] = added([times(node, Sym(e)) for node, e in pairs if node != ZERO])
        return results

    def dimension_of(self, result: str) -> Dimension | None:
        return read_unit(INTEGRALS[result]).dimension if result in INTEGRALS else None

    def faults(self, derived: Formulas, inputs: Mapping[str, float]) -> Iterator[Text]:
        quadrature = Quadrature(self, inputs)
        yield from list(quadrature.faults()) or quadrature.disagreements(derived)

    def explain(
        self, derived: Formulas, results: Sequence[str], setter: Typesetter, setup: bool
    ) -> Iterator[str]:
        writer = ContactWriter(setter.symbols, setter.lang, {**derived, **self.results(derived)})
        yield from writer.set_up(self) if setup else ()
        for result in results:
            yield from writer.result(self, result, setup)

    def is_asked_by(self, key: Sequence[Node], basis: Sequence[str]) -> bool:
        """The elementary action, or the pressure at a point."""
        used = {name for node in key for name in names(node)}
        if basis:
            return len(key) == len(basis) and "dS" in used
        return len(key) == 1 and not used.isdisjoint(self.local_names)

    def inputs_with(self, law: Sequence[Node], basis: Sequence[str]) -> list[str]:
        polar = ("e_r", f"e_{self.angle}") if self.angle else ()
        used = dict.fromkeys((*self.inputs, *names(self._element(law, basis))))
        return [name for name in used if name not in (*self.local_names, *CARTESIAN, *polar, "dS")]

    def results_with(
        self, law: Sequence[Node], basis: Sequence[str], values: Mapping[str, float]
    ) -> dict[str, float]:
        return integrate(self, self._element(law, basis), tuple(values.items()))

    def _element(self, law: Sequence[Node], basis: Sequence[str]) -> Node:
        """The elementary action that a vector or a pressure stands for."""
        if basis:
            return Add(tuple(Mul((node, Sym(e))) for node, e in zip(law, basis, strict=True)))
        friction = Mul((self.friction or ZERO, self.slip or ZERO))
        return Neg(Mul((law[0], Add((self.normal, friction)), Sym("dS"))))
