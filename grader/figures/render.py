"""From a figure's file to a picture."""

import math
from collections.abc import Callable, Mapping
from typing import cast

from grader.errors import TemplateError
from grader.figures.arrows import Arrows
from grader.figures.canvas import Canvas
from grader.figures.diagrams import Diagrams
from grader.figures.geometry import (
    ORIGIN,
    arc,
    between,
    circle,
    mirror,
    polar,
    rect,
    rotate,
    sector,
    shift,
)
from grader.figures.joints import Joints
from grader.figures.picture_files import check_size, read_picture
from grader.figures.placing import Overlay
from grader.figures.plot import Plot
from grader.figures.sketch import Sketch
from grader.figures.static import read_svg
from grader.figures.svg import to_svg
from grader.files import decode
from grader.images import Image
from grader.language import Lang, Text, t
from grader.sandbox import compile_template

_CONSTANTS = {"pi": math.pi, "mm": 1e-3, "O": ORIGIN}
_MATHS = (math.sin, math.cos, math.tan, math.asin, math.acos, math.atan, math.atan2, math.sqrt)
_NUMBERS = (math.exp, math.ceil, math.floor, min, max, abs)
_SHAPES = (arc, circle, sector, rect, polar, between, rotate, shift, mirror)
_FUNCTIONS: dict[str, object] = {"ln": math.log, "deg": math.degrees, "rad": math.radians}
_FUNCTIONS |= {function.__name__: function for function in (*_MATHS, *_NUMBERS, *_SHAPES)}


def render_figure(
    name: str,
    data: bytes,
    context: Mapping[str, object],
    lang: Lang,
    overlay: Overlay | None = None,
) -> Image:
    """`name` gives the kind of file. Only a template (.svg.j2) uses `context`."""
    if not _is_template(name):
        return read_picture(name, data)
    check_size(data)
    drawn = _run(name, data, context, lang)
    if overlay:
        overlay.draw(Canvas() if isinstance(drawn, str) else drawn)
    return read_svg(drawn) if isinstance(drawn, str) else to_svg(drawn)


def overlapping_labels(
    name: str, data: bytes, context: Mapping[str, object], lang: Lang
) -> list[Text]:
    """A sentence for each pair of labels that cover each other. Only sketches are looked at."""
    drawn = _run(name, data, context, lang) if _is_template(name) else ""
    return [] if isinstance(drawn, str) else drawn.overlaps()


def _is_template(name: str) -> bool:
    return name.lower().endswith(".svg.j2")


def _run(name: str, data: bytes, context: Mapping[str, object], lang: Lang) -> Canvas | str:
    """The canvas that a sketch filled, or the text of a template that writes its own <svg>."""
    canvas = Canvas()
    plot = Plot(canvas, lang)
    letters = cast(Mapping[str, str], context.get("letters", {}))
    functions = {**_FUNCTIONS, "tr": lambda fr, en: fr if lang == "fr" else en}
    arrows = Arrows(canvas, letters if context.get("arrows_asked", True) else None)
    drawers = Sketch(canvas), arrows, Joints(canvas), Diagrams(canvas, lang)
    for tool in (*drawers, plot):
        functions |= {n: _silent(getattr(tool, n)) for n in vars(type(tool)) if n[0] != "_"}
    del functions["finish"]  # every other public method is a command
    template = compile_template(decode(data, name), svg=True)
    output = template.render({**_CONSTANTS, **context}, functions).strip()
    plot.finish()
    if output and (canvas.strokes or canvas.labels or output[0] != "<"):
        message = t(
            "Stray text in a sketch: {output!r}. Put each command in {{{{ }}}} and comments "
            "in {{# #}}; draw a shape with part() or line().",
            output=output[:40],
        )
        raise TemplateError(message)
    return output or canvas


def _silent(command: Callable[..., None]) -> Callable[..., str]:
    """A command draws on the canvas and prints nothing."""

    def call(*arguments: object, **options: object) -> str:
        command(*arguments, **options)
        return ""

    return call
