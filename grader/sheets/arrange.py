"""Layout decisions that every output format shares."""

from grader.bank.kinds.kind import Box
from grader.images import Image
from grader.language import Lang
from grader.presentation.views import ExerciseView, QuestionView
from grader.richtext import to_plain

TEXT_WIDTH = 174  # mm, like every length here
_BESIDE_DATA = 98
_TALLEST = 76
_COMPACT = 0.75  # of the size at which a figure was drawn
_MM_PER_PIXEL = 25.4 / 96


def beside(exercise: ExerciseView) -> bool:
    """Whether the figure goes beside the data. A long strip would be too small there."""
    if not (exercise.figure and exercise.data):
        return False
    image = exercise.figure.image
    return image.width <= max(2.2 * image.height, 1.2 * _BESIDE_DATA / _MM_PER_PIXEL)


def picture_width(image: Image, narrow: bool = False, compact: bool = False) -> int:
    """As large as its place allows, but not larger than it was drawn."""
    room = _BESIDE_DATA if narrow else TEXT_WIDTH - 20
    drawn = image.width * _MM_PER_PIXEL * (_COMPACT if compact else 1)
    return round(min(room, _TALLEST * image.width / image.height, drawn)) or 1


def is_long(rich: str) -> bool:
    """Whether a text may be cut by a page break. A shorter one moves whole to the next page."""
    return len(rich) > 1000 or rich.count("\n") > 24


def box_height(question: QuestionView) -> int:
    """Room for the answer; none where it is a box to tick, or drawn on a figure."""
    return 0 if question.drawing else question.question.kind.box_height


def words_to_tick(question: QuestionView, lang: Lang) -> list[str]:
    """The answers to print beside boxes, for a question that has no options."""
    kind = question.question.kind
    if kind.box is not Box.TICKS or not kind.words:
        raise NotImplementedError(f"Sheets can't print the box of a {kind.name} question.")
    return [word[lang] for word in kind.words]


def arrows(question: QuestionView) -> str:
    """The letters to choose from, if the options are arrows on the figure."""
    worded = any(option.text for option in question.options)
    return "" if worded else ", ".join(option.letter for option in question.options)


def option_columns(question: QuestionView) -> int:
    """As many options on a line as fit, in lines of even length."""
    count = len(question.options)
    if any("![" in option.text for option in question.options):
        return 2 if count in (2, 4) else 3
    longest = max(len(to_plain(option.text, inline=True)) for option in question.options)
    lines = -(-count // max(1, 92 // (longest + 9)))
    return -(-count // lines)
