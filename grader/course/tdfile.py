"""TD files, and the TD that a command line names."""

import datetime
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import replace
from pathlib import Path
from typing import Annotated, Any, Literal

from babel.dates import format_date
from pydantic import BeforeValidator, Field

from grader import yamlfile
from grader.bank import DEFAULT_SEED
from grader.bank.catalog import Bank
from grader.bank.exercise import Exercise
from grader.bank.source import SUFFIXES
from grader.course.ready import ready_tds
from grader.course.td import TD, VERSION, Item, Part, check_points, part_of, td_of
from grader.errors import FileError, GraderError, refuse_newer, unknown
from grader.files import read_bytes
from grader.language import Lang, t, tc
from grader.marking.options import MarkingOptions
from grader.richtext import check_rich
from grader.yamlfile import (
    Document,
    Flag,
    Number,
    Scalar,
    Spec,
    TextSpec,
    Translations,
    described,
    read_yaml,
    truth,
)

MAX_INSTRUCTIONS = 2000

Points = Annotated[Number, Field(gt=0, le=1000)]
QuestionPoints = Annotated[Number, Field(ge=0, le=1000)]
Share = Annotated[Number, Field(ge=0, le=1)]


def _bare_id(value: Any) -> Any:
    return {"exercise": value} if isinstance(value, str) else value


def _bare_questions(value: Any) -> Any:
    if isinstance(value, list) and all(isinstance(item, str) for item in value):
        if len(set(value)) < len(value):
            raise ValueError(t("A question is listed twice: keep one."))
        return dict.fromkeys(value)
    return value


Questions = Annotated[dict[str, QuestionPoints | None], BeforeValidator(_bare_questions)]


class PartSpec(Spec):
    """An exercise of a TD file."""

    exercise: Scalar = described(t("An id from 'grader list', or an exercise file."))
    questions: Questions | None = described(
        t("The questions to keep: [p, C], or with their points: {p: 1, C: 2}."), None
    )
    points: Points | None = described(t("The total, shared out among the questions."), None)


class ItemSpec(PartSpec):
    """An exercise, or a pool: `pick` and `from` take the place of `exercise`."""

    exercise: Scalar = ""
    pick: int = described(t("How many exercises of the pool each student gets."), 1, ge=1)
    pool: list[Annotated[PartSpec, BeforeValidator(_bare_id)]] = Field([], alias="from")


class MarkingSpec(Spec):
    """The marking options of a TD file."""

    follow_through: Share | None = described(t("A share of the points, such as 50%."), None)
    missing_unit: Share | None = described(t("A share of the points, such as 50%."), None)
    tolerance: Scalar | None = described(t("A percentage, such as 3%."), None)


class TDSpec(Spec):
    """The fields of a TD file."""

    version: int = Field(VERSION, ge=1)
    title: TextSpec = described(t("It heads every sheet and names the gradebook's column."))
    school: TextSpec | None = None
    class_name: TextSpec | None = Field(None, alias="class")
    date: TextSpec | None = None
    language: Literal["fr", "en"] = "fr"
    seed: Scalar = DEFAULT_SEED
    scale: Points = 20
    marking: MarkingSpec = MarkingSpec()
    compact: Flag = False
    vary: Flag = False
    instructions: TextSpec | None = None
    exercises: list[Annotated[ItemSpec, BeforeValidator(_bare_id)]] = described(
        t("List the ids of the exercises below it."), min_length=1, max_length=50
    )


def open_td(
    arguments: Sequence[str],
    bank: Bank,
    seed: str | None = None,
    lang: Lang | None = None,
    vary: bool = False,
) -> TD:
    """A TD file, a ready TD's name, or exercises. The last three replace the file's own."""
    files = [file for argument in arguments if (file := td_file(argument))]
    if not files:
        exercises = [bank.get(argument) for argument in arguments]
        seed = DEFAULT_SEED if seed is None else seed
        return td_of(exercises, seed=seed, lang=lang or "fr", vary=vary)
    if len(arguments) > 1:
        message = t("{file} is a whole TD: give it alone, or give exercises only.", file=files[0])
        raise GraderError(message)
    td = load_td(files[0], bank, lang)
    return replace(td, seed=td.seed if seed is None else seed, vary=vary or td.vary)


def td_file(argument: str) -> Path | None:
    """The TD file that an argument names, if it is not an exercise."""
    path, ready = Path(argument), ready_tds()
    if path.suffix.lower() in SUFFIXES or path.is_file():
        is_exercise = _read(path).data.keys() & {"questions", "statement", "parameters"}
        return None if is_exercise else path
    if argument.startswith("td-") and argument not in ready:
        raise GraderError(unknown(t("There is no ready TD {name!r}."), argument, ready))
    return ready.get(argument)


