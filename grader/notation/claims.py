"""What one equality of a sentence says of a number: its name, its working and its values."""

import re
from contextlib import suppress
from dataclasses import dataclass, field, replace

from grader.language import Lang
from grader.notation.errors import ReadError
from grader.notation.quantities import Quantity, plain_quantity, read_term
from grader.notation.sentence import Clause, Connective, Trimmed, trimmings
from grader.notation.topic import Topic, is_name, mentions, name_key
from grader.notation.units import Unit, read_typed_unit
from grader.notation.words import DOUBTFUL, is_prose, phrases

_IN_UNIT = re.compile(r"(.*?) ?[(\[]?\b(?:en|in) ([^0-9 ].*?)[)\]]?|([^0-9].*?) ?[(\[](.+)[)\]]")
_DIAMETER = re.compile(r"^[Øø⌀∅] ?(?=[0-9])")
_SCALED_NAME = re.compile(
    r"(?:-|1/|[2-9] ?[*×·.]? ?|[0-9]+ ?[-+] ?|(?:sqrt|√) ?\(?)[^\W\dπ]\w*\)?"
    r"|[^\W\dπ]\w* ?(?:[/^*×] ?\(?[2-9]\)?|[-+] ?[0-9]+)"
)
_THEN_A_NAME = re.compile(r"(.*[0-9].*?) ?[ /|-] ?([^\W\d][\w'★]*)")


@dataclass
class Claim:
    """`name` is a symbol's `name_key`, or nouns; `bound` is set by `≥`, `au plus` and the like."""

    link: Connective
    name: str = ""
    is_own: bool = False  # named as the question names its result
    values: list[Quantity] = field(default_factory=list)
    texts: list[str] = field(default_factory=list)
    bound: str = ""
    is_strict: bool = False  # the bound is `>` or `<`
    rough: bool = False  # said to be approximate
    unit: Unit | None = None  # stated beside the name: `C (N.m) = 191`
    error: ReadError | None = None  # why its last member, a formula, is no value


def read_claim(equality: Clause, topic: Topic, lang: Lang) -> Claim:
    """Every member is a value, a name or a working, or the answer is refused."""
    claim = Claim(equality.link, rough="≈" in equality.relations)
    for at, member in enumerate(equality.members):
        following = equality.relations[at] if equality.relations[at:] else ""
        try:
            _add_value(claim, member, following, topic, lang)
        except ReadError as error:
            _add_other(claim, member, following, error, topic, lang)
    return claim


def _add_value(claim: Claim, member: str, following: str, topic: Topic, lang: Lang) -> None:
    trimmed, value = _value(member, topic, lang)
    if following and not value.unit.is_usual and not topic.fits(value.unit):
        raise ReadError("no_number")  # a working whose symbols read as units: `2 m g`
    if claim.unit and not value.unit.terms:
        value = replace(value, unit=claim.unit)
    claim.values.append(value)
    claim.texts.append(trimmed.text)
    _note_words(claim, trimmed, topic)
    claim.bound = next((role for role in ("least", "greatest") if trimmed.having(role)), "")
    if claim.bound and trimmed.having("noun") and not (topic.count or topic.bound):
        claim.bound = ""  # `un couple maximal de 191 N.m` names the value


def _value(member: str, topic: Topic, lang: Lang) -> tuple[Trimmed, Quantity]:
    """The value of the expected kind that keeps most of the member, or else any value."""

    def is_noun(word: str) -> bool:
        return topic.count and topic.has_word(word)

    readings: list[tuple[Trimmed, Quantity]] = []
    errors = []
    for trimmed in trimmings(member, is_noun=is_noun):
        try:
            value = _term(trimmed.text, topic, lang)
        except ReadError as error:
            errors.append(error)
            continue
        if readings and not value.unit.terms and not topic.count:
            break  # the `min` of `8 min` is a unit
        if topic.fits(value.unit):
            return trimmed, value
        readings.append((trimmed, value))
    if not readings:
        raise errors[-1]
    return readings[0]


def _term(text: str, topic: Topic, lang: Lang) -> Quantity:
    """A number and its unit, perhaps as `Ø 38 mm`, `C de 191 N.m` or `191 en N.m`."""
    first, _, rest = text.partition(" ")
    if rest and not rest.startswith(tuple("-+*×·/(")) and _is_plain_name(first, topic):
        text = next(trimmings(rest)).text
    text = _DIAMETER.sub("", text)
    number, unit = _stated_unit(text, topic)
    if unit is None:
        return read_term(text, topic.unit, lang)
    with suppress(ReadError):
        if topic.fits((whole := read_term(text, topic.unit, lang)).unit):
            return whole  # `12 in lb`
    value = read_term(number, topic.unit, lang)
    if value.unit.terms and value.unit.size != unit.size:
        raise ReadError("members_differ", first=number, second=unit.text(lang))
    return replace(value, unit=unit)


