"""The addresses that an LMS knows: login, launch, and the tool's keys."""

from urllib.parse import urlencode

from flask import Blueprint, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from pylti1p3.registration import Registration

from grader.language import Text, t

from ...db.models import Json
from ...db.session import close_session
from ...http.security import csrf, public_url, widen_policy
from ..addresses import is_fetched_by_moodle, origin_of
from ..errors import CallError, LaunchError, LtiError
from ..invitations import TOOL_CONFIGURATION, accept
from ..keys import public_key
from ..launches import began_here, begin_login, put_aside, read_state
from ..messages import COURSE_START, LaunchMessage, read_message
from ..models import Platform
from ..platforms import find_platform, origins_of, perimeter_of
from ..services import SCOPES
from ..verification import verified_claims

blueprint = Blueprint("lti", __name__, static_folder="../static", static_url_path="/static")
csrf.exempt(blueprint)

_DESCRIPTION = "Personal mechanical engineering TD sheets, marked automatically."
_CANVAS_PLACES = ("assignment_selection", "link_selection")
_REGISTRATION = ("invitation", "openid_configuration", "registration_token")
_REFUSED = t("The activity can’t be opened")
_ADVICE = t(
    "Go back to your course and open the activity again. If this happens again, show this page "
    "to your teacher or to the administrator."
)
_HINTS = ("login_hint", "lti_message_hint")
_STATUSES = {"no_td": 404, "ended": 401} | dict.fromkeys(
    ("role", "not_open", "reset", "archived", "withdrawn", "invitation"), 403
)


def launch_url() -> str:
    """The address that an LMS launches."""
    return public_url("lti.launch")


@blueprint.errorhandler(LtiError)
def refusal_page(
    error: LtiError, title: Text = _REFUSED, advice: Text = _ADVICE
) -> ResponseReturnValue:
    """Say why a launch failed. The page has no form and no secret, so any site may frame it."""
    close_session()
    widen_policy("frame-ancestors", "*")
    status = 502 if isinstance(error, CallError) else _STATUSES.get(error.code, 400)
    page = render_template("portal/lti/refusal.html", error=error, title=title, advice=advice)
    return page, status


@blueprint.route("/login", methods=["GET", "POST"])
def login() -> ResponseReturnValue:
    given = request.values
    if not (given.get("iss") and given.get("login_hint")):
        raise LaunchError("incomplete", "iss, login_hint")
    platform = find_platform(given["iss"], given.get("client_id", ""))
    carried = {name: given[name] for name in (*_HINTS, "tab") if name in given}
    query = urlencode({"state": begin_login(platform), **carried})
    return redirect(f"{url_for('.authorise')}?{query}", 303)


@blueprint.get("/authorise")
def authorise() -> ResponseReturnValue:
    """Go on only if the cookie came back: the LMS's hint works once, and a new tab needs it."""
    state = request.args.get("state", "")
    platform, nonce = read_state(state)
    hints = {name: request.args[name] for name in _HINTS if name in request.args}
    if not began_here(nonce):
        if "tab" in request.args:
            raise LaunchError("cookies")
        widen_policy("frame-ancestors", *origins_of(platform))
        widen_policy("form-action", *origins_of(platform))  # see static/reply.js
        again = urlencode({"iss": platform.issuer, "client_id": platform.client_id, **hints})
        url = f"{public_url('.login')}?{again}&tab=1"
        reason = t("Your browser blocks cookies in this frame. The activity works in a new tab.")
        return render_template("portal/lti/new_tab.html", url=url, reason=reason)
    query = {
        "scope": "openid",
        "response_type": "id_token",
        "response_mode": "form_post",
        "prompt": "none",
        "client_id": platform.client_id,
        "redirect_uri": launch_url(),
        "state": state,
        "nonce": nonce,
    }
    separator = "&" if "?" in platform.login_url else "?"
    return redirect(platform.login_url + separator + urlencode(query | hints), 303)


