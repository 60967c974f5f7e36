import io

import pytest

from tests.samples import FIXTURE

RING = ["--set", "r=72 mm", "--set", "R=105 mm", "--set", "F=3500 N", "--set", "f=0.35"]
RING += ["--set", "n=1"]


@pytest.mark.parametrize(
    ("text", "status"), [("10,97 daN.m", "correct"), ("109,7 N", "wrong_unit")]
)
def test_grade_a_disc_clutch(cli, text, status):
    run = cli("grade", "disc-clutch", *RING, "--answer", f"C={text}", "--json")
    assert run.code == 0
    assert run.json["verdicts"]["C"]["status"] == status
    assert run.json["verdicts"]["p"]["status"] == "blank"


def test_grade_follows_through(cli):
    given = ["--set", "V0=130 km/h", "--set", "f0=0.8", "--set", "g=10 m/s²"]
    answers = ["--answer", "gamma=5 m/s²", "--answer", "d=d = 130,4 m"]
    marks = cli("grade", "braking-distance", *given, *answers, "--json", "--lang", "en").json
    verdict = marks["verdicts"]["d"]
    assert verdict["status"] == "follow_through"
    assert marks["score"] == verdict["score"] == verdict["max_score"] / 2
    assert "earlier answer" in verdict["feedback"]


def test_the_keys_of_show_earn_full_marks(cli):
    questions = cli("show", FIXTURE, "--answers", "--json").json["questions"]
    answers = [f"--answer={q['id']}={q['answer']['text']}" for q in questions]
    marks = cli("grade", FIXTURE, *answers, "--json").json
    assert (marks["score"], marks["max_score"]) == (11, 12)  # the open question has no key


def test_grade_prints_readings_and_a_total(cli):
    out = cli("grade", FIXTURE, *RING, "--answer", "C=110 Nm", "--answer", "p=0,19").out
    assert "[C] 110\u00a0N·m\n    Juste (2/2)" in out
    assert "Unité manquante (0,5/1)" in out
    assert "Total : 2,5/12" in out


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["grade", FIXTURE, "--answer", "c=1"], "Did you mean 'C'"),
        (["grade", FIXTURE, "--answer", "12 N"], "write a name"),
        (["compare", "1 N", "1 zorg"], "zorg"),
    ],
)
def test_a_users_error(cli, arguments, words):
    run = cli(*arguments)
    assert run.code == 2
    assert words in run.err


def test_compare(cli):
    assert cli("compare", "-0,25 kN", "-250 N", "--json").json["status"] == "correct"
    run = cli("compare", "fF", "f*F/2", "--symbol", "f=", "--symbol", "F=N", "--lang", "en")
    assert run.code == 0
    assert run.out.startswith("f*F\n")
    assert "numerical factor" in run.out


def test_practice(cli, monkeypatch):
    typed = ["", "", "", "?", "?", "F/Rr", "!", "0,3 MPa", "", "172,5 N.m", ":q"]
    monkeypatch.setattr("sys.stdin", io.StringIO("\n".join(typed) + "\n"))
    run = cli("practice", FIXTURE, *RING, "--seed", "1", "--lang", "en")
    assert run.code == 0
    expected = ["Integrate over the ring.", "No more hints.", "two readings", "Read as: 0.3"]
    expected += ["Wrong (0/1)", "Consistent (1/2)", "Total: 1/11"]
    positions = [run.out.index(words) for words in expected]
    assert positions == sorted(positions)


def test_practice_ends_with_its_input(cli, monkeypatch):
    monkeypatch.setattr("sys.stdin", io.StringIO(""))
    run = cli("practice", "disc-clutch")
    assert run.code == 0
    assert "Total : 0/" in run.out
