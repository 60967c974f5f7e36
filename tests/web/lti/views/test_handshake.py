import hashlib
import hmac
import json
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta
from urllib.parse import urlencode

import pytest
from flask import request
from grader.web.db.session import db
from grader.web.lti import launches
from grader.web.lti.errors import REFUSALS
from grader.web.lti.models import Launch
from sqlalchemy import select

from tests.web.lti.lms import DL, LTI, decode, encode, sign, unsigned
from tests.web.lti.surfer import Surfer


def claims_in(page):
    return json.loads(decode(page.forms[0]["fields"]["id_token"].split(".")[1]))


def changed(**changes):
    return with_claims(changes)


def with_claims(changes):
    """None removes a claim."""
    return lambda claims: sign(
        {k: v for k, v in (claims | changes).items() if v is not None}, "first"
    )


def shifted(seconds):
    return lambda c: sign(c | {"iat": c["iat"] + seconds, "exp": c["exp"] + seconds}, "first")


def with_shared_secret(claims):
    text = unsigned({"alg": "HS256", "kid": "first"}, claims)
    return f"{text}.{encode(hmac.digest(b'secret', text.encode(), hashlib.sha256))}"


def as_another_user(claims):
    signature = sign(claims, "first").rpartition(".")[2]
    return f"{sign(claims | {'sub': '2'}, 'first').rpartition('.')[0]}.{signature}"


TOKENS = {
    "as issued": (changed(), None),
    "clock 45 s ahead": (shifted(45), None),
    "30 s past its life": (shifted(-90), None),
    "audience as a list": (changed(aud=["Zq3kP0aT7"], azp="Zq3kP0aT7"), None),
    "expired": (shifted(-130), "expired"),
    "from the future": (shifted(600), "early"),
    "no expiry": (changed(exp=None), "malformed"),
    "expiry as a list": (changed(exp=[1]), "malformed"),
    "alg none": (lambda c: unsigned({"alg": "none", "kid": "first"}, c) + ".", "unsigned"),
    "no signature": (lambda c: sign(c, "first").rpartition(".")[0] + ".", "unsigned"),
    "HS256": (with_shared_secret, "unsigned"),
    "another key": (lambda c: sign(c, "first", key="second"), "signature"),
    "unknown key": (lambda c: sign(c, "second"), "signature"),
    "altered": (as_another_user, "signature"),
    "another issuer": (changed(iss="https://other.example"), "misaddressed"),
    "part of the issuer": (changed(iss="http://127.0.0.1"), "misaddressed"),
    "another audience": (changed(aud="other"), "misaddressed"),
    "a second audience": (changed(aud=["Zq3kP0aT7", "other"]), "misaddressed"),
    "another party": (changed(azp="other"), "misaddressed"),
    "another target": (with_claims({LTI + "target_link_uri": "https://x.example"}), "misaddressed"),
    "no target": (with_claims({LTI + "target_link_uri": None}), "malformed"),
    "another nonce": (changed(nonce="other"), "state"),
    "deployment": (with_claims({LTI + "deployment_id": "11"}), "unknown_deployment"),
    "version": (with_claims({LTI + "version": "1.1"}), "malformed"),
    "message type": (with_claims({LTI + "message_type": "LtiStartProctoring"}), "malformed"),
    "no roles": (with_claims({LTI + "roles": None}), "malformed"),
    "no role": (with_claims({LTI + "roles": []}), "role"),
    "no link": (with_claims({LTI + "resource_link": None}), "malformed"),
    "link as text": (with_claims({LTI + "resource_link": "1"}), "malformed"),
    "no course": (with_claims({LTI + "context": None}), "malformed"),
    "anonymous": (changed(sub=None), "anonymous"),
    "a null in the user": (changed(sub="3\0"), "malformed"),
    "not a token": (lambda c: "é.b.c", "malformed"),
    "no object": (lambda c: sign([1], "first"), "malformed"),
    "deep header": (lambda c: f"{encode(b'[' * 20_000)}.e30.AA", "malformed"),
    "too long": (changed(name="x" * 70_000), "malformed"),
}