@blueprint.route("/launch", methods=["GET", "POST"])
def launch() -> ResponseReturnValue:
    form = request.form
    if "error" in form:
        raise LaunchError("declined", f"{form['error']} {form.get('error_description', '')}")
    if not (form.get("id_token") and form.get("state")):
        raise LaunchError("incomplete", "id_token, state")
    platform, nonce = read_state(form["state"])
    claims = verified_claims(form["id_token"], platform, nonce)
    _check_addresses(platform, read_message(claims))
    return redirect(url_for("lti_entry.enter", ticket=put_aside(platform, nonce, claims)), 303)


def _check_addresses(platform: Platform, message: LaunchMessage) -> None:
    if not platform.deployments:  # it registered itself, and did not say
        platform.deployments = message.deployment
    if message.deployment not in platform.deployments.split():
        raise LaunchError("unknown_deployment", message.deployment)
    try:
        if message.target and origin_of(message.target) != origin_of(launch_url()):
            raise LaunchError("misaddressed", message.target)
        if message.is_deep_linking:
            perimeter_of(platform).admit(message.return_url)
    except CallError as error:
        raise LaunchError(error.code, error.detail) from error


@blueprint.get("/jwks")
def key_set() -> ResponseReturnValue:
    return {"keys": [Registration.get_jwk(public_key())]}


@blueprint.get("/canvas.json")
def canvas_configuration() -> ResponseReturnValue:
    """What Canvas reads to fill in a developer key."""
    placements = [
        {"placement": place, "message_type": "LtiDeepLinkingRequest", "selection_height": 600}
        for place in _CANVAS_PLACES
    ]
    extension = {
        "platform": "canvas.instructure.com",
        "domain": _domain(),
        "privacy_level": "public",
        "settings": {"text": "Méca Grader", "placements": placements},
    }
    return {
        "title": "Méca Grader",
        "description": _DESCRIPTION,
        "oidc_initiation_url": public_url(".login"),
        "target_link_uri": launch_url(),
        "public_jwk_url": public_url(".key_set"),
        "scopes": list(SCOPES),
        "extensions": [extension],
    }


def _domain() -> str:
    return str(origin_of(launch_url())).partition("://")[2]


@blueprint.get("/register")
def register() -> ResponseReturnValue:
    """The LMS opens this in a frame, with no cookie: the invitation is what gives the right."""
    given = [request.args.get(name, "") for name in _REGISTRATION]
    try:
        registered = accept(given[0], given[1], given[2], _tool_configuration())
    except LtiError as error:
        advice = t("Nothing is registered here. An invitation is spent only when it succeeds.")
        return refusal_page(error, t("The LMS can’t be registered"), advice)
    widen_policy("frame-ancestors", "*")
    return render_template(
        "portal/lti/registered.html",
        registered=registered,
        pem=None if is_fetched_by_moodle(launch_url()) else public_key(),
    )


def _tool_configuration() -> Json:
    choice = {"type": "LtiDeepLinkingRequest", "target_link_uri": launch_url()}
    return {
        "application_type": "web",
        "response_types": ["id_token"],
        "grant_types": ["implicit", "client_credentials"],
        "token_endpoint_auth_method": "private_key_jwt",
        "client_name": "Méca Grader",
        "logo_uri": public_url("static", filename="icon.svg"),
        "initiate_login_uri": public_url(".login"),
        "redirect_uris": [launch_url()],
        "jwks_uri": public_url(".key_set"),
        "scope": " ".join(SCOPES),
        TOOL_CONFIGURATION: {
            "domain": _domain(),
            "description": _DESCRIPTION,
            "target_link_uri": launch_url(),
            "custom_parameters": COURSE_START,
            "claims": ["iss", "sub", "name", "given_name", "family_name", "email"],
            "messages": [choice | {"label": "Méca Grader", "placements": list(_CANVAS_PLACES)}],
            "https://canvas.instructure.com/lti/privacy_level": "public",
        },
    }
