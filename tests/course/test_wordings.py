from dataclasses import replace

from grader.bank.draw import draw
from grader.course.assign import Task
from grader.course.wordings import CountedCopy, wordings
from grader.marking.verdict import CORRECT, Status, Verdict, wrong

ONE_FACE = Verdict(Status.MISTAKE, code="mistake", mistake="one-face")


def copy(exercise, values, question, verdict, *attempts):
    task, key = Task(draw(exercise, "1", values), {question: 1}), (exercise.id, question)
    return CountedCopy([task], {key: verdict}, {key: attempts})


def test_an_answer_is_filed_under_the_case_that_its_student_read(bank):
    exercise, rigid = bank.get("coupling-choice"), wrong("wrong_option", options="rigid")
    cases = [("pump", rigid), ("turbine", CORRECT), ("pump", rigid)]
    copies = [copy(exercise, {"alignment": case}, "coupling", verdict) for case, verdict in cases]
    pump, turbine = wordings(copies, "en")[exercise.id, "coupling"]
    assert ("irrigation pump" in pump.ask, "turbine" in turbine.ask) == (True, True)
    assert [(slip.count, slip.label) for slip in pump.slips] == [(2, "A rigid coupling.")]
    assert (turbine.statistics.correct, turbine.statistics.marked, turbine.slips) == (1, 1, [])


def test_a_repeat_counts_once_and_nobodys_number_stands_for_the_others(bank):
    exercise = bank.get("fixture")
    again = replace(ONE_FACE, score=0.5)
    copies = [copy(exercise, {"n": n}, "C", CORRECT, ONE_FACE, again, CORRECT) for n in "24"]
    for counted, count, number in [(copies[:1], 1, "2"), (copies, 2, "$n$")]:
        ((slip,),) = (each.slips for each in wordings(counted, "en")["fixture", "C"])
        assert (slip.count, slip.label) == (count, f"There are {number} friction faces.")
