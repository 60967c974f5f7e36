"""What the three formats must all do."""

import base64
import io
import re
from dataclasses import replace
from html import unescape

import pytest
from PIL import Image

from grader.errors import GraderError
from grader.sheets.html import sheets_html
from grader.sheets.latex import sheets_latex
from grader.sheets.pdf import sheets_pdf
from grader.sheets.sheet import Heading, Layout
from tests.sheets.tools import needs_latex, pages, run_latex, squeezed

NAMES = ["=1+1", "#set text(red)", "<b>", r"O'Neil & \x", "] } $a$ // % _ ~ @b", "Zoë Łęcki"]
TEXTBOOK = {"r": "72 mm", "R": "105 mm", "F": "3500 N", "f": "0.35", "n": "1"}


@pytest.fixture(params=["pdf", "html", pytest.param("latex", marks=needs_latex)])
def printed(request, tmp_path):
    """All the text of a document."""

    def text(heading, sheets, layout=None):
        arguments = heading, sheets, layout or Layout()
        if request.param == "html":
            body = sheets_html(*arguments).partition("<body>")[2]
            return squeezed(unescape(re.sub("<[^>]*>", "", body)))
        if request.param == "latex":
            return "".join(pages(run_latex(sheets_latex(*arguments), tmp_path)[0]))
        return "".join(pages(sheets_pdf(*arguments)))

    return text


def test_a_subject_has_everything_but_hints_and_keys(printed, heading, sheet):
    subject = sheet(fixed=TEXTBOOK, access_code="K7M2", access_url="https://example.org/s")
    text = printed(heading, [subject], Layout(answer_boxes=True))
    for words in (
        *("Frottement", "Ada", "0012", "KD4-TW7", "12 pts, note sur 20", "12 janvier 2027"),
        *("K7M2", "https://example.org/s", "Couronne d’essai", "Lois de Coulomb", "20 min"),
        *("105 mm", "72 mm", "3500 N", "0,35", "Trouver le couple transmis."),
        *("Hooke", "Une ou plusieurs réponses.", "Q10", "tient-elle"),
    ):
        assert squeezed(words) in text
    assert not re.search("Intégrer|Réponse:|110N|0,191", text)


def test_a_solution_follows_its_question(printed, heading, sheet):
    text = printed(heading, [sheet(solutions=True, fixed=TEXTBOOK)])
    assert re.search("Calculerlapression.*0,1907MPa.*Endéduirelecouple.*109,7N.m.*Q7", text)
    assert "\\" not in text


def test_english(printed, sheet):
    text = printed(Heading("Friction", lang="en"), [sheet(lang="en", fixed=TEXTBOOK)])
    assert re.search("Testring.*0\\.35.*Computethepressure", text)
    assert "12pts,scaledto20" in text


def test_users_text_stays_text(printed, sheet):
    hostile = r"#panic() <i> \input{x}"
    sheets = [replace(sheet(), name=name, student_id=hostile) for name in NAMES]
    text = printed(Heading(hostile, date=hostile), sheets)
    assert all(squeezed(name) in text for name in NAMES)
    assert text.count(squeezed(hostile)) >= 3 * len(NAMES)


@pytest.mark.parametrize("kind", ["png", "jpeg", "svg"])
def test_a_logo_is_embedded(kind, heading, sheet, tmp_path):
    logo = tmp_path / "logo"
    if kind == "svg":
        svg = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 90 9">'
        svg += '<text y="9">École</text></svg>'
        logo.write_text(svg, encoding="utf-8")
    else:
        Image.new("RGB", (30, 20)).save(logo, kind)
    arguments = heading, [sheet()], Layout(logo=logo)
    pdf = sheets_pdf(*arguments)
    assert "École" in pages(pdf)[0] if kind == "svg" else b"/Image" in pdf
    assert base64.b64encode(logo.read_bytes()).decode() in sheets_html(*arguments)
    assert len(pages(sheets_latex(*arguments)["subjects-figures.pdf"])) == 1


def test_a_bad_logo_is_named(heading, sheet, tmp_path):
    stream = io.BytesIO()
    Image.new("RGB", (30, 20)).save(stream, "png")
    logo = tmp_path / "logo.png"
    for data in (b"GIF89a", stream.getvalue()[:40], b"<svg"):
        logo.write_bytes(data)
        with pytest.raises(GraderError, match=r"The logo .*logo\.png"):
            sheets_pdf(heading, [sheet()], Layout(logo=logo))


def test_html_needs_no_other_file(heading, sheet):
    page = sheets_html(heading, [sheet(ids=["wedge"], access_url="https://a.example")], Layout())
    sources = re.findall(r'(?:src=|href=|url\()"([^"]*)', page)
    assert len(sources) == 2
    assert all(source.startswith("data:image/") for source in sources)
    assert "<script" not in page


@needs_latex
def test_latex_keeps_the_letters_of_any_name(heading, sheet, tmp_path):
    files = sheets_latex(heading, [sheet("Nguyễn Thị Hương Hải 李")], Layout())
    assert rb"Nguy\~{\^{e}}n" in files["subjects.tex"]
    assert re.search(r"Nguy.*ê.*Th.*ngH.*\[U\+674E\]", pages(run_latex(files, tmp_path)[0])[0])
