"""An answer as a short sentence: its clauses, their members, and the words around each member.

`p = F/S = 0,186 MPa < padm donc OK` has two clauses. The first has four members in two equalities,
which a comparison joins. Nothing is dropped here: the reader of each kind of answer must account
for every member.
"""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from enum import StrEnum

from grader.notation.cleaning import MAX_LENGTH, clean, depths
from grader.notation.errors import ReadError
from grader.notation.functions import FUNCTIONS
from grader.notation.words import QUIET, Phrase, fold, phrases

EQUALITIES = ("=", "≈", "is")  # "is" stands for a verb or a colon

IsSymbol = Callable[[str], bool]  # whether a listed word is a product of symbols here, like `at`


class Connective(StrEnum):
    """How a clause is tied to the one before it. The values are roles of words.txt."""

    AND = "and"
    SO = "so"
    SAME = "same"
    OR = "or"
    GIVEN = "given"
    BECAUSE = "because"


@dataclass
class Clause:
    """`relations[i]` stands between `members[i]` and the next. A member may be empty."""

    link: Connective
    members: list[str] = field(default_factory=lambda: [""])
    relations: list[str] = field(default_factory=list)

    @property
    def is_main(self) -> bool:
        return self.link not in (Connective.GIVEN, Connective.BECAUSE)

    def equalities(self) -> list[tuple[str, "Clause"]]:
        """The clause cut at its comparisons, each piece with the comparison before it."""
        pieces = [("", Clause(self.link, self.members[:1]))]
        for relation, member in zip(self.relations, self.members[1:], strict=True):
            if relation in EQUALITIES:
                pieces[-1][1].relations.append(relation)
                pieces[-1][1].members.append(member)
            else:
                pieces.append((relation, Clause(self.link, [member])))
        return pieces


_RELATIONS = {"equals": "is", "less": "<", "more": ">", "at-most": "≤", "at-least": "≥"}
_LINKS = frozenset(Connective)
_SIGNS = re.compile(
    r"(?P<kept>(?<=\w)(?:→|->)[0-9A-Z]{1,2}(?= ?=)"  # F_1→2
    r"|(?<=[0-9] )(?:heures?|hours?|h|minutes?|min|degr[eé]e?s?) (?:et|and) (?=[0-9])"
    r"|(?<!\w)[0-9]+ ?[.,:]+ ?(?=[0-9]))"
    r"|(?P<differs>≠|!=|<>|=/=|/=)"
    r"|(?P<so><=>|=+>|-+>|[⇒⟹→⟶⇔⟺∴])"
    r"|(?P<relation><=|=<|>=|<+|>+|[≤≥]|:=|[=≈~]+|:)"
    r"|(?P<and>;|[,!](?= |$)|(?<=[^\W\d]{2})\.(?= [A-ZÀ-Ý][\w']*(?: [a-zà-ÿ]{2}| ?=)))"
)
_SPELLINGS = {"<=": "≤", "=<": "≤", ">=": "≥", ":=": "=", ":": "is"}
_NEW_LINE = re.compile(r"(?<=[^\s=≈:;,+*/(-])[ \t\r]*\n\s*(?=[^\s=≈<>≤≥;,+*/)])")
_NUMBERING = re.compile(r"^(?:Q?[0-9]{1,2}|[a-h])\) (?=.*[0-9])")
_MARKED_OUT = re.compile(r'(?:\*\*|["«“])(?P<quoted>[^"]+)(?:\*\*|["»”])|(?P<ticked>.+)[✓✔✅]')
_FIGURES = re.compile(
    r"(?<= )[(\[]-[)\]]|(?<=[ (])(?:(?:arrondie? )?(?:à|avec|to) )?(?:[1-9]|deux|trois|two|three) ?"
    r"(?:c\.s\.?|(?-i:CS)\b|s\.?f\b\.?|d\.?p\b\.?|sig\.? figs?|chiffres? significatifs?"
    r"|significant (?:figure|digit)s?|d[eé]cimales?|decimal places?)",
    re.IGNORECASE,
)
_ENDS_IN_FUNCTION = re.compile(rf"(?<![^\W\d_x])(?:{'|'.join(FUNCTIONS)}|pi)$", re.IGNORECASE)


