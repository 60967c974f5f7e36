"""A late student's sheet, printed after an upgrade, is the one that the first release gave.

The digests were made with that release. If one differs, mend the exercise and not the digest:
a tolerance, an `also` or an essential mistake takes part in rejecting draws.
"""

import json

import pytest

from grader.bank.catalog import Bank
from tests.bank.released_draws import digest
from tests.samples import DATA

ROWS = list(map(json.loads, (DATA / "released-draws.jsonl").read_text("utf-8").splitlines()))


@pytest.mark.parametrize("row", ROWS, ids=lambda row: row["exercise"])
def test_ids_values_and_keys_are_those_of_the_first_release(row):
    exercise = Bank().get(row["exercise"])
    assert list(exercise.questions) == row["questions"]
    assert digest(exercise, row["names"]) == row["digest"]
