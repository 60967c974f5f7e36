"""The units of units.txt, and what one word of a typed unit may stand for."""

import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from pathlib import Path

from grader.notation.kinds import BASE_UNITS, DIMENSIONLESS, Dimension, Exponent, Terms


@dataclass(frozen=True, slots=True)
class Size:
    """A unit in SI, exactly: `ratio` times π to the power `pi`. `angle` counts its radians."""

    ratio: Fraction = Fraction(1)
    pi: Exponent = 0
    angle: Exponent = 0
    dimension: Dimension = DIMENSIONLESS

    def times(self, other: "Size", power: Exponent = 1) -> "Size":
        """The product with `other` raised to `power`."""
        return Size(
            self.ratio * Fraction(other.ratio**power),
            self.pi + other.pi * power,
            self.angle + other.angle * power,
            self.dimension * other.dimension**power,
        )


_PREFIXES = {
    **dict(zip("qryzafpnµm", range(-30, 0, 3), strict=True)),
    **{"c": -2, "d": -1, "da": 1, "h": 2},
    **dict(zip("kMGTPEZYRQ", range(3, 33, 3), strict=True)),
}
_PREFIX_NAMES = {
    **{"pico": "p", "nano": "n", "micro": "µ", "milli": "m", "centi": "c", "deci": "d"},
    **{"deca": "da", "hecto": "h", "kilo": "k", "mega": "M", "giga": "G", "tera": "T"},
}
_ABBREVIATIONS: dict[str, Terms] = {
    "rpm": (("tr", 1), ("min", -1)),
    "rps": (("tr", 1), ("s", -1)),
    "mph": (("mi", 1), ("h", -1)),
}
# What a workshop uses. A misspelt word is only ever taken for one of these, and these are only
# ever taken for themselves: `T` may be a tonne, but `nm` is never a torque.
_EVERYDAY = (
    "nm µm mm cm dm m km mg g kg t µs ms s min h mN N daN kN MN Pa hPa kPa MPa GPa mbar bar "
    "mJ J kJ MJ GJ mW W kW MW GW Wh kWh MWh Hz kHz K rad mrad tr ° °C °F mL cL dL L kgf ch "
    "cal kcal atm in ft lb lbf psi ksi hp"
)
EVERYDAY = frozenset(_EVERYDAY.split())
# Habits that are no valid spelling, or that mean something else where that kind is asked.
_HABITS: dict[str, list[Terms]] = {
    **{word: [(("min", 1),)] for word in ("mn", "mins")},
    **{word: [(("km", 1), ("h", -1))] for word in ("kmh", "kph", "kmph")},
    **{word: [_ABBREVIATIONS["rpm"]] for word in ("tpm", "trmin", "trmn")},
    **{word: [(("°C", 1),)] for word in ("c", "c°", "oc", "°")},
    **{word + s: [(("°C", 1),)] for word in ("degré", "degre", "degree") for s in ("", "s")},
    **{word: [(("lbf", 1),)] for word in ("lb", "pound", "pounds")},
    **{word: [(("tr", 1),)] for word in ("t", "r")},
    **{word: [(("µm", 1),)] for word in ("micron", "microns", "μ")},
    "°k": [(("K", 1),)],
    "cc": [(("cm", 3),)],
    "g": [(("g₀", 1),)],
    "gr": [(("g", 1),), (("gon", 1),)],
    "lbs": [(("lb", 1),), (("lbf", 1),)],
    "'": [(("min", 1),), (("ft", 1),)],
    '"': [(("s", 1),), (("in", 1),)],
}
_PREFIXED_IMPERIAL = {"kpsi": "ksi", "mpsi": "Msi", "klbf": "kip", "klb": "kip"}

_SIZES: dict[str, Size] = {}
_SYMBOLS: dict[str, str] = {}
_NAMES: dict[str, str] = {}
_PREFIXABLE: list[str] = []


def _define(symbol: str, value: str) -> Size:
    if value == "base":
        return Size(dimension=Dimension(tuple(int(unit == symbol) for unit in BASE_UNITS)))
    if value == "angle":
        return Size(angle=1)
    ratio, *factors = value.split()
    size = Size(Fraction(ratio))
    for unit, _, power in (factor.partition("^") for factor in factors):
        size = size.times(Size(pi=1) if unit == "pi" else _SIZES[unit], int(power or 1))
    return size


def _load() -> None:
    for line in Path(__file__).with_name("units.txt").read_text(encoding="utf-8").splitlines():
        if not line.startswith("#"):
            symbol, value, prefixable, others, names = map(str.strip, line.split("|"))
            _SIZES[symbol] = _define(symbol, value)
            _SYMBOLS.update(dict.fromkeys([symbol, *others.split()], symbol))
            _NAMES.update(dict.fromkeys(names.split(), symbol))
            _PREFIXABLE.extend([symbol] if prefixable else [])
    _SYMBOLS.update({"l": "L", "g_0": "g₀"})


