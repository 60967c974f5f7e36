import pytest

from grader.bank.catalog import Bank
from tests.exports.sweep import remembered_series


@pytest.fixture
def written(tmp_path):
    """The exercise of this YAML text, with other files beside it."""

    def load(text, **files):
        for name, data in files.items():
            (tmp_path / name).write_bytes(data)
        (tmp_path / "own.yaml").write_text(f"version: 1\n{text}", encoding="utf-8")
        return Bank().get(str(tmp_path / "own.yaml"))

    return load


@pytest.fixture
def drawn_once(monkeypatch):
    """The exports of a bundled exercise share its variants."""
    monkeypatch.setattr("grader.exports.question_banks.series_of", remembered_series)
