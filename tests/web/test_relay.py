import threading

import pytest
from grader.web.relay import Relay

LONG = 60  # seconds: only a failing test waits for them


class Request:
    def __init__(self, work=lambda: None):
        self.work, self.thread = work, None
        self.started, self.done = threading.Event(), threading.Event()

    def service(self):
        self.thread = threading.current_thread()
        self.started.set()
        self.work()
        self.done.set()


@pytest.fixture
def gate():
    gate = threading.Event()
    yield gate
    gate.set()


@pytest.fixture
def start(gate):
    relays = []

    def start(threads, patience, requests):
        relays.append(Relay(threads, patience))
        for request in requests:
            relays[-1].add_task(request)
        return relays[-1]

    yield start
    gate.set()
    for relay in relays:
        relay.shutdown()


def test_short_requests_are_served_in_order_by_one_thread(start):
    order = []
    requests = [Request(lambda n=n: order.append(n)) for n in range(200)]
    start(4, 1, requests)
    assert requests[-1].done.wait(LONG)
    assert order == list(range(200))
    assert len({request.thread for request in requests}) == 1


def test_slow_requests_hold_up_nobody_while_a_thread_is_left(start, gate):
    slow, quick = [Request(gate.wait) for _ in range(3)], Request()
    start(4, 0.01, [*slow, quick])
    assert quick.done.wait(LONG)
    assert not any(request.done.is_set() for request in slow)
    assert len({request.thread for request in (*slow, quick)}) == 4


def test_the_first_thread_takes_over_again_once_it_is_free(start, gate):
    slow, meanwhile, after = Request(gate.wait), Request(), Request()
    relay = start(2, 0.01, [slow, meanwhile])
    assert meanwhile.done.wait(LONG)
    gate.set()
    while after.thread is not slow.thread:
        relay.add_task(after := Request())
        assert after.done.wait(LONG)
    assert after.thread is not meanwhile.thread


def test_a_failing_request_is_logged_and_the_next_is_served(start, caplog):
    following = Request()
    start(1, 0.01, [Request(lambda: 1 / 0), following])
    assert following.done.wait(LONG)
    assert "ZeroDivisionError" in caplog.text


def test_shutting_down_finishes_what_has_begun_and_cancels_the_rest(start, gate):
    begun, waiting = Request(gate.wait), Request()
    waiting.cancel = gate.set
    relay = start(1, 0.01, [begun, waiting])
    assert begun.started.wait(LONG)
    relay.shutdown()
    assert begun.done.is_set()
    assert not waiting.started.is_set()
