"""Every bundled exercise prints whole, within its margins, and without raw TeX."""

import re

import pytest

from grader.bank.catalog import Bank
from grader.sheets.latex import sheets_latex
from grader.sheets.pdf import sheets_pdf
from grader.sheets.sheet import Heading, Layout
from tests.sheets.tools import (
    needs_latex,
    needs_poppler,
    pdftotext,
    run_latex,
    squeezed,
    words_outside_margins,
)

pytestmark = pytest.mark.sweep


@needs_poppler
@pytest.mark.parametrize("name", Bank().ids)
def test_pdf(name, sheet):
    for lang in ("fr", "en"):
        solved = sheet(ids=[name], solutions=True, lang=lang)
        pdf = sheets_pdf(Heading("TD", lang=lang), [solved], Layout())
        text = pdftotext(pdf, "-layout")
        assert not re.search(r"\\|\$|\*\*|\{\{|_\{", text)
        assert words_outside_margins(pdf) == []
        for datum in solved.exercises[0].data:
            assert not datum.tex or squeezed(datum.value) in squeezed(text)


@needs_latex
def test_latex(heading, sheet, tmp_path):
    files = sheets_latex(heading, [sheet(ids=Bank().ids, solutions=True)], Layout())
    pdf, log = run_latex(files, tmp_path)
    assert "U+" not in pdftotext(pdf)
    assert all(float(excess) < 6 for excess in re.findall(r"Overfull \\hbox \(([\d.]+)pt", log))
