import io
import re
from dataclasses import replace

import pytest
from pypdf import PdfReader

from grader.errors import GraderError
from grader.marking.options import DEFAULT_OPTIONS
from grader.resources import TEMPLATES
from grader.richtext import to_plain
from grader.sheets import compiler, keytable
from grader.sheets.html import sheets_html
from grader.sheets.pdf import access_cards_pdf, keys_pdf, sheet_pdfs, sheets_pdf
from grader.sheets.sheet import Layout
from tests.sheets.tools import (
    has_chinese_font,
    needs_poppler,
    pages,
    pdftotext,
    squeezed,
    words_outside_margins,
)


@pytest.mark.parametrize(
    ("duplex", "expected"),
    [(True, ["1/1", "", "1/2", "2/2", "1/1"]), (False, ["1/1", "1/2", "2/2", "1/1"])],
)
def test_each_student_starts_a_leaf_and_has_their_own_page_numbers(
    duplex, expected, heading, sheet
):
    sheets = [sheet("Ada"), sheet("Nguyễn", solutions=True), sheet("Eve")]
    texts = pages(sheets_pdf(heading, sheets, Layout(duplex=duplex)))
    assert [text.partition("Page")[2] for text in texts] == expected
    assert ["Nguyễn" in text for text in texts] == [number.endswith("/2") for number in expected]


def test_a4_with_embedded_fonts_only(heading, sheet):
    page = PdfReader(
        io.BytesIO(sheets_pdf(heading, [sheet("Nguyễn Жанна", ["wedge"])], Layout()))
    ).pages[0]
    assert [round(side * 25.4 / 72) for side in page.mediabox[2:]] == [210, 297]
    for font in page["/Resources"]["/Font"].values():
        assert re.search("Libertinus|NewCM|DejaVuSansMono", font["/BaseFont"])


@pytest.mark.skipif(not has_chinese_font(), reason="needs a Chinese font")
def test_a_name_in_another_script_borrows_a_font_of_the_system(heading, sheet):
    page = PdfReader(io.BytesIO(sheets_pdf(heading, [sheet("李")], Layout()))).pages[0]
    fonts = [font["/BaseFont"] for font in page["/Resources"]["/Font"].values()]
    assert [font for font in fonts if not re.search("Libertinus|NewCM|DejaVuSansMono", font)]


def test_one_file_each_is_made_a_few_ahead_of_the_one_asked_for(heading, sheet):
    names = (f"S{number}X" for number in range(30))
    files = sheet_pdfs(heading, map(sheet, names), Layout())
    assert ["S0X" in pages(next(files))[0], "S1X" in pages(next(files))[0]] == [True, True]
    assert len(list(names)) >= 20


@pytest.mark.parametrize("cores", [1, 4])
def test_reused_layouts_keep_each_students_own_header_and_page_count(
    heading, sheet, monkeypatch, cores
):
    monkeypatch.setattr(compiler, "cores", lambda: cores)
    exercises = [["wedge", "screw", "key"][: 1 + number % 3] for number in range(9)]
    sheets = [
        replace(sheet(f"S{number}X", ids), code=f"C{number}X")
        for number, ids in enumerate(exercises)
    ]
    printed = [pages(pdf) for pdf in sheet_pdfs(heading, sheets, Layout())]
    assert len({len(own) for own in printed}) > 1
    for student, own in enumerate(printed):
        for number, page in enumerate(own, 1):
            assert re.findall(r"[SC]\d+X", page) == [f"S{student}X", f"C{student}X"]
            assert page.endswith(f"Page{number}/{len(own)}")


def test_nothing_to_print(heading):
    for document in (sheets_pdf, keys_pdf, access_cards_pdf):
        with pytest.raises(GraderError, match="nothing to print"):
            document(heading, [], Layout())


def with_statement(subject, statement):
    return replace(subject, exercises=(replace(subject.exercises[0], statement=statement),))


@needs_poppler
@pytest.mark.parametrize(
    "statement",
    [
        "$$x" + " = 123456 + 7" * 30 + "$$",
        r"$$x = \frac{" + "1234 + " * 40 + "5}{2}$$",
        r"$$\boxed{x = " + "1234 + " * 40 + "5}$$",
    ],
    ids=["breaks", "shrinks", "boxed"],
)
def test_a_wide_formula_stays_within_the_margins(statement, heading, sheet):
    pdf = sheets_pdf(heading, [with_statement(sheet(), statement)], Layout())
    assert pdftotext(pdf).count("1234") == statement.count("1234")
    assert words_outside_margins(pdf) == []


@needs_poppler
def test_long_names_stay_within_the_margins(heading, sheet):
    long = "Marie-Charlotte de La Tour d’Auvergne " * 3
    student = replace(sheet(solutions=True), name=long, student_id="x" * 80, access_code="A" * 20)
    student = replace(student, access_url="https://example.org/" + "a" * 150)
    heading = replace(heading, title=long, school=long)
    assert words_outside_margins(sheets_pdf(heading, [student], Layout())) == []
    assert words_outside_margins(access_cards_pdf(heading, [student])) == []


