"""The words of a student's formula: glued names, split over the question's own symbols."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import cached_property, lru_cache
from itertools import islice, product

from grader.notation.cleaning import clean
from grader.notation.errors import ReadError
from grader.notation.functions import FUNCTIONS
from grader.notation.greek import LETTERS, NAMES
from grader.notation.rates import Rates, split_index
from grader.notation.tokens import OPERAND_ENDS, Token
from grader.notation.tree import Const, Sym, Symbol

Meaning = tuple[str, object]  # the kind and the value of a token
Split = tuple[tuple[str, Meaning], ...]

_RUN = re.compile(r"\w[\w'★]*")
_ONE_SYMBOL = re.compile(r"[^\W\d_](?:_[^\W_]+|[0-9]+)?")
_MARKS = {"star": ("star", "★", "'"), "prime": ("prime", "'")}
_FRENCH_GREEK = {"theta": ("teta", "thêta", "théta"), "beta": ("béta", "bêta"), "rho": ("rhô",)}
_STARTS_OPERAND = re.compile(r"[\w(\[√|]")
_STARTS_ARGUMENT = re.compile(r" ?[(^α-ω]")
_DEAD_KEYS = str.maketrans(
    {hat: f"^{vowel}" for hat, vowel in zip("âêîôûÂÊÎÔÛ", "aeiouAEIOU", strict=True)}
)
_TIMES: Meaning = ("*", None)
_EULER: Meaning = ("name", Const("e"))
_NEVER_PRODUCTS = ("pi", "sin", "cos", "tan", "sqrt", "exp")
_FUNCTIONS_BEFORE_BRACKETS = ("tg", "ln", "min", "max", "abs")
_MAX_RUN = 60


class Vocabulary:
    """The symbols and unit vectors that a formula may use. `others` are known, but refused."""

    def __init__(
        self, symbols: Sequence[Symbol], others: Sequence[Symbol] = (), basis: Sequence[Symbol] = ()
    ) -> None:
        self.symbols = symbols = (*symbols, *basis)
        self.basis = tuple(vector.name for vector in basis)
        self.allowed = ", ".join(dict.fromkeys(symbol.typed for symbol in symbols)) or "π"
        self.others = tuple(other for other in others if other not in self.symbols)
        self.dimensioned = frozenset(s.name for s in symbols if any(s.unit.dimension.powers))
        self.dimensions = {symbol.name: symbol.unit.dimension for symbol in symbols}
        self._exact: dict[str, Meaning] = {s.name: ("name", Sym(s.name)) for s in basis}
        self._exact |= {s.typed: ("name", Sym(s.name)) for s in reversed(symbols)}
        self._loose: dict[str, Meaning] = {}  # by spelling without underscores
        self._add_symbols()
        self._shadowed = {word for word in _common_words() if self._is_product(word)}
        taken = self._shadowed.union(other.typed for other in self.others if len(other.typed) == 1)
        for word, meaning in _common_words().items():
            if word not in taken and (word == "pi" or word not in self._loose):
                self._exact.setdefault(word, meaning)
        self._split = lru_cache(maxsize=512)(self._split_run)

    @cached_property
    def rates(self) -> Rates:
        """The time derivatives that this exercise has."""
        return Rates({s.name: list(_own_spellings(s)) for s in (*self.symbols, *self.others)})

    def extended(self, symbols: Sequence[Symbol]) -> "Vocabulary":
        """The same words, and some that the student defines."""
        scalars = [symbol for symbol in self.symbols if symbol.name not in self.basis]
        others = [other for other in self.others if other.typed not in {s.name for s in symbols}]
        return Vocabulary([*scalars, *symbols], others, self.symbols[len(scalars) :])

    def _add_symbols(self) -> None:
        """A name comes before an alias, which comes before a guess."""
        for spellings in (_name_spellings, _alias_spellings, _guessed_spellings):
            for symbol in self.symbols:
                for spelling in spellings(symbol):
                    word = spelling.replace("_", "")
                    if spellings is not _guessed_spellings or not self._is_taken(word):
                        self._loose.setdefault(word, ("name", Sym(symbol.name)))

    def _is_taken(self, word: str) -> bool:
        """Whether a guess would hide the product d·s, or another name of the exercise."""
        if word[0] == "w" and any(s.typed[0] in "wW" for s in (*self.symbols, *self.others)):
            return True
        product = len(word) == 2 and word[0] != "u" and self._is_product(word)
        return product or any(other.typed == word and len(word) > 1 for other in self.others)

    def _is_product(self, word: str) -> bool:
        """Whether `lg` is l·g here, `max` is m·a·x, or `PI` is P·I."""
        return word not in _NEVER_PRODUCTS and all(letter in self._loose for letter in word)

    def spells(self, word: str) -> bool:
        """Whether a word is a product of symbols."""
        pieces = self._split(word)
        return bool(pieces) and all(isinstance(node, Sym) for _, (_, node) in pieces or ())

    def symbol(self, word: str) -> str | None:
        """The name of the symbol that this one word spells."""
        meaning = self._meaning(word)
        return meaning[1].name if meaning and isinstance(meaning[1], Sym) else None

    def _meaning(self, word: str) -> Meaning | None:
        return self._exact.get(word) or self._loose.get(word.replace("_", ""))

    def mend_dead_keys(self, text: str) -> str:
        """On an AZERTY keyboard, `^` then `a` gives `â`."""
        return _RUN.sub(
            lambda run: run[0] if self._split(run[0]) else run[0].translate(_DEAD_KEYS), text
        )

    def read_word(self, text: str, start: int, tokens: list[Token]) -> int:
        """Add the tokens of the symbols glued together at `start`, and give their end."""
        run = next(_RUN.finditer(text, start))[0]
        end = start + len(run)
        pieces = self._pieces(run, text, end)
        if not pieces or (self.others and self._hides_other(run, pieces)):
            raise self._refusal(run)
        glued = text[start - 1] != " "
        for word, meaning in pieces:
            start += len(word)
            if meaning is _TIMES and not self._multiplies(text, start, tokens):
                raise self._refusal(word)
            if meaning is _EULER and run != "e" and not text.startswith(("^", "**"), start):
                raise self._refusal(run)
            tokens.append((meaning[0], meaning[1], word, glued))
            glued = True
        if text.startswith("(t)", start) and type(tokens[-1][1]) is Sym and self.rates.timeless:
            return start + len("(t)")
        return start

    def _pieces(self, run: str, text: str, end: int) -> Split | None:
        if text[end : end + 1] == "*" and (starred := self._split(run + "★")):
            plain = self._split(run)
            operand_follows = _STARTS_OPERAND.match(text, end + 1)
            if not operand_follows and not (plain and text.startswith("**", end)):
                return starred
        for name in self._shadowed.intersection(_FUNCTIONS_BEFORE_BRACKETS):
            head = self._split(run.removesuffix(name)) if run.endswith(name) else None
            if head is not None and _STARTS_ARGUMENT.match(text, end):
                return (*head, (name, ("function", FUNCTIONS[name])))
        return self._split(run)

    def _hides_other(self, run: str, pieces: Split) -> bool:
        """`Fmax` is the exercise's F_max, not F times a maximum."""
        only_symbols = all(isinstance(node, Sym) for _, (_, node) in pieces)
        return len(pieces) > 1 and not only_symbols and bool(self._with_others.symbol(run))

    @staticmethod
    def _multiplies(text: str, end: int, tokens: list[Token]) -> bool:
        """Whether a letter x stands between two operands, unlike that of `Fx R`."""
        if text[end - 2 : end - 1].isalpha() and text.startswith(" ", end):
            return False
        follows = _STARTS_OPERAND.match(text[end:].lstrip())
        return bool(follows and tokens and tokens[-1][0] in OPERAND_ENDS)

    def _split_run(self, run: str) -> Split | None:
        """Longest first. It stops at the digits after a function or an x: `sin30`, `fx2`."""
        if len(run) > _MAX_RUN:
            return None
        tails: dict[int, Split] = {len(run): ()}
        for start in reversed(range(len(run))):
            for end in range(len(run), start, -1):
                word = run[start:end]
                meaning = None if "_" in (word[0], word[-1]) else self._meaning(word)
                number_follows = meaning and meaning[0] != "name" and run[end : end + 1].isdigit()
                if meaning and (end in tails or number_follows):
                    tails[start] = ((word, meaning), *tails.get(end, ()))
                    break
        return tails.get(0)

    @cached_property
    def _with_others(self) -> "Vocabulary":
        return Vocabulary(self.symbols + self.others)

    def _culprit(self, run: str) -> str:
        """The one unknown letter of a glued run, with its index, or else the whole run."""
        for part in _ONE_SYMBOL.finditer(run):
            sides = run[: part.start()], run[part.end() :]
            splits = [self._split(side) for side in sides]
            if all(split is not None and ("e", _EULER) not in split for split in splits):
                return part[0]
        return run

    def _refusal(self, run: str) -> ReadError:
        if self.others:
            pieces = self._with_others._split(run) or ()
            for word, (_, node) in () if ("e", _EULER) in pieces else pieces:
                if isinstance(node, Sym) and not self.symbol(word):
                    return ReadError("forbidden_symbol", text=word, allowed=self.allowed)
        run = self._culprit(run)
        for symbol in self.symbols:
            if symbol.typed.replace("_", "").lower() == run.replace("_", "").lower():
                return ReadError("symbol_case", text=run, name=symbol.typed)
        flattened = re.fullmatch(r"(\D+)([2-9])", run)
        if flattened and self.symbol(flattened[1]):
            base, digit = flattened.groups()
            return ReadError("ambiguous", first=f"{base}^{digit}", second=f"{base}*{digit}")
        return ReadError("unknown_symbol", text=run, allowed=self.allowed)


