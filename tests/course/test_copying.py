import json
import math
import re
from dataclasses import replace
from random import Random

import pytest

from benchmarks.copiers import honest_answers, keys_of, papers_with
from benchmarks.copying import tally, td_named
from grader.bank.draw import draw, rule_outcomes, valid_draws
from grader.course.assign import Task
from grader.course.copying.coincidence import explained_together, precision, spread_of
from grader.course.copying.suspicions import Copying
from grader.course.manifest import anonymous_students, hand_out
from grader.course.td import part_of, td_of
from grader.lms.rosters.roster import Student
from grader.paper.answer_sheet import answer_sheet
from grader.paper.papers import copying_among
from grader.paper.results import mark_class, results_json, write_results


@pytest.fixture(scope="module")
def thirty():
    return hand_out(td_named("td-clutches"), anonymous_students(30))


def honest(manifest):
    chance = Random(1)
    return {copy.student.id: honest_answers(copy, chance) for copy in manifest.copies}


def sources(manifest, answers):
    found = copying_among(papers_with(manifest, answers), "fr")
    return {student: copying.source_id for student, copying in found.items()}


def only(answers, *exercises):
    return {key: text for key, text in answers.items() if key[0] in exercises}


@pytest.mark.parametrize(
    ("name", "size", "copiers", "classes"),
    [("td-clutches", 300, 10, 1), ("td-brakes", 30, 2, 8), ("lift-brake", 30, 2, 8)],
)
def test_copiers_are_pointed_out_and_nobody_else(name, size, copiers, classes):
    counts = tally(td_named(name), size, copiers, classes)
    assert counts.share("keys", "paper") >= 0.95
    assert counts.share("exercise") >= 0.5
    assert (counts.accused, counts.wrong_source) == (0, 0)


def test_a_class_in_which_everybody_copies_a_neighbour(thirty):
    pairs = list(zip(thirty.copies, thirty.copies[1:] + thirty.copies[:1], strict=True))
    answers = {own.student.id: keys_of(other) for own, other in pairs}
    assert sources(thirty, answers) == {own.student.id: other.student.id for own, other in pairs}


def test_ten_who_copy_one_paper_all_point_to_it_and_it_to_nobody(thirty):
    answers = honest(thirty)
    source, *copiers = list(answers)[:11]
    answers |= dict.fromkeys(copiers, answers[source])
    assert sources(thirty, answers) == dict.fromkeys(copiers, source)


def test_two_who_swapped_sheets_and_the_sheet_of_an_absent_student(thirty):
    a, b, c, absent = thirty.copies[:4]
    answers = {a.student.id: keys_of(b), b.student.id: keys_of(a), c.student.id: keys_of(absent)}
    expected = {"copy-001": "copy-002", "copy-002": "copy-001", "copy-003": "copy-004"}
    assert sources(thirty, answers) == expected


def test_one_exercise_is_enough_but_one_number_is_not(thirty):
    keys = {copy.student.id: keys_of(copy) for copy in thirty.copies}
    torque, other = ("shrink-fit", "C_max"), thirty.copies[3].tasks[0].variant
    answers = keys | {
        "copy-001": keys["copy-001"] | only(keys["copy-002"], "shrink-fit"),
        "copy-003": keys["copy-003"] | {torque: f"{other.si['C_max']:.5g} N.m"},
    }
    assert sources(thirty, answers) == {"copy-001": "copy-002"}


@pytest.mark.parametrize(
    "retype",
    [
        lambda value, unit: f"{value:.3g} {unit}",
        lambda value, unit: f"{value:.4g}",
        lambda value, unit: f"{value * 1.006:.5g} {unit}",
    ],
    ids=["rounded", "without units", "nudged"],
)
def test_copied_numbers_in_disguise(thirty, retype):
    answers = honest(thirty)
    for task in thirty.copies[1].tasks:
        exercise = task.variant.exercise
        for question in (exercise.questions[name] for name in task.points):
            if question.type == "quantity":
                value = task.variant.si[question.id] / question.unit.factor
                text = retype(value, question.unit.text("fr"))
                answers["copy-001"][exercise.id, question.id] = text
    assert sources(thirty, answers) == {"copy-001": "copy-002"}


def test_the_same_invented_numbers_say_nothing_of_who_copied(thirty):
    numbers = [key for key, text in keys_of(thirty.copies[0]).items() if " " in text]
    invented = {key: f"{7 + place},4321" for place, key in enumerate(numbers)}
    assert sources(thirty, {"copy-001": invented, "copy-002": invented}) == {}


def sheets_with(bank, name, *values):
    """A class whose first sheets have these values."""
    part = part_of(bank.get(name))
    manifest = hand_out(td_of([part]), anonymous_students(30))
    given = [
        replace(copy, tasks=(Task(draw(part.exercise, "1", fixed), part.points),))
        for copy, fixed in zip(manifest.copies, values, strict=False)
    ]
    return replace(manifest, copies=(*given, *manifest.copies[len(given) :]))


