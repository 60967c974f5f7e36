"""Simulated pages with a known truth, put through the whole scanner."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
from numpy.random import Generator

from benchmarks.scans.writers import photographed_ink
from grader.bank.catalog import Bank
from grader.bank.draw import draw
from grader.bank.exercise import Exercise, Variant
from grader.bank.load import load_file
from grader.course.assign import Task
from grader.course.manifest import Manifest, PrintedCopy, anonymous_students, hand_out
from grader.course.td import part_of, td_of
from grader.marking.mark import key, mark_question, samples
from grader.paper.boxes import BoxRow, Side
from grader.paper.boxes_pdf import PDF, write_answer_sheets
from grader.paper.scans.pictures import Grey
from grader.paper.scans.records import Origin, ScannedAnswer
from grader.paper.scans.scanning import scan_picture
from grader.paper.scans.simulated.handwriting import STRIKES, Hand, Shapes
from grader.paper.scans.simulated.pages import (
    fill_row,
    number_parts,
    photographed,
    printed_pages,
    put,
    scanned,
    write_in,
)
from grader.paper.scans.store import ScanStore
from grader.sheets.sheet import Layout

_EXERCISES = (
    "shrink-fit",
    "disc-clutch",
    "screw",
    "braking-distance",
    "wedge",
    "shoe-brake",
    "key",
    "shaft-power",
)
_PER_SHEET = 28  # numbers, which fill both sides of a leaf
_UNITS = {"N": "daN", "kN": "N", "N·m": "N·mm", "MPa": "Pa", "mm": "m", "m": "mm", "W": "kW"}


@dataclass(frozen=True)
class Truth:
    """What a row holds. `kind` is right, wrong, struck or blank; `form` says how it is written."""

    kind: str
    form: str
    text: str


@dataclass(frozen=True)
class PageTrial:
    """One page. `answers` is empty if it was not placed."""

    photograph: bool
    student: str
    placed_to: str | None
    answers: list[tuple[Truth, ScannedAnswer]]


Filler = Callable[[Grey, BoxRow, Hand], Truth]


def composed(writers: Sequence[Shapes], students: int, seed: int) -> Iterator[PageTrial]:
    """Answers to the numeric questions of the bank, put together from each writer's own signs."""
    exercises = [Bank().get(name) for name in _EXERCISES]
    parts = [
        part_of(e, {q.id: 1 for q in e.questions.values() if q.kind.measured}) for e in exercises
    ]
    manifest = hand_out(td_of(parts, seed=str(seed)), anonymous_students(students))
    return _trials(manifest, _compose, writers, seed)


