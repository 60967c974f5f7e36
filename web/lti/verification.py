"""Whether an ID token is this LMS's answer to this login.

pylti1p3's own check allows no clock leeway, reads only the first audience, ignores `azp` and
can't tell its refusals apart, so the token is decoded here with PyJWT.
"""

from datetime import timedelta
from typing import Any

import jwt

from .. import clock
from ..db.session import db
from .errors import CallError, LaunchError
from .models import Platform
from .platforms import perimeter_of
from .services import LEEWAY, fetch_keys

MAX_TOKEN = 64_000
KEYS_LIFE = timedelta(hours=1)

_REFUSALS: dict[type[Exception], str] = {
    jwt.InvalidSignatureError: "signature",
    jwt.ExpiredSignatureError: "expired",
    jwt.ImmatureSignatureError: "early",
    jwt.InvalidIssuerError: "misaddressed",
}


def verified_claims(token: str, platform: Platform, nonce: str) -> dict[str, Any]:
    """The token's claims, once its signature, dates, audience and nonce are checked."""
    if len(token) > MAX_TOKEN or not token.isascii():
        raise LaunchError("malformed", "id_token")
    try:
        claims = _decode(token, platform)
    except (jwt.PyJWTError, ValueError, TypeError, OverflowError) as error:
        code = _REFUSALS.get(type(error), "malformed")
        raise LaunchError(code, error if code in ("malformed", "misaddressed") else "") from error
    client = platform.client_id
    if claims["aud"] not in (client, [client]) or claims.get("azp", client) != client:
        raise LaunchError("misaddressed", "aud, azp")
    if claims["nonce"] != nonce:
        raise LaunchError("state", "nonce")
    return claims


def _decode(token: str, platform: Platform) -> dict[str, Any]:
    header = jwt.get_unverified_header(token)
    if header.get("alg") != "RS256" or token.endswith("."):
        raise LaunchError("unsigned")
    return jwt.decode(
        token,
        jwt.PyJWK(_key(platform, header.get("kid", "")), "RS256").key,
        algorithms=["RS256"],
        issuer=[platform.issuer],
        leeway=LEEWAY,
        options={"require": ["iss", "aud", "exp", "iat", "nonce"], "verify_aud": False},
    )


def _key(platform: Platform, key_id: str) -> dict[str, Any]:
    """The stored keys are read again when they are old, or when the LMS signs with a new one."""
    now, checked = clock.now(), platform.keys_checked_at
    if key_id not in platform.keys or checked is None or now - checked > KEYS_LIFE:
        platform.keys_checked_at = now  # first, so that a slow LMS holds up one launch, not all
        db().commit()
        try:
            platform.keys = fetch_keys(platform.keys_url, perimeter_of(platform))
            db().commit()
        except CallError:
            if key_id not in platform.keys:
                raise
    key: dict[str, Any] | None = platform.keys.get(key_id)
    if key is None:
        raise LaunchError("signature")
    return key
