"""A class that the first release stored has its groups, its term's marks and a next year."""

import gzip
import io

import pytest
from grader.web.db.backup import restore_backup
from grader.web.db.session import open_engine

from benchmarks.portal.visits import send, teacher_of
from tests.resilience.dumps import FOLDER, dump_file
from tests.resilience.test_upgrade import load
from tests.web.course import contents


@pytest.mark.parametrize("stored", ["database", "backup"])
def test_it_opens_with_the_groups_of_its_roster(database, backend, stored):
    if stored == "database":
        sql = dump_file("0002", backend).read_text(encoding="utf-8")
        load(database, backend, sql.replace('"group":""', '"group":"Été 2"'))
    else:
        text = gzip.decompress((FOLDER / "0002.backup").read_bytes()).decode()
        file = io.BytesIO(gzip.compress(text.replace('"group": ""', '"group": "Été 2"').encode()))
        engine = open_engine(database.settings)
        restore_backup(engine, file, "0002.backup", replace=False)
        engine.dispose()
    with database.portal() as app:
        teacher = teacher_of(app)
        table = teacher.get("/classes/1/gradebook.csv", query_string={"group": "Été 2"})
        assert "s1;Abel;Zoé;;Été 2;10;10;" in table.text
        assert send(teacher, "/classes/1/next-year", {"new_name": "Next"}).status_code == 303
        rules = [(td.counts_drafts, td.keeps_best) for td in contents(app)["assignments"]]
    assert rules == [(False, False), (True, True)]
