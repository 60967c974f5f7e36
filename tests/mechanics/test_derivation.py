import subprocess
import sys

import pytest

from grader.mechanics.derivation import Derivation
from grader.mechanics.model import BASIS, ModelError
from grader.notation.formulas import read_author_formula
from grader.notation.plain import formula_text
from tests.mechanics.models import DIMENSIONS


@pytest.mark.parametrize(
    ("name", "result", "expected"),
    [
        ("fit_axial", "element", "-p*dS*e_r + f*p*dS*e_z"),
        ("pad", "element", "-p*dS*e_z + f*p*dS*e_psi"),
        ("flank", "element", "p*dS*e_y"),
        ("half_uniform", "force", "-2*p*R*L*e_x"),
        ("half_uniform", "moment", "0"),
        ("shoe", "force", "-2*p*R*b*sin(beta)*e_x + 2*f*p*R*b*sin(beta)*e_y"),
    ],
)
def test_vectors(derivations, name, result, expected):
    written = read_author_formula(expected, [*DIMENSIONS, *BASIS, "dS"])
    assert formula_text(derivations[name].results[result]) == formula_text(written)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"version": 2}, "newer"),
        ({"version": None}, "no version"),
        ({"model": "0"}, "another model"),
        ({"formulas": []}, "another model"),
        ({"formulas": {}}, "missing"),
    ],
)
def test_stored_data_is_checked(solved, change, words):
    model, data = solved["disc"]
    with pytest.raises(ModelError, match=words):
        Derivation.from_json(model, data | change)


@pytest.mark.parametrize("text", [3, "p*R^2", "p*rho^3", "open('x')", "(" * 9999])
def test_a_stored_result_is_checked(solved, text):
    model, data = solved["disc"]
    with pytest.raises(ModelError):
        Derivation.from_json(model, data | {"formulas": data["formulas"] | {"moment_z": text}})


def test_only_the_worker_imports_sympy():
    modules = ", ".join(f"grader.mechanics.{name}" for name in ("table", "derivation", "solve"))
    code = f"import sys, {modules}; sys.exit('sympy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0