@pytest.mark.parametrize("backend", ["sqlite"])
def test_each_fault_of_a_token_is_named(school, lms, activity):
    reasons = {}
    for name, (forge, _) in TOKENS.items():
        surfer = Surfer()
        posting = surfer.authenticate(lms, school.eloise, activity)
        page = surfer.submit(posting, id_token=forge(claims_in(posting)))
        reasons[name] = page.reason
        assert (surfer.get(f"{school.site}/td").path == "/td") == (page.reason is None), name
        if page.reason:
            assert page.status in (400, 403), name
            assert REFUSALS[page.reason].fr in page.text
            assert REFUSALS[page.reason].en in page.text
    assert reasons == {name: reason for name, (_, reason) in TOKENS.items()}


def test_a_launch_serves_once(school, lms, activity):
    surfer = Surfer()
    posting = surfer.authenticate(lms, school.eloise, activity)
    page = surfer.submit(posting)
    assert page.path == f"/td/{school.td}"
    assert surfer.submit(posting).reason == "replayed"
    assert surfer.get(page.response.history[-1].url).reason == "replayed"


def test_of_simultaneous_posts_one_passes(school, lms, activity):
    form = Surfer().authenticate(lms, school.eloise, activity).forms[0]

    def post(_):
        return Surfer().post(form["action"], form["fields"], allow_redirects=False).status

    with ThreadPoolExecutor(4) as pool:
        assert sorted(pool.map(post, range(4))) == [303, 400, 400, 400]


@pytest.mark.parametrize("backend", ["sqlite"])
def test_a_launch_belongs_to_the_browser_that_began_it(school, lms, activity):
    first, second = Surfer(), Surfer()
    assert second.submit(first.authenticate(lms, school.eloise, activity)).reason == "browser"
    assert second.get(f"{school.site}/td").path != "/td"
    posting = first.authenticate(lms, school.eloise, activity)
    assert first.submit(posting, state="made-up").reason == "state"


@pytest.mark.parametrize("backend", ["sqlite"])
def test_launches_in_two_tabs_do_not_disturb_each_other(school, lms, activity):
    surfer = Surfer()
    first, second = (surfer.authenticate(lms, school.eloise, activity) for _ in range(2))
    earlier_tab = surfer.submit(second)
    assert surfer.submit(first).path == earlier_tab.path == f"/td/{school.td}"
    assert surfer.press(earlier_tab, "Sign out").status == 200


def test_a_login_and_a_launch_expire(school, lms, time, monkeypatch):
    surfer = Surfer()
    page = surfer.launch(lms, school.instructor)
    time.passes(hours=2, seconds=1)
    assert surfer.get(page.url).reason == "expired"
    with school.app.app_context():
        launches.forget_old_launches()
        assert db().scalars(select(Launch)).all() == []
    posting = surfer.authenticate(lms, school.instructor)
    monkeypatch.setattr(launches, "LOGIN_LIFE", timedelta(seconds=-1))
    assert surfer.submit(posting).reason == "expired"


def test_keys_are_kept_and_follow_a_rotation(school, lms, activity, time):
    lms.calls.clear()
    school.study(school.eloise, activity)
    assert lms.statuses("certs.php") == []
    lms.kids.append("second")
    school.study(school.eloise, activity)
    assert lms.statuses("certs.php") == [200]

    lms.kids.remove("first")
    time.passes(hours=1, seconds=1)
    surfer = Surfer()
    posting = surfer.authenticate(lms, school.eloise, activity)
    assert surfer.submit(posting, id_token=sign(claims_in(posting), "first")).reason == "signature"


