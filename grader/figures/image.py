"""Pictures that are safe to embed in a page or a PDF."""

import base64
from dataclasses import dataclass

from grader.richtext.pictures import MEDIA_TYPES


@dataclass(frozen=True)
class Picture:
    """The content of an image file."""

    data: bytes
    format: str  # png, jpg or svg

    @property
    def media_type(self) -> str:
        """Its MIME type."""
        return MEDIA_TYPES[self.format]


@dataclass(frozen=True)
class Image(Picture):
    """A figure, whose size is known."""

    width: float  # in CSS pixels
    height: float


def data_url(picture: Picture) -> str:
    """The picture inside its page, which then needs no other file and has no address to guess."""
    return f"data:{picture.media_type};base64,{base64.b64encode(picture.data).decode()}"
