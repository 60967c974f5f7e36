"""What the student added to a straightened page, box by box."""

from dataclasses import dataclass

import cv2
import numpy as np
from numpy.typing import NDArray

from grader.bank.kinds.kind import Box
from grader.paper.boxes import Area, BoxRow
from grader.paper.scans.pictures import Grey
from grader.paper.scans.placing import SCALE

Ink = NDArray[np.float32]  # from 0, for paper, to 1
Mask = NDArray[np.uint8]

# In pixels of the straightened page.
_DRIFT = 20  # how far a row may be from its place
_SIDE_DRIFT = 6  # and each side of a box from its place in the row
_INSET = 7  # a blurred frame spreads less than this
_OVERFLOW = 13  # handwriting is followed this far past the frame
_PAD = _DRIFT + _SIDE_DRIFT + _OVERFLOW + 1


@dataclass(frozen=True)
class BoxInk:
    """`writing` is None for an empty box. `strokes` marks the ink inside the frame."""

    writing: Ink | None
    strokes: Mask
    framed: bool  # its frame is seen, so an empty box is not one that glare or a fold has hidden
    trace: bool = False  # it is empty but for something too faint to read


@dataclass(frozen=True)
class RowInk:
    """`outside` is the ink beside the boxes, in mm². `clear` is False if some box is hidden."""

    boxes: dict[str, BoxInk]
    outside: float
    clear: bool


def cut(picture: Grey, area: Area, scale: int = SCALE) -> Grey:
    """A part of a straightened page."""
    x, y, width, height = (round(length * scale) for length in vars(area).values())
    return picture[y : y + height, x : x + width]


def row_ink(page: Grey, seen: Grey, row: BoxRow) -> RowInk:
    """Find a row's printed frames on the page, and lift the ink out of them."""
    around = row.area.grown(_PAD / SCALE, _PAD / SCALE)
    dark = np.asarray(1 - cut(page, around) / np.float32(255), np.float32)
    frames = {part: _edges(box, around) for part, box in row.parts.items()}
    shift = _shift(dark, list(frames.values()))
    ticks = row.question.kind.box is Box.TICKS
    free = np.zeros(dark.shape, np.uint8)
    _paint(free, _edges(row.area.grown(1.5, 1), around) + shift, 1)
    boxes = {}
    for part, expected in frames.items():
        edges, sides = _snapped(dark, expected + shift)
        boxes[part] = _box_ink(dark, edges, sides >= 3, ticks)
        _paint(free, edges + np.array([-1, -1, 1, 1]) * _OVERFLOW, 0)
    for label in row.labels.values():
        _paint(free, _edges(label.grown(1, 0.5), around) + shift, 0)
    outside = float(strokes_of(_levelled(dark) * free, 0.25).sum()) / SCALE**2
    hidden = any(box.writing is None and not box.framed for box in boxes.values())
    return RowInk(boxes, outside, bool(cut(seen, row.area, 1).min() > 127) and not hidden)


def strokes_of(ink: Ink, faintest: float = 0.09) -> Mask:
    """The pixels of pen strokes: darker than the paper's grain, and too long to be dust."""
    smooth = cv2.GaussianBlur(ink, (5, 5), 1.1)
    low, middle = np.percentile(smooth[::2, ::2], (10, 45))
    mask = np.asarray(smooth > middle + max(faintest, 4.5 * (middle - low)), np.uint8)
    if not mask.any():
        return mask
    count, labels, stats, _ = cv2.connectedComponentsWithStats(mask)
    length = np.maximum(stats[:, cv2.CC_STAT_WIDTH], stats[:, cv2.CC_STAT_HEIGHT])
    kept = (length >= 1.5 * SCALE) & (np.arange(count) > 0)
    return np.asarray(kept[np.asarray(labels, np.intp)], np.uint8)


def writing_of(ink: Ink, strokes: Mask) -> Ink:
    """The ink around some strokes, with the dots and commas that are too small to count as such."""
    x, y, width, height = cv2.boundingRect(strokes)
    level = max(float(np.percentile(ink[strokes > 0], 85)), 0.05)
    top, left = max(0, y - _OVERFLOW), max(0, x - 2 * _OVERFLOW)
    near = ink[top : y + height + _OVERFLOW, left : x + width + _OVERFLOW]
    paper = float(np.percentile(near[::2, ::2], 40))
    near = np.clip((near - paper) / max(level - paper, 0.05), 0, 1)
    dark = (cv2.blur(near, (3, 3)) > 0.4).astype(np.uint8)
    dark[y - top : y - top + height, x - left : x - left + width] = 1
    _, labels = cv2.connectedComponents(dark)
    joined = labels == labels[y - top, x - left]
    joined[y - top : y - top + height, : x - left] |= (
        dark[y - top : y - top + height, : x - left] > 0
    )
    x, y, width, height = cv2.boundingRect(joined.astype(np.uint8))
    return np.asarray(near[y : y + height, x : x + width], np.float32)


