"""What a feature needs to define long work.

    @job_kind("count")
    def count_words(run: Run, text: str) -> JobResult:
        words = sum(len(line.split()) for line in run.track(t("Lines"), text.splitlines()))
        return JobResult([("success", t("Words: {count}.", count=words))])

A view then returns `queue.start(count_words, title, back, assignment, text=...)`.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any, TypeVar

from grader.language import Text

from ..db.models import Json

Item = TypeVar("Item")
Notice = tuple[str, Text]  # "success", "warning" or "error", and the words


class JobLostError(Exception):
    """The job was cancelled, or another worker has taken it over."""


@dataclass(frozen=True)
class ResultFile:
    """A file for the teacher to download."""

    data: bytes
    name: str
    media_type: str


@dataclass(frozen=True)
class JobResult:
    """What a job gives. With `then`, the teacher goes on to that page, which may read `data`."""

    notices: Sequence[Notice] = ()
    file: ResultFile | None = None
    then: str | None = None
    data: Json = field(default_factory=dict)

    def to_json(self) -> Json:
        """All but the file's bytes."""
        return {
            "notices": [(kind, asdict(words)) for kind, words in self.notices],
            "file": self.file and {"name": self.file.name, "media_type": self.file.media_type},
            "then": self.then,
            "data": self.data,
        }


@dataclass
class Run:
    """One try at a job. `files` are those that the job was given, by name."""

    job_id: int
    holder: str
    files: Mapping[str, Path] = field(default_factory=dict)
    progress: Json = field(default_factory=dict)
    is_lost: bool = False

    def track(self, label: Text, items: Sequence[Item]) -> Iterator[Item]:
        """Go through items, while the job's page shows how far it is."""
        for done, item in enumerate(items):
            self.report(label, done, len(items))
            yield item
        self.report(label, len(items), len(items))

    def report(self, label: Text, done: int = 0, total: int = 0) -> None:
        """Say what is being done. This is where a cancelled job stops."""
        if self.is_lost:
            raise JobLostError
        self.progress = {"label": asdict(label), "done": done, "total": total}


@dataclass(frozen=True)
class JobKind:
    """A sort of job. Its `name` is stored in the queue, so it must not change."""

    name: str
    work: Callable[..., JobResult]
    is_repeatable: bool


@dataclass(frozen=True)
class Chore:
    """Work that nobody asks for. `is_due` is asked by the web server, so it must be quick."""

    work: Callable[[], Any]
    is_due: Callable[[], bool]


KINDS: dict[str, JobKind] = {}
CHORES: list[Chore] = []


def job_kind(name: str, repeatable: bool = False) -> Callable[[Callable[..., JobResult]], JobKind]:
    """Declare a function of a `Run` and of JSON arguments as a sort of job.

    It runs as in a request of its teacher's, in their language, and a `GraderError` is shown to
    them. What it leaves uncommitted is committed with its result. If its worker dies it starts
    again, unless it has committed something and is not `repeatable`.
    """

    def register(work: Callable[..., JobResult]) -> JobKind:
        KINDS[name] = JobKind(name, work, repeatable)
        return KINDS[name]

    return register


def every_minute(when: Callable[[], bool]) -> Callable[[Callable[[], Item]], Callable[[], Item]]:
    """Have a worker call a function each minute in which `when` holds, without any request.

    The function commits its own work, and several workers may be in it at once.
    """

    def register(work: Callable[[], Item]) -> Callable[[], Item]:
        CHORES.append(Chore(work, when))
        return work

    return register