def pasted(cells: Sequence[tuple[str, Path]], seed: int) -> Iterator[PageTrial]:
    """Photographed numbers. Half are their question's key; the others are a slip away from it."""
    rng = np.random.default_rng(seed)
    exercise, copies = _echo_exercise(), []
    truths: dict[tuple[Variant, str], tuple[str, Path]] = {}
    for number, student in enumerate(anonymous_students(len(cells) // _PER_SHEET)):
        own = dict(zip(exercise.parameters, cells[number * _PER_SHEET :], strict=False))
        keys = {
            x: _slip(label, rng) if rng.random() < 0.5 else label for x, (label, _) in own.items()
        }
        variant = draw(exercise, student.id, {x: k.replace(",", ".") for x, k in keys.items()})
        copies.append(PrintedCopy(student, "AA2-AA2", (Task(variant, exercise.points),)))
        truths |= {(variant, f"q{x[1:]}"): cell for x, cell in own.items()}

    def paste(page: Grey, row: BoxRow, hand: Hand) -> Truth:
        label, file = truths[row.variant, row.question.id]
        put(page, row.parts["value"], photographed_ink(file), hand.rng)
        return Truth(_verdict(row, label), "photographed", label)

    return _trials(Manifest(td_of([exercise]), tuple(copies)), paste, [{}], seed)


def _echo_exercise() -> Exercise:
    """Each question's key is a parameter, so that it can be any number."""
    numbers = range(_PER_SHEET)
    lines = ["version: 1", "title: Numbers", "statement: Copy them.", "parameters:"]
    lines += [f"  x{n}: {{from: 1, to: 9, step: 1}}" for n in numbers] + ["questions:"]
    lines += [f"  - {{id: q{n}, ask: Copy it., answer: x{n}}}" for n in numbers]
    with TemporaryDirectory() as folder:
        (file := Path(folder) / "numbers.yaml").write_text("\n".join(lines))
        return load_file(file)


def printed(manifest: Manifest, folder: Path) -> Iterator[tuple[Side, Grey]]:
    """The blank pages of a class."""
    write_answer_sheets(manifest, folder, Layout(), lambda label, items: items)
    return printed_pages(manifest, (folder / PDF).read_bytes())


def degraded(page: Grey, rng: Generator, photograph: bool) -> Grey:
    """A photograph of 3 to 7 million pixels, or a scan at 100 to 300 dpi, at times in one bit."""
    if photograph:
        return photographed(page, rng, int(rng.choice([2000, 2400, 3000])))
    dpi = rng.choice([100, 150, 200, 200, 200, 300])
    return scanned(page, rng, dpi, one_bit=dpi >= 200 and rng.random() < 0.3)


def _trials(
    manifest: Manifest, fill: Filler, writers: Sequence[Shapes], seed: int
) -> Iterator[PageTrial]:
    with TemporaryDirectory() as folder:
        store = ScanStore(Path(folder), manifest)
        for number, (side, page) in enumerate(printed(manifest, Path(folder))):
            rng = np.random.default_rng([seed, number])
            hand, photograph = Hand(rng, writers[number % len(writers)]), number % 3 == 2
            truths = {row.key: fill(page, row, hand) for row in side.rows}
            scan_picture(store, Origin("", number, ""), degraded(page, rng, photograph))
            answers = [
                (truths[answer.key], answer) for answer in store.answers() if answer.key in truths
            ]
            yield PageTrial(photograph, side.copy.student.id, store.pages()[0].student, answers)
            store.path.unlink()


def _compose(page: Grey, row: BoxRow, hand: Hand) -> Truth:
    rng, name = hand.rng, row.question.id
    luck = rng.random()
    if luck < 0.05:
        return Truth("blank", "", "")
    text = key(row.variant, name, "fr").typed
    strike = str(rng.choice(STRIKES)) if luck < 0.17 else ""
    if luck > 0.5:
        text = _wrong(row, text, rng)
    text = _with_power(text) if rng.random() < 0.15 else text
    form = "one box" if rng.random() < 0.5 else "boxes"
    text = text.replace("·", str(rng.choice([".", ".", "·", ""])))
    if form == "boxes":
        fill_row(page, row, text, hand, strike)
    else:
        write_in(page, row.parts["value"], text, hand, strike)
    return Truth("struck" if strike else _verdict(row, text), strike or form, text)


def _verdict(row: BoxRow, text: str) -> str:
    verdict = mark_question(row.variant, row.question.id, {row.question.id: text})
    return "right" if verdict.status == "correct" else "wrong"


def _wrong(row: BoxRow, right: str, rng: Generator) -> str:
    """A named mistake, the wrong unit, or the key but for one sign."""
    number, unit = _split(right)
    kind, mistakes = rng.random(), samples(row.variant, row.question.id, "fr").mistakes
    if kind < 0.3 and mistakes:
        number, unit = _split(str(rng.choice(list(mistakes.values()))))
        return f"{_plain(float(number.replace(',', '.')), 3)} {unit}"
    if kind > 0.85 and unit in _UNITS:
        return f"{number} {_UNITS[unit]}"
    return f"{_slip(number, rng)} {unit}"


def _slip(number: str, rng: Generator) -> str:
    """A comma out of place, the wrong sign, one wrong digit, or a factor left out."""
    kind, value = rng.random(), float(number.replace(",", "."))
    digits = len(number.lstrip("-0,.").replace(",", "").replace(".", ""))
    if kind < 0.3:
        return _plain(value * rng.choice([0.001, 0.01, 0.1, 0.1, 10, 10, 100, 1000]), digits)
    if kind < 0.4:
        return _plain(-value, digits)
    if kind < 0.7:
        return _plain(value * rng.choice([0.5, 2, 1 / np.pi, np.pi, 2 / 3, 1.5]), digits)
    at = rng.choice([i for i, sign in enumerate(number) if sign.isdigit()])
    return f"{number[:at]}{(int(number[at]) + rng.integers(1, 10)) % 10}{number[at + 1 :]}"


def _plain(value: float, digits: int) -> str:
    text = np.format_float_positional(value, digits, fractional=False, trim="-")
    return text.replace(".", ",")


def _with_power(text: str) -> str:
    number, unit = _split(text)
    mantissa, power = f"{float(number.replace(',', '.')):.2e}".split("e")
    return f"{mantissa.replace('.', ',')}×10^{int(power)} {unit}" if int(power) else text


def _split(text: str) -> tuple[str, str]:
    """A typed quantity as a number without spaces or a power of ten, and a unit."""
    value, power, unit = number_parts(text)
    number = value.replace(" ", "").replace("−", "-")
    if power:
        number = _plain(float(f"{number.replace(',', '.')}e{power}"), 6)
    return number, unit
