import time

import pytest

pytestmark = pytest.mark.parametrize("backend", ["sqlite"])


def test_a_token_that_served_its_session_serves_no_other(app, client):
    token, other = client.csrf_token(), app.test_client()
    other.csrf_token()
    for _ in range(2):
        assert client.post("/enter", data={"csrf_token": token}).status_code == 422
    assert other.post("/enter", data={"csrf_token": token}).status_code == 400
    assert app.test_client().post("/enter", data={"csrf_token": token}).status_code == 400
    assert client.post("/logout", data={"csrf_token": token}).status_code == 303
    assert client.post("/enter", data={"csrf_token": token}).status_code == 400


@pytest.mark.parametrize("token", ["", "x"])
def test_a_request_that_needs_no_check_vouches_for_no_token(client, token):
    form = {"csrf_token": token}
    assert client.post("/enter", headers={"X-CSRFToken": client.csrf_token()}).status_code == 422
    client.get("/enter", data=form)
    client.post("/lti/launch", data=form)
    assert client.post("/enter", data=form).status_code == 400
    assert client.post("/enter").status_code == 400


def test_an_altered_cookie_is_no_session(teacher_client):
    assert teacher_client.get("/classes").status_code == 200
    body, _, signature = teacher_client.get_cookie("grader").value.rpartition(".")
    teacher_client.set_cookie("grader", f"{body}.{signature[::-1]}")
    assert teacher_client.get("/classes").status_code == 302


def test_a_known_cookie_still_expires(teacher_client, monkeypatch):
    teacher_client.get("/classes")
    now = time.time()
    for days, status in ((30, 200), (32, 302)):
        monkeypatch.setattr(time, "time", lambda days=days: now + days * 86400)
        assert teacher_client.get("/classes").status_code == status


def test_one_request_does_not_change_the_session_that_the_next_one_reads(app, client):
    with client.session_transaction() as session:
        session["list"] = [1]
    headers = {"Cookie": f"grader={client.get_cookie('grader').value}"}
    for _ in range(2):
        with app.test_request_context(headers=headers) as context:
            assert context.session["list"] == [1]
            context.session["list"].append(2)
