"""From the ink of a question's boxes to its text, and whether anybody must look at it.

The text is settled before the key is consulted, and the key can only send it to review.
"""

from dataclasses import dataclass, replace
from itertools import product
from math import prod

import cv2
import numpy as np

from grader.bank.kinds.kind import Box
from grader.course.td import TD
from grader.marking.mark import mark_question
from grader.marking.verdict import Status
from grader.paper.boxes import BoxRow
from grader.paper.scans.ink import BoxInk, Mask, RowInk
from grader.paper.scans.recognition import recognise
from grader.paper.scans.records import BlindReading, Doubt, State
from grader.paper.scans.spelling import Spelled, Spelling

_SURE = 0.9  # the share of all likely readings that must be right too
_MAX_MISFIT = 4.0
_MAX_STRUCK = 0.4
_MAX_OUTSIDE = 2.5  # mm² of ink beside the boxes


@dataclass(frozen=True)
class _Texts:
    """What the boxes may say, likeliest first, with the chance of each."""

    chances: list[tuple[str, float]]
    doubt: Doubt | None = None


def read_row(td: TD, row: BoxRow, ink: RowInk) -> BlindReading:
    """Accepted if it is fully right beyond doubt, blank if there is surely no ink, else review."""
    written = {part: box for part, box in ink.boxes.items() if box.writing is not None}
    doubt = Doubt.OUTSIDE if ink.outside > (_MAX_OUTSIDE if written else 1) else None
    doubt = doubt if ink.clear else Doubt.UNCLEAR
    if not written:
        doubt = doubt or (Doubt.UNSURE if any(box.trace for box in ink.boxes.values()) else None)
        return BlindReading("", State.REVIEW if doubt else State.BLANK, doubt)
    texts = _READERS[row.question.kind.box](td, row, written)
    doubt = texts.doubt or doubt or _doubt_of_key(td, row, texts)
    text = texts.chances[0][0] if texts.chances else ""
    return BlindReading(text, State.REVIEW if doubt else State.ACCEPTED, doubt)


def _doubt_of_key(td: TD, row: BoxRow, texts: _Texts) -> Doubt | None:
    """A missed comma may turn a wrong number into the key, so the next readings count too."""
    if not _is_right(td, row, texts.chances[0][0]):
        return Doubt.NOT_RIGHT
    right = texts.chances[0][1]
    for text, chance in texts.chances[1:12]:
        right += chance * (right < _SURE and _is_right(td, row, text))
    return None if right >= _SURE else Doubt.UNSURE


def _is_right(td: TD, row: BoxRow, text: str) -> bool:
    """On its own, without follow-through. A TD may give all the points to a bare number."""
    name = row.question.id
    verdict = mark_question(row.variant, name, {name: text}, td.options, 1, lang=td.lang)
    return verdict.score == 1 and verdict.status in (Status.CORRECT, Status.MISSING_UNIT)


def _number(td: TD, row: BoxRow, written: dict[str, BoxInk]) -> _Texts:
    read = {
        part: recognise(box.writing, Spelling(part, row.question.unit))
        for part, box in written.items()
        if box.writing is not None
    }
    struck = [part for part, each in read.items() if each.struck > _MAX_STRUCK]
    doubt = Doubt.UNSURE if any(each.misfit > _MAX_MISFIT for each in read.values()) else None
    doubt = Doubt.STRUCK if struck else doubt
    if correction := read.pop("correction", None):
        doubt = Doubt.CORRECTED
        read = {part: each for part, each in read.items() if part == "unit" and part not in struck}
        if any(spelled.unit for spelled, _ in correction.readings[:1]):
            read = {}
        read["value"] = correction
    chances: dict[str, float] = {}
    for choice in product(*(each.readings[:5] for each in read.values())):
        text = _together([spelled for spelled, _ in choice]).text(td.lang)
        chances[text] = chances.get(text, 0) + prod(chance for _, chance in choice)
    ranked = sorted(chances.items(), key=lambda pair: -pair[1])
    return _Texts(ranked, doubt if ranked and "value" in read else doubt or Doubt.UNSURE)


def _together(parts: list[Spelled]) -> Spelled:
    """A unit that is written in two boxes counts once. Two that differ make an unreadable text."""
    whole = Spelled("".join(part.value for part in parts))
    powers = " ? ".join(part.power for part in parts if part.power)
    units = " ? ".join(dict.fromkeys(part.unit for part in parts if part.unit))
    return replace(whole, power=powers, unit=units)


def _ticks(td: TD, row: BoxRow, written: dict[str, BoxInk]) -> _Texts:
    """A box that is filled in may be a cancelled tick or a heavy one: the teacher says which."""
    clear = [answer for answer, box in written.items() if _is_tick(box.strokes)]
    doubt = None if len(clear) == len(written) else Doubt.UNSURE
    return _Texts([(", ".join(clear or written), 1)], doubt)


def _is_tick(strokes: Mask) -> bool:
    """A stroke or two across the box, however thick: no speck, blot or scribble."""
    _, _, width, height = cv2.boundingRect(strokes)
    if max(width, height) < 0.55 * len(strokes) or min(width, height) < 0.3 * len(strokes):
        return False
    paper = cv2.connectedComponentsWithStats(1 - strokes, connectivity=4)[2][1:, cv2.CC_STAT_AREA]
    crossed = (np.diff(np.pad(strokes, 1).astype(int), axis=axis) > 0 for axis in (0, 1))
    busiest = max(np.mean(each.sum(axis=axis) > 2) for axis, each in enumerate(crossed))
    depth = cv2.distanceTransform(np.pad(strokes, 1), cv2.DIST_L2, 3).max() / len(strokes)
    return bool(strokes.mean() < 0.8 and np.sum(paper > 3) <= 4 and busiest < 0.15 and depth < 0.33)


def _writing(td: TD, row: BoxRow, written: dict[str, BoxInk]) -> _Texts:
    return _Texts([], Doubt.WRITING)


_READERS = {Box.NUMBER: _number, Box.TICKS: _ticks, Box.WRITING: _writing}
