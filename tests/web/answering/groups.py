"""Changes to a course's students, as the class's pages make them."""

from grader.web.answering.deadlines import rescheduling
from grader.web.db.models import Assignment, EnrolledStudent
from grader.web.db.session import db

DAY = "2027-01-12"


def change(course, index, **columns):
    """Returns what the teacher is told."""
    with course.app.app_context():
        student = db().get(EnrolledStudent, course.students[index].id)
        with rescheduling(student.classroom) as notes:
            for name, value in columns.items():
                setattr(student, name, value)
        db().commit()
    return [note.en for note in notes]


def schedule(course, teacher_client, mode="exam", duration="", **hours):
    """In UTC, on `DAY`. `A="08:00-10:00"` is for a group, and `td=` for the TD itself."""
    fields = {"mode": mode, "duration": duration, "timezone": "UTC"}
    for name, span in hours.items():
        for field, hour in zip(("opens_at", "closes_at"), span.split("-"), strict=True):
            fields[field if name == "td" else f"{field}:{name}"] = hour and f"{DAY}T{hour}"
    return course.configure(teacher_client, **fields)


def end_of(course):
    """The hour at which it ends for everybody, in UTC."""
    with course.app.app_context():
        end = db().get(Assignment, course.id).ends_at
    return end and f"{end:%H:%M}"


def extend(course, teacher_client, index, hour):
    url = f"{course.url}/students/{course.students[index].id}/extension"
    return teacher_client.send(url, {"extended_to": f"{DAY}T{hour}"}, follow_redirects=True)
