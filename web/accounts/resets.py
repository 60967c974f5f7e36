"""One-time links by which a teacher replaces a forgotten password. Callers commit."""

from datetime import timedelta

from sqlalchemy import delete, select

from grader.errors import GraderError
from grader.language import t

from .. import clock
from ..db.models import PasswordReset, Teacher, new_key
from ..db.session import db, upsert
from .teachers import hashed, set_password

RESET_LIFE = timedelta(days=1)


def offer_reset(teacher: Teacher) -> str:
    """Return the token of a new link. Their password works until they use it."""
    token = new_key()
    link = {"token_hash": hashed(token), "expires_at": clock.now() + RESET_LIFE}
    row = upsert(PasswordReset).values(teacher_id=teacher.id, **link)
    db().execute(row.on_conflict_do_update(index_elements=[PasswordReset.teacher_id], set_=link))
    return token


def holder_of(token: str) -> Teacher | None:
    """Whose password this token can still replace."""
    query = select(Teacher).join(PasswordReset).filter_by(token_hash=hashed(token))
    return db().scalar(query.where(PasswordReset.expires_at > clock.now()))


def reset_password(teacher: Teacher, token: str, password: str) -> None:
    """Spend the link, and set the password."""
    spend = delete(PasswordReset).filter_by(teacher_id=teacher.id, token_hash=hashed(token))
    if db().scalar(spend.returning(PasswordReset.teacher_id)) is None:
        raise GraderError(t("This link was already used."))
    set_password(teacher, password)
