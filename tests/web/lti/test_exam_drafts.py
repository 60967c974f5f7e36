"""An exam's drafts reach the LMS though nobody opens the portal after its end."""

from datetime import timedelta

from grader.web.db.models import Mode

from tests.web.lti.school import RIGHT


def test_the_only_mark_sent_has_the_drafts_in_it(school, lms, activity, time):
    eloise, closing = school.study(school.eloise, activity), time.now + timedelta(hours=1)
    school.change_td(mode=Mode.EXAM, closes_at=closing, ends_at=closing)
    school.answer(eloise, "M")
    drafts = {f"answer:{name}": RIGHT[name] for name in ("R", "D")}
    assert eloise.send(f"{school.site}/td/{school.td}/1/drafts", drafts).status == 200
    time.passes(minutes=60)
    school.deliver()
    school.deliver()
    assert [(score["scoreGiven"], score["scoreMaximum"]) for score in lms.scores] == [(20, 20)]
