"""One option or several, given by their letters."""

from grader.bank.exercise import AnswerType
from grader.bank.letters import lettered_options
from grader.errors import GraderError
from grader.language import LANGS, t
from grader.marking.steps import Answer, Asked, Key, Reading, Samples
from grader.marking.verdict import CORRECT, Status, Verdict
from grader.notation.choices import read_letters
from grader.notation.evaluate import evaluate

_NONE = t("none")


def read(asked: Asked, text: str) -> Answer:
    allowed = {
        letter: [option.text[lang] for lang in LANGS] if option.text else []
        for letter, option in lettered_options(asked.variant, asked.question).items()
    }
    return Answer(read_letters(text, allowed, _takes_several(asked)))


def show(asked: Asked, value: frozenset[str]) -> Reading:
    return Reading(None, _text(asked, value))


def judge(asked: Asked, value: frozenset[str]) -> Verdict:
    """The share of the right options that are ticked, less the share of the wrong ones."""
    options, right = lettered_options(asked.variant, asked.question), _right(asked)
    if value == right or (value <= right and not _takes_several(asked)):
        return CORRECT
    found = len(value & right) / len(right) if right else 0.0
    strays = len(value - right) / (len(options) - len(right)) if value - right else 0.0
    share = max(found - strays, 0.0)
    data = {"options": "\n".join(options[letter].id for letter in sorted(value - right))}
    code = "partly_right" if share else "wrong_option"
    return Verdict(Status.WRONG_VALUE, share, code=code, data=data)


def key(asked: Asked) -> Key:
    right = _right(asked)
    if not right and not _takes_several(asked):
        raise GraderError(f"No option of question {asked.question.id!r} is right on this variant.")
    text = _text(asked, right if _takes_several(asked) else frozenset(min(right)))
    return Key(text, None, text)


def samples(asked: Asked) -> Samples:
    letters, right = frozenset(lettered_options(asked.variant, asked.question)), _right(asked)
    wrong = sorted(letters - right)
    if _takes_several(asked) and right != letters:
        wrong.append(_text(asked, letters))
    return Samples((key(asked).typed, key(asked).typed.lower()), tuple(wrong))


def _takes_several(asked: Asked) -> bool:
    return asked.question.type is AnswerType.MULTIPLE_CHOICE


def _right(asked: Asked) -> frozenset[str]:
    options = lettered_options(asked.variant, asked.question).items()
    return frozenset(at for at, option in options if evaluate(option.correct, asked.variant.si))


def _text(asked: Asked, letters: frozenset[str]) -> str:
    return ", ".join(sorted(letters)) or _NONE[asked.lang]
