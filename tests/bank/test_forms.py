"""Forms: what differs between students beyond their numbers."""

from collections import Counter

import pytest

from grader.authoring.check import check
from grader.bank.draw import draw, draw_many
from grader.bank.forms import every_form, require_same_forms
from grader.bank.load import load_source, load_stored
from grader.bank.renaming import renamed_tex
from grader.bank.source import Source
from grader.bank.values import restore, stored_values
from grader.errors import FileError, GraderError
from grader.marking.mark import mark
from grader.presentation.present import present
from tests.samples import edited, small

PLAIN = """\
version: 1
title: Winch
statement: A drum of {{ given.size }} {{ sense.verb }} a load $Q$ = {{ Q }}.
figure: winch.svg.j2
parameters:
  R: {from: 100 mm, to: 300 mm, step: 1 mm, label: drum}
  Q: {from: 1 kN, to: 9 kN, step: 0.1 kN}
  eta: {from: 0.6, to: 0.8, step: 0.01}
questions:
  - {id: C_f, ask: Express the torque., symbols: [Q, R, eta], answer: Q*R/eta, unit: N.m}
  - id: C
    ask: Find it{% if sense == 'down' %}, at the brake{% endif %}.
    answer: C_f
    unit: N.m
    mistakes:
      - {id: half, answer: C/2, feedback: Half.}
"""
FORMS = """\
forms:
  given:
    radius: {words: {size: radius $R$}}
    diameter:
      words: {size: 'diameter $D$ = {{ D }}'}
      parameters:
        D: {from: 700 mm, to: 900 mm, step: 1 mm}
      symbols:
        R: {value: D/2, unit: mm}
      questions:
        C_f: {symbols: [Q, D, eta]}
  sense:
    up: {words: {verb: raises}}
    down:
      words: {verb: lowers}
      rename: {Q: W}
      questions:
        C_f: {answer: Q*R*eta}
        C:
          mistakes:
            half: removed
            raised: {answer: Q*R/eta, feedback: Friction helps.}
"""
SKETCH = b"{{ part(circle(O, R)) }}{{ force((R, 0), 270, 'Q') }}"


def winch(*changes):
    text = edited(*changes, text=PLAIN + FORMS)
    return load_source(Source("winch", {"winch.yaml": text.encode(), "winch.svg.j2": SKETCH}))


def test_without_vary_the_forms_change_no_value():
    text = PLAIN.replace("{{ given.size }} {{ sense.verb }}", "").replace("sense == 'down'", "Q")
    plain = load_source(Source("winch", {"winch.yaml": text.encode(), "winch.svg.j2": SKETCH}))
    for seed in "abc":
        assert draw(winch(), seed).si == draw(plain, seed).si
        assert stored_values(draw(winch(), seed)) == stored_values(draw(plain, seed))


def test_each_combination_is_drawn_about_as_often_and_alone_as_in_a_class():
    variants = draw_many(winch(), map(str, range(400)), vary=True)
    counts = Counter(tuple(variant.exercise.form.values()) for variant in variants)
    assert len(counts) == 4
    assert min(counts.values()) > 70
    assert all(draw(winch(), v.seed, vary=True).si == v.si for v in variants[:8])


def test_a_form_has_its_own_wording_symbols_and_keys():
    given = {"given": "diameter", "sense": "down", "D": "800 mm", "Q": "2 kN", "eta": "0.75"}
    variant = draw(winch(), "1", given)
    view = present(variant, "en")
    assert (
        view.statement.replace("\xa0", " ")
        == "A drum of diameter $D$ = 800 mm lowers a load $W$ = 2 kN."
    )
    assert [datum.tex for datum in view.data] == ["D", "W", "\\eta"]
    assert [symbol.typed for symbol in view.questions[0].symbols] == ["W", "D", "eta"]
    assert view.questions[1].ask == "Find it, at the brake."
    assert b">W<" in view.figure.image.data
    verdicts = mark(variant, {"C_f": "eta W D/2", "C": "600 N.m"})
    assert [verdict.status for verdict in verdicts.values()] == ["correct", "correct"]
    assert mark(variant, {"C": "1067 N.m"})["C"].mistake == "raised"


def test_a_value_that_is_set_picks_a_form_that_has_it():
    for seed in "abcd":
        drawn = draw(winch(), seed, vary=True).exercise.form
        assert draw(winch(), seed, {"R": "1 m"}, True).exercise.form == drawn | {"given": "radius"}
    assert draw(winch(), "a", {"D": "1 m"}).si["R"] == 0.5


def test_a_stored_variant_comes_back_in_its_form():
    thawed = load_source(Source.from_json(winch().source.to_json()))
    for variant in draw_many(winch(), "abcdefgh", vary=True):
        back = restore(every_form(thawed)[-1], variant.seed, stored_values(variant))
        assert (back.exercise.form, back.si) == (variant.exercise.form, pytest.approx(variant.si))


