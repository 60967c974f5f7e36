"""The exercises of a class, and those that are still in the editor."""

import sqlalchemy as sa
from alembic import op

revision = "0007"
down_revision = "0006"


def upgrade() -> None:
    shared = op.create_table(
        "class_exercises",
        sa.Column("classroom_id", sa.Integer, nullable=False),
        sa.Column("exercise_id", sa.Text, nullable=False),
        sa.Column("source", sa.JSON, nullable=False),
        sa.PrimaryKeyConstraint("classroom_id", "exercise_id", name="pk_class_exercises"),
        _parent("class_exercises", "classroom_id", "classrooms"),
    )
    op.create_table(
        "unsaved_exercises",
        sa.Column("teacher_id", sa.Integer, nullable=False),
        sa.Column("place", sa.Integer, nullable=False),
        sa.Column("exercise_id", sa.Text, nullable=False),
        sa.Column("base", sa.Text, nullable=False),
        sa.Column("source", sa.JSON, nullable=False),
        sa.PrimaryKeyConstraint("teacher_id", "place", "exercise_id", name="pk_unsaved_exercises"),
        _parent("unsaved_exercises", "teacher_id", "teachers"),
    )
    _share_what_is_used(shared)


def _share_what_is_used(shared: sa.Table) -> None:
    """A teacher's own exercise belongs to each of their classes that has it in a TD."""
    connection = op.get_bind()
    tds = sa.text(
        "SELECT classroom_id, teacher_id, td FROM assignments"
        " JOIN classrooms ON classrooms.id = classroom_id"
    ).columns(td=sa.JSON)
    used = {
        (classroom, teacher, part["source"]["id"])
        for classroom, teacher, td in connection.execute(tds)
        for item in td["items"]
        for part in item["parts"]
    }
    own = sa.text(
        "SELECT source FROM uploads WHERE teacher_id = :teacher AND exercise_id = :name"
    ).columns(source=sa.JSON)
    for classroom, teacher, name in sorted(used):
        if source := connection.scalar(own, {"teacher": teacher, "name": name}):
            row = {"classroom_id": classroom, "exercise_id": name, "source": source}
            connection.execute(sa.insert(shared), row)


def _parent(table: str, key: str, owner: str) -> sa.ForeignKeyConstraint:
    return sa.ForeignKeyConstraint(
        [key], [f"{owner}.id"], name=f"fk_{table}_{key}", ondelete="CASCADE"
    )