@pytest.mark.parametrize("backend", ["sqlite"])
def test_known_keys_serve_while_the_key_set_is_down(school, lms, activity, time):
    lms.intercept = lambda: ("", 503) if request.path.endswith("certs.php") else None
    time.passes(days=1)
    for _ in range(2):
        school.study(school.eloise, activity)
    assert lms.statuses("certs.php").count(503) == 1
    lms.kids.append("second")
    page = Surfer().launch(lms, school.eloise, activity)
    assert (page.status, page.reason) == (502, "unavailable")


@pytest.mark.parametrize("backend", ["sqlite"])
def test_requests_that_are_no_launch(school, lms):
    login = {"iss": lms.url, "login_hint": "3", "client_id": lms.client_id}
    requests = [
        ("login", {}, "incomplete"),
        ("login", login | {"iss": "https://<b>other.example"}, "unknown_platform"),
        ("login", login | {"client_id": "other"}, "unknown_platform"),
        ("launch", {}, "incomplete"),
        ("launch", {"error": "login_required", "error_description": "<b>"}, "declined"),
    ]
    for name, fields, reason in requests:
        page = Surfer().post(f"{school.site}/lti/{name}", fields)
        assert (page.status, page.reason) == (400, reason)
        assert "<b>" not in page.html
    assert Surfer().get(f"{school.site}/lti/launch").reason == "incomplete"


@pytest.mark.parametrize("backend", ["sqlite"])
def test_a_login_may_be_a_get_without_client_id(school, lms, activity):
    surfer = Surfer()
    fields = surfer.get(lms.start_url(school.eloise, activity)).forms[0]["fields"]
    del fields["client_id"]
    posting = surfer.get(f"{lms.login_url}?{urlencode(fields)}")
    assert surfer.submit(posting).path == f"/td/{school.td}"


@pytest.mark.parametrize("backend", ["sqlite"])
def test_a_choice_goes_back_to_the_lms_only(school, lms):
    surfer = Surfer()
    posting = surfer.authenticate(lms, school.instructor)
    claims = claims_in(posting)
    claims[DL + "deep_linking_settings"]["deep_link_return_url"] = "https://other.example/"
    assert surfer.submit(posting, id_token=sign(claims, "first")).reason == "foreign"


@pytest.mark.parametrize("backend", ["sqlite"])
def test_without_cookies_the_hint_is_kept_for_a_new_tab(school, lms, activity):
    fields = Surfer().get(lms.start_url(school.eloise, activity)).forms[0]["fields"]
    framed = school.app.test_client(use_cookies=False)
    page = framed.post("/lti/login", data=fields, follow_redirects=True)
    assert 'id="new-tab"' in page.text
    assert page.headers["Content-Security-Policy"].endswith(f"frame-ancestors {lms.url}")
    assert len(lms.hints) == 1
    tab = framed.get("/lti/login", query_string=fields | {"tab": "1"}, follow_redirects=True)
    assert '<code id="reason">cookies' in tab.text


@pytest.mark.parametrize("backend", ["sqlite"])
@pytest.mark.parametrize(
    ("scheme", "attributes"),
    [("https", {"Secure", "SameSite=None", "Partitioned"}), ("http", {"SameSite=Lax"})],
)
def test_the_cookie_suits_the_scheme(school, lms, client, scheme, attributes):
    fields = {"iss": lms.url, "login_hint": "3"}
    cookie = client.post(f"{scheme}://localhost/lti/login", data=fields).headers["Set-Cookie"]
    assert set(cookie.split("; ")[3:]) == {"HttpOnly", "Path=/lti", *attributes}


@pytest.mark.parametrize("backend", ["sqlite"])
def test_the_key_set_holds_the_public_key_alone(school, lms, client):
    (key,) = client.get("/lti/jwks").json["keys"]
    assert set(key) == {"kty", "alg", "use", "kid", "n", "e"}
    assert int.from_bytes(decode(key["n"])) == lms.tool_key.public_numbers().n
    assert client.get("/lti/canvas.json").json["public_jwk_url"] == "http://localhost/lti/jwks"
