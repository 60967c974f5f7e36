import pytest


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
