import sys

import pytest

from grader.mechanics.model import ModelError
from grader.mechanics.solve import solve
from grader.notation.formulas import read_author_formula
from grader.notation.plain import formula_text
from tests.mechanics.models import DIMENSIONS, DISC, SPECS, model

TEXTBOOK = [
    ("fit_axial", "area", "2*pi*R*L"),
    ("fit_axial", "force_z", "2*pi*f*p*R*L"),
    ("fit_axial", "moment_z", "0"),
    ("fit_rotation", "moment_z", "2*pi*f*p*R^2*L"),
    ("fit_rotation", "force_x", "0"),
    ("half_uniform", "force_x", "-2*p*R*L"),
    ("half_cosine", "force_x", "-pi*p0*R*L/2"),
    ("disc", "force_z", "-pi*p*(R^2 - r^2)"),
    ("disc", "moment_z", "2/3*pi*f*p*(R^3 - r^3)"),
    ("disc_worn", "force_z", "-2*pi*p0*r*(R - r)"),
    ("disc_worn", "moment_z", "pi*f*p0*r*(R^2 - r^2)"),
    ("disc_square", "force_z", "-2*pi*p0*r^2*ln(R/r)"),
    ("pad_square", "force_z", "p0*R^2*beta*ln(lambda)"),
    ("cone", "area", "pi*(R^2 - r^2)/sin(alpha)"),
    ("cone", "force_z", "pi*p*(R^2 - r^2)"),
    ("cone", "moment_z", "2*pi*f*p*(R^3 - r^3)/(3*sin(alpha))"),
    ("flank", "force_y", "p*h*l"),
    ("flank", "moment_z", "p*h*l*(R + h/2)"),
    ("pad", "force_z", "-p*R^2*beta/2*(1 - lambda^2)"),
    ("pad", "moment_z", "f*p*R^3*beta/3*(1 - lambda^3)"),
    ("pad_worn", "moment_z", "f*p0*lambda*R^3*beta/2*(1 - lambda^2)"),
    ("shoe", "force_x", "-2*p*R*b*sin(beta)"),
    ("shoe", "moment_z", "2*f*p*R^2*b*beta"),
    ("triangle", "moment_y", "-p*b*L^2/3"),
    ("hertz", "force_z", "-2/3*pi*p0*R^2"),
    ("wedge", "F", "Q*tan(alpha + phi)"),
    ("wedge", "N", "Q*cos(phi)/cos(alpha + phi)"),
    ("wedge_back", "F", "Q*tan(alpha - phi)"),
    ("screw", "C", "Q*d/2*tan(alpha + phi)"),
]


@pytest.mark.parametrize(("name", "result", "expected"), TEXTBOOK)
def test_results_are_those_of_a_textbook_and_written_alike(derivations, name, result, expected):
    written = formula_text(read_author_formula(expected, DIMENSIONS))
    assert formula_text(derivations[name].results[result]) == written


def equilibrium(*equations):
    return {"unknowns": dict.fromkeys("FN"[: len(equations)], "N"), "equations": equations}


@pytest.mark.parametrize(
    ("fields", "words"),
    [
        (
            DISC | {"over": {"rho": ("0", "R"), "theta": ("0", "pi")}, "pressure": "p*R^2/rho^2"},
            "finite",
        ),
        (DISC | {"pressure": "p*exp(-rho^3/R^3)", "slip": None}, "which formulas do not have"),
        (SPECS["flank"] | {"point": "(x + z)*e_x"}, "no surface"),
        (equilibrium("F^2 = Q^2"), "2 solutions"),
        (equilibrium("F + N = Q", "2*F + 2*N = 2*Q"), "do not determine"),
        (equilibrium("F + N = Q", "F + N = 2*Q"), "0 solutions"),
    ],
)
def test_a_model_without_a_result_is_refused_with_the_reason(fields, words):
    with pytest.raises(ModelError, match=words):
        solve([model(fields)], timeout=120)


def test_an_endless_integral_is_stopped_and_blamed_on_its_own_model():
    endless = model(DISC | {"pressure": "p*sin(theta + rho/R)^999"}, "endless")
    with pytest.raises(ModelError, match="did not finish within 5 s") as caught:
        solve([model(equilibrium("F = Q")), endless], timeout=5)
    assert caught.value.model == "endless"


@pytest.mark.skipif(sys.platform != "linux", reason="Only Linux enforces the memory limit")
def test_a_greedy_model_is_refused():
    with pytest.raises(ModelError, match="more than 1024 MB"):
        solve([model(DISC | {"pressure": "p*(1 + k)^(10^12)"})], timeout=120)


def test_a_module_in_the_current_folder_is_not_imported(tmp_path, monkeypatch):
    (tmp_path / "sympy.py").write_text("raise SystemExit", encoding="utf-8")
    monkeypatch.chdir(tmp_path)
    balance = model(equilibrium("2*F = Q"))
    assert solve([balance])[balance.fingerprint]["formulas"] == {"F": "Q/2"}