@lru_cache(maxsize=1)
def _common_words() -> dict[str, Meaning]:
    words: dict[str, Meaning] = {"e": _EULER, "x": _TIMES, "X": _TIMES}
    words |= dict.fromkeys(["pi", "Pi", "PI", "π", "Π"], ("name", Const("pi")))
    for spelling, name in FUNCTIONS.items():
        cases = (spelling, spelling.capitalize(), spelling.upper())
        words |= dict.fromkeys(cases, ("function", name))
    return words


def _name_spellings(symbol: Symbol) -> Iterator[str]:
    return _spellings(symbol.typed)


def _own_spellings(symbol: Symbol) -> Iterator[str]:
    """With the underscore of an index: `theta_1` and `θ_1` for theta1."""
    head, index = split_index(symbol.typed)
    heads = (*_spellings(head), *[head.capitalize()] * (head in LETTERS), *"w" * (head == "omega"))
    return (f"{each}_{index}" if index else each for each in dict.fromkeys(heads))


def _alias_spellings(symbol: Symbol) -> Iterator[str]:
    for alias in (*symbol.aliases, symbol.tex):
        with suppress(ReadError):
            yield from _spellings(clean(alias).replace(" ", "").replace("*", "★"))


def _guessed_spellings(symbol: Symbol) -> Iterator[str]:
    """A phone capitalises `alpha`; `delta_T` is ΔT, `Vo` V0, `ds` dS, `w` ω; `u_x` is e_x."""
    name = symbol.typed
    head, _, rest = name.partition("_")
    if head.rstrip("0123456789") in LETTERS:
        yield name[0].upper() + name[1:]
    if re.fullmatch(r"[A-Za-z]_?0", name):
        yield name[0] + "o"
    if re.fullmatch(r"d[A-Z]", name):
        yield name.lower()
    if head.rstrip("0123456789") == "phi":
        yield from (sign + end for sign in "ØøΦ" for end in _spellings(name[3:]))
    if head.rstrip("0123456789") == "omega":
        yield from ("w" + end for end in _spellings(name[5:]))
    if head == "delta" and rest:
        yield from _spellings(f"Delta_{rest}")
    if head == "e" and symbol.tex.startswith(r"\vec"):
        yield from _spellings(f"u_{rest}")
        yield from [rest] if rest in ("x", "y", "z") else []


def _spellings(name: str) -> Iterator[str]:
    """Each part of the name, in Greek and in Latin letters."""
    parts = re.findall(r"[A-Za-z]+|[^_]", name)
    choices = [_part_spellings(part) for part in parts]
    yield name
    yield from map("".join, islice(product(*choices), 64))


def _part_spellings(part: str) -> tuple[str, ...]:
    part = {"★": "star", "'": "prime"}.get(part) or NAMES.get(part, part)
    if part in LETTERS:
        return part, LETTERS[part], *_FRENCH_GREEK.get(part, ())
    if part[0] == "d" and part[1:] in LETTERS:
        return part, "d" + LETTERS[part[1:]]
    return _MARKS.get(part, (part,))
