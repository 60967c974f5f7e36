"""Files are broken in many ways, and what the teacher is told in French holds no English."""

import random
import re

import pytest

from grader.authoring.check import check
from grader.authoring.preview import Preview
from grader.authoring.starter import write_starter
from grader.bank.catalog import Bank
from grader.bank.draw import draw
from grader.bank.load import load_source
from grader.bank.source import Source
from grader.course.ready import ready_tds
from grader.course.tdfile import load_td
from grader.errors import GraderError, Problem, did_you_mean
from grader.figures.render import render_figure
from grader.language import speaking
from grader.resources import EXERCISE_BANK
from grader.richtext import check_rich
from grader.sheets.html import sheets_html
from grader.sheets.sheet import Heading, Layout
from grader.yamlfile import read_yaml
from tests.samples import FIXTURE, edited, small

ENGLISH = re.compile(
    r"(?i)(?<![\w\\.’-])(the|is|are|not|no|of|and|it|its|this|that|with|has|have|be|should|must"
    r"|write|add|remove|give|did|you|mean|choose|unknown|missing|expected|unexpected|found|got"
    r"|input|valid|invalid|while|can|cannot|error|reports|signale)(?![\w’:-])"
)
VALUES = ["", "[]", "{}", "[a, [b]]", "{a: b}", "-1", "0", "1e9", "2,5", "zorg", "3 m", "x < 1"]
VALUES += ["'{{ zorg }}'", "'{% if %}'", "[1", "'x", "*x", "a: b", "@x", "!x y", '"\\mu"', "1/0"]


def assert_french(message):
    """The author's own words, which stand between guillemets or dollars, may be English."""
    assert message.fr != message.en
    assert not ENGLISH.search(re.sub(r"«.*?»|\$.*?\$", "", message.fr)), message.fr


def refusal(action, *arguments):
    with pytest.raises(GraderError) as caught:
        action(*arguments)
    return caught.value.message


def broken_copies(text, count):
    """The text with one value replaced, one name misspelt, or one line lost or shifted."""
    chance, lines = random.Random(1), text.split("\n")
    fields = list(re.finditer(r"(\w+): *([^,{}\n]*)", text))
    for _ in range(count):
        field = chance.choice(fields)
        yield text[: field.start(2)] + chance.choice(VALUES) + text[field.end(2) :]
        yield text[: field.end(1)] + "x" + text[field.end(1) :]
        at = chance.randrange(len(lines))
        changed = chance.choice([[], [" " + lines[at]], ["\t" + lines[at]], [lines[at]] * 2])
        yield "\n".join([*lines[:at], *changed, *lines[at + 1 :]])


def count_french_refusals(load, text, count):
    refused = 0
    for copy in broken_copies(text, count):
        try:
            load(copy)
        except GraderError as error:
            assert_french(error.message)
            refused += 1
    return refused


def test_a_broken_exercise():
    beside = {p.name: p.read_bytes() for p in FIXTURE.parent.glob("*.*") if p != FIXTURE}

    def load(text):
        draw(load_source(Source("x", {**beside, "x.yaml": text.encode()})), "1")

    load(FIXTURE.read_text("utf-8"))
    assert count_french_refusals(load, FIXTURE.read_text("utf-8"), 100) > 150


def test_a_broken_table():
    def load(text):
        small(("g: ", "pair: {table: mine}\n  g: "), files={"tables/mine.yaml": text.encode()})

    table = (EXERCISE_BANK / "tables" / "pairs.yaml").read_text("utf-8")
    load(table)
    assert count_french_refusals(load, table, 40) > 60


def test_a_broken_td(tmp_path):
    def load(text):
        (tmp_path / "td.yaml").write_text(text, "utf-8")
        load_td(tmp_path / "td.yaml", bank)

    bank = Bank()
    td = ready_tds()["td-brakes"].read_text("utf-8")
    td += "marking: {follow_through: 50%, tolerance: 3%}\n"
    load(td)
    assert count_french_refusals(load, td, 50) > 75


