"""Exercises for tests: the fixture with every answer type, and a small one to edit."""

from pathlib import Path

from grader.bank.load import load_file, load_source
from grader.bank.source import Source

DATA = Path(__file__).parent / "data"
FIXTURE = DATA / "exercises" / "fixture.yaml"

SMALL = """\
version: 1
title: Crate
statement: A crate of {{ m }} slides.
parameters:
  m: {from: 40 kg, to: 400 kg, step: 5 kg}
  f: {from: 0.2, to: 0.6, step: 0.01}
  V: [0.5 m/s, 1 m/s]
  g: 9.81 m/s^2
questions:
  - id: F
    ask: Find the force.
    answer: f*m*g
    unit: N
  - id: P
    ask: Find the power.
    answer: F*V
    unit: W
"""


def fixture():
    return load_file(FIXTURE)


def edited(*changes, text=SMALL):
    """The text with each (old, new) replaced; an empty `old` appends."""
    for old, new in changes:
        assert old in text
        text = text.replace(old, new, 1) if old else text + new
    return text


def small(*changes, files=None):
    return load_source(Source("small", {"small.yaml": edited(*changes).encode(), **(files or {})}))
