"""LTI dynamic registration: an LMS registers itself, from an administrator's invitation."""

from dataclasses import dataclass, replace
from datetime import timedelta
from typing import Any

from pydantic import AliasPath, BaseModel, ConfigDict, Field
from sqlalchemy import delete, select

from .. import clock
from ..accounts.teachers import hashed
from ..db.models import Json, new_key
from ..db.session import db
from .addresses import Perimeter, WebOrigin, origin_of
from .errors import CallError, LaunchError
from .messages import Id, Label, Url
from .models import Platform, PlatformInvitation
from .platforms import Details, hosted_canvas_origins, listed_origins, save
from .services import as_call_error, failure_of
from .transport import open_session

LIFE = timedelta(days=7)
MAX_TOKEN = 8000
TOOL_CONFIGURATION = "https://purl.imsglobal.org/spec/lti-tool-configuration"
_PLATFORM_CONFIGURATION = "https://purl.imsglobal.org/spec/lti-platform-configuration"


class OpenIdConfiguration(BaseModel):
    """What an LMS publishes about itself."""

    issuer: Url
    authorization_endpoint: Url
    token_endpoint: Url
    jwks_uri: Url
    registration_endpoint: Url
    scopes_supported: list[str] | None = None
    product: Label = Field(
        "", validation_alias=AliasPath(_PLATFORM_CONFIGURATION, "product_family_code")
    )


class RegistrationReply(BaseModel):
    """What the LMS answers to a registration. It may keep the deployment for the first launch."""

    model_config = ConfigDict(coerce_numbers_to_str=True)

    client_id: Id
    deployment: Id | None = Field(
        None, validation_alias=AliasPath(TOOL_CONFIGURATION, "deployment_id")
    )
    deployment_id: Id | None = None  # where Canvas puts it


@dataclass(frozen=True)
class Registered:
    """An LMS that has just registered itself, and the name of its software."""

    platform: Platform
    product: str


def invite_platform(other_origins: str, allow_private: bool) -> str:
    """Add an invitation, commit, and return the token for its address."""
    others, token, now = listed_origins(other_origins), new_key(), clock.now()
    perimeter = Perimeter(frozenset(map(origin_of, others.split())), allow_private)
    for url in others.split():
        perimeter.admit(url)
    db().execute(delete(PlatformInvitation).where(PlatformInvitation.expires_at <= now))
    terms = {"other_origins": others, "allow_private": allow_private, "expires_at": now + LIFE}
    db().add(PlatformInvitation(token_hash=hashed(token), **terms))
    db().commit()
    return token


def accept(token: str, configuration_url: str, bearer: str, tool: Json) -> Registered:
    """Register `tool` with the LMS, and the LMS here. A failure leaves the invitation unspent."""
    table = Platform.metadata.tables[PlatformInvitation.__tablename__]
    spend = delete(table).filter_by(token_hash=hashed(token)).returning(table)
    row = db().execute(spend.where(table.c.expires_at > clock.now())).mappings().first()
    db().commit()
    if row is None:
        raise LaunchError("invitation")
    invitation = PlatformInvitation(**dict(row))
    try:
        return _register(invitation, configuration_url, bearer, tool)
    except BaseException:
        db().rollback()
        db().add(invitation)
        db().commit()
        raise


def _register(invitation: PlatformInvitation, url: str, bearer: str, tool: Json) -> Registered:
    if not url:
        raise LaunchError("not_from_lms")
    if len(bearer) > MAX_TOKEN or not (bearer.isascii() and bearer.isprintable()):
        raise LaunchError("malformed", "registration_token")
    home, private = origin_of(url), invitation.allow_private
    with as_call_error():
        reply = _call(Perimeter(frozenset([home]), private), url, bearer)
        lms = OpenIdConfiguration.model_validate(reply)
    others = {home, *map(origin_of, invitation.other_origins.split())}
    perimeter = _perimeter(lms, home, others, private)
    offered = lms.scopes_supported
    scopes = [scope for scope in tool["scope"].split() if offered is None or scope in offered]
    with as_call_error():
        reply = _call(
            perimeter, lms.registration_endpoint, bearer, tool | {"scope": " ".join(scopes)}
        )
        ids = RegistrationReply.model_validate(reply)
    others = {*others, origin_of(lms.registration_endpoint)} - {origin_of(lms.issuer)}
    urls = lms.authorization_endpoint, lms.token_endpoint, lms.jwks_uri
    deployment = ids.deployment or ids.deployment_id or ""
    listed = " ".join(sorted(map(str, others)))
    details = Details(lms.issuer, ids.client_id, deployment, *urls, listed, private)
    return Registered(_stored(details), lms.product)


def _perimeter(
    lms: OpenIdConfiguration, home: WebOrigin, allowed: set[WebOrigin], private: bool
) -> Perimeter:
    """An LMS speaks for its own address alone, and can't send the portal to another."""
    canvas = hosted_canvas_origins(lms.issuer, home)
    if origin_of(lms.issuer) != home and not canvas:
        raise LaunchError("other_issuer", lms.issuer)
    perimeter = Perimeter(frozenset(allowed | canvas), private)
    urls = lms.authorization_endpoint, lms.token_endpoint, lms.jwks_uri, lms.registration_endpoint
    for url in urls:
        if origin_of(url) not in perimeter.origins:
            raise LaunchError("undeclared", origin_of(url))
        perimeter.admit(url)
    return perimeter


def _call(perimeter: Perimeter, url: str, bearer: str, body: Json | None = None) -> Any:
    headers = {"Accept": "application/json"}
    if bearer:
        headers["Authorization"] = f"Bearer {bearer}"
    method = "GET" if body is None else "POST"
    response = open_session(perimeter).request(method, url, headers=headers, json=body)
    if 400 <= response.status_code < 500:
        raise CallError("not_registered", f"HTTP {response.status_code} {response.text[:100]}")
    if not response.ok:
        raise failure_of(response)
    return response.json()


def _stored(details: Details) -> Platform:
    """An LMS that updates its registration keeps its courses, deployments and addresses."""
    known = select(Platform).filter_by(issuer=details.issuer, client_id=details.client_id)
    platform = db().scalar(known) or Platform(deployments="", other_origins="")
    both = {
        name: " ".join(dict.fromkeys(f"{getattr(platform, name)} {getattr(details, name)}".split()))
        for name in ("deployments", "other_origins")
    }
    save(platform, replace(details, **both))  # type: ignore[arg-type]
    return platform
