"""An equation that an author writes in a model."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Annotated, Any

from pydantic import BeforeValidator

from grader.errors import GraderError
from grader.language import Text, t
from grader.mechanics.model import ModelReader, agree
from grader.mechanics.typesetting import Typesetter, numbered
from grader.notation.build import terms_of
from grader.notation.dimensions import dimension_of
from grader.notation.evaluate import evaluate
from grader.notation.tree import Add, Compare, Neg, Node
from grader.yamlfile import Spec, TextSpec, described, to_text


class EquationSpec(Spec):
    """An equation with the words that introduce it in the worked solution."""

    equation: str = described(t("Two formulas around an equals sign."))
    label: TextSpec | None = described(
        t("Where it comes from: a body and an axis, or a law."), None
    )


def _unlabelled(value: object) -> object:
    return {"equation": value} if isinstance(value, str) else value


EquationField = Annotated[
    EquationSpec, BeforeValidator(_unlabelled, json_schema_input_type=str | EquationSpec)
]


@dataclass(frozen=True)
class Equation:
    """Two formulas that are equal, and where that comes from."""

    left: Node
    right: Node
    label: Text | None

    @property
    def residual(self) -> Node:
        """The formula that is zero."""
        return Add((self.left, Neg(self.right)))

    def written(self, setter: Typesetter, number: int, label: Text | None = None) -> Iterator[str]:
        """With its number, after its own label or else the one given."""
        if words := self.label or label:
            yield t("{label}:", label=words[setter.lang].rstrip(" :\n"))[setter.lang]
        yield numbered(setter.equal(setter.tex(self.left), self.right), number)


def unsatisfied(equations: Sequence[Equation], values: Mapping[str, Any]) -> Iterator[Text]:
    """A sentence for each equation whose sides differ at these values."""
    for number, equation in enumerate(equations, 1):
        sides = (equation.left, equation.right)
        left, right = (float(evaluate(side, values)) for side in sides)
        terms = (n for side in sides for n in terms_of(side))
        if not agree(left, right, sum(abs(float(evaluate(term, values))) for term in terms)):
            message = t("the solution gives {left:.7g} = {right:.7g} in equation {number}.")
            yield message.format(left=left, right=right, number=number)


def read_equation(reader: ModelReader, written: EquationSpec) -> Equation:
    """An author's equation, whose sides have one dimension."""
    sides = re.split("==?", written.equation)
    if len(sides) != 2:
        raise GraderError(t("write two formulas around one equals sign, as in T = f*N."))
    left, right = map(reader.formula, sides)
    dimension_of(Compare("==", left, right), reader.dimensions)
    return Equation(left, right, to_text(written.label) if written.label else None)
