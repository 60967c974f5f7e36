"""A verdict in words, in French or in English."""

import re
from contextlib import suppress
from fractions import Fraction

from grader.bank.exercise import Variant
from grader.language import Lang, Text
from grader.marking.messages import CODE_LABELS, FORCE_FAULTS, MESSAGES, STATUS_LABELS
from grader.marking.verdict import Status, Verdict
from grader.notation.dimensions import FAULTS
from grader.notation.errors import REFUSALS, REMARKS, ReadError
from grader.notation.kinds import Dimension
from grader.notation.units import read_unit

_TEMPLATES = REFUSALS | FAULTS | MESSAGES
_MARKUP = re.compile(r"[\\`*_\[\]<>$&#|~]")


def feedback(
    verdict: Verdict, lang: Lang, variant: Variant | None = None, question_id: str | None = None
) -> str:
    """Markdown with TeX. Given the variant and the question, it has the author's explanations."""
    authored = _authored(verdict, lang, variant, question_id)
    before, after = _own_words(verdict, lang, bool(authored))
    return _joined(_escaped(before), *authored, _escaped(after))


def plain_feedback(
    verdict: Verdict, lang: Lang, variant: Variant | None = None, question_id: str | None = None
) -> str:
    """Like `feedback`, in plain text."""
    authored = _authored(verdict, lang, variant, question_id)
    before, after = _own_words(verdict, lang, bool(authored))
    if authored:
        from grader.richtext import to_plain

        authored = [to_plain(text, inline=True, lang=lang) for text in authored]
    return _joined(before, *authored, after)


def status_label(status: Status, lang: Lang) -> str:
    """A word or two for a status."""
    return STATUS_LABELS[status][lang]


def code_label(code: str, lang: Lang) -> str:
    """A few words for a verdict's code, to head a row of statistics."""
    if code in CODE_LABELS:
        return CODE_LABELS[code][lang]
    if code in STATUS_LABELS:
        return status_label(Status(code), lang)
    return status_label(Status.INHOMOGENEOUS if code in FAULTS else Status.UNREADABLE, lang)


def _joined(*sentences: str) -> str:
    return " ".join(filter(None, sentences))


def _escaped(text: str) -> str:
    return _MARKUP.sub(r"\\\g<0>", text)


def _own_words(verdict: Verdict, lang: Lang, explained: bool) -> tuple[str, str]:
    """The verdict's message, unless the author explains the mistake, and the remarks."""
    remarks = _joined(*(REMARKS[r.code][lang].format_map(r.data) for r in verdict.remarks))
    if explained and verdict.mistake:
        return "", remarks
    if faults := [fault for fault in FORCE_FAULTS if fault in verdict.data]:
        said = (FORCE_FAULTS[fault][lang].format(names=verdict.data[fault]) for fault in faults)
        return _joined(*said), remarks
    if verdict.code not in _TEMPLATES:
        return status_label(verdict.status, lang) + ".", remarks
    data = {name: _in_words(name, value, lang) for name, value in verdict.data.items()}
    if "required" in data:  # that unit is expected, and no other of its kind
        data["expected"] = data["required"]
    return _TEMPLATES[verdict.code][lang].format_map(data), remarks


def _in_words(name: str, value: str, lang: Lang) -> str:
    if name == "expected":
        with suppress(ReadError):  # the unit of a formula may have powers that nobody could type
            return read_unit(value).kind(lang)
    if name == "required":
        return read_unit(value).text(lang)
    if name.endswith("_kind"):
        return Dimension(tuple(map(Fraction, value.split()))).text(lang)
    return value


def _authored(
    verdict: Verdict, lang: Lang, variant: Variant | None, question_id: str | None
) -> list[str]:
    question = variant.exercise.questions.get(question_id or "") if variant else None
    if variant is None or question is None:
        return []
    ticked = verdict.data.get("options", "").split("\n")
    texts: list[Text] = [m.feedback for m in question.mistakes if m.id == verdict.mistake]
    texts += [o.feedback for o in question.options if o.feedback and o.id in ticked]
    if not texts:
        return []
    from grader.bank.wording import fill

    return [fill(variant, text, lang) for text in texts]
