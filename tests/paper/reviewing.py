"""Stores filled with given readings, for tests that need no picture to be read."""

import io

from PIL import Image

from grader.bank.draw import draw
from grader.bank.load import load_file
from grader.course.assign import Task
from grader.course.manifest import Manifest, PrintedCopy
from grader.course.td import td_of
from grader.lms.student import Student
from grader.paper.scans.records import BlindReading, Doubt, Origin, State
from grader.paper.scans.store import ScanStore

LEVER = """
version: 1
title: Lever
statement: A force $F$ acts at a distance $d$.
parameters:
  F: {from: 100 N, to: 900 N, step: 1 N}
  d: {from: 0.1 m, to: 0.9 m, step: 0.1 m}
questions:
  - id: law
    ask: The formula of its moment.
    answer: F*d
    symbols: [F, d]
    unit: N.m
    mistakes: [{id: half, answer: F*d/2, feedback: The arm is not halved., credit: 25%}]
  - {id: C, ask: Its value., answer: law, unit: N.m}
  - {id: big, ask: Is it over 150 N.m., answer: C > 150 N.m}
  - {id: why, ask: Explain., type: open}
"""
FORMULA = BlindReading("", State.REVIEW, Doubt.WRITING)
BLANK = BlindReading("", State.BLANK)


def accepted(text):
    return BlindReading(text, State.ACCEPTED)


def doubted(text, doubt=Doubt.NOT_RIGHT):
    return BlindReading(text, State.REVIEW, doubt)


def lever_class(folder, count=2):
    """Students s0, s1..., whose moment is 200 N·m. Each question is worth a point."""
    (folder / "lever.yaml").write_text(LEVER)
    lever = load_file(folder / "lever.yaml")
    tasks = (Task(draw(lever, "1", {"F": "400 N", "d": "0.5 m"}), lever.points),)
    students = (Student(f"s{n}", f"Ada{n}", "<b>#[*Lee*]", id_number=f"s{n}") for n in range(count))
    copies = tuple(PrintedCopy(student, "AA2-AA2", tasks) for student in students)
    manifest = Manifest(td_of([lever]), copies)
    (folder / "manifest.json").write_bytes(manifest.to_bytes())
    return ScanStore(folder, manifest)


def jpeg(width, height):
    stream = io.BytesIO()
    Image.new("L", (width, height), 230).save(stream, "JPEG")
    return stream.getvalue()


def hand_in(store, student, number=1, **readings):
    """Add a student's page, on which the other boxes are blank."""
    sides = (side for side in store.sides.values() if side.copy.student.id == student)
    side = next(side for side in sides if side.number == number)
    read = {row.key: (readings.get(row.key[1], BLANK), jpeg(900, 100)) for row in side.rows}
    return store.add(Origin("pile.pdf", len(store.pages()) + 1, ""), jpeg(420, 594), side, read)
