"""Units: their size, their kind, and how one is read and shown."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from itertools import islice, product
from typing import Any

from grader.language import Lang, t
from grader.notation.cleaning import clean
from grader.notation.errors import ReadError, Remark
from grader.notation.kinds import (
    DIMENSIONLESS,
    FORCE,
    TORQUE,
    Dimension,
    Exponent,
    Terms,
    terms_text,
)
from grader.notation.unit_syntax import Word, unit_words
from grader.notation.unit_table import EVERYDAY, Size, glued_symbols, literal, near, size_of

_MAX_READINGS = 200
_HAS_OTHER_MEANINGS = re.compile(r"g|t|lb|(?i:pounds?|degr[eé]e?s?)")  # t/min, lb.ft, 80 degrés
_SPOKEN_TIME = re.compile(r"(?i)min|minutes?|heures?|hours?|seconde?s?")
_OFFSETS: dict[Terms, float] = {(("°C", 1),): 273.15, (("°F", 1),): 459.67 * 5 / 9}
_ENGLISH = {"tr": "rev", "jour": "day"}
_TEX = {"µ": r"\mu ", "Ω": r"\Omega ", "°": r"{}^{\circ}", "%": r"\%", "₀": "_{0}"}
_TEX |= {"·": r"{\cdot}", "′": "{}'", "″": "{}''", "‰": r"\text{‰}"}
_LOWER = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
_ANGULAR = {
    "rad": t("an angle (° or rad)"),
    "rad/s": t("a rotational speed (rpm or rad/s)"),
    "rad/s²": t("an angular acceleration (rad/s²)"),
}


@dataclass(frozen=True, slots=True)
class Unit:
    """A product of powers of unit symbols. `offset` only applies to an absolute temperature."""

    terms: Terms
    size: Size = field(compare=False, repr=False)
    factor: float = field(compare=False, repr=False)
    offset: float = field(compare=False, repr=False)
    is_torque: bool = field(compare=False, repr=False)
    is_energy: bool = field(compare=False, repr=False)

    @property
    def dimension(self) -> Dimension:
        return self.size.dimension

    @property
    def is_angle(self) -> bool:
        return self.size.angle == 1 and self.dimension == DIMENSIONLESS

    @property
    def is_ratio(self) -> bool:
        """Whether a bare number can stand for a value in this unit."""
        return self.same_kind(ONE)

    @property
    def is_usual(self) -> bool:
        """Whether it measures something that has a name, unlike a metre-minute."""
        return self.dimension.has_name and not (self.size.angle and any(self.dimension.powers[:2]))

    def same_kind(self, other: Unit) -> bool:
        """The same dimension, with angles kept apart: Hz is not rad/s."""
        mine, theirs = self.size, other.size
        return mine.angle == theirs.angle and mine.dimension.powers == theirs.dimension.powers

    def accepts(self, typed: Unit) -> bool:
        """Whether an answer may be in `typed`: work in N·m, but no torque in joules.

        s⁻² is taken for rad/s², since unlike s⁻¹ it is not also a way to count turns.
        """
        if self.same_kind(typed):
            return not (self.is_torque and typed.is_energy)
        return typed.terms == (("s", -2),) and self.si().terms == (("s", -2), ("rad", 1))

    def to_si(self, magnitude: Any, absolute: bool) -> Any:
        """Of a number or an array. `absolute`: a temperature rather than a rise."""
        return magnitude * self.factor + (self.offset if absolute else 0.0)

    def from_si(self, si: Any, absolute: bool) -> Any:
        """An SI value in this unit. `absolute` is for a temperature, not a difference."""
        return (si - (self.offset if absolute else 0.0)) / self.factor

    def si(self) -> Unit:
        """The coherent SI unit of the same kind."""
        terms: Terms = (("J", 1),) if self.is_energy else self.dimension.terms
        return unit_of_terms((*terms, ("rad", self.size.angle)))

    def text(self, lang: Lang) -> str:
        """The unit as the language writes it: `tr/min` or `rpm`."""
        if lang == "fr":
            return terms_text(self.terms)
        text = terms_text(tuple((_ENGLISH.get(unit, unit), power) for unit, power in self.terms))
        return "rpm" if text == "rev/min" else text

    def tex(self, lang: Lang) -> str:
        """Like `text`, in TeX."""
        text = re.sub(r"\^\((.*?)\)", r"^{\1}", self.text(lang))
        text = re.sub("[⁻⁰¹²³⁴-⁹]+", lambda power: f"^{{{power[0].translate(_LOWER)}}}", text)
        text = re.sub(r"([°′″])(?=\^)", r"{\1}", text)
        text = re.sub("[A-Za-z]+", lambda letters: rf"\mathrm{{{letters[0]}}}", text)
        return "".join(_TEX.get(sign, sign) for sign in text)

    def kind(self, lang: Lang) -> str:
        """Such as "a torque (N·m)": finer than the dimension's name."""
        si = self.si().text(lang)
        if self.is_energy:
            return t("an energy (J)")[lang]
        if self.is_torque:
            return t("a torque (N·m)")[lang]
        if si in _ANGULAR:
            return _ANGULAR[si][lang]
        if self.size.angle:
            return t("a quantity in {unit}", unit=si)[lang]
        return self.dimension.text(lang)


