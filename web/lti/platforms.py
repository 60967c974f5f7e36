"""Registering an LMS, and what follows from its registration."""

import re
from dataclasses import dataclass

from pylti1p3.registration import Registration
from sqlalchemy import select
from sqlalchemy.exc import IntegrityError

from grader.errors import GraderError
from grader.language import t

from ..db.session import db
from .addresses import MAX_URL, Perimeter, WebOrigin, origin_of
from .errors import CallError, LaunchError
from .keys import private_key, public_key
from .models import Platform
from .services import Connector, fetch_keys

_HOSTED_CANVAS = re.compile(r"https://canvas(\.beta|\.test|)\.instructure\.com")
_CANVAS_DOMAINS = (".instructure.com", ".canvaslms.com")


@dataclass(frozen=True)
class Details:
    """What an administrator copies from the LMS. Each field is a column of Platform."""

    issuer: str
    client_id: str
    deployments: str
    login_url: str = ""
    token_url: str = ""
    keys_url: str = ""
    other_origins: str = ""
    allow_private: bool = False


def completed(details: Details) -> Details:
    """Tidy and check the details. Blank URLs become those of hosted Canvas, or else of Moodle."""
    for text in vars(details).values():
        if len(str(text)) > MAX_URL:
            raise GraderError(t("A field holds at most {max_url} characters.", max_url=MAX_URL))
    issuer, client_id = details.issuer.strip(), details.client_id.strip()
    deployments = " ".join(_words(details.deployments))
    if not (issuer and client_id and deployments):
        raise GraderError(t("Give the platform ID, the client ID and a deployment ID."))
    given = [url.strip() for url in (details.login_url, details.token_url, details.keys_url)]
    issuer = issuer if all(given) else issuer.rstrip("/")
    login, token, keys = (url or usual for url, usual in zip(given, _usual(issuer), strict=True))
    others = listed_origins(details.other_origins)
    if _HOSTED_CANVAS.fullmatch(issuer) and not (others or all(given)):
        message = t("Add your school’s Canvas address, such as https://school.instructure.com.")
        raise GraderError(message)
    urls = login, token, keys, others
    details = Details(issuer, client_id, deployments, *urls, details.allow_private)
    for origin in origins_of(details):
        perimeter_of(details).admit(origin)
    return details


def listed_origins(text: str) -> str:
    """The origins of the addresses that an administrator typed, separated by spaces."""
    if len(text) > MAX_URL:
        raise GraderError(t("A field holds at most {max_url} characters.", max_url=MAX_URL))
    return " ".join(str(origin_of(url)) for url in _words(text))


def hosted_canvas_origins(issuer: str, school: WebOrigin) -> set[WebOrigin]:
    """The origins that all schools of hosted Canvas share, if this is one of them."""
    is_hosted = _HOSTED_CANVAS.fullmatch(issuer) and school.host.endswith(_CANVAS_DOMAINS)
    return set(map(origin_of, [issuer, *_usual(issuer)])) if is_hosted else set()


def _words(text: str) -> list[str]:
    return text.replace(",", " ").split()


def _usual(issuer: str) -> list[str]:
    if canvas := _HOSTED_CANVAS.fullmatch(issuer):
        paths = "api/lti/authorize_redirect", "login/oauth2/token", "api/lti/security/jwks"
        return [f"https://sso{canvas[1]}.canvaslms.com/{path}" for path in paths]
    return [f"{issuer}/mod/lti/{page}.php" for page in ("auth", "token", "certs")]


def register(platform: Platform, details: Details) -> CallError | None:
    """Commit a new or changed registration. Returns why the LMS's keys can't be read just now."""
    details = completed(details)
    trouble = None
    try:
        fetch_keys(details.keys_url, perimeter_of(details))
    except CallError as error:
        if error.code in ("private", "reserved"):
            raise
        trouble = error
    save(platform, details)
    return trouble


def save(platform: Platform, details: Details) -> None:
    """Commit a registration as it is given."""
    for name, value in vars(details).items():
        setattr(platform, name, value)
    platform.keys, platform.keys_checked_at = {}, None
    db().add(platform)
    try:
        db().commit()
    except IntegrityError:
        db().rollback()
        raise GraderError(t("This LMS is already registered with this client ID.")) from None


def find_platform(issuer: str, client_id: str) -> Platform:
    """The registration of an LMS. The client ID may be left out if it has only one."""
    query = select(Platform).filter_by(issuer=issuer)
    found = db().scalars(query.filter_by(client_id=client_id) if client_id else query).all()
    if len(found) != 1:
        raise LaunchError("unknown_platform", f"{issuer} {client_id}".strip())
    return found[0]


def perimeter_of(platform: Platform | Details) -> Perimeter:
    """The addresses that may be called for this LMS."""
    urls = [platform.issuer, platform.login_url, platform.token_url, platform.keys_url]
    origins = map(origin_of, urls + platform.other_origins.split())
    return Perimeter(frozenset(origins), platform.allow_private)


def origins_of(platform: Platform | Details) -> list[str]:
    """The LMS's origins, for a content policy."""
    return sorted(map(str, perimeter_of(platform).origins))


def registration_of(platform: Platform) -> Registration:
    """The registration as pylti1p3 wants it."""
    registration = Registration().set_issuer(platform.issuer).set_client_id(platform.client_id)
    registration.set_auth_token_url(platform.token_url)
    return registration.set_tool_private_key(private_key()).set_tool_public_key(public_key())


def connector_of(platform: Platform) -> Connector:
    """A connector for calling this LMS's services."""
    return Connector(registration_of(platform), perimeter_of(platform))
