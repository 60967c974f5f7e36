"""The checks on a PNG or a JPEG, whether it is a file or is embedded in an SVG."""

import io
import struct
import zlib
from typing import Any

from grader.errors import TemplateError
from grader.images import Image
from grader.language import t

MAX_PIXELS = 16_000_000


def read_png(data: bytes) -> Image:
    """Check a PNG file's structure and size."""
    if data[:16] != b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR":
        raise TemplateError(t("This is not a PNG file: export the picture again as PNG."))
    position = 8
    kinds: list[bytes] = []
    while kinds[-1:] != [b"IEND"]:
        end = position + 8 + int.from_bytes(data[position : position + 4])
        if zlib.crc32(data[position + 4 : end]).to_bytes(4) != data[end : end + 4]:
            raise TemplateError(t("This PNG file is damaged or cut short: export it again."))
        kinds.append(data[position + 4 : position + 8])
        position = end + 4
    width, height = struct.unpack(">II", data[16:24])
    if b"IDAT" not in kinds or not 0 < width * height <= MAX_PIXELS:
        message = t(
            "A picture has 1 to {limit} pixels; this is {width} × {height}.",
            limit=MAX_PIXELS,
            width=width,
            height=height,
        )
        raise TemplateError(message)
    return Image(data[:position], "png", width, height)


def open_jpeg(data: bytes) -> Any:
    """A Pillow image that is not decoded yet. Raises OSError or ValueError if it can't be one."""
    from PIL.JpegImagePlugin import JpegImageFile

    try:
        opened = JpegImageFile(io.BytesIO(data))
    except SyntaxError as error:
        raise OSError from error
    if opened.width * opened.height > 4 * MAX_PIXELS:
        raise ValueError(opened.size)
    return opened
