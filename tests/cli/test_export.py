import re

import pytest

from grader.bank.catalog import Bank
from tests.exports.backup_reader import read_backup
from tests.exports.canvas_reader import read_package
from tests.exports.moodle_reader import read_moodle


def test_moodle(cli, tmp_path):
    out = tmp_path / "bank.xml"
    run = cli("export", "moodle", "wedge", "key", "--variants", 3, "--out", out, "--lang", "en")
    questions = read_moodle(out.read_bytes())
    assert (run.code, len(questions)) == (0, 6)
    assert "Type each number alone" in questions[0].text
    assert "no follow-through" in run.out


def test_the_xml_export_prints_its_slots(cli, tmp_path):
    td = tmp_path / "td.yaml"
    pool = "{pick: 1, from: [wedge, screw], points: 10}"
    entries = f"[{{exercise: key, questions: {{C_formula: 1.5}}}}, {pool}]"
    td.write_text(f"version: 1\ntitle: T\nexercises: {entries}\n", encoding="utf-8")
    run = cli("export", "moodle", td, "--variants", 1, "--out", tmp_path / "q.xml", "--lang", "en")
    factor = int(re.search(r"multiplied by (\d+)", run.out)[1])
    rows = [line.split(maxsplit=2) for line in run.out.splitlines()[-3:]]
    assert [int(row[1]) / factor for row in rows] == [1.5, 10, 11.5]
    assert rows[0][2].endswith("(key)")
    assert rows[1][2] == "Pool 2, with its subcategories"


def test_all_is_the_whole_bank(cli, tmp_path, monkeypatch):
    monkeypatch.setattr(Bank, "ids", ("key", "wedge"))  # to be quick
    out = tmp_path / "quiz.mbz"
    run = cli("export", "moodle-quiz", "--all", "--variants", 1, "--out", out, "--mode", "practice")
    quiz = read_backup(out.read_bytes())
    assert (run.code, quiz.settings["attempts_number"]) == (0, "0")
    assert [[q.idnumber for q in slot.questions] for slot in quiz.slots] == [
        ["key-001"],
        ["wedge-001"],
    ]


def test_qti_of_a_td_file(cli, tmp_path):
    td, out = tmp_path / "td.yaml", tmp_path / "bank.zip"
    td.write_text("version: 1\ntitle: Coins\nexercises: [wedge]\n", encoding="utf-8")
    run = cli("export", "qti", td, "--variants", 2, "--out", out, "--quiz-per-variant", "--json")
    assert run.json["file"] == str(out)
    assert [quiz.title for quiz in read_package(out.read_bytes())] == ["Coins – 001", "Coins – 002"]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["wedg"], "Did you mean 'wedge'"),
        (["wedge", "--variants", 0], "1 to 500"),
        (["wedge", "--quiz-per-variant"], "is for 'qti'"),
        (["wedge", "--mode", "exam"], "is for 'moodle-quiz'"),
        (["wedge", "--all"], "or else ask for the whole bank"),
        ([], "Name a TD or exercises"),
        (["wedge", "--variants", 1], "already exists"),
    ],
)
def test_a_refusal_leaves_the_file_alone(cli, tmp_path, arguments, message):
    out = tmp_path / "bank.xml"
    out.write_text("mine", encoding="utf-8")
    run = cli("export", "moodle", *arguments, "--out", out)
    assert (run.code, out.read_text(encoding="utf-8")) == (2, "mine")
    assert message in run.err
