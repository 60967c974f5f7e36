"""A vector: in the question's `basis`, or else in any of the exercise's `bases`."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TypeVar

from grader.bank.exercise import AnswerType
from grader.bank.fields import Name
from grader.bank.kinds.cells import CellsFields, CellsLoader, numerical
from grader.bank.kinds.formula import SIGNS, FormulaLoader
from grader.bank.kinds.loader import Parts, Setting
from grader.bank.load_space import homonyms_of
from grader.errors import GraderError, quoted
from grader.language import Text, t
from grader.mechanics.model import BASIS
from grader.notation.kinds import Dimension
from grader.notation.space import Basis, Space
from grader.notation.tree import Node, Nodes, Symbol, names, substitute
from grader.notation.units import ONE, Unit
from grader.notation.vectors import combination
from grader.yamlfile import described


@dataclass(frozen=True, eq=False)
class Framing:
    """The `details` of a vector or a wrench. Its key and mistakes are components in `basis`."""

    space: Space  # the bases in which the student may answer
    basis: Basis
    written: Nodes  # the key as its author wrote it: a factor for each of the space's vectors
    # For each point at which a wrench may be given, the vector from there to the question's own.
    arms: Mapping[str, Nodes] = field(default_factory=dict)

    def projected(self, factors: Nodes) -> Nodes:
        """The components of one vector or of two, from the factors of the space's vectors."""
        if len(self.space.bases) == 1:
            return factors
        vectors = self.space.vectors
        halves = (factors[at : at + len(vectors)] for at in range(0, len(factors), len(vectors)))
        return tuple(n for half in halves for n in self.space.projected(half, vectors, self.basis))


class VectorFields(CellsFields):
    """The fields of a vector."""

    basis: list[Name] | None = described(
        t("The unit vectors to answer with: [e_x, e_y, e_z]."), None, min_length=2, max_length=3
    )


InBasis = TypeVar("InBasis", bound=VectorFields)


