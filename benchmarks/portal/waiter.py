"""python -m benchmarks.portal.waiter MODULE DESCRIPTOR: `grader serve`, on an inherited socket."""

import socket
import sys

from grader.web.app import create_app
from grader.web.server import serve

from benchmarks.portal.servers import BARE

if __name__ == "__main__":
    module, descriptor = sys.argv[1:]
    if module == BARE:
        from benchmarks.portal.bare import app
    else:
        app = create_app()
    serve(app, socket.socket(fileno=int(descriptor)))
