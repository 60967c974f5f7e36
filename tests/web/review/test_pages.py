"""The review pages: over HTTP, then in Chromium."""

import re
import signal
import subprocess
import sys
from urllib.request import urlopen

import pytest
from grader.web.review.app import create_review_app
from grader.web.review.pile import Pile
from grader.web.review.views import review_blueprint

from grader.paper.reviewed import scanned_entries
from grader.paper.scans.records import Decision, Doubt, Judgement, Origin, PageStatus
from tests.paper.reviewing import FORMULA, accepted, doubted, hand_in, jpeg, lever_class
from tests.web.browsing import inspect_strictly, interceptable
from tests.web.review.keyboard import Keyboard


@pytest.fixture
def store(tmp_path):
    store = lever_class(tmp_path, 10)
    moments = [
        doubted("700 N.m"),
        doubted("200 N.m", Doubt.STRUCK),
        doubted("2 ? N"),
        doubted("20"),
    ]
    for n in range(9):
        moment = moments[n] if n < 4 else accepted("200 N.m")
        hand_in(store, f"s{n}", law=FORMULA, C=moment, **({"why": FORMULA} if n == 0 else {}))
    return store


class Teacher:
    def __init__(self, app, prefix=""):
        self.client, self.prefix = app.test_client(), prefix
        self.token = re.search(r'data-token="(.*?)"', self.get("/questions/lever.law").text)[1]

    def get(self, path, **options):
        return self.client.get(self.prefix + path, follow_redirects=True, **options)

    def post(self, path, **options):
        return self.client.post(self.prefix + path, headers={"X-CSRFToken": self.token}, **options)

    def decide(self, question, **decisions):
        return self.post(f"/questions/lever.{question}", json=decisions)


@pytest.fixture
def teacher(store):
    return Teacher(create_review_app(store, "grader mark td1", "en"))


def decided(store, question):
    return {a.student: a.decision for a in store.answers() if a.key[1] == question and a.decision}


def test_other_sites_get_nothing(teacher, store):
    crop = "/pages/1/lever.C/crop.jpg"
    assert teacher.get(crop, headers={"Host": "127.0.0.1:8123"}).mimetype == "image/jpeg"
    for host in ("evil.example", "localhost.evil.example:80", "127.0.0.1.evil.example"):
        assert teacher.get(crop, headers={"Host": host}).status_code == 403
    embedded = {"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": "image"}
    assert teacher.get(crop, headers=embedded).status_code == 403
    forged = teacher.client.post("/questions/lever.C", json={"s0": {"judgement": "right"}})
    assert (forged.status_code, decided(store, "C")) == (400, {})
    assert teacher.client.post("/pages/1/discard").status_code == 400
    policy = teacher.get("/").headers["Content-Security-Policy"]
    assert "default-src 'none'" in policy
    assert "frame-ancestors 'none'" in policy


@pytest.mark.parametrize(
    ("question", "decision", "status", "words"),
    [
        ("C", {"judgement": "text", "text": "12..5 N"}, 422, "is not saved"),
        ("C", {"judgement": "points", "points": "1,5"}, 422, "from 0 to 1"),
        ("C", {"judgement": "points", "points": "nan"}, 422, "from 0 to 1"),
        ("law", {"judgement": "mistake", "mistake": "other"}, 422, "can't be told"),
        ("why", {"judgement": "text", "text": "because"}, 422, "give it points"),
        ("C", {"judgement": "perhaps"}, 400, "not well formed"),
        ("C", {"judgement": "text", "text": 5}, 400, "not well formed"),
        ("nothing", {"judgement": "right"}, 404, "does not exist"),
    ],
)
def test_a_bad_decision_stores_nothing(teacher, store, question, decision, status, words):
    reply = teacher.decide(question, s0={"judgement": "right"}, s1=decision)
    assert (reply.status_code, decided(store, question)) == (status, {})
    assert words in reply.json["error"]


