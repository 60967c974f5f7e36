"""The author's safety net: many variants of an exercise, put to every test that we know."""

from grader.authoring.check_keys import check_keys, check_models
from grader.authoring.check_marking import check_examples, check_marking
from grader.authoring.check_rendering import check_rendering
from grader.authoring.check_variety import check_copied_data, check_variety
from grader.authoring.report import Report
from grader.bank.draw import draw_many
from grader.bank.exercise import Exercise, Variant
from grader.errors import DrawError

VARIANTS = 1000


def check(exercise: Exercise, variants: int = VARIANTS) -> Report:
    """Test the variants of the seeds 1, 2, 3... Dimensions were checked on loading."""
    report = Report(exercise, variants)
    try:
        drawn = draw_many(exercise, (str(seed + 1) for seed in range(variants)))
        extremes = _extremes(drawn)
        check_keys(drawn, report)
        check_models(extremes, report)
        check_rendering(extremes, report)
        check_marking(drawn, report)
        check_copied_data(drawn, report)
        check_examples(report)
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