def _edges(box: Area, origin: Area) -> NDArray[np.int_]:
    """Left, top, right and bottom, in pixels from the origin."""
    x, y = box.x - origin.x, box.y - origin.y
    return np.array([round(SCALE * edge) for edge in (x, y, x + box.width, y + box.height)])


def _paint(mask: Mask, edges: NDArray[np.int_], value: int) -> None:
    left, top, right, bottom = np.maximum(edges, 0)
    mask[top:bottom, left:right] = value


def _shift(dark: Ink, frames: list[NDArray[np.int_]]) -> NDArray[np.int_]:
    """How far the row is from its place, as a change of edges."""
    drawn = np.zeros_like(dark)
    for left, top, right, bottom in frames:
        cv2.rectangle(drawn, (left, top), (right, bottom), 1, 3)
    pattern = drawn[_DRIFT:-_DRIFT, _DRIFT:-_DRIFT]
    halves = [cv2.pyrDown(each) for each in (np.minimum(dark, 0.5), pattern)]
    x, y = cv2.minMaxLoc(cv2.matchTemplate(halves[0], halves[1], cv2.TM_CCOEFF))[3]
    return np.array([2 * x - _DRIFT, 2 * y - _DRIFT] * 2)


def _snapped(dark: Ink, edges: NDArray[np.int_]) -> tuple[NDArray[np.int_], int]:
    """The edges moved onto the printed lines, and how many of those are seen."""
    left, top, right, bottom = edges
    columns, lines = dark[top:bottom].mean(axis=0), dark[:, left:right].mean(axis=1)
    snapped, seen = edges.copy(), 0
    for side, profile in enumerate((columns, lines, columns, lines)):
        near = profile[edges[side] - _SIDE_DRIFT : edges[side] + _SIDE_DRIFT + 1]
        if np.ptp(near) > 0.06:
            nearness = 1 - 0.04 * np.abs(np.arange(len(near)) - _SIDE_DRIFT)
            snapped[side] += (
                np.argmax(np.convolve(near, (1, 2, 1), "same") * nearness) - _SIDE_DRIFT
            )
            seen += 1
    return snapped, seen


def _levelled(dark: Ink) -> Ink:
    """Without stains and the edges of shadows, which are wider than a stroke. Black stays."""
    stains = cv2.morphologyEx(cv2.blur(dark, (3, 3)), cv2.MORPH_OPEN, np.ones((17, 17), np.uint8))
    stains = np.minimum(stains, 0.55)
    return np.asarray(np.maximum(dark - stains, 0) / (1 - stains), np.float32)


def _box_ink(dark: Ink, edges: NDArray[np.int_], framed: bool, tick: bool) -> BoxInk:
    left, top, right, bottom = edges
    patch = dark[top - _OVERFLOW : bottom + _OVERFLOW + 1, left - _OVERFLOW : right + _OVERFLOW + 1]
    ink = patch if tick else _levelled(patch)
    margin = _OVERFLOW + _INSET
    inside = ink[margin:-margin, margin:-margin]
    strokes = strokes_of(inside)
    if not strokes.any() and np.mean(inside > 0.45) > 0.3:  # blacked out, so that no paper shows
        strokes = (inside > 0.45).astype(np.uint8)
    if not strokes.any():
        return BoxInk(None, strokes, framed, bool(strokes_of(inside, 0.035).any()))
    return BoxInk(writing_of(_unframed(ink), np.pad(strokes, margin)), strokes, framed)


def _unframed(patch: Ink) -> Ink:
    """Wipe the frame out, and mend the strokes that cross it."""
    ink = patch.copy()
    for view in (ink, ink[::-1], ink.T, ink.T[::-1]):
        band = view[_OVERFLOW - _INSET : _OVERFLOW + _INSET + 1]
        usual = np.percentile(band[:, _OVERFLOW:-_OVERFLOW], 60, axis=1)
        lines = np.flatnonzero(usual > max(0.05, 0.2 * usual.max()))
        if len(lines):
            first, last = max(lines[0] - 1, 1), min(lines[-1] + 1, len(band) - 2)
            darker = band[first : last + 1] - 1.25 * usual.max()
            band[first : last + 1] = np.maximum(np.minimum(band[first - 1], band[last + 1]), darker)
    return ink
