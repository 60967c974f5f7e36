"""The letters of options and arrows, which change with the variant."""

from collections.abc import Iterable, Mapping
from functools import lru_cache
from string import ascii_uppercase

from grader.bank.exercise import Option, Question, Variant
from grader.bank.hashing import hash64


def _shuffled(variant: Variant, group: str, ids: Iterable[str]) -> tuple[str, ...]:
    return _in_order(variant.seed, group, tuple(ids))


@lru_cache(maxsize=64)
def _in_order(seed: str, group: str, ids: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(sorted(ids, key=lambda name: hash64(seed, group, name)))


def arrow_letters(variant: Variant) -> dict[str, str]:
    """The letter of each arrow, the same for all the questions on the figure."""
    return dict(zip(_shuffled(variant, "", variant.exercise.arrows), ascii_uppercase, strict=False))


@lru_cache(maxsize=64)
def lettered_options(variant: Variant, question: Question) -> Mapping[str, Option]:
    """The options by letter, in the order in which they are shown."""
    options = {option.id: option for option in question.options}
    if all(option.text is None for option in question.options):
        order = tuple(name for name in arrow_letters(variant) if name in options)
    else:
        order = _shuffled(variant, question.id, options) if question.shuffle else (*options,)
    return {letter: options[name] for letter, name in zip(ascii_uppercase, order, strict=False)}
