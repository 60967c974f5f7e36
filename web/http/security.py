"""The session cookie, response headers, checks on every form, and the portal's own address."""

import re
from dataclasses import dataclass
from ipaddress import ip_address
from typing import Any
from urllib.parse import urlsplit

from flask import Flask, Response, abort, current_app, g, request, session, url_for
from flask.sessions import SecureCookieSessionInterface
from flask_wtf.csrf import CSRFProtect

from grader.language import Text

from ..settings import current_settings

MAX_REQUEST = 8_000_000  # bytes
MAX_TEXT = 500_000  # bytes of a form without files

_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; "
    "font-src 'self'; connect-src 'self'; base-uri 'none'"
)
# Flask would ask the system, and a Windows registry may call a script plain text.
_MEDIA_TYPES = {"js": "text/javascript", "css": "text/css", "svg": "image/svg+xml"}

csrf = CSRFProtect()


@dataclass(frozen=True)
class LargeUpload:
    """A teacher's route that takes more than the usual limit. `LARGE_UPLOADS` lists them."""

    path: str  # a regular expression, as the server must know before any routing
    max_bytes: int
    refusal: Text


def large_upload(app: Flask, path: str) -> LargeUpload | None:
    """The limit that this path has in place of the usual one."""
    uploads: tuple[LargeUpload, ...] = app.config.get("LARGE_UPLOADS", ())
    return next((upload for upload in uploads if re.fullmatch(upload.path, path)), None)


def max_request(app: Flask, path: str) -> int:
    """The most bytes that a request to this path may have."""
    upload = large_upload(app, path)
    return upload.max_bytes if upload else MAX_REQUEST


class SessionCookie(SecureCookieSessionInterface):
    """Over HTTPS the session also works in an LMS's frame; tokens guard against CSRF."""

    def get_cookie_secure(self, app: Flask) -> bool:
        """Over HTTPS, the cookie never travels in clear."""
        return is_https()

    def get_cookie_partitioned(self, app: Flask) -> bool:
        """Over HTTPS, each framing site has its own cookie."""
        return is_https()

    def get_cookie_samesite(self, app: Flask) -> str:
        """Browsers accept "None" only on a secure cookie."""
        return "None" if is_https() else "Lax"


def is_https() -> bool:
    """Whether visitors reach the portal over HTTPS."""
    return request.is_secure or current_settings().url.startswith("https:")


def public_url(endpoint: str, **values: Any) -> str:
    """An address to print or to give to another site."""
    if base := current_settings().url:
        return base.rstrip("/") + url_for(endpoint, **values)
    return url_for(endpoint, _external=True, **values)


def is_local() -> bool:
    """Whether a printed address would work on this computer only."""
    host = urlsplit(public_url("access.home")).hostname or ""
    try:
        return ip_address(host).is_loopback or ip_address(host).is_unspecified
    except ValueError:
        return host.rpartition(".")[2] == "localhost"


def allow_framing(*origins: str) -> None:
    """Let these origins show the portal in a frame, for the rest of this browser's session."""
    session["framed_by"] = " ".join(origins)


def widen_policy(directive: str, *origins: str) -> None:
    """Add origins to `frame-ancestors` or `form-action`, for this response alone."""
    g.setdefault("policy", {}).setdefault(directive, []).extend(origins)


def check_form() -> None:
    """Refuse too much text, and null characters, which PostgreSQL can't store."""
    if request.method == "POST" and (upload := large_upload(current_app, request.path)):
        if "teacher" not in session:
            abort(401)
        request.max_content_length = upload.max_bytes
    if request.mimetype != "multipart/form-data" and (request.content_length or 0) > MAX_TEXT:
        abort(413)
    fields = (text for values in request.values.listvalues() for text in values)
    if "\0" in request.path or any("\0" in text for text in fields):
        abort(400)


def add_headers(response: Response) -> Response:
    """Add the content policy and the other security headers."""
    is_file = str(request.endpoint).endswith(("static", "richtext_css"))
    media_type = _MEDIA_TYPES.get(request.path.rpartition(".")[2])
    if is_file and media_type and response.status_code < 300:
        response.mimetype = media_type
    if request.endpoint in ("static", "access.richtext_css", "support.math_font"):
        response.headers["X-Content-Type-Options"] = "nosniff"
        return response
    widened = g.get("policy", {})
    ancestors = [*session.get("framed_by", "").split(), *widened.get("frame-ancestors", ())]
    targets = ["'self'", *widened.get("form-action", ())]
    framing = " ".join(ancestors) or "'none'"
    response.headers.extend(
        {
            "Content-Security-Policy": (
                f"{_POLICY}; form-action {' '.join(targets)}; frame-ancestors {framing}"
            ),
            "X-Content-Type-Options": "nosniff",
            "Referrer-Policy": "same-origin",
        }
    )
    response.headers.setdefault("Cache-Control", "no-store")
    if is_https():
        response.headers["Strict-Transport-Security"] = "max-age=31536000"
    return response
