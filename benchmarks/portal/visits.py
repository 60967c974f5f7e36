"""Forms sent to a portal in this process, with their CSRF tokens."""

import re
from collections.abc import Mapping

from flask import Flask
from flask.testing import FlaskClient
from werkzeug.test import TestResponse

from benchmarks.portal.hall import EMAIL, PASSWORD


def hidden_field(page: str, name: str) -> str:
    found = re.search(f'name="{name}" value="([^"]+)"', page)
    assert found, page
    return found[1]


def send(client: FlaskClient, path: str, fields: Mapping[str, object]) -> TestResponse:
    token = hidden_field(client.get("/login").text, "csrf_token")
    return client.post(path, data={"csrf_token": token, **fields})


def teacher_of(app: Flask) -> FlaskClient:
    client = app.test_client()
    assert send(client, "/login", {"email": EMAIL, "password": PASSWORD}).status_code == 303
    return client
