"""A yes or a no, perhaps with its reason or in the question's own words."""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import takewhile

from grader.notation.errors import ReadError
from grader.notation.sentence import Clause, Connective, clauses, tidy
from grader.notation.topic import Topic, name_key, refuse_hedges
from grader.notation.words import QUIET, Phrase, fold, phrases, stem, stems

Says = tuple[tuple[str, bool], ...]  # an author's phrases, each with the answer that it gives

_WORDS = dict.fromkeys(["oui", "ouais", "yes", "yeah", "yep", "vrai", "true"], True)
_WORDS |= dict.fromkeys(["non", "no", "nope", "faux", "false"], False)
_SIGNS = dict.fromkeys("oyv1", True) | dict.fromkeys("nf0", False)
# After a bare "non", what starts a new clause, unlike the "idea" of "no idea".
_SUBJECT = re.compile(
    r"(?:il|elle|ils|elles|ca|ce|cela|on|le|la|les|pas|trop|it|they|the|this|that|there|not|too)\b"
    r"|[cl]'|\w+ ?$(?<!\w\w\w)"
)
_COPULA = re.compile(
    r"(?:est|sont|sera|is|are|will|be|do|does|did|t|s|n|ne|se|reste|restera|va|vont|stay)'?"
)
_PRONOUN = re.compile(r"(?i)\b(?:(?:ils?|elles?|[cç]a|cela|it|they)\b|c')")
_PLACE = re.compile(r"(?i) (?:vers|sur|dans|down|up|on|along) ")
# A complement that may turn the verb round: `non, il fournit 640 N.m`.
_QUALIFIED = re.compile(r"(?i)[0-9]|\b(?:trop|seulement|moins|faudrait|too|only|less)\b")
_HEADED = re.compile(r"(?i)([^0-9<>≤≥]+) is (oui|non|yes|no)")  # `réversible : non`
# What would be, in another case: `oui, sinon la charge redescend`, `non car il tiendrait si…`.
_SUPPOSED = re.compile(
    r"(?i)(oui|non|yes|no)[ ,]+"
    r"((?:sinon|otherwise)(?: \S+){3}.*|(?:car|parce|because)\b.*(?:ait|would)\b.* (?:si|if) .*)"
)
_WITHIN_A_CLAUSE = re.compile(
    r"(?i)(?<=est )donc |(?<=is )(?:therefore|thus) | donc(?= (?:pas|plus|jamais|bien)\b)"
)
_PAUSE = re.compile(r" - |[.!] | ?[()] ?")


@lru_cache(maxsize=256)
def read_yes_no(text: str, topic: Topic, says: Says) -> bool:
    """All that the text says must give the same answer."""
    text = tidy(text)
    if (sign := _SIGNS.get(text.rstrip(" .!").lower())) is not None:
        return sign
    if supposed := _SUPPOSED.fullmatch(text):
        refuse_hedges(Clause(Connective.BECAUSE, [supposed[2]]))
        if not any(word.text in _WORDS for word in phrases(supposed[2])):
            return _WORDS[supposed[1].lower()]
    stances: list[tuple[bool, bool]] = []  # the answer, and whether a main clause gives it
    found = clauses(_WITHIN_A_CLAUSE.sub("", text))
    for clause in found:
        refuse_hedges(clause)
        if leaves_open(clause, text):
            raise ReadError("yes_no")
        for part in _PAUSE.split(_as_words(clause)):
            stances += [(stance, clause.is_main) for stance in _stances(part, topic, says)]
            stances += [(stance, False) for stance in _leanings(part, topic, says)]
    if len({stance for stance, _ in stances}) > 1:
        raise ReadError("yes_and_no")
    if not any(is_main for _, is_main in stances):
        raise ReadError("yes_no")
    return stances[0][0]


def leaves_open(clause: Clause, text: str) -> bool:
    """`oui ou non` and `oui si f > 0,3` are no answers; `oui avec un couple de 191 N.m` is one."""
    condition = clause.link is Connective.GIVEN and re.search(r"(?i)\b(?:si|if|s'il)\b", text)
    return clause.link is Connective.OR or bool(condition)


def _as_words(clause: Clause) -> str:
    """A clause on one line again. A verb stays in it; after a sign, another part starts."""
    signs = [" is " if relation == "is" else f" {relation} " for relation in clause.relations]
    return "".join(member + sign for member, sign in zip(clause.members, [*signs, ""], strict=True))


def _stances(text: str, topic: Topic, says: Says) -> Iterator[bool]:
    """What one part of a sentence answers, if anything."""
    if (headed := _HEADED.fullmatch(text)) and _phrases_in(list(stems(headed[1])), says):
        if not _statement(headed[1], topic, says):
            raise ReadError("yes_no")  # `irréversible : non` may agree with its heading or deny it
        yield _WORDS[headed[2].lower()]
        return
    words = [word for word in phrases(text) if word.role not in ("equals", "emphasis")]
    at = next((i for i, word in enumerate(words) if word.role not in QUIET), len(words))
    opening = _WORDS.get(words[at].text) if words[at:] else None
    if opening is not None and not re.search(r"[0-9<>≤≥]", text[: words[at].start]):
        rest = text[words[at].end :].strip().removeprefix("is ")
        if not opening and _denies_next_word(text, words[at]):
            yield from _denial(rest, topic, says)
            return
        yield opening
        yield from _stances(rest, topic, says)
        yield from _echo(rest)
    elif (stated := _statement(text, topic, says)) is not None:
        yield stated
    elif words and (last := _WORDS.get(words[-1].text)) is not None:
        negated = any(word.role == "negation" for word in words[:-1])
        if negated or not re.search(r"[0-9<>≤≥]", text):
            raise ReadError("yes_no")  # `pas vrai`, `j'hésite entre oui`
        yield last


