import io
import zipfile

import openpyxl
import pytest

from tests.lms.test_roster import archive, ods_row, read, workbook

STRICT = {
    b"http://schemas.openxmlformats.org/spreadsheetml/2006/main": (
        b"http://purl.oclc.org/ooxml/spreadsheetml/main"
    ),
    b"http://schemas.openxmlformats.org/officeDocument/2006/relationships": (
        b"http://purl.oclc.org/ooxml/officeDocument/relationships"
    ),
    b"<workbook ": b'<workbook conformance="strict" ',
}


def ods(**tabs):
    """The tab called `hidden` has the style with which LibreOffice hides one."""
    spaces = "".join(
        f' xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "style", "table", "text")
    )
    styles = "".join(
        f'<style:style style:name="{name}" style:family="table">'
        f'<style:table-properties table:display="{str(name != "hidden").lower()}"/></style:style>'
        for name in tabs
    )
    tables = "".join(
        f'<table:table table:name="{name}" table:style-name="{name}">{rows}</table:table>'
        for name, rows in tabs.items()
    )
    body = f"<office:automatic-styles>{styles}</office:automatic-styles>{tables}"
    return archive(
        "content.xml", f"<office:document-content{spaces}>{body}</office:document-content>"
    )


def test_a_hidden_tab_is_named_and_not_read():
    old, new = [["Nom", "Prénom"], ["Turing", "Alan"]], [["Nom", "Prénom"], ["King", "Ada"]]
    book = openpyxl.load_workbook(io.BytesIO(workbook(old, new)))
    book.worksheets[0].title, book.worksheets[0].sheet_state, book.active = "hidden", "hidden", 1
    book.save(xlsx := io.BytesIO())
    hidden, shown = ("".join(ods_row(*row) for row in rows) for rows in (old, new))
    for data in (xlsx.getvalue(), ods(hidden=hidden, shown=shown)):
        notes = []
        assert [student.name for student in read(data, notes)] == ["Ada King"]
        assert [note.en for note in notes] == ["class.csv: the hidden tab 'hidden' was not read."]


@pytest.mark.parametrize(
    ("value", "style", "shown", "expected"),
    [
        (12, '"E"00000', "E00012", "E00012"),
        (12, "\\E00000", "E00012", "E00012"),
        (12, '"E26"000', "E26012", "E26012"),
        (123456, '"E"000', "E123456", "E123456"),
        (12, '"GM-"0', "GM-12", "GM-12"),
        (12, '"E"General', "E12", "E12"),
        (12, '00000"A"', "00012A", "00012A"),
        (12, "[$-40C]0000;@", "0012", "0012"),
        (26012, "00\\-000", "26-012", "26-012"),
        (2600101, "00\\ 000\\ 000", "02 600 101", "02600101"),
        (22600101, "#,##0", "22 600 101", "22600101"),
        (22600101, "0.00", "22600101,00", "22600101"),
    ],
)
def test_an_id_is_read_as_its_format_shows_it(value, style, shown, expected):
    cell = f'<table:table-cell office:value-type="float" office:value="{value}">'
    row = ods_row(shown, "King").replace("<table:table-cell>", cell, 1)
    xlsx = workbook([["ID", "Nom"], [(value, style), "King"]])
    assert [read(data)[0].id for data in (xlsx, ods(a=ods_row("ID", "Nom") + row))] == [
        expected
    ] * 2


def test_excel_s_escaped_line_ends_are_line_ends():
    rows = [["N°_x000D_\nétudiant", "Nom_x000D_", "Prénom"], ["7_x000D_", "Le_x000D_\nGall", "Noé"]]
    csv = "\n".join(";".join(f'"{text}"' for text in row) for row in rows)
    for data in (workbook(rows), csv):
        assert [(student.id, student.name) for student in read(data)] == [("7", "Noé Le Gall")]


def test_strict_open_xml():
    usual = zipfile.ZipFile(io.BytesIO(workbook([["ID", "Nom"], [(12, "0000"), "KING Ada"]])))
    with usual, zipfile.ZipFile(out := io.BytesIO(), "w") as strict:
        for name in usual.namelist():
            part = usual.read(name)
            for old, new in STRICT.items():
                part = part.replace(old, new)
            strict.writestr(name, part)
    assert [(student.id, student.name) for student in read(out.getvalue())] == [
        ("0012", "Ada KING")
    ]
