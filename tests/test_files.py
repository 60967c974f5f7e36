import pytest

from grader.errors import GraderError
from grader.files import decode, read_bytes

FRENCH = "Prénom;Hélène Lefèvre;Maël;François;20 °C\nÉlodie\n"


@pytest.mark.parametrize(
    "encoding",
    [
        "utf-8",
        "utf-8-sig",
        "utf-16",
        "utf-16-le",
        "utf-16-be",
        "utf-32",
        "cp1252",
        "mac_roman",
        "cp850",
    ],
)
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_any_usual_encoding_and_line_end(encoding, end):
    assert decode(FRENCH.replace("\n", end).encode(encoding), "f") == FRENCH


def test_decomposed_accents_are_composed():
    assert decode("e\u0301".encode(), "f") == "é"


@pytest.mark.parametrize("data", [b"PK\x03\x04\x00\x00abcdefghijkl", "éèà".encode() + b"\xe9 "])
def test_what_is_not_text_is_refused(data):
    with pytest.raises(GraderError, match="f is not a text file"):
        decode(data, "f")


@pytest.mark.parametrize(("name", "encoding"), [("Иванова", "cp1251"), ("王小明", "gbk")])
def test_another_scripts_code_page_is_refused_rather_than_garbled(name, encoding):
    with pytest.raises(GraderError, match="unknown encoding on line 2"):
        decode(f"Nom\n{name}\n".encode(encoding), "f")


def test_a_file_past_its_limit_is_refused(tmp_path):
    (tmp_path / "big").write_bytes(b"x" * 2001)
    with pytest.raises(GraderError, match="limit of 2 kB"):
        read_bytes(tmp_path / "big", 2000)
