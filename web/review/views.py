"""The review pages, as a blueprint that the portal and `grader review` both mount."""

from bisect import bisect
from collections.abc import Callable, Collection
from dataclasses import dataclass
from itertools import accumulate
from typing import Any

from flask import (
    Blueprint,
    Response,
    abort,
    flash,
    g,
    get_template_attribute,
    jsonify,
    redirect,
    render_template,
    request,
    url_for,
)
from flask.typing import ResponseReturnValue

from grader.bank.wording import fill
from grader.course.totals import QuestionKey, question_name
from grader.errors import GraderError
from grader.language import t
from grader.paper.scans.base_store import BaseStore
from grader.paper.scans.notices import missing_notices
from grader.paper.scans.records import TO_PLACE, PageStatus, ScannedPage

from ..http.language import language
from .decisions import decision_from
from .screens import SCREENFUL, Review

_OWN_VALUES = ("name", "page")  # those of our addresses; any other belongs to the prefix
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

    blueprint.get("/")(overview)
    blueprint.get("/next")(resume)
    blueprint.get("/questions/<name>")(question)
    blueprint.post("/questions/<name>")(decide)
    blueprint.get("/pages/<int:page>")(scanned_page)
    blueprint.post("/pages/<int:page>")(place)
    blueprint.post("/pages/<int:page>/discard")(discard)
    blueprint.get("/pages/<int:page>/picture.jpg")(picture)
    blueprint.get("/pages/<int:page>/<name>/crop.jpg")(crop)
    return blueprint


def overview() -> ResponseReturnValue:
    """What is left to review, by question, and the pages to place."""
    store = _pile().store
    pages = store.pages()
    return _render(
        "overview",
        questions=Review(store).questions,
        pages=pages,
        to_place=[page for page in pages if page.status in TO_PLACE],
        missing=list(missing_notices(store)),
    )


def resume() -> ResponseReturnValue:
    """Go to the next question that has answers to review."""
    start = _question_key(request.args["start"]) if "start" in request.args else None
    if found := Review(_pile().store).next_waiting(start):
        return redirect(url_for(".question", name=question_name(found.key)))
    return redirect(url_for(".overview"))


def question(name: str) -> ResponseReturnValue:
    """Those that wait; or with `all=N` everybody's, from the Nth on; or those of `only`."""
    review, place = Review(_pile().store), _question_key(name)
    everybody, start = review.answering(place), request.args.get("all", type=int)
    if only := request.args.getlist("only"):
        chosen = [index for index in everybody if review.copies[index].student.id in only]
    else:
        chosen = review.waiting(place) if start is None else everybody
    screens = review.screens(chosen, place)
    starts = list(accumulate(map(len, screens), initial=0))
    at = bisect(starts, max(start or 0, 0)) - 1
    if at == len(screens):
        again = everybody and start is None
        return redirect(url_for(".question", name=name, all=0) if again else url_for(".overview"))
    cards = [review.card(index, place) for index in screens[at]]
    progress = next(each for each in review.questions if each.key == place)
    return _render(
        "question",
        name=name,
        progress=progress,
        questions=review.questions,
        cards=cards,
        start=None if start is None else starts[at],
        previous=starts[max(at - 1, 0)],
        ask=fill(review.task(cards[0].index, place).variant, cards[0].question.ask, language()),
        mistakes=list(review.mistakes(place, cards, language())),
        next_url=_next_url(review, place, None if start is None else starts[at + 1]),
    )


def decide(name: str) -> ResponseReturnValue:
    """Store a list of decisions, or none if one is refused. Returns their cards."""
    pile, place, sent = _pile(), _question_key(name), sent_decisions()
    review = Review(pile.store)
    indices = {review.copies[index].student.id: index for index in review.answering(place)}
    try:
        tasks = {student: review.task(indices[student], place) for student in sent}
        decisions = {s: decision_from(review.td, tasks[s], place[1], sent[s]) for s in sent}
    except GraderError as error:
        return jsonify(error=str(error.message)), 422
    except (KeyError, ValueError):
        abort(400)
    for student, decision in decisions.items():
        if not sent[student].get("if_waiting") or review.waits(indices[student], place):
            pile.store.decide(student, place, decision)
    pile.changed(decisions.keys())
    review = Review(pile.store)
    draw = get_template_attribute("portal/review/card.html", "card")
    return jsonify(cards={s: draw(review.card(indices[s], place), name) for s in sent})


