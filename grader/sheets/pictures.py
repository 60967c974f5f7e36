"""The pictures that a sheet adds to the exercises' figures: the logo and QR codes."""

import io
from functools import lru_cache
from pathlib import Path

import segno

from grader.errors import GraderError
from grader.figures.image import Picture
from grader.files import read_bytes
from grader.sheets.compiler import MAIN, compile_each

LOGO_LIMIT = 2_000_000
_SIGNATURES = {b"\x89P": "png", b"\xff\xd8": "jpg"}


def read_logo(path: Path) -> Picture:
    data = read_bytes(path, LOGO_LIMIT)
    logo = Picture(data, _SIGNATURES.get(data[:2], "svg"))
    if not _can_be_drawn(logo):
        raise GraderError(f"The logo {path} is not a PNG, JPEG or SVG picture, or is damaged.")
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
    stream = io.BytesIO()
    segno.make_qr(url, error="m").save(stream, kind="svg", border=0, xmldecl=False, omitsize=True)
    return Picture(stream.getvalue(), "svg")
