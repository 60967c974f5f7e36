"""Composing a TD: its exercises, questions and points, until it is published."""

from dataclasses import replace

from flask import Blueprint, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.bank.draw import draw
from grader.bank.exercise import Exercise
from grader.course.td import TD, Item, Part, part_of, td_of
from grader.course.tdfile import load_td, ready_tds
from grader.errors import GraderError
from grader.language import t
from grader.presentation.present import present

from ...accounts.auth import current_teacher, own_assignment, own_classroom
from ...answering.copies import store_td, td_of_assignment
from ...db.models import Assignment, Classroom, new_key
from ...db.session import db, lock
from ...exercises.library import exercises_of, find_exercise, refreshed, shared_bank
from ...http.forms import marking_options, number, text_field
from ...http.language import language
from ...http.responses import announce, errors_flashed, form_status

blueprint = Blueprint("compose", __name__)

MAX_EXERCISES = 50


@blueprint.route("/classes/<int:classroom_id>/new", methods=["GET", "POST"])
def new(classroom_id: int) -> ResponseReturnValue:
    classroom = own_classroom(classroom_id)
    if request.method == "POST":
        with errors_flashed():
            assignment = Assignment(classroom=classroom, timezone=current_teacher().timezone)
            assignment.attempts = 3
            store_td(assignment, _new_td(classroom))
            db().add(assignment)
            db().commit()
            return redirect(url_for(".content", assignment_id=assignment.id), 303)
    page = render_template(
        "portal/assignments/new.html",
        classroom=classroom,
        exercises=exercises_of(current_teacher()).values(),
        ready={n: load_td(path, shared_bank(), language()) for n, path in ready_tds().items()},
    )
    return page, form_status()


def _new_td(classroom: Classroom) -> TD:
    """Its seed is secret, or anybody could work out the variants of the public bank."""
    if name := request.form.get("ready"):
        td = load_td(ready_tds().get(name) or abort(400), shared_bank(), language())
    else:
        items = [_item(name) for name in request.form.getlist("exercise")[: MAX_EXERCISES + 1]]
        td = td_of(_checked(items), text_field("title", t("Title")), lang=language())
    return replace(td, seed=new_key(), school=classroom.school, class_name=classroom.name, date="")


def _item(name: str) -> Item:
    return Item((part_of(find_exercise(current_teacher(), name) or abort(400)),))


def _checked(items: list[Item]) -> tuple[Item, ...]:
    if not 1 <= len(items) <= MAX_EXERCISES:
        raise GraderError(
            t("Choose from 1 to {max_exercises} exercises.", max_exercises=MAX_EXERCISES)
        )
    return tuple(items)


@blueprint.route("/tds/<int:assignment_id>/content", methods=["GET", "POST"])
def content(assignment_id: int) -> ResponseReturnValue:
    assignment = own_assignment(assignment_id)
    if request.method == "POST":
        with errors_flashed():
            lock(assignment)
            if assignment.published_at:
                raise GraderError(t("A published TD is frozen: only a regrade changes it."))
            store_td(assignment, _edited(_current(assignment)))
            db().commit()
            announce(t("Content saved."))
            endpoint = "schedule.show" if "next" in request.form else ".content"
            return redirect(url_for(endpoint, assignment_id=assignment_id), 303)
    td = _current(assignment)
    others = {} if assignment.published_at else exercises_of(current_teacher())
    page = render_template(
        "portal/assignments/content.html",
        assignment=assignment,
        td=td,
        views={e.id: present(draw(e, "1"), language(), figures=False) for e in td.exercises},
        others=[exercise for name, exercise in others.items() if name not in td.parts],
    )
    return page, form_status()


def _current(assignment: Assignment) -> TD:
    td = td_of_assignment(assignment)
    return td if assignment.published_at else refreshed(current_teacher(), td)


def _edited(td: TD) -> TD:
    ranked = []
    for index, item in enumerate(td.items, 1):
        rank = number(request.form.get(f"rank:{index}", str(index)), t("Order"), 0, 1000)
        parts = tuple(part for old in item.parts if (part := _edited_part(old.exercise)))
        if parts and f"remove:{index}" not in request.form:
            ranked.append((rank, -index, Item(parts, min(item.pick, len(parts)))))
    items = [item for *_, item in sorted(ranked, key=lambda entry: entry[:2])]
    items += map(_item, filter(None, request.form.getlist("add")[:1]))
    return replace(
        td,
        items=_checked(items),
        title=text_field("title", t("Title"), required=True),
        date=text_field("date", t("Printed date")),
        lang="en" if request.form.get("lang") == "en" else "fr",
        scale=number(request.form["scale"], t("Mark out of"), 1, 1000),
        seed=text_field("seed", t("Seed")) or td.seed,
        options=marking_options(),
    )


def _edited_part(exercise: Exercise) -> Part | None:
    points = {
        name: number(
            request.form.get(f"points:{exercise.id}:{name}", ""),
            t("{title}, question {number}", title=exercise.title, number=index),
            0,
            1000,
        )
        for index, name in enumerate(exercise.questions, 1)
        if name in request.form.getlist(f"keep:{exercise.id}")
    }
    return part_of(exercise, points) if points else None
