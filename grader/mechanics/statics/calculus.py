"""The equations of each solid and their solution, by SymPy's vectors."""

from collections.abc import Iterator
from functools import partial

import sympy
from sympy.physics.vector import Vector

from grader.errors import GraderError
from grader.language import t
from grader.mechanics.frames import Frames
from grader.mechanics.statics.structure import Structure
from grader.mechanics.symbolic import Expr, from_sympy, solved_for, to_sympy
from grader.mechanics.tidy import Tidier, typical_values
from grader.notation.kinds import LENGTH
from grader.notation.tree import Node, Sym


def statics_formulas(model: Structure) -> Iterator[tuple[str, Node]]:
    """The results; each action's `force` and `moved` moment; each solid's six sums."""

    def scalar(formula: Node) -> Expr:
        lengths = [name for name in model.inputs if model.dimensions[name] == LENGTH]
        return to_sympy(formula, lengths)

    def as_sum(expr: Expr) -> Node:
        return from_sympy(expr, [*model.unknowns, *model.inputs])

    frames = Frames(model.space, scalar)
    unknowns = [to_sympy(Sym(name)) for name in model.unknowns]
    by_unknown = partial(_by_unknown, unknowns=unknowns)
    residuals = [scalar(law.left) - scalar(law.right) for law in model.laws]
    for solid in model.solids:
        resultant = moment = Vector(0)
        for index, action in enumerate(model.actions_on(solid)):
            force = frames.vector(action.force).applyfunc(by_unknown)
            arm = frames.vector(model.arm(model.centre(solid), action))
            moved = frames.vector(action.moment) + arm.cross(force)
            moved = moved.express(frames.of(model.fixed)).applyfunc(by_unknown)
            yield f"{solid}.force_{index}", frames.tree(force, as_sum)
            yield f"{solid}.moved_{index}", frames.tree(moved, as_sum)
            resultant, moment = resultant + force, moment + moved
        sums = (v.dot(axis) for v in (resultant, moment) for axis in frames.of(model.fixed))
        for index, total in enumerate(map(by_unknown, sums)):
            if total != 0 and not total.has(*unknowns):
                message = t("nothing balances {total} on {solid}: add a joint or an unknown.")
                raise GraderError(message.format(total=total, solid=solid))
            yield f"{solid}.sum_{index}", as_sum(total)
            residuals += [total] * (total != 0)
    if len(residuals) < len(unknowns):
        message = t(
            "{unknowns} unknowns have only {equations} equations: choose freer joints, or add to "
            "'equations'."
        )
        raise GraderError(message.format(unknowns=len(unknowns), equations=len(residuals)))
    tidier, solution = Tidier(typical_values(model.inputs)), solved_for(residuals, unknowns)

    def solved(expr: Expr) -> Node:
        return tidier.tree(sympy.trigsimp(expr.subs(solution)))

    yield from ((unknown.name, solved(unknown)) for unknown in unknowns)
    for name, vector in model.joint_vectors.items():
        yield name, frames.tree(frames.vector(vector).applyfunc(by_unknown), solved)


def _by_unknown(expr: Expr, unknowns: list[Expr]) -> Expr:
    """A sum with one term for each unknown, then those of the loads."""
    terms = sympy.collect(sympy.expand(expr), unknowns, evaluate=False)
    known = sympy.expand(sympy.trigsimp(terms.pop(sympy.S.One, sympy.S.Zero)))
    return sympy.Add(known, *(u * sympy.factor(sympy.trigsimp(c)) for u, c in terms.items()))