def _leanings(text: str, topic: Topic, says: Says) -> Iterator[bool]:
    """What `il convient à merveille` or `la caisse glisse vers le bas` says before its complement.

    That is too little to answer the question, and enough to contradict an answer.
    """
    opening = ""
    if _QUALIFIED.search(text):
        return
    if subject := _PRONOUN.search(text):
        words = _words(text[subject.start() :])
        known = list(takewhile(lambda w: _is_known(w, topic) or _is_said(w, says), words))
        denied_later = any(_is_negation(word, words) for word in words[len(known) :])
        opening = "" if denied_later else " ".join(known)
    elif place := _PLACE.search(text):
        opening = re.sub(r"(?i)^(?:oui|non|yes|no) ", "", text[: place.start()])
    if (stated := _statement(opening, topic, says)) is not None:
        yield stated


def _is_said(word: str, says: Says) -> bool:
    return _is_negation(word, []) or any(stem(word) in stems(phrase) for phrase, _ in says)


def _words(text: str) -> list[str]:
    """The words of a text, but for those that only add weight. `isn't` is two."""
    for start, end, role, _ in reversed(phrases(text)):
        text = text[:start] + text[end:] if role == "emphasis" else text
    return re.findall(r"[^\W\d_]+'?", re.sub(r"(?i)n't\b|(?<=can)not\b", " not", text))


def _denies_next_word(text: str, no: Phrase) -> bool:
    """Whether "non" belongs to the next word, as in `non réversible` or `no collision`."""
    rest = fold(text[no.end :].strip())
    is_new_clause = _SUBJECT.match(rest) or rest.startswith("is ") or re.search("[<>≤≥=]", rest)
    return no.text in ("non", "no") and bool(rest) and not is_new_clause


def _denial(rest: str, topic: Topic, says: Says) -> Iterator[bool]:
    """`non réversible` is a no however it is read; `non irréversible` could be either."""
    stated = _statement(rest, topic, says)
    listed = (*QUIET, "judgement", "changes")
    if stated is None and not all(word.role in listed for word in phrases(rest)):
        return
    if stated is not False or stems(rest)[1:]:
        yield False


def _echo(rest: str) -> Iterator[bool]:
    """The `it does` or `pas du tout` after a yes or a no."""
    folded = fold(rest).strip(" .!")
    if re.fullmatch(r"(?:it|they)(?: (?:does|do|is|will|can)|'s)(?:n'?t|not| not)?", folded):
        yield not folded.endswith("t")
    elif re.fullmatch(r"pas(?: du tout| vraiment)?|not(?: at all| really)?", folded):
        yield False


def _statement(text: str, topic: Topic, says: Says) -> bool | None:
    """The answer that the question's own words give, if the text holds no unknown word."""
    if re.search(r"[<>≤≥=]", text):
        return None
    words = _words(text)
    negations = [at for at, word in enumerate(words) if _is_negation(word, words)]
    plain = [at for at in range(len(words)) if at not in negations]
    found = _phrases_in([stem(words[at]) for at in plain], says)
    covered = {plain[at] for start, end, _ in found for at in range(start, end)}
    if not found or not all(_is_known(words[at], topic) for at in plain if at not in covered):
        return None
    (_, end, meaning), *others = found
    denials = sum(at <= plain[end - 1] + 1 and words[at].lower() != "sans" for at in negations[:2])
    denials += sum(at < plain[end - 1] and words[at].lower() == "sans" for at in negations)
    half_denied = not denials and any(fold(word) in ("ne", "n'") for word in words)
    # Any further negation must deny a phrase of the other answer: `transmet sans glisser`.
    unmatched = any(other != meaning for *_, other in others) == (len(negations) == denials)
    return None if denials > 1 or half_denied or unmatched else meaning != bool(denials)


def _is_negation(word: str, words: list[str]) -> bool:
    with_ne = fold(word) == "plus" and any(fold(other) in ("ne", "n'") for other in words)
    return with_ne or any(phrase.role == "negation" for phrase in phrases(word))


def _phrases_in(words: list[str], says: Says) -> list[tuple[int, int, bool]]:
    """Where the author's phrases stand among stems, from left to right, the longest first."""
    wanted = sorted(((stems(said), meaning) for said, meaning in says), key=lambda p: -len(p[0]))
    found, at = [], 0
    while at < len(words):
        for phrase, meaning in wanted:
            if phrase and tuple(words[at : at + len(phrase)]) == phrase:
                found.append((at, at + len(phrase), meaning))
                at += len(phrase) - 1
                break
        at += 1
    return found


def _is_known(word: str, topic: Topic) -> bool:
    roles = [phrase.role for phrase in phrases(word)]
    grammar = _COPULA.fullmatch(fold(word)) or fold(word) in ("donc", "wo", "ca")
    own = topic.has_word(word) or name_key(word) in topic.names | topic.others
    return bool(grammar or own or (roles and roles[0] in ("filler", "noun")))
