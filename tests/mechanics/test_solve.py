import subprocess
import sys

import pytest

from grader.errors import GraderError
from grader.mechanics.model import ModelError
from grader.mechanics.solve import solve
from tests.mechanics.models import DISC, SPECS, model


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
    with pytest.raises(GraderError, match=words):
        model(fields).derive()


def test_a_refusal_comes_back_from_the_worker_with_its_model():
    with pytest.raises(ModelError, match="Model 'root': the equations have 2 solutions"):
        solve([model(equilibrium("F = Q")), model(equilibrium("F^2 = Q^2"), "root")], timeout=120)


def test_an_endless_integral_is_stopped_and_blamed_on_its_own_model():
    endless = model(DISC | {"pressure": "p*sin(theta + rho/R)^999"}, "endless")
    with pytest.raises(ModelError, match="did not finish within 2 s") as caught:
        solve([model(equilibrium("F = Q")), endless], timeout=2)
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


def test_only_the_worker_imports_sympy():
    modules = ", ".join(f"grader.mechanics.{name}" for name in ("table", "derivation", "solve"))
    code = f"import sys, {modules}; sys.exit('sympy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0
