"""Several pictures, in any text, from the files that people have. The SVG and PDF samples were
saved by Inkscape 1.2 and LibreOffice Draw 7.4: a small drawing on an A4 page."""

import io

import pikepdf
import pytest
from PIL import Image

from grader.authoring.check import check
from grader.bank.draw import draw
from grader.errors import TemplateError
from grader.figures.picture_files import read_picture
from grader.presentation.present import present
from grader.richtext import to_html, to_latex, to_mathjax, to_plain, to_typst
from grader.richtext.pictures import MM_PER_PIXEL, placed
from grader.sheets.pdf import sheets_pdf
from grader.sheets.sheet import Heading, Layout, Sheet
from tests.samples import DATA, small

SAVED = {path.name: path.read_bytes() for path in (DATA / "pictures").iterdir()}


def photograph(kind="JPEG", colour="red", mode="RGB", orientation=1):
    stream, notes = io.BytesIO(), Image.Exif()
    notes.update({0x0112: orientation, 0x010F: "Secret camera"})
    Image.new(mode, (60, 40), colour).save(stream, kind, exif=notes)
    return stream.getvalue()


FILES = {
    "a.jpg": photograph(),
    "b b.png": photograph("PNG", "blue"),
    "c.svg.j2": b"{{ part(circle(O, m)) }}",
}
CHANGES = (
    ("slides.", "slides.\nfigure: [{file: a.jpg, alt: The crate}, c.svg.j2]"),
    ("    answer: F*V", "    answer: F*V\n    figure: b b.png"),
    (
        "",
        "  - id: q\n    ask: Which?\n    answer: u\n"
        "    options: {u: '![](a.jpg \"2 cm\")', v: '![](c.svg.j2)'}\n",
    ),
)


@pytest.fixture(scope="module")
def view():
    return present(draw(small(*CHANGES, files=FILES), "1"), "en", solutions=True)


def test_every_output_has_the_pictures(view):
    assert view.variant.exercise.source.files.keys() == {"small.yaml", *FILES}
    assert view.figure.image.format == "svg"
    assert 'src="data:image/jpeg;base64,' in to_html(view.statement)
    assert 'alt="The crate"' in to_html(view.statement)
    assert 'src="data:image/png;base64,' in to_html(view.questions[1].ask)
    assert to_plain(view.statement).endswith("[picture: The crate]")
    (sized,) = (option.text for option in view.questions[2].options if "a.jpg" in option.text)
    assert "width: 20.0mm" in to_typst(sized, inline=True)
    assert "[page=jpg, width=20.0mm]" in placed(to_latex(sized), lambda drawn: drawn.format)
    assert 'src="jpg"' in placed(to_mathjax(sized), lambda drawn: drawn.format)


def test_the_sheet_prints_them(view):
    pdf = sheets_pdf(Heading("T", "", "", "", "en", 20), [Sheet("", "", "1", (view,))], Layout())
    with pikepdf.open(io.BytesIO(pdf)) as opened:
        images = [
            x
            for x in opened.objects
            if isinstance(x, pikepdf.Stream) and x.get("/Subtype") == "/Image"
        ]
        assert {pikepdf.PdfImage(x).as_pil_image().getpixel((9, 9))[2] > 128 for x in images} == {
            True,
            False,
        }


@pytest.mark.parametrize(
    ("written", "said"),
    [
        ("![](lost.png)", "There is no file 'lost.png'"),
        ("![](../a.jpg)", "name a file in the exercise's own folder"),
        ("![](a.gif)", "A figure is a .svg.j2"),
        ('![](a.jpg "wide")', "Write a picture as"),
        ('<img src="a.jpg">', "Write a picture as"),
    ],
)
def test_a_picture_that_cannot_be_shown_fails_the_check_at_its_line(written, said):
    report = check(small(("Find the force.", f"'{written}'"), files=FILES), 2)
    assert [problem.line for problem in report.problems if said in problem.message] == [11]


@pytest.mark.parametrize(
    ("name", "millimetres"),
    [("inkscape.svg", (95, 51)), ("libreoffice.svg", (110, 44)), ("libreoffice.pdf", (110, 44))],
)
def test_a_drawing_is_cut_out_of_its_page(name, millimetres):
    image = read_picture(name, SAVED[name])
    size = image.width * MM_PER_PIXEL, image.height * MM_PER_PIXEL
    assert size == pytest.approx([side + 3 for side in millimetres], abs=2)


def test_flowed_text_is_kept_and_links_and_fonts_are_not():
    inkscape, draw_svg = (
        read_picture(n, SAVED[n]).data.decode() for n in ("inkscape.svg", "libreoffice.svg")
    )
    assert "texte encadré</tspan></text>" in inkscape
    assert "example.org" not in inkscape
    assert "Poutre é" in draw_svg
    assert "<glyph" not in draw_svg


@pytest.mark.parametrize("mode", ["RGB", "CMYK", "L"])
def test_a_photograph_is_upright_and_tells_nothing_of_the_camera(mode):
    image = read_picture("IMG_1.JPEG", photograph(mode=mode, orientation=6))
    assert (image.width, image.height, b"Secret" in image.data) == (40, 60, False)


def two_pages():
    stream, pdf = io.BytesIO(), pikepdf.new()
    pdf.add_blank_page(), pdf.add_blank_page()
    pdf.save(stream)
    return stream.getvalue()


@pytest.mark.parametrize(
    ("name", "data", "said"),
    [
        ("a.jpg", photograph("PNG"), "not a JPEG"),
        ("a.jpg", photograph()[:-40], "damaged"),
        ("a.pdf", b"%PDF-1.4 nothing", "not a PDF"),
        ("a.pdf", two_pages(), "has 2 pages"),
    ],
)
def test_a_bad_file_is_refused_with_its_cause(name, data, said):
    with pytest.raises(TemplateError, match=said):
        read_picture(name, data)
