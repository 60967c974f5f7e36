"""Step 1 of the recipe for a kind of answer: the sign of a formula, picked among three words."""

from grader.bank.fields import AnswerFields, Named
from grader.bank.kinds.kind import Box, Kind, LmsField, Solution, Widget
from grader.bank.kinds.loader import QuestionLoader
from grader.language import Text, t
from grader.yamlfile import Number, described


class SignFields(AnswerFields, Named):
    negligible: Number = described(t("Below this size in SI, it is zero."), 0)


class SignLoader(QuestionLoader[SignFields]):
    fields = SignFields
    kind = Kind(
        name="sign",
        marking="sign",
        widget=Widget.TICKS,
        words=(Text("négatif", "negative"), Text("nul", "zero"), Text("positif", "positive")),
        box=Box.TICKS,
        solution=Solution.KEY,
        lms_field=LmsField.WORDS,
    )

    def parts(self, setting):
        formula = setting.with_values(self.scope.formula(self.spec.answer, self.symbol.unit))
        return {"details": (formula, self.spec.negligible)}