def _is_plain_name(text: str, topic: Topic) -> bool:
    return name_key(text) in topic.names and is_name(text)


def _stated_unit(text: str, topic: Topic) -> tuple[str, Unit | None]:
    """`191 en N.m` or `C (N.m)` without its unit, and that unit if it is of the expected kind."""
    if match := _IN_UNIT.fullmatch(text):
        with suppress(ReadError):
            unit = read_typed_unit(match[2] or match[4], topic.unit)[0]
            if unit.terms and topic.fits(unit):
                return match[1] or match[3] or "", unit
    return text, None


def _note_words(claim: Claim, trimmed: Trimmed, topic: Topic) -> None:
    claim.rough |= bool(trimmed.having("about"))
    nouns = trimmed.having("noun")
    if nouns and (topic.count or not claim.name) and not claim.is_own:
        claim.name, claim.is_own = " ".join(nouns), all(map(topic.has_word, nouns))


def _add_other(
    claim: Claim, member: str, following: str, error: ReadError, topic: Topic, lang: Lang
) -> None:
    """A member that is no value. `following` is the relation after it; the last has none."""
    member, unit = _stated_unit(member, topic)
    claim.unit = unit or claim.unit
    known = name_key(member) in topic.names | topic.others
    trimmed = Trimmed(member) if known else list(trimmings(member, is_noun=topic.has_word))[-1]
    text = trimmed.text
    named = is_name(text) or (known and bool(re.fullmatch(r"\w+_[\w/]+", text)))  # f_1/2
    if not following and re.search(r"[0-9]|^[^\w|‖]", text) and not named:
        claim.error = _cause(text, error)
        if not _is_formula(text, claim, topic, lang):
            raise claim.error
    if not (following in ("=", "≈") and _is_one_free_word(text)):
        topic.refuse_prose(text)
    if not text:
        _note_words(claim, trimmed, topic)
    elif named:
        _note_name(claim, member if name_key(member) in topic.names else text, topic)
    else:
        _check_working(claim, text, topic, lang)


def _is_formula(text: str, claim: Claim, topic: Topic, lang: Lang) -> bool:
    """Whether a last member is a working such as `2πN/60`, rather than a number badly typed."""
    symbolic = claim.error and claim.error.code in ("no_number", "unknown_unit", "bad_unit")
    if claim.values:
        return bool(symbolic and re.fullmatch(r"[^\W\d]\S*", text))  # `191 N.m = P/ω²`
    start = plain_quantity(" ".join(text.split()[:2]), topic.unit, lang)
    like_a_value = (start and start.unit.terms) or re.fullmatch(r"[-+0-9., ]+ \S+", text)
    return bool(symbolic and (claim.name or re.search("[*×·/^]", text)) and not like_a_value)


def _cause(text: str, error: ReadError) -> ReadError:
    """The word that keeps a number from being read, if there is one."""
    if re.search(r"±|\+/?-", text):
        return ReadError("several_answers")
    for word in phrases(text):
        leads = error.code == "no_number" and not word.role and is_prose(word.text)
        if word.role in DOUBTFUL or leads:
            return ReadError("unknown_word", text=text[word.start : word.end])
    return error


def _is_one_free_word(text: str) -> bool:
    """Before an equals sign, a student may call a quantity by any name."""
    return text.isalpha() and is_prose(text) and not phrases(text)[0].role


def _note_name(claim: Claim, name: str, topic: Topic) -> None:
    key = name_key(name)
    if key in topic.names or not (claim.name or claim.is_own) or " " in claim.name:
        claim.name, claim.is_own = key, key in topic.names


def _check_working(claim: Claim, text: str, topic: Topic, lang: Lang) -> None:
    """A working is not marked. But `2C = …` does not give C, and `100 N / C = …` hides a value."""
    if not (claim.name or claim.values):
        unknown = _SCALED_NAME.fullmatch(text) and not mentions(text, topic.others)
        scaled = unknown or mentions(text, topic.names)
        if scaled and not re.search(r"[0-9] ?[^\W\d]+ ?[*×·/+-]", text):
            claim.name, claim.link = text, Connective.GIVEN
            return
    while hidden := _THEN_A_NAME.fullmatch(text):
        if name_key(hidden[2]) == claim.name and re.match(r"-?[0-9]", text):
            raise ReadError("several_answers")
        text = hidden[1].rstrip(" /|-")
        try:
            value = read_term(text, topic.unit, lang)
        except ReadError:
            continue
        if value.figures and value.unit.terms and topic.fits(value.unit):
            raise ReadError("several_answers")
