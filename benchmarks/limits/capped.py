"""python -m benchmarks.limits.capped GROUP [slow]: one line of JSON for each excess. Linux only."""

import json
import re
import resource
import signal
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module

from benchmarks.limits.limit import Limit
from grader.errors import GraderError

MEMORY = 1 << 30  # bytes of address space, those of the input included
SECONDS = 120  # for one excess; then the process dies


@contextmanager
def _limits(group: str) -> Iterator[tuple[list[Limit], list[Limit]]]:
    if group.islower():
        module = import_module(f"benchmarks.limits.{group}")
        yield module.LIMITS, getattr(module, "SLOW", [])
        return
    from benchmarks.limits.portal import portal_limits

    with portal_limits(group) as limits:
        yield limits


def _exceed(limit: Limit, size: int, words: str) -> dict[str, object]:
    signal.alarm(SECONDS)
    data, start = limit.build(size), time.perf_counter()
    try:
        limit.feed(data)
        message, is_clear = "accepted", False
    except GraderError as error:
        message = str(error)
        is_clear = re.search(words, message) is not None and len(message) < 5000
    except Exception as error:
        message, is_clear = repr(error), False
    spent = time.perf_counter() - start
    return {
        "name": f"{limit.name}: {size}",
        "message": message[:300],
        "is_clear": is_clear,
        "seconds": spent,
    }


def main(group: str, slow: str = "") -> None:
    signal.signal(signal.SIGALRM, lambda *_: sys.exit(f"No refusal within {SECONDS} s"))
    with _limits(group) as (quick, others):
        resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY))
        for limit in others if slow else quick:
            print(json.dumps(_exceed(limit, limit.stated + 1, limit.words)), flush=True)
            if limit.far > 1:  # another limit may be met first
                print(json.dumps(_exceed(limit, limit.stated * limit.far, r"\w")), flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
