"""Windows' rules, imposed on each Python that starts with this folder in PYTHONPATH."""

import asyncio
import mimetypes
import os
import select
import selectors
import signal
import subprocess  # noqa: F401 (it needs here what is taken away below)
import sys
import warnings
from asyncio.proactor_events import BaseProactorEventLoop
from contextlib import suppress
from pathlib import Path

DROPPED = "127.0.0.9"  # a phone at this address always drops out while it connects


class CompletionPort:
    """What asyncio's loop for Windows asks of the system, done with epoll."""

    def __init__(self, epoll=select.epoll):
        self.epoll, self.waiting = epoll(), {}

    def set_loop(self, loop):
        self.loop = loop

    def start(self, sock, operation):
        future = self.loop.create_future()
        self.waiting[future] = sock, operation
        self.attempt(future)
        return future

    def attempt(self, future):
        sock, operation = self.waiting[future]
        try:
            if not future.done():
                future.set_result(operation())
        except BlockingIOError:
            with suppress(FileExistsError):
                self.epoll.register(sock, select.EPOLLIN | select.EPOLLOUT | select.EPOLLET)
            return
        except OSError as error:
            future.set_exception(error)
        del self.waiting[future]

    def select(self, timeout):
        ready = dict(self.epoll.poll(timeout))
        for future, (sock, _) in list(self.waiting.items()):
            if future.done() or sock.fileno() in ready:
                self.attempt(future)
        return []

    def recv(self, sock, size):
        return self.start(sock, lambda: sock.recv(size))

    def recv_into(self, sock, buffer):
        return self.start(sock, lambda: sock.recv_into(buffer))

    def send(self, sock, data):
        left = bytearray(data)

        def send_all():
            while left:
                del left[: sock.send(left)]

        return self.start(sock, send_all)

    def accept(self, listener):
        def accept():
            connection, address = listener.accept()
            if address[0] == DROPPED:
                connection.close()
                raise OSError(22, "The specified network name is no longer available")
            connection.setblocking(False)
            return connection, address

        return self.start(listener, accept)

    def _stop_serving(self, sock):
        pass

    def close(self):
        self.epoll.close()


class ProactorLoop(BaseProactorEventLoop):
    def __init__(self):
        super().__init__(CompletionPort())
        self.call_soon(self._loop_self_reading)


def small_select(*lists, real=select.select):
    if max(map(len, lists[:3])) > 512:
        raise ValueError("too many file descriptors in select()")
    return real(*lists)


def refusing_open_files(change):
    """A file that is open can't be moved, replaced or deleted."""

    def checked(*paths, **folders):
        within = f"/proc/self/fd/{folders['dir_fd']}" if folders.get("dir_fd") else ""
        held = {os.path.realpath(link) for link in Path("/proc/self/fd").iterdir()}
        is_nameless = sys._getframe(1).f_globals["__name__"] == "tempfile"
        if not is_nameless and held & {os.path.realpath(Path(within, path)) for path in paths}:
            raise PermissionError(13, "The file is being used by another process", paths[0])
        return change(*paths, **folders)

    return checked


def read(number, size, real=os.read):
    if os.path.sameopenfile(number, 0):
        print("NumPy can't be imported while standard input is read", file=sys.stderr, flush=True)
        os._exit(1)
    return real(number, size)


asyncio.events.new_event_loop = ProactorLoop
asyncio.SelectorEventLoop.__init__.__defaults__ = (selectors.SelectSelector(),)
selectors.SelectSelector._select = staticmethod(small_select)
os.replace, os.rename, os.unlink = map(refusing_open_files, (os.replace, os.rename, os.unlink))
os.read = read
for extension in (".js", ".css", ".svg"):
    mimetypes.add_type("text/plain", extension)
for module, names in (
    (os, "fork register_at_fork nice sched_getaffinity getuid killpg"),
    (signal, "SIGHUP SIGALRM SIGKILL SIGUSR1 setitimer alarm"),
    (select, "poll epoll"),
):
    for name in names.split():
        delattr(module, name)
sys.modules.update(resource=None, fcntl=None)
# With PYTHONWARNDEFAULTENCODING: there, a text file that names no encoding is read as cp1252.
warnings.filterwarnings("error", category=EncodingWarning, module="grader")