@lru_cache(maxsize=2048)
def unit_of_terms(terms: Terms) -> Unit:
    """The product of known unit symbols, each to its power."""
    powers: dict[str, Exponent] = {}
    for symbol, power in terms:
        powers[symbol] = powers.get(symbol, 0) + power
    merged = tuple((symbol, power) for symbol, power in powers.items() if power)
    size = Size()
    try:
        for symbol, power in merged:
            size = size.times(size_of(symbol), power)
        factor = float(size.ratio) * math.pi ** float(size.pi)
    except OverflowError:
        raise ReadError("out_of_range") from None
    if not 1e-150 < factor < 1e150:
        raise ReadError("out_of_range")
    dimensions = [size_of(symbol).dimension for symbol, _ in merged]
    work = size.dimension == TORQUE and not size.angle
    return Unit(
        merged,
        size,
        factor,
        offset=_OFFSETS.get(merged, 0.0),
        is_torque=work and FORCE in dimensions,
        is_energy=work and any(d.powers[:2] == TORQUE.powers[:2] for d in dimensions),
    )


ONE = unit_of_terms(())


def coherent_unit(dimension: Dimension) -> Unit:
    """The SI unit of a dimension."""
    return unit_of_terms(dimension.terms)


def read_unit(text: str) -> Unit:
    """An author's unit; "" and "1" are `ONE`."""
    text = clean(text)
    return ONE if text == "1" else read_typed_unit(text, None)[0]


@lru_cache(maxsize=2048)
def read_typed_unit(text: str, expected: Unit | None) -> tuple[Unit, Remark | None]:
    """The unit of a clean text. The expected kind settles misspellings and glued units."""
    words = unit_words(text)
    literals = [literal(word.text) for word in words]
    as_written = list(_readings(words, [[terms] if terms else [] for terms in literals]))
    if len(as_written) == 1 and (expected is None or expected.accepts(as_written[0])):
        return as_written[0], None
    guesses = [near(word.text) for word in words]
    for word, terms, guess in zip(words, literals, guesses, strict=True):
        if not terms and not guess:
            raise ReadError("unknown_unit", text=word.text)
    meant = _fitting(as_written, expected)
    meant = meant or _fitting(_readings(words, map(_meanings, words, literals, guesses)), expected)
    meant = meant or _fitting(_rates(words, literals), expected)
    meant = meant or as_written or _likeliest(words, literals, guesses)
    if len(meant) > 1:
        raise ReadError("ambiguous", first=meant[0].text("fr"), second=meant[1].text("fr"))
    if meant != as_written:
        return meant[0], Remark("unit_spelling", {"text": text, "unit": meant[0].text("fr")})
    hints = _fitting(_readings(words, map(_all_meanings, literals, guesses)), expected)
    hint = Remark("unit_literal", {"text": text, "unit": hints[0].text("fr")}) if hints else None
    return meant[0], hint


def _meanings(word: Word, terms: Terms | None, guesses: list[Terms]) -> list[Terms]:
    """An everyday symbol is itself, or two symbols glued: `mN`. Only a few words are more."""
    if terms and terms[0][0] in EVERYDAY and not _HAS_OTHER_MEANINGS.fullmatch(word.text):
        return [terms, *glued_symbols(word.text)]
    return _all_meanings(terms, guesses)


def _rates(words: list[Word], literals: list[Terms | None]) -> Iterator[Unit]:
    """`tours minute` and `mètres-seconde`, as they are said."""
    if len(words) == 2 and _SPOKEN_TIME.fullmatch(words[1].text) and not words[1].below:
        per = [words[0], replace(words[1], power=-words[1].power, below=True)]
        yield from _readings(per, [[terms] if terms else [] for terms in literals])


def _all_meanings(terms: Terms | None, guesses: list[Terms]) -> list[Terms]:
    return [terms, *guesses] if terms else guesses


def _likeliest(
    words: list[Word], literals: list[Terms | None], guesses: list[list[Terms]]
) -> list[Unit]:
    """With no kind to go by: each word's first meaning, unless another is of the same kind."""
    choices = [[terms] if terms else guess for terms, guess in zip(literals, guesses, strict=True)]
    first = list(_readings(words, [meanings[:1] for meanings in choices]))
    return first if len(first) > 1 else _fitting(_readings(words, choices), first[0])


def _fitting(readings: Iterable[Unit], expected: Unit | None) -> list[Unit]:
    """The readings of the expected kind, one for each size."""
    if expected is None:
        return []
    sizes: dict[Size, Unit] = {}
    for unit in filter(expected.accepts, readings):
        sizes.setdefault(unit.size, unit)
    return list(sizes.values())


def _readings(words: Sequence[Word], meanings: Iterable[list[Terms]]) -> Iterator[Unit]:
    """Each choice of a meaning per word. `J/kg.K` is both J/(kg·K) and J·K/kg."""
    groupings = (-1, 1) if any(word.trailing for word in words) else (1,)
    for choice in islice(product(*meanings), _MAX_READINGS):
        for grouping in groupings:
            parts = zip(words, choice, strict=True)
            raised = (term for word, terms in parts for term in _raised(word, terms, grouping))
            yield unit_of_terms(tuple(raised))


def _raised(word: Word, terms: Terms, grouping: int) -> Terms:
    """The power of a glued word falls on its last unit: `kgm2` is kg·m², `ms-1` m/s."""
    sign = grouping if word.trailing else 1
    if len(terms) == 2 and terms[1][1] == 1:
        first = (terms[0][0], -sign if word.below else sign)
        return first, (terms[1][0], word.power * sign)
    return tuple((symbol, power * word.power * sign) for symbol, power in terms)
