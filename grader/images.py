"""Pictures that are safe to embed in a page or a PDF."""

import base64
import hashlib
from dataclasses import dataclass

_MEDIA_TYPES = {"png": "image/png", "jpg": "image/jpeg", "svg": "image/svg+xml"}


@dataclass(frozen=True)
class Picture:
    """The content of an image file."""

    data: bytes
    format: str  # png, jpg or svg

    @property
    def media_type(self) -> str:
        """Its MIME type."""
        return _MEDIA_TYPES[self.format]

    @property
    def digest(self) -> str:
        """What tells it from any other picture."""
        return hashlib.sha256(self.data).hexdigest()[:24]


@dataclass(frozen=True)
class Image(Picture):
    """A picture whose size is known."""

    width: float  # in CSS pixels
    height: float


def data_url(picture: Picture) -> str:
    """The picture inside its page, which then needs no other file and has no address to guess."""
    return f"data:{picture.media_type};base64,{base64.b64encode(picture.data).decode()}"
