import html
import math
import re
from pathlib import Path

import pytest

from grader.bank.catalog import Bank
from grader.course.td import Item, part_of, td_of
from grader.errors import GraderError
from grader.exports.products import reduced
from grader.exports.question_banks import export_questions
from grader.marking.options import MarkingOptions
from grader.notation.formulas import read_author_formula
from grader.notation.plain import formula_text
from tests.exports.canvas_reader import read_package
from tests.exports.moodle_reader import read_moodle

FIXTURE = Bank([Path(__file__).parents[1] / "data/exercises"]).get("fixture")
AWKWARD = r"""
version: 1
title: 'A/B <b> & ]]> {1:NM:=3}'
statement: 'Take $x$ = {{ x }}, {1:NM:=3} ]]> <script>.'
parameters:
  x: {from: 1 mm, to: 9 mm, step: 1 mm}
  T: {value: 20 °C, absolute: true}
questions:
  - id: y
    ask: Double it.
    answer: -2*x/1000000000
    unit: m
    points: 1.5
    mistakes: [{answer: -y, credit: 0.37, feedback: 'a~b #1 & } \\ $\frac{x}{2} \{\}$'}]
  - {id: U, ask: Heat it., answer: T + 10 K, unit: °C, absolute: true, tolerance: 0.5 K}
  - id: pick
    ask: Pick.
    shuffle: false
    options:
      a: '=1 ~ #2 & $\frac{x}{2}$ }'
      b: {text: '%50% &', feedback: 'a~b #1 & } $\frac{x}{2} \{\}$'}
    answer: a
  - id: z
    ask: Express it.
    symbols: [x]
    unit: m^2
    answer: 2*x^2
    mistakes:
      - {answer: z/2, credit: 0.5, feedback: Half.}
      - {answer: 3*z, feedback: Thrice.}
  - {id: why, type: open, ask: Why.}
"""


@pytest.fixture(scope="module")
def awkward(tmp_path_factory):
    path = tmp_path_factory.mktemp("bank") / "awkward.yaml"
    path.write_text(AWKWARD, encoding="utf-8")
    return Bank().get(str(path))


def moodle(*exercises, variants=1, **fields):
    return read_moodle(export_questions("moodle", td_of(exercises, **fields), variants).data)


def torque_from(text):
    """Worked out from the printed data alone."""
    rows = re.findall(r">\\\((\w)\\\)</td><td[^>]*>([\d,]+)", text)
    v = {name: float(value.replace(",", ".")) for name, value in rows}
    big, small = v["R"] / 1000, v["r"] / 1000
    return 2 / 3 * v["n"] * v["f"] * v["F"] * (big**3 - small**3) / (big**2 - small**2)


def test_the_printed_data_give_the_key_of_both_exports():
    td = td_of([part_of(FIXTURE, {"C": None})])
    questions = read_moodle(export_questions("moodle", td, 5).data)
    items = read_package(export_questions("qti", td, 5).data)[0].groups[0].items
    assert len({question.text for question in questions}) == len(items) == 5
    for question, item in zip(questions, items, strict=True):
        [gap] = question.gaps
        assert gap.after == "N·m"
        for ratio, full in ((1, 1), (1.0199, 1), (0.9801, 1), (1.0201, 0), (0.9799, 0)):
            assert gap.matching(ratio * torque_from(question.text)).fraction == full
            assert item.score(ratio * torque_from(item.text)) == full


def test_a_tds_tolerance_replaces_the_authors():
    [cloze] = moodle(part_of(FIXTURE, {"C": None}), options=MarkingOptions(tolerance="5%"))
    marks = [cloze.gaps[0].matching(r * torque_from(cloze.text)).fraction for r in (1.049, 1.051)]
    assert marks == [1, 0]


def test_a_tds_percentage_leaves_an_absolute_tolerance(awkward):
    [cloze] = moodle(awkward, options=MarkingOptions(tolerance="10%"))
    assert cloze.gaps[1].right == ["30:0.5"]


def test_markup_in_feedback_stays_text(tmp_path):
    feedback = "if a<b, <img src=x onerror=y> & c>d"
    path = tmp_path / "marked-up.yaml"
    path.write_text(AWKWARD.replace("a~b #1 &", feedback), encoding="utf-8")
    number, _, choice, _ = moodle(Bank().get(str(path)), lang="en")[0].gaps
    for gap in (number, choice):  # once Moodle has decoded the field, it shows it as HTML
        shown = gap.alternatives[1].feedback
        assert shown.startswith("if a&lt;b, &lt;img src=x onerror=y&gt; &amp; c&gt;d")


def test_moodles_own_signs_survive_in_feedback_and_choices(awkward):
    [cloze] = moodle(awkward, lang="en")
    number, _, choice, _ = cloze.gaps
    mistake = number.alternatives[1]
    assert mistake.fraction == 0.37
    assert mistake.feedback == r"a~b #1 &amp; } <span>\</span> x/2&#123;}"
    assert choice.alternatives[1].feedback == r"a~b #1 &amp; } \(\frac{x}{2}\{\}\)"
    assert [html.unescape(a.answer) for a in choice.alternatives] == [
        r"<strong>A.</strong> =1 ~ #2 & \(\frac{x}{2}\) }",
        "<strong>B.</strong> %50% &",
    ]


