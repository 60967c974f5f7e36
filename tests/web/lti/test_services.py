"""The services of the test platform, without the portal."""

from datetime import UTC, datetime, timedelta

import pytest
from cryptography.hazmat.primitives.serialization import (
    Encoding,
    NoEncryption,
    PrivateFormat,
    PublicFormat,
)
from flask import request
from grader.web.lti import columns, services
from grader.web.lti.addresses import Perimeter, origin_of
from grader.web.lti.errors import CallError
from pylti1p3.registration import Registration

from tests.web.lti.lms import MEMBERS, SERVICES, rsa_key

NOON = datetime(2026, 3, 2, 12, tzinfo=UTC)


def connect(lms, key_name="tool"):
    key = rsa_key(key_name)
    private = key.private_bytes(Encoding.PEM, PrivateFormat.PKCS8, NoEncryption()).decode()
    public = key.public_key().public_bytes(Encoding.PEM, PublicFormat.SubjectPublicKeyInfo).decode()
    lms.tool_key = rsa_key("tool").public_key()
    registration = Registration().set_issuer(lms.url).set_client_id(lms.client_id)
    registration.set_auth_token_url(f"{lms.url}/mod/lti/token.php")
    registration.set_tool_private_key(private).set_tool_public_key(public)
    return services.Connector(registration, Perimeter(frozenset({origin_of(lms.url)}), True))


def roster(lms, key_name="tool"):
    url = f"{lms.url}{SERVICES}/CourseSection/2/bindings/1/memberships"
    return services.fetch_roster(connect(lms, key_name), url)


def failure(call, *arguments):
    with pytest.raises(CallError) as raised:
        call(*arguments)
    return raised.value.code


@pytest.mark.parametrize(("manner", "pages"), [("moodle", 3), ("canvas", 9)])
def test_the_roster_is_read_to_its_last_page(start_lms, manner, pages):
    lms = start_lms(manner)
    for number in range(420):
        lms.enrol(str(number), "Given", f"Family{number}")
    lms.enrol("teacher", role="Instructor")
    lms.enrol("gone", status="Inactive")
    learners = [person.subject for person in roster(lms) if person.learns]
    assert learners == [str(number) for number in range(420)]
    assert lms.statuses("memberships") == [200] * pages
    assert lms.statuses("token.php") == [200]


def replying(reply):
    return lambda: reply if request.path.endswith("memberships") else None


def test_paging_stays_within_the_lms_and_ends(start_lms, monkeypatch):
    lms, other = start_lms(), start_lms()
    monkeypatch.setattr(services, "MAX_CALLS", 5)
    lms.intercept = replying(({"members": []}, {"Link": f'<{other.url}/next>; rel="next"'}))
    assert failure(roster, lms) == "foreign"
    assert other.calls == []
    lms.intercept = replying(({"members": []}, {"Link": f'<{lms.url}/memberships>; rel="next"'}))
    assert failure(roster, lms) == "too_large"


@pytest.mark.parametrize(
    ("reply", "code"),
    [
        ("<html>Maintenance</html>", "unreadable"),
        ("", "unreadable"),
        ("[" * 100_000, "unreadable"),
        ([1], "unreadable"),
        ({"members": 3}, "unreadable"),
        ({"members": [{"roles": []}]}, "unreadable"),
        (("", 401), "token"),
        (("", 404), "missing"),
        (("", 429), "unavailable"),
        (("", 503), "unavailable"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_bad_reply_has_a_reason(start_lms, reply, code):
    lms = start_lms()
    lms.intercept = replying(reply)
    assert failure(roster, lms) == code


def test_no_token_without_the_right_key_and_service(start_lms):
    lms = start_lms()
    assert failure(roster, lms, "first") == "token"
    lms.scopes.remove(MEMBERS)
    assert failure(roster, lms) == "token"


def test_two_clients_of_one_issuer_have_a_token_each(start_lms):
    lms = start_lms()
    lms.enrol("1")
    for lms.client_id in ("school-a", "school-b"):
        assert len(roster(lms)) == 1
    assert lms.statuses("memberships") == [200, 200]
    assert [client for client, _ in lms.tokens.values()] == ["school-a", "school-b"]


def test_a_token_is_renewed_when_withdrawn_or_old(start_lms, monkeypatch):
    lms = start_lms()
    lms.enrol("1")
    roster(lms)
    lms.tokens.clear()
    monkeypatch.setattr(services, "_TOKEN_MARGIN", 3600)
    roster(lms)
    roster(lms)
    assert lms.statuses("memberships") == [200, 401, 200, 200]
    assert lms.statuses("token.php") == [200] * 3


@pytest.mark.parametrize(
    ("manner", "user", "seconds", "status"),
    [
        ("moodle", "student", 1.0, 200),
        ("moodle", "student", 0.5, 409),
        ("moodle", "student", -1.0, 409),
        ("moodle", "teacher", 1.0, 400),
        ("canvas", "student", 0.5, 200),
        ("canvas", "student", -1.0, 400),
        ("canvas", "teacher", 1.0, 422),
    ],
)
def test_the_test_platform_is_as_strict_as_the_real_ones(start_lms, manner, user, seconds, status):
    lms = start_lms(manner)
    lms.enrol("student")
    lms.enrol("teacher", role="Instructor")
    activity = lms.add_activity(maximum=100)
    url = lms.line_item("2", lms.columns_of(activity)[0])["id"]
    columns.send_score(connect(lms), url, "student", 5, 20, NOON)
    second = connect(lms), url, user, 12.5, 20, NOON + timedelta(seconds=seconds)
    if status == 200:
        columns.send_score(*second)
    else:
        assert failure(columns.send_score, *second) == (
            "newer" if user == "student" else "rejected"
        )
    assert lms.statuses("scores") == [200, status]
    assert lms.grades(activity) == {"student": 62.5 if status == 200 else 25}
    assert lms.attempts == 0
