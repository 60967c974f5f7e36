import pytest

from grader.course.assign import assign
from grader.course.td import TD, td_of
from grader.course.wordings import CountedCopy, wordings
from grader.errors import GraderError
from grader.marking.verdict import CORRECT
from tests.bank.test_forms import winch

STUDENTS = [str(number) for number in range(40)]


def forms(td):
    return {tuple(task.variant.exercise.form.values()) for (task,) in assign(td, STUDENTS).values()}


def test_forms_are_drawn_only_where_the_td_says_so():
    usual, varied = td_of([winch()]), td_of([winch()], vary=True)
    assert (forms(usual), "vary" in usual.to_json()) == ({("radius", "up")}, False)
    assert len(forms(TD.from_json(varied.to_json()))) == 4


def test_a_correction_keeps_the_forms_that_were_handed_out():
    renamed = winch(("    diameter:\n", "    width:\n"))
    assert td_of([winch()]).with_exercises([renamed]).exercises == [renamed]
    with pytest.raises(GraderError, match="forms"):
        td_of([winch()], vary=True).with_exercises([renamed])


def test_statistics_follow_each_students_form():
    tasks = assign(td_of([winch()], vary=True), STUDENTS).values()
    read = wordings([CountedCopy(own, {("winch", "C"): CORRECT}) for own in tasks], "en")
    lowering = sum(task.variant.exercise.form["sense"] == "down" for (task,) in tasks)
    counts = {each.ask: each.statistics.marked for each in read["winch", "C"]}
    assert counts == {"Find it.": 40 - lowering, "Find it, at the brake.": lowering}
