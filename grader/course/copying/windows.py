"""Finding the sheets that have a given number among their keys or answers, without trying each."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from grader.course.copying.coincidence import Precision, precision, spread_of
from grader.course.copying.handed_in import HandedIn
from grader.course.totals import QuestionKey

_SHORTLIST = 8  # sheets that are looked at closely
_LUCK = 2  # sheets in a window that make no crowd: the source, and one more

Places = NDArray[np.intp]  # in the list of the class's sheets


@dataclass(frozen=True)
class Window:
    """The values that one unexplained number matches.

    `chance` is that of one sheet's key being among them. A crowding says how many times more often
    this class has such a value, counting the keys and the answers that their own sheets explain, or
    else every answer.
    """

    value: float
    margin: float
    precision: Precision
    sheets: Places
    chance: float
    crowding: float
    crowding_with_strays: float

    def holds(self, value: float) -> bool:
        """Whether a value lies in the window."""
        return abs(value - self.value) <= self.margin


class ClassValues:
    """One question's keys and answers over the class, sorted."""

    def __init__(self, key: QuestionKey, sheets: Sequence[HandedIn]) -> None:
        self._key, self._others = key, len(sheets) - 1
        forms = {each.variants[key[0]].exercise for each in sheets if key[0] in each.variants}
        self._spreads = [spread_of(form) for form in forms]  # there may be more than it remembers
        rows = [(sheet.key_of(key), place, True) for place, sheet in enumerate(sheets)]
        numbers = enumerate(sheet.numbers.get(key) for sheet in sheets)
        rows += [(number.value, place, number.fits) for place, number in numbers if number]
        values, places, founded = map(np.array, zip(*rows, strict=True))
        order = np.argsort(values)
        self._values, self._places, self._founded = values[order], places[order], founded[order]

    def window(self, sheet: HandedIn, slack: float) -> Window:
        """Around the student's number: its last figure, or the share `slack` of it if wider."""
        number = sheet.strays[self._key]
        value, margin = number.value, max(number.margin, slack * abs(number.value))
        width = precision(self._key[1], value, margin)
        chance = max(spread.chance(width) for spread in self._spreads)
        inside = slice(*self._values.searchsorted((value - margin, value + margin)))
        places = np.unique(self._places[inside])
        founded = np.unique(self._places[inside][self._founded[inside]])
        counts = (founded.size, places.size - 1)  # the student's own answer is in the second
        crowdings = (max(1.0, (count - _LUCK) / self._others / chance) for count in counts)
        return Window(value, margin, width, places, chance, *crowdings)


def likeliest_sheets(windows: Sequence[Window], limit: float) -> list[int]:
    """The few sheets in the narrowest windows, if their chances multiply to `limit` or less."""
    places, rows = np.unique(np.concatenate([w.sheets for w in windows]), return_inverse=True)
    weights = [math.log(window.chance * window.crowding) for window in windows]
    logs = np.bincount(rows, np.repeat(weights, [window.sheets.size for window in windows]))
    best = np.argsort(logs, kind="stable")[:_SHORTLIST]
    return [int(places[row]) for row in best if logs[row] <= math.log(limit)]
