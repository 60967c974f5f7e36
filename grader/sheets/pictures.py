"""The pictures that a sheet adds to the exercises' figures: the logo and QR codes."""

import io
from functools import lru_cache
from pathlib import Path

import segno

from grader.errors import GraderError
from grader.files import read_bytes
from grader.images import Picture
from grader.language import t
from grader.sheets.compiler import MAIN, compile_each

LOGO_LIMIT = 2_000_000
_SIGNATURES = {b"\x89P": "png", b"\xff\xd8": "jpg"}


def read_logo(path: Path) -> Picture:
    """The school's logo, which Typst must be able to draw."""
    data = read_bytes(path, LOGO_LIMIT)
    logo = Picture(data, _SIGNATURES.get(data[:2], "svg"))
    if not _can_be_drawn(logo):
        message = t("The logo {path} is not a PNG, JPEG or SVG picture, or is damaged.", path=path)
        raise GraderError(message)
    return logo


@lru_cache(maxsize=4)
def _can_be_drawn(picture: Picture) -> bool:
    name = f"picture.{picture.format}"
    try:
        list(compile_each([{MAIN: f'#image("{name}")'.encode(), name: picture.data}]))
    except GraderError:
        return False
    return True


def qr_code(url: str) -> Picture:
    """An address as a QR code in SVG."""
    stream = io.BytesIO()
    segno.make_qr(url, error="m").save(stream, kind="svg", border=0, xmldecl=False, omitsize=True)
    return Picture(stream.getvalue(), "svg")
