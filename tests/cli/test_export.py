import pytest

from tests.exports.canvas_reader import read_package
from tests.exports.moodle_reader import read_moodle


def test_moodle(cli, tmp_path):
    out = tmp_path / "bank.xml"
    run = cli("export", "moodle", "wedge", "key", "--variants", 3, "--out", out, "--lang", "en")
    questions = read_moodle(out.read_bytes())
    assert (run.code, len(questions)) == (0, 6)
    assert "Type each number alone" in questions[0].text
    assert "no follow-through" in run.out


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
        (["wedge", "--variants", 1], "already exists"),
    ],
)
def test_a_refusal_leaves_the_file_alone(cli, tmp_path, arguments, message):
    out = tmp_path / "bank.xml"
    out.write_text("mine", encoding="utf-8")
    run = cli("export", "moodle", *arguments, "--out", out)
    assert (run.code, out.read_text(encoding="utf-8")) == (2, "mine")
    assert message in run.err
