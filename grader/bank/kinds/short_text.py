"""A few words, typed without seeing the list that they are looked for in."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from grader.bank.exercise import Mistake
from grader.bank.fields import KeyFields
from grader.bank.kinds.kind import Box, Kind, LmsField, Solution, Widget
from grader.bank.kinds.loader import Parts, QuestionLoader, Setting
from grader.errors import GraderError, quoted
from grader.language import LANGS, Text, t, verbatim
from grader.notation.short_texts import text_key
from grader.notation.tree import TRUE, Node

MAX_WORDINGS = 30


@dataclass(frozen=True)
class ListedText:
    """One way to answer, on the variants that meet `when`."""

    text: Text
    when: Node = TRUE
    mistake: Mistake | None = None  # None if it is right


class TextLoader(QuestionLoader[KeyFields]):
    """Its `details` are its wordings. The first right one is printed as the key."""

    fields = KeyFields
    kind = Kind(
        name="text",
        marking="short_text",
        widget=Widget.LINE,
        box=Box.WRITING,
        box_height=11,
        solution=Solution.KEY,
        lms_field=LmsField.TEXT,
    )

    def parts(self, setting: Setting) -> Parts:
        wordings = list(self._wordings(self.spec.answer, setting))

        def with_wordings(mistake: Mistake, answer: object, setting: Setting) -> Mistake:
            if mistake.essential:
                raise GraderError(t("'essential' and 'strict' are for numbers: remove them."))
            own = [replace(each, mistake=mistake) for each in self._wordings(answer, setting)]
            wordings.extend(own)
            return mistake

        mistakes = self.mistakes(self.spec.mistakes, with_wordings, setting)
        parts: Parts = {"details": tuple(wordings), "mistakes": mistakes}
        return parts | {"placeholder": t("a word or two")}

    def _wordings(
        self, answer: object, setting: Setting, when: Node = TRUE
    ) -> Iterator[ListedText]:
        """A text, one in each language, `{text, when}`, or a list of those."""
        if isinstance(answer, list) and answer:
            if len(answer) > MAX_WORDINGS:
                raise GraderError(t("List {limit} wordings at most.", limit=MAX_WORDINGS))
            for each in answer:
                yield from self._wordings(each, setting, when)
        elif isinstance(answer, dict) and answer.keys() == {"text", "when"} and when is TRUE:
            yield from self._wordings(answer["text"], setting, setting.condition(answer["when"]))
        elif isinstance(answer, dict) and answer.keys() == set(LANGS):
            yield ListedText(Text(*(_words(answer[lang]) for lang in LANGS)), when)
        else:
            yield ListedText(verbatim(_words(answer)), when)


def _words(text: object) -> str:
    if not isinstance(text, str) or not text_key(text) or "{{" in text:
        message = t(
            "{text} is no answer in words: list {limit} at most, as in [pivot, revolute], or "
            "give each its condition, as in {{text: pivot, when: n == 1}}."
        )
        raise GraderError(message.format(text=quoted(str(text)), limit=MAX_WORDINGS))
    return text.strip()
