"""A class with a published TD, and its keys worked out apart from the grader."""

import math
from pathlib import Path

from grader.web.answering.copies import store_td
from grader.web.answering.marks import current_marks
from grader.web.classes.enrolment import enrol, publish
from grader.web.db.models import Assignment, Base, Classroom, Copy, Submission
from grader.web.db.session import db
from sqlalchemy import select
from sqlalchemy.orm import undefer

from grader.bank.catalog import Bank
from grader.course.td import td_of
from grader.lms.student import Student

EXERCISES = Path(__file__).parents[1] / "data" / "exercises"
FIXTURE = Bank([EXERCISES]).get("fixture")
SOURCE = (EXERCISES / "fixture.yaml").read_text(encoding="utf-8")
SEED = "the-secret-seed"
POINTS = 12  # the TD's scale too, so that a mark is a number of points
JSON = {"Accept": "application/json"}
NAMES = [("Zoé", "Abel"), ("Noé", "Brun"), ("Léa", "Caro")]


def entries(count):
    names = [*NAMES, *(("First", f"Last{n}") for n in range(len(NAMES), count))][:count]
    return [
        Student(f"s{n}", first, last, f"s{n}@school.example", id_number=f"s{n}")
        for n, (first, last) in enumerate(names)
    ]


def contents(app):
    """Every row of every table."""
    with app.extensions["engine"].connect() as connection:
        return {
            name: connection.execute(table.select().order_by(*table.primary_key)).all()
            for name, table in Base.metadata.tables.items()
        }


class Course:
    def __init__(self, app, teacher, size=3, exercise=FIXTURE, **rules):
        self.app = app
        with app.app_context():
            classroom = Classroom(teacher_id=teacher.id, name="GMP 1")
            db().add(classroom)
            db().flush()
            self.students = enrol(classroom, entries(size))
            self.classroom_id = classroom.id
            self.id = self.add_td(exercise, **rules)

    @property
    def url(self):
        return f"/tds/{self.id}"

    @property
    def class_url(self):
        return f"/classes/{self.classroom_id}"

    @property
    def page(self):
        return f"/td/{self.id}/1"

    def add_td(self, exercise=FIXTURE, vary=False, **rules):
        """Needs an application context."""
        rules = {"timezone": "Europe/Paris", "attempts": 3, **rules}
        assignment = Assignment(classroom_id=self.classroom_id, **rules)
        store_td(assignment, td_of([exercise], "Friction", seed=SEED, scale=POINTS, vary=vary))
        db().add(assignment)
        db().flush()
        publish(assignment)
        db().commit()
        return assignment.id

    def seat(self, index=0):
        return Seat(self, self.students[index])

    def rows(self, model):
        with self.app.app_context():
            return (
                db()
                .scalars(select(model).options(undefer("*")).order_by(*model.__table__.primary_key))
                .all()
            )

    def sent(self):
        return [row.answers for row in self.rows(Submission)]

    def marks(self):
        """By place in the roster."""
        with self.app.app_context():
            marks = current_marks(db().get(Assignment, self.id))
        return {n: marks[s.id].value for n, s in enumerate(self.students) if s.id in marks}

    def configure(self, teacher_client, **fields):
        usual = {"mode": "homework", "attempts": 3, "solutions": "closed"}
        fields = {**usual, "timezone": "Europe/Paris", **fields}
        return teacher_client.send(f"{self.url}/settings", fields)


class Seat:
    """A signed-in student."""

    def __init__(self, course, student):
        self.course, self.student = course, student
        self.client = course.app.test_client().as_student(student.code)
        self.csrf, self.count = self.client.csrf_token(), 0
        with course.app.app_context():
            own = select(Copy.tasks).filter_by(assignment_id=course.id, student_id=student.id)
            self.values = db().scalar(own)["exercises"][0]["values"]
        numbers = {
            name: self.values[name].split()[0] for name in ("R", "r", "F", "n", "f", "p_adm")
        }
        self.given = {name: float(text) for name, text in numbers.items()}

    @property
    def pressure(self):
        """In MPa, from N and mm."""
        return self.given["F"] / (math.pi * (self.given["R"] ** 2 - self.given["r"] ** 2))

    def p(self, factor=1.0):
        return f"{factor * self.pressure:.5f} MPa"

    def torque(self, factor=1.0):
        g = self.given
        newton_mm = 2 / 3 * math.pi * g["n"] * g["f"] * self.pressure * (g["R"] ** 3 - g["r"] ** 3)
        return f"{factor * newton_mm / 1000:.3f} N.m"

    def holds(self, truly=True):
        return "oui" if (self.pressure <= self.given["p_adm"]) == truly else "non"

    def form(self, token=None, **answers):
        self.count += 1
        fields = {f"answer:{name}": text for name, text in answers.items()}
        return {"csrf_token": self.csrf, "token": token or f"t{self.count}", **fields}

    def post(self, path="", **answers):
        return self.client.post(self.course.page + path, data=self.form(**answers), headers=JSON)

    def answer(self, **answers):
        """What the page then shows under the last of these questions."""
        response = self.post(**answers)
        assert response.status_code == 200, response.text
        return response.json["questions"][list(answers)[-1]]["html"]

    def read(self):
        return self.client.get(self.course.page).text
