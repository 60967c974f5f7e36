"""A mechanical model as an author writes it."""

from typing import Annotated

from pydantic import BeforeValidator, Field

from grader.yamlfile import Scalar, Spec, TextSpec


class ContactSpec(Spec):
    """A contact surface and its local law, integrated into a resultant and a moment about O."""

    point: str = Field(description="The vector OM to a point of the surface, such as rho*e_r.")
    over: dict[str, tuple[Scalar, Scalar]] = Field(
        description="The two variables that sweep the surface, each with its lower and upper "
        "bound. The polar angle about e_z is called theta, psi or phi."
    )
    normal: str = Field(description="The unit normal, out of the body that is acted on.")
    pressure: str = Field(description="The contact pressure; it may depend on the variables.")
    slip: str | None = Field(
        None,
        description="The unit vector along which that body slips, or would slip; friction "
        "opposes it. Leave it out for a contact without friction.",
    )
    friction: Scalar | None = Field(
        None, description="The coefficient of friction, where there is a slip. Default: f."
    )


class EquationSpec(Spec):
    """An equation with the words that introduce it in the worked solution."""

    equation: str = Field(description="Two formulas around an equals sign.")
    label: TextSpec | None = Field(
        None, description="Where it comes from: a body and an axis, or a law."
    )


def _unlabelled(value: object) -> object:
    return {"equation": value} if isinstance(value, str) else value


_Equation = Annotated[
    EquationSpec, BeforeValidator(_unlabelled, json_schema_input_type=str | EquationSpec)
]


class EquilibriumSpec(Spec):
    """Equations of equilibrium and of friction, solved for their unknowns."""

    unknowns: dict[str, Scalar] = Field(
        min_length=1, max_length=12, description="Each unknown with its unit, such as F: N."
    )
    equations: list[_Equation] = Field(
        min_length=1, max_length=12, description="One equation for each unknown."
    )
