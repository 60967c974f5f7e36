"""What the forms that compose a TD send. An item is named by its place in the TD, from 1."""

import hashlib
from dataclasses import replace

from flask import abort, request

from grader.bank.exercise import Exercise
from grader.course.td import TD, Item, Part, part_of
from grader.errors import GraderError
from grader.language import t

from ..exercises.library import Library
from ..http.forms import marking_options, number, text_field, whole_number

MAX_EXERCISES = 50


def chosen_items(field: str, library: Library) -> list[Item]:
    """The exercises that are ticked, whole."""
    names = filter(None, request.form.getlist(field)[: MAX_EXERCISES + 1])
    return [Item((part_of(library.find(name) or abort(400)),)) for name in names]


def within_limit(items: list[Item]) -> tuple[Item, ...]:
    """The items, unless they hold no exercise or too many."""
    if not 1 <= sum(len(item.parts) for item in items) <= MAX_EXERCISES:
        raise GraderError(
            t("Choose from 1 to {max_exercises} exercises.", max_exercises=MAX_EXERCISES)
        )
    return tuple(items)


def layout_of(td: TD) -> str:
    """A digest of the TD's items and questions, by which an outdated form is noticed."""
    items = [[(p.exercise.id, [*p.exercise.questions]) for p in item.parts] for item in td.items]
    return hashlib.sha256(repr(items).encode()).hexdigest()[:16]


def edited(td: TD, library: Library) -> TD:
    """The TD as the content form has it."""
    return replace(
        td,
        items=within_limit(_items(td) + chosen_items("add", library)),
        title=text_field("title", t("Title"), required=True),
        date=text_field("date", t("Printed date")),
        lang="en" if request.form.get("lang") == "en" else "fr",
        scale=number(request.form["scale"], t("Mark out of"), 1, 1000),
        seed=text_field("seed", t("Seed")) or td.seed,
        vary="vary" in request.form,
        options=marking_options(),
    )


def _items(td: TD) -> list[Item]:
    items = {n: item for n, item in enumerate(td.items, 1) if f"remove:{n}" not in request.form}
    order = sorted(items, key=lambda n: (_rank(n), -n))
    edited: list[Item] = []
    for pool in _pools(order, len(td.items)):
        parts = [part for n in pool for old in items[n].parts if (part := _part(old.exercise))]
        alone = [part for part in parts if part.exercise.id in request.form.getlist("alone")]
        if together := tuple(part for part in parts if part not in alone):
            first = max(pool, key=lambda n: len(items[n].parts))
            edited.append(Item(together, min(_pick(first, items[first]), len(together))))
        edited += (Item((part,)) for part in alone)
    return edited


def _rank(index: int) -> float:
    return number(request.form.get(f"rank:{index}", str(index)), t("Order"), 0, 1000)


def _pick(index: int, item: Item) -> int:
    typed = request.form.get(f"pick:{index}", str(item.pick))
    return whole_number(typed, t("Exercises for each student"), 1, len(item.parts))


def _pools(order: list[int], count: int) -> list[list[int]]:
    """The items in groups. Each group stands where the first of its items does."""
    heads = {n: n for n in range(1, count + 1)}
    for index in order:
        if typed := request.form.get(f"pool:{index}"):
            joined = heads[index], heads[whole_number(typed, t("In a pool with"), 1, count)]
            heads = {n: joined[0] if head in joined else head for n, head in heads.items()}
    pools: dict[int, list[int]] = {}
    for index in order:
        pools.setdefault(heads[index], []).append(index)
    return list(pools.values())


def _part(exercise: Exercise) -> Part | None:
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
