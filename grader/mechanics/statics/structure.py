"""Solids, their joints and their loads, as an author states them."""

from dataclasses import dataclass, replace
from typing import Self

from grader.errors import GraderError
from grader.language import Text, t, tc
from grader.mechanics.equations import Equation, EquationField, read_equation
from grader.mechanics.model import ModelReader
from grader.mechanics.spatial import SpatialModel, read_vector, require_space, vector_of
from grader.mechanics.statics.joints import FRAME, Action, JointSpec, read_joint
from grader.notation.build import ZERO, negated
from grader.notation.tree import Node, names
from grader.notation.units import read_unit
from grader.yamlfile import Flag, Scalar, Spec, TextSpec, described, to_text


class LoadSpec(Spec):
    """A force, a couple or both, on one solid."""

    on: str = described(t("The solid that bears it."))
    at: str | None = described(t("The point at which the force acts."), None)
    force: Scalar | None = described(t("A vector."), None)
    moment: Scalar | None = described(t("A vector."), None)
    label: TextSpec | None = described(t("What it is: the weight, the motor's torque."), None)


class StaticsSpec(Spec):
    """Solids at rest, held by standard joints."""

    solids: dict[str, TextSpec] = described(
        t("Each solid to isolate, with its name in a sentence."), min_length=1, max_length=6
    )
    joints: dict[str, JointSpec] = described(t("By name."), min_length=1, max_length=12)
    loads: list[LoadSpec] = described(t("The other actions."), min_length=1, max_length=12)
    plane: Flag = described(t("All forces are in the plane of the first two unit vectors."), False)
    unknowns: dict[str, Scalar] = described(
        t("Unknowns in the loads, each with its unit."), {}, max_length=6
    )
    equations: list[EquationField] = described(
        t("Further laws, such as friction."), [], max_length=6
    )


@dataclass(frozen=True, eq=False)
class Structure(SpatialModel):
    """What `StaticsSpec` says, with its formulas read. The joints come first in `actions`."""

    solids: dict[str, Text]
    actions: tuple[Action, ...]
    unknowns: tuple[str, ...]
    laws: tuple[Equation, ...]

    @classmethod
    def read(cls, reader: ModelReader, spec: StaticsSpec) -> Self:
        space, own = require_space(reader), dict(spec.unknowns)
        solids = {name: to_text(words) for name, words in spec.solids.items()}
        with reader.at("solids"):
            if FRAME in map(reader.plain_name, solids):
                raise GraderError(t("the frame is not isolated: remove it."))
        for name, unit in own.items():
            with reader.at("unknowns", name):
                reader.declare(name, read_unit(unit).dimension)
        loads = []
        for index, load in enumerate(spec.loads):
            with reader.at("loads", index):
                loads.append(_load(reader, load, spec))
        data = [*space.arms.values(), *(v for load in loads for v in (load.force, load.moment))]
        joints = []
        for name, joint in spec.joints.items():
            with reader.at("joints", name):
                for solid in joint.solids:
                    reader.one_of(solid, (FRAME, *solids))
                if len(set(joint.solids)) < 2:
                    raise GraderError(t("name two different solids."))
                action, units = read_joint(reader, reader.plain_name(name), joint, spec.plane)
                joints.append(action)
                for unknown, unit in units.items():
                    if unknown in own:
                        raise GraderError(t("{name} is already an unknown.", name=unknown))
                    reader.declare_unknown(unknown, read_unit(unit).dimension, data)
                own |= units
        laws = []
        for index, written in enumerate(spec.equations):
            with reader.at("equations", index):
                laws.append(read_equation(reader, written))
        parts = space, solids, (*joints, *loads), tuple(own), tuple(laws)
        structure = cls(reader.model, reader.dimensions, *parts)
        for solid in solids:
            with reader.at("solids", solid):
                structure.require_placed(solid)
        return structure

    def require_placed(self, solid: str) -> None:
        """A solid has a joint, and the exercise's points lead to all its actions."""
        actions = self.actions_on(solid)
        if not any(action.name for action in actions):
            raise GraderError(t("no joint holds {name}.", name=solid))
        for action in actions:
            self.arm(self.centre(solid), action)

    def actions_on(self, solid: str) -> list[Action]:
        """All that the outside does to a solid."""
        given = (self._opposite(a) if a.by == solid else a for a in self.actions)
        return [action for action in given if action.on == solid]

    def _opposite(self, action: Action) -> Action:
        def turned(vector: Node) -> Node:
            factors = map(negated, self.space.coefficients(vector))
            return vector_of(dict(zip(self.space.vectors, factors, strict=True)))

        wrench = turned(action.force), turned(action.moment)
        return replace(action, on=action.by, by=action.on, force=wrench[0], moment=wrench[1])

    def centre(self, solid: str) -> str:
        """Where moments are taken: the point at which most unknown forces act."""
        forces: dict[str, set[str]] = {}
        for action in self.actions_on(solid):
            forces.setdefault(action.at, set()).update(set(names(action.force)) & {*self.unknowns})
        return max(filter(None, forces), key=lambda point: len(forces[point]))

    def arm(self, start: str, action: Action) -> Node:
        """The vector from a point to an action's. A couple has none."""
        arm = self.space.between(start, action.at) if action.at else ZERO
        if arm is None:
            message = t("'points' does not say where {end} is from {start}.")
            raise GraderError(message.format(start=start, end=action.at))
        return arm

    @property
    def joint_vectors(self) -> dict[str, Node]:
        """The force and the moment in each joint, in terms of the unknowns."""
        joints = [action for action in self.actions if action.name]
        forces = {f"force_{joint.name}": joint.force for joint in joints}
        return forces | {f"moment_{joint.name}": joint.moment for joint in joints}

    @property
    def formulas(self) -> tuple[Node, ...]:
        wrenches = (vector for each in self.actions for vector in (each.force, each.moment))
        sides = (side for law in self.laws for side in (law.left, law.right))
        return (*wrenches, *sides, *self.geometry)

    @property
    def arrangement(self) -> object:
        where = [(each.name, each.on, each.by, each.at) for each in self.actions]
        return super().arrangement, list(self.solids), where

    @property
    def local_names(self) -> tuple[str, ...]:
        return self.unknowns


def _load(reader: ModelReader, spec: LoadSpec, model: StaticsSpec) -> Action:
    if not (spec.force or spec.moment) or (spec.force and not spec.at):
        raise GraderError(t("give a 'force' and the point 'at' which it acts, or a 'moment'."))
    force = read_vector(reader, spec.force, "N") if spec.force else ZERO
    moment = read_vector(reader, spec.moment, "N.m") if spec.moment else ZERO
    label = to_text(spec.label) if spec.label else tc("load", "Load") if spec.force else t("Couple")
    solid = reader.one_of(spec.on, model.solids)
    return Action("", label, solid, FRAME, spec.at or "", force, moment)
