"""A new database of either kind, with the settings that it has in production."""

import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

from flask import Flask
from grader.web.app import create_app
from grader.web.settings import Settings
from jinja2.bccache import Bucket, BytecodeCache

from benchmarks.figure import Figure
from benchmarks.portal.postgres import Cluster, empty_schema, what_is_missing

SQLITE, POSTGRESQL = BACKENDS = ("SQLite", "PostgreSQL")


class _CompiledTemplates(BytecodeCache):
    """Shared by the portals of this process."""

    def __init__(self) -> None:
        self._code: dict[str, bytes] = {}

    def load_bytecode(self, bucket: Bucket) -> None:
        bucket.bytecode_from_string(self._code.get(bucket.key, b""))

    def dump_bytecode(self, bucket: Bucket) -> None:
        self._code[bucket.key] = bucket.bytecode_to_string()


_TEMPLATES = _CompiledTemplates()


@dataclass(frozen=True)
class Database:
    folder: Path
    url: str = ""
    cluster: Cluster | None = None

    @property
    def settings(self) -> Settings:
        return Settings(data=self.folder, database_url=self.url)

    @property
    def environment(self) -> dict[str, str]:
        """For a process that is to use this database, and none of the user's settings."""
        others = {k: v for k, v in os.environ.items() if not k.startswith("GRADER_")}
        return others | {"GRADER_DATA": str(self.folder), "GRADER_DATABASE_URL": self.url}

    @contextmanager
    def portal(self) -> Iterator[Flask]:
        """The application, in this process."""
        app = create_app(self.settings)
        app.jinja_env.bytecode_cache = _TEMPLATES
        try:
            yield app
        finally:
            app.extensions["engine"].dispose()

    @contextmanager
    def another(self) -> Iterator["Database"]:
        """An empty one of the same kind."""
        with TemporaryDirectory() as folder:
            if self.cluster is None:
                yield Database(Path(folder))
                return
            with empty_schema(self.cluster.url) as url:
                yield Database(Path(folder), url, self.cluster)


@contextmanager
def new_database(backend: str, parent: Path | None = None) -> Iterator[Database]:
    with TemporaryDirectory(dir=parent) as folder:
        if backend == SQLITE:
            yield Database(Path(folder))
            return
        cluster = Cluster(parent, durable=True)
        try:
            cluster.start()
            yield Database(Path(folder), cluster.url, cluster)
        finally:
            cluster.remove()


def on_each_backend(work: str, measure: Callable[[str], Iterator[Figure]]) -> Iterator[Figure]:
    for backend in BACKENDS:
        if backend == POSTGRESQL and (missing := what_is_missing()):
            yield Figure(f"{work}, {backend}", f"skipped: {missing}", "", None)
        else:
            yield from measure(backend)
