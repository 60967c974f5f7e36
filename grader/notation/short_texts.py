"""A few words, compared without regard to what does not change their meaning."""

import re

from grader.notation.cleaning import clean
from grader.notation.words import fold

_OPENING = re.compile(
    r"(?:(?:c'est|ce sont|il s'agit d(?:e |')|it(?:'s| is)|this is|they are) ?)?"
    r"(?:(?:une?|les?|la|des|du|an?|the) (?=.)|l')?"
)
_PLURAL = re.compile(r"(?<=[a-z]{3})[sx]\b")


def text_key(text: str) -> str:
    """Without capitals, accents, hyphens, plurals, a first article or a last full stop."""
    plain = fold(clean(text).lower()).replace("à", "a").replace("ù", "u").replace("œ", "oe")
    plain = plain.strip(' .!"«»')
    opening = _OPENING.match(plain)
    words = re.sub(r"(?<=[a-z])[-'](?=[a-z])", " ", plain[opening.end() if opening else 0 :])
    return _PLURAL.sub("", " ".join(words.split()))
