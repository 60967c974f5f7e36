"""What a reader finds in an export, held against the variants as we mark them ourselves."""

import hashlib
import html
import re

import pytest

from grader.bank.mistakes import applicable_mistakes
from grader.exports.pages import inline_html
from grader.exports.products import reduced
from grader.marking.mark import key
from grader.marking.options import MarkingOptions
from grader.marking.steps import Asked, steps_of
from grader.notation.units import read_unit
from grader.richtext.pictures import PICTURE

# The kinds that may be left on paper, and the reason that the teacher must be given.
ON_PAPER = {
    **dict.fromkeys(
        ("formula", "vector", "wrench", "matrix", "equation"), "too few named mistakes"
    ),
    "numerical-piecewise": "such a set of numbers",
    "open": "an open question",
    "forces": "a drawing",
}


def words(source):
    return " ".join(html.unescape(re.sub("<[^>]*>", " ", source)).split())


def bare(tex):
    return re.sub(r"\s|[{}]|\\,", "", tex)


def check_data(text, subject):
    for datum in subject.data:
        assert words(datum.value) in words(text)


def check_number(score, unit_text, variant, question):
    """The key and both ends of its tolerance earn full marks; a hair further earns less."""
    unit = read_unit(unit_text)
    assert unit.same_kind(question.unit)
    si = variant.si[question.id]
    value = (si - unit.offset * question.absolute) / unit.factor
    assert score(value) == 1
    if question.kind.whole:
        assert score(value - 1) < 1 > score(value + 0.4)
        return
    margin = question.tolerance.margin(si) / unit.factor
    for sign in (1, -1):
        assert score(value + sign * margin * 0.999999) == 1
        assert score(value + sign * margin * 1.001) < 1


def check_choice(right, variant, question):
    if question.options:
        assert ", ".join(words(text)[0] for text in right) == key(variant, question.id, "fr").typed
    elif question.kind.condition:
        assert list(map(words, right)) == ["oui" if variant.si[question.id] else "non"]
    else:
        [text] = right
        asked = Asked(variant, question, "fr", MarkingOptions())
        order = [symbol.name for symbol in question.symbols]
        shown = steps_of(question).show(asked, tuple(reduced(n, order) for n in question.key))
        typeset = inline_html(f"${shown.tex}$", "fr")
        formula = bare(words(typeset)).removeprefix(r"\(")
        assert bare(words(text)).endswith((f"={formula}", rf"\(\displaystyle{formula}"))


def check_picture(text, figure):
    if figure:
        assert hashlib.sha256(figure.image.data).hexdigest()[:16] in text


def check_files(files, subject):
    """The figure, the sketches to draw on and the pictures in the texts, and no other."""
    views = subject.questions
    figures = {f.image.data for f in (subject.figure, *(view.drawing for view in views)) if f}
    options = (option.text for view in views for option in view.options)
    texts = (subject.statement, subject.objective, *(view.ask for view in views), *options)
    pictures = {found[0] for text in texts for found in PICTURE.finditer(text)}
    assert figures <= set(files.values())
    assert len(files) == len(figures) + len(pictures)


def check_on_paper(text, view, subject, notes):
    """The student is told, and has the sketch to draw on. The teacher is told why."""
    assert "sur papier" in text
    check_picture(text, view.drawing)
    start, name = f"{subject.variant.exercise.id}: ", f"Q{view.number} ({view.question.id})"
    [note] = (n for n in notes if n.startswith(start) and name in n and "on paper" in n)
    assert ON_PAPER[view.question.type] in note


def check_cloze(cloze, subject, notes):
    variant, gaps = subject.variant, iter(cloze.gaps)
    check_data(cloze.text, subject)
    check_files(cloze.files, subject)
    blocks = re.split(r"<strong>Q\d+\.</strong>", cloze.text)[1:]
    for view, block in zip(subject.questions, blocks, strict=True):
        question = view.question
        if "[field" not in block:
            check_on_paper(block, view, subject, notes)
            continue
        gap = next(gaps)
        if not question.kind.numeric:
            check_choice(gap.right, variant, question)
            continue
        check_number(lambda x, gap=gap: gap.matching(x).fraction, gap.after, variant, question)
        unit = question.unit
        for _, si in applicable_mistakes(variant, question):
            mistake = gap.matching((si - unit.offset * question.absolute) / unit.factor)
            assert mistake.feedback
            assert "\\(" not in mistake.feedback, "Moodle's pop-up would show raw TeX"
    assert next(gaps, None) is None


def check_stored(stored, imported):
    """A backup holds what Moodle makes of the XML export."""
    assert stored.files == imported.files
    assert sum(gap.mark for gap in stored.gaps) == stored.mark
    for gap, other in zip(stored.gaps, imported.gaps, strict=True):
        if other.kind.startswith("MULTIRESPONSE"):  # the ticks share the credit
            assert [answer for credit, answer, _ in gap.answers if credit > 0] == other.right
        else:
            expected = [(each.fraction, each.answer) for each in other.alternatives]
            assert [(credit, answer) for credit, answer, _ in gap.answers] == expected


def check_item(item, subject):
    number = int(re.findall(r"<strong>Q(\d+)\.</strong>", item.text)[-1])
    question = subject.questions[number - 1].question
    assert f"Q{number}." in item.comments(right=True) == item.comments(right=False)
    if question.kind.numeric:
        assert (item.type, len(item.intervals)) == ("numerical_question", 1)
        unit = re.search(r"\\\)(?: en ([^<]*))?</strong> \(le nombre seul", item.text)[1] or ""
        check_number(item.score, unit.replace("degrés", "°"), subject.variant, question)
    else:
        check_choice([item.choices[ident] for ident in item.right], subject.variant, question)


def check_whole_item(item, subject):
    """A Canvas item that shows a whole exercise, and marks one of its questions."""
    check_data(item.text, subject)
    check_item(item, subject)
    for view in subject.questions:
        check_picture(item.text, view.drawing)
    solved = re.findall(r"<strong>Q(\d+)\.</strong>", item.comments(right=False))
    assert solved == [str(view.number) for view in subject.questions]


def check_quiz(quiz, subjects, notes):
    """A Canvas quiz that holds one variant of each exercise, with an item for each question."""
    items = iter(quiz.items)
    for subject in subjects:
        check_data(next(items).text, subject)
        for view in subject.questions:
            item = next(items)
            if item.type == "text_only_question":
                check_on_paper(item.text, view, subject, notes)
            else:
                assert item.points == pytest.approx(view.points, abs=1e-4)
                check_item(item, subject)
    assert next(items, None) is None
