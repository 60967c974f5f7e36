"""What an author starts from: a commented exercise that works, and the JSON Schema."""

import json
import re
from pathlib import Path

from grader.bank.source import SUFFIXES
from grader.bank.spec import REQUIRED, ExerciseSpec
from grader.errors import GraderError
from grader.language import t
from grader.output import output_folder
from grader.resources import TEMPLATES

SCHEMA_FILE = "exercise.schema.json"
_COMMENTS = {  # what each @name in the starter's files stands for
    "completion": t("The line above gives completion in editors that have a YAML extension."),
    "preview": t("shows it in a browser, and refreshes when you save"),
    "check": t("puts 1,000 variants to the test"),
    "texts": t("Any text is a string, or {fr: ..., en: ...}. Quote a text that holds a colon."),
    "difficulty": t("1 to 3"),
    "statement": t("Markdown, with $TeX$ and {{ values }}."),
    "parameters": t(
        "Drawn for each student: a grid, a list, a constant, or a row of a table ({table: pairs})."
    ),
    "constraint": t("what the cable can take"),
    "symbols": t("`symbols` makes it a formula question"),
    "earlier": t("names an earlier question, so follow-through comes free"),
    "examples": t("Worked by hand: `grader check` fails if a key strays from them."),
    "points": t("Points are (x, y) with y up, and angles are in degrees. Parameters are in SI."),
}


def json_schema() -> str:
    """The JSON Schema of exercise files, for editors."""
    schema = ExerciseSpec.model_json_schema() | {"title": "Exercise", "required": list(REQUIRED)}
    draft = {"$schema": "https://json-schema.org/draft/2020-12/schema"}
    return json.dumps(draft | schema, indent=1, ensure_ascii=False) + "\n"


def starter_files(name: str) -> dict[str, str]:
    """A commented exercise of this id and its figure, by file name."""
    if not re.fullmatch(r"\w[\w-]*", name):
        message = t("{name!r} can't be an id: use letters, digits and -, as in belt-drive.")
        raise GraderError(message.format(name=name))
    return {
        f"{name}.yaml": _filled("exercise.yaml", name),
        f"{name}.svg.j2": _filled("figure.svg.j2", name),
    }


def write_starter(target: Path, force: bool) -> list[Path]:
    """Write the exercise, its figure and, unless it is there, the schema."""
    files = starter_files(target.stem if target.suffix in SUFFIXES else target.name)
    if not (target.parent / SCHEMA_FILE).exists():
        files[SCHEMA_FILE] = json_schema()
    with output_folder(target.parent, force) as folder:
        for file, text in files.items():
            (folder / file).write_text(text, encoding="utf-8")
    return [target.parent / file for file in files]


def _filled(file: str, name: str) -> str:
    """A file of the starter, with its comments in the language being spoken."""
    text = (TEMPLATES / "starter" / file).read_text(encoding="utf-8")
    return re.sub(r"@(\w+)", lambda word: str({**_COMMENTS, "id": name}[word[1]]), text)
