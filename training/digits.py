"""Real handwritten signs of two public data sets, thinned to the path of the pen."""

from collections.abc import Iterable
from pathlib import Path

import cv2
import numpy as np

from grader.paper.scans.ink import Mask
from grader.paper.scans.placing import Points
from grader.paper.scans.simulated.handwriting import Shapes

_SIDE = 64
# The name of each sign in bhmsds, with the bottom and the height that it has on a line.
_BHMSDS = {
    **{digit: (digit, 0.0, 1.0) for digit in "0123456789"},
    "+": ("plus", 0.2, 0.55), "/": ("slash", -0.1, 1.15), "×": ("x", 0.05, 0.6),
    "W": ("w", 0.0, 0.85), "z": ("z", 0.0, 0.6),
}  # fmt: skip


def anagnostes(folder: Path) -> list[Shapes]:
    """The digits of each of its 21 writers."""
    writers = sorted(path for path in (folder / "numbers").iterdir() if path.is_dir())
    return [{d: _paths((writer / d).glob("*.png")) for d in "0123456789"} for writer in writers]


def bhmsds(folder: Path) -> Shapes:
    """Its digits and signs. It does not say who wrote which."""
    return {
        sign: [p * height + (0, bottom) for p in _paths(folder.glob(f"symbols/{name}-*.png"))]
        for sign, (name, bottom, height) in _BHMSDS.items()
    }


def _paths(files: Iterable[Path]) -> list[Points]:
    masks = [mask for file in sorted(files) if (mask := _mask(file)) is not None]
    if not masks:
        return []
    paths = []
    for thin in np.split(_thinned(np.vstack(masks)), len(masks)):
        points = np.argwhere(thin)[:, ::-1] * (1, -1)
        if len(points) > 20 and (height := np.ptp(points[:, 1])) > _SIDE / 3:
            paths.append(((points - points.min(axis=0)) / height).astype(np.float32))
    return paths


def _mask(file: Path) -> Mask | None:
    picture = cv2.imread(str(file), cv2.IMREAD_GRAYSCALE)
    if picture is None:
        return None
    smooth = cv2.GaussianBlur(
        cv2.resize(picture, None, fx=96 / len(picture), fy=96 / len(picture)), (0, 0), 1
    )
    mask = cv2.threshold(smooth, 0, 255, cv2.THRESH_BINARY_INV | cv2.THRESH_OTSU)[1]
    _, labels, stats, _ = cv2.connectedComponentsWithStats(mask)
    areas = stats[:, cv2.CC_STAT_AREA]
    mask = mask * (areas > 0.12 * areas[1:].max(initial=1))[labels]
    x, y, width, height = cv2.boundingRect(mask)
    if not width:
        return None
    ratio = (_SIDE - 4) / max(width, height)
    size = max(1, round(width * ratio)), max(1, round(height * ratio))
    fitted = cv2.resize(mask[y : y + height, x : x + width], size) > 100
    return np.pad(fitted, ((2, _SIDE - 2 - size[1]), (2, _SIDE - 2 - size[0]))).astype(np.uint8)


def _thinned(mask: Mask) -> Mask:
    """Zhang and Suen's thinning, by a table of the 256 neighbourhoods."""
    clockwise = np.array([[128, 1, 2], [64, 0, 4], [32, 16, 8]], np.float32)
    bits = (np.arange(256)[:, None] >> np.arange(8)) & 1
    border = (bits > np.roll(bits, 1, axis=1)).sum(axis=1) == 1
    border &= (bits.sum(axis=1) >= 3) & (bits.sum(axis=1) <= 6)
    north, east, south, west = bits[:, ::2].T
    keeps = (east & south & (north | west), north & west & (east | south))
    for keep in keeps * 8:
        mask = mask & cv2.LUT(cv2.filter2D(mask, -1, clockwise), (keep | ~border).astype(np.uint8))
    return mask