def test_a_text_longer_than_a_page_runs_on(heading, sheet):
    text = "\n\n".join(f"line{number}." for number in range(80))
    solved = with_statement(sheet(solutions=True), text)
    question = solved.exercises[0].questions[0]
    question = replace(question, ask=text, solution=replace(question.solution, steps=text))
    solved = replace(solved, exercises=(replace(solved.exercises[0], questions=(question,)),))
    counts = [page.count("line") for page in pages(sheets_pdf(heading, [solved], Layout()))]
    assert sum(counts) == 240
    assert max(counts) < 55, "no more than a page can hold"


def test_no_heading_or_question_ends_a_page_without_what_follows(heading, sheet):
    subject = sheet(ids=["fixture", "fixture"], solutions=True)
    first, second = subject.exercises
    sheets = [
        replace(subject, exercises=(replace(first, statement="x\n\n" * lines), second))
        for lines in range(0, 48, 3)
    ]
    for page in pages(sheets_pdf(heading, sheets, Layout(duplex=False))):
        body = page.rpartition("LycéeEiffel")[0]
        assert not re.search(r"(TRAVAILDEMANDÉ|20min|\dpts?)$", body)


def test_the_key_table(heading, sheet):
    radii = {"Ada": "72 mm", "Bob": "60 mm"}
    fixed = {"R": "105 mm", "F": "3500 N", "f": "0.35", "n": "1"}
    sheets = (sheet(name, solutions=True, fixed=fixed | {"r": r}) for name, r in radii.items())
    [page] = pages(keys_pdf(heading, sheets, Layout()))
    assert re.search(r"AdaKD4-TW7.?0,191MPa\[.*?110N.m.*BobKD4-TW7.?0,150MPa\[.*?104N.m", page)
    assert "110N·m[107,5;111,8]" in page.replace("⋅", "·"), "109,67 N·m, give or take 2 %"
    assert page.count("Q4") == 1, "a formula is the same for everyone"
    assert "Q10" not in page, "an open question has no key"


def test_a_large_class_is_cut_into_tables_without_losing_a_key(sheet, monkeypatch):
    monkeypatch.setattr(keytable, "MAX_ROWS", 3)
    monkeypatch.setattr(keytable, "LINE_WIDTH", 25)
    sheets = [sheet(f"S{number}") for number in range(7)]
    found = {}
    for table in keytable.key_tables(sheets):
        for row in table.rows:
            for column, key in (*table.shared, *zip(table.columns, row.keys, strict=True)):
                found[row.name, column.number] = squeezed(to_plain(key))
    expected = {  # a worked solution may carry one more figure than the key
        (s.name, q.number): keytable.key_of(
            s.exercises[0].variant, q.question, "fr", DEFAULT_OPTIONS
        )
        for s in sheets
        for q in s.exercises[0].questions[:-1]
    }
    assert found == {place: squeezed(to_plain(key)) for place, key in expected.items()}


def test_access_cards_come_ten_to_a_page(heading, sheet):
    sheets = [sheet(f"<{n}>", [], access_code=f"C{n}X", access_url="http://a.b") for n in range(11)]
    first, second = pages(access_cards_pdf(heading, sheets))
    assert re.findall(r"<(\d+)>.*?C\1X", first) == list("0123456789")
    assert re.search("<10>.*C10X.*http://a.b", second)


def test_a_teachers_files_replace_ours(heading, sheet, tmp_path):
    style = (TEMPLATES / "sheets/style.typ").read_text(encoding="utf-8")
    (tmp_path / "style.typ").write_text(style.replace("[Q#number]", "[N°#number]"), "utf-16")
    (tmp_path / "sheet.html.j2").write_text(
        "{% for s in sheets %}{{ s.name }}{% endfor %}", "utf-8"
    )
    layout = Layout(templates=tmp_path)
    assert "N°10" in pages(sheets_pdf(heading, [sheet()], layout))[0]
    assert sheets_html(heading, [sheet("<b>")], layout) == "&lt;b&gt;"
    (tmp_path / "sheet.typ.j2").write_text("Pour {{ sheet.name }}", "utf-8")
    assert pages(sheets_pdf(heading, [sheet("#x")], layout)) == [squeezed("Pour #x")]


@pytest.mark.parametrize(
    ("file", "text", "message"),
    [
        ("sheet.typ.j2", "\n{{ sheet.nmae }}", r"sheet\.typ\.j2:2: .*nmae"),
        ("sheet.typ.j2", "\n\n{% if %}", r"sheet\.typ\.j2:3: "),
        ("sheet.typ.j2", "{{ 1 / 0 }}", r"sheet\.typ\.j2:1: division"),
        ("sheet.typ.j2", "{{ sheet.__class__ }}", "unsafe"),
        ("sheet.typ.j2", "{{ layout.templates.iterdir() }}", "no attribute 'iterdir'"),
        ("style.typ", "\n#oops", r"(?s)unknown variable: oops.*style\.typ:2"),
        ("style.typ", '#read("../notes.txt")', "root"),
        ("style.typ", '#import "@local/mine:0.1.0"', "can't load any"),
        ("styl.typ", "", r"Did you mean 'style\.typ'"),
    ],
)
def test_a_broken_template_is_reported(file, text, message, heading, sheet, tmp_path):
    (tmp_path / file).write_text(text, encoding="utf-8")
    with pytest.raises(GraderError, match=message):
        sheets_pdf(heading, [sheet()], Layout(templates=tmp_path))
