import io
from dataclasses import replace
from pathlib import Path

import cv2
import numpy as np
import pikepdf
import pytest
from PIL import Image

from grader.bank.catalog import Bank
from grader.course.manifest import anonymous_students, hand_out
from grader.course.tdfile import open_td
from grader.paper.scans import pictures
from grader.paper.scans.notices import missing_notices
from grader.paper.scans.pictures import from_jpeg, open_scan
from grader.paper.scans.records import Decision, Judgement, Origin
from grader.paper.scans.simulated.pages import pdf_of
from grader.paper.scans.store import ScanStore

WHITE = np.full((1400, 1000), 250, np.uint8)


def small(page, ratio=0.7):
    return cv2.resize(page, None, fx=ratio, fy=ratio, interpolation=cv2.INTER_AREA)


def test_batches_in_any_order_add_up(cli, printed, store, tmp_path, saved):
    pile = tmp_path / "pile.pdf"
    pile.write_bytes(pdf_of([WHITE, small(printed.page("alan", C="64 N.m", big="non"))]))
    first = cli("scan", tmp_path, pile, "--json")
    assert first.json == {
        "pages": [
            {"file": str(pile), "page": 1, "student": None},
            {"file": str(pile), "page": 2, "student": "alan"},
        ],
        "answers": [
            {"student": "alan", "question": "lever.C", "text": "64 N.m", "state": "review"},
            {"student": "alan", "question": "lever.big", "text": "non", "state": "accepted"},
            {"student": "alan", "question": "lever.law", "text": "", "state": "blank"},
        ],
    }
    assert first.err == "Warning: All the pages of 1 student are missing: Ada #[*Lee*] (ada).\n"
    assert cli("scan", tmp_path, pile, "--json") == first
    second = cli("scan", tmp_path, saved("ada.tif", small(printed.back), small(printed.page())))
    assert (second.code, second.err) == (0, "")
    assert [answer.student for answer in store.answers()] == ["ada"] * 3 + ["alan"] * 3
    assert from_jpeg(store.picture(2)).shape == (1782, 1260)
    assert from_jpeg(store.crop(2, ("lever", "C"))).shape == (102, 912)


def test_lost_doubled_foreign_and_coarse_pages_are_each_named(cli, printed, store, tmp_path, saved):
    back = small(printed.back)
    only_ada = replace(printed.manifest, copies=printed.manifest.copies[:1])
    (tmp_path / "manifest.json").write_bytes(only_ada.to_bytes())
    pile = saved("pile.tiff", back, back, small(printed.page("alan")), small(printed.page(), 0.25))
    run = cli("scan", tmp_path, pile, "--json")
    assert [page["student"] for page in run.json["pages"]] == ["ada", "ada", None, None]
    assert (run.code, run.json["answers"]) == (0, [])
    assert f"scanned twice: {pile}, page 1, and {pile}, page 2" in run.err
    assert f"{pile}, page 3 is an answer sheet of another TD" in run.err
    assert f"{pile}, page 4 is too coarse" in run.err
    assert "Page 1 of Ada #[*Lee*] (ada) is missing" in run.err


def test_a_pile_scanned_on_one_side_is_noticed(tmp_path):
    store = ScanStore(tmp_path, hand_out(open_td(["td-clutches"], Bank()), anonymous_students(2)))
    for number, front in enumerate(list(store.sides.values())[::2]):
        store.add(Origin("fronts.pdf", number, ""), b"", front)
    assert [notice.en for notice in missing_notices(store)] == [
        "Page 2 of copy-001 is missing.",
        "Page 2 of copy-002 is missing.",
        "Only backs are missing: were the sheets scanned on both sides?",
    ]


def test_bad_files_are_named_and_the_rest_is_read(cli, printed, store, tmp_path, saved):
    good = saved("good.jpg", small(printed.page()))
    store.decide("ada", ("lever", "C"), Decision(Judgement.RIGHT))
    with pikepdf.open(io.BytesIO(pdf_of([WHITE]))) as pdf:
        pdf.save(tmp_path / "locked.pdf", encryption=pikepdf.Encryption(user="a", owner="b"))
    (tmp_path / "torn.pdf").write_bytes(pdf_of([WHITE])[:300])
    (tmp_path / "torn.jpg").write_bytes(good.read_bytes()[:9000])
    (tmp_path / "empty.png").touch()
    Image.new("1", (12_000, 11_000)).save(tmp_path / "huge.png")
    with (tmp_path / "long.pdf").open("wb") as stream:
        stream.truncate(2_000_000_001)
    expected = {
        "locked.pdf": " is locked by a password",
        "torn.pdf": " is damaged",
        "torn.jpg": ", page 1 is damaged",
        "empty.png": " is damaged, or is not a PDF",
        "huge.png": ", page 1 has more than 120 million pixels",
        "long.pdf": " is larger than the limit of 2 GB",
        "absent.pdf": " is not a file",
    }
    run = cli("scan", tmp_path, *(tmp_path / name for name in expected), good, "--json")
    (tmp_path / "long.pdf").unlink()
    assert (run.code, [page["student"] for page in run.json["pages"]]) == (2, ["ada"])
    for name, cause in expected.items():
        assert name + cause in run.err
    assert store.answers()[0].decision == Decision(Judgement.RIGHT)


def test_too_many_pages_are_refused_before_any_is_read(cli, store, tmp_path, saved, monkeypatch):
    monkeypatch.setattr(pictures, "MAX_PAGES", 2)
    run = cli("scan", tmp_path, saved("pile.tif", *[WHITE[:9, :9]] * 3))
    assert (run.code, store.pages()) == (2, [])
    assert "pile.tif has more than 2 pages" in run.err


def test_without_the_extra_it_says_what_to_install(cli, tmp_path, monkeypatch):
    monkeypatch.setattr("grader.paper.scans.extra.find_spec", lambda name: name != "cv2")
    run = cli("scan", tmp_path, "pile.pdf")
    assert run.code == 2
    assert 'pip install ".[scan]"' in run.err


HALVES = np.repeat(np.array([[40, 200]], np.uint8), 32, axis=1).repeat(32, axis=0)


@pytest.mark.parametrize(
    ("name", "picture"),
    [
        ("colour.jpg", np.dstack([HALVES] * 3)),
        ("deep.png", HALVES.astype(np.uint16) * 257),
        ("deep.tif", HALVES.astype(np.uint16) * 257),
        ("ink-on-nothing.png", np.dstack([0 * HALVES] * 3 + [255 - HALVES])),
        ("picture.pdf", HALVES),
        ("phone.heic", None),
    ],
)
def test_every_format_gives_the_same_greys(saved, name, picture):
    path = Path(__file__).parents[2] / "data" / name if picture is None else saved(name, picture)
    grey = open_scan(path, name).page(1)
    assert grey.shape == (32, 64)
    assert (grey[16, 8], grey[16, 56]) == pytest.approx((40, 200), abs=4)
