"""What differs between users' computers: opening a browser, and writing a command to paste."""

import os
import shlex
import subprocess
import sys
import webbrowser
from collections.abc import Iterable
from threading import Thread
from typing import Annotated

from grader.cli.common import option
from grader.language import t

NoBrowserOption = Annotated[
    bool, option(t("Print the address, and open no browser."), "--no-browser")
]


def open_browser(address: str) -> None:
    """Open a page for someone at a screen. On a server, a text browser would take the terminal."""
    has_screen = sys.platform in ("win32", "darwin") or any(
        map(os.getenv, ("DISPLAY", "WAYLAND_DISPLAY", "BROWSER"))
    )
    if has_screen and sys.stdout.isatty():
        Thread(target=webbrowser.open, args=(address,), daemon=True).start()


def shell_command(words: Iterable[object]) -> str:
    """Quoted for this system's shell: that of Windows knows no single quotes."""
    join = subprocess.list2cmdline if sys.platform == "win32" else shlex.join
    return join(list(map(str, words)))
