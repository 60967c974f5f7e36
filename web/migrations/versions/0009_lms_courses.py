"""An activity outlives its TD, a copied course keeps its keys, and an LMS can be invited."""

import sqlalchemy as sa
from alembic import op

revision = "0009"
down_revision = "0008"

_LINK_TO_TD = "fk_lti_links_assignment_id"


def upgrade() -> None:
    op.create_table(
        "lti_invitations",
        sa.Column("token_hash", sa.Text, nullable=False),
        sa.Column("expires_at", sa.DateTime, nullable=False),
        sa.Column("other_origins", sa.Text, nullable=False),
        sa.Column("allow_private", sa.Boolean, nullable=False),
        sa.PrimaryKeyConstraint("token_hash", name="pk_lti_invitations"),
    )
    op.add_column("lti_courses", sa.Column("columns_url", sa.Text))
    for name in ("scopes", "teachers"):
        op.add_column("lti_courses", sa.Column(name, sa.JSON, nullable=False, server_default="[]"))
    for name in ("teachers_read_at", "starts_at", "examined_at", "reset_at", "confirmed_at"):
        op.add_column("lti_courses", sa.Column(name, sa.DateTime))
    for name in ("is_stale", "is_submitted"):
        op.add_column("lti_scores", _flag(name, False))
    with op.batch_alter_table("lti_offers") as offers:
        offers.add_column(sa.Column("made_at", sa.DateTime))
        offers.add_column(sa.Column("check_at", sa.DateTime))
        offers.drop_constraint("pk_lti_offers", type_="primary")
        offers.create_primary_key("pk_lti_offers", ["key", "course_id"])
    op.create_index("ix_lti_offers_check_at", "lti_offers", ["check_at"])
    _let_links_outlive_their_td()


def _flag(name: str, value: bool) -> sa.Column[bool]:
    default = sa.true() if value else sa.false()
    return sa.Column(name, sa.Boolean, nullable=False, server_default=default)


def _let_links_outlive_their_td() -> None:
    """SQLite rebuilds the table, and would forget the last id that it gave."""
    connection = op.get_bind()
    is_sqlite = connection.dialect.name == "sqlite"
    counter = sa.text("SELECT seq FROM sqlite_sequence WHERE name = 'lti_links'")
    last = connection.scalar(counter) if is_sqlite else None
    with op.batch_alter_table("lti_links", table_kwargs={"sqlite_autoincrement": True}) as links:
        links.add_column(_flag("had_td", True))
        links.add_column(_flag("is_shown", True))  # those that send marks go on doing so
        links.add_column(sa.Column("classroom_id", sa.Integer))
        links.create_foreign_key(
            "fk_lti_links_classroom_id", "classrooms", ["classroom_id"], ["id"], ondelete="CASCADE"
        )
        links.alter_column("assignment_id", existing_type=sa.Integer, nullable=True)
        links.drop_constraint(_LINK_TO_TD, type_="foreignkey")
        links.create_foreign_key(
            _LINK_TO_TD, "assignments", ["assignment_id"], ["id"], ondelete="SET NULL"
        )
    op.execute(
        "UPDATE lti_links SET classroom_id = "
        "(SELECT classroom_id FROM assignments WHERE assignments.id = lti_links.assignment_id)"
    )
    if last:
        op.execute("DELETE FROM sqlite_sequence WHERE name = 'lti_links'")
        op.execute(f"INSERT INTO sqlite_sequence (name, seq) VALUES ('lti_links', {int(last)})")
