"""A student who came from the LMS reaches what they launched there."""

import pytest

from tests.web.lti.school import RIGHT
from tests.web.lti.surfer import Surfer


@pytest.fixture
def hidden(school):
    """A second TD of the class, in a hidden activity that its teacher has opened."""
    td = school.add_td("Partiel")
    activity = school.deep_link("Partiel")
    activity.hidden = True
    school.teach(activity)
    return td, activity


def test_a_hidden_activity_s_td_is_out_of_reach(app, school, activity, hidden):
    eloise, td = school.study(school.eloise, activity), hidden[0]
    listed = eloise.get(f"{school.site}/td").text
    assert ("Leviers" in listed, "Partiel" in listed) == (True, False)
    values = {"assignment_id": td, "number": 1, "seed": 1}
    rules = [rule for rule in app.url_map.iter_rules() if rule.rule.startswith("/td/")]
    assert len(rules) > 5
    for rule in rules:
        url = school.site + rule.build({name: values.get(name, 1) for name in rule.arguments})[1]
        page = eloise.get(url) if "GET" in rule.methods else eloise.send(url)
        assert (page.status, "from its activity" in page.text) == (403, True), url


def test_a_hidden_activity_sends_no_mark_until_it_is_shown(school, lms, activity, hidden):
    school.study(school.eloise, activity)
    school.td, activity = hidden
    school.tab = f"{school.site}/lti/td/{school.td}"
    school.override("0012", "14")
    school.deliver()
    assert (lms.scores, school.states()["Dupont Éloïse"]) == ([], "Held back")
    activity.hidden = False
    school.study(school.omar, activity)
    school.deliver()
    assert lms.grades(activity) == {"3": 14}


@pytest.mark.parametrize("backend", ["sqlite"])
def test_a_launch_lasts_half_a_day_and_a_code_opens_everything(school, activity, hidden, time):
    eloise, url = school.study(school.eloise, activity), f"{school.site}/td/{school.td}/1"
    time.passes(hours=11, minutes=59)
    assert eloise.get(url).status == 200
    time.passes(minutes=1)
    page = eloise.send(url, {"answer:M": "199 N.m"})
    assert (page.status, "199 N.m" in page.html) == (403, True)
    eloise.send(f"{school.site}/enter", {"code": school.students()["0012"].code})
    assert eloise.get(f"{school.site}/td/{hidden[0]}").status == 200


def test_two_courses_in_two_tabs(school, lms, activity):
    other = school.add_td("Poulies", classroom_id=school.add_class("GMP 2"))
    activities, eloise, tabs = [activity, school.deep_link("Poulies", course="9")], Surfer(), []
    for each, td in zip(activities, (school.td, other), strict=True):
        eloise.launch(lms, school.eloise, each)
        tabs.append(eloise.get(f"{school.site}/td/{td}/1"))
    for tab, name in zip(tabs, "MD", strict=True):
        token = {"csrf_token": tab.forms[0]["fields"]["csrf_token"]}
        assert eloise.post(tab.url, token | {f"answer:{name}": RIGHT[name]}).status == 200
    school.deliver()
    assert [lms.grades(each) for each in activities] == [{"3": 5}, {"3": 10}]


@pytest.mark.parametrize("backend", ["sqlite"])
def test_a_teacher_of_one_course_studies_in_another(school, lms, activity):
    other = school.add_td("Poulies", classroom_id=school.add_class("Doctorants"))
    seminar, alan = school.deep_link("Poulies", course="9"), lms.enrol("7", "Alan", "T")
    alan.acts_as, surfer = "Instructor", Surfer()
    surfer.press(surfer.launch(lms, alan, activity), "Create my account")
    alan.acts_as = ""
    assert surfer.launch(lms, alan, seminar).path == f"/td/{other}"
    assert surfer.get(school.tab).url == school.tab


@pytest.mark.parametrize("backend", ["sqlite"])
def test_the_next_user_of_a_browser_inherits_nothing(school, lms, activity, hidden):
    surfer = school.teach(activity)[0]
    hidden[1].hidden = False
    surfer.launch(lms, school.eloise, hidden[1])
    assert surfer.get(school.tab).path == "/login"
    surfer.launch(lms, school.omar, activity)
    assert surfer.get(f"{school.site}/td/{hidden[0]}").status == 403


@pytest.mark.parametrize("backend", ["sqlite"])
def test_a_frame_never_asks_for_a_password(school):
    surfer = Surfer()
    surfer.session.headers["Sec-Fetch-Dest"] = "iframe"
    page = surfer.get(f"{school.site}/classes")
    assert (page.reason, page.forms) == ("ended", [])
