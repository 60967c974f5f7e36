"""Put files of scanned pages into a store, and place by hand those that could not be placed."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import cv2
import numpy as np

from grader.errors import GraderError
from grader.language import Text, t, tc
from grader.paper.boxes import HEIGHT, Side
from grader.paper.outputs import Track
from grader.paper.scans.base_store import BaseStore
from grader.paper.scans.ink import cut, row_ink
from grader.paper.scans.pictures import Grey, ScanFile, from_jpeg, open_scan, to_jpeg
from grader.paper.scans.placing import (
    MIN_SCALE,
    Pose,
    is_empty,
    locate,
    pose_from_corners,
    straightened,
)
from grader.paper.scans.reading import read_row
from grader.paper.scans.records import Origin, PageStatus, ScannedPage

_WHOLE_PICTURE = ((0.0, 0.0), (1.0, 0.0), (1.0, 1.0), (0.0, 1.0))


@dataclass(frozen=True)
class Batch:
    """The pages of some files. `errors` name the files and pages that could not be opened."""

    pages: list[ScannedPage]
    errors: list[Text]


def scan_files(store: BaseStore, files: Mapping[str, Path], track: Track) -> Batch:
    """Read every page of the files, which are given by the name to call them.

    Each page is stored as it is read. Pages that an earlier run placed are not read again.
    """
    cv2.setNumThreads(1)  # more threads cost more processor time than they save
    errors: list[Text] = []
    ids = set()
    for file, number in track(tc("progress", "Pages"), list(_pages(files, errors))):
        origin = Origin(file.name, number, file.digest)
        if known := store.settled(origin):
            ids.add(known)
            continue
        try:
            picture = file.page(number)
        except GraderError as error:
            errors.append(error.message)
        else:
            ids.add(scan_picture(store, origin, picture))
    return Batch([page for page in store.pages() if page.id in ids], errors)


def scan_picture(store: BaseStore, origin: Origin, picture: Grey) -> int:
    """Place, read and store one picture. Returns its id."""
    codes, pose = locate(picture) if min(picture.shape) >= 100 else (set(), None)
    side = store.sides.get(min(codes)) if len(codes) == 1 else None
    if len(codes) == 1 and not side:
        status = PageStatus.FOREIGN
    elif (pose.scale if pose else max(picture.shape) / HEIGHT) < MIN_SCALE:
        status = PageStatus.COARSE
    elif side and pose:
        return _read(store, origin, side, picture, pose, trusted=True)
    else:
        status = PageStatus.EMPTY if not codes and is_empty(picture) else PageStatus.UNPLACED
    return store.add(origin, to_jpeg(picture, 80), status)


def place_by_hand(
    store: BaseStore,
    page: int,
    side: Side,
    corners: Sequence[tuple[float, float]] | None = None,
) -> None:
    """Read a stored picture as `side`, which is one of `store.sides`.

    `corners` are those of the paper, clockwise from its top left, as shares of the picture's width
    and height. Without them the page is lined up by its marks, or else taken to fill the picture.
    Unless the marks line it up finely enough, all its answers go to review.
    """
    picture = from_jpeg(store.original(page))
    pose = None if corners or min(picture.shape) < 100 else locate(picture)[1]
    trusted = bool(pose and pose.scale >= MIN_SCALE)
    if corners and not _is_outline(corners):
        raise GraderError(t("Give the four corners of the page, clockwise from its top left."))
    pose = pose or pose_from_corners(picture, corners or _WHOLE_PICTURE)
    _read(store, store.origin(page), side, picture, pose, trusted)


def _is_outline(corners: Sequence[tuple[float, float]]) -> bool:
    points = np.array(corners, np.float32)
    if points.shape != (4, 2) or not np.all(np.abs(points) < 3):
        return False
    return cv2.isContourConvex(points) and cv2.contourArea(points, oriented=True) > 0.01


def _pages(files: Mapping[str, Path], errors: list[Text]) -> Iterator[tuple[ScanFile, int]]:
    for name, path in files.items():
        try:
            file = open_scan(path, name)
        except GraderError as error:
            errors.append(error.message)
        else:
            yield from ((file, number) for number in range(1, file.count + 1))


def _read(
    store: BaseStore, origin: Origin, side: Side, picture: Grey, pose: Pose, trusted: bool
) -> int:
    page, seen = straightened(picture, pose)
    readings = {}
    for row in side.rows:
        ink = row_ink(page, seen, row)
        reading = read_row(store.manifest.td, row, replace(ink, clear=ink.clear and trusted))
        readings[row.key] = reading, to_jpeg(_smaller(cut(page, row.area.grown(3, 3))))
    return store.add(origin, to_jpeg(_smaller(page)), side, readings)


def _smaller(picture: Grey) -> Grey:
    """150 dpi is enough for the eye."""
    return np.asarray(cv2.resize(picture, None, fx=0.75, fy=0.75))
