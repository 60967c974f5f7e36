"""A teacher's copies of the first release's templates, whole or `style.typ` alone, still print."""

import shutil
from pathlib import Path

import pytest

from grader.sheets.html import sheets_html
from grader.sheets.latex import sheets_latex
from grader.sheets.pdf import sheets_pdf
from grader.sheets.sheet import Layout
from tests.sheets.tools import pages

RELEASED = Path(__file__).parents[1] / "data/released_sheet_templates"


@pytest.mark.parametrize("solutions", [False, True])
@pytest.mark.parametrize("copied", ["*", "style.typ"])
def test_they_print_what_ours_do(heading, sheet, tmp_path, copied, solutions):
    for path in RELEASED.glob(copied):
        shutil.copy(path, tmp_path)

    def printed(templates):
        arguments = (
            heading,
            [sheet(solutions=solutions)],
            Layout(answer_boxes=True, templates=templates),
        )
        body = sheets_html(*arguments).partition("<body>")[2]
        return pages(sheets_pdf(*arguments)), body, sheets_latex(*arguments)

    theirs = printed(tmp_path)
    assert theirs == printed(None)
    assert solutions or "ouinon" in "".join(theirs[0])
