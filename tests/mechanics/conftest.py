import pytest

from grader.mechanics.derivation import Derivation
from grader.mechanics.solve import solve
from tests.mechanics.models import SPECS, model


@pytest.fixture(scope="session")
def solved():
    """Each model of SPECS with its stored data, from one run of SymPy."""
    models = {name: model(fields, name) for name, fields in SPECS.items()}
    data = solve(list(models.values()), timeout=120)
    return {name: (each, data[each.fingerprint]) for name, each in models.items()}


@pytest.fixture(scope="session")
def derivations(solved):
    return {name: Derivation.from_json(*pair) for name, pair in solved.items()}
