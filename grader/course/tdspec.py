"""The fields of a TD file."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from grader.bank import DEFAULT_SEED
from grader.language import t
from grader.yamlfile import Number, Scalar, Spec, TextSpec, described

VERSION = 1

Points = Annotated[Number, Field(gt=0, le=1000)]
Share = Annotated[Number, Field(ge=0, le=1)]


def _bare_id(value: Any) -> Any:
    return {"exercise": value} if isinstance(value, str) else value


def _bare_questions(value: Any) -> Any:
    if isinstance(value, list) and all(isinstance(item, str) for item in value):
        if len(set(value)) < len(value):
            raise ValueError(t("A question is listed twice: keep one."))
        return dict.fromkeys(value)
    return value


Questions = Annotated[dict[str, Points | None], BeforeValidator(_bare_questions)]


class PartSpec(Spec):
    exercise: Scalar = described(t("An id from 'grader list', or an exercise file."))
    questions: Questions | None = described(
        t("The questions to keep: [p, C], or with their points: {p: 1, C: 2}."), None
    )
    points: Points | None = described(t("The total, shared out among the questions."), None)


class ItemSpec(PartSpec):
    """An exercise, or a pool: `pick` and `from` take the place of `exercise`."""

    exercise: Scalar = ""
    pick: int = described(t("How many exercises of the pool each student gets."), 1, ge=1)
    pool: list[Annotated[PartSpec, BeforeValidator(_bare_id)]] = Field([], alias="from")


class MarkingSpec(Spec):
    follow_through: Share | None = described(t("A share of the points, such as 50%."), None)
    missing_unit: Share | None = described(t("A share of the points, such as 50%."), None)
    tolerance: Scalar | None = described(t("A percentage, such as 3%."), None)


class TDSpec(Spec):
    version: int = Field(VERSION, ge=1)
    title: TextSpec = described(t("It heads every sheet and names the gradebook's column."))
    school: TextSpec | None = None
    class_name: TextSpec | None = Field(None, alias="class")
    date: TextSpec | None = None
    language: Literal["fr", "en"] = "fr"
    seed: Scalar = DEFAULT_SEED
    scale: Points = 20
    marking: MarkingSpec = MarkingSpec()
    exercises: list[Annotated[ItemSpec, BeforeValidator(_bare_id)]] = described(
        t("List the ids of the exercises below it."), min_length=1, max_length=50
    )
