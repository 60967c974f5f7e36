"""The figure on which a question's forces are placed, bare or with its key."""

from grader.bank.exercise import Question, Variant
from grader.bank.kinds.forces import Placing
from grader.figures.placing import Overlay
from grader.language import Lang, t
from grader.notation.forces import way_text
from grader.notation.typeset import symbol_tex
from grader.presentation.pictures import picture_if_possible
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
    return picture_if_possible(variant, placing.figure, lang, False, overlay)


def forces_in_words(variant: Variant, question: Question, lang: Lang) -> list[str]:
    """Each force of the key, with its point and its direction."""
    placing: Placing = question.details
    return [
        t(
            "${force}$ at ${point}$ ({way})",
            force=placing.offered[each.name],
            point=symbol_tex(each.point),
            way=way_text(each.way, lang),
        )[lang]
        for each in placing.key(variant.si)
    ]
