"""One spelling for each sign, whatever keyboard, PDF or LaTeX source the text came from."""

import re
import unicodedata
from itertools import accumulate, repeat

from grader.notation.errors import ReadError
from grader.notation.latex import from_latex

MAX_LENGTH = 500

_LOOKALIKES = {
    "-": "−–—‐‑‒﹣",
    "·": "⋅∙•‧・",
    "×": "✕✖⨯",
    "*": "∗⋆✱",
    "/": "÷∕⁄",
    "^": "ˆ",
    "°": "º˚∘ᵒ",
    "'": "’‘′´ʼ`",
    '"': "″“”",
    "≈": "≃≅∼",
    "Δ": "∆",
    "|": "∣│",
    "≥": "⩾≧",
    "≤": "⩽≦",
    "E": "ᴇ",
    "α": "ɑ⍺∝",
    "β": "ß",
    "γ": "ɣɤ",
    "θ": "Ɵɵ",
    "π": "∏пП",
    "φ": "ɸф",
    "ω": "⍵",
    "": "\u00ad\u200b\u200c\u200d\u200e\u200f\u202a\u202c\u2060\u2061\u2062\ufeff\ufe0f\u20d7",
}
_SIGNS = {ord(other): sign for sign, others in _LOOKALIKES.items() for other in others}
_RAISED = "⁰¹²³⁴-⁻⁽⁾ⁱⁿªʰ-ʸˠ-ˤᴬ-ᵡᶛ-ᶿ"
_SMALL = re.compile(
    rf"(?P<degree>(?<=[0-9])(?<![×x*·. ]10)⁰(?![{_RAISED}]))"
    r"|(?P<minus>(?<=[0-9Eea-z])⁻(?P<exponent>[0-9]+))"
    rf"|(?P<raised>\^?(?:[-¯](?=[{_RAISED}]))?[{_RAISED}]+)"
    r"|(?P<lowered>_?[₀-₉ₐ-ₜᵢ-ᵪ]+)"
    r"|(?P<whole>[0-9]+ ?)?(?P<fraction>[¼-¾⅐-⅞])"
)
_HABITS = re.compile(r"\^[ ^]*(?:\(\*\)|\*|°)|\^[ ^]+|''|(?<=Δ) ")
_DEPTH_STEPS = {"(": 1, "[": 1, ")": -1, "]": -1}
_MAY_NEED_MENDING = re.compile(r"[\\${}'Δ]|\^[ ^(*°]")


def clean(text: str, limit: int = MAX_LENGTH) -> str:
    """The text in plain signs and single spaces. Powers are `^(..)` and subscripts `_..`."""
    if len(text) > limit:
        raise ReadError("too_long", limit=limit)
    if not text.isascii():
        text = _SMALL.sub(_full_size, text.translate(_SIGNS))
        text = unicodedata.normalize("NFKC", text).translate(_SIGNS)
    text = " ".join(text.split())
    if not text.isprintable():
        hidden = next(sign for sign in text if not sign.isprintable())
        raise ReadError("unexpected", text=f"U+{ord(hidden):04X}")
    if not _MAY_NEED_MENDING.search(text):
        return text
    if any(sign in text for sign in "\\${}"):
        text = from_latex(text)
    return " ".join(_HABITS.sub(_habit, " ".join(text.split())).split())


def _full_size(match: re.Match[str]) -> str:
    if match["degree"]:
        return "°"
    if match["minus"]:  # a calculator raises the sign alone
        after_e = re.search(r"[0-9][eE]$", match.string[: match.start()])
        return f"-{match['exponent']}" if after_e else f"^(-{match['exponent']})"
    if match["fraction"]:
        fraction = unicodedata.normalize("NFKC", match["fraction"])
        return f"({match['whole']}+{fraction})" if match["whole"] else f"({fraction})"
    plain = unicodedata.normalize("NFKC", match[0].lstrip("^_").replace("¯", "-"))
    return f"^({plain})" if match["raised"] else f"_{plain}"


def _habit(match: re.Match[str]) -> str:
    """A raised star or degree, a dead key pressed twice, two primes for seconds, `Δ T`."""
    found = match[0]
    if "*" in found:
        return "★"
    return {"°": "°", "'": '"'}.get(found[-1], found[0].strip())


def depths(text: str) -> list[int]:
    """How many brackets are open after each character."""
    return list(accumulate(map(_DEPTH_STEPS.get, text, repeat(0))))


def split(text: str, separator: str) -> list[str]:
    """Cut at a separator, outside brackets."""
    if separator not in text:
        return [text.strip()]
    cuts = [i for i, d in enumerate(depths(text)) if d == 0 and text.startswith(separator, i)]
    bounds = zip([-1, *cuts], [*cuts, len(text)], strict=True)
    return [text[start + 1 : end].strip() for start, end in bounds]