class BasisLoader(CellsLoader[InBasis]):
    """A key is read as one vector or as two, each a tree over any of the bases."""

    def vectors(self, answer: object) -> Nodes:
        """The vectors of a key or of a mistake."""
        raise NotImplementedError

    @cached_property
    def imposed(self) -> Basis | None:
        """The one basis that the question names: one of the exercise's, or its own."""
        if not self.spec.basis:
            return None
        homonyms = homonyms_of(self.spec.basis, self.scope)
        vectors = tuple(homonyms.get(name, name) for name in self.spec.basis)
        declared = (basis for basis in self.scope.space.bases.values() if basis.vectors == vectors)
        return next(declared, Basis("", vectors))

    @cached_property
    def space(self) -> Space:
        """The bases in which the author may write the key."""
        if self.imposed and not self.imposed.name:
            return Space({"": self.imposed}, {}, homonyms_of(self.spec.basis or (), self.scope))
        if not self.scope.space.bases:
            self.scope.skip_if_broken(" ".join(self.scope.broken))
            raise GraderError(t("Name the unit vectors: add 'basis: [e_x, e_y, e_z]'."))
        return self.scope.space

    @cached_property
    def basis(self) -> Basis:
        """The one in which answers are compared."""
        return self.imposed or self.space.simplest_basis(*self.key)

    @cached_property
    def key(self) -> Nodes:
        return self.vectors(self.spec.answer)

    def vector(self, answer: object, dimension: Dimension) -> Node:
        """Read a sum over the bases, or a list of components."""
        scope, space = self.scope, self.space
        node = self._listed(answer) if isinstance(answer, list) else self._sum(answer)
        factors = (scope.of_dimension(n, dimension, str(answer)) for n in space.coefficients(node))
        return combination(list(factors), space.vectors)

    def _listed(self, answer: list[object]) -> Node:
        if not self.imposed and len(self.space.bases) > 1:
            raise GraderError(t("There are several bases: write a sum of unit vectors."))
        vectors = self.imposed.vectors if self.imposed else self.space.vectors
        if len(answer) != len(vectors):
            message = t("Write one component along each of {basis}.")
            raise GraderError(message.format(basis=", ".join(map(self.space.typed, vectors))))
        return combination([self.scope.parse(part) for part in answer], vectors)

    def _sum(self, answer: object) -> Node:
        scope, vectors = self.scope, self.space.vectors
        node = substitute(scope.parse(answer, (*vectors, *BASIS, *scope.vectors)), scope.vectors)
        for name in names(node):
            if name not in vectors and name not in scope.dimensions:
                message = t("This vector uses {name}: declare it under 'symbols'.")
                if name in (*BASIS, *scope.space.vectors):
                    message = t("This vector uses {name}: add it to 'basis'.")
                raise GraderError(message.format(name=quoted(name)))
        return node

    def define(self, later: Collection[str]) -> None:
        with self.scope.at(*self.path, "answer"):
            if len(self.key) == 1:
                self.scope.vectors[self.spec.id] = self.key[0]

    def read(self, answer: object, setting: Setting) -> Nodes:
        vectors = self.key if answer is self.spec.answer else self.vectors(answer)
        return tuple(n for vector in vectors for n in self.space.components(vector, self.basis))

    def needed(self) -> tuple[str, ...]:
        bases = () if self.imposed else self.space.bases.values()
        return tuple(name for basis in bases for name in names(basis.angle))

    def parts(self, setting: Setting) -> Parts:
        self.scope.skip_if_broken(self.spec.id)
        parts, space = super().parts(setting), self.space
        written = parts["key"]
        if self.imposed:
            space = Space({self.basis.name: self.basis}, {}, space.homonyms)
        else:
            written = self.written_out(tuple(n for v in self.key for n in space.coefficients(v)))
        unit_vectors = tuple(_unit_vector(space, name) for name in space.vectors)
        return parts | {"basis": unit_vectors, "details": Framing(space, self.basis, written)}

    def notes(self, parts: Parts) -> Iterator[Text]:
        space = parts["details"].space
        bases = [
            "$(" + r",\, ".join(map(space.tex, b.vectors)) + ")$" for b in space.bases.values()
        ]
        if len(bases) == 1:
            yield t("In the basis $({basis})$.", basis=bases[0][2:-2])
        else:
            yield t("With the vectors of any of the bases {bases}.", bases=", ".join(bases))
        yield from super().notes(parts)


def _unit_vector(space: Space, name: str) -> Symbol:
    typed = space.typed(name)
    return Symbol(name, ONE, space.tex(name), renamed=typed if typed != name else "")


class VectorLoader(BasisLoader[VectorFields]):
    """Later keys may use it by its name."""

    fields = VectorFields
    kind = replace(
        FormulaLoader.kind, name=AnswerType.VECTOR, marking="vector", keyboard=(*SIGNS, " ; ")
    )

    @staticmethod
    def recognises(spec: VectorFields) -> bool:
        return bool(spec.basis)

    def vectors(self, answer: object) -> Nodes:
        return (self.vector(answer, self.symbol.unit.dimension),)

    def publish(self, key: Nodes) -> None:
        if self.imposed:
            self.scope.vectors[self.spec.id] = combination(key, self.basis.vectors)

    def components(self) -> tuple[tuple[str, Unit], ...]:
        return tuple((self.space.typed(e), self.symbol.unit) for e in self.basis.vectors)

    def parts(self, setting: Setting) -> Parts:
        return super().parts(setting) | {"placeholder": t("a sum, or (a ; b ; c)")}


class NumericalVectorLoader(VectorLoader):
    """Its components are numbers, with a unit."""

    kind = numerical(VectorLoader.kind, "numerical_vector", "(", " ; ", ")")

    def parts(self, setting: Setting) -> Parts:
        return super().parts(setting) | {"placeholder": t("(a ; b ; c) and unit")}

    def notes(self, parts: Parts) -> Iterator[Text]:
        yield from super().notes(parts)
        yield t("In numbers.") if self.symbol.unit.is_ratio else t("In numbers, with the unit.")
