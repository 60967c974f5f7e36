"""`serve` in a process of its own, on an application that tells what it was given."""

import json
import socket
import subprocess
import sys
from contextlib import ExitStack, closing, contextmanager
from http.client import HTTPConnection, HTTPResponse

import pytest
from grader.web.server import THREADS, listen

from grader.errors import GraderError

SERVER = """
import sys
from flask import Flask, request
from grader.web import clock, server

app, DATE = Flask("echo"), {"Date": "Sun, 10 Jan 2027 16:00:00 GMT"}  # as send_file adds
app.config["MAX_CONTENT_LENGTH"] = server.MAX_REQUEST

@app.post("/<path:name>")
def echo(name):
    return {"name": name, "size": len(request.get_data()), "headers": dict(request.headers)}, DATE

@app.get("/held")
def held():
    print("begun", flush=True)
    return sys.stdin.readline()

@app.get("/large")
def large():
    return (bytes(8192) for _ in range(4000))

with server.listen("127.0.0.1", 0) as listener:
    print(listener.getsockname()[1], flush=True)
    server.serve_pages(app, listener)
"""


@contextmanager
def serving():
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    with subprocess.Popen([sys.executable, "-c", SERVER], **pipes) as process, ExitStack() as stack:
        stack.callback(process.kill)
        process.address = "127.0.0.1", int(process.stdout.readline())

        def send(data):
            client = stack.enter_context(socket.create_connection(process.address, 60))
            client.sendall(data)
            return client

        process.send = send
        yield process


@pytest.fixture(scope="module")
def server():
    with serving() as process:
        yield process


@pytest.fixture
def own_server():
    with serving() as process:
        yield process


def reply_to(client):
    with HTTPResponse(client) as reply:
        reply.begin()
        return reply.status, reply.read()


def post(server, body, headers=None):
    with closing(HTTPConnection(*server.address, timeout=60)) as connection:
        connection.request("POST", "/%C3%A9", body, headers or {})
        reply = connection.getresponse()
        assert len(reply.headers.get_all("Date")) == 1
        return json.load(reply) if reply.status == 200 else reply.status


def test_a_request_reaches_the_application_whole(server):
    for body in (bytes(3_000_000), iter([bytes(1_000_000)] * 3)):  # the second goes in chunks
        echo = post(server, body)
        assert (echo["name"], echo["size"]) == ("é", 3_000_000)


def test_a_header_cannot_pass_for_that_of_a_proxy(server):
    headers = {"X-Forwarded-For": "127.0.0.2", "X_Forwarded_For": "127.0.0.3"}
    assert post(server, b"", headers)["headers"]["X-Forwarded-For"] == "127.0.0.2"


def test_too_much_is_refused(server):
    assert post(server, bytes(8_000_000))["size"] == 8_000_000
    assert post(server, bytes(8_000_001)) == 413
    assert post(server, iter([bytes(1_000_000)] * 9)) == 413
    unsent = server.send(b"POST /a HTTP/1.1\r\nHost: a\r\nContent-Length: 9999999999\r\n\r\n")
    assert reply_to(unsent)[0] == 413
    assert reply_to(server.send(b"GET / HTTP/1.1\r\nLong: " + b"a" * 70_000))[0] == 400


def test_slow_browsers_hold_up_nobody(server):
    for _ in range(2 * THREADS):
        server.send(b"POST /a HTTP/1.1\r\nHost: a\r\nContent-Length: 2\r\n\r\na")
    for _ in range(THREADS):
        server.send(b"GET /large HTTP/1.1\r\nHost: a\r\n\r\n").recv(1)
    assert post(server, b"ab")["size"] == 2


@pytest.mark.skipif(sys.platform == "win32", reason="it has no SIGTERM")
def test_stopping_answers_what_has_arrived(own_server):
    server = own_server
    client = server.send(b"GET /held HTTP/1.1\r\nHost: a\r\n\r\n")
    assert server.stdout.readline() == "begun\n"
    idle = server.send(b"POST /a HTTP/1.1\r\nHost: a\r\n\r\n")
    assert reply_to(idle)[0] == 200
    server.terminate()
    assert idle.recv(1) == b""  # it has begun to stop
    print("done", file=server.stdin, flush=True)
    assert reply_to(client) == (200, b"done\n")
    assert server.wait(60) == 0


def test_a_port_in_use_is_named():
    with listen("127.0.0.1", 0) as listener:
        port = listener.getsockname()[1]
        with pytest.raises(GraderError, match=f"port {port}: .* Try another --port"):
            listen("127.0.0.1", port)
