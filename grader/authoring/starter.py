"""What an author starts from: a commented exercise that works, and the JSON Schema."""

import json
import re
from pathlib import Path

from grader.bank.source import SUFFIXES
from grader.bank.spec import REQUIRED, ExerciseSpec
from grader.errors import GraderError
from grader.output import output_folder
from grader.resources import TEMPLATES

SCHEMA_FILE = "exercise.schema.json"


def json_schema() -> str:
    schema = ExerciseSpec.model_json_schema() | {"title": "Exercise", "required": list(REQUIRED)}
    draft = {"$schema": "https://json-schema.org/draft/2020-12/schema"}
    return json.dumps(draft | schema, indent=1, ensure_ascii=False) + "\n"


def write_starter(target: Path, force: bool) -> list[Path]:
    """Write the exercise, its figure and, unless it is there, the schema."""
    name = target.stem if target.suffix in SUFFIXES else target.name
    if not re.fullmatch(r"\w[\w-]*", name):
        raise GraderError(f"{name!r} can't be an id: use letters, digits and -, as in belt-drive.")
    starter, figure = TEMPLATES / "starter", f"{name}.svg.j2"
    exercise = (starter / "exercise.yaml").read_text(encoding="utf-8")
    files = {
        f"{name}.yaml": exercise.replace("THIS", name).replace("FIGURE", figure),
        figure: (starter / "figure.svg.j2").read_text(encoding="utf-8"),
    }
    if not (target.parent / SCHEMA_FILE).exists():
        files[SCHEMA_FILE] = json_schema()
    with output_folder(target.parent, force) as folder:
        for file, text in files.items():
            (folder / file).write_text(text, encoding="utf-8")
    return [target.parent / file for file in files]
