import shutil
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pytest
from PIL import Image

from grader.bank.draw import draw
from grader.bank.load import load_file
from grader.course.assign import Task
from grader.course.manifest import Manifest, PrintedCopy
from grader.course.td import td_of
from grader.lms.student import Student
from grader.paper.boxes_pdf import write_answer_sheets
from grader.paper.scans.records import Origin
from grader.paper.scans.scanning import scan_picture
from grader.paper.scans.simulated.handwriting import Hand
from grader.paper.scans.simulated.pages import fill_row, printed_pages
from grader.paper.scans.store import ScanStore
from grader.sheets.sheet import Layout

LEVER = """
version: 1
title: Lever
statement: A force $F$ acts at a distance $d$.
parameters:
  F: {from: 100 N, to: 900 N, step: 1 N}
  d: {from: 0.1 m, to: 0.9 m, step: 0.1 m}
questions:
  - {id: C, ask: Its moment., answer: F*d, unit: N.m}
  - {id: big, ask: Is it over 100 N.m., answer: C > 100 N.m}
  - {id: law, ask: Its formula., answer: F*d, symbols: [F, d], unit: N.m}
"""
VALUES = {"ada": {"F": "382 N", "d": "0.5 m"}, "alan": {"F": "230 N", "d": "0.2 m"}}


@dataclass
class Printed:
    """A class of two, with a page each. Ada's moment is 191 N·m, and Alan's 46 N·m."""

    folder: Path
    manifest: Manifest
    fronts: dict
    back: np.ndarray

    def side(self, student="ada"):
        return self.fronts[student][0]

    def row(self, question):
        return next(row for row in self.side().rows if row.question.id == question)

    def hand(self):
        """A tidy one: how well harder hands are read is for the benchmark to say."""
        hand = Hand(np.random.default_rng(4))
        hand.height, hand.pen, hand.spacing, hand.unsteadiness = 5.5, 0.45, 0.25, 0.02
        return hand

    def page(self, student="ada", **answers):
        side, blank = self.fronts[student]
        page, hand = blank.copy(), self.hand()
        for row in side.rows:
            fill_row(page, row, answers.get(row.question.id, ""), hand)
        return page


@pytest.fixture(scope="session")
def printed(tmp_path_factory):
    folder = tmp_path_factory.mktemp("printed")
    (folder / "lever.yaml").write_text(LEVER)
    lever = load_file(folder / "lever.yaml")
    copies = tuple(
        PrintedCopy(
            Student(name, name.title(), "#[*Lee*]"),
            "AA2-AA2",
            (Task(draw(lever, name, values), lever.points),),
        )
        for name, values in VALUES.items()
    )
    manifest = Manifest(td_of([lever]), copies)
    (folder / "manifest.json").write_bytes(manifest.to_bytes())
    write_answer_sheets(manifest, folder, Layout(), lambda label, items: items)
    pages = list(printed_pages(manifest, (folder / "answer-sheets.pdf").read_bytes()))
    fronts = {side.copy.student.id: (side, page) for side, page in pages[::2]}
    return Printed(folder, manifest, fronts, pages[1][1])


@pytest.fixture
def store(printed, tmp_path):
    shutil.copy(printed.folder / "manifest.json", tmp_path)
    return ScanStore(tmp_path, printed.manifest)


@pytest.fixture
def read(store):
    """Scan one more picture, and give Ada's answers by question."""

    def scan(picture):
        scan_picture(store, Origin("pile.pdf", len(store.pages()) + 1, ""), picture)
        return {answer.key[1]: answer for answer in store.answers() if answer.student == "ada"}

    return scan


@pytest.fixture
def saved(tmp_path):
    """Write pictures as one file."""

    def save(name, *pictures, **options):
        first, *others = (Image.fromarray(picture) for picture in pictures)
        more = {"save_all": True, "append_images": others} if others else {}
        first.save(tmp_path / name, **more, **options)
        return tmp_path / name

    return save
