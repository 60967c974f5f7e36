"""The number that a sentence gives as its result, once all the rest of it is accounted for."""

import re
from contextlib import suppress

from grader.language import Lang
from grader.notation.agreement import ALTERNATIVE, ROUNDED, ZEROS, agree, is_whole, widest_step
from grader.notation.claims import Claim, read_claim
from grader.notation.cleaning import clean
from grader.notation.errors import ReadError
from grader.notation.numerals import spelled_in_digits
from grader.notation.quantities import Quantity, plain_quantity
from grader.notation.sentence import Clause, Connective, clauses, tidy, trim
from grader.notation.topic import Topic, refuse_hedges
from grader.notation.words import QUIET, phrases, stems

_TIMES = re.compile(r"(?<=[0-9)π]) (?:fois|times)(?: (?=[0-9(πp])|$)", re.IGNORECASE)
_TO_THE_POWER = re.compile(r"(?<=10) (?:puissance|to the(?: power(?: of)?)?) (?=-?[0-9])")
_THRESHOLD = re.compile(r".+(?:adm|max|min|lim|nom)\w*")
_SIDES = {">": "least", "≥": "least", "<": "greatest", "≤": "greatest"}
_OPPOSITE = {"least": "greatest", "greatest": "least"}


def read_result(text: str, topic: Topic, lang: Lang) -> Quantity:
    """A student's number. It may be of another kind than the topic's unit."""
    if "\n" not in text and (plain := plain_quantity(clean(text), topic.unit, lang)):
        return plain
    text = tidy(text)
    if not text:
        raise ReadError("blank")
    text = spelled_in_digits(text) if topic.count else text
    text = _TO_THE_POWER.sub("^", _TIMES.sub(lambda times: "×" * (times[0][-1] == " "), text))
    claims: list[Claim] = []
    for clause in clauses(text, numbers=True):
        claims += _claims(clause, claims[-1] if claims else None, topic, lang)
    valued = [claim for claim in claims if claim.values]
    for claim in claims:
        if claim.error and not valued:
            raise claim.error
    return _agreed(_candidates(valued, topic), topic)


def _claims(clause: Clause, previous: Claim | None, topic: Topic, lang: Lang) -> list[Claim]:
    """What a clause says. A value that the result is only compared with counts as given."""
    if clause.link is Connective.BECAUSE:
        return _claims_of_a_reason(clause, topic, lang)
    if previous and _is_judgement(clause, topic):
        return []
    pieces = clause.equalities()
    claims = [read_claim(equality, topic, lang) for _, equality in pieces]
    if clause.link is Connective.OR and not any(claim.values for claim in claims):
        raise ReadError("several_answers")
    first = claims[0]
    says_nothing = previous and clause.is_main and not (clause.relations or first.values)
    if says_nothing and (stray := trim(clause.members[0]).text):
        raise first.error or ReadError("unknown_word", text=stray)
    if previous and clause.link is Connective.SAME and previous.values and not first.name:
        first.name, first.is_own = previous.name, previous.is_own
        inherited = previous.link in (Connective.GIVEN, Connective.OR)
        first.link = previous.link if inherited else Connective.SAME
        if not first.name:  # it restates the claim before it, whatever that one is
            previous.values += first.values
            previous.texts += first.texts
            previous.rough |= first.rough
            claims[0] = previous
    if claims[1:]:
        _compare(claims, [relation for relation, _ in pieces[1:]], topic)
    return [claim for claim in claims if claim is not previous]


def _claims_of_a_reason(clause: Clause, topic: Topic, lang: Lang) -> list[Claim]:
    """A reason is free text, but it may not give the result another value."""
    refuse_hedges(clause)
    found = []
    for _, equality in clause.equalities():
        with suppress(ReadError):
            found.append(read_claim(equality, topic, lang))
    compares = bool(clause.equalities()[1:])
    return [c for c in found if c.name or (not compares and c.values and c.values[-1].unit.terms)]


def _is_judgement(clause: Clause, topic: Topic) -> bool:
    """`donc il ne convient pas`, which says nothing of the number."""
    text = " ".join(clause.members)
    words = phrases(text)
    known = (*QUIET, "judgement", "negation")
    closed = all(w.role in known or w.text in ("ne", "n'") or topic.has_word(w.text) for w in words)
    judges = any(word.role == "judgement" for word in words)
    denies = any(word.role == "negation" for word in words) and clause.link is not Connective.SO
    return closed and judges and not denies and not re.search(r"[0-9?]", text)


def _compare(claims: list[Claim], relations: list[str], topic: Topic) -> None:
    """Keep the side of a comparison that is the result, or the limit that `d ≥ 38 mm` gives."""
    valued = [claim for claim in claims if claim.values]
    subject = _subject(claims, topic)
    if not subject.values and valued:
        if valued[1:] or claims[2:]:
            raise ReadError("several_answers")  # a range
        side = _SIDES[relations[0]]
        limit = valued[0]
        limit.is_strict = relations[0] in "<>"
        limit.bound = side if subject is claims[0] else _OPPOSITE[side]
        if limit.name and not limit.is_own and not _is_threshold(limit):
            limit.bound = "strict"  # `d < D = 60 m` gives D
        limit.name, limit.is_own, limit.link = subject.name, subject.is_own, subject.link
        return
    for claim in claims:
        if claim is not subject and claim.link is not Connective.OR:
            claim.link, claim.name = Connective.GIVEN, claim.name or "<"


