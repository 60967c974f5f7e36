"""The options of a choice, by their letters or in their own words, perhaps with a reason."""

import re
from collections.abc import Collection, Mapping

from grader.notation.decisions import leaves_open
from grader.notation.errors import ReadError
from grader.notation.sentence import Clause, Connective, clauses, tidy, trim
from grader.notation.topic import refuse_hedges
from grader.notation.words import QUIET, fold, phrases

Options = Mapping[str, Collection[str]]  # by letter, the option's text in each language

_LETTER_WORDS = re.compile(
    r"(?i)\b(?:r[eé]ponses?|answers?|options?|choix|choices?|propositions?|lettres?|letters?"
    r"|fl[eè]ches?|arrows?|vecteurs?|vectors?)\b"
)
_OPENING_LETTER = re.compile(r"^\s*[a-z](?=\))")  # not the numbering that `tidy` takes off
_ARTICLE = r"(?:(?:une?|les?|la|par|an?|the|by) |l')"


def read_letters(text: str, allowed: Options, several: bool) -> frozenset[str]:
    """The letters of `La réponse B`, `A-C` or `B car la masse se simplifie`."""
    refusal = ReadError("letters" if several else "one_letter", allowed=", ".join(allowed))
    text = _OPENING_LETTER.sub(lambda letter: letter[0].upper(), text)
    text = _LETTER_WORDS.sub(" ", _quoted_as_letters(tidy(text), allowed)).strip()
    if several and fold(text).rstrip(" .") in ("aucun", "aucune", "none"):
        return frozenset()
    if several and _names_in_options(allowed) & set(re.findall(r"\w+", text.upper())):
        raise refusal  # the bar AB, or the options A and B?
    chosen: list[str] = []
    explained = False
    for clause in clauses(" ".join(text.split()), lambda word: len(word) == 1 and word != "à"):
        refuse_hedges(clause)
        letters, comment = _letters_of(clause, allowed)
        if leaves_open(clause, text):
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


def _names_in_options(options: Options) -> set[str]:
    """The capitals in their texts that could also be read as several of their letters."""
    words = re.findall(r"\b[A-Z]{2,}\b", " ".join(w for each in options.values() for w in each))
    return {word for word in words if set(word) <= set(options)}


def _quoted_as_letters(text: str, options: Options) -> str:
    """Up to its reason, a text with a letter in place of each option that it quotes whole."""
    owners: dict[str, set[str]] = {}
    for letter, wordings in options.items():
        for wording in wordings:
            plain = fold(wording).replace("$", "").replace("’", "'").rstrip(" .")
            owners.setdefault(re.sub(f"^{_ARTICLE}", "", plain), set()).add(letter)
    for wording in sorted(owners, key=len, reverse=True):
        if len(owners[wording]) > 1 or not wording or _letters(wording, options):
            continue
        words = r"\s?".join(map(re.escape, wording.split()))  # 6mm for "6 mm"
        pattern = rf"(?<![\w,.-])(?:{_ARTICLE}(?<!^a ))?{words}(?!\w|[,.][0-9])"
        quote = re.search(pattern, fold(text))
        if quote and not any(
            word.role == Connective.BECAUSE for word in phrases(text[: quote.start()])
        ):
            text = text[: quote.start()] + min(owners[wording]) + text[quote.end() :]
    return re.sub(r"(?i)\b([A-Z]) ?: ?\1$", r"\1", text)


def _letters_of(clause: Clause, allowed: Collection[str]) -> tuple[list[str], bool]:
    """The letters that open a clause, and whether a comment follows them: `B : la même`."""
    members = [each for each in clause.members if _letters(each, allowed) or trim(each).text]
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
    for candidate in (trim(text, lambda word: len(word) == 1).text, text):
        letters = list(re.sub(r"[ ,.+&/()\[\]\"-]", "", candidate).upper())
        if letters and set(allowed).issuperset(letters):
            return letters
    return []


def _is_comment(text: str, allowed: Collection[str]) -> bool:
    """Free words, which neither name another option nor take this one back."""
    names_one = any(letter in allowed for letter in re.findall(r"\b[A-Z]\b(?!')", text))
    said = [word.text for word in phrases(text) if word.role not in (*QUIET, "equals")]
    retracts = re.fullmatch("non?|faux|fausse|false|wrong|pas", " ".join(said))
    return bool(re.search(r"\w{3}", text)) and not names_one and not retracts


def _is_reason(clause: Clause, allowed: Collection[str]) -> bool:
    return _is_comment(" ".join(clause.members), allowed) or bool(set(clause.relations) - {"is"})