def test_confirming_a_screen_spares_what_another_tab_decided(teacher, store):
    teacher.decide("law", s0={"judgement": "wrong"})
    screen = {"judgement": "right", "if_waiting": "yes"}
    teacher.decide("law", s0=screen, s1=screen)
    assert [d.judgement for d in decided(store, "law").values()] == ["wrong", "right"]


def test_answers_credited_unseen_can_be_looked_at_and_overruled(teacher, store):
    assert teacher.get("/questions/lever.C").text.count("<img") == 4
    page = teacher.get("/questions/lever.C?all=0").text
    assert (page.count("<img"), page.count("Not looked at")) == (8, 4)
    assert "<b>#" not in page
    teacher.decide("C", s5={"judgement": "text", "text": "260 N.m"})
    assert scanned_entries(store)["s5"].answers["lever", "C"] == "260 N.m"


def test_a_number_says_when_it_may_follow_from_a_formula_that_was_not_typed(teacher):
    teacher.decide("law", s0={"judgement": "wrong"}, s3={"judgement": "right"})
    assert teacher.get("/questions/lever.C").text.count("If it follows from Q1") == 1
    teacher.decide("law", s0={"judgement": "text", "text": "3,5 F d"})
    page = teacher.get("/questions/lever.C?only=s0").text
    assert "If it follows" not in page
    assert "0.5\u00a0/\u00a01" in page


def test_the_pages_can_be_mounted_under_a_prefix(store):
    app, opened, changes = create_review_app(store, "", "en"), set(), []

    def open_pile(td):
        opened.add(td)
        return Pile(store, changes.extend, "portal/review/alone.html")

    app.register_blueprint(review_blueprint(open_pile), url_prefix="/tds/<int:td>", name="mounted")
    teacher = Teacher(app, "/tds/7")
    card = teacher.decide("law", s2={"judgement": "right"}).json["cards"]["s2"]
    assert 'src="/tds/7/pages/3/lever.law/crop.jpg"' in card
    assert (opened, changes) == ({7}, ["s2"])


def test_a_page_moved_to_another_student_leaves_no_decision_behind(teacher, store):
    pytest.importorskip("cv2", reason="The scan extra is not installed")
    teacher.decide("law", s0={"judgement": "right"})
    teacher.post("/pages/1", data={"side": store.side_of("s9", ("lever", "C")).code})
    assert store.pages()[0].student == "s9"
    hand_in(store, "s0", law=FORMULA)
    assert decided(store, "law") == {}


def test_leaving_out_one_of_two_pictures_keeps_the_decisions(teacher, store):
    teacher.decide("law", s0={"judgement": "right"})
    hand_in(store, "s0", law=FORMULA)
    teacher.post("/pages/1/discard")
    assert store.pages()[0].status is PageStatus.DISCARDED
    assert list(decided(store, "law")) == ["s0"]


def test_the_command_needs_scans(cli, tmp_path):
    lever_class(tmp_path)
    run = cli("review", tmp_path)
    assert (run.code, "has no scans yet" in run.err) == (2, True)


