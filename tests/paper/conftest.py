from pathlib import Path

import pytest

from grader.bank.catalog import Bank
from grader.bank.draw import draw
from grader.course.assign import Task
from grader.course.manifest import Manifest, PrintedCopy
from grader.course.td import part_of, td_of
from grader.lms.rosters.roster import Student


@pytest.fixture(scope="session")
def bank():
    return Bank([Path(__file__).parents[1] / "data" / "exercises"])


@pytest.fixture(scope="session")
def manifest(bank):
    """Two students with the same ring: p = 0.1907 MPa and C = 219.3 N·m. There are 5 points."""
    part = part_of(bank.get("fixture"), {"p": 1, "C": 2, "why": 2})
    values = {"r": "72 mm", "R": "105 mm", "F": "3500 N", "f": "0.35", "n": "2"}
    tasks = (Task(draw(part.exercise, "1", values), part.points),)
    ada = Student("0012", "Ada", "King", "ada@x.org", id_number="0012")
    alan = Student("0013", "Alan", "Turing", id_number="0013")
    return Manifest(
        td_of([part]), (PrintedCopy(ada, "AA2-AA2", tasks), PrintedCopy(alan, "CC3-CC3", tasks))
    )
