"""Forces that were drawn on an answer sheet are judged beside their key."""

from grader.web.review.app import create_review_app

from grader.bank.load import load_file
from grader.course.manifest import anonymous_students, hand_out
from grader.course.td import td_of
from grader.paper.boxes_pdf import PDF, write_answer_sheets
from grader.paper.scans.records import Origin, State
from grader.paper.scans.scanning import scan_picture
from grader.paper.scans.simulated.pages import printed_pages
from grader.paper.scans.store import ScanStore
from grader.sheets.sheet import Layout
from tests.samples import DATA


def test_a_drawing_is_never_marked_unseen_and_has_its_key_beside_it(tmp_path):
    manifest = hand_out(td_of([load_file(DATA / "forces" / "ramp.yaml")]), anonymous_students(1))
    write_answer_sheets(manifest, tmp_path, Layout(), lambda label, items: items)
    store = ScanStore(tmp_path, manifest)
    _, page = next(printed_pages(manifest, (tmp_path / PDF).read_bytes()))
    scan_picture(store, Origin("pile.pdf", 1, ""), page)
    assert [answer.state for answer in store.answers()] == [State.REVIEW]

    screen = create_review_app(store, "", "en").test_client().get("/questions/ramp.actions").text
    assert 'class="drawn-key" src="data:image/svg+xml' in screen and "P: G 270°" in screen
