"""The pages on which answers are judged, a question at a time."""

from bisect import bisect
from itertools import accumulate

from flask import (
    abort,
    get_template_attribute,
    jsonify,
    redirect,
    request,
    url_for,
)
from flask.typing import ResponseReturnValue

from grader.bank.wording import fill
from grader.course.totals import QuestionKey, question_name
from grader.errors import GraderError
from grader.paper.scans.notices import missing_notices
from grader.paper.scans.records import TO_PLACE

from ..http.language import language
from .decisions import decision_from
from .pile import current_pile, question_key, review_page
from .screens import SCREENFUL, Review


def overview() -> ResponseReturnValue:
    """What is left to review, by question, and the pages to place."""
    store = current_pile().store
    pages = store.pages()
    return review_page(
        "overview",
        questions=Review(store).questions,
        pages=pages,
        to_place=[page for page in pages if page.status in TO_PLACE],
        missing=list(missing_notices(store)),
    )


def resume() -> ResponseReturnValue:
    """Go to the next question that has answers to review."""
    start = question_key(request.args["start"]) if "start" in request.args else None
    if found := Review(current_pile().store).next_waiting(start):
        return redirect(url_for(".question", name=question_name(found.key)))
    return redirect(url_for(".overview"))


def question(name: str) -> ResponseReturnValue:
    """Those that wait; or with `all=N` everybody's, from the Nth on; or those of `only`."""
    review, place = Review(current_pile().store), question_key(name)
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
    return review_page(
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


def _next_url(review: Review, place: QuestionKey, start: int | None) -> str:
    """`start` is that of the next screen of everybody's answers."""
    if start is None:
        return url_for(".resume", start=question_name(place))
    if start < len(review.answering(place)):
        return url_for(".question", name=question_name(place), all=start)
    keys = [each.key for each in review.questions if each.scanned]
    if later := keys[keys.index(place) + 1 :]:
        return url_for(".question", name=question_name(later[0]), all=0)
    return url_for(".overview")


def decide(name: str) -> ResponseReturnValue:
    """Store a list of decisions, or none if one is refused. Returns their cards."""
    pile, place, sent = current_pile(), question_key(name), sent_decisions()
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


def sent_decisions() -> dict[str, dict[str, str]]:
    """What the review page posts, by student id."""
    sent = request.get_json(silent=True)
    if not isinstance(sent, dict) or len(sent) > SCREENFUL:
        abort(400)
    for fields in sent.values():
        if not (isinstance(fields, dict) and all(isinstance(x, str) for x in fields.values())):
            abort(400)
    return sent
