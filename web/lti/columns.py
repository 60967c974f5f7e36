"""The LMS's gradebook, through pylti1p3: its columns, and the marks that go in or are there."""

from datetime import datetime
from typing import Any, cast

from pydantic import BaseModel, ConfigDict, Field
from pylti1p3.assignments_grades import AssignmentsGradesService
from pylti1p3.grade import Grade
from pylti1p3.lineitem import LineItem
from pylti1p3.utils import add_param_to_url

from .errors import CallError
from .messages import Label, Url
from .services import (
    COLUMN_SCOPE,
    PAGE_SIZE,
    RESULT_SCOPE,
    SCORE_SCOPE,
    Connector,
    all_pages,
    as_call_error,
)

MAX_TITLE = 255  # characters, in Moodle and in Canvas
_CANVAS_SUBMISSION = "https://canvas.instructure.com/lti/submission"
_RESULTS = "application/vnd.ims.lis.v2.resultcontainer+json"


class LmsColumn(BaseModel):
    """A column as the LMS lists it."""

    model_config = ConfigDict(frozen=True, coerce_numbers_to_str=True)

    url: Url = Field(validation_alias="id")
    label: Label = ""
    tag: Label = ""
    resource_id: Label = Field("", validation_alias="resourceId")
    activity: Label = Field("", validation_alias="resourceLinkId")


class LmsResult(BaseModel):
    """What a column holds for one student."""

    model_config = ConfigDict(frozen=True, coerce_numbers_to_str=True, allow_inf_nan=False)

    subject: str = Field(validation_alias="userId")
    score: float | None = Field(None, validation_alias="resultScore")
    maximum: float | None = Field(None, validation_alias="resultMaximum")

    def out_of(self, scale: float) -> float | None:
        """The grade on that scale, if there is one."""
        return None if self.score is None else self.score * scale / (self.maximum or 1)


def column_for(td: int, title: str, maximum: float) -> LineItem:
    """Moodle's activity form takes a whole maximum only; scores are rescaled to it."""
    item = LineItem().set_label(title[:MAX_TITLE]).set_resource_id(f"td-{td}")
    return item.set_score_maximum(max(1, round(maximum)))


def fetch_columns(connector: Connector, columns_url: str, scope: str) -> list[LmsColumn]:
    """The tool's columns in a course."""
    service = _grades(connector, scope, lineitems=columns_url)
    with as_call_error():
        return list(
            map(LmsColumn.model_validate, all_pages(service.get_lineitems_page, columns_url))
        )


def find_or_create_column(connector: Connector, columns_url: str, wanted: LineItem) -> str:
    """The URL of the column that has the same activity and resource as `wanted`."""
    key = wanted.get_resource_link_id(), wanted.get_resource_id()
    for column in fetch_columns(connector, columns_url, COLUMN_SCOPE):
        if (column.activity, column.resource_id) == key:
            return column.url
    with as_call_error():
        service = _grades(connector, COLUMN_SCOPE, lineitems=columns_url)
        url = service.create_lineitem(wanted).get_id()
    if not isinstance(url, str):
        raise CallError("unreadable")
    return url


def fetch_results(connector: Connector, column_url: str) -> dict[str, LmsResult]:
    """A column's cells, by subject. The library's own method follows pages without end."""

    def read_page(url: str) -> tuple[list[Any], str | None]:
        reply = connector.make_service_request([RESULT_SCOPE], url, accept=_RESULTS)
        return cast(Any, reply["body"]), reply["next_page_url"]

    with as_call_error():
        path, mark, query = column_url.partition("?")
        url = f"{path.rstrip('/')}/results{mark}{query}"
        # Moodle 4.5 fails on the standard `limit`, and needs none. This is Canvas's own name.
        items = all_pages(read_page, add_param_to_url(url, "per_page", PAGE_SIZE))
        return {result.subject: result for result in map(LmsResult.model_validate, items)}


def send_score(
    connector: Connector,
    url: str,
    subject: str,
    mark: float | None,
    scale: float,
    at: datetime,
    submitted_at: datetime | None = None,
) -> None:
    """No mark clears the LMS's. A mark is always `FullyGraded`: any other progress erases it.

    With `submitted_at`, Canvas counts a submission, unless the student has no attempt left.
    """
    grade = Grade().set_user_id(subject).set_timestamp(_written(at))
    submission = {"submitted_at": _written(submitted_at)} if submitted_at else {}
    grade.set_extra_claims({_CANVAS_SUBMISSION: {"new_submission": bool(submission), **submission}})
    if mark is None:
        grade.set_activity_progress("Initialized").set_grading_progress("NotReady")
    else:
        grade.set_activity_progress("Completed").set_grading_progress("FullyGraded")
        grade.set_score_given(mark).set_score_maximum(scale)
    try:
        with as_call_error():
            _grades(connector, SCORE_SCOPE, lineitem=url).put_grade(grade)
    except CallError as error:
        if not (submitted_at and error.code == "attempts"):
            raise
        send_score(connector, url, subject, mark, scale, at)


def _written(instant: datetime) -> str:
    return instant.isoformat(timespec="milliseconds")


def _grades(connector: Connector, scope: str, **urls: str) -> AssignmentsGradesService:
    return AssignmentsGradesService(connector, cast(Any, {"scope": [scope], **urls}))
