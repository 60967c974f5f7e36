"""An id is given once: SQLite otherwise gives a deleted row's id to the next one.

PostgreSQL's sequences already behave so. `schema.schema_change` turns foreign keys off, so dropping
a table to rebuild it deletes none of its children.
"""

import sqlalchemy as sa
from alembic import op

revision = "0003"
down_revision = "0002"

_TABLES = (
    "assignments",
    "classrooms",
    "copies",
    "failed_sign_ins",
    "lti_courses",
    "lti_links",
    "lti_members",
    "lti_platforms",
    "regrades",
    "students",
    "submissions",
    "teachers",
    "uploads",
)
_GAP = 100_000  # nothing recorded the ids of deleted rows, so a portal in use skips this many


def upgrade() -> None:
    connection = op.get_bind()
    if connection.dialect.name != "sqlite":
        return
    has_run = connection.scalar(sa.text("SELECT count(*) FROM secrets"))
    for table in _TABLES:
        with op.batch_alter_table(
            table, recreate="always", table_kwargs={"sqlite_autoincrement": True}
        ):
            pass
        if has_run:
            op.execute(f"DELETE FROM sqlite_sequence WHERE name = '{table}'")
            op.execute(
                "INSERT INTO sqlite_sequence (name, seq) "
                f"SELECT '{table}', coalesce(max(id), 0) + {_GAP} FROM {table}"
            )
