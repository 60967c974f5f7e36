"""Whose page a picture is, and that page upright, flat and evenly lit."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import cv2
import numpy as np
import zxingcpp
from numpy.typing import NDArray

from grader.paper.boxes import CODE_PREFIX, HEIGHT, MARKS, QR_CODES, WIDTH, Area
from grader.paper.scans.pictures import Grey

Points = NDArray[np.float32]

SCALE = 8  # pixels a millimetre, on a straightened page
MIN_SCALE = 3.3  # on the picture: 85 dpi

_SEARCH_SIDE = 1500  # marks are first sought on a picture this small
_MAX_BEND = 6  # mm by which a mark may miss its place on a flat page
_QR = zxingcpp.barcode_formats_from_str("QRCode")
_DICTIONARY = cv2.aruco.getPredefinedDictionary(cv2.aruco.DICT_4X4_50)


@dataclass(frozen=True)
class Pose:
    """Points of the page in millimetres, and where they are on the picture, in pixels."""

    page: Points
    picture: Points

    @property
    def homography(self) -> NDArray[Any]:
        """From the page to the picture, if the paper is flat."""
        return np.asarray(cv2.findHomography(self.page, self.picture)[0])

    @property
    def scale(self) -> float:
        """Pixels a millimetre, on average."""
        outline = _mapped(corners(Area(0, 0, WIDTH, HEIGHT)), self.homography)
        return float(np.sqrt(cv2.contourArea(outline) / (WIDTH * HEIGHT)))


def corners(area: Area) -> Points:
    """Clockwise from the top left."""
    unit = np.array([(0, 0), (1, 0), (1, 1), (0, 1)])
    return np.asarray(unit * (area.width, area.height) + (area.x, area.y), np.float32)


def locate(picture: Grey) -> tuple[set[str], Pose | None]:
    """The codes of answer sheets on a picture, and how the page lies, if that can be told."""
    marks = _marks(picture)
    if any(len(found) > 1 for found in marks.values()) and _two_pages(marks):
        return set(_codes(picture)), None
    pose = _pose([(MARKS[number], points) for number, found in marks.items() for points in found])
    if pose and (codes := _codes_in_place(picture, pose)):
        return codes, pose
    found = _codes(picture)
    if not pose and len(found) == 1:
        pose = _pose_with_codes(marks, *found.values())
    return set(found), pose


def pose_from_corners(picture: Grey, given: Sequence[tuple[float, float]]) -> Pose:
    """`given` are the paper's corners, clockwise from its top left, as shares of the picture."""
    points = np.array(given, np.float32) * np.array(picture.shape[::-1], np.float32)
    return Pose(corners(Area(0, 0, WIDTH, HEIGHT)), points)


