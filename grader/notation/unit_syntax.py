"""The shape of a typed unit: its words and their powers, before any word is looked up."""

import re
from dataclasses import dataclass, replace
from fractions import Fraction

from grader.notation.errors import ReadError
from grader.notation.kinds import Exponent

MAX_WORDS = 8
MAX_POWER = 16  # all the words together
_TWELFTHS = 12  # halves, thirds and quarters

_PHRASES = [
    (re.compile(pattern, re.IGNORECASE), replacement)
    for pattern, replacement in [
        (r"(?:°|\bdeg(?:r[eé]e?s?)?) ?(?:c|celsius)\b", "°C"),
        (r"(?:°|\bdeg(?:r[eé]e?s?)?) ?(?:f|fahrenheit)\b", "°F"),
        (r"\b(?:pour|per) cent\b", "%"),
        (r"\b(cheva(?:l|ux))[- ]vapeur\b", r"\1"),
        (r"\b(kilo)(?:gram(?:me)?s?)?[- ]force\b", "kgf"),
        (r"\b(micro|milli|centi|d[eé]ca|kilo|m[eé]ga|giga)[- ](?=\w{4}|bar)", r"\1"),
        (r"(?-i:\b(k|M|G|da) (?=Pa|W|J)|\b(k|da) (?=N))", r"\1\2"),
        (r"\b(km|kilom[eè]tres?)[- ](?:h|heures?)$", "km/h"),
        (r"^\(?(?:sans (?:unit[eé]|dimension)|no unit|dimensionless)s?\)?$", ""),
        (r"\b(?:square |sq\.? )(\w+)", r"\1^2"),
        (r"\b(?:cubic |cu\.? )(\w+)", r"\1^3"),
        (r"\b([rtm])\.p\.([msh])\b\.?", r"\1p\2"),
        (r"\bpounds?[- ]force\b", "lbf"),
        (r" (?:[àa] l'|[àa] la |an? )(?=heure|hour|minute|second)", "/"),
        (r" (?:au )?(?:carr[eé]e?s?|squared)\b", "^2"),
        (r" (?:cubes?|cubed)\b", "^3"),
        (r"\b(?:par|per)\b", "/"),
        (r"(?-i:μ) (?=\w)", "μ"),
        (r" x ", "·"),
        (r"^1 ?(?=/)|^[*·×.] ?", ""),
        (r"\*\*", "^"),
    ]
]
_NUMBER = r"[-+]? ?[0-9]{1,3}(?:[.,][0-9]{1,3})?"
_TOKEN = re.compile(
    rf" ?(?:\^ ?\( ?(?P<bracketed>{_NUMBER}(?:/[1-9][0-9]?)?) ?\)|\^ ?(?P<raised>{_NUMBER}))"
    r"|(?P<glued>(?: ?-|(?<!^[h°]))[1-9](?![0-9]))"  # `1h5` is no fifth power
    r"| ?(?:(?P<word>g_0|°?[^\W\d_]+(?:°(?![CFK]))?|[°%‰'\"])|(?P<sign>[-*·×./()\[\]]))"
)


@dataclass(frozen=True, slots=True)
class Word:
    """One word of a typed unit, with its exponent."""

    text: str
    power: Exponent
    below: bool = False  # under a slash
    trailing: bool = False  # multiplies after a slash, as the K of `J/kg.K` does


def unit_words(text: str) -> list[Word]:
    """The words of a clean unit text."""
    spelled = text
    for pattern, replacement in _PHRASES:
        spelled = pattern.sub(replacement, spelled)
    try:
        tokens = _tokens(spelled)[::-1]
        words = _product(tokens, closers="")
    except (ValueError, IndexError):
        raise ReadError("bad_unit", text=text) from None
    sizes = [abs(float(word.power)) for word in words]
    plain_powers = all(_TWELFTHS % word.power.denominator == 0 for word in words)
    if len(words) > MAX_WORDS or not plain_powers or not all(sizes) or sum(sizes) > MAX_POWER:
        raise ReadError("bad_unit", text=text)
    return words


def _tokens(text: str) -> list[str | Fraction]:
    tokens: list[str | Fraction] = []
    position = 0
    while position < len(text):
        match = _TOKEN.match(text, position)
        if not match or len(tokens) > 5 * MAX_WORDS:
            raise ValueError(text)
        power = match["bracketed"] or match["raised"] or match["glued"]
        number = power and power.replace(",", ".").replace(" ", "")
        tokens.append(Fraction(number) if number else match[0].strip())
        position = match.end()
    return tokens


def _product(tokens: list[str | Fraction], closers: str) -> list[Word]:
    words: list[Word] = []
    divided = False
    while tokens and tokens[-1] not in tuple(closers):
        divides = tokens[-1] == "/"
        if divides or (words and tokens[-1] in tuple("-*·×.")):
            tokens.pop()
        sign, trailing = (-1 if divides else 1), divided and not divides
        words += [
            Word(word.text, word.power * sign, word.below != divides, word.trailing or trailing)
            for word in _factor(tokens)
        ]
        divided |= divides
    return words


def _factor(tokens: list[str | Fraction]) -> list[Word]:
    token = tokens.pop()
    if isinstance(token, Fraction) or token in "-*·×./)]":
        raise ValueError(token)
    if token in "([":
        words = _product(tokens, closers=")]")
        tokens.pop()
    else:
        words = [Word(token, 1)]
    if not words:
        raise ValueError(token)
    if tokens and isinstance(power := tokens[-1], Fraction):
        tokens.pop()
        exact = int(power) if power.denominator == 1 else power
        return [replace(word, power=word.power * exact) for word in words]
    return words
