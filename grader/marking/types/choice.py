"""One option or several, given by their letters."""

from functools import lru_cache

from grader.bank.exercise import Question, Variant
from grader.bank.letters import lettered_options
from grader.errors import GraderError, quoted
from grader.language import LANGS, t
from grader.marking import earlier
from grader.marking.steps import Asked, Key, Parsed, Reading, Samples
from grader.marking.verdict import CORRECT, Status, Verdict
from grader.marking.work import StudentWork
from grader.notation.choices import read_letters
from grader.notation.evaluate import evaluate

_NONE = t("none")

reconsider = StudentWork.as_conclusion


def read(asked: Asked, text: str) -> Parsed:
    """The letters that are ticked, or whose options are typed out."""
    allowed = {
        letter: [option.text[lang] for lang in LANGS] if option.text else []
        for letter, option in lettered_options(asked.variant, asked.question).items()
    }
    return Parsed(read_letters(text, allowed, asked.question.kind.several))


def show(asked: Asked, value: frozenset[str]) -> Reading:
    """The letters, in order."""
    return Reading(None, _text(asked, value))


def judge(asked: Asked, value: frozenset[str]) -> Verdict:
    """The share of the right options that are ticked, less the share of the wrong ones."""
    options, right = lettered_options(asked.variant, asked.question), _right(asked)
    if value == right or (value <= right and not asked.question.kind.several):
        return CORRECT
    found = len(value & right) / len(right) if right else 0.0
    strays = len(value - right) / (len(options) - len(right)) if value - right else 0.0
    share = max(found - strays, 0.0)
    data = {"options": "\n".join(options[letter].id for letter in sorted(value - right))}
    code = "partly_right" if share else "wrong_option"
    return Verdict(Status.WRONG_VALUE, share, code=code, data=data)


def carry(asked: Asked, value: frozenset[str], judge: earlier.Judge) -> list[earlier.Earlier]:
    """A row of a catalogue is carried as its position: later keys read its cells."""
    if asked.question.id not in asked.variant.exercise.rows_asked or len(value) != 1:
        return []
    position = list(lettered_options(asked.variant, asked.question)).index(min(value))
    right, explained = value <= _right(asked), judge(value).score > 0
    return [earlier.Earlier(asked.question, float(position), right, right or explained, True, True)]


def key(asked: Asked) -> Key:
    """The right letters; the first of them, if only one may be ticked."""
    right = _right(asked)
    if not right and not asked.question.kind.several:
        message = t("No option of question {name} is right on this variant.")
        raise GraderError(message.format(name=quoted(asked.question.id)))
    text = _text(asked, right if asked.question.kind.several else frozenset(min(right)))
    return Key(text, None, text)


def samples(asked: Asked) -> Samples:
    """The key in both cases, and each wrong letter."""
    letters, right = frozenset(lettered_options(asked.variant, asked.question)), _right(asked)
    wrong = sorted(letters - right)
    if asked.question.kind.several and right != letters:
        wrong.append(_text(asked, letters))
    return Samples((key(asked).typed, key(asked).typed.lower()), tuple(wrong))


def _right(asked: Asked) -> frozenset[str]:
    return _right_letters(asked.variant, asked.question)


@lru_cache(maxsize=64)
def _right_letters(variant: Variant, question: Question) -> frozenset[str]:
    options = lettered_options(variant, question).items()
    return frozenset(at for at, option in options if evaluate(option.correct, variant.si))


def _text(asked: Asked, letters: frozenset[str]) -> str:
    return ", ".join(sorted(letters)) or _NONE[asked.lang]
