from dataclasses import replace

import pytest

from tests.web.lti.surfer import Surfer


@pytest.fixture
def lti(cli, app, monkeypatch):
    monkeypatch.setattr("grader.cli.lti.open_portal", lambda data, **_: app)
    return lambda *arguments: cli("lti", *arguments)


def test_an_lms_is_set_up_and_followed_from_the_command_line(unregistered, lms, lti):
    school = unregistered
    assert lti("status").out == "No LMS is registered.\n"
    lms.install(f"{school.site}/lti/login", f"{school.site}/lti/launch", lti("key").out)
    details = lms.url, "--client-id", lms.client_id, "--deployment", "1"
    refused = lti("register", *details)
    assert (refused.code, "private" in refused.err) == (2, True)
    assert lti("register", *details, "--allow-private").code == 0

    activity = school.deep_link()
    for user in (school.eloise, school.omar):
        school.answer(school.study(user, activity), "M")
    assert lti("status").out == f"{lms.url}\tclient {lms.client_id}\t2 queued, 0 failing\n"
    school.omar.role = "Mentor"
    school.deliver()
    assert lti("status", "--json").json == [
        {"issuer": lms.url, "client_id": lms.client_id, "queued": 1, "failing": 1}
    ]


@pytest.mark.parametrize("backend", ["sqlite"])
def test_an_invitation_from_the_command_line(app, unregistered, lms, lti):
    refused = lti("invite")
    assert (refused.code, "GRADER_URL" in refused.err) == (2, True)
    app.config["SETTINGS"] = replace(app.config["SETTINGS"], url=unregistered.site)
    address = lti("invite", "--allow-private").out.strip()
    assert "is registered" in Surfer().get(lms.registration_url(address)).text
