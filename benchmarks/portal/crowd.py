"""Students who all answer at once, each sending the next answer as soon as the last is marked."""

import asyncio
import html
import json
import re
import time
from collections import Counter
from collections.abc import Callable, Coroutine, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass, field
from itertools import islice, takewhile

from benchmarks.portal.browser import NO_REPLY, Browser, Reply
from benchmarks.portal.hall import Answer, Hall, Seat

OUTAGE = "Le serveur ne peut rien enregistrer pour l’instant. Réessayez dans un moment."
RETRY_AFTER = 0.5  # seconds
MOST_TRIES = 120
MOST_ANSWERS = 1500  # from one student while something breaks, so that the load ends by itself

_FIELD = re.compile(
    r'<input type="hidden" name="(\w+)" value="([^"]*)"|<textarea name="([^"]+)"[^>]*>([^<]*)'
)


@dataclass
class Tally:
    """What students saw. A try is acknowledged, refused, cut, or else one of the `faults`."""

    waits: list[float] = field(default_factory=list)  # seconds, for each that is acknowledged
    refused: int = 0  # with the message for an outage, and the text given back to a plain form
    cut: int = 0  # without a reply
    faults: Counter[str] = field(default_factory=Counter)

    @property
    def errors(self) -> int:
        return self.refused + self.cut + self.faults.total()


@dataclass
class Student:
    seat: Seat
    script: bool  # False: JavaScript is off
    browser: Browser = field(default_factory=Browser)
    acknowledged: list[str] = field(default_factory=list)


class Crowd:
    def __init__(self, hall: Hall, port: int, some_without_script: bool = False) -> None:
        self._td, self._port = hall.assignment_id, port
        self.students = [
            Student(seat, script=not (some_without_script and index % 2))
            for index, seat in enumerate(hall.seats)
        ]
        self._everyone(lambda student: student.browser.sign_in(port, student.seat.code))

    def send(self, answers: Callable[[Seat], Iterable[Answer]], tally: Tally, port: int) -> float:
        """Returns the seconds until the last acknowledgement."""

        async def work(student: Student) -> None:
            for answer in answers(student.seat):
                if not await self._insist(student, answer, tally, port):
                    return

        start = time.perf_counter()
        self._everyone(work)
        return time.perf_counter() - start

    @contextmanager
    def answering(self, answers: dict[int, Iterator[Answer]]) -> Iterator[Tally]:
        """In the background. On leaving, each student finishes with the answer in hand."""
        tally, going = Tally(), True

        def until_the_end(seat: Seat) -> Iterable[Answer]:
            return takewhile(lambda _: going, islice(answers[seat.copy_id], MOST_ANSWERS))

        with ThreadPoolExecutor(1) as thread:
            sending = thread.submit(self.send, until_the_end, tally, self._port)
            try:
                yield tally
            finally:
                going = False
            sending.result()

    def _everyone(self, work: Callable[[Student], Coroutine[None, None, None]]) -> None:
        async def one(student: Student) -> None:
            try:
                await work(student)
            finally:
                student.browser.hang_up()

        async def together() -> None:
            await asyncio.gather(*map(one, self.students))

        asyncio.run(together())

    async def _insist(self, student: Student, answer: Answer, tally: Tally, port: int) -> bool:
        """Send one answer until it is acknowledged, with the same token as the page does."""
        path, name = f"/td/{self._td}/{answer.exercise}", f"answer:{answer.question}"
        fields = {"token": f"t{len(student.acknowledged)}", name: answer.text}
        start = time.perf_counter()
        for _ in range(MOST_TRIES):
            reply = await student.browser.post(port, path, fields, student.script)
            if reply.status == (200 if student.script else 303):
                student.acknowledged.append(answer.text)
                tally.waits.append(time.perf_counter() - start)
                return True
            if reply.status == NO_REPLY:
                tally.cut += 1
            elif reply.status == 503 and _is_clear(reply, fields, student.script):
                tally.refused += 1
            else:
                tally.faults[f"status {reply.status}: {reply.text[:100]}"] += 1
                return False
            await asyncio.sleep(RETRY_AFTER)
        tally.faults["gave up"] += 1
        return False


def _is_clear(reply: Reply, sent: dict[str, str], script: bool) -> bool:
    """The script shows the message beside the text. A page must offer to send the same again."""
    if script:
        return bool(json.loads(reply.text) == {"error": OUTAGE})
    form = {a or c: html.unescape(b or d) for a, b, c, d in _FIELD.findall(reply.text)}
    return OUTAGE in reply.text and sent.items() <= form.items()
