import pytest

from grader.errors import GraderError
from grader.output import output_folder, write_file


def test_a_file_is_replaced_only_when_forced(tmp_path):
    write_file(tmp_path / "a", b"1")
    with pytest.raises(GraderError, match="--force"):
        write_file(tmp_path / "a", b"2")
    assert (tmp_path / "a").read_bytes() == b"1"
    write_file(tmp_path / "a", b"2", force=True)
    assert [(p.name, p.read_bytes()) for p in tmp_path.iterdir()] == [("a", b"2")]


def test_a_failure_leaves_nothing(tmp_path):
    with pytest.raises(KeyError), output_folder(tmp_path / "out") as folder:
        (folder / "a").write_bytes(b"1")
        raise KeyError
    assert list(tmp_path.iterdir()) == []


def test_one_clash_stops_every_file(tmp_path):
    (tmp_path / "b").write_bytes(b"mine")
    with pytest.raises(GraderError, match="already exists"), output_folder(tmp_path) as folder:
        (folder / "a").write_bytes(b"1")
        (folder / "b").write_bytes(b"2")
    assert [(p.name, p.read_bytes()) for p in tmp_path.iterdir()] == [("b", b"mine")]
