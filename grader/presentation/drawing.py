"""The figure on which a question's forces are placed, bare or with its key."""

from grader.bank.exercise import Question, Variant
from grader.bank.kinds.forces import Placing
from grader.figures.placing import Overlay
from grader.language import Lang
from grader.presentation.pictures import picture
from grader.presentation.views import FigureView


def drawing_of(
    variant: Variant, question: Question, lang: Lang, solved: bool = False
) -> FigureView | None:
    """None if the question is not answered by drawing."""
    if not question.kind.drawn:
        return None
    placing: Placing = question.details
    key = placing.key(variant.si) if solved else []
    overlay = Overlay(placing.points, [(f.point, f.way, placing.offered[f.name]) for f in key])
    return picture(variant, placing.figure, lang, False, overlay)
