import io
import zipfile

from grader.web.db.models import Upload

from tests.web.course import SOURCE
from tests.web.visitor import upload


def test_an_exercise_is_checked_before_it_is_kept(teacher_client, course):
    broken = SOURCE.replace("F/(pi*(R^2 - r^2))", "F/(pi*(R - r))")
    line = SOURCE[: SOURCE.index("F/(pi*")].count("\n") + 1
    assert (
        f"mine.yaml:{line}:"
        in teacher_client.send("/exercises", upload("files", "mine.yaml", broken)).text
    )
    unsound = SOURCE.replace("p: 0.1907 MPa", "p: 0.3 MPa")
    assert (
        teacher_client.send("/exercises", upload("files", "mine.yaml", unsound)).status_code == 422
    )
    assert course.rows(Upload) == []
    page = teacher_client.send(
        "/exercises", upload("files", "mine.yaml", SOURCE), follow_redirects=True
    )
    assert "Le centre donne peu de couple" in page.text
    with zipfile.ZipFile(io.BytesIO(teacher_client.get("/exercises/mine/files.zip").data)) as files:
        assert files.read("mine.yaml").decode() == SOURCE
    teacher_client.send("/exercises/mine/delete")
    assert teacher_client.get("/exercises/mine").status_code == 404
