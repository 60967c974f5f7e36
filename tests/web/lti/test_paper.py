from grader.web.db.models import Assignment
from grader.web.db.session import db
from grader.web.paper.marking import save_changes
from grader.web.paper.store import class_store

from grader.paper.scans.records import Decision, Judgement
from tests.paper.reviewing import accepted, doubted, hand_in


def test_a_scanned_paper_reaches_the_lms_once_it_is_reviewed(school, lms, activity, time):
    def at_the_desk(action):
        with school.app.app_context():
            store = class_store(db().get(Assignment, school.td))
            action(store)
            save_changes(store)
        time.passes(minutes=1)
        school.deliver()

    school.study(school.eloise, activity)
    at_the_desk(lambda store: hand_in(store, "0012", M=accepted("200 N.m"), D=doubted("9 m")))
    assert not any(lms.grades(activity).values())
    read = Decision(Judgement.TEXT, "4 m")
    at_the_desk(lambda store: store.decide("0012", ("lever", "D"), read))
    assert lms.grades(activity) == {"3": 15}
