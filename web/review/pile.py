"""The scans under review, as each page of the review finds them."""

from collections.abc import Callable, Collection
from dataclasses import dataclass

from flask import (
    abort,
    g,
    render_template,
)

from grader.course.totals import QuestionKey, question_name
from grader.language import t
from grader.paper.scans.base_store import BaseStore
from grader.paper.scans.records import PageStatus

_STATUS_WORDS = {
    PageStatus.PLACED: t("Placed"),
    PageStatus.DOUBLED: t("Scanned twice"),
    PageStatus.FOREIGN: t("From another TD or printing"),
    PageStatus.UNPLACED: t("Not recognised"),
    PageStatus.COARSE: t("Too coarse to read"),
    PageStatus.EMPTY: t("White paper"),
    PageStatus.DISCARDED: t("Left out"),
}


@dataclass(frozen=True)
class Pile:
    """The scans under review, and their place in the site.

    `changed` is called with the ids of the students concerned, once a change is stored. `layout`
    has the blocks `title`, `head`, `width` and `content`.
    """

    store: BaseStore
    changed: Callable[[Collection[str]], None] = lambda _students: None
    layout: str = "portal/teacher_base.html"
    marks_url: str = ""  # where to go when the review is done
    marks_command: str = ""  # or what to run


def current_pile() -> Pile:
    """The pile that this request is about."""
    pile: Pile = g.pile
    return pile


def review_page(template: str, **context: object) -> str:
    """One of the review's templates, filled in."""
    pile = current_pile()
    shared = {"pile": pile, "td": pile.store.manifest.td, "status_words": _STATUS_WORDS}
    return render_template(f"portal/review/{template}.html", **shared, **context)


def question_key(name: str) -> QuestionKey:
    """The question that an address names, or a 404."""
    keys = (key for key in current_pile().store.manifest.td.points if question_name(key) == name)
    return next(keys, None) or abort(404)
