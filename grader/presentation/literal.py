"""One solution for many variants of an exercise: symbols where a student's own has numbers."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from grader.bank.exercise import Question, Variant
from grader.bank.kinds.kind import Solution
from grader.bank.wording import fill
from grader.language import Lang
from grader.marking.mark import key
from grader.notation.evaluate import evaluate
from grader.presentation.present import also_right, answer_line, boxed_key, joined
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
    working = Working(variants[0], lang)
    asked = (q for q in variants[0].exercise.questions.values() if q.id in points)
    for number, question in enumerate(asked, 1):
        own = [_case(variant, question, lang) for variant in variants]
        numbers = {case: i for i, case in enumerate(dict.fromkeys(own), 1)}
        shared = [own[0].reasoning] * (len(numbers) == 1)
        yield LiteralQuestion(
            number,
            points[question.id],
            ask=own[0].ask if len({case.ask for case in numbers}) == 1 else "",
            cases=() if shared else tuple(numbers),
            case_of=tuple(numbers[case] for case in own),
            steps=joined([*shared, *working.derivations(question), *_ending(question, working)]),
        )


def _case(variant: Variant, question: Question, lang: Lang) -> Case:
    """Letters differ from sheet to sheet, so the right options are given in words."""
    reasoning = fill(variant, question.solution, lang, literal=True) if question.solution else ""
    own = fill(variant, question.working, lang, literal=True) if question.working else ""
    right = [
        f"**{fill(variant, option.text, lang, literal=True).rstrip('.')}**"
        for option in question.options
        if option.text and evaluate(option.correct, variant.si) == 1
    ]
    answer = answer_line(right, lang) if right else ""
    return Case(fill(variant, question.ask, lang, literal=True), joined([reasoning, own, answer]))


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