def scanned_page(page: int) -> ResponseReturnValue:
    """A whole page, with the form to say whose it is."""
    store = _pile().store
    missing = store.missing()
    codes = {side.code for side in missing}
    others = [side for side in store.sides.values() if side.code not in codes]
    return _render("page", page=_page(page), missing=missing, others=others)


def place(page: int) -> ResponseReturnValue:
    """Read a page as the one that the teacher chose."""
    pile, before = _pile(), _page(page)
    side = pile.store.sides.get(request.form.get("side", ""))
    try:
        if side is None:
            raise GraderError(t("Choose whose page this is."))
        _placer()(pile.store, page, side, _corners(request.form.get("corners", "")))
    except GraderError as error:
        flash(str(error.message), "error")
        return redirect(url_for(".scanned_page", page=page))
    _take_back_decisions(pile.store, before)
    pile.changed({side.copy.student.id, before.student or side.copy.student.id})
    return redirect(url_for(".overview"))


def discard(page: int) -> ResponseReturnValue:
    """Leave a page out."""
    pile, before = _pile(), _page(page)
    pile.store.discard(page)
    _take_back_decisions(pile.store, before)
    pile.changed([before.student] if before.student else [])
    return redirect(url_for(".overview"))


def picture(page: int) -> ResponseReturnValue:
    """The picture of a page as it was first stored, on which corners are clicked."""
    return _jpeg(lambda: _pile().store.original(page))


def crop(page: int, name: str) -> ResponseReturnValue:
    """The picture of one answer."""
    return _jpeg(lambda: _pile().store.crop(page, _question_key(name)))


def _pile() -> Pile:
    pile: Pile = g.pile
    return pile


def _render(template: str, **context: object) -> str:
    shared = {"pile": _pile(), "td": _pile().store.manifest.td, "status_words": _STATUS_WORDS}
    return render_template(f"portal/review/{template}.html", **shared, **context)


def _question_key(name: str) -> QuestionKey:
    keys = (key for key in _pile().store.manifest.td.points if question_name(key) == name)
    return next(keys, None) or abort(404)


def _page(page: int) -> ScannedPage:
    return next((each for each in _pile().store.pages() if each.id == page), None) or abort(404)


def _take_back_decisions(store: BaseStore, moved: ScannedPage) -> None:
    """If a student is left without that page, what was decided may be on someone else's writing."""
    if moved.side and moved.side.code in {side.code for side in store.missing()}:
        for row in moved.side.rows:
            store.decide(moved.side.copy.student.id, row.key, None)


def _jpeg(load: Callable[[], bytes]) -> Response:
    try:
        return Response(load(), mimetype="image/jpeg")
    except (GraderError, OverflowError):
        abort(404)


def _next_url(review: Review, place: QuestionKey, start: int | None) -> str:
    """`start` is that of the next screen of everybody's answers."""
    if start is None:
        return url_for(".resume", start=question_name(place))
    if start < len(review.answering(place)):
        return url_for(".question", name=question_name(place), all=start)
    keys = [each.key for each in review.questions if each.scanned]
    for later in keys[keys.index(place) + 1 :]:
        return url_for(".question", name=question_name(later), all=0)
    return url_for(".overview")


def sent_decisions() -> dict[str, dict[str, str]]:
    """What the review page posts, by student id."""
    sent = request.get_json(silent=True)
    if not isinstance(sent, dict) or len(sent) > SCREENFUL:
        abort(400)
    for fields in sent.values():
        if not (isinstance(fields, dict) and all(isinstance(x, str) for x in fields.values())):
            abort(400)
    return sent


def _corners(text: str) -> list[tuple[float, float]] | None:
    try:
        pairs = (pair.split(",") for pair in text.split())
        return [(float(x), float(y)) for x, y in pairs] or None
    except ValueError:
        abort(400)


def _placer() -> Callable[..., None]:
    try:
        from grader.paper.scans.scanning import place_by_hand
    except ImportError:
        message = t('Reading scans needs more packages: pip install ".[scan]"')
        raise GraderError(message) from None
    return place_by_hand