def test_one_misread_datum_explains_several_answers_together(bank):
    """The second sheet is the first with another speed: reading that speed gives all its keys."""
    exercise = bank.get("braking-distance")
    speed = next(n for n, p in exercise.parameters.items() if p.unit.text("en") == "km/h")
    manifest = sheets_with(bank, "braking-distance", {speed: "90 km/h"}, {speed: "110 km/h"})
    own, other = (copy.tasks[0].variant for copy in manifest.copies[:2])
    numbers = {name: other.si[name] for name in ("t", "d", "d_total", "E", "P")}
    assert tuple(numbers) in explained_together(own, numbers)
    assert tuple(numbers) not in explained_together(own, numbers | {"E": 3 * numbers["E"]})


def test_keys_that_follow_from_one_another_count_once(bank):
    """The least friction is the deceleration over g."""
    spread = spread_of(bank.get("braking-deceleration"))
    gamma, friction = (precision(name, 1, 0.001) for name in ("gamma", "f_min"))
    assert spread.chance(gamma, friction) > 0.3 * spread.chance(gamma)
    assert spread.chance(gamma, friction) > 50 * spread.chance(gamma) * spread.chance(friction)


def test_the_chance_of_a_key_with_few_values(bank):
    """The cone's gain depends on its angle alone, so finer figures add nothing."""
    exercise = bank.get("cone-clutch")
    gains = [draw(exercise, str(seed)).si["gain"] for seed in range(300)]
    counted = sum(math.isclose(a, b) for a in gains[:150] for b in gains[150:]) / 150**2
    chance = spread_of(exercise).chance(precision("gain", 1, 1e-5))
    assert chance == pytest.approx(counted, rel=0.15)


@pytest.mark.parametrize(
    ("chance", "odds"), [(4e-4, "1,000"), (1.1e-6, "100,000"), (0.0, "1,000,000,000")]
)
def test_odds_are_never_overstated(chance, odds):
    assert Copying("a", [], chance).odds.en == f"less than 1 in {odds}"


def test_a_class_of_one(thirty):
    alone = replace(thirty, copies=thirty.copies[:1])
    assert sources(alone, {"copy-001": keys_of(thirty.copies[1])}) == {}


def test_the_teacher_sees_the_evidence_and_nobody_else_does(thirty, tmp_path):
    names = [Student("a", "Ada", "King"), Student("b", "Bob", "<i>Zorglub")]
    manifest = hand_out(thirty.td, names)
    copied = keys_of(manifest.copies[1])

    def marked(manifest):
        data = answer_sheet(manifest, {"a": copied})
        return mark_class(manifest, data, "answers.xlsx", lambda _, items: items)

    results = marked(manifest)
    book = results.gradebook("en")
    write_results(results, book, tmp_path, lambda _, items: items)
    students = json.loads((tmp_path / "marks.json").read_text("utf-8"))["students"]
    assert [student["copied_from"] for student in students] == ["b", None]
    (unnoticed,) = marked(replace(manifest, copies=manifest.copies[:1])).gradebook("en").rows
    assert replace(book.rows[0], copied_from=None) == unnoticed

    (found,) = results_json(results, book)["copying"]
    clue = next(clue for clue in found["clues"] if clue["question"] == "shrink-fit.F_max")
    own, other = (copy.tasks[0].variant.si["F_max"] / 1000 for copy in manifest.copies)
    assert clue["typed"] == copied["shrink-fit", "F_max"]
    shown = [float(clue[name].split()[0]) for name in ("own_key", "source_key")]
    assert shown == pytest.approx([own, other], rel=0.005)

    summary = (tmp_path / "summary.html").read_text("utf-8")
    assert re.search(r"Ada King</b>.*sheet of\s+<b>Bob &lt;i&gt;Zorglub", summary)
    assert all(clue[name] in summary for name in ("typed", "own_key", "source_key"))
    for name in ("feedback.html", "moodle.csv", "moodle.xml", "canvas.csv"):
        text = (tmp_path / name).read_text("utf-8")
        assert not re.search("Zorglub|copied|nother sheet", text), name


@pytest.mark.parametrize("count", [5, 12_000, 100_000])
def test_chances_are_counted_on_the_first_draws_that_meet_every_rule(bank, count):
    exercise = bank.get("disc-clutch")
    values, holds = rule_outcomes(exercise)
    expected = values["C"][holds.all(axis=0)][:count]
    assert valid_draws(exercise, count)["C"].tolist() == expected.tolist()


def test_each_form_of_a_varied_td_is_drawn_once():
    manifest = hand_out(replace(td_named("td-clutches"), vary=True), anonymous_students(40))
    forms = {task.variant.exercise for copy in manifest.copies for task in copy.tasks}
    before = spread_of.cache_info().misses
    sources(manifest, honest(manifest))
    assert spread_of.cache_info().misses - before <= len(forms) > 32