def test_check_covers_every_form():
    report = check(winch(("answer: Q*R*eta", "answer: Q*R*sqrt(eta - 0.7)")), 20)
    assert [str(problem)[:39] for problem in report.problems] == [
        "winch.yaml:10: With sense=down: The key"
    ]


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("answer: Q*R*eta", "answer: Q*eta", "34: With sense=down: 'Q*eta' is a force"),
        ("C_f: {answer", "C_g: {answer", "34: With sense=down: No entry has the id 'C_g'"),
        ("{answer: Q*R*eta}", "{points: 2}", "the same questions, ids and points"),
        ("{answer: Q*R*eta}", "{symbols: [Q, R, eta]}", "The forms of 'given' change this too"),
        ("{Q: W}", "{Q: eta}", "'eta' already stands for eta"),
        ("{Q: W}", "{P: W}", "There is no symbol 'P' to rename"),
        ("{verb: lowers}", "{verbe: lowers}", "Give this form the word 'verbe' too"),
        ("half: removed", "halve: removed", "Did you mean 'half'?"),
        ("rename: {Q: W}", "title: Other", "Unknown field 'title'"),
        ("    up: {words: {verb: raises}}\n", "", "at least 2 entries"),
        ("answer: Q*R*eta", "answer: Q*R*eta, type: open", "With sense=down"),
    ],
)
def test_a_fault_in_any_form_is_reported_on_loading(old, new, said):
    with pytest.raises(FileError) as error:
        winch((old, new))
    assert said in str(error.value)


def test_a_misspelt_form_is_never_just_false():
    with pytest.raises(GraderError, match="Did you mean 'down'"):
        present(draw(winch(("== 'down'", "== 'dwon'")), "1"), "en")
    with pytest.raises(GraderError, match="no form 'dwon'"):
        draw(winch(), "1", {"sense": "dwon"})


def test_a_correction_keeps_the_forms():
    require_same_forms(winch(), winch(("Q*R*eta", "eta*Q*R")))
    with pytest.raises(GraderError, match="keep up, down under 'sense'"):
        require_same_forms(winch(), winch(("    up:", "    lift:")))


@pytest.mark.parametrize(
    ("tex", "expected"),
    [
        (r"\frac{R^3}{R_1} + x^R", r"\frac{\rho^3}{R_1} + x^{\rho}"),
        (r"2Rh + F_R + \text{R} + {{ R }}", r"2\rho h + F_R + \text{R} + {{ R }}"),
        (r"C_\text{max} C \Rightarrow", r"M C \Rightarrow"),
    ],
)
def test_only_the_symbol_itself_is_renamed(tex, expected):
    assert renamed_tex(tex, {"R": r"\rho", "C_max": "M"}) == expected


RETIRED = """\
forms:
  sizes:
    first: {drawn: false}
    real: {parameters: {m: {from: 5000 kg, to: 6000 kg, step: 100 kg}}}
  load:
    light: {}
    heavy: {questions: {F: {answer: 2*f*m*g}}}
"""


def test_a_usual_form_may_be_kept_out_of_the_draw():
    exercise = small(("", RETIRED))
    assert draw(exercise, "1").si == draw(small(), "1").si
    drawn = draw_many(exercise, map(str, range(40)), vary=True)
    assert {tuple(variant.exercise.form.values()) for variant in drawn} == {
        ("real", "light"),
        ("real", "heavy"),
    }
    assert min(variant.si["m"] for variant in drawn) >= 5000


def test_only_the_usual_form_may_be_kept_out_of_the_draw():
    with pytest.raises(FileError, match="Only the usual form"):
        small(("", RETIRED.replace("heavy: {", "heavy: {drawn: false, ")))


def test_a_new_name_is_kept_apart_from_the_command_before_it():
    assert renamed_tex(r"\iint\rho\wedge\rho", {r"\rho": "r"}) == r"\iint r\wedge r"


def test_the_bounds_of_an_integral_are_renamed():
    assert renamed_tex(r"\int_r^{2r} \int_{-r}", {"r": "R_i"}) == r"\int_{R_i}^{2R_i} \int_{-R_i}"


def test_a_word_that_is_pasted_into_a_formula_is_renamed_too():
    forms = (
        "forms:\n  names:\n    a: {words: {arm: 2m}}\n    b: {words: {arm: 2m}, rename: {m: M}}\n"
    )
    exercise = small(("", forms), ("statement: ", "statement: A $ {{ names.arm }} = {{ 2*m }}$ "))
    statement = present(draw(exercise, "1", {"names": "b", "m": "3 kg"}), "en").statement
    assert statement.startswith(r"A $ 2M = 6\,\mathrm{kg}$")


def test_a_remark_on_a_division_has_the_names_of_the_sheet():
    question = "  - {id: q, ask: x, answer: m*g/2*sin(f), symbols: [m, g, f], unit: N}\n"
    exercise = small(("", question + "forms: {names: {a: {rename: {m: M}}, b: {}}}\n"))
    (remark,) = mark(draw(exercise, "1"), {"q": "M g/2 sin(f)"})["q"].remarks
    assert "M*g" in remark.data["text"]


@pytest.mark.parametrize("encoding", ["cp1252", "utf-16"])
def test_a_stored_exercise_with_forms_opens_in_the_encoding_that_it_came_in(encoding):
    file = (PLAIN + FORMS).replace("title: Winch", "title: Treuil à vis")
    files = {"winch.yaml": file.encode(encoding), "winch.svg.j2": b"{{ part(circle(O, 1)) }}"}
    stored = load_source(Source("winch", files)).source
    assert {form.title.fr for form in every_form(load_stored(stored))} == {"Treuil à vis"}
