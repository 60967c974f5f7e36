"""Handwriting that our network never learnt from: UNIPEN's pen strokes and Meza's photographs."""

import re
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

import cv2
import numpy as np

from grader.paper.scans.ink import Ink
from grader.paper.scans.placing import Points
from grader.paper.scans.simulated.handwriting import Shapes

# The sets hold each sign alone, so its bottom and its height on a line are ours.
_PLACES = {
    **dict.fromkeys("0123456789CEGJKMNPWbdhk%", (0, 1)),
    **dict.fromkeys("acemnorsux", (0, 0.62)),
    **{"g": (-0.4, 1), "p": (-0.4, 1), "t": (0, 0.9), "i": (0, 0.85), "/": (-0.1, 1.15)},
    ",": (-0.22, 0.36),
}
_STROKE = re.compile(r"^\.PEN_(DOWN|UP)\s*\n((?:[ \t]*-?\d.*\n)+)", re.MULTILINE)
_SEGMENT = re.compile(r'^\.SEGMENT CHARACTER\s+(\d+)(?:-(\d+))?\s+\S+\s+"(.)"', re.MULTILINE)


def unipen(folder: Path) -> list[Shapes]:
    """The writers who wrote all ten digits and a unit's letters. A sign they lack is generated."""
    segments: dict[str, list[tuple[str, str, str]]] = defaultdict(list)
    for file in sorted(folder.glob("data/1[abcd]/**/*.dat")):
        text = file.read_text("latin-1")
        if included := re.findall(r"^\.INCLUDE (\S+\.dat)", text, re.MULTILINE):
            segments[included[-1]] += _SEGMENT.findall(text)
    needed = set("0123456789NMPamk")
    complete = (name for name, found in segments.items() if needed <= {s for *_, s in found})
    paths = {name: folder / "include" / name for name in complete}
    writers = (_shapes(path, segments[name]) for name, path in paths.items() if path.is_file())
    return [shapes for shapes in writers if needed <= shapes.keys()]


def _shapes(file: Path, segments: list[tuple[str, str, str]]) -> Shapes:
    strokes = _STROKE.findall(file.read_text("latin-1"))
    shapes: dict[str, list[Points]] = defaultdict(list)
    for first, last, sign in segments:
        if sign in _PLACES and len(shapes[sign]) < 3:
            own = strokes[int(first) : int(last or first) + 1]
            down = [_points(lines) for pen, lines in own if pen == "DOWN"]
            if down and (height := np.ptp((whole := np.concatenate(down))[:, 1])):
                bottom, wanted = _PLACES[sign]
                fitted = [(stroke - whole.min(axis=0)) * wanted / height for stroke in down]
                path = np.concatenate([_dense(stroke) for stroke in fitted]) + np.array((0, bottom))
                shapes[sign] += [path] * bool(np.ptp(path[:, 0]) < 1.6)
    shapes["×"] = shapes["x"]
    if shapes["7"] and _is_upside_down(shapes):
        return {}
    return {sign: found for sign, found in shapes.items() if found}


def _points(lines: str) -> Points:
    return np.array([line.split()[:2] for line in lines.splitlines()], np.float32)


def _is_upside_down(shapes: Shapes) -> bool:
    """Some tablets count y downwards. A 2, a 3 and a 7 begin at their top."""
    return bool(np.mean([path[0, 1] for sign in "237" for path in shapes[sign]]) < 0.5)


def _dense(stroke: Points) -> Points:
    along = np.append(0, np.cumsum(np.hypot(*np.diff(stroke, axis=0).T)))
    at = np.arange(0, along[-1] + 0.01, 0.012)
    return np.column_stack([np.interp(at, along, axis) for axis in stroke.T]).astype(np.float32)


def meza(folder: Path) -> Iterator[tuple[str, Path]]:
    """Each photographed number with its label, some of which are wrong."""
    cells = folder / "cell_images"
    for line in (cells / "training_set_values.txt").read_text().splitlines()[1:]:
        name, _, label = line.partition(";")
        if re.fullmatch(r"-?[1-9]\d{0,4}([.,]\d{1,3})?", label):
            yield label, cells / "training_set" / name


def photographed_ink(file: Path) -> Ink:
    """A cell without its paper and its ruled edges, 10 mm high."""
    cell = np.asarray(cv2.imread(str(file), cv2.IMREAD_GRAYSCALE), np.float32)
    paper = cv2.morphologyEx(cell, cv2.MORPH_CLOSE, np.ones((11, 11), np.uint8))
    ink = 1 - cell / np.maximum(paper, 1)
    for length in ((1, 41), (29, 1)):
        ink -= cv2.morphologyEx(ink, cv2.MORPH_OPEN, np.ones(length, np.uint8))
    ink = np.asarray(cv2.resize(ink[1:-1, 2:-2], (144, 80), interpolation=cv2.INTER_CUBIC))
    ink -= np.median(ink)
    return np.asarray(np.clip(ink / max(np.percentile(ink, 98), 0.02), 0, 1) * 0.8, np.float32)
