"""`a/bc`: the reading that has the expected dimension, which the student knows too."""

import math
from itertools import product

from grader.notation.dimensions import DimensionError, dimension_of
from grader.notation.errors import Remark
from grader.notation.grammar import Slash, Slashes, parse_formula
from grader.notation.kinds import Dimension
from grader.notation.plain import formula_text
from grader.notation.tokens import Token
from grader.notation.tree import Node, Sym, substitute
from grader.notation.vocabulary import Vocabulary

MAX_READINGS = 32

Counts = tuple[int, ...]  # for each slash, how many of the factors after it also divide


def parse_by_dimension(
    tokens: list[Token], words: Vocabulary, expected: Dimension | None
) -> tuple[Node, list[Remark]]:
    """The formula, and a remark on each slash that the dimension alone did not settle."""
    slashes = Slashes()
    plain = parse_formula(tokens, words.dimensioned, words.basis, slashes)
    found = slashes.found
    doubtful = [slash for slash in found if not slash.is_coefficient]
    if not doubtful and (all(s.spaced[0] for s in found) or _fits(plain, words, expected)):
        return plain, []

    def parse(counts: Counts) -> Node:
        return parse_formula(tokens, words.dimensioned, words.basis, Slashes(counts))

    choices = [_choices(slash) for slash in found]
    if math.prod(map(len, choices)) > MAX_READINGS:
        (doubtful or found)[0].ask()
    readings = list(product(*choices))
    fitting = [counts for counts in readings if _fits(parse(counts), words, expected)]
    kept, remarks = fitting or readings, []
    for at, slash in enumerate(found):
        usual = [counts for counts in kept if counts[at] == _usual_count(slash)]
        if usual and len(usual) < len(kept):
            kept = usual
            typed = {symbol.name: Sym(symbol.typed) for symbol in words.symbols}
            shown = formula_text(substitute(slash.reading(usual[0][at]), typed))
            remarks += [] if slash.is_coefficient else [Remark("slash", {"text": shown})]
    for at, slash in enumerate(found):
        if len({counts[at] for counts in kept}) > 1:
            slash.ask()
    return parse(kept[0]), remarks


def _choices(slash: Slash) -> list[int]:
    """None of the factors, all of them, or those up to a space where the others are glued."""
    if slash.is_coefficient and slash.spaced[0]:
        return [0]
    spaces = [at for at, spaced in enumerate(slash.spaced) if spaced and not all(slash.spaced)]
    return sorted({0, *spaces, len(slash.following)})


def _usual_count(slash: Slash) -> int | None:
    """Where the dimension does not decide: 2/3 is a coefficient, and so is the 2 of `d/2 tan α`."""
    return 0 if slash.is_coefficient or (slash.after_number and slash.spaced[0]) else None


def _fits(node: Node, words: Vocabulary, expected: Dimension | None) -> bool:
    try:
        found = dimension_of(node, words.dimensions)
    except DimensionError:
        return False
    return found is None or expected is None or found.powers == expected.powers
