"""The pictures that a sheet adds to the exercises' figures: the logo and QR codes."""

import base64
import io
from dataclasses import dataclass
from pathlib import Path

import segno

from grader.errors import GraderError
from grader.figures.image import Image
from grader.files import read_bytes

LOGO_LIMIT = 2_000_000
_MEDIA_TYPES = {"png": "image/png", "jpg": "image/jpeg", "svg": "image/svg+xml"}


@dataclass(frozen=True)
class Picture:
    data: bytes
    format: str  # png, jpg or svg


def data_uri(picture: Picture | Image) -> str:
    return f"data:{_MEDIA_TYPES[picture.format]};base64,{base64.b64encode(picture.data).decode()}"


def read_logo(path: Path) -> Picture:
    data = read_bytes(path, LOGO_LIMIT)
    if data.startswith(b"\x89PNG"):
        return Picture(data, "png")
    if data.startswith(b"\xff\xd8\xff"):
        return Picture(data, "jpg")
    if b"<svg" in data[:4000]:
        return Picture(data, "svg")
    raise GraderError(f"The logo {path} is not a PNG, JPEG or SVG picture: save it as one.")


def qr_code(url: str) -> Picture:
    stream = io.BytesIO()
    segno.make_qr(url, error="m").save(stream, kind="svg", border=0, xmldecl=False, omitsize=True)
    return Picture(stream.getvalue(), "svg")
