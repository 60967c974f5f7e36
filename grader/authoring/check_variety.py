"""Is each student's sheet really their own? These findings are warnings: the keys are right."""

import numpy as np

from grader.authoring.report import Report
from grader.bank.draw import rule_outcomes
from grader.bank.exercise import NUMERIC
from grader.bank.parameters import DrawnRow
from grader.bank.rules import rules_of

ENOUGH_VARIANTS = 1000
MOST_COPIES = 0.01
BALANCE = (0.25, 0.75)
_MOST_REJECTED = 0.8


def check_variety(report: Report) -> None:
    exercise = report.exercise
    values, holds = rule_outcomes(exercise)
    kept = holds.all(axis=0)
    shown = (n for n, p in exercise.parameters.items() if isinstance(p, DrawnRow) or not p.hidden)
    printed = [values[name][kept] for name in shown]
    report.distinct = np.unique(printed, axis=1).shape[1] if printed else 1
    if any(question.type in NUMERIC for question in exercise.questions.values()):
        if report.distinct < ENOUGH_VARIANTS:
            report.warn(None, f"Only {report.distinct} distinct variants were found: add values.")
        if report.neighbour_all >= MOST_COPIES:
            share = f"{report.neighbour_all:.1%}"
            report.warn(None, f"A neighbour's answers earn full marks {share} of the time.")
    for name, share_of_yes in report.balance.items():
        if not BALANCE[0] <= share_of_yes <= BALANCE[1]:
            message = f"The key of {name} is yes {share_of_yes:.0%} of the time: it can be guessed."
            report.warn(exercise.questions[name].line, message)
    rules = rules_of(exercise)
    wanted = holds[[rule.authored for rule in rules]].all(axis=0)
    for rule, meets in zip(rules, holds, strict=True):
        if wanted.any() and (rejected := 1 - meets[wanted].mean()) > _MOST_REJECTED:
            report.warn(rule.line, f"The rule that {rule.text} rejects {rejected:.0%} of draws.")
