"""The pages of a PDF or picture file as grey pictures, one at a time."""

import hashlib
import io
import threading
import warnings
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pi_heif
import pypdfium2 as pdfium
from numpy.typing import NDArray
from PIL import Image, ImageOps, UnidentifiedImageError

from grader.errors import GraderError
from grader.language import Text, t

Grey = NDArray[np.uint8]

MAX_BYTES = 2_000_000_000
MAX_PAGES = 5000
MAX_PIXELS = 120_000_000

_PDF_SIDE = 2376  # pixels along a PDF page, which makes 200 dpi on A4
_LONGEST_SIDE = 3600  # a larger picture is reduced
_FORMATS = ("JPEG", "PNG", "TIFF", "HEIF")
_DAMAGE = (OSError, ValueError, EOFError, SyntaxError, TypeError, LookupError, RuntimeError)
_pdfium_lock = threading.Lock()  # PDFium serves one thread at a time

pi_heif.register_heif_opener()


@dataclass(frozen=True)
class ScanFile:
    """A file that can be opened. `name` is what messages call it."""

    path: Path
    name: str
    digest: str
    is_pdf: bool
    count: int

    def page(self, number: int) -> Grey:
        """A page, counted from 1. The file is opened anew, so that nothing piles up in memory."""
        place = t("{file}, page {page}", file=self.name, page=number)
        with _explained(place):
            return (_pdf_page if self.is_pdf else _picture_page)(self.path, number - 1)


def open_scan(path: Path, name: str) -> ScanFile:
    """Raises a `GraderError` if the file is absent, locked, damaged, foreign or past a limit."""
    if not path.is_file():
        raise GraderError(t("{file} is not a file.", file=name))
    if path.stat().st_size > MAX_BYTES:
        raise GraderError(t("{file} is larger than the limit of 2 GB: split it.", file=name))
    with _explained(name), path.open("rb") as stream:
        is_pdf = b"%PDF-" in stream.read(1024)
        count = _count(path, is_pdf)
        if count > MAX_PAGES:
            message = t("{file} has more than {limit} pages: split it.", file=name, limit=MAX_PAGES)
            raise GraderError(message)
        stream.seek(0)
        return ScanFile(
            path, name, hashlib.file_digest(stream, "sha256").hexdigest(), is_pdf, count
        )


def to_jpeg(picture: Grey, quality: int = 70) -> bytes:
    """A picture as it is stored."""
    stream = io.BytesIO()
    Image.fromarray(picture).save(stream, "JPEG", quality=quality)
    return stream.getvalue()


def from_jpeg(jpeg: bytes) -> Grey:
    """A stored picture."""
    return np.asarray(Image.open(io.BytesIO(jpeg)))


@contextmanager
def _explained(place: Text | str) -> Iterator[None]:
    """Turn what the decoders raise into a message that names the file or the page."""
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # Pillow's, about sizes and metadata
            yield
    except Image.DecompressionBombError:
        raise GraderError(
            t("{place} has more than 120 million pixels: scan it at 200 or 300 dpi.", place=place)
        ) from None
    except UnidentifiedImageError:
        raise GraderError(
            t("{place} is damaged, or is not a PDF, JPEG, PNG, TIFF or HEIC file.", place=place)
        ) from None
    except PermissionError:
        raise GraderError(t("You are not allowed to read {place}.", place=place)) from None
    except _DAMAGE as error:
        if getattr(error, "err_code", None) == pdfium.raw.FPDF_ERR_PASSWORD:
            message = t("{place} is locked by a password: save a copy without it.", place=place)
        else:
            message = t("{place} is damaged: scan it again.", place=place)
        raise GraderError(message) from error


def _count(path: Path, is_pdf: bool) -> int:
    if is_pdf:
        with _pdfium_lock, closing(pdfium.PdfDocument(path)) as pdf:
            return len(pdf)
    with Image.open(path, formats=_FORMATS) as image, suppress(EOFError):
        image.seek(MAX_PAGES)  # counting them all takes a time that grows as their square
        return MAX_PAGES + 1
    with Image.open(path, formats=_FORMATS) as image:
        # The further frames of a phone's JPEG are previews and depth maps.
        return getattr(image, "n_frames", 1) if image.format in ("TIFF", "HEIF") else 1


def _pdf_page(path: Path, index: int) -> Grey:
    """A page that is one picture is not enlarged, so that a coarse one is seen to be."""
    with _pdfium_lock, closing(pdfium.PdfDocument(path)) as pdf:
        pdf.init_forms()
        page = pdf[index]
        objects = list(page.get_objects())
        sizes = [o.get_px_size() for o in objects if isinstance(o, pdfium.PdfImage)]
        if any(width * height > MAX_PIXELS for width, height in sizes):
            raise Image.DecompressionBombError
        side: float = _PDF_SIDE
        if len(sizes) == len(objects) == 1:
            left, bottom, right, top = objects[0].get_bounds()
            share = max(right - left, top - bottom, 1) / max(page.get_size())
            side = min(max(sizes[0]) / share, _PDF_SIDE / min(share, 1), _LONGEST_SIDE)
        bitmap = page.render(scale=side / max(page.get_size()), grayscale=True)
        return np.array(bitmap.to_pil().convert("L"))


def _picture_page(path: Path, index: int) -> Grey:
    with Image.open(path, formats=_FORMATS) as file:
        file.seek(index)
        if file.width * file.height > MAX_PIXELS:
            raise Image.DecompressionBombError
        file.draft("L", (_PDF_SIDE, _PDF_SIDE))
        image = _grey(ImageOps.exif_transpose(file))
        if max(image.size) > _LONGEST_SIDE:
            image.thumbnail((_LONGEST_SIDE - 600,) * 2, Image.Resampling.BOX)
        return np.array(image)


def _grey(image: Image.Image) -> Image.Image:
    if image.mode.startswith("I"):  # 16 bits, which `convert` would clip to white
        return Image.fromarray((np.asarray(image) >> 8).astype(np.uint8))
    if image.has_transparency_data:
        image = Image.alpha_composite(Image.new("RGBA", image.size, "white"), image.convert("RGBA"))
    return image.convert("L")
