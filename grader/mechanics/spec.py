"""A mechanical model as an author writes it."""

from pydantic import Field

from grader.yamlfile import Spec, TextSpec


class ContactSpec(Spec):
    """A contact surface and its local law, integrated into a resultant and a moment about O."""

    point: str = Field(description="The vector OM to a point of the surface, such as rho*e_r.")
    over: dict[str, tuple[str, str]] = Field(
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
    friction: str | None = Field(
        None, description="The coefficient of friction, where there is a slip. Default: f."
    )


class EquationSpec(Spec):
    """An equation with the words that introduce it in the worked solution."""

    equation: str = Field(description="Two formulas around an equals sign.")
    label: TextSpec = Field(description="Where it comes from: a body and an axis, or a law.")


class EquilibriumSpec(Spec):
    """Equations of equilibrium and of friction, solved for their unknowns."""

    unknowns: dict[str, str] = Field(
        min_length=1, max_length=12, description="Each unknown with its unit, such as F: N."
    )
    equations: list[EquationSpec | str] = Field(
        min_length=1, max_length=12, description="One equation for each unknown."
    )
