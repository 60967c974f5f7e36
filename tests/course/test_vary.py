from itertools import groupby

import pytest

from grader.bank.catalog import Bank
from grader.course.assign import assign
from grader.course.manifest import anonymous_students, hand_out
from grader.course.td import TD, td_of
from grader.course.wordings import CountedCopy, wordings
from grader.errors import GraderError
from grader.marking.mark import key
from grader.marking.verdict import CORRECT
from grader.paper.printing import sheet_of
from grader.sheets.class_solution import solved_exercises
from grader.sheets.keytable import key_tables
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


@pytest.fixture(scope="module")
def printed():
    td = td_of([Bank().get("shrink-fit"), winch()], vary=True)
    copies = hand_out(td, anonymous_students(8)).copies
    return td, [sheet_of(td, copy, solutions=False, figures=False) for copy in copies]


def test_a_key_is_the_same_for_everyone_only_if_it_is_so_in_every_form(printed):
    td, sheets = printed
    tables, views = key_tables(sheets), {sheet.code: sheet.exercises[0] for sheet in sheets}
    assert len({view.variant.exercise for view in views.values()}) > 1
    titles = [title for title, _ in groupby(table.title for table in tables)]
    assert titles == [exercise.title["fr"] for exercise in td.exercises]
    assert all([row.code for row in table.rows] == list(views) for table in tables)
    found = {
        (row.code, column.number): text
        for table in tables
        if table.title == titles[0]
        for row in table.rows
        for column, text in (*table.shared, *zip(table.columns, row.keys, strict=True))
    }
    for code, view in views.items():
        for shown in (q for q in view.questions if not q.question.kind.by_teacher):
            own = key(view.variant, shown.question.id, "fr")
            assert found[code, shown.number].startswith((own.text, f"${own.tex}$"))


def test_the_class_solution_names_a_student_who_is_alone_in_a_form(printed):
    td, sheets = printed
    tables = [each.tables[0] for each in solved_exercises(sheets, td.options)]
    alone = [table for table in tables if len(table.rows) == 1]
    assert alone
    assert all(table.columns and not table.same for table in alone)
