"""The limits on a file of scans, and files that are locked or damaged."""

import io
import zlib
from collections.abc import Callable
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import pikepdf
from PIL import Image

from benchmarks.limits.exercises import png
from benchmarks.limits.limit import Limit
from benchmarks.limits.tables import as_file
from grader.paper.scans.pictures import open_scan

_PIXELS = 120_000_000


def _read(path: Path) -> None:
    open_scan(path, path.name).page(1)


def _read_zeros(size: int) -> None:
    """The file is sparse, and takes no room."""
    with TemporaryDirectory() as folder:
        with (path := Path(folder) / "pile").open("wb") as file:
            file.truncate(size)
        _read(path)


def _saved(pdf: pikepdf.Pdf, **options: Any) -> bytes:
    pdf.save(stream := io.BytesIO(), **options)
    return stream.getvalue()


def _pdf(pages: int, **options: Any) -> bytes:
    with pikepdf.new() as pdf:
        for _ in range(pages):
            pdf.add_blank_page()
        return _saved(pdf, **options)


def _pdf_of_picture(pixels: int) -> bytes:
    width, height = 40_000, -(-pixels // 40_000)
    with pikepdf.new() as pdf:
        picture = pdf.make_stream(
            zlib.compress(bytes(width // 8 * height), 1),
            Subtype=pikepdf.Name.Image,
            Filter=pikepdf.Name.FlateDecode,
            ColorSpace=pikepdf.Name.DeviceGray,
            BitsPerComponent=1,
            Width=width,
            Height=height,
        )
        page = pdf.add_blank_page(page_size=(595, 842))
        page.Resources = pikepdf.Dictionary(XObject=pikepdf.Dictionary(Scan=picture))
        page.Contents = pdf.make_stream(b"595 0 0 842 0 0 cm /Scan Do")
        return _saved(pdf)


def _picture(kind: str, **options: Any) -> bytes:
    Image.linear_gradient("L").save(stream := io.BytesIO(), kind, **options)
    return stream.getvalue()


def _jpeg(pixels: int) -> bytes:
    """Only its header is that large."""
    start, mark, rest = _picture("JPEG").partition(b"\xff\xc0\x00\x0b\x08")
    return start + mark + (-(-pixels // 60_000)).to_bytes(2) + (60_000).to_bytes(2) + rest[4:]


def _tiff(pages: int) -> bytes:
    """Each page is a copy of the first one's directory, and leads to the next."""
    first = _picture("TIFF")
    start = int.from_bytes(first[4:8], "little")
    tags = first[start : start + 2 + 12 * first[start]]
    places = [len(first) + n * (len(tags) + 4) for n in range(pages)]
    chain = b"".join(tags + place.to_bytes(4, "little") for place in [*places[1:], 0])
    return first[:4] + places[0].to_bytes(4, "little") + first[8:] + chain


def _cut(name: str, whole: Callable[[], bytes]) -> Limit:
    def build(percent: int) -> bytes:
        data = whole()
        return data[: len(data) * (100 - percent) // 100]

    return Limit(f"per cent cut off {name}", 33, "pile.* is damaged", _file, build, 3)


def _locked(_: int) -> bytes:
    return _pdf(1, encryption=pikepdf.Encryption(user="secret", owner="secret"))


_file = as_file("pile", _read)

LIMITS = [
    Limit("a scan's bytes", 2_000_000_000, "pile.*2 GB", _read_zeros, int),
    Limit("a PDF's pages", 5000, "pile.*5,?000 pages", _file, _pdf, 4),
    Limit("a TIFF's pages", 5000, "pile.*5,?000 pages", _file, _tiff),
    Limit("a PNG's pixels", _PIXELS, "pile.*120 million", _file, png, 10),
    Limit("a JPEG's pixels", _PIXELS, "pile.*120 million", _file, _jpeg),
    Limit("the pixels in a PDF", _PIXELS, "page 1.*120 million", _file, _pdf_of_picture, 10),
    Limit("a PDF's passwords", 0, "pile.*password", _file, _locked, 1),
    _cut("a PDF", partial(_pdf, 3)),
    *(_cut(f"a {kind}", partial(_picture, kind)) for kind in ("JPEG", "PNG", "TIFF")),
]
