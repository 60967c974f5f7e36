"""Pictures in a text: `![what it shows](file.png)`, with a width if need be: `(file.png "6 cm")`.

A text names a file. Whoever has drawn that file for a student calls `address_of`, and writes the
address in place of the name. A picture that nobody has drawn is printed as its description.
"""

import re
from collections.abc import Callable
from weakref import WeakValueDictionary

from grader.images import Image

PICTURE = re.compile(
    r"!\[(?P<alt>(?:[^\[\]\\]|\\.|\[[^\[\]]*\]){0,2000})\]"
    r'\( *(?P<file>[^()":#\n]{1,200}?)(?:#(?P<digest>[0-9a-f]{24}))?'
    r'(?: +"(?P<width>[0-9]{1,3}(?:[.,][0-9])?) ?(?P<unit>[cm]m)")? *\)',
    re.DOTALL,
)
MM_PER_PIXEL = 25.4 / 96

_LINE = 150  # mm, like the next two
_TALLEST = 70
_IN_A_LINE = 46, 36  # the width and height of an option, or of a cell of a table
_MARK = re.compile(r"picture-([0-9a-f]{24})")


_drawn: WeakValueDictionary[str, Image] = WeakValueDictionary()


def address_of(picture: Image, holder: dict[str, object]) -> str:
    """What follows the file's name. Writers can print the picture for as long as `holder` lives."""
    digest = picture.digest
    holder[digest] = _drawn.setdefault(digest, picture)
    return f"#{digest}"


def drawn_at(digest: str | None) -> Image | None:
    """The picture of an address, if it has been drawn."""
    return _drawn.get(digest or "")


def width_in_mm(picture: Image, written: re.Match[str], inline: bool, together: int) -> float:
    """The author's, or as large as its place allows but not larger than it was drawn."""
    if written["width"]:
        given = float(written["width"].replace(",", ".")) * (10 if written["unit"] == "cm" else 1)
        return min(max(given, 1), _LINE)
    room, tallest = _IN_A_LINE if inline else (_LINE / min(together, 3) - 3, _TALLEST)
    fitting = min(room, tallest * picture.width / picture.height, picture.width * MM_PER_PIXEL)
    return max(round(fitting, 1), 1)


def mark(picture: Image) -> str:
    """Stands for a picture in a format that keeps it in another file, until `placed` is called."""
    return f"picture-{picture.digest}"


def placed(source: str, place: Callable[[Image], object]) -> str:
    """The source with each `mark` replaced by where `place` has put its picture."""
    return _MARK.sub(lambda m: str(place(_drawn[m[1]])) if m[1] in _drawn else m[0], source)
