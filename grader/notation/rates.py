"""Time derivatives as students write them, respelled as the exercise names them: `theta_dot`."""

import re
import unicodedata
from collections.abc import Mapping, Sequence

_DOT, _DOTS = "\u0307", "\u0308"
_SUFFIXES = ("", "_dot", "_ddot", "_dddot")
_RATE = re.compile(r"(.+)_d?dot")
_WORD = r"(?:point|dot)"
_TWO_WORDS = rf"{_WORD}[ _]?{_WORD}|ddot|(?:deux|double)[ _]?{_WORD}s?"
_TWICE = rf" ?{_DOTS}| ?{_DOT} ?{_DOT}|_ddot ?|[ _]?(?:{_TWO_WORDS})"
_ONCE = rf" ?{_DOT}|_dot ?|[ _]?{_WORD}"
_OF_TIME = r"(?: ?\(t\))?"
_MARKED = re.compile(rf"""[{_DOT}{_DOTS}'"°]|d ?t|\(t\)|{_WORD}""")
_ANY_DOTS = re.compile(f" ?([{_DOT}{_DOTS}])")


def split_index(name: str) -> tuple[str, str]:
    """The letter of a name and its index: `theta1`, `x_G`. A dot is written between the two."""
    found = re.fullmatch(r"([^\W\d_]+)_?(.*)", name)
    return (found[1], found[2]) if found else (name, "")


class Rates:
    """A name varies with time if the exercise has its derivative, `NAME_dot` or `NAME_ddot`."""

    def __init__(self, spellings: Mapping[str, Sequence[str]]) -> None:
        """`spellings` has every name of the exercise, with an underscore before any index."""
        self.timeless = "t" not in spellings  # so `(t)` can't be a factor
        varying: dict[str, list[str]] = {}
        for name, own in spellings.items():
            if rate := _RATE.fullmatch(name):
                stems = (re.sub("_d?dot$", "", spelling) for spelling in own)
                varying.setdefault(rate[1], []).extend((*stems, *spellings.get(rate[1], ())))
        self._letters = {spelling[0] for own in varying.values() for spelling in own}
        self._rules = [
            rule
            for name in sorted(varying, key=len, reverse=True)
            for rule in _rules(
                varying[name], {f"{name}_prime", f"{name}_star"}.isdisjoint(spellings)
            )
        ]

    def spelled(self, text: str) -> str:
        """`θ̇₁`, `θ1'`, `dθ1/dt` and `theta1 point` become `θ1_dot`; `θ(t)` becomes `θ`."""
        if not text.isascii():
            text = "".join(map(self._apart, text))
        if self._rules and _MARKED.search(text):
            for pattern in self._rules:
                text = pattern.sub(_respelled, text)
        if _DOT in text or _DOTS in text:  # on a name that does not vary: it is refused by name
            return _ANY_DOTS.sub(lambda dots: _SUFFIXES[1 + (dots[1] == _DOTS)], text)
        return text

    def _apart(self, letter: str) -> str:
        """`ẋ` as x and its dot. The ë of a word is left alone."""
        parts = unicodedata.normalize("NFD", letter)
        dotted = parts[1:] == _DOT or (parts[1:] == _DOTS and parts[0] in self._letters)
        return parts if dotted else letter


def _rules(spellings: Sequence[str], primes: bool) -> list[re.Pattern[str]]:
    """One name's dots and `(t)` first, then its d/dt."""
    heads, indices = zip(*map(split_index, spellings), strict=True)
    head = "|".join(sorted(set(map(re.escape, heads)), key=len, reverse=True))
    index = "|".join(sorted(set(map(re.escape, indices)), key=len, reverse=True))
    twice, once = _TWICE + '|"|°°' * primes, _ONCE + "|'|°" * primes
    mark = rf"(?:(?P<twice>{twice})|(?P<once>{once}))"
    tail = rf"{_OF_TIME}(?P<power>\^(?:\(\w\)|\w))?{_OF_TIME}"
    own = rf"_?(?P<index>{index})(?![0-9])" if index else "(?P<index>)"
    patterns = [rf"(?P<head>{head}){own}(?: (?=[(_]))?{_OF_TIME}{mark}?{tail}"]
    if index:
        patterns.insert(0, rf"(?P<head>{head}){mark}{own}{tail}")
    name = rf"(?P<head>{head}){own}(?P<once>_dot)? ?"
    second = r"(?:\^\(2\)|\^?2)"
    for square, order in ((second, 2), ("", 1)):
        d, dt = f"d{square} ?", rf"d ?t{square}(?![a-w^])"
        patterns += [
            rf"(?P<order{order}>){each}"
            for each in (
                rf"\(\({d}{name}\)/\({dt}\)\)",
                rf"\({d}{name}\)/\({dt}\)",
                rf"{d}{name}/ ?{dt}",
                rf"{d}\({name}\) ?/ ?{dt}",
                rf"(?:{d}/{dt}|\(\({d}\)/\({dt}\)\)) ?\({name}\)",
            )
        ]
    return list(map(re.compile, patterns))


def _respelled(found: re.Match[str]) -> str:
    parts = found.groupdict()
    order = 2 * bool(parts.get("twice")) + bool(parts.get("once"))
    order += ("order1" in parts) + 2 * ("order2" in parts)
    if not order and "(t)" not in found[0]:
        return found[0]
    index = f"_{parts['index']}" if parts["index"] else ""
    space = " " * found[0].endswith(" ")
    return f"{parts['head']}{index}{_SUFFIXES[order]}{parts.get('power') or ''}{space}"