def test_an_authors_text_stays_text(awkward):
    [cloze] = moodle(awkward, title="1/2")
    assert cloze.category == ["$course$", "top", "1/2", "A/B <b> & ]]> {1:NM:=3} (awkward)"]
    assert len(cloze.gaps) == 4
    [quiz] = read_package(export_questions("qti", td_of([awkward]), 1).data)
    assert quiz.title == "A/B <b> & ]]> {1:NM:=3}"
    for text in (cloze.text, quiz.groups[0].items[0].text):
        assert "<script>" not in text
        assert "{1:NM:=3} ]]> <script>." in html.unescape(text)


def test_small_negative_and_absolute_values(awkward):
    [cloze] = moodle(awkward)
    x = int(re.search(r"(\d)\smm", cloze.text)[1])
    assert math.isclose(float(cloze.gaps[0].right[0].split(":")[0]), -2e-12 * x)
    assert (cloze.gaps[1].right, cloze.gaps[1].after) == (["30:0.5"], "°C")


def test_weights_are_whole_and_in_proportion(awkward):
    assert [gap.weight for gap in moodle(awkward)[0].gaps] == [3, 2, 2, 2]


def test_the_boxes_of_a_question_add_up_to_the_mark_of_its_slot(awkward):
    """Worth 4.5 and 3 as a pool, then 2.25: all the points are multiplied by 4."""
    pool = Item((part_of(awkward), part_of(FIXTURE, {"C": 3})))
    td = td_of([pool, part_of(Bank().get("key"), {"C_formula": 2.25})], lang="en")
    export = export_questions("moodle", td, 1)
    weights = [[gap.weight for gap in cloze.gaps] for cloze in read_moodle(export.data)]
    assert weights == [[6, 4, 4, 4], [18], [9]]
    assert [(slot.with_subcategories, slot.mark) for slot in export.slots] == [(1, 18), (0, 9)]
    assert "fixture is marked out of 4.5" in "".join(export.notes)


@pytest.mark.parametrize("lang", ["fr", "en"])
def test_a_question_with_a_number_says_how_to_write_a_power_of_ten(awkward, lang):
    assert "4.55e3" in moodle(awkward, lang=lang)[0].text
    assert "4.55e3" not in moodle(part_of(awkward, {"pick": 1}), lang=lang)[0].text


def test_a_formula_becomes_a_choice_whose_key_moves(awkward):
    gaps = [cloze.gaps[3] for cloze in moodle(awkward, variants=12)]
    markup = r"<[^>]*>|\\displaystyle|\\,|[\\(){} ]"
    named = {"z=2x^2": (1, ""), "z=x^2": (0, "Half."), "z=6x^2": (0, "Thrice.")}
    offered = set()
    for gap in gaps:
        shown = {re.sub(markup, "", a.answer): (a.fraction, a.feedback) for a in gap.alternatives}
        assert len(shown) == 4
        assert len(shown.keys() & named.keys()) >= 2
        assert shown == {text: named.get(text, (0, "")) for text in {*shown, "z=2x^2"}}
        offered |= shown.keys()
    assert offered > named.keys()
    assert len({[a.fraction for a in gap.alternatives].index(1) for gap in gaps}) > 2


def test_only_tall_choices_are_spaced_apart(awkward):
    _, _, words, formulas = moodle(awkward)[0].gaps
    assert all("margin-bottom" in choice.answer for choice in formulas.alternatives)
    assert not any("margin" in choice.answer for choice in words.alternatives)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("(2/3*n*R)/n", "2*R/3"),
        ("3/4*(2/3*R*n)", "n*R/2"),
        ("-(-R*R)/(n*R^3)", "1/(n*R)"),
        ("(R + n*R/n)*n", "n*(R + R)"),
        ("0*R", "0"),
    ],
)
def test_products_are_reduced(formula, expected):
    result = reduced(read_author_formula(formula, ["n", "R"]), ["n", "R"])
    assert formula_text(result) == formula_text(read_author_formula(expected, ["n", "R"]))


def test_the_notes_say_what_became_of_each_question(awkward):
    td = td_of([awkward, part_of(FIXTURE, {"why": None})])
    notes = "\n".join(export_questions("moodle", td, 1, notes_lang="en").notes)
    for words in (
        "no follow-through",
        "awkward: Q4 (z): a choice between",
        "awkward: Q5 (why): shown to be done on paper",
        "multiplied by 2",
        "fixture is left out",
    ):
        assert words in notes
    assert "awkward : seule Q2 (U) est notée" in "\n".join(export_questions("qti", td, 1).notes)


def test_a_pool_never_gives_one_exercise_twice(awkward):
    pool = Item(tuple(map(part_of, (awkward, FIXTURE, Bank().get("wedge")))), pick=2)
    td = td_of([pool], title="T", lang="en")
    [quiz] = read_package(export_questions("qti", td, 2).data)
    assert [(group.pick, len(group.items)) for group in quiz.groups] == [(1, 4), (1, 2)]
    categories = [
        cloze.category[3] for cloze in read_moodle(export_questions("moodle", td, 1).data)
    ]
    assert categories == ["Pool 1", "Pool 1", "Test ring (fixture)"]


@pytest.mark.parametrize("target", ["moodle", "moodle-quiz", "qti"])
def test_an_export_depends_on_the_seed_alone(target):
    first, again, other = (export_questions(target, td_of([FIXTURE], seed=s), 2) for s in "aab")
    assert first.data == again.data != other.data


@pytest.mark.parametrize(
    ("questions", "variants", "message"),
    [(None, 0, "1 to 500"), (None, 501, "1 to 500"), ({"why": None}, 1, "can mark none")],
)
def test_refusals(questions, variants, message):
    with pytest.raises(GraderError, match=message):
        export_questions("moodle", td_of([part_of(FIXTURE, questions)]), variants)
