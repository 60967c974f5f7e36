"""Scanned pages and typed papers. A regrade may give a student a mark, or withhold it."""

import sqlalchemy as sa
from alembic import op

revision = "0004"
down_revision = "0003"


def upgrade() -> None:
    _create_scans()
    _create_by_question(
        "scan_readings",
        "scan_id",
        "scans",
        *_texts("text", "state"),
        sa.Column("doubt", sa.Text),
        *_texts("crop"),
    )
    _create_by_question(
        "scan_decisions",
        "copy_id",
        "copies",
        *_texts("code", "judgement", "text", "mistake"),
        sa.Column("points", sa.Double),
    )
    _create_by_question(
        "typed_answers",
        "copy_id",
        "copies",
        sa.Column("text", sa.Text),
        sa.Column("points", sa.Double),
    )
    with op.batch_alter_table("moved_marks") as table:
        table.alter_column("before", nullable=True)
        table.alter_column("after", nullable=True)


def _create_scans() -> None:
    op.create_table(
        "scans",
        sa.Column("id", sa.Integer, nullable=False),
        sa.Column("assignment_id", sa.Integer, nullable=False),
        sa.Column("copy_id", sa.Integer),
        *_texts("file"),
        sa.Column("number", sa.Integer, nullable=False),
        *_texts("digest", "status"),
        sa.Column("code", sa.Text),
        *_texts("picture"),
        sa.Column("placed_picture", sa.Text),
        sa.PrimaryKeyConstraint("id", name="pk_scans"),
        _parent("scans", "assignment_id", "assignments"),
        _parent("scans", "copy_id", "copies"),
        sa.UniqueConstraint(
            "assignment_id",
            "digest",
            "file",
            "number",
            name="uq_scans_assignment_id_digest_file_number",
        ),
        sqlite_autoincrement=True,
    )
    op.create_index("ix_scans_copy_id", "scans", ["copy_id"])


def _create_by_question(table: str, key: str, owner: str, *columns: sa.schema.SchemaItem) -> None:
    op.create_table(
        table,
        sa.Column(key, sa.Integer, nullable=False),
        *_texts("exercise_id", "question_id"),
        *columns,
        sa.PrimaryKeyConstraint(key, "exercise_id", "question_id", name=f"pk_{table}"),
        _parent(table, key, owner),
    )


def _texts(*names: str) -> list[sa.Column[str]]:
    return [sa.Column(name, sa.Text, nullable=False) for name in names]


def _parent(table: str, key: str, owner: str) -> sa.ForeignKeyConstraint:
    return sa.ForeignKeyConstraint(
        [key], [f"{owner}.id"], name=f"fk_{table}_{key}", ondelete="CASCADE"
    )