@pytest.mark.parametrize(
    ("change", "french"),
    [
        (("", "difficulty: 7\n"), "inférieur ou égal à 3"),
        (("", "difficulty: 1.5\n"), "un nombre entier"),
        (("unit: N", "unit: N\n    bound: most"), "least, greatest"),
        (("unit: N", "unit: N\n    plausible: [1 N]"), "au moins 2 entrées"),
        (("[0.5 m/s, 1 m/s]", "[]"), "au moins 1 entrée."),
        (("    ask: Find the force.\n", ""), "La question, telle que"),
        (("title: Crate\n", ""), "title: Quelques mots"),
        (("title:", "titel:"), "Vouliez-vous dire « title »"),
        (("f*m*g", "f*m"), "est une masse (kg), mais son unité demande une force"),
        (("f*m*g", "f*M*g"), "Vouliez-vous dire « m »"),
        (("title: Crate", "title Crate"), "Ce YAML n’est pas valide"),
    ],
)
def test_what_is_said_of_an_exercise(change, french):
    message = refusal(small, change)
    assert french in message.fr.replace("\xa0", " ")
    assert_french(message)


@pytest.mark.parametrize(
    ("source", "french"),
    [
        ("{% if 1 %}", "ajoutez « endif »"),
        ("{% for i in [1] %}{% endif %}", "ne ferme pas le « for »"),
        ("{% endfor %}", "ne ferme rien"),
        ("{{ point(O)", "jamais fermé"),
        ("{# note", "jamais fermé"),
        ("{{ }}", "avant les accolades"),
        ("{{ point(O) point(O) }}", "« point » est inattendu"),
        ("{{ point(O] }}", "« ] » est inattendu"),
        (r"{{ \alpha }}", "« \\ » est inattendu"),
        ("{% set 1 = 2 %}", "seul un nom"),
        ("{{ 1/0 }}", "division par zéro"),
        ("{{ sqrt(-1) }}", "pas définie"),
        ("{{ exp(9999) }}", "trop grand"),
        ("{{ [1][3] }}", "pas d’élément"),
        ("{{ line(O, O, colour=1) }}", "line() n’a pas d’argument « colour »"),
        ("{% macro m() %}{% endmacro %}{{ m(a=1) }}", "m() n’a pas d’argument « a »"),
        ("{{ spring(O) }}", "spring() a besoin de « end »"),
        ("{{ point(O, at=O) }}", "deux fois"),
        ("{{ ground(O, O, O) }}", "trop ou trop peu"),
        ("{{ sin(1, 2) }}", "trop ou trop peu"),
        ("{{ sin('a') }}", "bonne nature"),
        ("{{ 'a' | int }}", "bonne nature"),
        ("{% set a, b = [1] %}", "autant de valeurs"),
        ("{{ part(circle(O, 1), 'wite') }}", "Vouliez-vous dire « white »"),
        ("{{ plot('x', 'y', 'zorg') }}", "zorg"),
        (r"{{ label(O, '$\sqrt 2$') }}", "ni racine"),
        ("<svg><g></svg>", "balise fermante"),
        ("<svg><g>", "jamais fermée"),
        ("<svg>a & b</svg>", "&amp;"),
        ("<svg>&nbsp;</svg>", "entité"),
        ('<svg x="1" x="2"/>', "deux fois"),
        ('<svg><use xlink:href="#a"/></svg>', "xmlns"),
        ("<svg/><svg/>", "suit </svg>"),
        ("<svg><script/></svg>", "n’est pas permis"),
    ],
)
def test_what_is_said_of_a_figure(source, french):
    message = refusal(render_figure, "a.svg.j2", source.encode(), {}, "fr")
    assert french in message.fr.replace("\xa0", " ")
    assert_french(message)


