"""An exam's drafts, a teacher's previews, TDs closed by hand and solutions held back."""

import sqlalchemy as sa
from alembic import op

revision = "0006"
down_revision = "0005"


def upgrade() -> None:
    op.add_column("assignments", sa.Column("stopped_at", sa.DateTime))
    op.add_column(
        "assignments",
        sa.Column("holds_back", sa.Boolean, nullable=False, server_default=sa.text("true")),
    )
    op.add_column("copies", sa.Column("kept_group", sa.Text))
    op.create_table(
        "exam_drafts",
        sa.Column("copy_id", sa.Integer, nullable=False),
        sa.Column("exercise_id", sa.Text, nullable=False),
        sa.Column("question_id", sa.Text, nullable=False),
        sa.Column("text", sa.Text, nullable=False),
        sa.Column("lang", sa.Text, nullable=False),
        sa.Column("at", sa.DateTime, nullable=False),
        sa.PrimaryKeyConstraint("copy_id", "exercise_id", "question_id", name="pk_exam_drafts"),
        _parent("exam_drafts", "copy_id", "copies"),
    )
    op.create_table(
        "previews",
        sa.Column("assignment_id", sa.Integer, nullable=False),
        sa.Column("teacher_id", sa.Integer, nullable=False),
        sa.Column("td_key", sa.Text, nullable=False),
        sa.Column("seed", sa.Text, nullable=False),
        sa.Column("progress", sa.JSON, nullable=False),
        sa.Column("drafts", sa.JSON, nullable=False),
        sa.Column("started_at", sa.DateTime),
        sa.Column("closed_at", sa.DateTime),
        sa.PrimaryKeyConstraint("assignment_id", "teacher_id", name="pk_previews"),
        _parent("previews", "assignment_id", "assignments"),
        _parent("previews", "teacher_id", "teachers"),
    )


def _parent(table: str, key: str, owner: str) -> sa.ForeignKeyConstraint:
    return sa.ForeignKeyConstraint(
        [key], [f"{owner}.id"], name=f"fk_{table}_{key}", ondelete="CASCADE"
    )
