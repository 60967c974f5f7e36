"""Answer sheets filled in by generated hands, as a copier or a phone would give them back."""

import io
import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from contextlib import closing
from typing import Any

import cv2
import numpy as np
import pikepdf
import pypdfium2 as pdfium
from numpy.random import Generator
from numpy.typing import NDArray

from grader.bank.kinds.kind import Box
from grader.course.manifest import Manifest
from grader.course.totals import QuestionKey
from grader.paper.boxes import HEIGHT, WIDTH, Area, BoxRow, Side, all_sides
from grader.paper.scans.ink import Ink
from grader.paper.scans.pictures import Grey, from_jpeg, to_jpeg
from grader.paper.scans.placing import SCALE, corners
from grader.paper.scans.simulated.handwriting import Hand, raised

_NUMBER = re.compile(r"([-−+]?[\d\s.,]*\d)(?:\s*(?:[×x*·]\s*10\^?|e)([-−⁻+]?[\d⁰¹²³⁴-⁹]+))?\s*(.*)")


def simulated_scans(
    manifest: Manifest, sheets: bytes, answers: Mapping[str, Mapping[QuestionKey, str]]
) -> Iterator[Grey]:
    """The scanned pages of the students in `answers`. `sheets` is their double-sided PDF."""
    for side, page in printed_pages(manifest, sheets):
        if (own := answers.get(side.copy.student.id)) is not None:
            hand = Hand(np.random.default_rng(list(side.copy.code.encode())))
            for row in side.rows:
                fill_row(page, row, own.get(row.key, ""), hand)
            yield scanned(page, hand.rng)


def printed_pages(manifest: Manifest, sheets: bytes) -> Iterator[tuple[Side, Grey]]:
    """Each page of a double-sided answer-sheets.pdf, at `SCALE`."""
    with closing(pdfium.PdfDocument(sheets)) as pdf:
        for side, page in zip(all_sides(manifest).values(), pdf, strict=True):
            picture = page.render(scale=SCALE * 25.4 / 72, grayscale=True).to_pil().convert("L")
            page.close()
            yield side, np.array(picture)[: HEIGHT * SCALE, : WIDTH * SCALE]


def fill_row(page: Grey, row: BoxRow, text: str, hand: Hand, strike: str = "") -> None:
    """Write an answer, given as it would be typed, in the boxes of its question."""
    if row.question.kind.box is Box.TICKS:
        for answer in re.findall(r"\w+", text):
            put(page, row.parts[answer], hand.tick(), hand.rng)
        return
    parts = {next(iter(row.parts)): text}
    if row.question.kind.box is Box.NUMBER:
        parts = dict(zip(("value", "power", "unit"), number_parts(text), strict=True))
    for part, words in parts.items():
        if words.strip():
            write_in(page, row.parts[part], words, hand, strike)


def number_parts(text: str) -> tuple[str, str, str]:
    """The value, the power of ten and the unit of a typed number."""
    if not (number := _NUMBER.fullmatch(text)):
        return text, "", ""
    return number[1], unicodedata.normalize("NFKC", number[2] or "").replace("−", "-"), number[3]


def write_in(page: Grey, box: Area, text: str, hand: Hand, strike: str = "") -> None:
    """Write in one box."""
    put(page, box, hand.write(raised(text), strike, (box.width - 2, box.height - 1)), hand.rng)


def put(page: Grey, box: Area, ink: Ink, rng: Generator) -> None:
    """Lay ink in a box, not quite in its middle."""
    spare = np.array([box.width, box.height]) * SCALE - ink.shape[::-1]
    offset = spare * rng.uniform((0.1, 0.3), (0.5, 0.8)) + rng.normal(0, 2, 2)
    x, y = (np.array([box.x, box.y]) * SCALE + offset).astype(int)
    under = page[y : y + ink.shape[0], x : x + ink.shape[1]]
    under[:] = under * (1 - ink)