def straightened(picture: Grey, pose: Pose) -> tuple[Grey, Grey]:
    """The page at `SCALE` with white paper, and a mask, at one pixel a millimetre, of what the
    picture shows of it."""
    step = 4  # mm between the points that are mapped exactly
    xs, ys = ((np.arange(-(-size // step)) + 0.5) * step for size in (WIDTH, HEIGHT))
    grid = np.stack(np.meshgrid(xs, ys), axis=-1).astype(np.float32)
    points = grid.reshape(-1, 2)
    where = _mapped(points + _bend(pose, points), pose.homography).reshape(grid.shape) - 0.5

    def sampled(source: Grey, scale: int, border: int) -> Grey:
        fine = cv2.resize(where, None, fx=step * scale, fy=step * scale)
        fine = fine[: HEIGHT * scale, : WIDTH * scale]
        return np.asarray(cv2.remap(source, fine, None, cv2.INTER_LINEAR, borderMode=border))

    if pose.scale > 1.4 * SCALE:  # or thin strokes would fall between the samples
        picture = np.asarray(cv2.GaussianBlur(picture, (0, 0), 0.35 * pose.scale / SCALE))
    seen = sampled(np.full_like(picture, 255), 1, cv2.BORDER_CONSTANT)
    return evenly_lit(sampled(picture, SCALE, cv2.BORDER_REPLICATE)), seen


def evenly_lit(picture: Grey) -> Grey:
    """Divide by the paper's own brightness, so that shadows and grey paper turn white."""
    small = cv2.resize(picture, None, fx=0.25, fy=0.25, interpolation=cv2.INTER_AREA)
    paper = cv2.blur(cv2.morphologyEx(small, cv2.MORPH_CLOSE, np.ones((17, 17), np.uint8)), (3, 3))
    paper = cv2.resize(np.maximum(paper, 40), picture.shape[::-1])
    return np.asarray(cv2.divide(picture, paper, scale=255))


def is_empty(picture: Grey) -> bool:
    """Whether it is white paper, but for dust and the scanner's edges."""
    small = _reduced(picture, 1000)
    height, width = small.shape
    inside = small[height // 20 : -height // 20, width // 20 : -width // 20]
    if min(inside.shape) < 50 or np.median(inside) < 120:
        return False
    return bool(np.mean(evenly_lit(inside) < 190) < 0.0003)


def _reduced(picture: Grey, side: int) -> Grey:
    ratio = side / max(picture.shape)
    if ratio >= 1:
        return picture
    size = [max(1, round(length * ratio)) for length in picture.shape[::-1]]
    return np.asarray(cv2.resize(picture, size, interpolation=cv2.INTER_AREA))


def _mapped(points: Points, homography: NDArray[Any]) -> Points:
    return np.asarray(cv2.perspectiveTransform(points[None], homography)[0], np.float32)


def _marks(picture: Grey) -> dict[int, list[Points]]:
    """The corners of each mark that is seen, by its number."""
    settings = cv2.aruco.DetectorParameters()
    settings.adaptiveThreshWinSizeMin = settings.adaptiveThreshWinSizeMax = 23
    settings.minMarkerPerimeterRate, settings.maxMarkerPerimeterRate = 0.025, 0.25
    settings.perspectiveRemovePixelPerCell = 6
    settings.perspectiveRemoveIgnoredMarginPerCell = 0.25
    settings.polygonalApproxAccuracyRate = 0.06
    detector = cv2.aruco.ArucoDetector(_DICTIONARY, settings)
    best: dict[int, list[Points]] = {}
    for side, blur in ((_SEARCH_SIDE, 1), (_SEARCH_SIDE, 3), (2 * _SEARCH_SIDE, 3)):
        small = _reduced(picture, side)
        outlines, numbers, _ = detector.detectMarkers(cv2.blur(small, (blur, blur)))
        found: dict[int, list[Points]] = {}
        for outline, number in zip(outlines, np.ravel(numbers), strict=False):
            if number < len(MARKS):
                points = (outline.reshape(4, 2) + 0.5) * max(picture.shape) / max(small.shape)
                found.setdefault(int(number), []).append(points.astype(np.float32))
        best = found | best
        if len(best) >= len(MARKS) - 1:
            break
    return best


def _two_pages(marks: dict[int, list[Points]]) -> bool:
    """A neighbour's edge may show in a photograph; most of a second page may not."""
    return sum(len(found) > 1 for found in marks.values()) > len(MARKS) / 2


def _pose(seen: Sequence[tuple[Area, Points]]) -> Pose | None:
    """From the squares that agree with each other, if they span enough of the page."""
    if len(seen) < 2:
        return None
    page = np.concatenate([corners(area) for area, _ in seen])
    picture = np.concatenate([points for _, points in seen])
    homography, agree = cv2.findHomography(picture, page, cv2.RANSAC, _MAX_BEND)
    if homography is None:
        return None
    kept = np.repeat(agree.reshape(-1, 4).all(axis=1), 4)
    if kept.sum() < 8 or np.any(np.ptp(page[kept], axis=0) < (85, 130)):
        return None
    return Pose(page[kept], picture[kept])


def _pose_with_codes(marks: dict[int, list[Points]], outlines: list[Points]) -> Pose | None:
    """Where too few marks are left, the QR codes stand in. They are alike, so try each way."""
    seen = [(MARKS[number], points) for number, found in marks.items() for points in found]
    ways = (zip(areas, outlines, strict=False) for areas in (QR_CODES, QR_CODES[::-1]))
    poses = (pose for way in ways if (pose := _pose([*seen, *way])))
    return max(poses, key=lambda pose: len(pose.page), default=None)


def _bend(pose: Pose, points: Points) -> Points:
    """How far curled paper moves each point, by a thin-plate spline through the marks."""
    known = pose.page.reshape(-1, 4, 2).mean(axis=1)
    if len(known) < 6:
        return np.zeros_like(points)
    flat = _mapped(pose.picture, np.linalg.inv(pose.homography)).reshape(-1, 4, 2).mean(axis=1)

    def terms(at: Points) -> NDArray[Any]:
        squares = (((at[:, None] - known) / 100) ** 2).sum(axis=-1)
        return np.column_stack([squares * np.log(squares + 1e-9), np.ones(len(at)), at / 100])

    upper = terms(known) + 0.01 * np.eye(len(known), len(known) + 3)
    system = np.vstack([upper, np.column_stack([upper[:, -3:].T, np.zeros((3, 3))])])
    weights = np.linalg.lstsq(system, np.vstack([flat - known, np.zeros((3, 2))]), rcond=None)[0]
    return np.asarray(terms(points) @ weights, np.float32)


def _codes(picture: Grey) -> dict[str, list[Points]]:
    """The outlines of our QR codes, by what they hold."""
    found: dict[str, list[Points]] = {}
    for code in zxingcpp.read_barcodes(picture, _QR, try_invert=False):
        if code.text.startswith(CODE_PREFIX):
            at = code.position
            outline = [
                (p.x, p.y) for p in (at.top_left, at.top_right, at.bottom_right, at.bottom_left)
            ]
            found.setdefault(code.text, []).append(np.array(outline, np.float32))
    return found


def _codes_in_place(picture: Grey, pose: Pose) -> set[str]:
    """What the page's own two QR codes hold. Each is cut out, and sharpened or smoothed at need."""
    found: set[str] = set()
    for area in QR_CODES:
        around, size = corners(area.grown(4, 4)), round((area.width + 8) * SCALE)
        source = _mapped(around + _bend(pose, around), pose.homography)
        to_patch = cv2.getPerspectiveTransform(source, corners(Area(0, 0, size, size)))
        patch = cv2.warpPerspective(picture, to_patch, (size, size), flags=cv2.INTER_CUBIC)
        patch = cv2.normalize(patch, patch, 0, 255, cv2.NORM_MINMAX)
        smooth = cv2.GaussianBlur(patch, (0, 0), 1.2)
        sharp = cv2.addWeighted(smooth, 3, cv2.GaussianBlur(patch, (0, 0), 3.5), -2, 0)
        cuts = (cv2.compare(smooth, level, cv2.CMP_GT) for level in (128, 90, 165))  # type: ignore[call-overload]
        attempts = (_codes(np.asarray(each)) for each in (patch, smooth, sharp, *cuts))
        found |= set(next(filter(None, attempts), {}))
    return found
