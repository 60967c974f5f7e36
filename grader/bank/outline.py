"""What a list shows of an exercise, and the index that spares loading the bundled ones for it."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from grader.language import LANGS, Text
from grader.resources import EXERCISE_BANK

if TYPE_CHECKING:
    from grader.bank.exercise import Exercise

INDEX = EXERCISE_BANK / "index.json"
VERSION = 1


@dataclass(frozen=True)
class Outline:
    """An exercise's heading, and the words by which it is found."""

    id: str
    family: str
    title: Text
    skills: tuple[Text, ...]
    texts: tuple[Text, ...]  # its objective, its statement and its questions, as they are written
    questions: tuple[str, ...]
    difficulty: int | None
    duration: int | None
    has_figure: bool


def outline_of(exercise: Exercise) -> Outline:
    """The outline of a loaded exercise."""
    asks = (question.ask for question in exercise.questions.values())
    return Outline(
        exercise.id,
        exercise.family,
        exercise.title,
        exercise.skills,
        tuple(text for text in (exercise.objective, exercise.statement, *asks) if text),
        tuple(exercise.questions),
        exercise.difficulty,
        exercise.duration,
        exercise.figure is not None,
    )


def is_indexed(path: Path) -> bool:
    """Whether this is a bundled file, unchanged since it was loaded whole for the index."""
    return path.is_relative_to(EXERCISE_BANK) and _digest(path) in _entries()


@cache
def indexed(path: Path) -> Outline | None:
    """The outline of a bundled file. None for any other, or if the file has changed."""
    if not is_indexed(path):
        return None
    entry = _entries()[_digest(path)]
    lists = {name: tuple(Text(*pair) for pair in entry[name]) for name in ("skills", "texts")}
    fields = {"title": Text(*entry["title"]), "questions": tuple(entry["questions"])}
    return Outline(**entry | lists | fields)


def index_of(exercises: Iterable[tuple[Path, Exercise]]) -> bytes:
    """The index of these files, with a line for each."""
    lines = (
        f'"{_digest(path)}": '
        + json.dumps(vars(outline_of(exercise)), ensure_ascii=False, default=_both_languages)
        for path, exercise in exercises
    )
    return (f'{{"version": {VERSION}, "exercises": {{\n' + ",\n".join(lines) + "\n}}\n").encode()


def _both_languages(text: Text) -> list[str]:
    return [text[lang] for lang in LANGS]


@cache
def _entries() -> dict[str, Any]:
    entries: dict[str, Any] = json.loads(INDEX.read_bytes())["exercises"]
    return entries


def _digest(path: Path) -> str:
    """A hash of the name and the content, whatever line ends Git gives it on Windows."""
    named = f"{path.parent.name}/{path.name}\n".encode() + path.read_bytes()
    return hashlib.sha256(named.replace(b"\r\n", b"\n")).hexdigest()[:24]