def scanned(page: Grey, rng: Generator, dpi: float = 200, one_bit: bool = False) -> Grey:
    """Through a copier's feeder: askew, shifted, a little smaller, perhaps upside down."""
    ratio = dpi / 25.4 / SCALE
    size = round(page.shape[1] * ratio), round(page.shape[0] * ratio)
    angle = rng.uniform(-2, 2) + 180 * (rng.random() < 0.25)
    centre = page.shape[1] / 2, page.shape[0] / 2
    move = np.asarray(cv2.getRotationMatrix2D(centre, angle, rng.uniform(0.94, 1)), float)
    move[:, 2] += rng.uniform(-2, 2, 2) * SCALE
    soft = cv2.GaussianBlur(page, (0, 0), rng.uniform(0.3, 0.6) / min(ratio, 1))
    moved = cv2.warpAffine(soft, move * ratio, size, borderValue=255)
    grey = _grainy(moved * np.float32(rng.uniform(0.85, 1)), rng, rng.uniform(1, 5))
    if one_bit:
        return np.where(grey > 0.68 * np.median(grey[::9, ::9]), 255, 0).astype(np.uint8)
    return from_jpeg(to_jpeg(grey, int(rng.integers(50, 90))))


def photographed(page: Grey, rng: Generator, side: int = 2400) -> Grey:
    """By a phone: on a desk, at an angle, curled, in a shadow, a little out of focus."""
    size = np.array([side * 3 // 4, side])
    paper = corners(Area(0, 0, *page.shape[::-1]))
    outline = (paper - paper.mean(axis=0)) / len(page) * side * rng.uniform(0.74, 0.88)
    outline += size / 2 + rng.uniform(-0.045, 0.045, (4, 2)) * side
    to_page = cv2.getPerspectiveTransform(outline.astype(np.float32), paper)
    xs, ys = ((np.arange(n) + 0.5) / n for n in (48, 64))
    grid = np.stack(np.meshgrid(xs, ys), axis=-1)
    where = cv2.perspectiveTransform(grid * size, to_page)
    curl = np.sin(grid[..., ::-1] * rng.uniform(2, 5, 2) + rng.uniform(0, 7, 2))
    where += curl * rng.uniform(0, 2.5, 2) * SCALE
    fine = cv2.resize(where.astype(np.float32), size.tolist())
    desk = int(rng.integers(40, 220))
    photo = cv2.remap(page, fine[..., 0], fine[..., 1], cv2.INTER_LINEAR, borderValue=desk)
    edge = (grid - rng.random(2)) @ rng.normal(0, 25, 2)
    light = 1 - rng.uniform(0, 0.45) * (1 + np.tanh(edge)) / 2 - 0.2 * grid @ rng.random(2)
    lit = cv2.resize(np.maximum(light, 0.3).astype(np.float32), size.tolist()) * photo * 0.85 + 15
    blurred = cv2.GaussianBlur(lit, (0, 0), rng.uniform(0.5, 1.5) * side / 2400)
    turned = np.rot90(_grainy(blurred, rng, rng.uniform(2, 5)), int(rng.integers(4)))
    return from_jpeg(to_jpeg(np.ascontiguousarray(turned), int(rng.integers(55, 90))))


def pdf_of(pictures: Iterable[Grey]) -> bytes:
    """A PDF of A4 pages, each a JPEG, as a copier makes."""
    width, height = WIDTH * 72 / 25.4, HEIGHT * 72 / 25.4
    with pikepdf.new() as pdf:
        for picture in pictures:
            image = pdf.make_stream(
                to_jpeg(picture, 60),
                Subtype=pikepdf.Name.Image,
                Filter=pikepdf.Name.DCTDecode,
                ColorSpace=pikepdf.Name.DeviceGray,
                BitsPerComponent=8,
                Width=picture.shape[1],
                Height=picture.shape[0],
            )
            page = pdf.add_blank_page(page_size=(width, height))
            page.Resources = pikepdf.Dictionary(XObject=pikepdf.Dictionary(Scan=image))
            page.Contents = pdf.make_stream(f"{width} 0 0 {height} 0 0 cm /Scan Do".encode())
        stream = io.BytesIO()
        pdf.save(stream)
    return stream.getvalue()


def _grainy(picture: NDArray[Any], rng: Generator, grain: float) -> Grey:
    tile = rng.standard_normal((301, 307), np.float32) * np.float32(grain)
    noise = np.tile(tile, (len(picture) // 301 + 1, picture.shape[1] // 307 + 1))
    return np.asarray(
        np.clip(picture + noise[: len(picture), : picture.shape[1]], 0, 255), np.uint8
    )
