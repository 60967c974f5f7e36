"""A Moodle backup of one activity, which restores as the finished quiz.

Its questions belong to the quiz and not to the course, so each restore has a set of its own. It is
written as Moodle 4.1 wrote backups, which later versions convert.
"""

import hashlib
import json
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import count
from typing import Literal

from grader.course.td import TD
from grader.exports.cloze import ClozeGap
from grader.exports.moodle import Cloze, RandomSlot, factor_of
from grader.exports.pages import shortened, xml, zipped
from grader.images import Image
from grader.richtext import to_mathjax

QuizMode = Literal["homework", "practice", "exam"]

_DURING, _AFTER_ATTEMPT, _AFTER_CLOSE = 0x10000, 0x01100, 0x00010
_FOLDER = "activities/quiz_1"
_EMPTY = {  # files that a restore opens, and their root elements
    "roles.xml": "roles_definition",
    "groups.xml": "groups",
    "scales.xml": "scales_definition",
    "outcomes.xml": "outcomes_definition",
    f"{_FOLDER}/roles.xml": "roles",
    f"{_FOLDER}/grade_history.xml": "grade_history",
}


@dataclass(frozen=True)
class _Rules:
    attempts: int  # 0 for no limit
    marks: int  # when marks, verdicts and the feedback on a mistake show
    solutions: int  # when the keys and the worked solution do


_RULES: dict[QuizMode, _Rules] = {
    "practice": _Rules(0, _AFTER_ATTEMPT | _AFTER_CLOSE, _AFTER_ATTEMPT | _AFTER_CLOSE),
    "homework": _Rules(1, _AFTER_ATTEMPT | _AFTER_CLOSE, _AFTER_CLOSE),
    "exam": _Rules(1, _AFTER_CLOSE, _AFTER_CLOSE),
}


@dataclass(frozen=True)
class _StoredCategory:
    id: int
    parent: int
    name: str
    questions: Sequence[tuple[int, Cloze]] = ()  # a question's gaps have the ids after its own


@dataclass(frozen=True)
class _StoredFile:
    question: int
    area: str
    name: str
    image: Image

    @property
    def hash(self) -> str:
        return hashlib.sha1(self.image.data, usedforsecurity=False).hexdigest()


def quiz_backup(td: TD, slots: Sequence[RandomSlot], mode: QuizMode) -> bytes:
    """The .mbz file to restore into a course."""
    title = shortened(td.title.replace("<", "&lt;"))  # Moodle would drop what looks like a tag
    categories, draws = _bank(title, slots)
    pictures = list(_pictures(categories))
    texts = [cloze.text.html for category in categories for _, cloze in category.questions]
    counters: dict[str, Iterator[int]] = defaultdict(lambda: count(1))
    context = {
        "title": title,
        "intro": str(to_mathjax(td.instructions or "", inline=False, lang=td.lang)),
        "scale": td.scale,
        "rules": _RULES[mode],
        "during": _DURING,
        "always": _DURING | _AFTER_ATTEMPT | _AFTER_CLOSE,
        "after_close": _AFTER_CLOSE,
        "slots": list(zip(slots, draws, strict=True)),
        "categories": categories,
        "files": pictures,
        "factor": factor_of(slots),
        "stamp": hashlib.sha256("".join([title, *texts]).encode()).hexdigest()[:32],
        "next_id": lambda table: next(counters[table]),
        "fractions": _fractions,
    }
    names = ["moodle_backup.xml", "questions.xml", "files.xml"]
    names += [f"{_FOLDER}/{name}.xml" for name in ("quiz", "module", "grades", "inforef")]
    files = {n: xml(f"moodle-quiz/{n.rpartition('/')[2]}.j2", td.lang, **context) for n in names}
    files |= {name: f"<{root}></{root}>\n".encode() for name, root in _EMPTY.items()}
    return zipped(files | {f"files/{p.hash[:2]}/{p.hash}": p.image.data for p in pictures})


def _bank(title: str, slots: Sequence[RandomSlot]) -> tuple[list[_StoredCategory], list[str]]:
    """The categories, each after its parent, and what each slot draws from."""
    categories = [_StoredCategory(1, 0, "top"), _StoredCategory(2, 1, title)]
    draws, last_question = [], 0
    for slot in slots:
        first, parent = len(categories) + 1, 2
        draw = {"questioncategoryid": first, "includingsubcategories": bool(slot.pool)}
        draws.append(json.dumps(draw))
        if slot.pool:
            categories.append(_StoredCategory(first, parent, slot.pool))
            parent = first
        for category in slot.categories:
            questions = []
            for cloze in category.questions:
                questions.append((last_question + 1, cloze))
                last_question += 1 + len(cloze.gaps)
            number = len(categories) + 1
            categories.append(_StoredCategory(number, parent, category.name, questions))
    return categories, draws


def _pictures(categories: Sequence[_StoredCategory]) -> Iterator[_StoredFile]:
    for number, cloze in (each for category in categories for each in category.questions):
        for area, text in (("questiontext", cloze.text), ("generalfeedback", cloze.solution)):
            yield from (_StoredFile(number, area, *picture) for picture in text.pictures.items())


def _fractions(gap: ClozeGap) -> list[float]:
    """Boxes that may all be ticked share the mark, and a wrong one cancels a right one."""
    credits = [round(alternative.credit, 2) for alternative in gap.alternatives]
    if not gap.kind.startswith("MULTIRESPONSE"):
        return credits
    return [round((credit or -1) / sum(credits), 7) for credit in credits]
