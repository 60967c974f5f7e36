import socket
import threading
from contextlib import ExitStack
from types import SimpleNamespace

from grader.web import clock
from grader.web.server import _accept_waiting, _Channel, listen
from waitress import create_server, wasyncore
from waitress.adjustments import Adjustments


def test_the_main_loop_waits_for_a_sending_worker_instead_of_spinning():
    ours, theirs = socket.socketpair()
    with ours, theirs:
        channel = _Channel(SimpleNamespace(active_channels={}), ours, "peer", Adjustments(), {})
        channel.requests.append("being served")
        channel.outbufs[0].append(b"reply")
        channel.total_outbufs_len = 5
        loop = threading.Thread(target=channel.handle_write)
        with channel.outbuf_lock:
            loop.start()
            loop.join(0.1)
            assert loop.is_alive()
        loop.join()
        assert theirs.recv(5) == b"reply"


def test_a_request_carries_the_time_of_its_last_byte(set_time):
    queued, (ours, theirs) = [], socket.socketpair()
    server = SimpleNamespace(
        active_channels={},
        add_task=queued.append,
        adj=Adjustments(),
        effective_port=1,
        server_name="portal",
    )
    with ours, theirs:
        channel = _Channel(server, ours, ("127.0.0.1", 2), server.adj, {})
        set_time("2027-01-10T16:00:00Z")
        channel.received(b"POST / HTTP/1.1\r\nContent-Length: 2\r\n\r\na")
        set_time("2027-01-10T16:59:59Z")
        channel.received(b"b")
        set_time("2027-01-10T17:00:20Z")
        environ = channel.task_class(channel, channel.requests[0]).get_environment()
    assert queued == [channel]
    assert environ[clock.ARRIVAL].isoformat() == "2027-01-10T16:59:59+00:00"


def test_every_waiting_connection_is_accepted_at_once_up_to_the_limit():
    connections = {}
    with listen("127.0.0.1", 0) as listener, ExitStack() as clients:
        options = {"sockets": [listener], "connection_limit": 30, "_dispatcher": object()}
        server = create_server(lambda *_: [], connections, **options)
        clients.callback(wasyncore.close_all, connections)
        for count, accepted in ((20, 20), (20, 28)):  # Waitress counts two sockets of its own
            for _ in range(count):
                clients.enter_context(socket.create_connection(listener.getsockname()))
            _accept_waiting(server, listener)
            assert len(server.active_channels) == accepted
