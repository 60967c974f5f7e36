from datetime import UTC, datetime

import pytest
from grader.web import prepared
from grader.web.db.models import Assignment, Copy, Secret
from grader.web.db.session import db
from sqlalchemy import bindparam, insert, select, update
from sqlalchemy.exc import IntegrityError


@pytest.fixture
def connection(app):
    with app.app_context():
        yield db().connection()


def test_values_keep_their_types_both_ways(course, connection):
    until = datetime.fromisoformat("2027-01-10T18:00:00.25+01:00")
    values = {"progress": {"é": [1.5, None, "'; --"]}, "extended_to": until, "score": None}
    assert prepared.write(connection, update(Copy).where(Copy.version == 0), values) == 3
    columns = Copy.progress, Copy.extended_to, Copy.score, Assignment.attempts > 0
    query = select(*columns).join_from(Copy, Assignment).where(Copy.extended_to == bindparam("at"))
    expected = [values["progress"], datetime(2027, 1, 10, 17, 0, 0, 250000, UTC), None, True]
    for rows in (
        prepared.read(connection, query, {"at": until}),
        connection.execute(query, {"at": until}),
    ):
        assert list(map(list, rows)) == [expected] * 3


def test_a_write_belongs_to_the_transaction_and_fails_as_any_other(connection):
    statement, values = insert(Secret), {"name": "twice", "value": "a secret"}
    prepared.write(connection, statement, values)
    with pytest.raises(IntegrityError) as failure:
        prepared.write(connection, statement, values)
    assert "a secret" not in str(failure.value)
    db().rollback()
    assert db().get(Secret, "twice") is None
