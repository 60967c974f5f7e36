"""Messages and help follow --lang, else the system; content stays in French."""

import errno
import io
import re

import pytest
import typer

from grader.cli.command_line import system_language
from grader.cli.failures import system_says
from grader.cli.main import app

VARIABLES = ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG")
ENGLISH = re.compile(r"\b(the|of|and|with|is|Usage|default|required|Missing|Invalid|Error|Try)\b")


def commands(command=None, names=()):
    command = command or typer.main.get_command(app)
    yield names
    for name, each in getattr(command, "commands", {}).items():
        yield from commands(each, (*names, name))


@pytest.fixture
def system(monkeypatch):
    def set_to(**values):
        for name in VARIABLES:
            monkeypatch.setenv(name, values.get(name, ""))

    return set_to


@pytest.mark.parametrize(
    ("values", "lang"),
    [
        ({"LANG": "fr_FR.UTF-8"}, "fr"),
        ({"LANG": "fr_CA"}, "fr"),
        ({"LANG": "French_France.1252"}, "fr"),
        ({"LANG": "de_DE.UTF-8"}, "en"),
        ({"LANG": "br_FR.UTF-8"}, "en"),
        ({"LANG": "C.UTF-8"}, "en"),
        ({"LANG": "fr_FR", "LC_MESSAGES": "en_GB"}, "en"),
        ({"LC_MESSAGES": "fr_BE", "LC_ALL": "C"}, "en"),
        ({"LANG": "fr_FR", "LC_ALL": "de_DE"}, "en"),
        ({"LANG": "en_US", "LC_ALL": "fr_CH"}, "fr"),
        ({"LC_ALL": "en_US", "LANGUAGE": "fr"}, "fr"),
        ({"LANG": "fr_FR", "LANGUAGE": "en_GB:fr"}, "en"),
        ({"LANG": "ca_ES", "LANGUAGE": "ca:fr_FR:en"}, "fr"),
    ],
)
def test_the_language_of_the_system(system, values, lang):
    system(**values)
    assert system_language() == lang


@pytest.mark.parametrize("names", list(commands()), ids=" ".join)
def test_every_help_page_is_in_both_languages(cli, names):
    french, english = cli("--lang", "fr", *names, "--help"), cli(*names, "-h", "--lang=en")
    assert (french.code, english.code) == (0, 0)
    assert english.out.startswith(f"Usage: {' '.join(('grader', *names))} [OPTIONS]")
    assert french.out.startswith("Utilisation") and ENGLISH.findall(french.out) == []
    assert french.out.split("\n\n")[1] != english.out.split("\n\n")[1]
    assert "--lang fr|en" in french.out


@pytest.mark.parametrize(
    ("line", "english", "french"),
    [
        ("shw", "No such command 'shw'. Did you mean 'show'?", "Vouliez-vous dire 'show'"),
        ("account zzz", "No such command 'zzz'.", "Commande inconnue : 'zzz'"),
        ("account --", "Missing command.", "Il manque la commande"),
        ("show", "Missing argument 'ID'.", "Il manque l’argument 'ID'"),
        ("roster", "Missing argument 'FILE'.", "Il manque l’argument 'FICHIER'"),
        (
            "export",
            "Choose from: moodle, moodle-quiz, qti",
            "Choisissez parmi : moodle, moodle-quiz, qti",
        ),
        ("export qti a", "Missing option '--out'.", "Il manque l’option '--out'"),
        ("export x a", "'x' is not one of", "'x' n’est pas parmi 'moodle', 'moodle-quiz', 'qti'"),
        ("show a b", "extra argument", "Arguments en trop : b"),
        ("show a --sed", "No such option: --sed", "(options possibles : --roster, --seed, --set)"),
        ("show a --zzzzzz", "No such option: --zzzzzz", "Option inconnue : --zzzzzz"),
        ("show a --seed", "requires an argument", "'--seed' demande une valeur"),
        ("show a --json=1", "does not take a value", "'--json' ne prend pas de valeur"),
        ("check --variants x", "valid integer", "'--variants' : il faut un nombre entier"),
        ("check --variants 1", "greater than or equal to 2", "il faut au moins 2"),
        ("serve --port 70000", "less than or equal to 65535", "il faut au plus 65535"),
        ("mark . --scale 2,5", "valid number", "avec un point décimal"),
        ("grade wedge --set x", "write a name", "écrivez un nom"),
        ("restore nowhere.backup", "No such file or directory", "Fichier ou dossier introuvable"),
    ],
)
def test_errors_are_in_both_languages(cli, line, english, french):
    for lang, words in (("en", english), ("fr", french)):
        run = cli("--lang", lang, *line.split())
        assert (run.code, run.out) == (2, "") and words in run.err
    assert ENGLISH.findall(run.err) == []


def test_messages_follow_the_system_and_content_stays_in_french(cli, system):
    french = cli("show", "disc-clutch", "--lang", "fr").out
    assert cli("show", "disc-clutch").out == french
    assert cli("show").err.startswith("Usage")
    system(LANG="fr_FR.UTF-8")
    assert cli("show").err.startswith("Utilisation")
    assert cli("show", "--lang", "en").err.startswith("Usage")
    english = cli("--lang", "en", "show", "disc-clutch").out
    assert english == cli("show", "disc-clutch", "--lang=en").out != french
    assert cli("show", "disc-clutch").out == french


def test_a_value_is_not_taken_for_a_language_or_a_call_for_help(cli):
    assert cli("show", "wedge", "--seed", "--lang", "--json").json["seed"] == "--lang"
    assert cli("show", "wedge", "--seed", "-h", "--json").json["seed"] == "-h"
    formula = cli("compare", "--symbol", "h=m", "--json", "--", "-h", "-h")
    assert formula.json["status"] == "correct"


@pytest.mark.parametrize("ending", [["--lang", "de"], ["--lang"], ["--lang="]])
def test_an_unknown_language_is_refused(cli, ending):
    run = cli("list", *ending)
    assert (run.code, run.out) == (2, "") and "--lang takes fr or en" in run.err


def test_a_group_without_a_command_shows_its_help(cli):
    assert cli("account").code == 2
    assert cli("account").out == cli("account", "--help").out


def test_a_rare_error_of_the_system_keeps_its_own_words():
    said = system_says(OSError(errno.EXDEV, "Invalid cross-device link", "a.pdf"))
    assert said.fr == "a.pdf : Erreur du système (Invalid cross-device link)."


def test_the_password_is_asked_for_in_french(cli, tmp_path, monkeypatch):
    typed = "une phrase assez longue\n"
    monkeypatch.setattr("sys.stdin", io.StringIO("autre chose\n" + 3 * typed))
    monkeypatch.setattr("getpass.getpass", lambda prompt="": input(prompt))
    run = cli("account", "add", "a@example.org", "--data", tmp_path, "--lang", "fr")
    assert "Confirmez-le" in run.out and "Les deux mots de passe diffèrent" in run.err
    assert "a@example.org peut maintenant se connecter." in run.out


def test_a_class_is_printed_and_marked_in_french(cli, tmp_path, system, monkeypatch):
    monkeypatch.chdir(tmp_path)
    system(LANG="fr_FR")
    printed = cli("sheet", "wedge", "--copies", 1, "--out", "td")
    assert "1 sujet. Fichiers écrits" in printed.out
    marked = cli("mark", "td")
    assert "0 sur 1 étudiant noté." in marked.out and "Avertissement : " in marked.err
    assert ENGLISH.findall(printed.out + marked.out + marked.err) == []
