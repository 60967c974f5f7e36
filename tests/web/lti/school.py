"""A portal with one class and one TD, an LMS, and what their users do."""

from datetime import timedelta
from functools import cached_property

from grader.web import clock
from grader.web.answering.copies import store_td
from grader.web.classes.enrolment import enrol, publish
from grader.web.db.models import Assignment, Classroom, EnrolledStudent
from grader.web.db.session import db
from grader.web.lti.choices import look_for_choices
from grader.web.lti.delivery import deliver_due
from sqlalchemy import select

from grader.bank.load import load_source
from grader.bank.source import Source
from grader.course.td import td_of
from grader.lms.student import Student
from tests.web.lti.surfer import Surfer
from tests.web.visitor import PASSWORD

# Three questions, worth 5, 5 and 10 out of 20, whose keys do not depend on the draw.
EXERCISE = """
version: 1
title: Lever
statement: A force $F = {{ F }}$ acts at $d = {{ d }}$ from the pivot of a bar of $L = {{ L }}$.
parameters:
  F: 100 N
  d: 2 m
  L: {from: 3 m, to: 90 m, step: 0.01 m}
questions:
  - {id: M, ask: The moment., answer: F*d, unit: N.m}
  - {id: R, ask: The reaction., answer: F, unit: N}
  - {id: D, ask: Twice the arm., answer: 2*d, unit: m, points: 2}
"""
RIGHT = {"M": "200 N.m", "R": "100 N", "D": "4 m"}
LISTED = [
    Student("0012", "Éloïse", "Dupont", "eloise@school.example", id_number="0012"),
    Student("omar@school.example", "Omar", "Sy", "omar@school.example"),
    Student("marie-curie", "Marie", "Curie"),
]


def lever(text=EXERCISE):
    return load_source(Source.from_upload({"lever.yaml": text.encode()}))


class School:
    def __init__(self, app, site, teacher, lms):
        self.app, self.site, self.teacher, self.lms = app, site, teacher, lms
        self.instructor = lms.enrol("2", "Ada", "Byron", teacher.email, role="Instructor")
        self.eloise = lms.enrol("3", "Éloïse", "Dupont", "eloise@school.example", "0012")
        self.omar = lms.enrol("4", "Omar", "Sy", "omar@school.example")
        with app.app_context():
            classroom = Classroom(teacher_id=teacher.id, name="GMP 1")
            db().add(classroom)
            db().flush()
            enrol(classroom, LISTED)
            db().commit()
        self.classroom_id = classroom.id
        self.td = self.add_td("Leviers")
        self.tab = f"{site}/lti/td/{self.td}"

    def add_class(self, name):
        with self.app.app_context():
            db().add(classroom := Classroom(teacher_id=self.teacher.id, name=name))
            db().commit()
            return classroom.id

    def add_td(self, title, published=True, classroom_id=None, **values):
        with self.app.app_context():
            assignment = Assignment(
                classroom_id=classroom_id or self.classroom_id, timezone="Europe/Paris", **values
            )
            store_td(assignment, td_of([lever()], title, lang="en", seed=title))
            db().add(assignment)
            db().flush()
            if published:
                publish(assignment)
            db().commit()
            return assignment.id

    def change_td(self, **values):
        with self.app.app_context():
            assignment = db().get(Assignment, self.td)
            for name, value in values.items():
                setattr(assignment, name, value)
            db().commit()

    def students(self):
        with self.app.app_context():
            return {student.roster_id: student for student in db().scalars(select(EnrolledStudent))}

    def signed_in(self, email=None):
        surfer = Surfer()
        page = surfer.get(f"{self.site}/login")
        surfer.press(page, "Sign in", email=email or self.teacher.email, password=PASSWORD)
        return surfer

    @cached_property
    def admin(self):
        return self.signed_in()

    def register(self, **changes):
        """The administrator copies the tool's settings to the LMS, and the LMS's to the form."""
        admin, lms = self.admin, self.lms
        shown = admin.get(f"{self.site}/lti/").by_id
        lms.install(shown["login-url"], shown["launch-url"], shown["public-key"])
        typed = {"issuer": lms.url, "client_id": lms.client_id, "deployments": lms.deployment}
        typed = {k: v for k, v in (typed | {"allow_private": "on"} | changes).items() if v}
        return admin.press(admin.get(f"{self.site}/lti/platforms/new"), "Save", **typed)

    def teach(self, activity=None):
        """The teacher's browser after a launch, their account being linked on the first."""
        surfer = Surfer()
        page = surfer.launch(self.lms, self.instructor, activity)
        if "Link my account" in page.text:
            page = surfer.press(page, "Link my account", password=PASSWORD)
        return surfer, page

    def deep_link(self, title="Leviers", course="2", activity=None):
        """Select content for a new activity, or for that one."""
        self.lms.selecting = course, activity
        surfer, page = self.teach()
        assert surfer.submit(surfer.press(page, f"Choose {title}")).status == 200
        return activity or list(self.lms.activities.values())[-1]

    def study(self, user, activity):
        surfer = Surfer()
        assert surfer.launch(self.lms, user, activity).path == f"/td/{self.td}"
        return surfer

    def answer(self, surfer, *questions, **typed):
        url = f"{self.site}/td/{self.td}/1"
        answers = {name: RIGHT[name] for name in questions} | typed
        fields = {f"answer:{name}": text for name, text in answers.items()}
        assert surfer.send(url, fields).status == 200

    def override(self, roster_id, mark):
        url = f"{self.site}/tds/{self.td}/students/{self.students()[roster_id].id}"
        assert self.admin.send(url, {"override": mark, "comment": ""}).status == 200

    def on_tab(self, label, **typed):
        return self.admin.press(self.admin.get(self.tab), label, **typed)

    def states(self):
        """What the LMS tab says of each student."""
        return {row[0]: row[2] for row in self.admin.get(self.tab).rows[1:]}

    def deliver(self):
        with self.app.app_context():
            look_for_choices()
            while deliver_due():
                pass


class Time:
    """The portal's clock, which stands still until it is moved."""

    def __init__(self, monkeypatch):
        self.now = clock.now().replace(microsecond=0)
        monkeypatch.setattr(clock, "now", lambda: self.now)

    def passes(self, **duration):
        self.now += timedelta(**duration)
