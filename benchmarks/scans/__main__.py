"""python -m benchmarks.scans UNIPEN MEZA: placing and reading, on writers we never trained on.

The two folders are clones of the data sets named in docs/performance.md. Every page is simulated.
"""

import argparse
from collections.abc import Iterator, Sequence
from pathlib import Path

import cv2

from benchmarks.figure import Figure
from benchmarks.scans.costs import scans
from benchmarks.scans.trials import PageTrial, composed, pasted
from benchmarks.scans.writers import meza, unipen
from grader.paper.scans.records import State


def _share(work: str, cases: Sequence[bool], least: float = 0, most: float = 100) -> Figure:
    share = 100 * sum(cases) / len(cases)
    target = f"at least {least:g} %" if least else f"at most {most:g} %" if most else "none"
    return Figure(
        work, f"{share:.2f} % ({sum(cases)} of {len(cases)})", target, least <= share <= most
    )


def placing(pages: Sequence[PageTrial]) -> Iterator[Figure]:
    """How many pages are placed, and to whom."""
    for work, photograph, least in (
        ("Scans placed", False, 99.5),
        ("Photographs placed", True, 95),
    ):
        yield _share(work, [bool(p.placed_to) for p in pages if p.photograph == photograph], least)
    strays = [page.placed_to not in (None, page.student) for page in pages]
    yield _share("Pages given to the wrong student", strays, most=0)


def reading(source: str, pages: Sequence[PageTrial]) -> Iterator[Figure]:
    """What becomes of right, wrong, struck-out and written answers."""
    answers = [(truth, answer.state) for page in pages for truth, answer in page.answers]
    for form in sorted({truth.form for truth, _ in answers if truth.kind == "right"}):
        right = [s is State.ACCEPTED for a, s in answers if (a.kind, a.form) == ("right", form)]
        yield _share(f"{source}: right numbers credited unseen ({form})", right, 90)
    wrong = [state is State.ACCEPTED for truth, state in answers if truth.kind == "wrong"]
    yield _share(f"{source}: wrong numbers credited unseen", wrong, most=0.1)
    if struck := [state is State.REVIEW for truth, state in answers if truth.kind == "struck"]:
        yield _share(f"{source}: struck-out right numbers sent to review", struck, 99)
    lost = [state is State.BLANK for truth, state in answers if truth.kind != "blank"]
    yield _share(f"{source}: written boxes taken for blank", lost, most=0)


def figures(asked: argparse.Namespace) -> Iterator[Figure]:
    """The even writers and cells served to choose thresholds; the odd ones are for measuring."""
    if asked.piles:
        yield from scans(tuple(asked.piles))
    if asked.unipen and asked.meza:
        half = slice(0 if asked.tuning else 1, None, 2)
        writers, cells = unipen(asked.unipen)[half], list(meza(asked.meza))[half]
        strokes = list(composed(writers, asked.students, half.start))
        yield from reading(f"UNIPEN, {min(len(writers), len(strokes))} writers", strokes)
        photographs = list(pasted(cells[: 14 * asked.students], half.start))
        yield from reading("Meza", photographs)
        yield from placing(strokes + photographs)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("unipen", type=Path, nargs="?")
    parser.add_argument("meza", type=Path, nargs="?")
    parser.add_argument("--students", type=int, default=200)
    parser.add_argument("--tuning", action="store_true", help="use the other half of the writers")
    parser.add_argument("--piles", type=int, nargs="+", help="measure the cost of so many pages")
    cv2.setNumThreads(1)
    print("| Work | Measured | Target | Met |\n|---|---|---|---|")
    for each in figures(parser.parse_args()):
        met = "yes" if each.met else "NO"
        print(f"| {each.work} | {each.measured} | {each.target} | {met} |", flush=True)
