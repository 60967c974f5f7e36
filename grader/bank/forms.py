"""The forms of an exercise: what differs between students beyond its numbers.

An exercise may vary in several ways, each with its own forms. Every combination of them is loaded
as an `Exercise` of its own, with the same id and the same questions.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from itertools import product
from typing import TYPE_CHECKING

from grader.bank.hashing import hash64
from grader.errors import GraderError, unknown
from grader.language import Lang, t

if TYPE_CHECKING:
    from grader.bank.exercise import Exercise

Ways = Mapping[str, tuple[str, ...]]  # the forms of each way to vary; the first is the usual one
Choice = Mapping[str, str]  # a form for each way to vary


@dataclass(eq=False)
class Forms:
    """All the combinations of one exercise. Each is loaded when it is first needed."""

    ways: Ways
    drawn: Ways  # without the usual forms that students never draw
    load: Callable[[Choice], Exercise]
    _loaded: dict[tuple[str, ...], Exercise] = field(default_factory=dict)

    def get(self, choice: Choice) -> Exercise:
        """The exercise in these forms."""
        key = tuple(choice[way] for way in self.ways)
        if key not in self._loaded:
            self._loaded.setdefault(key, replace(self.load(choice), forms=self))
        return self._loaded[key]


def choices(ways: Ways, drawn: Ways) -> Iterator[Choice]:
    """The usual combination, then every other that students may draw."""
    yield (usual := {way: forms[0] for way, forms in ways.items()})
    combinations = (dict(zip(drawn, forms, strict=True)) for forms in product(*drawn.values()))
    yield from (choice for choice in combinations if choice != usual)


def ways_of(exercise: Exercise) -> Ways:
    """The ways in which an exercise varies, and the forms of each."""
    return exercise.forms.ways if exercise.forms else {}


def every_form(exercise: Exercise) -> list[Exercise]:
    """The exercise in each combination of its forms, the usual one first."""
    forms = exercise.forms
    return list(map(forms.get, choices(forms.ways, forms.drawn))) if forms else [exercise]


def drawn_form(exercise: Exercise, seed: str) -> Exercise:
    """The exercise in the forms that a seed draws. Each way is drawn by itself."""
    ways = exercise.forms.drawn.items() if exercise.forms else ()
    return named_form(
        exercise, {way: ids[hash64(seed, "form", way) % len(ids)] for way, ids in ways}
    )


def named_form(exercise: Exercise, values: Mapping[str, str]) -> Exercise:
    """The exercise in the forms that these values name. The other ways stay as they are."""
    if not exercise.forms:
        return exercise
    choice = {way: values.get(way, form) for way, form in exercise.form.items()}
    for way, form in choice.items():
        if form not in (known := exercise.forms.ways[way]):
            raise GraderError(unknown(t("There is no form {name!r}."), form, known))
    return exercise.forms.get(choice)


def form_taking(exercise: Exercise, values: Mapping[str, str]) -> Exercise:
    """Like `named_form`. If that form lacks one of these data, the nearest that has them all."""
    named = named_form(exercise, values)

    def fits(form: Exercise) -> bool:
        return all(n in form.parameters or form.form.get(n) == text for n, text in values.items())

    if fits(named):
        return named
    fitting = filter(fits, every_form(exercise))
    return max(fitting, key=lambda form: len(form.form.items() & named.form.items()), default=named)


def usual_form(exercise: Exercise) -> Exercise:
    """The exercise as it is handed out when forms are not drawn."""
    return named_form(exercise, {way: forms[0] for way, forms in ways_of(exercise).items()})


def departures(exercise: Exercise) -> dict[str, str]:
    """Its forms that are not the usual ones, by way."""
    ways = ways_of(exercise)
    return {way: form for way, form in exercise.form.items() if form != ways[way][0]}


def is_blend(exercise: Exercise) -> bool:
    """Whether it differs in several ways from the first combination that students may draw."""
    drawn = exercise.forms.drawn if exercise.forms else {}
    later = [way for way, form in exercise.form.items() if form in drawn[way][1:]]
    return len(later) > 1


def form_label(choice: Choice) -> str:
    """Forms as a teacher gives them to --set: `given=diameters, sense=down`."""
    return ", ".join(f"{way}={form}" for way, form in choice.items())


def form_title(exercise: Exercise, lang: Lang) -> str:
    """Its title, then the name of each of its forms: for a teacher who has several at hand."""
    names = (
        words["name"][lang] if "name" in (words := exercise.words[way]) else form.replace("_", " ")
        for way, form in exercise.form.items()
    )
    return exercise.title[lang] + (f" ({', '.join(names)})" if exercise.form else "")


def mistakes_of(exercise: Exercise, question_id: str) -> list[str]:
    """The ids of a question's mistakes in any form, in an order that is the same for all."""
    questions = (form.questions[question_id] for form in every_form(exercise))
    return list(dict.fromkeys(mistake.id for each in questions for mistake in each.mistakes))


def require_same_forms(printed: Exercise, corrected: Exercise) -> None:
    """A correction must keep the forms that students may have, and the usual one first."""
    later = ways_of(corrected)
    for way, forms in ways_of(printed).items():
        if later.get(way, ())[:1] != forms[:1] or not set(forms) <= set(later[way]):
            message = t(
                "The forms of {id} have changed: keep {forms} under {way!r}, with the same one "
                "first. Correct the keys only."
            )
            raise GraderError(message.format(id=printed.id, way=way, forms=", ".join(forms)))
