"""Spaces, quotes, apostrophes and minus signs as a printer would set them."""

import re

from grader.language import Lang

THIN = "\u202f"
FIXED = "\u00a0"

_BLANKS = re.compile("[\t\n\r\v\f\x85\u2028\u2029]")
_CONTROLS = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\u202a-\u202e\u2066-\u2069\ufffe\uffff]")
_HYPHEN = re.compile(r"(?<![^\s(\[=])-(?=\d)")  # first, or after a space, a bracket or =
_EVERY_LANGUAGE = [
    (re.compile(r"(?<=[^\W\d_])'(?=[\w\ufffc«])"), "’"),
    (re.compile(r"\.\.\."), "…"),
    (re.compile(r" +(?=[;?!»])|(?<=«) +|(?<=\d) +(?=%)"), THIN),
    (re.compile(r" +(?=:)"), FIXED),
]
_QUOTED = re.compile(r'(?<!\w)"([^"]+)"(?!\w)')
_BY_LANGUAGE = {
    "en": [(_QUOTED, r"“\1”")],
    "fr": [
        (_QUOTED, r"«\1»"),
        (re.compile(r"(?<=[\w)\ufffc])(?=[;?!]+(?:\s|$))|(?<=\S)(?=»)|(?<=«)(?=\S)"), THIN),
        (re.compile(r"(?<=[\w)\ufffc])(?=:(?:\s|$))"), FIXED),
    ],
}


def printable(text: str) -> str:
    """One line, without the control characters that XML, TeX or Typst would choke on or obey."""
    return _CONTROLS.sub("", _BLANKS.sub(" ", text))


def with_minus(text: str) -> str:
    """A minus sign for the hyphen that starts a negative number."""
    return _HYPHEN.sub("−", text)


def polish(text: str, lang: Lang | None) -> str:
    """Spaces that are there become unbreakable; knowing the language, missing ones are added.

    U+FFFC stands for whatever is not running text, such as a formula.
    """
    for pattern, replacement in (*_EVERY_LANGUAGE, *_BY_LANGUAGE.get(lang or "", ())):
        text = pattern.sub(replacement, text)
    return with_minus(text)
