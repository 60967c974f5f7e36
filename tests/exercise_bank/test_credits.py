"""The same mistake earns the same credit throughout the bank, as the manual's table says."""

import re
from pathlib import Path

import pytest

from grader.bank.catalog import Bank
from grader.bank.forms import every_form

BANK = Bank()
MANUAL = Path(__file__).parents[2] / "docs" / "follow-through.md"
pytestmark = pytest.mark.sweep


def questions():
    forms = (form for exercise in BANK.all() for form in every_form(exercise))
    return [(form.id, question) for form in forms for question in form.questions.values()]


def listed_credits():
    rows = re.findall(r"(?m)^\| (0\.\d+) \|.*\|(.*)\|$", MANUAL.read_text("utf-8"))
    return {name: float(credit) for credit, ids in rows for name in re.findall("`(.*?)`", ids)}


def test_each_mistake_earns_what_its_kind_does():
    listed = listed_credits()
    mistakes = [(name, q.id, m.id, m.credit) for name, q in questions() for m in q.mistakes]
    assert [each for each in mistakes if each[3] != listed.get(each[2], 0)] == []
    assert listed.keys() <= {each[2] for each in mistakes}


@pytest.mark.parametrize(
    ("lang", "orders"),
    [
        (
            "fr",
            "calculer|exprimer|écrire|déterminer|déduire|vérifier|isoler|relier|justifier|placer",
        ),
        ("en", "calculate|express|write|find|deduce|check|draw|take|relate|justify|place"),
    ],
)
def test_no_question_gives_two_orders(lang, orders):
    asks = {(name, q.id, q.ask[lang].replace("can they take", "")) for name, q in questions()}
    assert [ask for ask in asks if len(re.findall(rf"(?i)\b(?:{orders})\b|\?", ask[2])) != 1] == []


def test_no_text_leans_on_a_question_that_a_td_may_drop():
    leaning = re.compile(r"(?i)question (précédente|suivante|\d)|(previous|next) question")
    texts = ((n, text) for n, q in questions() for text in (q.ask, q.solution, *q.hints) if text)
    assert {name for name, text in texts if leaning.search(text.fr + text.en)} == set()
