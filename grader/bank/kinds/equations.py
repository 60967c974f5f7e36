"""An equation or an inequality between the question's symbols."""

import re
from collections.abc import Iterator
from dataclasses import replace

from grader.bank.kinds.formula import SIGNS, FormulaLoader, LiteralFields, LiteralLoader
from grader.bank.kinds.loader import Parts, Setting
from grader.errors import GraderError
from grader.language import Text, t
from grader.notation.cleaning import split
from grader.notation.dimensions import dimension_of
from grader.notation.relations import comparisons, refuse_too_many
from grader.notation.tree import Node, names


class EquationLoader(LiteralLoader[LiteralFields]):
    """Its key is one tree: a comparison, or a few that `and` or `or` joins."""

    fields = LiteralFields
    required = ("answer", "symbols")
    kind = replace(
        FormulaLoader.kind,
        name="equation",
        marking="equation",
        keyboard=(" = ", " < ", " ≤ ", " > ", " ≥ ", *SIGNS),
        stands_alone=True,
    )

    @staticmethod
    def recognises(spec: LiteralFields) -> bool:
        if spec.symbols is None or not isinstance(spec.answer, str):
            return False
        return len(split(re.sub("[<>≤≥]", "=", spec.answer), "=")) > 1

    def declare(self) -> None:
        super().declare()
        if self.spec.unit:
            self.scope.report((*self.path, "unit"), t("An equation has no unit: remove it."))

    def read(self, answer: object, setting: Setting) -> tuple[Node, ...]:
        relation = self.scope.parse(answer)
        refuse_too_many(relation)
        if not comparisons(relation) or not names(relation):
            message = t(
                "Write one equation or inequality between symbols, such as m*a = F - P, "
                "T <= f*N or a < x < b."
            )
            raise GraderError(message)
        dimension_of(relation, self.scope.dimensions)
        return (relation,)

    def parts(self, setting: Setting) -> Parts:
        return super().parts(setting) | {"placeholder": t("both sides of the relation")}

    def notes(self, parts: Parts) -> Iterator[Text]:
        yield t("Write both sides of the relation.")
        yield from super().notes(parts)
