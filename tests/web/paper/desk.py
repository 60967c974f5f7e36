"""A class whose TD is a lever, and its teacher with a pile of papers."""

import io
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
from grader.web.answering.copies import store_td
from grader.web.db.models import Assignment, Copy, EnrolledStudent
from grader.web.db.session import db
from grader.web.paper.marking import save_changes
from grader.web.paper.store import class_store
from pypdf import PdfReader

from grader.bank.load import load_file
from grader.course.td import td_of
from tests.paper import reviewing
from tests.web.course import JSON, SEED, Course
from tests.web.visitor import words_of

# Its five points make the scale, so that a mark is a number of points.
LEVER = reviewing.LEVER.replace("type: open}", "type: open, points: 2}")


@cache
def lever(source=LEVER):
    with TemporaryDirectory() as folder:
        (Path(folder) / "lever.yaml").write_text(source)
        return load_file(Path(folder) / "lever.yaml")


def words(response):
    return words_of(response.text)


def pdf_pages(data):
    return [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(data)).pages]


class Desk(Course):
    def __init__(self, app, teacher, client, **rules):
        super().__init__(app, teacher, exercise=lever(), **rules)
        self.client, self.tab = client, f"{self.url}/paper"
        client.get("/language/en")
        with app.app_context():
            assignment = db().get(Assignment, self.id)
            store_td(assignment, td_of([lever()], "Friction", seed=SEED, scale=5))
            db().commit()

    def moment(self, index, factor=1):
        """In N·m, from the values that were handed out."""
        values = self.rows(Copy)[index].tasks["exercises"][0]["values"]
        return factor * float(values["F"].split()[0]) * float(values["d"].split()[0])

    def right(self, index):
        """A student's right answers, but for the open one."""
        moment = self.moment(index)
        return {"law": "F*d", "C": f"{moment:g} N.m", "big": "oui" if moment > 150 else "non"}

    def hand_in(self, index, **readings):
        """Store a page as if it had been read so. Returns its id."""
        with self.app.app_context():
            store = class_store(db().get(Assignment, self.id))
            page = reviewing.hand_in(store, f"s{index}", **readings)
            save_changes(store)
        return page

    def hand_in_right(self, index):
        """The number and the tick are credited unseen; the formula is left to review."""
        right = self.right(index)
        unseen = {name: reviewing.accepted(right[name]) for name in ("C", "big")}
        return self.hand_in(index, law=reviewing.FORMULA, **unseen)

    def decide(self, index, question, **decision):
        headers = {"X-CSRFToken": self.client.csrf_token(), **JSON}
        url = f"{self.tab}/review/questions/lever.{question}"
        return self.client.post(url, json={f"s{index}": decision}, headers=headers)

    def type(self, index, points=None, **answers):
        """Fill in these fields of a student's paper."""
        fields = {f"text:lever.{name}": text for name, text in answers.items()}
        fields |= {} if points is None else {"points:lever.why": points}
        return self.send(f"/students/{self.students[index].id}", fields)

    def send(self, path, fields=()):
        response = self.client.send(self.tab + path, fields, follow_redirects=True)
        for each in (*response.history, response):
            each.request.input_stream.close()  # a large form is a temporary file
        return response

    def printed(self, path, **fields):
        """The PDF that a job gives."""
        job = self.send(path, fields)
        assert "The file is ready" in job.text, words(job)
        return self.client.get(f"{job.request.path}/file").data

    def written(self, answers):
        """Pictures of the fronts of the answer sheets, filled in by a tidy generated hand."""
        from grader.paper.scans.simulated.handwriting import Hand
        from grader.paper.scans.simulated.pages import fill_row, printed_pages

        sheets = self.printed("/answer-sheets", duplex="on")
        with self.app.app_context():
            manifest = class_store(db().get(Assignment, self.id)).manifest
        fronts = [(side, page) for side, page in printed_pages(manifest, sheets) if side.rows]
        for index, own in answers.items():
            (side, page), hand = fronts[index], Hand(np.random.default_rng(4))
            hand.height, hand.pen, hand.spacing, hand.unsteadiness = 5.5, 0.45, 0.25, 0.02
            for row in side.rows:
                fill_row(page, row, own.get(row.question.id, ""), hand)
            yield page

    def exported(self):
        """The gradebook's marks, in the roster's order."""
        students = self.client.get(f"{self.url}/marks?format=json").json["students"]
        return [student["mark"] for student in students]

    def change_student(self, index, **columns):
        with self.app.app_context():
            student = db().get(EnrolledStudent, self.students[index].id)
            for name, value in columns.items():
                setattr(student, name, value)
            db().commit()

    def student(self, index):
        return self.app.test_client().as_student(self.students[index].code)
