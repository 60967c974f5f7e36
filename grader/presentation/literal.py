"""One solution for many variants of an exercise: symbols where a student's own has numbers."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from grader.bank.exercise import Question, Variant
from grader.bank.kinds.kind import Solution
from grader.bank.wording import fill
from grader.language import Lang, Text
from grader.marking.mark import key
from grader.notation.evaluate import evaluate
from grader.presentation.present import keeping
from grader.presentation.solution import also_right, answer_line, as_a_step, boxed_key, joined
from grader.presentation.working import Working
from grader.richtext import Rich


@dataclass(frozen=True)
class Case:
    """The words of a question and of its solution, which may depend on a student's values."""

    ask: Rich
    reasoning: Rich


@dataclass(frozen=True)
class LiteralQuestion:
    """A question with a solution that holds for every variant."""

    number: int
    points: float
    ask: Rich  # empty if each case has its own
    cases: tuple[Case, ...]  # empty if the words are the same for everyone
    case_of: tuple[int, ...]  # for each variant, the number of its case, from 1
    steps: Rich


def literal_questions(
    variants: Sequence[Variant], points: Mapping[str, float], lang: Lang
) -> Iterator[LiteralQuestion]:
    """The questions of `points`, solved once for all these variants of one exercise."""
    variants = [keeping(variant, points) for variant in variants]
    working = Working(variants[0], lang)
    asked = (q for q in variants[0].exercise.questions.values() if q.id in points)
    for number, question in enumerate(asked, 1):
        before = [_dropped(each, variants, working) for each in working.left_out(question)]
        remarks = {_words(variant, question.remark, lang) for variant in variants}
        own = [_case(variant, question, lang, len(remarks) > 1) for variant in variants]
        numbers = {case: i for i, case in enumerate(dict.fromkeys(own), 1)}
        shared = [own[0].reasoning] * (len(numbers) == 1)
        steps = [*before, *shared, *working.derivations(question), *_ending(question, working)]
        yield LiteralQuestion(
            number,
            points[question.id],
            ask=own[0].ask if len({case.ask for case in numbers}) == 1 else "",
            cases=() if shared else tuple(numbers),
            case_of=tuple(numbers[case] for case in own),
            steps=joined([*steps, *(remarks if len(remarks) == 1 else ())]),
        )


def _words(variant: Variant, text: Text | None, lang: Lang) -> Rich:
    return fill(variant, text, lang, literal=True) if text else ""


def _dropped(question: Question, variants: Sequence[Variant], working: Working) -> Rich:
    """The solution of a question that the TD drops, with its words if everyone has the same."""
    words = {_case(variant, question, working.lang, False).reasoning for variant in variants}
    steps = [*working.derivations(question), *_ending(question, working)]
    return as_a_step(joined([*(words if len(words) == 1 else ()), *steps]))


def _case(variant: Variant, question: Question, lang: Lang, with_remark: bool) -> Case:
    """Letters differ from sheet to sheet, so the right options are given in words."""
    reasoning, own = (_words(variant, text, lang) for text in (question.solution, question.working))
    right = [
        f"**{fill(variant, option.text, lang, literal=True).rstrip('.')}**"
        for option in question.options
        if option.text and evaluate(option.correct, variant.si) == 1
    ]
    answer = answer_line(right, lang) if right else ""
    remark = _words(variant, question.remark, lang) if with_remark else ""
    return Case(_words(variant, question.ask, lang), joined([reasoning, own, answer, remark]))


def _ending(question: Question, working: Working) -> list[Rich]:
    if question.working is not None:
        working.done.add(question.id)
    if question.kind.solution in (Solution.CALCULATION, Solution.COMPARISON):
        return list(working.literal(question)) if question.working is None else []
    if not question.kind.literal:
        return []
    answer = key(working.variant, question.id, working.lang)
    return [
        boxed_key(question, answer.tex or "", working),
        also_right(working.variant, question, working.lang),
    ]
