"""The LMS's services, through pylti1p3: keys, access tokens and rosters."""

import secrets
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import requests
from pylti1p3.exception import LtiException, LtiServiceException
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
COLUMN_LIST_SCOPE = COLUMN_SCOPE + ".readonly"
RESULT_SCOPE = "https://purl.imsglobal.org/spec/lti-ags/scope/result.readonly"
ROSTER_SCOPE = "https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly"
SCOPES = (COLUMN_SCOPE, SCORE_SCOPE, RESULT_SCOPE, ROSTER_SCOPE)  # that the tool asks for
LEEWAY = 60  # seconds, between the LMS's clock and ours
PAGE_SIZE = 200
MAX_CALLS = 200  # for one list, with MAX_SECONDS: an LMS may page for ever
MAX_SECONDS = 120
MAX_MEMBERS = 10_000
_TOKEN_MARGIN = 60
_STATUSES = {
    401: "token",
    403: "token",
    404: "missing",
    408: "unavailable",
    409: "newer",
    410: "missing",
    429: "unavailable",
}
# Canvas gives one status for several causes, and tells them apart in words.
_CANVAS_CAUSES = {
    (400, b"before last updated timestamp"): "newer",
    (422, b"maximum number of allowed attempts"): "attempts",
}

# Only a saving: each process asks for its own tokens, and none is ever stored.
_tokens: dict[tuple[str, ...], tuple[str, float]] = {}


def lifetime() -> dict[str, int]:
    """The dates of a token that the tool signs. Moodle allows no leeway, so they include it."""
    now = int(time.time())
    return {"iat": now - LEEWAY, "exp": now + 5 * LEEWAY}


class Connector(ServiceConnector):
    """The library's connector, on the guarded transport and with one token per client."""

    def __init__(self, registration: Registration, perimeter: Perimeter) -> None:
        self.registration, self.session = registration, open_session(perimeter)
        super().__init__(registration, self.session)
        self.token_url = str(registration.get_auth_token_url())
        self.client_id = str(registration.get_client_id())

    def get_access_token(self, scopes: Sequence[str]) -> str:
        """A token, kept until it expires. The library's own method needs private hooks for that."""
        key = self.token_url, self.client_id, *sorted(scopes)
        token, expiry = _tokens.get(key, ("", 0.0))
        if time.time() >= expiry:
            reply = self._ask_for_token(scopes)
            token, life = reply["access_token"], float(reply.get("expires_in", 0))
            _tokens[key] = token, time.time() + life - _TOKEN_MARGIN
        return token

    def _ask_for_token(self, scopes: Sequence[str]) -> Any:
        claims = {"iss": self.client_id, "sub": self.client_id, "aud": self.token_url}
        assertion = self.encode_jwt(
            {**claims, **lifetime(), "jti": secrets.token_urlsafe()},
            str(self.registration.get_tool_private_key()),
            {"kid": str(self.registration.get_kid())},
        )
        form = {
            "grant_type": "client_credentials",
            "client_assertion_type": "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
            "client_assertion": assertion,
            "scope": " ".join(sorted(scopes)),
        }
        response = self.session.post(self.token_url, data=form)
        if not response.ok:
            failure = failure_of(response)
            raise failure if failure.code == "unavailable" else CallError("token", failure.detail)
        return response.json()

    def make_service_request(
        self, scopes: Sequence[str], url: str, **options: Any
    ) -> TServiceConnectorResponse:
        """Call a service, and once more with a new token if ours is refused."""
        try:
            return super().make_service_request(scopes, url, **options)
        except LtiServiceException as error:
            if error.response.status_code != 401:
                raise
        _tokens.pop((self.token_url, self.client_id, *sorted(scopes)), None)  # withdrawn early
        return super().make_service_request(scopes, url, **options)


def failure_of(response: requests.Response) -> CallError:
    """What a reply that is no success means."""
    status = response.status_code
    for (known, words), code in _CANVAS_CAUSES.items():
        if status == known and words in response.content:
            return CallError(code, f"HTTP {status}")
    other = "unavailable" if status >= 500 else "rejected" if status >= 400 else "unreadable"
    return CallError(_STATUSES.get(status, other), f"HTTP {status}")


@contextmanager
def as_call_error() -> Iterator[None]:
    """The library takes the shape of each reply on trust, and fails in many ways on a wrong one."""
    try:
        yield
    except LtiServiceException as error:
        raise failure_of(error.response) from error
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
    with as_call_error():
        response = open_session(perimeter).get(url)
        if not response.ok:
            raise failure_of(response)
        keys = [key for key in response.json()["keys"] if key.get("kty") == "RSA"]
        return {str(k.get("kid", "")): {"kty": "RSA", "n": k["n"], "e": k["e"]} for k in keys}


def all_pages(read_page: Callable[[str], tuple[list[Any], str | None]], url: str) -> list[Any]:
    """The items of every page of a list, within the limits on its size and time."""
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


def fetch_roster(connector: Connector, url: str, role: str = "") -> list[Person]:
    """Everyone in the course, or at least those of one role. Moodle pages only given a limit."""
    url = add_param_to_url(url, "role", role) if role else url
    service = NamesRolesProvisioningService(connector, {"context_memberships_url": url})
    with as_call_error():
        members = all_pages(service.get_members_page, add_param_to_url(url, "limit", PAGE_SIZE))
        return [Person.model_validate(member) for member in members]
