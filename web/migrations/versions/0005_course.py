"""Colleagues, groups and their dates, extra time, weights, timed exams and archived classes."""

from typing import TypeVar

import sqlalchemy as sa
from alembic import op

revision = "0005"
down_revision = "0004"

Value = TypeVar("Value")


def upgrade() -> None:
    op.add_column("classrooms", sa.Column("archived_at", sa.DateTime))
    op.add_column("classrooms", _filled("missed_is_zero", sa.Boolean(), "false"))
    op.add_column("students", _filled("group_name", sa.Text(), "''"))
    students = sa.table("students", sa.column("group_name"), sa.column("roster_entry", sa.JSON))
    listed = students.c.roster_entry["group"].as_string()
    op.execute(students.update().where(listed != "").values(group_name=listed))
    op.add_column("students", _filled("extra_time", sa.Integer(), "0"))
    op.add_column("students", sa.Column("withdrawn_at", sa.DateTime))
    op.add_column("assignments", sa.Column("duration", sa.Integer))
    op.add_column("assignments", sa.Column("weight", sa.Double))
    op.add_column("assignments", _filled("counts_drafts", sa.Boolean(), "false"))
    op.add_column("assignments", _filled("keeps_best", sa.Boolean(), "false"))
    op.add_column("copies", sa.Column("started_at", sa.DateTime))
    op.create_table(
        "colleagues",
        sa.Column("classroom_id", sa.Integer, nullable=False),
        sa.Column("teacher_id", sa.Integer, nullable=False),
        sa.PrimaryKeyConstraint("classroom_id", "teacher_id", name="pk_colleagues"),
        _parent("colleagues", "classroom_id", "classrooms"),
        _parent("colleagues", "teacher_id", "teachers"),
    )
    op.create_index("ix_colleagues_teacher_id", "colleagues", ["teacher_id"])
    op.create_table(
        "password_resets",
        sa.Column("teacher_id", sa.Integer, nullable=False),
        sa.Column("token_hash", sa.Text, nullable=False),
        sa.Column("expires_at", sa.DateTime, nullable=False),
        sa.PrimaryKeyConstraint("teacher_id", name="pk_password_resets"),
        _parent("password_resets", "teacher_id", "teachers"),
    )
    op.create_table(
        "group_dates",
        sa.Column("assignment_id", sa.Integer, nullable=False),
        sa.Column("group_name", sa.Text, nullable=False),
        sa.Column("opens_at", sa.DateTime),
        sa.Column("closes_at", sa.DateTime),
        sa.PrimaryKeyConstraint("assignment_id", "group_name", name="pk_group_dates"),
        _parent("group_dates", "assignment_id", "assignments"),
    )


def _filled(name: str, kind: sa.types.TypeEngine[Value], default: str) -> sa.Column[Value]:
    return sa.Column(name, kind, nullable=False, server_default=sa.text(default))


def _parent(table: str, key: str, owner: str) -> sa.ForeignKeyConstraint:
    return sa.ForeignKeyConstraint(
        [key], [f"{owner}.id"], name=f"fk_{table}_{key}", ondelete="CASCADE"
    )
