"""A picture that is safe to embed in a page or a PDF."""

from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class Image:
    data: bytes
    format: Literal["svg", "png"]
    width: float  # in CSS pixels
    height: float

    @property
    def media_type(self) -> str:
        return "image/svg+xml" if self.format == "svg" else "image/png"
