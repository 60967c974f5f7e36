"""The LMS's services, through pylti1p3: keys, access tokens, rosters, columns and scores."""

import threading
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from datetime import datetime
from typing import Any, cast

import requests
from pylti1p3.assignments_grades import AssignmentsGradesService
from pylti1p3.exception import LtiException, LtiServiceException
from pylti1p3.grade import Grade
from pylti1p3.lineitem import LineItem
from pylti1p3.names_roles import NamesRolesProvisioningService
from pylti1p3.registration import Registration
from pylti1p3.service_connector import ServiceConnector, TServiceConnectorResponse
from pylti1p3.utils import add_param_to_url

from .addresses import Perimeter
from .errors import CallError
from .messages import Person
from .transport import open_session

SCORE_SCOPE = "https://purl.imsglobal.org/spec/lti-ags/scope/score"
COLUMN_SCOPE = "https://purl.imsglobal.org/spec/lti-ags/scope/lineitem"
ROSTER_SCOPE = "https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly"
LEEWAY = 60  # seconds, between the LMS's clock and ours
PAGE_SIZE = 200
MAX_CALLS = 200  # for one list, with MAX_SECONDS: an LMS may page for ever
MAX_SECONDS = 120
MAX_MEMBERS = 10_000
_TOKEN_MARGIN = 60
_CANVAS_SUBMISSION = "https://canvas.instructure.com/lti/submission"
_STATUSES = {
    401: "token",
    403: "token",
    404: "missing",
    408: "unavailable",
    409: "newer",
    410: "missing",
    429: "unavailable",
}

# Only a saving: each process asks for its own tokens, and none is ever stored.
_tokens: dict[str, tuple[str, float]] = {}
_tokens_lock = threading.Lock()


def lifetime() -> dict[str, int]:
    """The dates of a token that the tool signs. Moodle allows no leeway, so they include it."""
    now = int(time.time())
    return {"iat": now - LEEWAY, "exp": now + 5 * LEEWAY}


class Connector(ServiceConnector):
    """The library's connector, on the guarded transport and with one token per client."""

    def __init__(self, registration: Registration, perimeter: Perimeter) -> None:
        super().__init__(registration, open_session(perimeter))

    def _scope_key(self, scopes: Iterable[str]) -> str:
        client = self._registration.get_auth_token_url(), self._registration.get_client_id()
        return repr((client, sorted(scopes)))

    def _get_cached_access_token(self, scope_key: str) -> str | None:
        with _tokens_lock:
            token, expiry = _tokens.get(scope_key, (None, 0.0))
        return token if time.time() < expiry else None

    def _cache_access_token(self, scope_key: str, access_token: str, expires_in: float) -> None:
        with _tokens_lock:
            _tokens[scope_key] = access_token, time.time() + float(expires_in) - _TOKEN_MARGIN

    def encode_jwt(
        self, message: dict[str, str | int], private_key: str, headers: dict[str, str]
    ) -> str:
        return super().encode_jwt(message | lifetime(), private_key, headers)

    def get_access_token(self, scopes: Sequence[str]) -> str:
        try:
            return super().get_access_token(scopes)
        except LtiServiceException as error:
            failure = _failure(error.response)
            if failure.code in ("unavailable", "unreadable"):
                raise failure from error
            raise CallError("token", failure.detail) from error

    def make_service_request(
        self, scopes: Sequence[str], url: str, **options: Any
    ) -> TServiceConnectorResponse:
        try:
            return super().make_service_request(scopes, url, **options)
        except LtiServiceException as error:
            if error.response.status_code != 401:
                raise
        with _tokens_lock:  # the LMS withdrew the token before its time
            _tokens.pop(self._scope_key(scopes), None)
        return super().make_service_request(scopes, url, **options)


def _failure(response: requests.Response) -> CallError:
    status = response.status_code
    other = "unavailable" if status >= 500 else "rejected" if status >= 400 else "unreadable"
    return CallError(_STATUSES.get(status, other), f"HTTP {status}")


@contextmanager
def _as_call_error() -> Iterator[None]:
    """The library takes the shape of each reply on trust, and fails in many ways on a wrong one."""
    try:
        yield
    except LtiServiceException as error:
        raise _failure(error.response) from error
    except (
        LtiException,
        ValueError,
        LookupError,
        TypeError,
        AttributeError,
        RecursionError,
    ) as error:
        raise CallError("unreadable") from error


def fetch_keys(url: str, perimeter: Perimeter) -> dict[str, dict[str, Any]]:
    """The LMS's public RSA keys, by key ID."""
    with _as_call_error():
        response = open_session(perimeter).get(url)
        if not response.ok:
            raise _failure(response)
        keys = [key for key in response.json()["keys"] if key.get("kty") == "RSA"]
        return {
            str(key.get("kid", "")): {"kty": "RSA", "n": key["n"], "e": key["e"]} for key in keys
        }


def _all_pages(read_page: Callable[[str], tuple[list[Any], str | None]], url: str) -> list[Any]:
    items: list[Any] = []
    deadline = time.monotonic() + MAX_SECONDS
    for _ in range(MAX_CALLS):
        page, following = read_page(url)
        items += page
        if len(items) > MAX_MEMBERS or time.monotonic() > deadline:
            break
        if not following:
            return items
        url = following
    raise CallError("too_large")


def fetch_roster(connector: Connector, url: str) -> list[Person]:
    """Everyone in the course. Moodle pages only when given a limit."""
    service = NamesRolesProvisioningService(connector, {"context_memberships_url": url})
    with _as_call_error():
        members = _all_pages(service.get_members_page, add_param_to_url(url, "limit", PAGE_SIZE))
        return [Person.model_validate(member) for member in members]


def column_for(td: int, title: str, maximum: float) -> LineItem:
    """Moodle's activity form takes a whole maximum only; scores are rescaled to it."""
    item = LineItem().set_label(title).set_resource_id(f"td-{td}")
    return item.set_score_maximum(max(1, round(maximum)))


def find_or_create_column(connector: Connector, columns_url: str, wanted: LineItem) -> str:
    """The URL of the column that has the same activity and resource as `wanted`."""
    service = _grades(connector, COLUMN_SCOPE, lineitems=columns_url)
    key = wanted.get_resource_link_id(), wanted.get_resource_id()
    with _as_call_error():
        for item in _all_pages(service.get_lineitems_page, columns_url):
            if (str(item.get("resourceLinkId")), item.get("resourceId")) == key:
                return str(item["id"])
        url = service.create_lineitem(wanted).get_id()
    if not isinstance(url, str):
        raise CallError("unreadable")
    return url


def send_score(
    connector: Connector, url: str, subject: str, mark: float | None, scale: float, at: datetime
) -> None:
    """No mark clears the LMS's. A mark is always `FullyGraded`: any other progress erases it."""
    grade = Grade().set_user_id(subject).set_timestamp(at.isoformat(timespec="milliseconds"))
    grade.set_extra_claims({_CANVAS_SUBMISSION: {"new_submission": False}})
    if mark is None:
        grade.set_activity_progress("Initialized").set_grading_progress("NotReady")
    else:
        grade.set_activity_progress("Completed").set_grading_progress("FullyGraded")
        grade.set_score_given(mark).set_score_maximum(scale)
    with _as_call_error():
        _grades(connector, SCORE_SCOPE, lineitem=url).put_grade(grade)


def _grades(connector: Connector, scope: str, **urls: str) -> AssignmentsGradesService:
    return AssignmentsGradesService(connector, cast(Any, {"scope": [scope], **urls}))