def test_the_command_serves_on_loopback_until_it_is_stopped(store, tmp_path):
    command = [sys.executable, "-m", "grader", "review", tmp_path, "--lang", "en"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            address = re.search(r"http://127\.0\.0\.1:\d+", server.stdout.readline())[0]
            with urlopen(address) as reply:
                assert "14 answers are to review" in reply.read().decode()
        finally:
            server.send_signal(signal.SIGTERM)
        assert f"grader mark {tmp_path}" in server.stdout.read()
    assert server.returncode == 0


def test_keys_decide_save_resume_and_undo(store, open_review):
    page = open_review(store)
    keyboard = Keyboard(page)
    keyboard.start()
    keyboard.press("x", "ArrowDown", "a", "v", "z")
    assert {s: d.judgement for s, d in decided(store, "law").items()} == {
        "s0": "wrong",
        "s3": "mistake",
    }
    keyboard.press("Enter")
    assert len(decided(store, "law")) == 8
    keyboard.press("z")
    assert (len(decided(store, "law")), page.locator(".answer").count()) == (2, 8)

    page.goto("/")
    keyboard.start()
    assert page.locator(".answer").count() == 7
    keyboard.press("Enter", "t")
    keyboard.type("10..0 N.m")
    keyboard.press("Enter")
    assert "is not saved" in page.inner_text("#problem")
    keyboard.type("100 N.m")
    keyboard.press("Enter", "Enter")
    assert decided(store, "C") == {
        "s0": Decision(Judgement.TEXT, "100 N.m"),
        "s3": Decision(Judgement.TEXT, "20"),
    }  # the struck-out one and the unreadable one each need their own key
    keyboard.press("l", "Space")
    assert "needs your word" in page.inner_text("#problem")
    keyboard.press("v", "Enter", "p")
    keyboard.type("0,5")
    keyboard.press("Enter", "Enter")
    assert decided(store, "why") == {"s0": Decision(Judgement.POINTS, points=0.5)}
    assert "grader mark td1" in page.inner_text("main")


def test_keys_pressed_ahead_of_a_slow_server_reach_the_right_answers(store, open_review):
    page, held = interceptable(open_review(store)), []
    page.goto("/questions/lever.C")
    page.route("**/questions/lever.C", lambda route: held.append(route), times=1)
    with page.expect_request("**/questions/lever.C"):
        page.keyboard.press("x")
    page.keyboard.type("4t200 N.m\n3v")
    held[0].continue_()
    Keyboard(page).wait()
    found = {s: (d.judgement, d.text) for s, d in decided(store, "C").items()}
    assert (found["s0"][0], found["s2"][0], found["s3"]) == ("wrong", "right", ("text", "200 N.m"))
    assert "s1" not in found


def test_a_decision_that_was_not_saved_says_so(store, open_review):
    page = interceptable(open_review(store))
    page.goto("/questions/lever.law")
    page.route("**/questions/lever.law", lambda route: route.abort())
    Keyboard(page).press("Enter")
    assert "Not saved" in page.inner_text("#problem")
    assert page.locator(".waiting").count() == 8


def test_only_what_was_on_the_screen_is_confirmed(store, open_review):
    page = open_review(store, 360, 640)
    page.route("**/pages/1/*/crop.jpg", lambda route: route.abort())
    keyboard = Keyboard(page)
    keyboard.start()
    keyboard.press("Enter")
    assert "s1" in decided(store, "law")
    assert {"s0", "s7"}.isdisjoint(decided(store, "law"))


def test_a_page_is_placed_by_hand_by_its_corners(store, open_review):
    pytest.importorskip("cv2", reason="The scan extra is not installed")
    store.add(Origin("torn.jpg", 1, ""), jpeg(420, 594), PageStatus.UNPLACED)
    page = open_review(store)
    page.get_by_role("link", name="torn.jpg").first.click()
    corners = [(20, 20), (700, 20), (700, 1000), (20, 1000)]
    for clicks, status in ((corners[::-1], "unplaced"), (corners, "placed")):
        page.wait_for_load_state()
        page.get_by_label("Whose page").select_option(index=1)
        for x, y in clicks:
            page.click("#picture", position={"x": x, "y": y})
        with page.expect_navigation():
            page.get_by_role("button", name="Place this page").click()
        assert store.pages()[-1].status == status
    assert len(scanned_entries(store)["s9"].to_review) == 4


@pytest.mark.parametrize(("width", "lang"), [(1366, "en"), (360, "fr")])
def test_the_pages_pass_axe_and_fit_the_width(store, open_review, width, lang):
    page = open_review(store, width, lang=lang)
    for path in ("/", "/questions/lever.law", "/questions/lever.C?all=0", "/pages/1"):
        page.goto(path)
        inspect_strictly(page)
