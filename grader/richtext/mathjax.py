"""HTML whose formulas stay TeX, for the MathJax of Moodle and Canvas."""

import re
from dataclasses import replace
from html import escape

from grader.images import Image

from . import html
from . import mathtree as m
from .latex import TeX
from .pictures import mark

# A brace could open one of Moodle's answer fields. MathJax sees no delimiter across an element.
_INERT = str.maketrans({"{": "&#123;", "\\": "<span>\\</span>", "$": "<span>$</span>"})
_IN_WORDS = str.maketrans({":": "&#58;", "#": "&#35;", "{": r"\{", "}": r"\}", "$": r"\$"})
_BARE = re.compile(r"&(?!#\d+;)|[<>]")
_TEX = TeX(lambda words: words.translate(_IN_WORDS))


def text(words: str) -> str:
    """Words as HTML in which neither MathJax nor Moodle sees any markup."""
    return escape(words).translate(_INERT)


def _math(row: m.Nodes, style: str = "") -> str:
    return rf"\({style}{_BARE.sub(lambda sign: escape(sign[0]), _TEX.row(row))}\)"


def _display(row: m.Nodes) -> str:
    pieces = (_math(piece, r"\displaystyle ") for piece in m.pieces(row))
    return f'<p style="text-align: center; overflow-x: auto;">{"<wbr>".join(pieces)}</p>'


def _picture(drawn: Image, alt: str, width: float) -> str:
    """An export stores the picture as a file, and calls `pictures.placed` with its address."""
    look = 'style="max-width: 100%; height: auto; vertical-align: middle;"'
    return html.picture_tag(mark(drawn), alt, width, look)


WRITER = replace(
    html.WRITER,
    text=text,
    math=_math,
    display=_display,
    picture=_picture,
    tags={**html.WRITER.tags, "figure": ('<p style="text-align: center;">', "</p>")},
)