_load()
_PREFIXED = {prefix + unit: (prefix, unit) for prefix in _PREFIXES for unit in _PREFIXABLE}


@cache
def size_of(symbol: str) -> Size:
    """The size of a known unit symbol, with or without a prefix."""
    if symbol in _SIZES:
        return _SIZES[symbol]
    prefix, unit = _PREFIXED[symbol]
    return Size(Fraction(10) ** _PREFIXES[prefix]).times(_SIZES[unit])


def literal(word: str) -> Terms | None:
    """What a valid symbol or a unit's name stands for."""
    symbol = _symbol(word) or _named(word) or _prefixed_name(word)
    return ((symbol, 1),) if symbol else _ABBREVIATIONS.get(word)


def _symbol(word: str) -> str | None:
    if word in _SYMBOLS:
        return _SYMBOLS[word]
    if word[0] in "uμ":
        word = "µ" + word[1:]
    if word.endswith("l") and not word.endswith(("mol", "cal")):
        word = word[:-1] + "L"
    return word if word in _PREFIXED else None


def _named(word: str) -> str | None:
    name = unicodedata.normalize("NFD", word.lower()).encode("ascii", "ignore").decode()
    if len(name) != len(word):
        return None
    for singular in (name, name.removesuffix("s")):
        if singular in _NAMES:
            return _NAMES[singular]
        for prefix, sign in _PREFIX_NAMES.items():
            rest = singular.removeprefix(prefix)
            if rest != singular and len(rest) > 2 and sign + _NAMES.get(rest, rest) in _PREFIXED:
                return sign + _NAMES.get(rest, rest)
    return None


def _prefixed_name(word: str) -> str | None:
    """`kWatt`, `MPascal`, `daNewtons`."""
    for prefix in ("k", "K", "M", "G", "da"):
        unit = _named(word[len(prefix) :]) if word.startswith(prefix) and word[4:] else None
        if unit and (symbol := prefix.replace("K", "k") + unit) in EVERYDAY:
            return symbol
    return None


def glued_symbols(word: str) -> list[Terms]:
    """`mN` as m·N and `ms` as m·s; but `mm` is never m·m."""
    pairs = _glued(word, exact=True)
    return [pair for pair in pairs if len({size_of(unit).dimension for unit, _ in pair}) == 2]


def near(word: str) -> list[Terms]:
    """What a word may have been meant as, the likeliest first: `KN`, `Nm`, `Mpa`, `bars`."""
    lower = word.lower()
    kilo = "k" + word[1:] if word[0] == "K" else word
    found = [
        *([((kilo, 1),)] if kilo in EVERYDAY else []),
        *_HABITS.get(lower, []),
        *_glued(kilo, exact=True),
        *(((symbol, 1),) for symbol in _recased(word)),
        *([_ABBREVIATIONS[lower]] if lower in _ABBREVIATIONS else []),
        *(((s, 1),) for s in (_recased(word[:-1]) if lower[2:].endswith("s") else ())),
        *_glued(word, exact=False),
        *([((_PREFIXED_IMPERIAL[lower], 1),)] if lower in _PREFIXED_IMPERIAL else []),
    ]
    return list(dict.fromkeys(found))


def misprefixed(word: str) -> tuple[list[str], str] | None:
    """A prefix on a unit that takes none: the two units it is taken for, and what to write."""
    guess = next(iter(near(word)), ())
    if len(guess) != 2 or word[0] not in "kKM" or not literal(word[1:]) or word[1] in "mgs":
        return None
    factor = "10^6" if word[0] == "M" else "1000"
    meant = _PREFIXED_IMPERIAL.get(word.lower(), f"{word[1:]} (× {factor})")
    return [symbol for symbol, _ in guess], meant


def _recased(word: str) -> list[str]:
    symbols = _caseless().get(word.casefold(), [])
    if len(symbols) > 1 and not (word.islower() or word.isupper()):
        return [symbol for symbol in symbols if symbol[0] == word[0]]  # `Mw` is no milliwatt
    return symbols


@cache
def _caseless() -> dict[str, list[str]]:
    spellings = {s: s for s in sorted(EVERYDAY)} | {"um": "µm"}
    spellings |= {other: s for other, s in _SYMBOLS.items() if s in EVERYDAY and len(other) > 1}
    table: dict[str, list[str]] = {}
    for spelling, symbol in spellings.items():
        table.setdefault(spelling.casefold(), []).append(symbol)
    return table


def _glued(word: str, exact: bool) -> Iterator[Terms]:
    """Two units with nothing between them."""
    for cut in range(len(word) - 1, 0, -1):
        halves = word[:cut], word[cut:]
        if exact and EVERYDAY.issuperset(halves):
            yield tuple((half, 1) for half in halves)
        elif not exact:
            for first in _recased(halves[0]):
                yield from (((first, 1), (second, 1)) for second in _recased(halves[1]))
