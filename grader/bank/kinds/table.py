"""The one list of the kinds of answer, and the entry of `questions` that follows from it."""

from typing import Any, Literal

from pydantic import create_model

from grader.bank.kinds import (
    choices,
    equations,
    forces,
    formula,
    matrices,
    numbers,
    open_question,
    piecewise,
    short_text,
    vectors,
    wrenches,
    yes_no,
)
from grader.bank.kinds.loader import QuestionLoader
from grader.bank.scope import Scope
from grader.errors import GraderError, quoted
from grader.language import t
from grader.yamlfile import Path, Spec, described

# By the `type` of a file. An entry without one is of the last kind that recognises it.
# One without `symbols` is of the numerical kind of the same name, if there is one.
KINDS: dict[str, type[QuestionLoader[Any]]] = {
    "quantity": numbers.QuantityLoader,
    "integer": numbers.IntegerLoader,
    "angle": numbers.AngleLoader,
    "yes-no": yes_no.YesNoLoader,
    "choice": choices.ChoiceLoader,
    "multiple-choice": choices.MultipleChoiceLoader,
    "arrow": choices.ArrowLoader,
    "formula": formula.FormulaLoader,
    "equation": equations.EquationLoader,
    "numerical-vector": vectors.NumericalVectorLoader,
    "vector": vectors.VectorLoader,
    "numerical-wrench": wrenches.NumericalWrenchLoader,
    "wrench": wrenches.WrenchLoader,
    "numerical-matrix": matrices.NumericalMatrixLoader,
    "matrix": matrices.MatrixLoader,
    "numerical-table": matrices.NumericalTableLoader,
    "table": matrices.TableLoader,
    "numerical-piecewise": piecewise.NumericalPiecewiseLoader,
    "piecewise": piecewise.PiecewiseLoader,
    "text": short_text.TextLoader,
    "forces": forces.ForcesLoader,
    "open": open_question.OpenLoader,
}

_TYPE = described(t("The kind of answer; most are inferred."), None)
_FIELDS: dict[str, Any] = {"id": None, "type": (Literal[tuple(KINDS)] | None, _TYPE)} | {
    name: (field.annotation, field)
    for loader in KINDS.values()
    for name, field in loader.fields.model_fields.items()
}
# It has the fields of every kind, so that a field of the wrong kind gets an error of its own.
QuestionSpec: Any = create_model("QuestionSpec", __base__=Spec, **_FIELDS)


def stands_alone(spec: Any) -> bool:
    """Whether an entry names a kind whose answer is a whole statement, such as an equation."""
    return spec.type is not None and KINDS[spec.type].kind.stands_alone


def declare_question(spec: Any, path: Path, scope: Scope) -> QuestionLoader[Any]:
    """Find an entry's kind, check its fields, and declare its name and its unit."""
    name = spec.type or next(n for n in reversed(KINDS) if KINDS[n].recognises(spec))
    if spec.symbols is None and f"numerical-{name}" in KINDS:
        name = f"numerical-{name}"
    kind = KINDS[name]
    scope.claim(spec.id, path)
    for field in sorted(spec.model_fields_set - {"type", *kind.fields.model_fields}):
        message = t("A {kind} question has no {field}: remove it.", kind=name, field=quoted(field))
        scope.report((*path, field), message)
    for field in kind.required:
        if getattr(spec, field) is None:
            purpose = kind.fields.model_fields[field].description
            message = t("A {kind} question needs {field}: add it. {purpose}")
            raise GraderError(message.format(kind=name, field=quoted(field), purpose=purpose))
    loader = kind(spec, path, scope, scope.declare(spec.id, spec, scope.unit(spec, path)))
    loader.declare()
    return loader