def tidy(text: str) -> str:
    """A clean text in which lines are clauses, and `(3 c.s.)` or `[-]` is a mere remark."""
    text = clean(_NEW_LINE.sub(" ; ", text) if "\n" in text and len(text) <= MAX_LENGTH else text)
    if marked := _MARKED_OUT.fullmatch(text):
        text = (marked["quoted"] or marked["ticked"]).strip()
    return _FIGURES.sub("arrondi", _NUMBERING.sub("", text))


def clauses(
    text: str, is_symbol: IsSymbol | None = None, *, lists: bool = True, numbers: bool = False
) -> list[Clause]:
    """The clauses of a clean text.

    With `lists`, commas and semicolons end a clause. With `numbers`, the bracket of `7 (6,61)` is
    a restatement rather than a factor.
    """
    found = [Clause(Connective.AND)]
    cursor = 0
    for start, end, mark in _marks(text, is_symbol, lists, numbers):
        found[-1].members[-1] += text[cursor:start].strip()
        cursor = end
        _add_mark(found, mark)
    found[-1].members[-1] += text[cursor:].strip()
    last = found[-1]
    last.members[-1] = last.members[-1].rstrip(".,;! ")
    opens = last.link in (Connective.OR, Connective.GIVEN)
    awaits = last.relations[-1] != "is" if last.relations else opens
    if awaits and not last.members[-1]:
        raise ReadError("incomplete", text=text)
    return _with_scopes([clause for clause in found if any(clause.members)])


def _add_mark(found: list[Clause], mark: str) -> None:
    last = found[-1]
    fresh = last.members == [""]
    if mark in _LINKS:
        if not fresh:
            found.append(Clause(Connective(mark)))
        elif mark != Connective.AND and last.link is not Connective.OR:
            last.link = Connective(mark)
    elif last.relations and not last.members[-1] and last.relations[-1] in EQUALITIES:
        last.relations[-1] = last.relations[-1] if mark == "is" else mark  # `est ≈`, `: ≥`
    else:
        if fresh and found[1:] and last.link in (Connective.AND, Connective.SAME) and mark != "is":
            found.pop()  # `(< 767 N.m)` goes on with the clause before it
        found[-1].relations.append(mark)
        found[-1].members.append("")


def _with_scopes(found: list[Clause]) -> list[Clause]:
    """Once the result is stated, `avec a = 1 et b = 2` is given as a whole."""
    for at, clause in enumerate(found[1:], start=1):
        stated = any(earlier.is_main for earlier in found[:at])
        goes_on = clause.link is Connective.SAME or (clause.link is Connective.AND and stated)
        if goes_on and not found[at - 1].is_main:
            clause.link = found[at - 1].link
    return found


def _marks(
    text: str, is_symbol: IsSymbol | None, lists: bool, numbers: bool
) -> list[tuple[int, int, str]]:
    """Where the text is cut, and by which link or relation. Other brackets are left whole."""
    marks = sorted(_connectors(text, is_symbol, lists))
    levels = depths(text)
    for start, end in list(_brackets(levels)):
        inside = [mark for at, _, mark in marks if start < at < end and levels[at] == 1]
        spaced = start == 0 or text[start - 1] == " "
        if (spaced and set(inside) - {Connective.AND}) or (numbers and _restates(text, start, end)):
            levels[start:end] = [level - 1 for level in levels[start:end]]
            marks += [(start, start + 1, Connective.SAME), (end, end + 1, Connective.AND)]
    return sorted(mark for mark in marks if levels[mark[0]] <= 0)