def _read(path: Path) -> Document:
    return read_yaml(read_bytes(path, yamlfile.MAX_BYTES), str(path))


def load_td(path: Path, bank: Bank, lang: Lang | None = None) -> TD:
    """The TD in a file, or a `FileError` with all that is wrong in it."""

    def find(name: str) -> Exercise:
        return bank.get(str(path.parent / name) if name.lower().endswith(SUFFIXES) else name)

    return td_in(_read(path), find, lang)


def td_in(document: Document, find: Callable[[str], Exercise], lang: Lang | None = None) -> TD:
    """As `load_td`. `find` gives the exercise that an entry names, by its id or its file."""
    if re.fullmatch(r"\d{1,9}", version := str(document.data.get("version"))):
        refuse_newer(tc("stored", "TD"), int(version), VERSION)
    spec = document.validate(TDSpec)
    loader = _EntryLoader(document, find)
    items = [loader.item(entry, ("exercises", i)) for i, entry in enumerate(spec.exercises)]
    options = loader.options(spec.marking)
    if all(items):
        with loader.at("exercises"):
            check_points([item for item in items if item])
    language = lang or spec.language
    instructions = loader.instructions(spec.instructions, language)
    if document.problems:
        raise FileError(document.problems)

    def text(words: Translations | None) -> str:
        return " ".join(getattr(words, language).split()) if words else ""

    return td_of(
        [item for item in items if item],
        title=text(spec.title),
        school=text(spec.school),
        class_name=text(spec.class_name),
        date=_printed_date(text(spec.date), language),
        lang=language,
        seed=spec.seed,
        scale=spec.scale,
        options=options,
        compact=spec.compact,
        vary=spec.vary,
        instructions=instructions,
    )


def _printed_date(text: str, lang: Lang) -> str:
    """`2027-03-12` is spelt out; any other text is printed as it is."""
    with suppress(ValueError):
        if re.fullmatch(r"\d{4}-\d\d-\d\d", text):
            day = datetime.date.fromisoformat(text)
            return re.sub(
                "^1 ", "1er " if lang == "fr" else "1 ", format_date(day, "d MMMM y", lang)
            )
    return text


class _EntryLoader:
    """Turns the entries of a file into exercises, and notes each problem at its line."""

    def __init__(self, document: Document, find: Callable[[str], Exercise]) -> None:
        self.document, self.find = document, find
        self.seen: set[str] = set()

    @contextmanager
    def at(self, *where: str | int) -> Iterator[None]:
        try:
            yield
        except FileError as error:
            self.document.problems += error.problems
        except GraderError as error:
            self.document.problems.append(self.document.problem(where, error.message))

    def item(self, spec: ItemSpec, where: yamlfile.Path) -> Item | None:
        with self.at(*where):
            if bool(spec.exercise) == bool(spec.pool) or (spec.pool and spec.questions):
                message = t(
                    "Write 'exercise: ID' with its 'questions', or a pool with 'pick' and 'from'."
                )
                raise GraderError(message)
            places = {(*where, "from", i): entry for i, entry in enumerate(spec.pool)}
            parts = [self.part(e, at, spec.points) for at, e in (places or {where: spec}).items()]
            if all(parts):
                return Item(tuple(part for part in parts if part), spec.pick)
        return None

    def part(self, spec: PartSpec, where: yamlfile.Path, total: float | None) -> Part | None:
        with self.at(*where, "exercise"):
            exercise = self.find(spec.exercise)
            if exercise.id in self.seen:
                message = t("The exercise {id!r} is in the TD twice: keep one.", id=exercise.id)
                raise GraderError(message)
            self.seen.add(exercise.id)
            with self.at(*where, "questions"):
                total = spec.points or total
                if spec.questions and set(spec.questions.values()) == {0} and not total:
                    kept = part_of(exercise, dict.fromkeys(spec.questions, 1.0)).points
                    return Part(exercise, dict.fromkeys(kept, 0.0))  # it was neutralised whole
                return part_of(exercise, spec.questions, total)
        return None

    def instructions(self, words: Translations | None, lang: Lang) -> str | None:
        """`true` keeps ours, and `false` prints none."""
        text = str(getattr(words, lang)).strip() if words else "true"
        if (wanted := truth(text)) is not None:
            return None if wanted else ""
        with self.at("instructions"):
            if len(text) > MAX_INSTRUCTIONS:
                message = t("Instructions have at most {limit} characters.", limit=MAX_INSTRUCTIONS)
                raise GraderError(message)
            check_rich(text)
        return text

    def options(self, spec: MarkingSpec) -> MarkingOptions:
        with self.at("marking", "tolerance"):
            return MarkingOptions(**spec.model_dump(exclude_none=True))
        return MarkingOptions()
