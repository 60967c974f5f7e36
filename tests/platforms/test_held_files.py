"""On Windows, a file that Excel has open can't be moved or replaced."""

import errno
import os
from pathlib import Path

import pytest

from grader import output
from grader.output import FileInUse, output_folder, write_files

WEIGHT = """\
version: 1
title: Poids
statement: Une masse.
parameters: {m: {from: 10 kg, to: 90 kg, step: 1 kg}, g: 10 m/s^2}
questions: [{id: P, ask: Calculer le poids., answer: m*g, unit: N}]
"""


@pytest.fixture(autouse=True)
def held(tmp_path, monkeypatch):
    """The files that another program has open."""
    names, replace = set(), os.replace

    def refusing(source, target):
        if names & {Path(source), Path(target)}:
            raise PermissionError(errno.EACCES, "Access is denied", source, None, target)
        replace(source, target)

    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(os, "replace", refusing)
    monkeypatch.setattr(output.time, "sleep", lambda _seconds: None)
    return names


def everything():
    return {path: path.is_file() and path.read_bytes() for path in Path().rglob("*")}


def write_new_files(names):
    with output_folder(Path("out"), force=True) as scratch:
        write_files({scratch / name: b"new" for name in names})


@pytest.mark.parametrize("name", ["a", "m", "z"])
def test_whichever_file_is_held_nothing_changes(held, name):
    write_files({Path("out", each): b"old" for each in "amz"})
    before, names = everything(), ["a", "b", "c/d/e", "m", "z"]
    held.add(Path("out", name))
    with pytest.raises(FileInUse) as raised:
        write_new_files(names)
    assert (raised.value.filename, everything()) == (str(Path("out", name)), before)
    held.clear()
    write_new_files(names)
    assert {p: data for p, data in everything().items() if data} == {
        Path("out", each): b"new" for each in names
    }


def test_files_in_several_folders_go_together(held):
    paths = [Path("one/a"), Path("two/b")]
    write_files(dict.fromkeys(paths, b"old"))
    before = everything()
    held.add(paths[1])
    with pytest.raises(FileInUse):
        write_files(dict.fromkeys(paths, b"new"), force=True)
    assert everything() == before


def test_an_antivirus_is_waited_for(held, monkeypatch):
    write_new_files("a")
    held.add(Path("out/a"))
    monkeypatch.setattr(output.time, "sleep", lambda _seconds: held.clear())
    write_new_files("ab")
    assert sorted(everything()) == [Path("out"), Path("out/a"), Path("out/b")]


def test_a_full_disk_names_the_users_file(monkeypatch):
    def full(_path, _data):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(Path, "write_bytes", full)
    with pytest.raises(OSError, match="No space") as raised:
        write_new_files(["marks.xlsx"])
    assert (raised.value.filename, everything()) == (str(Path("out/marks.xlsx")), {})


def test_each_command_names_the_file_to_close(cli, held):
    Path("weight.yaml").write_text(WEIGHT, encoding="utf-8")
    sheet = ("sheet", "weight.yaml", "--copies", "1", "--out", "td")
    export = ("export", "moodle", "weight.yaml", "--variants", "1", "--out", "quiz.xml")
    for command, change, name in [
        (sheet, ("--copies", "2"), "td/subjects.pdf"),
        (("mark", "td"), ("--scale", "10"), "td/marks/marks.xlsx"),
        (("new", "winch"), (), "winch.yaml"),
        (export, ("--variants", "2"), "quiz.xml"),
    ]:
        assert cli(*command).code == 0
        before = everything()
        held.add(Path(name))
        run = cli(*command, *change, "--force")
        assert (run.code, everything()) == (2, before)
        assert f"Error: {Path(name)} can't be replaced, so nothing was written." in run.err
