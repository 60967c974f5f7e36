"""A TD: the exercises that a class gets, their points, and how they are marked."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import asdict, dataclass, field, replace
from typing import Any

from grader.bank import DEFAULT_SEED
from grader.bank.exercise import Exercise
from grader.bank.forms import every_form, named_form, require_same_forms
from grader.bank.load import load_stored
from grader.bank.source import Source
from grader.course.totals import QuestionKey
from grader.errors import GraderError, did_you_mean, refuse_newer, unknown
from grader.language import Lang, t, tc, tn
from grader.marking.options import MarkingOptions

VERSION = 1  # of TD files and of stored TDs
_OPTIONAL = ("compact", "instructions", "vary")  # stored only where they are set


@dataclass(frozen=True)
class Part:
    """An exercise with the points of the questions that are kept, in the exercise's order."""

    exercise: Exercise
    points: Mapping[str, float]

    def points_under(self, corrected: Exercise) -> dict[str, float]:
        """The points, moved in proportion wherever the author has changed a question's own."""
        before, after = self.exercise.points, self.exercise.points | corrected.points

        def moved(name: str, points: float) -> float:
            if before[name] == after[name]:
                return points
            return round(points * after[name] / before[name], 2) if before[name] else after[name]

        return {name: moved(name, points) for name, points in self.points.items()}


@dataclass(frozen=True)
class Item:
    """One exercise for everybody, or a pool from which each student gets `pick`."""

    parts: tuple[Part, ...]
    pick: int = 1

    def __post_init__(self) -> None:
        if not 1 <= self.pick <= len(self.parts):
            message = tn(
                "Can't pick {pick} out of {count} exercise.",
                "Can't pick {pick} out of {count} exercises.",
                len(self.parts),
                pick=self.pick,
            )
            raise GraderError(message)


@dataclass(frozen=True)
class TD:
    """The exercises of a tutorial, with its heading, seed, scale and marking options."""

    title: str
    items: tuple[Item, ...]
    school: str = ""
    class_name: str = ""
    date: str = ""  # as it is printed
    lang: Lang = "fr"
    seed: str = DEFAULT_SEED
    scale: float = 20.0
    options: MarkingOptions = field(default_factory=MarkingOptions)
    compact: bool = False  # print it in the compact layout
    instructions: str | None = None  # printed in place of ours; empty for none
    vary: bool = False  # each student also draws a form of each exercise

    def __post_init__(self) -> None:
        ids = [part.exercise.id for item in self.items for part in item.parts]
        if twice := next((name for name in ids if ids.count(name) > 1), None):
            raise GraderError(t("The exercise {id!r} is in the TD twice: keep one.", id=twice))

    @property
    def parts(self) -> dict[str, Part]:
        """Every exercise that a student may get, by id."""
        return {part.exercise.id: part for item in self.items for part in item.parts}

    @property
    def exercises(self) -> list[Exercise]:
        """Every exercise that a student may get."""
        return [part.exercise for part in self.parts.values()]

    @property
    def points(self) -> dict[QuestionKey, float]:
        """Every question that a student may get."""
        return {(name, q): p for name, part in self.parts.items() for q, p in part.points.items()}

    def with_exercises(self, corrected: Iterable[Exercise]) -> "TD":
        """The same questions and points, with the keys of corrected exercises."""
        parts = self.parts
        for exercise in corrected:
            if exercise.id not in parts:
                message = t("The TD has no exercise {name!r}.")
                raise GraderError(unknown(message, exercise.id, parts))
            printed = parts[exercise.id]
            parts[exercise.id] = Part(exercise, _in_order(exercise, printed.points))
            _check_letters(printed, exercise, self.vary)
        return self._with_parts(parts)

    def with_points(self, points: Mapping[QuestionKey, float]) -> "TD":
        """The same questions, some with other points. One worth 0 is neutralised."""
        parts = {
            name: replace(
                part, points={q: points.get((name, q), p) for q, p in part.points.items()}
            )
            for name, part in self.parts.items()
        }
        td = self._with_parts(parts)
        check_points(td.items)
        return td

    def _with_parts(self, parts: Mapping[str, Part]) -> "TD":
        items = (
            replace(item, parts=tuple(parts[part.exercise.id] for part in item.parts))
            for item in self.items
        )
        return replace(self, items=tuple(items))

    def to_json(self) -> dict[str, Any]:
        """The whole TD, the files of its exercises included."""
        items = [
            {"pick": item.pick, "parts": [_part_json(part) for part in item.parts]}
            for item in self.items
        ]
        fields = {**vars(self), "items": items, "options": asdict(self.options)}
        kept = {k: v for k, v in fields.items() if k not in _OPTIONAL or v != getattr(TD, k)}
        return {"version": VERSION, **kept}

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> "TD":
        """The reverse of `to_json`."""
        fields = dict(data)
        refuse_newer(tc("stored", "TD"), fields.pop("version"), VERSION)
        fields["options"] = MarkingOptions(**data["options"])
        fields["items"] = tuple(
            Item(tuple(map(_part_from_json, item["parts"])), item["pick"]) for item in data["items"]
        )
        return cls(**fields)


