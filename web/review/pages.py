"""Scanned pages: their pictures, placing one by hand, and leaving one out."""

from collections.abc import Callable

from flask import (
    Response,
    abort,
    flash,
    redirect,
    request,
    url_for,
)
from flask.typing import ResponseReturnValue

from grader.errors import GraderError
from grader.language import t
from grader.paper.scans.base_store import BaseStore
from grader.paper.scans.records import ScannedPage

from .pile import current_pile, question_key, review_page


def scanned_page(page: int) -> ResponseReturnValue:
    """A whole page, with the form to say whose it is."""
    store = current_pile().store
    missing = store.missing()
    codes = {side.code for side in missing}
    others = [side for side in store.sides.values() if side.code not in codes]
    return review_page("page", page=_page(page), missing=missing, others=others)


def place(page: int) -> ResponseReturnValue:
    """Read a page as the one that the teacher chose."""
    pile, before = current_pile(), _page(page)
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
    pile, before = current_pile(), _page(page)
    pile.store.discard(page)
    _take_back_decisions(pile.store, before)
    pile.changed([before.student] if before.student else [])
    return redirect(url_for(".overview"))


def picture(page: int) -> ResponseReturnValue:
    """The picture of a page as it was first stored, on which corners are clicked."""
    return _jpeg(lambda: current_pile().store.original(page))


def crop(page: int, name: str) -> ResponseReturnValue:
    """The picture of one answer."""
    return _jpeg(lambda: current_pile().store.crop(page, question_key(name)))


def _page(page: int) -> ScannedPage:
    pages = current_pile().store.pages()
    return next((each for each in pages if each.id == page), None) or abort(404)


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
