import io

import pytest
from openpyxl import load_workbook

from tests.web.paper.desk import words
from tests.web.visitor import upload


def filled(desk, rows):
    """The class's answers.xlsx, with these cells by student and by question."""
    book = load_workbook(io.BytesIO(desk.client.get(f"{desk.tab}/answers.xlsx").data))
    cells = [cell for row in book.active.iter_rows() for cell in row if cell.value]
    for index, answers in rows.items():
        row = next(cell.row for cell in cells if cell.value == f"s{index}")
        for question, text in answers.items():
            column = next(cell.column for cell in cells if f"lever.{question}" in str(cell.value))
            book.active.cell(row, column, text)
    book.save(stream := io.BytesIO())
    return upload("file", "answers.xlsx", stream.getvalue())


def test_a_filled_file_gives_marks_and_comes_back_filled(desk):
    rows = {0: desk.right(0) | {"why": "2"}, 2: {"law": "F*d/2", "why": "0"}}
    assert "2 papers saved" in desk.send("/answers", filled(desk, rows)).text
    assert desk.exported() == [5, None, 0.25]
    assert "2 papers saved" in desk.send("/answers", filled(desk, {})).text
    assert desk.exported() == [5, None, 0.25]


def test_typed_answers_are_replaced_only_on_request(desk):
    desk.type(0, points="2", law="F*d")
    rows = {0: {"law": "F*d/2"}, 1: {"why": "1"}}
    assert "'F*d' becomes 'F*d/2'" in words(desk.send("/answers", filled(desk, rows)))
    assert desk.exported() == [3, None, None]
    desk.send("/answers", filled(desk, rows) | {"replace": "on"})
    assert desk.exported() == [2.25, 1, None]


@pytest.mark.parametrize("backend", ["sqlite"])
def test_a_file_with_a_fault_names_the_cell_and_changes_nothing(desk):
    page = desk.send("/answers", filled(desk, {0: {"why": "1"}, 1: {"why": "9"}}))
    assert "answers.xlsx" in words(page)
    assert "error" in page.text
    assert "x.xlsx" in desk.send("/answers", upload("file", "x.xlsx", b"PK\3\4 cut")).text
    assert "Choose at least one file" in desk.send("/answers").text
    assert desk.marks() == {}
