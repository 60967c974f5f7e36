from dataclasses import replace

import pytest

from grader.mechanics.derivation import Derivation
from tests.mechanics.models import SPECS, VALUES, model


@pytest.mark.parametrize("scale", [1, 1e-4, 1e3])
@pytest.mark.parametrize("name", SPECS)
def test_every_model_is_confirmed_at_any_size(derivations, name, scale):
    values = VALUES | {length: VALUES[length] * scale for length in "RrLhlbd"}
    assert derivations[name].confirm(values) == []


@pytest.mark.parametrize("change", [{"r": 0.0}, {"r": 0.1049}, {"f": 0.0}, {"p": 0.0}])
@pytest.mark.parametrize("name", ["disc", "cone"])
def test_limit_cases_are_confirmed(derivations, name, change):
    assert derivations[name].confirm(VALUES | change) == []


@pytest.mark.parametrize(
    ("name", "result", "wrong", "words"),
    [
        ("disc", "moment_z", "pi*f*p*(R^3 - r^3)/2", "moment_z is"),
        ("disc", "moment_z", "0.667*pi*f*p*(R^3 - r^3)", "moment_z is"),
        ("disc", "force_z", "pi*p*(R^2 - r^2)", "force_z is"),
        ("disc", "force_x", "p*R^2/1000", "force_x is"),
        ("disc", "element", "-p*dS*e_z - f*p*dS*e_theta", "element is"),
        ("cone", "area", "pi*(R^2 - r^2)/cos(alpha)", "area is"),
        ("flank", "moment_z", "p*h*l*R", "moment_z is"),
        ("flank", "moment_z", "p*h*l*R*sqrt(-1)", "moment_z is"),
        ("wedge", "F", "Q*tan(alpha - phi)", "equation 2"),
    ],
)
def test_a_wrong_result_is_caught(solved, name, result, wrong, words):
    built, data = solved[name]
    tampered = Derivation.from_json(built, data | {"formulas": data["formulas"] | {result: wrong}})
    [fault] = tampered.confirm(VALUES)
    assert words in fault.en


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"normal": "2*e_z"}, "normal is not a unit vector"),
        ({"normal": "e_r"}, "normal is not perpendicular to the surface"),
        ({"slip": "e_r + e_theta"}, "slip is not a unit vector"),
        ({"slip": "e_z"}, "slip is not tangent"),
        ({"slip": "e_z"}, "slip is not perpendicular to the normal"),
        ({"pressure": "p*cos(theta)"}, "pressure is negative"),
        ({"friction": "-f"}, "friction is negative"),
        ({"over": {"rho": ("R", "r"), "theta": ("0", "pi")}}, "lower bound of rho"),
    ],
)
def test_an_impossible_contact_is_caught(derivations, change, words):
    impossible = replace(derivations["disc"], model=model(SPECS["disc"] | change))
    assert any(words in fault.en for fault in impossible.confirm(VALUES))
