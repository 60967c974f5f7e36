import pytest
from grader.web.accounts import teachers as accounts
from grader.web.db.session import db
from grader.web.lti.models import Platform
from sqlalchemy import select

from tests.web.lti.surfer import Surfer
from tests.web.visitor import PASSWORD


def registered(school):
    with school.app.app_context():
        return db().scalars(select(Platform.client_id)).all()


@pytest.mark.parametrize("backend", ["sqlite"])
def test_a_private_lms_needs_the_tick(unregistered, lms):
    for issuer in (lms.url, lms.url.replace("http:", "https:")):
        page = unregistered.register(issuer=issuer, allow_private="")
        assert (page.status, "must allow it" in page.text) == (422, True)
        assert page.forms[-1]["fields"]["issuer"] == issuer
    assert (registered(unregistered), lms.calls) == ([], [])


def test_an_lms_that_is_down_is_registered_with_a_warning(unregistered, lms):
    lms.intercept = lambda: ("", 503)
    assert "can’t be read just now" in unregistered.register().text
    assert "already registered" in unregistered.register().text
    assert registered(unregistered) == [lms.client_id]


def test_a_registration_is_changed_and_removed(school, lms, activity):
    admin, lms.deployment = school.signed_in(), "2"
    assert Surfer().launch(lms, school.instructor).reason == "unknown_deployment"
    url = f"{school.site}/lti/platforms/1"
    admin.press(admin.get(url), "Save", deployments="1, 2")
    assert "Leviers" in Surfer().launch(lms, school.instructor).text
    admin.press(admin.get(url), "Confirm deletion")
    assert Surfer().authenticate(lms, school.eloise, activity).reason == "unknown_platform"
    assert len(school.students()) == 3


@pytest.mark.parametrize("who", ["stranger", "student", "teacher"])
@pytest.mark.parametrize("backend", ["sqlite"])
def test_every_page_is_closed_to_those_it_does_not_belong_to(school, lms, activity, who):
    surfer = school.study(school.eloise, activity)
    if who == "teacher":
        with school.app.app_context():
            accounts.create_teacher("bob@school.example", "Bob", PASSWORD)
            db().commit()
        surfer = school.signed_in("bob@school.example")
        assert lms.client_id not in surfer.get(f"{school.site}/lti/").text
    elif who == "stranger":
        surfer = Surfer()
    values = {"assignment_id": school.td, "link_id": 1, "platform_id": 1, "which": "all"}
    guarded = [
        rule
        for rule in school.app.url_map.iter_rules()
        if rule.endpoint.startswith(("lti_marks.", "lti_registration."))
        and (who != "teacher" or rule.rule != "/lti/")
    ]
    assert len(guarded) >= 9
    for rule in guarded:
        url = school.site + rule.build({name: values[name] for name in rule.arguments})[1]
        for method in rule.methods & {"GET", "POST"}:
            page = surfer.get(url) if method == "GET" else surfer.send(url, {"member": 1})
            assert page.status in (401, 403, 404) or page.path == "/login", (method, url)
