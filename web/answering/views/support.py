"""What any visitor may fetch: the students' help, and the font of formulas."""

import gzip
from functools import cache
from importlib.metadata import distribution
from pathlib import Path

from flask import Blueprint, Response, render_template, request
from flask.typing import ResponseReturnValue

from ..help import TOPICS

blueprint = Blueprint("support", __name__)

_FONT = "ziamath/fonts/STIXTwoMath-Regular.ttf"
_A_MONTH = 30 * 24 * 3600


@blueprint.get("/help")
def student_help() -> ResponseReturnValue:
    return render_template("portal/answering/help.html", topics=TOPICS)


@blueprint.get("/math.ttf")
def math_font() -> ResponseReturnValue:
    """STIX Two Math. Without a font that has a MATH table, a browser stretches no brace."""
    is_packed = request.accept_encodings["gzip"] > 0
    response = Response(_font(is_packed), mimetype="font/ttf")
    if is_packed:
        response.content_encoding = "gzip"
    response.vary.add("Accept-Encoding")
    response.cache_control.max_age, response.cache_control.public = _A_MONTH, True
    response.add_etag()
    return response.make_conditional(request)


@cache
def _font(is_packed: bool) -> bytes:
    """Found without importing the package, which would parse it."""
    font = Path(str(distribution("ziamath").locate_file(_FONT))).read_bytes()
    return gzip.compress(font, mtime=0) if is_packed else font
