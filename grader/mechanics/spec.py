"""A mechanical model as an author writes it."""

from typing import Annotated

from pydantic import BeforeValidator

from grader.language import t
from grader.yamlfile import Scalar, Spec, TextSpec, described


class ContactSpec(Spec):
    """A contact surface and its local law, integrated into a resultant and a moment about O."""

    point: str = described(t("The vector OM to a point of the surface, such as rho*e_r."))
    over: dict[str, tuple[Scalar, Scalar]] = described(
        t(
            "The two variables that sweep the surface, each with its lower and upper bound. The "
            "polar angle about e_z is called theta, psi or phi."
        )
    )
    normal: str = described(t("The unit normal, out of the body that is acted on."))
    pressure: str = described(t("The contact pressure; it may depend on the variables."))
    slip: str | None = described(
        t(
            "The unit vector along which that body slips, or would slip; friction opposes it. "
            "Leave it out for a contact without friction."
        ),
        None,
    )
    friction: Scalar | None = described(
        t("The coefficient of friction, where there is a slip. Default: f."), None
    )


class EquationSpec(Spec):
    """An equation with the words that introduce it in the worked solution."""

    equation: str = described(t("Two formulas around an equals sign."))
    label: TextSpec | None = described(
        t("Where it comes from: a body and an axis, or a law."), None
    )


def _unlabelled(value: object) -> object:
    return {"equation": value} if isinstance(value, str) else value


_Equation = Annotated[
    EquationSpec, BeforeValidator(_unlabelled, json_schema_input_type=str | EquationSpec)
]


class EquilibriumSpec(Spec):
    """Equations of equilibrium and of friction, solved for their unknowns."""

    unknowns: dict[str, Scalar] = described(
        t("Each unknown with its unit, such as F: N."), min_length=1, max_length=12
    )
    equations: list[_Equation] = described(
        t("One equation for each unknown."), min_length=1, max_length=12
    )
