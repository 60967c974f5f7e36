"""The queue of long work, and its files."""

import sqlalchemy as sa
from alembic import op

revision = "0008"
down_revision = "0007"

_OWNERS = {"teacher_id": "teachers", "classroom_id": "classrooms", "assignment_id": "assignments"}


def upgrade() -> None:
    op.create_table(
        "jobs",
        sa.Column("id", sa.Integer, nullable=False),
        *(sa.Column(key, sa.Integer, nullable=key != "teacher_id") for key in _OWNERS),
        sa.Column("kind", sa.Text, nullable=False),
        sa.Column("request", sa.JSON, nullable=False),
        sa.Column("state", sa.Text, nullable=False),
        sa.Column("created_at", sa.DateTime, nullable=False),
        sa.Column("holder", sa.Text),
        sa.Column("held_until", sa.DateTime),
        sa.Column("tries_left", sa.Integer, nullable=False),
        sa.Column("progress", sa.JSON, nullable=False),
        sa.Column("result", sa.JSON, nullable=False),
        sa.Column("ended_at", sa.DateTime),
        sa.PrimaryKeyConstraint("id", name="pk_jobs"),
        *(_parent("jobs", key, owner) for key, owner in _OWNERS.items()),
        sqlite_autoincrement=True,
    )
    for key in _OWNERS:
        op.create_index(f"ix_jobs_{key}", "jobs", [key])
    op.create_table(
        "job_files",
        *(sa.Column(key, sa.Integer, nullable=False) for key in ("job_id", "file", "piece")),
        sa.Column("data", sa.LargeBinary, nullable=False),
        sa.PrimaryKeyConstraint("job_id", "file", "piece", name="pk_job_files"),
        _parent("job_files", "job_id", "jobs"),
    )


def _parent(table: str, key: str, owner: str) -> sa.ForeignKeyConstraint:
    return sa.ForeignKeyConstraint(
        [key], [f"{owner}.id"], name=f"fk_{table}_{key}", ondelete="CASCADE"
    )
