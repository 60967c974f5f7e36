"""The same mistake earns the same credit throughout the bank, as the manual's table says."""

import re
from pathlib import Path

import pytest

from grader.bank.catalog import Bank

BANK = Bank()
MANUAL = Path(__file__).parents[2] / "docs" / "follow-through.md"
QUESTIONS = [(name, q) for name in BANK.ids for q in BANK.get(name).questions.values()]


def listed_credits():
    rows = re.findall(r"(?m)^\| (0\.\d+) \|.*\|(.*)\|$", MANUAL.read_text("utf-8"))
    return {name: float(credit) for credit, ids in rows for name in re.findall("`(.*?)`", ids)}


def test_each_mistake_earns_what_its_kind_does():
    listed = listed_credits()
    mistakes = [(name, q.id, m.id, m.credit) for name, q in QUESTIONS for m in q.mistakes]
    assert [each for each in mistakes if each[3] != listed.get(each[2], 0)] == []
    assert listed.keys() <= {each[2] for each in mistakes}


@pytest.mark.parametrize(
    ("lang", "orders"),
    [
        ("fr", "calculer|exprimer|écrire|déterminer|déduire|vérifier|isoler|relier|justifier"),
        ("en", "calculate|express|write|find|deduce|check|draw|take|relate|justify"),
    ],
)
def test_no_question_gives_two_orders(lang, orders):
    for name, question in QUESTIONS:
        ask = question.ask[lang].replace("can they take", "")
        assert len(re.findall(rf"(?i)\b(?:{orders})\b|\?", ask)) == 1, (name, question.id)
