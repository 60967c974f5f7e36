"""A yes or a no, and the letters of a choice, each perhaps with its reason."""

import re
from collections.abc import Collection, Iterator, Sequence

from grader.notation.errors import ReadError
from grader.notation.sentence import Clause, Link, clauses, tidy, trim, trimmings
from grader.notation.topic import Topic, name_key, refuse_hedges
from grader.notation.words import QUIET, Phrase, fold, phrases, stem, stems

Says = Sequence[tuple[str, bool]]  # an author's phrases, each with the answer that it gives

_WORDS = dict.fromkeys(["oui", "ouais", "yes", "yeah", "yep", "vrai", "true"], True)
_WORDS |= dict.fromkeys(["non", "no", "nope", "faux", "false"], False)
_SIGNS = dict.fromkeys("oyv1", True) | dict.fromkeys("nf0", False)
# After a bare "non", what starts a new clause, unlike the "idea" of "no idea".
_SUBJECT = re.compile(
    r"(?:il|elle|ils|elles|ca|ce|cela|on|le|la|les|pas|trop|it|they|the|this|that|there|not|too)\b"
    r"|[cl]'|\w+ ?$(?<!\w\w\w)"
)
_COPULA = re.compile(
    r"(?:est|sont|sera|is|are|will|be|do|does|did|t|s|n|ne|se|reste|restera|stay)'?"
)
_EMPHASIS = ("tout", "totalement", "largement", "toujours", "encore", "assez", "donc", "indeed")
_WITHIN_A_CLAUSE = re.compile(
    r"(?i)(?<=est )donc |(?<=is )(?:therefore|thus) | donc(?= (?:pas|plus|jamais|bien)\b)"
)
_PAUSE = re.compile(r" - |[.!] | ?[()] ?")
_LETTER_WORDS = re.compile(
    r"(?i)\b(?:r[eé]ponses?|answers?|options?|choix|choices?|propositions?|lettres?|letters?"
    r"|fl[eè]ches?|arrows?|vecteurs?|vectors?)\b"
)


def read_yes_no(text: str, topic: Topic, says: Says) -> bool:
    """All that the text says must give the same answer."""
    text = tidy(text)
    if (sign := _SIGNS.get(text.rstrip(" .!").lower())) is not None:
        return sign
    stances: list[tuple[bool, bool]] = []  # the answer, and whether a main clause gives it
    found = clauses(_WITHIN_A_CLAUSE.sub("", text))
    for clause in found:
        refuse_hedges(clause)
        if clause.link is Link.OR or _is_a_condition(clause, text):
            raise ReadError("yes_no")
        for part in _PAUSE.split(_as_words(clause)):
            stances += [(stance, clause.is_main) for stance in _stances(part, topic, says)]
    if len({stance for stance, _ in stances}) > 1:
        raise ReadError("contradiction")
    if not any(is_main for _, is_main in stances):
        raise ReadError("yes_no")
    return stances[0][0]


def _is_a_condition(clause: Clause, text: str) -> bool:
    """`oui si f > 0,3` is no answer; `oui avec un couple de 191 N.m` is one."""
    return clause.link is Link.GIVEN and bool(re.search(r"(?i)\b(?:si|if|s'il)\b", text))


def _as_words(clause: Clause) -> str:
    """A clause on one line again. A verb stays in it; after a sign, another part starts."""
    signs = [" is " if relation == "is" else f" {relation} " for relation in clause.relations]
    return "".join(member + sign for member, sign in zip(clause.members, [*signs, ""], strict=True))


def _stances(text: str, topic: Topic, says: Says) -> Iterator[bool]:
    """What one part of a sentence answers, if anything."""
    words = [word for word in phrases(text) if word.role != "equals"]
    at = next((i for i, word in enumerate(words) if word.role not in QUIET), len(words))
    opening = _WORDS.get(words[at].text) if words[at:] else None
    if opening is not None and not re.search(r"[0-9<>≤≥]", text[: words[at].start]):
        rest = text[words[at].end :].strip().removeprefix("is ")
        if not opening and _denies_next_word(text, words[at], says):
            yield from _denial(rest, topic, says)
            return
        yield opening
        yield from _stances(rest, topic, says)
        yield from _echo(rest)
    elif (stated := _statement(text, topic, says)) is not None:
        yield stated
    elif words and (last := _WORDS.get(words[-1].text)) is not None and words[1:]:
        negated = any(word.role == "negation" for word in words[:-1])
        if negated or not re.search(r"[0-9<>≤≥]", text):
            raise ReadError("yes_no")  # `pas vrai`, `j'hésite entre oui`
        yield last