def check_points(items: Sequence[Item]) -> None:
    """Raise if a student could draw no question that is worth points."""
    fewest = (sorted(sum(p.points.values()) for p in item.parts)[: item.pick] for item in items)
    if not any(map(any, fewest)):
        raise GraderError(t("Each student needs at least one question that is worth points."))


def _check_letters(printed: Part, corrected: Exercise, vary: bool) -> None:
    pairs = [(printed.exercise, corrected)]
    if vary:
        require_same_forms(printed.exercise, corrected)
        pairs = [(old, named_form(corrected, old.form)) for old in every_form(printed.exercise)]
    if any(_lettering(old, printed) != _lettering(new, printed) for old, new in pairs):
        message = t(
            "The options or arrows of {id} have changed, so the letters that "
            "students answered would mean something else. Correct the keys only.",
            id=corrected.id,
        )
        raise GraderError(message)


def _lettering(form: Exercise, part: Part) -> object:
    """All that decides which letter an option has."""
    questions = (form.questions[name] for name in part.points)
    options = {q.id: (q.shuffle, [o.id for o in q.options]) for q in questions if q.options}
    return options and (options, set(form.arrows))


def _part_json(part: Part) -> dict[str, Any]:
    return {"points": dict(part.points), "source": part.exercise.source.to_json()}


def _part_from_json(data: Mapping[str, Any]) -> Part:
    exercise = load_stored(Source.from_json(data["source"]))
    return Part(exercise, _in_order(exercise, data["points"]))


def part_of(
    exercise: Exercise,
    questions: Mapping[str, float | None] | None = None,
    total: float | None = None,
) -> Part:
    """`questions` are those to keep, with their points or None for the author's; default all."""
    points = _in_order(exercise, exercise.points if questions is None else questions)
    if sum(points.values()) <= 0:
        message = t("Keep at least one question of {id} that is worth points.", id=exercise.id)
        raise GraderError(message)
    return Part(exercise, points if total is None else _shared_out(points, total))


def _in_order(exercise: Exercise, chosen: Mapping[str, float | None]) -> dict[str, float]:
    for name in chosen:
        if name not in exercise.questions:
            message = t(
                "{exercise} has no question {name!r}.{hint}",
                exercise=exercise.id,
                name=name,
                hint=did_you_mean(name, exercise.questions),
            )
            raise GraderError(message)
    return {
        name: float(default if (given := chosen[name]) is None else given)
        for name, default in exercise.points.items()
        if name in chosen
    }


def _shared_out(weights: Mapping[str, float], total: float) -> dict[str, float]:
    """`total` in proportion to the weights, in hundredths that add up to it exactly."""
    points, running, given = {}, 0.0, 0
    for name, weight in weights.items():
        running += weight
        hundredths = round(100 * total * running / sum(weights.values()))
        points[name], given = (hundredths - given) / 100, hundredths
    return points


def td_of(exercises: Sequence[Exercise | Part | Item], title: str = "", **fields: Any) -> TD:
    """A TD of these exercises. `fields` are those of `TD`."""
    parts = (part_of(entry) if isinstance(entry, Exercise) else entry for entry in exercises)
    items = tuple(Item((entry,)) if isinstance(entry, Part) else entry for entry in parts)
    lang: Lang = fields.get("lang", "fr")
    if not title and len(items) == 1 and len(items[0].parts) == 1:
        title = items[0].parts[0].exercise.title[lang]
    return TD(title or (t("Mechanics tutorial")[lang]), items, **fields)
