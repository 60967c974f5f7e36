"""Run as a script: a student opens the seesaw in the portal and answers. Prints what they see."""

import json
import sys
from pathlib import Path

from grader.web.accounts.teachers import create_teacher
from grader.web.app import create_app
from grader.web.db.session import db
from grader.web.settings import Settings

from grader.bank.load import load_file
from tests.web.course import Course
from tests.web.visitor import PASSWORD, Visitor

app = create_app(Settings(data=Path("portal").resolve()))
app.testing, app.test_client_class = True, Visitor
with app.app_context():
    teacher = create_teacher("ada@school.example", "Ada Byron", PASSWORD, True)
    db().commit()
course = Course(app, teacher, size=2, exercise=load_file(Path(sys.argv[1])))
for student, word in zip(course.students, ("négatif", "positif"), strict=True):
    client = app.test_client().as_student(student.code)
    client.send(course.page, {"token": word, "answer:s": word, "question": "s"})
print(json.dumps({"page": client.get(course.page).text, "marks": list(course.marks().values())}))
