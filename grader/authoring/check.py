"""The author's safety net: many variants of an exercise, put to every test that we know."""

from collections.abc import Callable
from itertools import count

from grader.authoring.check_keys import check_keys, check_models
from grader.authoring.check_marking import check_examples, check_marking
from grader.authoring.check_rendering import check_rendering
from grader.authoring.check_variety import check_copied_data, check_variety
from grader.authoring.report import Report
from grader.bank.draw import draw_many
from grader.bank.exercise import Exercise, Variant
from grader.bank.forms import every_form, is_blend
from grader.errors import DrawError

VARIANTS = 1000
_LEAST_DRAWN, _LEAST_MARKED = 200, 40  # for each unusual form
_FOR_A_BLEND = 4  # rendered where several unusual forms meet: each has had its extremes by itself
_TESTS = {  # each with the variants that it is given
    check_keys: "drawn",
    check_models: "extremes",
    check_rendering: "extremes",
    check_marking: "marked",
    check_copied_data: "drawn",
}


def check(
    exercise: Exercise,
    variants: int = VARIANTS,
    progress: Callable[[int, int], object] = lambda *_: None,
) -> Report:
    """Test the variants of the seeds 1, 2, 3... Dimensions were checked on loading.

    The figures are those of the usual form. The other forms share as many variants again.
    `progress` is told how many steps are done, and out of how many.
    """
    usual, *others = every_form(exercise)
    steps, total = count(1), len(_TESTS) * (1 + len(others))

    def step() -> None:
        progress(next(steps), total)

    report = _check_form(usual, variants, variants, step)
    check_examples(report)
    for form in others:
        drawn, marked = (
            max(variants // len(others), min(variants, least))
            for least in (_LEAST_DRAWN, _LEAST_MARKED)
        )
        report.add(_check_form(form, drawn, marked, step))
    return report


def _check_form(exercise: Exercise, variants: int, marked: int, step: Callable[[], None]) -> Report:
    report = Report(exercise, variants)
    for trap in exercise.traps:
        (report.fail if trap.certain else report.warn)(trap.problem.line, trap.problem.message)
    try:
        drawn = draw_many(exercise, (str(seed + 1) for seed in range(variants)))
        extremes = drawn[:_FOR_A_BLEND] if is_blend(exercise) else _extremes(drawn)
        samples = {"drawn": drawn, "extremes": extremes, "marked": drawn[:marked]}
        for test, sample in _TESTS.items():
            test(samples[sample], report)
            step()
        check_variety(report)
    except DrawError as error:
        report.problems.append(error.problem)
    return report


def _extremes(variants: list[Variant]) -> list[Variant]:
    """Those with the lowest or highest of any value, and one for each value of a short list."""
    chosen = variants[:2]
    for name in variants[0].si:
        by_value = {variant.si[name]: variant for variant in reversed(variants)}
        few = len(by_value) <= 16 and name in variants[0].exercise.parameters
        values = by_value if few else (min(by_value), max(by_value))
        chosen += (by_value[value] for value in values if all(v.si[name] != value for v in chosen))
    return chosen
