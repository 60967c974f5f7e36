import pytest

from tests.web.paper.desk import Desk


@pytest.fixture
def desk(app, teacher, teacher_client):
    return Desk(app, teacher, teacher_client)


@pytest.fixture
def scanner():
    pytest.importorskip("cv2", reason="The scan extra is not installed")
