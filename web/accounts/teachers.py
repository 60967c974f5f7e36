"""Teachers' accounts, and the one-time links that open them."""

import hashlib
from datetime import timedelta
from functools import cache

from sqlalchemy import delete, select
from sqlalchemy.exc import IntegrityError
from werkzeug.security import check_password_hash, generate_password_hash

from grader.errors import GraderError
from grader.language import t

from .. import clock
from ..db.models import Invitation, PasswordReset, Teacher, new_key
from ..db.session import db, lock
from .rights import classes_of, remove_teacher, teachers_of

MIN_PASSWORD = 10
INVITATION_LIFE = timedelta(days=7)


def has_admin() -> bool:
    """Whether the portal has an administrator yet."""
    return db().scalar(select(Teacher.id).filter_by(is_admin=True).limit(1)) is not None


def all_teachers() -> list[Teacher]:
    """Every account, by address."""
    return list(db().scalars(select(Teacher).order_by(Teacher.email)))


def find_teacher(email: str) -> Teacher | None:
    """The account of an address, whatever its case."""
    return db().scalar(select(Teacher).filter_by(email=email.strip().lower()))


def create_teacher(email: str, name: str, password: str | None, is_admin: bool = False) -> Teacher:
    """Add an account. Without a password it can be entered from an LMS only."""
    email = email.strip().lower()
    if not email or len(email) > 200:
        raise GraderError(t("Give an email address."))
    teacher = Teacher(email=email, name=name.strip()[:200] or email, is_admin=is_admin)
    if password is not None:
        set_password(teacher, password)
    db().add(teacher)
    try:
        db().flush()
    except IntegrityError:
        db().rollback()
        raise GraderError(t("{email} already has an account.", email=email)) from None
    if is_admin:  # the links printed while there was no administrator have done their job
        db().execute(delete(Invitation).filter_by(is_admin=True))
    return teacher


def class_names(teacher: Teacher) -> list[str]:
    """The names of the classes that have no other teacher, sorted."""
    classes = db().scalars(classes_of(teacher)).all()
    return sorted(each.name for each in classes if len(teachers_of(each)) == 1)


def delete_teacher(teacher: Teacher) -> None:
    """Delete an account, with its own exercises and classes. A shared class goes on."""
    for classroom in db().scalars(classes_of(teacher)).all():
        lock(classroom)
        if len(teachers_of(classroom)) > 1:
            remove_teacher(classroom, teacher)
    db().flush()
    db().execute(delete(Teacher).filter_by(id=teacher.id))


def set_password(teacher: Teacher, password: str) -> None:
    """Set a password, sign the teacher out everywhere, and cancel any link that resets it."""
    if len(password) < MIN_PASSWORD:
        message = t("A password needs at least {min_password} characters.")
        raise GraderError(message.format(min_password=MIN_PASSWORD))
    teacher.password_hash = generate_password_hash(password)
    teacher.session_key = new_key()
    db().execute(delete(PasswordReset).filter_by(teacher_id=teacher.id))


def authenticate(email: str, password: str) -> Teacher | None:
    """The teacher who has this password. An unknown address takes as long as a wrong password."""
    teacher = find_teacher(email)
    stored = (teacher and teacher.password_hash) or _decoy()
    return teacher if check_password_hash(stored, password) else None


@cache
def _decoy() -> str:
    return generate_password_hash(new_key())


def invite(is_admin: bool = False) -> str:
    """Add an invitation, and return the token for its link."""
    token = new_key()
    expiry = clock.now() + INVITATION_LIFE
    db().add(Invitation(token_hash=hashed(token), is_admin=is_admin, expires_at=expiry))
    return token


def is_invited(token: str) -> bool:
    """Whether this token can still open an account."""
    invitation = db().get(Invitation, hashed(token))
    return invitation is not None and clock.now() < invitation.expires_at


def accept_invitation(token: str, email: str, name: str, password: str) -> Teacher:
    """Spend an invitation, and create its account."""
    spend = delete(Invitation).filter_by(token_hash=hashed(token)).returning(Invitation.is_admin)
    is_admin = db().scalar(spend.where(Invitation.expires_at > clock.now()))
    if is_admin is None:
        raise GraderError(t("This link was already used."))
    return create_teacher(email, name, password, is_admin)


def hashed(token: str) -> str:
    """A secret token as it is stored, so that whoever reads a backup can't use it."""
    return hashlib.sha256(token.encode()).hexdigest()
