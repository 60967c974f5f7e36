"""Does marking do what the author means? Every test here goes through the real marker."""

from collections import Counter
from dataclasses import replace

from grader.authoring.report import Report
from grader.bank.draw import draw
from grader.bank.exercise import Example, Question, Variant
from grader.bank.mistakes import applicable_mistakes
from grader.bank.rules import Attempts
from grader.errors import GraderError, unknown
from grader.language import LANGS, Lang, Text, t
from grader.marking.mark import key, mark_question, samples
from grader.marking.options import MarkingOptions
from grader.marking.verdict import Status, Verdict
from grader.notation.evaluate import evaluate

EXAMPLE_TOLERANCE = "0.5%"  # three digits, whatever the question allows a student


def check_marking(variants: list[Variant], report: Report) -> None:
    """Mark keys, mistakes, rounded results and a neighbour's answers on every variant."""
    questions = [q for q in report.exercise.questions.values() if not q.kind.by_teacher]
    copies_pass = [True] * len(variants)
    by_hand = [replace(v, si=Attempts(v.exercise, v.si).by_hand) for v in variants]
    for question in questions:
        typed = _check_samples(question, variants, report)
        if question.kind.numeric or question.kind.condition:
            _check_rounding(question, variants, by_hand, report)
        if not question.kind.literal:
            passes = [
                _verdict(variant, question, typed[i - 1], _lang(i - 1)).status is Status.CORRECT
                for i, variant in enumerate(variants)
            ]
            report.neighbour[question.id] = sum(passes) / len(passes)
            copies_pass = [a and b for a, b in zip(copies_pass, passes, strict=True)]
    report.neighbour_all = sum(copies_pass) / len(variants)


def _lang(index: int) -> Lang:
    return LANGS[index % 2]


def _verdict(variant: Variant, question: Question, text: str, lang: Lang) -> Verdict:
    return mark_question(variant, question.id, {question.id: text}, lang=lang)


def _check_samples(question: Question, variants: list[Variant], report: Report) -> list[str]:
    """Mark right, wrong and mistaken answers; return the printed keys."""
    name, line = question.id, question.line
    recognised: Counter[str | None] = Counter()
    printed, seen = [], set()
    for index, variant in enumerate(variants):
        lang = _lang(index)
        if question.kind.literal:  # its key is the same on every variant
            case = (lang, *(m.id for m, _ in applicable_mistakes(variant, question)))
            if case in seen:
                continue
            seen.add(case)
        printed.append(key(variant, name, lang).typed)
        answers = samples(variant, name, lang)
        for text in {printed[-1], *answers.right}:
            if _verdict(variant, question, text, lang).status is not Status.CORRECT:
                message = t("The printed key of {name} is not accepted.", name=name)
                report.fail(line, message, variant.seed)
        for text in answers.wrong:
            if _verdict(variant, question, text, lang).status is Status.CORRECT:
                message = t("A wrong answer to {name} earns full marks.", name=name)
                report.fail(line, message, variant.seed)
        for mistake, text in answers.mistakes.items():
            verdict = _verdict(variant, question, text, lang)
            recognised[mistake] += verdict.mistake == mistake
            if verdict.status not in (Status.MISTAKE, Status.CORRECT):
                message = t("The mistake '{mistake}' of {name} is not recognised.")
                report.fail(line, message.format(mistake=mistake, name=name), variant.seed)
    for named in question.mistakes:
        if not recognised[named.id]:
            message = t(
                "The mistake '{named}' of {name} is indistinguishable from the key or from "
                "another mistake on every variant: remove it, or tighten the tolerance."
            )
            report.fail(line, message.format(named=named.id, name=name))
    return printed


def _check_rounding(
    question: Question, variants: list[Variant], by_hand: list[Variant], report: Report
) -> None:
    for variant, rounded in zip(variants, by_hand, strict=True):
        result = float(evaluate(question.key[0], rounded.si))
        as_found = replace(variant, si={**variant.si, question.id: result})
        text = key(as_found, question.id, "fr").typed
        if _verdict(variant, question, text, "fr").status is not Status.CORRECT:
            message = t("Rounding earlier results to three digits costs the mark of {question}.")
            report.fail(question.line, message.format(question=question.id), variant.seed)


def check_examples(report: Report) -> None:
    """Compare the keys with the examples that the author worked by hand."""
    for example in report.exercise.examples:
        try:
            _check_example(example, report)
        except GraderError as error:
            report.fail(example.line, t("In this example: {message}", message=error.message))


def _check_example(example: Example, report: Report) -> None:
    variant = draw(report.exercise, "1", example.values)
    exercise = variant.exercise
    for name, text in example.answers.items():
        if name not in exercise.questions:
            raise GraderError(unknown(t("no question is {name!r}."), name, exercise.questions))
        for options in (MarkingOptions(), MarkingOptions(tolerance=EXAMPLE_TOLERANCE)):
            verdict = mark_question(variant, name, {name: text}, options)
            if verdict.status is not Status.CORRECT:
                found = Text(*(key(variant, name, lang).typed for lang in LANGS))
                message = t("The worked example gives {name} = {text}, but the key gives {found}.")
                report.fail(example.line, message.format(name=name, text=text, found=found))
