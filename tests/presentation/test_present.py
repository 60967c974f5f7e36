import dataclasses

import pytest

from grader.bank.catalog import Bank
from grader.bank.draw import draw
from grader.presentation.present import present
from tests.samples import fixture, small

GIVEN = {"r": "72 mm", "R": "105 mm", "F": "3500 N", "f": "0.35", "n": "1", "lining": "cork"}
VARIANT = draw(fixture(), "1", GIVEN)


def steps(variant, lang="fr", **options):
    view = present(variant, lang, solutions=True, **options)
    return {question.question.id: question.solution.steps for question in view.questions}


@pytest.mark.parametrize(
    ("lang", "start"),
    [
        ("fr", r"Un effort $F = 3500\,\mathrm{N}$ serre 1 couronnes en liège,"),
        ("en", r"A force $F = 3500\,\mathrm{N}$ clamps 1 rings of cork,"),
    ],
)
def test_values_are_tex_in_formulas_and_words_outside(lang, start):
    assert present(VARIANT, lang).statement.startswith(start)


def test_the_data_table_prints_what_is_used():
    data = {datum.name: datum.value for datum in present(VARIANT, "fr").data}
    assert list(data) == ["R", "r", "F", "n", "lining", "f", "p_adm", "D", "C_engine"]
    assert (data["f"], data["D"], data["p_adm"]) == ("0,35", "210\xa0mm", "0,15\xa0MPa")


def test_a_subject_holds_no_solution():
    assert {question.solution for question in present(VARIANT, "fr").questions} == {None}


def test_formula_then_values_then_result():
    assert steps(VARIANT)["p"] == (
        r"$$p = \frac{F}{\pi\,\left(R^{2} - r^{2}\right)}"
        r" = \frac{3500}{\pi \times \left(0{,}105^{2} - 0{,}072^{2}\right)}"
        r" = 190\,700\,\mathrm{Pa} = \boxed{0{,}1907\,\mathrm{MPa}}$$"
    )


def test_a_conclusion_shows_the_comparison_as_it_is():
    shown = steps(VARIANT)["holds"]
    assert r"0{,}1907\,\mathrm{MPa} > p_{\mathrm{adm}} = 0{,}15\,\mathrm{MPa}" in shown
    assert shown.lower().endswith("non**")


def test_a_question_that_is_left_out_becomes_a_step():
    chosen = steps(VARIANT, points={"C": 3})
    assert list(chosen) == ["C"]
    assert r"$$p = \frac{F}" in chosen["C"]
    assert r"$$p = \frac{F}" not in steps(VARIANT)["C"]


@pytest.mark.parametrize(("name", "question"), [("cone-clutch", "dF"), ("disc-clutch", "dF")])
def test_a_derivation_does_not_print_its_result_twice(name, question):
    blocks = steps(draw(Bank().get(name), "1"))[question].split("\n\n")
    boxed = next(at for at, block in enumerate(blocks) if block.startswith(r"$$\boxed"))
    assert blocks[boxed - 1].endswith(":")


def test_angles_are_in_degrees_under_a_sine_and_in_radians_elsewhere():
    exercise = small(("  g:", "  alpha: 30°\n  g:"), ("f*m*g", "alpha*sin(alpha)*m*g"))
    shown = steps(draw(exercise, "1"), "en")["F"]
    assert r"0.5236 \times \sin\left(30^{\circ}\right)" in shown


def test_a_conclusion_without_a_value_is_neither_yes_nor_no():
    exercise = small(("", "  - {id: c, ask: x, answer: sqrt(f - 0.1) > 0.5}\n"))
    assert "undefined" in steps(draw(exercise, "1", {"f": "0"}), "en")["c"]


def test_values_that_leave_a_key_undefined_still_show():
    variant = draw(VARIANT.exercise, "1", GIVEN | {"r": "105 mm"})
    assert "undefined" in steps(variant, "en")["p"]
    assert "The key of p is not a finite real number with these values." in variant.warnings


def test_the_letters_of_options_change_with_the_variant():
    def first(seed):
        return present(dataclasses.replace(VARIANT, seed=seed), "fr").questions[0].options[0].text

    assert {first(str(seed)) for seed in range(20)} == {"Coulomb", "Hooke", "Ohm"}


def test_a_solution_gives_the_other_right_answers():
    either = small(("answer: F*V", "answer: F*V\n    accept: [-F*V]"))
    variant = draw(either, "1", {"m": "100 kg", "f": "0.5", "V": "1 m/s"})
    steps = present(variant, "en", solutions=True).questions[1].solution.steps
    assert steps.endswith(r"Also right: $-491\,\mathrm{W}$")
