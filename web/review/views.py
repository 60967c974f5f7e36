"""The review pages, as a blueprint that the portal and `grader review` both mount."""

from collections.abc import Callable
from typing import Any

from flask import (
    Blueprint,
    g,
)

from . import pages, questions
from .pile import Pile

_OWN_VALUES = ("name", "page")  # those of our addresses; any other belongs to the prefix


def review_blueprint(open_pile: Callable[..., Pile]) -> Blueprint:
    """`open_pile` is called for each request, with the values of the blueprint's URL prefix.

    It aborts if the visitor may not see that pile. For `review.decide`, the store needs only the
    students of `sent_decisions`, and for a picture only its page. The first page is
    `review.overview`.
    """
    blueprint = Blueprint("review", __name__)

    @blueprint.url_value_preprocessor
    def take_prefix(_endpoint: str | None, values: dict[str, Any] | None) -> None:
        found = values or {}
        g.review_prefix = {k: found.pop(k) for k in list(found) if k not in _OWN_VALUES}

    @blueprint.url_defaults
    def give_prefix(_endpoint: str, values: dict[str, Any]) -> None:
        values.update(g.get("review_prefix", {}) | values)

    @blueprint.before_request
    def open_for_request() -> None:
        g.pile = open_pile(**g.review_prefix)

    blueprint.get("/")(questions.overview)
    blueprint.get("/next")(questions.resume)
    blueprint.get("/questions/<name>")(questions.question)
    blueprint.post("/questions/<name>")(questions.decide)
    blueprint.get("/pages/<int:page>")(pages.scanned_page)
    blueprint.post("/pages/<int:page>")(pages.place)
    blueprint.post("/pages/<int:page>/discard")(pages.discard)
    blueprint.get("/pages/<int:page>/picture.jpg")(pages.picture)
    blueprint.get("/pages/<int:page>/<name>/crop.jpg")(pages.crop)
    return blueprint
