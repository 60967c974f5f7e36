"""Yes or no, whose key is a condition."""

import re

from grader.bank.calls import outside_calls
from grader.bank.exercise import AnswerType
from grader.bank.fields import ScalarFields
from grader.bank.kinds.kind import Box, Kind, LmsField, Solution, Widget
from grader.bank.kinds.loader import Parts, ScalarLoader, Setting
from grader.language import t
from grader.notation.tree import Node
from grader.yamlfile import Scalar, Spec, described


class SaysSpec(Spec):
    """The question's own words for yes and for no."""

    yes: list[Scalar] = described(t("Words that mean yes."), [], max_length=30)
    no: list[Scalar] = described(t("Words that mean no."), [], max_length=30)


class YesNoFields(ScalarFields):
    """The fields of a yes/no."""

    says: SaysSpec | None = described(
        t("Words that answer a yes/no, such as 'irréversible'."), None
    )


class YesNoLoader(ScalarLoader[YesNoFields]):
    """Its `details` are the words that answer it, each with its meaning."""

    fields = YesNoFields
    kind = Kind(
        name=AnswerType.YES_NO,
        marking="yes_no",
        widget=Widget.TICKS,
        words=(t("yes"), t("no")),
        box=Box.TICKS,
        solution=Solution.COMPARISON,
        lms_field=LmsField.WORDS,
        condition=True,
    )

    @staticmethod
    def recognises(spec: YesNoFields) -> bool:
        return bool(re.search(r"[<>≤≥≠]|[=!]=|^(true|false)$", outside_calls(str(spec.answer))))

    def declare(self) -> None:
        del self.scope.symbols[self.spec.id]
        self.scope.flags.add(self.spec.id)

    def scalar(self, answer: object) -> Node:
        return self.scope.condition(answer)

    def parts(self, setting: Setting) -> Parts:
        says = self.spec.says or SaysSpec()
        meanings = (*((words, True) for words in says.yes), *((words, False) for words in says.no))
        return super().parts(setting) | {"details": meanings}