def _subject(claims: list[Claim], topic: Topic) -> Claim:
    """The side of a comparison that the answer is about."""
    if own := [claim for claim in claims if claim.is_own]:
        return own[0]
    if bare := [claim for claim in claims[:-1] if not claim.values and not _is_threshold(claim)]:
        return bare[0]
    free = [c for c in claims if c.name not in topic.others and not _is_threshold(c)] or claims
    if any(claim.name and claim.values for claim in free[1:]):
        raise ReadError("several_answers")  # nothing tells which of the two is asked for
    return free[1] if len(free) == 3 and not free[0].name else free[0]  # `0 < 0,35 < 1`


def _is_threshold(claim: Claim) -> bool:
    return bool(_THRESHOLD.fullmatch(claim.name))


def _candidates(claims: list[Claim], topic: Topic) -> list[Claim]:
    """The claims about the result. Each of the others has a name that sets it apart."""
    main = [claim for claim in claims if claim.link not in (Connective.GIVEN, Connective.BECAUSE)]
    if not main:
        scaled = next((claim.name for claim in claims if not claim.name.isalnum()), "")
        raise ReadError("equation", text=scaled) if scaled else ReadError("no_number")
    if any(claim.link is Connective.OR for claim in main):
        kept = main
    elif any(claim.is_own for claim in main):
        kept = [claim for claim in main if claim.is_own or not claim.name]
    else:
        kept = [claim for claim in main if claim.name not in topic.others] or main
        fitting = [claim for claim in kept if topic.fits(claim.values[-1].unit)]
        if fitting:
            kept = [c for c in kept if c in fitting or not c.name or _may_fit(c, fitting, kept)]
    names = {claim.name for claim in kept if claim.name}

    def rivals(claim: Claim) -> bool:
        value = claim.values[-1]
        unnamed = not claim.name and (topic.fits(value.unit) or not value.unit.terms)
        return claim not in main and (unnamed or claim.name in names or claim.is_own)

    return kept + list(filter(rivals, claims))


def _may_fit(claim: Claim, fitting: list[Claim], claims: list[Claim]) -> bool:
    """A number without a unit may be the result, unless it only leads up to another name."""
    leads_up = fitting[-1] is claims[-1] and fitting[-1].name != claim.name
    return not claim.values[-1].unit.terms and not leads_up


def _agreed(claims: list[Claim], topic: Topic) -> Quantity:
    """The best writing of the result, provided that every other one agrees with it."""
    stated = [(*pair, c) for c in claims for pair in zip(c.values, c.texts, strict=True)]
    stated = [entry for entry in stated if entry[0].figures or entry[0].unit.terms] or stated
    best, text, claim = max(reversed(stated), key=lambda entry: _merit(entry[0], topic))
    for value, other_text, other in stated:
        if not _restates(value, best, claims, topic):
            if other is not claim and Connective.SAME not in (other.link, claim.link):
                raise ReadError("several_answers")
            first, second = sorted((other_text, text), key=[entry[1] for entry in stated].index)
            raise ReadError("members_differ", first=first, second=second)
    allowed = ("", topic.bound) if topic.names else ("", "least", "greatest")
    left_out = claim.is_strict and (not topic.bound or (topic.count and is_whole(best)))
    if claim.bound not in allowed or left_out:
        raise ReadError("inequality")  # `n > 7` leaves 7 out
    nouns = set(stems(claim.name))
    if topic.count and nouns & topic.other_counts and not nouns & topic.words:
        raise ReadError("unknown_word", text=claim.name)  # faces, where discs are asked for
    return best


def _merit(value: Quantity, topic: Topic) -> tuple[bool, bool, bool, float]:
    """The expected unit comes first, then the form that is asked for, then the finest figures."""
    accepted = topic.unit is None or topic.unit.accepts(value.unit)
    as_asked = is_whole(value) if topic.count else topic.digits in (value.digits or ())
    return accepted, as_asked, bool(value.figures), -float(f"{widest_step(value):.6g}")


def _restates(value: Quantity, best: Quantity, claims: list[Claim], topic: Topic) -> bool:
    links = {claim.link for claim in claims[1:]}
    alternative, listed = Connective.OR in links, bool(links - {Connective.SO, Connective.SAME})
    if topic.count and is_whole(best) and not value.unit.terms:
        gap = abs(value.magnitude - best.magnitude)
        return gap < 1e-9 or (gap < 1 and not alternative)
    may_be_count = not topic.names and is_whole(value) and not best.unit.terms
    limit = ALTERNATIVE if listed else ZEROS if may_be_count else ROUNDED
    return agree(value, best, topic.unit, any(claim.rough for claim in claims), limit)
