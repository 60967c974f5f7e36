"""The `bases` and `points` of an exercise file."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Annotated

from pydantic import BeforeValidator

from grader.bank.fields import Name
from grader.bank.scope import Scope
from grader.errors import GraderError, did_you_mean, quoted
from grader.language import t
from grader.notation.build import UNITY
from grader.notation.kinds import LENGTH
from grader.notation.space import Basis, Space
from grader.notation.tree import substitute
from grader.notation.units import ONE
from grader.notation.vectors import combination
from grader.yamlfile import Scalar, Spec, described

MAX_BASES = 8
MAX_POINTS = 20

_TWO_POINTS = re.compile(r"([A-Z][0-9]?)([A-Z][0-9]?)")


class BasisSpec(Spec):
    """A right-handed orthonormal basis. Each but the first is an earlier one, turned."""

    vectors: list[Name] = described(t("Its three unit vectors."), min_length=3, max_length=3)
    start: Name | None = described(
        t("The basis that it is turned from; by default, the one above."), None, alias="from"
    )
    about: Name | None = described(
        t("The axis of the rotation; by default, the vector that both bases have."), None
    )
    angle: Scalar | None = described(t("The angle of the rotation."), None)


def _basis(value: object) -> object:
    return {"vectors": value} if isinstance(value, list) else value


BasisField = Annotated[
    BasisSpec, BeforeValidator(_basis, json_schema_input_type=list[str] | BasisSpec)
]


def load_space(bases: Mapping[str, BasisSpec], points: Mapping[str, str], scope: Scope) -> Space:
    """Read both sections, once every scalar is declared. OA becomes a vector that keys may use."""
    homonyms = homonyms_of((v for spec in bases.values() for v in spec.vectors), scope)
    loaded: dict[str, Basis] = {}
    for name, spec in bases.items():
        with scope.entry("bases", name, name=name):
            loaded[name] = _load_basis(name, spec, Space(loaded, {}, homonyms), scope)
        if name not in loaded:
            scope.broken.update(set(spec.vectors) - {*Space(loaded).vectors, *scope.dimensions})
    space = Space(loaded, {}, homonyms)
    for name, text in points.items():
        with scope.entry("points", name, name=name):
            space = _with_arm(space, name, text, scope)
    return space


def homonyms_of(vectors: Iterable[str], scope: Scope) -> dict[str, str]:
    """The name in trees of each unit vector that is named like one of the exercise's scalars."""
    return {name: f"e_{name}" for name in vectors if name in scope.dimensions}


def _load_basis(name: str, spec: BasisSpec, space: Space, scope: Scope) -> Basis:
    vectors = tuple(space.homonyms.get(vector, vector) for vector in spec.vectors)
    if len(set(vectors)) < len(vectors):
        raise GraderError(t("Give the three vectors three names."))
    if not space.bases:
        if spec.start or spec.about or spec.angle:
            scope.skip_if_broken(spec.start or " ".join(scope.broken))
            raise GraderError(t("The first basis is turned from no other: list its vectors alone."))
        return Basis(name, vectors)
    parent = space.bases.get(spec.start or list(space.bases)[-1])
    if parent is None:
        scope.skip_if_broken(str(spec.start))
        hint = did_you_mean(str(spec.start), space.bases)
        raise GraderError(t("No basis above is {name}.{hint}", name=quoted(spec.start), hint=hint))
    if spec.angle is None:
        raise GraderError(t("Say how this basis is turned: add 'angle', and 'about' its axis."))
    shared = [vector for vector in vectors if vector in space.vectors]
    about = space.homonyms.get(spec.about, spec.about) if spec.about else "".join(shared[:1])
    axis = _place(about, parent, space)
    if axis is None and about in vectors and about not in space.vectors:
        axis = vectors.index(about)
    if axis is None:
        message = t("Say which vector of {basis} is the axis, as in 'about: {vector}'.")
        raise GraderError(message.format(basis=parent.name, vector=parent.vectors[2]))
    for vector in shared:
        if vectors.index(vector) != axis or _place(vector, parent, space) != axis:
            message = t(
                "{name} is in another basis too: only the axis may be, and it keeps its place."
            )
            raise GraderError(message.format(name=quoted(vector)))
    return Basis(name, vectors, parent, axis, scope.formula(spec.angle, ONE))


def _place(vector: str, basis: Basis, space: Space) -> int | None:
    """Which vector of the basis this one is, under its own name or another."""
    if vector not in space.vectors:
        return None
    parts = space.unit_vector(vector, basis)
    return next((at for at, part in enumerate(parts) if part == UNITY), None)


def _with_arm(space: Space, name: str, text: str, scope: Scope) -> Space:
    ends = _TWO_POINTS.fullmatch(name)
    if not ends or ends[1] == ends[2]:
        raise GraderError(t("Name a vector by its two points, such as OA or O1G2."))
    if not space.bases:
        scope.skip_if_broken(" ".join(scope.broken))
        raise GraderError(t("Points are placed in a basis: add 'bases', with 'B: [x, y, z]'."))
    if space.between(ends[1], ends[2]) is not None:
        raise GraderError(t("The lines above already give {name}: remove it.", name=name))
    scope.claim(name, ("points", name))
    written = substitute(scope.parse(text, (*space.vectors, *scope.vectors)), scope.vectors)
    factors = [scope.of_dimension(part, LENGTH, text) for part in space.coefficients(written)]
    scope.vectors[name] = combination(factors, space.vectors)
    return replace(space, arms={**space.arms, (ends[1], ends[2]): scope.vectors[name]})
