"""A conversion is a question only if its unit is required: `check` says so, and sheets show it."""

import pytest

from grader.authoring.check import check
from grader.bank.catalog import Bank
from grader.bank.draw import draw
from grader.bank.load import load_source
from grader.bank.source import Source
from grader.errors import FileError
from grader.exports.fields import field_of
from grader.marking.options import DEFAULT_OPTIONS
from grader.presentation.present import present

SPEED = """\
version: 1
title: Speed
statement: A car.
parameters:
  V: {from: 30 km/h, to: 130 km/h, step: 0.01 km/h}
questions:
  - {id: v, ask: Convert the speed., answer: V, FIELDS}
"""


def speed(fields):
    text = SPEED.replace("FIELDS", fields)
    return load_source(Source.from_upload({"speed.yaml": text.encode()}))


def warnings_on_copying(fields):
    report = check(speed(fields), 30)
    assert report.sound
    return [str(warning) for warning in report.warnings if "Copying" in str(warning)]


def test_check_warns_where_a_datum_is_the_answer():
    (warning,) = warnings_on_copying("unit: m/s")
    assert "Copying V earns the points of v 100% of the time: add 'unit_required: true'" in warning
    assert "constraint" in warnings_on_copying("unit: km/h")[0]
    assert warnings_on_copying("unit: m/s, unit_required: true") == []


def test_the_student_is_told_the_unit_once():
    view = present(draw(speed("unit: m/s, unit_required: true"), "1"), "fr")
    assert view.questions[0].note == r"En $\mathrm{m}/\mathrm{s}$."
    omega = present(draw(Bank().get("shaft-power"), "1"), "fr", figures=False).questions[0]
    assert (omega.ask.endswith("en rad/s."), omega.note) == (True, "")


def test_fields_that_mean_nothing_are_refused():
    with pytest.raises(FileError, match="add 'unit'"):
        speed("unit_required: true")
    with pytest.raises(FileError, match="remove 'strict'"):
        speed("unit: m/s, symbols: [V], mistakes: [{answer: 2*V, strict: true, feedback: No.}]")


def test_an_lms_refuses_a_strict_mistake_too():
    variant = draw(Bank().get("wedge"), "1", {"alpha": "5°"})  # 0.08617, and tan 5° = 0.08749
    (view,) = present(variant, "en", points={"f_half": 1}, figures=False).questions
    keys = field_of(variant, view, "en", DEFAULT_OPTIONS).keys
    assert all(each.value + each.margin < 0.087 for each in keys)
    right = keys[0]
    assert right.value - right.margin < 0.086 < 0.0862 < right.value + right.margin