def _connectors(
    text: str, is_symbol: IsSymbol | None, lists: bool
) -> Iterator[tuple[int, int, str]]:
    signs = list(_SIGNS.finditer(text))
    for sign in signs:
        if sign["differs"]:
            raise ReadError("unexpected", text=sign[0])
        if sign["relation"]:
            first = "≈" if {"≈", "~"} & set(sign[0]) else sign[0][0]
            yield *sign.span(), _SPELLINGS.get(sign[0], first)
        elif sign["so"] or (sign["and"] and lists):
            yield *sign.span(), str(sign.lastgroup)
    for start, end, role, _ in phrases(text):
        if role not in _LINKS and role not in _RELATIONS:
            continue
        kept = any(sign.start() <= start < sign.end() for sign in signs)
        if not kept and not (is_symbol and is_symbol(text[start:end])):
            dotted = "." in text[start:end] and text.startswith(".", end)  # i.e.
            yield start, end + dotted, _RELATIONS.get(role, role)


def _brackets(levels: list[int]) -> Iterator[tuple[int, int]]:
    """Where each outermost pair of brackets opens and closes."""
    start = None
    for at, level in enumerate(levels):
        if start is None and level == 1:
            start = at
        elif start is not None and level == 0:
            yield start, at
            start = None


def _restates(text: str, start: int, end: int) -> bool:
    """Whether a bracket holds a number, after a value and before no further factor or unit."""
    before, after = text[:start].rstrip(), text[end + 1 :].lstrip()
    ends_value = re.search(r"""[0-9](?:.*[\w%°'")])?$""", before)
    if not ends_value or _ENDS_IN_FUNCTION.search(before) or before.endswith("π"):
        return False
    holds_number = re.match(r"[-+]?[.,]?[0-9]", trim(text[start + 1 : end]).text)
    word = phrases(after)[:1]
    word_follows = word and word[0].start == 0 and word[0].role
    return bool(holds_number and (not after or after[0] in ".,;!(<>≤≥" or word_follows))


@dataclass(frozen=True)
class Trimmed:
    """A member, and the quiet words that were taken off its ends."""

    text: str
    words: tuple[Phrase, ...] = ()

    def having(self, role: str) -> list[str]:
        """The words that have this role in words.txt."""
        return [word.text for word in self.words if word.role == role]


def trim(text: str, is_symbol: IsSymbol | None = None) -> Trimmed:
    """A member without the quiet words at either end."""
    return list(trimmings(text, is_symbol))[-1]


def trimmings(
    text: str, is_symbol: IsSymbol | None = None, is_noun: IsSymbol | None = None
) -> Iterator[Trimmed]:
    """A member without its leading quiet words, then with one word less at its end each time.

    A last word may be part of a unit (`kilogramme force`), so the caller tries each in turn.
    """

    def quiet(word: Phrase) -> Phrase | None:
        if is_symbol and is_symbol(text[word.start : word.end]):
            return None
        if not word.role and is_noun and is_noun(word.text):
            return word._replace(role="noun")
        return word if word.role in QUIET else None

    words, taken = list(phrases(text)), []
    start, end = 0, len(text)
    while words and (word := quiet(words[0])) and _leads(text, start, word):
        taken.append(word)
        start = words.pop(0).end
        start += len(re.findall(r"^(?:\.(?![0-9]))?\)? ?", text[start:])[0])
    yield Trimmed(text[start:], tuple(taken))
    while words and (word := quiet(words.pop())) and _trails(text, word, end):
        taken.append(word)
        end = len(re.sub(r"(?: -)? ?[(\[]?$", "", text[: word.start]))
        yield Trimmed(text[start:end], tuple(taken))


def _leads(text: str, start: int, word: Phrase) -> bool:
    """Whether a word opens what is left, and is no operand: not `max(a; b)`, `force × rayon`."""
    before, after = text[start : word.start], text[word.end :]
    opens = before == "" or (before == "(" and after.startswith(")"))
    dash = word.role != "about" and after.startswith(" - ") and fold(word.text) != "de"
    return opens and not dash and not re.match(r" ?[*×·/^]|\(|\.\w|[-+]", after)


def _trails(text: str, word: Phrase, end: int) -> bool:
    """Whether a word closes what is left, and is no symbol of a unit: not `tr/min`, `5 A`."""
    before = text[: word.start]
    apart = before.endswith((" ", "(", "[", "'")) and not re.search(r"[*×·/^] ?\(?$", before)
    return apart and len(word.text) > 1 and not text[word.end : end].strip(" .)]")
