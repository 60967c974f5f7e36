"""All real traffic goes to the test's own loopback servers."""

import time

import pytest
from flask import Response, redirect, request
from grader.web.lti import transport
from grader.web.lti.addresses import Perimeter, origin_of
from grader.web.lti.errors import CallError

KEYS = "/mod/lti/certs.php"


def session(url, private=True):
    return transport.open_session(Perimeter(frozenset({origin_of(url)}), private))


def failure(call, *arguments):
    with pytest.raises(CallError) as raised:
        call(*arguments)
    return raised.value.code


def test_a_private_address_works_once_allowed(start_lms):
    lms = start_lms()
    assert failure(session(lms.url, private=False).get, lms.url + KEYS) == "private"
    assert lms.calls == []
    assert session(lms.url).get(lms.url + KEYS).json()["keys"][0]["kid"] == "first"


@pytest.mark.parametrize(
    ("addresses", "private", "code"),
    [
        (["10.0.0.7"], False, "private"),
        (["193.51.0.1", "127.0.0.1"], False, "private"),
        (["169.254.169.254"], True, "reserved"),
    ],
)
def test_a_name_is_judged_by_every_address_before_any_connection(
    monkeypatch, addresses, private, code
):
    monkeypatch.setattr(transport, "resolve", lambda origin: addresses)
    monkeypatch.setattr("socket.create_connection", lambda *_: pytest.fail("connected"))
    url = "https://lms.example/"
    assert failure(session(url, private).get, url) == code


def test_the_judged_address_is_the_one_called(start_lms, monkeypatch):
    lms, looked_up = start_lms(), []
    monkeypatch.setattr(transport, "resolve", lambda origin: looked_up.append(1) or ["127.0.0.1"])
    lms.intercept = lambda: request.host
    url = lms.url.replace("127.0.0.1", "lms.localhost")
    assert f"http://{session(url).get(url).text}" == url
    assert looked_up == [1]


def test_redirects_stay_within_the_lms(start_lms):
    lms, other = start_lms(), start_lms()
    targets = {"/moved": KEYS, "/away": other.url + KEYS, "/loop": "/loop"}
    lms.intercept = lambda: redirect(targets[request.path]) if request.path in targets else None
    client = session(lms.url)
    assert "keys" in client.get(lms.url + "/moved").json()
    assert failure(client.post, lms.url + "/moved") == "redirect"
    assert failure(client.get, lms.url + "/loop") == "redirect"
    assert failure(client.get, lms.url + "/away") == "foreign"
    assert other.calls == []


def test_a_reply_is_limited_in_size(start_lms, monkeypatch):
    lms = start_lms()
    monkeypatch.setattr(transport, "MAX_BYTES", 1000)
    lms.intercept = lambda: "x" * int(request.args["size"])
    assert len(session(lms.url).get(lms.url + "/?size=1000").content) == 1000
    assert failure(session(lms.url).get, lms.url + "/?size=1001") == "too_large"


def trickle():
    for _ in range(20):
        time.sleep(0.05)
        yield " "


@pytest.mark.parametrize("reply", [lambda: time.sleep(1) or "late", lambda: Response(trickle())])
def test_a_call_is_limited_in_time(start_lms, monkeypatch, reply):
    lms = start_lms()
    monkeypatch.setattr(transport, "TIMEOUT", 0.2)
    lms.intercept = reply
    assert failure(session(lms.url).get, lms.url) == "timeout"


def test_https_needs_a_trusted_certificate_for_that_name(start_lms, certificate, monkeypatch):
    lms = start_lms(host="localhost", certificate=certificate)
    assert failure(session(lms.url).get, lms.url + KEYS) == "certificate"

    monkeypatch.setenv("SSL_CERT_FILE", str(certificate))
    transport._tls.cache_clear()
    assert "keys" in session(lms.url).get(lms.url + KEYS).json()
    by_number = lms.url.replace("localhost", "127.0.0.1")
    assert failure(session(by_number).get, by_number + KEYS) == "certificate"
