"""Tests on the bundled exercises: a few are in the quick suite, and the others in the sweep."""

import pytest

from grader.bank.catalog import Bank
from grader.exports.series import series_of

_DRAWN = {}


def every_exercise(*quick):
    """Gives the test each exercise's `name`."""
    ids = Bank().ids
    assert set(quick) <= set(ids)
    cases = [name if name in quick else pytest.param(name, marks=pytest.mark.sweep) for name in ids]
    return pytest.mark.parametrize("name", cases)


def remembered_series(td, part, count):
    """`series_of` for a bundled exercise. It takes most of an export's time, whatever the LMS."""
    case = (td.seed, td.lang, td.vary, td.options, part.exercise.id, *part.points.items(), count)
    if case not in _DRAWN:
        _DRAWN[case] = series_of(td, part, count)
    return _DRAWN[case]


def subjects_of(td, name, count):
    """Those that an export of this TD holds for one exercise."""
    return [each.subject for each in remembered_series(td, td.parts[name], count).versions]
