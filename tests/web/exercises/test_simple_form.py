import random

import pytest
import yaml
from grader.web.exercises.simple_form import form_rows, with_figure_file, with_form

from grader.bank.catalog import Bank

FILE = """\
# A comment on top.
version: 1
title: {fr: Treuil, en: Winch}   # beside
statement:
  fr: >-  # folded
    Un treuil
    tire.

  en: |
    A winch.
figure: {file: old.png, alt: A winch}
parameters:
  m: {from: 40 kg,   to: 400 kg, step: 5 kg}  # la masse, é
  n: [2, 4]
  g: &g 9.81 m/s^2
  h: *g
questions:
  - id: F
    ask: Calculer $F$.
"""


@pytest.mark.parametrize(
    ("field", "typed", "old", "new"),
    [
        ("parameters.m.to", "0.5 t", "400 kg", "0.5 t"),
        ("parameters.n", "2 ; 4;6,5", "[2, 4]", "[2, 4, '6,5']"),
        ("title.fr", "L'axe, le treuil", "Treuil", "'L''axe, le treuil'"),
        ("statement.fr", "Il tire.\r\nFort.", "Un treuil\n    tire.", "Il tire.\n\n    Fort."),
        ("statement.en", "A $\\vec F$:\n\n- big", "A winch.", "A $\\vec F$:\n\n    - big"),
        ("questions.0.ask", "{{ m }} : pourquoi ?", "Calculer $F$.", "'{{ m }} : pourquoi ?'"),
        ("questions.0.ask", "Pièce #2", "Calculer $F$.", "'Pièce #2'"),
    ],
)
def test_only_that_value_is_rewritten(field, typed, old, new):
    assert with_form(FILE, "f", {f"field:{field}": typed}) == FILE.replace(old, new)


def test_a_value_that_an_alias_shares_is_not_offered():
    assert [row.title.en for row in form_rows(FILE, "f") if row.is_range] == ["m", "n"]


def test_another_figure():
    assert with_figure_file(FILE, "f", "new.png") == FILE.replace("old.png", "new.png")
    bare = FILE.replace("figure: {file: old.png, alt: A winch}\n", "")
    assert yaml.safe_load(with_figure_file(bare, "f", "new.png"))["figure"] == "new.png"


@pytest.mark.parametrize("name", ["disc-clutch", "coupling-choice", "screw"])
def test_any_text_reads_back_as_typed(name):
    text, chance = Bank().path(name).read_text("utf-8"), random.Random(name)
    entries = [entry for row in form_rows(text, name) for entry in row.entries]
    assert with_form(text, name, {entry.name: entry.value for entry in entries}) == text
    pieces = [
        "é",
        " ",
        ": ",
        " #",
        "'",
        '"',
        "\n",
        "\n\n",
        "$\\vec n$",
        "{{ R }}",
        ", ",
        "- ",
        "0,5",
    ]
    chosen = [entry for entry in entries if isinstance(entry.node, yaml.ScalarNode)]
    sent = {e.name: "".join(chance.choices(pieces, k=6)).strip() + "x" for e in chosen}
    data = yaml.load(with_form(text, name, sent), yaml.BaseLoader)
    for entry in chosen:
        value = data
        for step in entry.path:
            value = value[step]
        assert value.strip() == sent[entry.name]
