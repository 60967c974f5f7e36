"""Texts within Canvas's limits.

Its import replaces a longer question by an apology, and it refuses to save an edited question that
has a longer comment.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from grader.errors import GraderError
from grader.exports.pages import Html, page
from grader.exports.series import LmsQuestion, LmsVariant
from grader.language import t

FILES = "figures"
MAX_QUESTION = 16_384
MAX_COMMENT = 5_120
_PER_PICTURE = 250  # characters that Canvas's own address and attributes may add


@dataclass(frozen=True)
class Comments:
    """A worked solution. Canvas shows `opening`, as the comment on a right answer or on a wrong
    one, above the `general` comment."""

    general: Html
    opening: Html | None = None
    cut: str = ""  # the exercise's id, if some questions show their key alone

    @property
    def pages(self) -> tuple[Html, ...]:
        return (self.opening, self.general) if self.opening else (self.general,)


def stored_length(html: str) -> int:
    """At most, once Canvas has rewritten it."""
    return len(html.replace("\u00a0", "&nbsp;")) + _PER_PICTURE * html.count("<img ")


def canvas_page(template: str, version: LmsVariant, **context: object) -> Html:
    """The text of a question."""
    text = page(template, version.subject.lang, FILES, version=version, **context)
    if (length := stored_length(text.html)) > MAX_QUESTION:
        raise _too_long(version, length, MAX_QUESTION)
    return text


def comments_of(version: LmsVariant, steps: Sequence[LmsQuestion]) -> Comments:
    """In one comment, else in two, else with the longest steps reduced to their keys."""

    def solution(some: Sequence[LmsQuestion], **context: object) -> Html:
        lang = version.subject.lang
        return page("solution.html.j2", lang, FILES, version=version, steps=some, **context)

    def fits(text: Html) -> bool:
        return stored_length(text.html) <= MAX_COMMENT

    longest = sorted(steps, key=lambda s: len(s.view.solution.steps) if s.view.solution else 0)
    for kept in range(len(steps), -1, -1):
        key_alone = {step.view.number for step in longest[kept:]}
        cut = version.subject.variant.exercise.id if key_alone else ""
        if fits(whole := solution(steps, key_alone=key_alone)):
            return Comments(whole, cut=cut)
        for split in range(1, len(steps)):
            if fits(rest := solution(steps[split:], key_alone=key_alone, goes_on=True)):
                if fits(opening := solution(steps[:split], key_alone=key_alone)):
                    return Comments(rest, opening, cut)
                break
    raise _too_long(version, stored_length(whole.html), 2 * MAX_COMMENT)


def _too_long(version: LmsVariant, length: int, limit: int) -> GraderError:
    message = t(
        "{id} makes a text of {length} characters, and Canvas holds {limit}. Shorten it, keep "
        "fewer of its questions, or export a quiz for each variant.",
        id=version.subject.variant.exercise.id,
        length=length,
        limit=limit,
    )
    return GraderError(message)
