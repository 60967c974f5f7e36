"""The session cookie and the CSRF token.

A browser sends the same pair with every request, so each signature is checked once and remembered.
"""

import time
from copy import deepcopy
from functools import lru_cache
from typing import Any

from flask import Flask, Request, g, request, session
from flask.sessions import SecureCookieSession, SecureCookieSessionInterface
from flask_wtf.csrf import CSRFProtect
from itsdangerous import BadSignature

from .security import is_https

_BROWSERS = 4096


class Cookies(SecureCookieSessionInterface):
    """Over HTTPS the session also works in an LMS's frame; tokens guard against CSRF."""

    def __init__(self) -> None:
        self._verified = lru_cache(maxsize=_BROWSERS)(self._verify)

    def open_session(self, app: Flask, request: Request) -> SecureCookieSession:
        try:
            data, signed_at = self._verified(app, request.cookies[self.get_cookie_name(app)])
        except (KeyError, BadSignature):
            return self.session_class()
        is_fresh = time.time() - signed_at <= app.permanent_session_lifetime.total_seconds()
        return self.session_class(deepcopy(data) if is_fresh else None)

    def _verify(self, app: Flask, cookie: str) -> tuple[dict[str, Any], float]:
        serializer = self.get_signing_serializer(app)
        assert serializer
        data, signed_at = serializer.loads(cookie, return_timestamp=True)
        return data, signed_at.timestamp()

    def get_cookie_secure(self, app: Flask) -> bool:
        return is_https()

    def get_cookie_partitioned(self, app: Flask) -> bool:
        return is_https()

    def get_cookie_samesite(self, app: Flask) -> str:
        return "None" if is_https() else "Lax"


class _Csrf(CSRFProtect):  # type: ignore[misc]
    """Tokens have no time limit: one that matched a session's secret always will."""

    def __init__(self) -> None:
        super().__init__()
        self._matched: set[tuple[object, ...]] = set()

    def protect(self, **options: bool) -> None:
        pair = request.form.get("csrf_token"), session.get("csrf_token")
        if pair in self._matched:
            return
        super().protect(**options)
        if all(pair) and g.get("csrf_valid"):
            if len(self._matched) >= _BROWSERS:
                self._matched.clear()
            self._matched.add(pair)


csrf = _Csrf()
