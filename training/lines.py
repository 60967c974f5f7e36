"""Examples to learn from: what a box may hold, written, struck out or not, and badly scanned."""

import re
from collections.abc import Sequence

import cv2
import numpy as np
from numpy.random import Generator

from grader.paper.scans.ink import Ink, strokes_of, writing_of
from grader.paper.scans.recognition import line_of
from grader.paper.scans.simulated.handwriting import STRIKES, Hand, Shapes, raised
from grader.paper.scans.spelling import ALPHABET, UNITS, folded

_USUAL_UNITS = ("N", "N.m", "Nm", "kN", "daN", "daN.m", "MPa", "Pa", "mm", "m", "°", "W", "kW", "s")
_LETTERS = [sign for sign in ALPHABET if sign.isalpha()] + list("CEJKPSW%/")
_OTHERS = "??==()fyvAFRπα√"


def example(chance: Generator, writers: Sequence[Shapes]) -> tuple[Ink, str, bool]:
    """A line as the network gets it, its signs, and whether it is struck out."""
    while True:
        hand = Hand(chance, writers[chance.integers(len(writers))], chance.random() < 0.6)
        hand.height, hand.pen = chance.uniform(3, 7), chance.uniform(0.2, 0.8)
        hand.spacing, hand.darkness = chance.uniform(-0.02, 0.35), chance.uniform(0.4, 1)
        hand.unsteadiness, hand.small_letters = chance.uniform((0.015, 0.8), (0.08, 1.5))
        hand.slant = chance.uniform(-0.2, 0.45)
        text, struck = _text(chance), chance.random() < 0.14
        path = hand.path(text) * np.array([chance.uniform(0.7, 1.25), 1], np.float32)
        ink = _scanned(hand.draw(_struck(hand, path) if struck else path), chance)
        if (strokes := strokes_of(ink)).any():
            return (
                line_of(writing_of(ink, strokes)),
                re.sub(f"[{_OTHERS}]", "?", folded(text)),
                struck,
            )


def _text(chance: Generator) -> str:
    kind = chance.random()
    if kind < 0.05:
        return str(chance.choice(["", "-", "-", "+"])) + str(chance.integers(13))
    if kind < 0.22:
        return _unit(chance)
    if kind < 0.26:
        return "".join(chance.choice(_LETTERS, chance.integers(1, 6)))
    unit = " " * (chance.random() < 0.8) + _unit(chance) if chance.random() < 0.35 else ""
    words = [_number(chance) + unit]
    if chance.random() < 0.06:
        words.insert(chance.integers(2), chance.choice(list(_OTHERS)))
    return " ".join(words)


def _number(chance: Generator) -> str:
    digits = "".join(
        chance.choice(list("00011123445677889"), chance.choice([1, 2, 2, 3, 3, 3, 4, 4, 5, 6]))
    )
    if len(digits) > 1 and chance.random() < 0.6:
        mark = chance.integers(1, len(digits))
        digits = digits[:mark] + chance.choice(list(",,.")) + digits[mark:]
    elif len(digits) > 3 and chance.random() < 0.4:
        digits = f"{digits[:-3]} {digits[-3:]}"
    sign = str(chance.choice(["", "-", "+"], p=[0.85, 0.14, 0.01]))
    if chance.random() < 0.85:
        return sign + digits
    power = "-" * (chance.random() < 0.5) + str(chance.integers(1, 10))
    times = str(chance.choice(["×10", "×10", " × 10", "×10", ".10", "·10", "e", "E"]))
    return (
        sign + digits[:4].rstrip(",. ") + times + (raised("^" + power) if "0" in times else power)
    )


def _unit(chance: Generator) -> str:
    if chance.random() < 0.08:
        return "°"
    units = _USUAL_UNITS if chance.random() < 0.4 else UNITS
    return raised(units[chance.integers(len(units))]).replace(".", chance.choice(list("..·")))


def _struck(hand: Hand, path: Ink) -> Ink:
    """All of it, or a part, as when a number is written again beside the first."""
    chance, over = hand.chance, path
    if chance.random() < 0.3 and np.ptp(path[:, 0]) > 3:
        start = chance.uniform(path[:, 0].min(), path[:, 0].max() - 2)
        over = path[(path[:, 0] > start) & (path[:, 0] < start + chance.uniform(2, 4))]
    kind = chance.choice([*STRIKES, "line", "line", "slant"])
    return np.concatenate([path, hand.strike(over, str(kind))])


def _scanned(ink: Ink, chance: Generator) -> Ink:
    ink = np.pad(ink, 12)
    height, width = ink.shape
    if chance.random() < 0.15:  # what is left of a frame
        start, y = (
            chance.integers(-width, width),
            chance.choice([11, height - 12]) + chance.integers(-3, 4),
        )
        ink[y : y + 2, max(start, 0) : start + chance.integers(8, 2 * width)] += chance.uniform(
            0.1, 0.6
        )
    if chance.random() < 0.08:  # a stray hairline
        x, y = chance.choice([6, width - 8]), chance.integers(height // 2)
        ink[y : y + chance.integers(8, height), x : x + 2] += chance.uniform(0.1, 0.4) * ink.max()
    if chance.random() < 0.5:  # a pen that runs unevenly
        flow = chance.uniform(0.35, 1.2, (height // 9 + 1, width // 9 + 1)).astype(np.float32)
        ink *= cv2.resize(flow, (width, height))
    for _ in range(chance.poisson(0.4)):  # dust
        y, x = chance.integers((height, width))
        ink[y : y + 2, x : x + chance.integers(1, 3)] = chance.random()
    ratio = chance.uniform(0.35, 1) if chance.random() < 0.7 else 1
    small = cv2.GaussianBlur(ink, (0, 0), 0.4 + 1.7 * chance.random() ** 2)
    small = cv2.resize(small, None, fx=ratio, fy=ratio)
    small += chance.standard_normal(small.shape, np.float32) * chance.uniform(0, 0.06) * small.max()
    if chance.random() < 0.2:
        small = (small > chance.uniform(0.3, 0.55) * small.max()).astype(np.float32)
    return np.asarray(np.clip(cv2.resize(small, (width, height)), 0, 1), np.float32)
