import asyncio
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from flask import Flask, request
from grader.web import clock
from grader.web.http import asgi

SCOPE = {
    "method": "POST",
    "raw_path": b"/",
    "query_string": b"",
    "http_version": "1.1",
    "scheme": "http",
    "server": ("127.0.0.1", 1),
    "client": ("127.0.0.1", 2),
    "headers": [(b"content-length", b"2")],
}


def part(body, more):
    return {"type": "http.request", "body": body, "more_body": more}


def exchange(events, threads):
    """The reply's status, and the arrival and body of each request that the application saw."""
    app, seen, sent = Flask("echo"), [], []

    @app.post("/")
    def note():
        seen.append((clock.arrival().isoformat(), request.get_data()))
        return ""

    async def send(event):
        sent.append(event)

    asyncio.run(asgi.BufferedWsgi(app, threads, 100)(SCOPE, lambda: anext(events), send))
    return sent[0]["status"], seen


def test_a_request_carries_the_time_of_its_last_byte_however_long_it_waits(set_time):
    free = threading.Event()

    def free_the_thread():
        set_time("2027-01-10T17:00:20Z")
        free.set()

    async def events():
        set_time("2027-01-10T16:00:00Z")
        yield part(b"a", more=True)
        set_time("2027-01-10T16:59:59Z")
        asyncio.get_running_loop().call_soon(free_the_thread)
        yield part(b"b", more=False)

    with ThreadPoolExecutor(1) as threads:
        threads.submit(free.wait, 60)
        assert exchange(events(), threads) == (200, [("2027-01-10T16:59:59+00:00", b"ab")])


@pytest.mark.parametrize("hangs_up", [True, False])
def test_half_a_request_never_reaches_the_application(monkeypatch, hangs_up):
    monkeypatch.setattr(asgi, "SILENCE_SECONDS", 0.01)

    async def events():
        yield part(b"a", more=True)
        yield {"type": "http.disconnect"} if hangs_up else await asyncio.Event().wait()

    with ThreadPoolExecutor(1) as threads:
        assert exchange(events(), threads) == (408, [])
