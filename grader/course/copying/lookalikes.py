"""For each student, the sheet that their wrong answers resemble most, and how likely that is.

An honest student's answers, whatever slips they hold, owe nothing to the other sheets. So each
other sheet is a random draw, and the chance of a match is that of two sheets agreeing.
"""

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby

from grader.bank.exercise import Variant
from grader.course.copying.coincidence import explained_together, precision, spread_of
from grader.course.copying.handed_in import HandedIn
from grader.course.copying.windows import ClassValues, Window, likeliest_sheets
from grader.course.totals import QuestionKey
from grader.marking.mark import key as key_of

# Numbers are compared to the figures typed, then within 1 %. Each look has a share of the risk.
_LOOKS = {0.0: 0.9, 0.01: 0.1}
# The share of honest students taken to misread several data of one exercise, each for a value
# that a sheet could have, and to carry them all through.
_SEVERAL_MISREAD = 1e-3
# An answer that its own sheet explains, but only within the tolerance, is this many times commoner
# among honest students than one that nothing explains. As a clue, it counts that much less.
_NEARLY_OWN = 3

Windows = Mapping[QuestionKey, Window]


@dataclass(frozen=True)
class Lookalike:
    """`chance` is that of an honest student matching some sheet of this class so well."""

    source: HandedIn
    by_key: Sequence[QuestionKey]  # the answer is the source's key
    by_slip: Sequence[QuestionKey]  # it is not, but it is the source's own wrong answer
    chance: float


class Search:
    """Looks, in a class, for the other sheet that a student's answers fit best."""

    def __init__(self, sheets: Sequence[HandedIn]) -> None:
        self._sheets = sheets
        self._others = len(sheets) - 1
        keys = {key for sheet in sheets for key in sheet.strays}
        self._values = {key: ClassValues(key, sheets) for key in keys}

    def closest(self, sheet: HandedIn, limit: float) -> Lookalike | None:
        """The least likely match, if its chance is within `limit`."""
        if not sheet.strays:
            return None
        matches = self._matches(sheet, limit)
        return min(matches, key=lambda m: (m.chance, -len(_same(sheet, m.source))), default=None)

    def _matches(self, sheet: HandedIn, limit: float) -> Iterator[Lookalike]:
        letters = _letters_chance(sheet, sheet.stray_letters)
        for slack, share in _LOOKS.items():
            windows = {key: self._values[key].window(sheet, slack) for key in sheet.strays}
            tries = self._others / share
            for place in likeliest_sheets([*windows.values()], limit / tries / letters):
                if self._sheets[place] is not sheet:
                    pair = _Pair(sheet, self._sheets[place], windows, exact=not slack)
                    if (chance := tries * pair.chance(limit / tries)) <= limit:
                        yield Lookalike(pair.source, pair.by_key, pair.by_slip, chance)


