"""A picture's file as an author saved it, made fit for a page: SVG, PNG, JPEG or PDF."""

import io
import re
from contextlib import suppress
from functools import lru_cache
from typing import Any

from grader.errors import TemplateError
from grader.figures.bitmaps import open_jpeg, read_png
from grader.figures.raster import rasterized
from grader.figures.static import read_svg
from grader.figures.suffixes import NOT_A_FIGURE
from grader.files import decode
from grader.images import Image
from grader.language import t

MAX_BYTES = 2_000_000

_CODE_PAGE = rb"""(?i)<\?xml[^>]*encoding=["']((?:iso|windows|gb|big5|shift|euc)[\w-]*)"""
_WHOLE_PAGE = 1000  # CSS pixels: Inkscape and LibreOffice save the A4 sheet around a drawing
_MARGIN = 6  # CSS pixels, left around what is drawn
_PHOTO_SIDE, _PDF_SIDE, _SEARCH_SIDE = 1800, 3200, 800  # pixels
_PDF_SHARPNESS = 4  # pixels for each CSS pixel

Box = tuple[float, float, float, float]  # left, top, right and bottom, as shares of the whole


@lru_cache(maxsize=64)
def read_picture(name: str, data: bytes) -> Image:
    """`name` gives the kind of file. What can't be shown raises a `TemplateError` that says why."""
    check_size(data)
    match name.lower().rpartition(".")[2]:
        case "png":
            return read_png(data)
        case "jpg" | "jpeg":
            return _photograph(data)
        case "pdf":
            return _page(data)
        case "svg":
            text = _xml_text(name, data)
            on_paper = re.search(r'<svg\b[^>]*\swidth="[\d.]+(?:mm|cm|in)"', text)
            return _without_its_page(read_svg(text)) if on_paper else read_svg(text)
    raise TemplateError(NOT_A_FIGURE)


def check_size(data: bytes) -> None:
    """Refuse a figure's file that is too large."""
    if len(data) > MAX_BYTES:
        raise TemplateError(t("A figure's file has at most {size} MB.", size=MAX_BYTES // 10**6))


def _xml_text(name: str, data: bytes) -> str:
    """A declared code page is believed. Unicode is recognised whatever is declared."""
    if declared := re.match(_CODE_PAGE, data):
        with suppress(LookupError, UnicodeError):
            return data.decode(declared[1].decode())
    return decode(data, name).lstrip()


def _photograph(data: bytes) -> Image:
    """Upright, no larger than a page needs, and without the camera's notes on where it was."""
    from PIL import ImageOps

    try:
        with open_jpeg(data) as opened:
            opened.thumbnail((_PHOTO_SIDE, _PHOTO_SIDE))
            photo = ImageOps.exif_transpose(opened).convert("RGB")
    except (OSError, ValueError):
        message = t("This is not a JPEG file, or it is damaged or huge: export the picture again.")
        raise TemplateError(message) from None
    photo.info.clear()
    return Image(_saved(photo, "JPEG", quality=90), "jpg", *photo.size)


def _saved(pixels: Any, kind: str, **options: Any) -> bytes:
    stream = io.BytesIO()
    pixels.save(stream, kind, **options)
    return stream.getvalue()


def _page(data: bytes) -> Image:
    """A PDF of one page, as a sharp PNG of what is drawn on it."""
    width, height = _page_size(data)
    scale = min(_PDF_SHARPNESS, _PDF_SIDE / max(width, height))
    pixels = _pixels(data, "pdf", width * scale, height * scale)
    left, top, right, bottom = _ink(pixels, width, height)
    cut = pixels.crop(
        [s * n for s, n in zip((left, top, right, bottom), pixels.size * 2, strict=True)]
    )
    return Image(_saved(cut, "PNG"), "png", (right - left) * width, (bottom - top) * height)


def _page_size(data: bytes) -> tuple[float, float]:
    import pikepdf

    try:
        with pikepdf.open(io.BytesIO(data)) as pdf:
            if len(pdf.pages) != 1:
                message = t("This PDF has {count} pages: export the figure's page alone.")
                raise TemplateError(message.format(count=len(pdf.pages)))
            box, turned = pikepdf.Rectangle(pdf.pages[0].cropbox), pdf.pages[0].get("/Rotate", 0)
            sides = max(abs(box.width), 1) * 4 / 3, max(abs(box.height), 1) * 4 / 3
            return sides[::-1] if int(turned) % 180 else sides
    except (pikepdf.PdfError, pikepdf.PasswordError, TypeError, ValueError):
        message = t("This is not a PDF file, or it is damaged or locked: export the picture again.")
        raise TemplateError(message) from None


def _pixels(data: bytes, suffix: str, width: float, height: float) -> Any:
    from PIL import Image as Pixels

    png = rasterized(data, suffix, max(1, round(width)), max(1, round(height)))
    return Pixels.open(io.BytesIO(png)).convert("RGB")


def _ink(pixels: Any, width: float, height: float) -> Box:
    """Where it is not white, with a margin."""
    box = pixels.convert("L").point(lambda grey: 255 * (grey < 252)).getbbox()
    if box is None:
        raise TemplateError(t("Nothing is drawn on this picture's page."))
    left, top, right, bottom = (n / side for n, side in zip(box, pixels.size * 2, strict=True))
    across, down = _MARGIN / width, _MARGIN / height
    return max(0, left - across), max(0, top - down), min(1, right + across), min(1, bottom + down)


def _without_its_page(image: Image) -> Image:
    if (side := max(image.width, image.height)) < _WHOLE_PAGE:
        return image
    scale = _SEARCH_SIDE / side
    try:
        pixels = _pixels(image.data, "svg", image.width * scale, image.height * scale)
        left, top, right, bottom = _ink(pixels, image.width, image.height)
    except TemplateError:
        return image
    width, height = (right - left) * image.width, (bottom - top) * image.height
    window = f"{left * image.width:.1f} {top * image.height:.1f} {width:.1f} {height:.1f}"
    frame = f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="{window}" '
    frame += f'width="{width:.1f}" height="{height:.1f}">'
    return Image(frame.encode() + image.data + b"</svg>", "svg", width, height)
