"""A student's practice on other values."""

from flask import Blueprint
from flask.typing import ResponseReturnValue

from ..other_values import practice_page, to_new_values
from ..student_copy import open_copy

blueprint = Blueprint("practice", __name__, url_prefix="/td/<int:assignment_id>/<int:number>")


@blueprint.get("/practice")
def new(assignment_id: int, number: int) -> ResponseReturnValue:
    return to_new_values(open_copy(assignment_id), number)


@blueprint.route("/practice/<int:seed>", methods=["GET", "POST"])
def exercise(assignment_id: int, number: int, seed: int) -> ResponseReturnValue:
    return practice_page(open_copy(assignment_id), number, seed)
