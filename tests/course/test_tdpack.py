from dataclasses import replace
from pathlib import Path

import pytest

from grader.bank.catalog import Bank
from grader.course.td import Item, part_of, td_of
from grader.course.tdfile import load_td
from grader.course.tdpack import packed, unpack, unzipped, zipped
from grader.errors import GraderError
from grader.marking.options import MarkingOptions

FIXTURE = Path(__file__).parents[1] / "data" / "exercises" / "fixture.yaml"
TD_FILE = b"title: T\nexercises: [fixture.yaml]\n"


def read(files):
    return unpack(unzipped(files), Bank().get)


def summary(td):
    parts = [(i.pick, [(p.exercise.source.files, p.points) for p in i.parts]) for i in td.items]
    return parts, {**vars(td), "items": None}


@pytest.mark.parametrize("instructions", [None, "", "Sans $\\nu$ :\n\nni calculatrice."])
def test_every_field_comes_back_here_and_on_the_command_line(bank, tmp_path, instructions):
    pool = Item((part_of(bank.get("fixture"), {"p": 1 / 3, "C": 0}), part_of(bank.get("key"))), 2)
    td = td_of(
        [pool, bank.get("screw")], "No : 1e3 # l'é", school="IUT", class_name="02", scale=7.5
    )
    options = MarkingOptions(0.07, 1.0, "2.5%")
    td = replace(td, date="Lundi", lang="en", seed="-null", options=options, compact=True)
    td = replace(td, instructions=instructions, vary=True)
    td = td.with_points({key: 0.0 for key in td.points if key[0] == "screw"})
    files = packed(td)
    assert list(files) == ["td.yaml", "fixture/fixture.yaml"]
    assert summary(read({"a.zip": zipped(files)}).td) == summary(td)
    for name, data in files.items():
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_bytes(data)
    assert summary(load_td(tmp_path / "td.yaml", Bank())) == summary(td)


@pytest.mark.parametrize("entry", ["fixture", "fixture.yaml", "mine/fixture.yaml"])
def test_an_exercise_that_is_sent_beside_its_td(entry):
    td_file = f"title: T\nexercises: [{entry}]\n".encode("utf-16")
    found = read({"t.YML": td_file, "fixture.yaml": FIXTURE.read_bytes(), "x.png": b""})
    assert ([e.id for e in found.exercises], found.unused) == (["fixture"], ["x.png"])


def test_a_folder_zipped_on_a_mac():
    files = {"TD/t.yaml": TD_FILE, "TD/fixture.yaml": FIXTURE.read_bytes(), "TD/.DS_Store": b""}
    assert read({"TD.zip": zipped(files | {"__MACOSX/TD/._t.yaml": b"\0"})}).unused == []


@pytest.mark.parametrize(
    ("files", "words"),
    [
        ({"t.yaml": f"title: T\nexercises: ['{FIXTURE}']".encode()}, "t.yaml:2: Send .* too"),
        ({"a.yaml": TD_FILE, "b.yaml": TD_FILE}, "Send one TD file"),
        ({"fixture.yaml": FIXTURE.read_bytes()}, "is an exercise"),
        ({"t.zip": zipped({"t.yaml": TD_FILE})[:-9]}, "t.zip is damaged"),
        ({"t.zip": zipped({str(n): b"" for n in range(501)})}, "at most 500 files"),
        ({"t.zip": zipped({"t.yaml": bytes(30_000_001)})}, "30 MB"),
        ({"t.yaml": b"title: T\nexercises: [{exercise: key, questions: {}}]"}, "at least one"),
    ],
)
def test_refusals(files, words):
    with pytest.raises(GraderError, match=words):
        read(files)
