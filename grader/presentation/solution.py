"""A question's worked solution: its reasoning, its calculation, its key and its remark."""

import math
import re
from collections.abc import Iterable
from dataclasses import replace
from itertools import pairwise
from typing import assert_never

from grader.bank.exercise import (
    Question,
    Variant,
)
from grader.bank.kinds.kind import Solution
from grader.bank.letters import lettered_options
from grader.bank.wording import CARRIED_DIGITS, shown, shown_tex
from grader.language import Lang, t, tn
from grader.marking.mark import Key, accepted_keys, key
from grader.marking.options import DEFAULT_OPTIONS, MarkingOptions
from grader.notation.evaluate import evaluate
from grader.presentation.drawing import drawing_of, forces_in_words
from grader.presentation.pictures import illustrated, picture
from grader.presentation.views import (
    SolutionView,
)
from grader.presentation.working import Working

_LAYOUT = re.compile(r"\\boxed|\\allowbreak|\\,|[ ${}]")
_FRAME = re.compile(r"(\\in|[,/]).*")  # what makes a velocity's name longer: B ∈ 2/0, or B/0
_TERM = re.compile(r"-?[^+-]+")


def has_key(variant: Variant, question: Question) -> bool:
    """False for an open question, and for a key that a teacher's own values leave undefined."""
    if question.kind.literal:
        return True
    if question.options and not question.kind.several:
        return any(evaluate(option.correct, variant.si) == 1 for option in question.options)
    return not question.kind.by_teacher and math.isfinite(variant.si.get(question.id, 0))


def solution_of(question: Question, working: Working) -> SolutionView:
    """Its solution, which leaves out what `working` has already shown."""
    variant, lang = working.variant, working.lang
    steps = [as_a_step(_answered(each, working)[0]) for each in working.left_out(question)]
    own, short, typed = _answered(question, working)
    steps += own, illustrated(variant, question.remark, lang, solution=True)
    plot = picture(variant, question.plot, lang, True) if question.plot and working.plots else None
    plot = plot or drawing_of(variant, question, lang, solved=True)
    return SolutionView(joined(steps), short, typed, plot)


def as_a_step(solution: str) -> str:
    """A dropped question's solution, whose result must not pass for the answer."""
    return solution.replace(r"\boxed{", "{")


def _answered(question: Question, working: Working) -> tuple[str, str, str]:
    """The steps to a question's key, the key alone, and the key as a student types it."""
    variant, lang = working.variant, working.lang
    steps = [
        illustrated(variant, question.solution, lang, solution=True),
        *working.derivations(question),
    ]
    steps += [] if question.working is None else [working.own(question)]
    short = typed = ""
    if has_key(variant, question):
        answer = key(variant, question.id, lang, working.options)
        short, typed = f"${answer.tex}$" if answer.tex else answer.text, answer.typed
        steps += _ending(question, _as_carried(answer, question, working), working)
        steps.append(also_right(variant, question, lang, working.options))
    elif not question.kind.by_teacher:
        short = t("undefined for these values")[lang]
        steps.append(answer_line([f"**{short}**"], lang))
    return joined(steps), short, typed


def _as_carried(answer: Key, question: Question, working: Working) -> Key:
    """A number with the digits that later solutions use, unless its question needs more."""
    if not (question.kind.measured and answer.tex) or question.digits:
        return answer
    carried = shown_tex(working.variant, question.id, working.lang)
    more = sum(map(str.isdigit, answer.tex)) > sum(map(str.isdigit, carried))
    same = shown(working.variant, question.id)[2] not in (None, CARRIED_DIGITS)
    return answer if more or same else replace(answer, tex=carried)


def joined(steps: Iterable[str]) -> str:
    """The steps of a solution as one text, with no equation twice in a row."""
    blocks = "\n\n".join(filter(None, steps)).split("\n\n")
    return "\n\n".join(b for b, then in pairwise([*blocks, ""]) if not _repeated(b, then))


def _ending(question: Question, answer: Key, working: Working) -> list[str]:
    lang = working.lang
    match question.kind.solution:
        case Solution.CALCULATION if question.working is not None:
            return [boxed_key(question, answer.tex or "")]
        case Solution.COMPARISON if question.working is not None:
            return [answer_line([f"**{answer.text}**"], lang)]
        case Solution.CALCULATION:
            return [*working.calculation(question, answer.tex or "")]
        case Solution.COMPARISON:
            return [*working.comparisons(question), answer_line([f"**{answer.text}**"], lang)]
        case Solution.KEY if answer.tex:
            return [boxed_key(question, answer.tex, working)]
        case Solution.KEY if question.kind.drawn:
            forces = ", ".join(forces_in_words(working.variant, question, lang))
            return [answer_line([forces], lang)]
        case Solution.KEY:
            return [answer_line([f"**{answer.text}**"], lang)]
        case Solution.OPTIONS:
            rows = working.rows(question) if question.working is None else ()
            return [*rows, _right_options(working.variant, question, lang)]
        case Solution.NONE:
            return []
    assert_never(question.kind.solution)


def also_right(
    variant: Variant, question: Question, lang: Lang, options: MarkingOptions = DEFAULT_OPTIONS
) -> str:
    """The other answers that are right too, if there are any."""
    if not question.accepted:
        return ""
    others = accepted_keys(variant, question.id, lang, options)
    listed = t(" or ").join(f"${other.tex}$" if other.tex else other.text for other in others)
    return t("Also right: {answers}", answers=listed)[lang] if others else ""


def boxed_key(question: Question, tex: str, working: Working | None = None) -> str:
    """A key on a line of its own, after its symbol unless it is a whole statement."""
    name = "" if question.kind.stands_alone else f"{question.symbol.tex} = "
    if working and question.working is None and len(question.written) == 1:
        for origin in working.origin(question.written[0]):
            return rf"$${name}{origin} = \boxed{{{tex}}}$$"
    return rf"$$\boxed{{{name}{tex}}}$$"


def answer_line(answers: list[str], lang: Lang) -> str:
    """The line that ends the solution of a question answered in words or letters."""
    listed = t(" and ").join(answers)
    return tn("Answer: {listed}", "Answers: {listed}", len(answers) or 1, listed=listed)[lang]


def _repeated(block: str, then: str) -> bool:
    """Whether a derivation ends on the equation that comes next, but for the order of terms."""
    if not (block.startswith("$$") and then.startswith("$$")):
        return False
    first, second = (_LAYOUT.sub("", tex).split("=") for tex in (block, then))
    same_terms = sorted(_TERM.findall(first[-1])) == sorted(_TERM.findall("".join(second[1:2])))
    return len(first) == 2 and same_terms and first[0] in (second[0], _FRAME.sub("", second[0]))


def _right_options(variant: Variant, question: Question, lang: Lang) -> str:
    right = []
    for letter, option in lettered_options(variant, question).items():
        if evaluate(option.correct, variant.si) == 1:
            text = illustrated(variant, option.text, lang)
            arrow = t("arrow **{letter}**", letter=letter)[lang]
            right.append(f"**{letter}** ({text.rstrip('.')})" if text else arrow)
    return answer_line(right, lang)