class _Pair:
    """One student's unexplained answers, set against one other sheet."""

    def __init__(self, sheet: HandedIn, source: HandedIn, windows: Windows, exact: bool) -> None:
        self.sheet, self.source, self._windows = sheet, source, windows
        self._same = _same(sheet, source)
        self._keys = [key for key, window in windows.items() if window.holds(source.key_of(key))]
        self._letters = [key for key in sheet.stray_letters if self._is_right_letter(key)]
        self._nearly_own = [key for key in sheet.nearly_own if exact and self._is_their_key(key)]
        self.by_key = [*self._keys, *self._letters, *self._nearly_own]
        # A number that neither sheet explains says nothing of who copied whom: a key must.
        self.by_slip = self._slips(unexplained_too=exact and bool(self._keys))

    def chance(self, limit: float) -> float:
        """That one sheet matches so well. Above `limit`, the figure may be too low."""
        rest = _letters_chance(self.sheet, self._letters) * self._ways_to_match()
        numbers = sorted((*self._keys, *self.by_slip))
        alone = {key: self._windows[key].chance * self._crowding(key) for key in numbers}
        if (unrelated := rest * math.prod(alone.values())) > limit:
            return unrelated
        exercises = groupby(numbers, key=lambda key: key[0])  # drawn independently
        return rest * math.prod(
            self._exercise_chance(self.sheet.variants[name], {key: alone[key] for key in keys})
            for name, keys in exercises
        )

    def _exercise_chance(self, variant: Variant, alone: Mapping[QuestionKey, float]) -> float:
        """By the likeliest honest way: separate slips, one carried on among them, or several."""
        typed = {key[1]: self._windows[key].value for key in alone}
        ways = [math.prod(alone.values()), _SEVERAL_MISREAD * self._together(variant, [*alone])]
        for group in explained_together(variant, typed):
            apart = math.prod(chance for key, chance in alone.items() if key[1] not in group)
            ways.append(apart * self._together(variant, [k for k in alone if k[1] in group]))
        return max(ways) * self._nearly_own_chance(variant, [*alone])

    def _nearly_own_chance(self, variant: Variant, matched: Sequence[QuestionKey]) -> float:
        """That a sheet which has the `matched` keys also has those that pass on the student's."""
        name, numbers = variant.exercise.id, self.sheet.numbers
        also = [key for key in self._nearly_own if key[0] == name]
        if not also:
            return 1.0
        spread, given = spread_of(variant.exercise), [self._windows[k].precision for k in matched]
        added = (precision(key[1], numbers[key].value, numbers[key].margin) for key in also)
        ways = math.comb(sum(key[0] == name for key in self.sheet.nearly_own), len(also))
        chance = spread.chance(*given, *added) / spread.chance(*given)
        return min(1.0, chance * ways * _NEARLY_OWN ** len(also))

    def _together(self, variant: Variant, keys: Sequence[QuestionKey]) -> float:
        """In whichever of the two students' forms the keys agree more often."""
        forms = {variant.exercise, self.source.variants[variant.exercise.id].exercise}
        widths = [self._windows[key].precision for key in keys]
        chance = max(spread_of(form).chance(*widths) for form in forms)
        return chance * max(map(self._crowding, keys))

    def _crowding(self, key: QuestionKey) -> float:
        window = self._windows[key]
        founded = key in self._keys or self.source.numbers[key].fits
        return window.crowding if founded else window.crowding_with_strays

    def _slips(self, unexplained_too: bool) -> list[QuestionKey]:
        """Whoever was copied from has the same answers as the copier: see whose sheet they fit."""
        own, theirs = self.sheet.answers, self.source.answers
        fitting = Counter((own[key].fits, theirs[key].fits) for key in self._same)
        if fitting[False, True] < 2 * fitting[True, False]:
            return []
        return [
            key
            for key, number in self.source.numbers.items()
            if key in self._windows and key not in self._keys
            if self._windows[key].holds(number.value) and (number.fits or unexplained_too)
        ]

    def _is_their_key(self, key: QuestionKey) -> bool:
        return self.sheet.numbers[key].rounds(self.source.key_of(key))

    def _is_right_letter(self, key: QuestionKey) -> bool:
        variant = self.source.variants.get(key[0])
        letter = self.sheet.stray_letters[key]
        return variant is not None and key_of(variant, key[1], "en").typed == letter

    def _ways_to_match(self) -> int:
        """Any other choice of as many answers would have done, and so would any other count.

        The shares 1/2, 1/6, 1/12... of the risk, for 0, 1, 2... answers missed, add up to one.
        """
        matched = {*self._keys, *self._letters, *self.by_slip}
        wrong = {*self._windows, *self.sheet.stray_letters}
        missed = sum(key[0] in self.source.variants for key in wrong - matched - self._same)
        return math.comb(len(matched) + missed, missed) * (missed + 1) * (missed + 2)


def _same(sheet: HandedIn, source: HandedIn) -> set[QuestionKey]:
    """The questions to which both gave the same answer."""
    return {key for key, _ in sheet.plain_texts & source.plain_texts}


def _letters_chance(sheet: HandedIn, keys: Iterable[QuestionKey]) -> float:
    """One option is left out: the arrows of a figure share their letters."""
    return math.prod(1 / max(1, len(sheet.question(key).options) - 1) for key in keys)
