"""Dynamic registration."""

import pytest
from flask import request
from grader.web.lti.addresses import is_fetched_by_moodle, origin_of
from grader.web.lti.platforms import hosted_canvas_origins

from tests.web.lti.lms import MEMBERS
from tests.web.lti.surfer import Surfer


def invite(school, **typed):
    page = school.admin.get(f"{school.site}/lti/")
    return school.admin.press(page, "Create an invitation", **typed).by_id["invitation"]


@pytest.fixture
def invitation(unregistered):
    return invite(unregistered, allow_private="on")


def paste(lms, invitation):
    return Surfer().get(lms.registration_url(invitation))


def platforms(school):
    return school.admin.get(f"{school.site}/lti/").rows[1:]


@pytest.mark.parametrize("manner", ["moodle", "canvas"])
def test_one_address_leads_to_a_mark_in_the_gradebook(unregistered, lms, invitation):
    school, page = unregistered, paste(lms, invitation)
    assert (page.status, "public-key" in page.by_id) == (200, lms.moodle)
    activity = school.deep_link()
    school.answer(school.study(school.eloise, activity), "D")
    school.deliver()
    assert lms.grades(activity) == {"3": 10}
    assert platforms(school) == [[lms.url, lms.client_id, "1"]]
    lms.deployment = "2"
    assert Surfer().launch(lms, school.eloise, activity).reason == "unknown_deployment"


def test_an_invitation_serves_once_and_for_a_week(unregistered, lms, time):
    first, second = (invite(unregistered, allow_private="on") for _ in range(2))
    assert Surfer().get(first).reason == "not_from_lms"
    assert paste(lms, first).status == 200
    lms.calls.clear()
    time.passes(days=7)
    for address in (first, second, first + "x", f"{unregistered.site}/lti/register"):
        page = paste(lms, address)
        assert (page.status, page.reason) == (403, "invitation")
    assert lms.calls == []


@pytest.mark.parametrize("backend", ["sqlite"])
def test_a_private_lms_needs_the_administrator_s_tick(unregistered, lms):
    assert paste(lms, invite(unregistered)).reason == "private"
    assert (lms.calls, platforms(unregistered)) == ([], [])


@pytest.mark.parametrize(
    ("field", "reason"),
    [
        ("issuer", "other_issuer"),
        ("registration_endpoint", "undeclared"),
        ("token_endpoint", "undeclared"),
        ("jwks_uri", "undeclared"),
        ("authorization_endpoint", "undeclared"),
    ],
)
@pytest.mark.parametrize("backend", ["sqlite"])
def test_an_lms_sends_the_portal_nowhere_else(
    unregistered, lms, start_lms, invitation, field, reason
):
    other = start_lms()
    lms.configuration = {field: other.url}
    assert paste(lms, invitation).reason == reason
    assert (other.calls, lms.registrations, platforms(unregistered)) == ([], [], [])


@pytest.mark.parametrize("backend", ["sqlite"])
def test_the_administrator_may_list_another_address(unregistered, lms, start_lms):
    other = start_lms()
    lms.configuration = {"jwks_uri": f"{other.url}/mod/lti/certs.php"}
    paste(lms, invite(unregistered, allow_private="on", other_origins=other.url))
    unregistered.deep_link()
    assert other.statuses("certs.php") == [200]


@pytest.mark.parametrize(
    ("page", "reply", "reason"),
    [
        ("configuration", ("<html>", 200), "unreadable"),
        ("configuration", ({"issuer": 3}, 200), "unreadable"),
        ("configuration", ("", 503), "unavailable"),
        ("registration", ("token_already_used", 401), "not_registered"),
        ("registration", ({"client_id": ""}, 200), "unreadable"),
    ],
)
@pytest.mark.parametrize("backend", ["sqlite"])
def test_a_failure_says_why_and_spends_nothing(unregistered, lms, invitation, page, reply, reason):
    lms.intercept = lambda: reply if page in request.path else None
    assert (paste(lms, invitation).reason, platforms(unregistered)) == (reason, [])
    lms.intercept = lambda: None
    lms.scopes.remove(MEMBERS)
    assert paste(lms, invitation).status == 200


@pytest.mark.parametrize("backend", ["sqlite"])
def test_registering_again_keeps_the_activities(school, lms, activity, invitation):
    assert paste(lms, invitation).status == 200
    school.study(school.eloise, activity)
    assert len(platforms(school)) == 1


@pytest.mark.parametrize(
    ("school", "expected"),
    [
        ("https://iut.instructure.com", ["canvas.instructure.com", "sso.canvaslms.com"]),
        ("https://notinstructure.com", []),
    ],
)
def test_only_hosted_canvas_speaks_for_its_issuer(school, expected):
    found = hosted_canvas_origins("https://canvas.instructure.com", origin_of(school))
    assert sorted(origin.host for origin in found) == expected


def test_where_moodle_needs_the_key_pasted():
    urls = "https://td.example", "https://td.example:8443", "http://10.0.0.4", "http://localhost"
    assert [is_fetched_by_moodle(url) for url in urls] == [True, False, False, False]