@pytest.mark.parametrize(
    "text",
    [r"$\alpah$", r"$\zorg$", r"$\frac{a$", "$a}$", "$a_1_2$", r"$\left( a$", r"\alpha", "![a](b)"],
)
def test_a_broken_text(text):
    assert_french(refusal(check_rich, text.replace("(b)", "(https://example.org)")))


@pytest.mark.parametrize(
    ("template", "french"),
    [
        ("{{ zorg }}", "« zorg » n’est pas défini"),
        ("{{ heading.zorg }}", "pas d’attribut « zorg »"),
        ("{{ 1 | zorg }}", "pas de filtre"),
        ("{{ heading.__class__ }}", "pas le droit"),
    ],
)
def test_a_broken_sheet_template(tmp_path, template, french):
    (tmp_path / "sheet.html.j2").write_text("\n" + template)
    message = refusal(sheets_html, Heading("TD"), [], Layout(templates=tmp_path))
    assert message.fr.startswith("sheet.html.j2:2")
    assert french in message.fr.replace("\xa0", " ")


@pytest.mark.parametrize(
    "change",
    [
        ("", "constraints: [m > 1000 kg]\n"),
        ("", "constraints: [m > 300 kg, m < 200 kg]\n"),
        ("unit: N", "unit: N\n    plausible: [1 N, 2 N]"),
        ("unit: N", "unit: N\n    also: [m*g]"),
        ("unit: N", "unit: N\n    mistakes: [{id: same, answer: f*m*g, feedback: x}]"),
        ("unit: N", "unit: N\n    mistakes: [{answer: F, feedback: x, essential: yes}]"),
        ("f*m*g", "sqrt(-f)*m*g"),
        ("Find the force.", r"Find $\zorg$."),
        ("", "  - {id: c, ask: x, answer: m > 50 kg}\n  - {id: w, ask: x, answer: m, unit: kg}\n"),
        ("", "examples: [{values: {m: 1 kg}, answers: {F: 1 N, zorg: 1}}]\n"),
        ("", "examples: [{values: {m: 1 s}, answers: {F: 1 N}}]\n"),
    ],
)
def test_the_findings_of_check(change):
    report = check(small(change), 20)
    assert report.problems + report.warnings
    for finding in report.problems + report.warnings:
        assert_french(finding.message)


def test_warnings_about_given_values():
    variant = draw(small(("", "constraints: [m < 300 kg]\n")), "1", {"m": "900 kg"})
    assert len(variant.warnings) == 2
    for warning in variant.warnings:
        assert_french(warning)


def test_messages_are_still_english_strings_for_a_program():
    assert "x." + did_you_mean("ab", ["abc"]) == "x. Did you mean 'abc'?"
    assert Problem("f", 2, "Mend it.").message.upper() == "MEND IT."
    with speaking("fr"), pytest.raises(GraderError, match="Unknown field") as caught:
        small(("title:", "titel:"))
    assert caught.value.problems[0].message.startswith("Unknown field")


def test_the_starter_differs_only_by_its_comments(tmp_path):
    english = write_starter(tmp_path / "en" / "x", force=False)
    with speaking("fr"):
        french = write_starter(tmp_path / "fr" / "x", force=False)
    assert (
        read_yaml(french[0].read_bytes(), "x").data == read_yaml(english[0].read_bytes(), "x").data
    )
    for files, is_english in ((english, True), (french, False)):
        for file in files[:2]:
            comments = " ".join(re.findall("#.*", file.read_text("utf-8")))
            assert bool(ENGLISH.search(comments)) == is_english


def test_the_preview_keeps_the_language_in_which_it_was_started(tmp_path):
    (tmp_path / "x.yaml").write_text(edited(("title:", "titel:")))
    with speaking("fr"):
        preview = Preview(tmp_path / "x.yaml", "1", "en")
    assert "Autre variante" in preview.frame()
    assert "inconnu" in preview.variant({})
