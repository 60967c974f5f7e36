"""Tying a launch to the browser that began it, and letting it serve once.

A login gives the browser a secret in a cookie; the nonce is that secret's hash, and the state is
the nonce, signed. Nothing is stored until the LMS's token is verified. Over plain HTTP a cookie
does not come with the LMS's POST, so the launch is put aside under a ticket, and the GET that
follows must show both: the ticket proves that this browser ended the login, the cookie that it
began it.
"""

from datetime import timedelta

from flask import Response, after_this_request, current_app, request
from itsdangerous import BadData, SignatureExpired, URLSafeTimedSerializer
from sqlalchemy import delete, select

from .. import clock
from ..accounts.teachers import hashed
from ..db.models import Json, new_key
from ..db.session import db, upsert
from .errors import LaunchError
from .models import Launch, Platform

LOGIN_LIFE = timedelta(minutes=10)
LAUNCH_LIFE = timedelta(hours=2)  # a teacher may compose a TD before choosing it


def begin_login(platform: Platform) -> str:
    """Sets the cookie, and returns the state."""
    secret = new_key()
    nonce = hashed(secret)
    _set_cookie(nonce, secret, LAUNCH_LIFE)
    return _states().dumps([platform.id, nonce])


def read_state(state: str) -> tuple[Platform, str]:
    """The LMS and the nonce of a login."""
    try:
        platform_id, nonce = _states().loads(state, max_age=int(LOGIN_LIFE.total_seconds()))
    except BadData as error:
        raise LaunchError("expired" if isinstance(error, SignatureExpired) else "state") from None
    platform = db().get(Platform, platform_id)
    if platform is None:
        raise LaunchError("unknown_platform")
    return platform, nonce


def began_here(nonce: str) -> bool:
    """Whether this browser has the cookie of that login."""
    return hashed(request.cookies.get(_cookie_name(nonce), "")) == nonce


def put_aside(platform: Platform, nonce: str, claims: Json) -> str:
    """Spends the nonce, and returns the ticket."""
    row = upsert(Launch).values(
        nonce=nonce, ticket=new_key(), platform_id=platform.id, claims=claims, at=clock.now()
    )
    ticket: str | None = db().scalar(row.on_conflict_do_nothing().returning(Launch.ticket))
    db().commit()
    if ticket is None:
        raise LaunchError("replayed")
    return ticket


def open_launch(ticket: str) -> Launch:
    """The launch of a ticket, if it is fresh, unused, and this browser's."""
    launch = db().scalar(select(Launch).filter_by(ticket=ticket))
    if launch is None or clock.now() - launch.at > LAUNCH_LIFE:
        raise LaunchError("expired")
    if not launch.claims:
        raise LaunchError("replayed")
    if not began_here(launch.nonce):
        raise LaunchError("browser")
    return launch


def close_launch(launch: Launch) -> None:
    """End a launch and commit, so that nobody can come in through the browser's history."""
    launch.claims = {}
    db().commit()
    _set_cookie(launch.nonce, "", timedelta(0))


def forget_old_launches() -> None:
    """Delete the launches that have expired, and commit."""
    db().execute(delete(Launch).where(Launch.at < clock.now() - LAUNCH_LIFE))
    db().commit()


def _states() -> URLSafeTimedSerializer:
    return URLSafeTimedSerializer(current_app.config["SECRET_KEY"], salt="lti-state")


def _cookie_name(nonce: str) -> str:
    return f"lti-{nonce[:12]}"  # one for each login: several tabs may open at once


def _set_cookie(nonce: str, value: str, life: timedelta) -> None:
    """With the session cookie's attributes: where this one is kept, the session will be."""
    app, cookies = current_app, current_app.session_interface

    @after_this_request
    def add(response: Response) -> Response:
        response.set_cookie(
            _cookie_name(nonce),
            value,
            max_age=life,
            path="/lti",
            httponly=True,
            secure=cookies.get_cookie_secure(app),
            samesite=cookies.get_cookie_samesite(app),
            partitioned=cookies.get_cookie_partitioned(app),
        )
        return response
