"""A vector, by its three components, and a wrench, by those of its resultant and its moment."""

from collections.abc import Iterator
from dataclasses import replace
from typing import TypeVar

from grader.bank.exercise import AnswerType
from grader.bank.fields import Name
from grader.bank.kinds.formula import SIGNS, FormulaLoader, LiteralFields, LiteralLoader
from grader.bank.kinds.loader import Parts, Setting
from grader.errors import GraderError, quoted
from grader.language import Text, t
from grader.mechanics.model import BASIS
from grader.notation.build import ZERO
from grader.notation.kinds import LENGTH, Dimension
from grader.notation.tree import Add, Mul, Node, Sym, Symbol, names, substitute
from grader.notation.typeset import symbol_tex
from grader.notation.units import ONE, coherent_unit
from grader.notation.vectors import components
from grader.yamlfile import described


class VectorFields(LiteralFields):
    """The fields of a vector."""

    basis: list[Name] | None = described(
        t("Three unit vectors: [e_x, e_y, e_z]."), None, min_length=3, max_length=3
    )


class WrenchFields(VectorFields):
    """The fields of a wrench."""

    point: Name | None = described(t("The point at which a wrench is reduced."), None)


InBasis = TypeVar("InBasis", bound=VectorFields)


class _BasisLoader(LiteralLoader[InBasis]):
    def parts(self, setting: Setting) -> Parts:
        basis = tuple(Symbol(name, ONE, symbol_tex(name)) for name in self.spec.basis or ())
        return super().parts(setting) | {"basis": basis}

    def notes(self, parts: Parts) -> Iterator[Text]:
        yield t("In the basis $({basis})$.", basis=r",\, ".join(e.tex for e in parts["basis"]))
        yield from super().notes(parts)

    def vector(self, answer: object, dimension: Dimension) -> tuple[Node, ...]:
        scope, basis = self.scope, self.spec.basis or []
        if not isinstance(answer, list):
            nodes = self._components(answer, basis)
        elif len(answer) == len(basis):
            nodes = [scope.parse(part) for part in answer]
        else:
            raise GraderError(t("Write three components, along {basis}.", basis=", ".join(basis)))
        return tuple(scope.of_dimension(node, dimension, str(answer)) for node in nodes)

    def _components(self, answer: object, basis: list[str]) -> list[Node]:
        scope = self.scope
        node = substitute(scope.parse(answer, (*basis, *BASIS, *scope.vectors)), scope.vectors)
        for name in names(node):
            if name not in basis and name not in scope.dimensions:
                message = t("This vector uses {name}: declare it under 'symbols'.")
                if name in BASIS:
                    message = t("This vector uses {name}: add it to 'basis'.")
                raise GraderError(message.format(name=quoted(name)))
        return [node] * len(basis) if node == ZERO else list(components(node, basis))


class VectorLoader(_BasisLoader[VectorFields]):
    """Later vectors may use it by its name."""

    fields = VectorFields
    required = ("answer", "symbols", "basis")
    kind = replace(
        FormulaLoader.kind, name=AnswerType.VECTOR, marking="vector", keyboard=(*SIGNS, " ; ")
    )

    @staticmethod
    def recognises(spec: VectorFields) -> bool:
        return bool(spec.basis)

    def read(self, answer: object, setting: Setting) -> tuple[Node, ...]:
        return self.vector(answer, self.symbol.unit.dimension)

    def publish(self, key: tuple[Node, ...]) -> None:
        pairs = zip(key, self.spec.basis or (), strict=True)
        self.scope.vectors[self.spec.id] = Add(tuple(Mul((node, Sym(e))) for node, e in pairs))

    def parts(self, setting: Setting) -> Parts:
        axes = tuple((e, self.symbol.unit) for e in self.spec.basis or ())
        own = {"components": axes, "placeholder": t("a sum, or (a ; b ; c)")}
        return super().parts(setting) | own


class WrenchLoader(_BasisLoader[WrenchFields]):
    """Its unit is that of its resultant."""

    fields = WrenchFields
    required = ("answer", "symbols", "basis", "point")
    kind = replace(
        FormulaLoader.kind,
        name=AnswerType.WRENCH,
        marking="wrench",
        keyboard=(*SIGNS, "{", "}", " ; "),
        box_height=26,
    )

    @staticmethod
    def recognises(spec: WrenchFields) -> bool:
        return bool(spec.point)

    def read(self, answer: object, setting: Setting) -> tuple[Node, ...]:
        if not isinstance(answer, dict) or answer.keys() != {"resultant", "moment"}:
            shape = "{resultant: ..., moment: ...}"
            raise GraderError(t("Write a wrench as {shape}.", shape=shape))
        force = self.symbol.unit.dimension
        resultant = self.vector(answer["resultant"], force)
        return resultant + self.vector(answer["moment"], force * LENGTH)

    def parts(self, setting: Setting) -> Parts:
        units = {"R": self.symbol.unit, "M": coherent_unit(self.symbol.unit.dimension * LENGTH)}
        axes = tuple((f"{half}·{e}", units[half]) for half in units for e in self.spec.basis or ())
        own = {"components": axes, "placeholder": t("{resultant ; moment}")}
        return super().parts(setting) | own | {"point": self.spec.point}

    def notes(self, parts: Parts) -> Iterator[Text]:
        yield t("Resultant, then moment at ${point}$.", point=self.spec.point)
        yield from super().notes(parts)
