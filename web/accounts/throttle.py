"""Slowing down guesses at sign-in, without shutting out a class behind one address.

Failures are counted in the database, per browser and per target (an account, or the first
characters of a code) as tried from one address. One student's failures never block another's code.
"""

import hashlib
from collections.abc import Mapping
from datetime import timedelta

from flask import abort, request, session
from sqlalchemy import delete, func, select

from .. import clock
from ..db.models import EnrolledStudent, FailedSignIn, Teacher
from ..db.session import db
from .codes import read_code
from .teachers import authenticate

WINDOW = timedelta(minutes=10)
TRIES = 10
WIDE_TRIES = 100


def try_code(typed: str) -> EnrolledStudent | None:
    """The student who has this code, or None. Too many failures give a 429."""
    code = read_code(typed)
    limits = {
        f"browser {session.get('csrf_token')}": TRIES,
        f"code {code[:4]} from {request.remote_addr}": TRIES,
    }
    failure = _begin_try(limits)
    if student := db().scalar(select(EnrolledStudent).filter_by(code=code)):
        _forgive(failure)
    return student


def try_password(email: str, password: str) -> Teacher | None:
    """The teacher who has this password, or None. Too many failures give a 429."""
    account = email.strip().lower()
    limits = {
        f"account {account} from {request.remote_addr}": TRIES,
        f"account {account}": WIDE_TRIES,
        f"accounts from {request.remote_addr}": WIDE_TRIES,
    }
    failure = _begin_try(limits)
    if teacher := authenticate(email, password):
        _forgive(failure)
    return teacher


def _begin_try(limits: Mapping[str, int]) -> list[int]:
    """Count a failure in advance, so that parallel guesses count too, or refuse with a 429."""
    now = clock.now()
    allowed = {hashlib.sha256(name.encode()).hexdigest(): tries for name, tries in limits.items()}
    failures = [FailedSignIn(bucket=bucket, at=now) for bucket in allowed]
    db().execute(delete(FailedSignIn).where(FailedSignIn.at < now - WINDOW))
    db().add_all(failures)
    counts = select(FailedSignIn.bucket, func.count()).where(FailedSignIn.bucket.in_(allowed))
    rows = db().execute(counts.group_by(FailedSignIn.bucket)).all()
    if any(count > allowed[bucket] for bucket, count in rows):
        db().rollback()
        abort(429, retry_after=int(WINDOW.total_seconds()))
    db().commit()
    return [failure.id for failure in failures]


def _forgive(failure_ids: list[int]) -> None:
    db().execute(delete(FailedSignIn).where(FailedSignIn.id.in_(failure_ids)))
    db().commit()
