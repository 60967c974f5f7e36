"""The fields of a TD file."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from grader.bank import DEFAULT_SEED
from grader.yamlfile import Number, Scalar, Spec, TextSpec

VERSION = 1

Points = Annotated[Number, Field(gt=0, le=1000)]
Share = Annotated[Number, Field(ge=0, le=1)]


def _bare_id(value: Any) -> Any:
    return {"exercise": value} if isinstance(value, str) else value


def _bare_questions(value: Any) -> Any:
    if isinstance(value, list) and all(isinstance(item, str) for item in value):
        if len(set(value)) < len(value):
            raise ValueError("A question is listed twice: keep one.")
        return dict.fromkeys(value)
    return value


Questions = Annotated[dict[str, Points | None], BeforeValidator(_bare_questions)]


class PartSpec(Spec):
    exercise: Scalar = Field(description="An id from 'grader list', or an exercise file.")
    questions: Questions | None = Field(
        None, description="The questions to keep: [p, C], or with their points: {p: 1, C: 2}."
    )
    points: Points | None = Field(
        default=None, description="The total, shared out among the questions."
    )


class ItemSpec(PartSpec):
    """An exercise, or a pool: `pick` and `from` take the place of `exercise`."""

    exercise: Scalar = ""
    pick: int = Field(1, ge=1, description="How many exercises of the pool each student gets.")
    pool: list[Annotated[PartSpec, BeforeValidator(_bare_id)]] = Field([], alias="from")


class MarkingSpec(Spec):
    follow_through: Share | None = Field(
        default=None, description="A share of the points, such as 50%."
    )
    missing_unit: Share | None = Field(
        default=None, description="A share of the points, such as 50%."
    )
    tolerance: Scalar | None = Field(default=None, description="A percentage, such as 3%.")


class TDSpec(Spec):
    version: int = Field(VERSION, ge=1)
    title: TextSpec = Field(description="It heads every sheet and names the gradebook's column.")
    school: TextSpec | None = None
    class_name: TextSpec | None = Field(None, alias="class")
    date: TextSpec | None = None
    language: Literal["fr", "en"] = "fr"
    seed: Scalar = DEFAULT_SEED
    scale: Points = 20
    marking: MarkingSpec = MarkingSpec()
    exercises: list[Annotated[ItemSpec, BeforeValidator(_bare_id)]] = Field(
        min_length=1, max_length=50, description="List the ids of the exercises below it."
    )
