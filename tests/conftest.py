import gc
import json
import os
import sys
from dataclasses import dataclass

import pytest
from hypothesis import settings

from grader.cli.main import main

# Messages are in English whatever the machine's language, in the programs that tests start too.
os.environ["LANGUAGE"] = "en"

# Tests start many processes, which must not each compile the sources and spin idle threads.
sys.dont_write_bytecode = False
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
gc.set_threshold(50_000)

SLOWEST = ("tests/web/", "tests/resilience/")

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(autouse=True, scope="session")
def private_cache(tmp_path_factory):
    """Keep the tests' derivations out of the user's cache."""
    os.environ["GRADER_CACHE"] = str(tmp_path_factory.mktemp("cache"))


@pytest.fixture(autouse=True, scope="module")
def collected_garbage():
    """Set aside what outlives a file of tests: searching it all stops a worker for seconds."""
    gc.collect()
    gc.freeze()


def pytest_collection_modifyitems(items):
    """The long files come first, so that the workers end together."""
    items.sort(key=lambda item: not item.nodeid.startswith(SLOWEST))


def pytest_make_parametrize_id(val, argname):
    """A zipped file holds the time, and parallel workers must give each test the same name."""
    return argname if isinstance(val, bytes) else None


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    """Where every tool is installed (GRADER_NO_SKIP=1), a skipped test is a failure."""
    report = yield
    if report.skipped and os.environ.get("GRADER_NO_SKIP"):
        report.outcome = "failed"
        report.longrepr = f"Skipped although GRADER_NO_SKIP is set: {report.longrepr}"
    return report


@dataclass
class Run:
    code: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


@pytest.fixture
def cli(capsys):
    """Run `grader` in this process: cli("show", "wedge", "--json").json."""

    def run(*arguments):
        with pytest.raises(SystemExit) as stop:
            main([str(argument) for argument in arguments])
        return Run(stop.value.code or 0, *capsys.readouterr())

    return run
