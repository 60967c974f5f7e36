import socket
import threading
from types import SimpleNamespace

from grader.web.server import _Channel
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
