"""Pictures in a text: `![what it shows](file.png)`, with a width if need be: `(file.png "6 cm")`.

A text names a file. Whoever has drawn that file for a student calls `address_of`, and writes the
address in place of the name. A picture that nobody has drawn is printed as its description.
"""

import base64
import hashlib
import re
from collections.abc import Callable
from dataclasses import dataclass
from weakref import WeakValueDictionary

PICTURE = re.compile(
    r"!\[(?P<alt>(?:[^\[\]\\]|\\.|\[[^\[\]]*\]){0,2000})\]"
    r'\( *(?P<file>[^()":#\n]{1,200}?)(?:#(?P<digest>[0-9a-f]{24}))?'
    r'(?: +"(?P<width>[0-9]{1,3}(?:[.,][0-9])?) ?(?P<unit>[cm]m)")? *\)',
    re.DOTALL,
)
MEDIA_TYPES = {"png": "image/png", "jpg": "image/jpeg", "svg": "image/svg+xml"}
MM_PER_PIXEL = 25.4 / 96

_LINE = 150  # mm, like the next two
_TALLEST = 70
_IN_A_LINE = 46, 36  # the width and height of an option, or of a cell of a table
_MARK = re.compile(r"picture-([0-9a-f]{24})")


@dataclass(frozen=True)
class Drawn:
    """A picture that is safe to embed. Its size is in CSS pixels."""

    data: bytes
    format: str
    width: float
    height: float

    @property
    def url(self) -> str:
        """The picture itself, as an address."""
        return f"data:{MEDIA_TYPES[self.format]};base64,{base64.b64encode(self.data).decode()}"

    @property
    def digest(self) -> str:
        """What tells it from any other picture."""
        return hashlib.sha256(self.data).hexdigest()[:24]


_drawn: WeakValueDictionary[str, Drawn] = WeakValueDictionary()


def address_of(picture: Drawn, holder: dict[str, object]) -> str:
    """What follows the file's name. Writers can print the picture for as long as `holder` lives."""
    digest = picture.digest
    holder[digest] = _drawn.setdefault(digest, picture)
    return f"#{digest}"


def drawn_at(digest: str | None) -> Drawn | None:
    """The picture of an address, if it has been drawn."""
    return _drawn.get(digest or "")


def width_in_mm(picture: Drawn, written: re.Match[str], inline: bool, together: int) -> float:
    """The author's, or as large as its place allows but not larger than it was drawn."""
    if written["width"]:
        given = float(written["width"].replace(",", ".")) * (10 if written["unit"] == "cm" else 1)
        return min(max(given, 1), _LINE)
    room, tallest = _IN_A_LINE if inline else (_LINE / min(together, 3) - 3, _TALLEST)
    fitting = min(room, tallest * picture.width / picture.height, picture.width * MM_PER_PIXEL)
    return max(round(fitting, 1), 1)


def mark(picture: Drawn) -> str:
    """Stands for a picture in a format that keeps it in another file, until `placed` is called."""
    return f"picture-{picture.digest}"


def placed(source: str, place: Callable[[Drawn], object]) -> str:
    """The source with each `mark` replaced by where `place` has put its picture."""
    return _MARK.sub(lambda m: str(place(_drawn[m[1]])) if m[1] in _drawn else m[0], source)