def _denies_next_word(text: str, no: Phrase, says: Says) -> bool:
    """Whether "non" belongs to the next word, as in `non réversible` or `no collision`."""
    rest = fold(text[no.end :].strip())
    is_new_clause = _SUBJECT.match(rest) or rest.startswith("is ") or re.search("[<>≤≥=]", rest)
    return no.text in ("non", "no") and bool(rest) and not is_new_clause


def _denial(rest: str, topic: Topic, says: Says) -> Iterator[bool]:
    """`non réversible` is a no however it is read; `non irréversible` could be either."""
    stated = _statement(rest, topic, says)
    if stated is None and not all(w.role in (*QUIET, "judgement") for w in phrases(rest)):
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
    words = re.findall(r"[^\W\d_]+'?", re.sub(r"(?i)n't\b|(?<=can)not\b", " not", text))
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
    opposed = any(other != meaning for *_, other in others) and len(negations) == denials
    return None if denials > 1 or half_denied or opposed else meaning != bool(denials)


def _is_negation(word: str, words: list[str]) -> bool:
    with_ne = fold(word) == "plus" and any(fold(other) in ("ne", "n'") for other in words)
    return with_ne or any(phrase.role == "negation" for phrase in phrases(word))


def _phrases_in(words: list[str], says: Says) -> list[tuple[int, int, bool]]:
    """Where the author's phrases stand among stems, from left to right, the longest first."""
    wanted = sorted(
        ((stems(phrase), meaning) for phrase, meaning in says), key=lambda p: -len(p[0])
    )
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
    grammar = _COPULA.fullmatch(fold(word)) or fold(word) in (*_EMPHASIS, "wo", "ca")
    own = topic.has_word(word) or name_key(word) in topic.names | topic.others
    return bool(grammar or own or (roles and roles[0] in ("filler", "noun")))


def read_letters(text: str, allowed: Collection[str], several: bool) -> frozenset[str]:
    """The letters of `La réponse B`, `A-C` or `B car la masse se simplifie`."""
    refusal = ReadError("letters" if several else "one_letter", allowed=", ".join(allowed))
    text = _LETTER_WORDS.sub(" ", tidy(text)).strip()
    if several and fold(text).rstrip(" .") in ("aucun", "aucune", "none"):
        return frozenset()
    chosen: list[str] = []
    explained = False
    for clause in clauses(" ".join(text.split()), lambda word: len(word) == 1 and word != "à"):
        refuse_hedges(clause)
        letters, comment = _letters_of(clause, allowed)
        if clause.link is Link.OR or _is_a_condition(clause, text):
            raise refusal
        if letters and (not clause.is_main or explained) and not set(letters) <= set(chosen):
            if clause.is_main or not comment:
                raise refusal  # a letter of the answer, or a symbol of the reason?
        elif clause.is_main and not (letters or explained or _is_reason(clause, allowed)):
            raise refusal
        elif clause.is_main:
            chosen += letters
        explained |= bool(chosen) and (comment or not clause.is_main)
    if not chosen or (len(set(chosen)) > 1 and not several):
        raise refusal
    return frozenset(chosen)


def _letters_of(clause: Clause, allowed: Collection[str]) -> tuple[list[str], bool]:
    """The letters that open a clause, and whether a comment follows them: `B : la même`."""
    members = [
        member for member in clause.members if _letters(member, allowed) or trim(member).text
    ]
    if not members or set(clause.relations) - {"is"}:
        return [], bool(members)
    if letters := _letters(members[0], allowed):
        comment = " ".join(members[1:])
    else:
        first, comment, *_ = (*re.split(r" - | ?\(|[).] ", members[0], maxsplit=1), "")
        letters = _letters(first, allowed) if comment else []
    if letters and comment and not _is_comment(comment, allowed):
        return [], True
    return letters, bool(comment) or not letters


def _letters(text: str, allowed: Collection[str]) -> list[str]:
    """A text that is only letters, once its quiet words are taken off."""
    for candidate in (list(trimmings(text, lambda word: len(word) == 1))[-1].text, text):
        letters = list(re.sub(r"[ ,.+&/()\[\]\"-]", "", candidate).upper())
        if letters and set(allowed).issuperset(letters):
            return letters
    return []


def _is_comment(text: str, allowed: Collection[str]) -> bool:
    """Free words, which neither name another option nor take this one back."""
    names_one = any(letter in allowed for letter in re.findall(r"\b[A-Z]\b(?!')", text))
    retracts = re.fullmatch(r"\W*(?:non|no|faux|fausse|false|wrong)\W*", fold(text))
    return bool(re.search(r"\w{3}", text)) and not names_one and not retracts


def _is_reason(clause: Clause, allowed: Collection[str]) -> bool:
    return _is_comment(" ".join(clause.members), allowed) or bool(set(clause.relations) - {"is"})
