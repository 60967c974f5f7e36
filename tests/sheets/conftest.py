from pathlib import Path

import pytest

from grader.bank.catalog import Bank
from grader.bank.draw import draw
from grader.presentation.present import present
from grader.sheets.sheet import Heading, Sheet

BANK = Bank([Path(__file__).parents[1] / "data/exercises"])


@pytest.fixture
def heading():
    return Heading("Frottement", "Lycée Eiffel", "PCSI", "12 janvier 2027")


@pytest.fixture
def sheet():
    """Make a sheet: sheet("Ada", ["wedge"], solutions=True, access_code="X")."""

    def make(name="Ada", ids=("fixture",), solutions=False, lang="fr", fixed=None, **fields):
        variants = (draw(BANK.get(each), name, fixed or {}) for each in ids)
        views = tuple(present(variant, lang, solutions=solutions) for variant in variants)
        return Sheet(name, "0012", "KD4-TW7", views, **fields)

    return make
