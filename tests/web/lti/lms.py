"""A strict LTI 1.3 platform on loopback, in the manner of Moodle or of Canvas.

It imports nothing from the tool, nor the tool's LTI and JWT libraries: tokens are signed and
checked here, from the RSA primitives.
"""

import base64
import json
import secrets
import threading
import time
from dataclasses import dataclass, field, replace
from datetime import datetime
from functools import cache
from html import escape
from urllib.parse import urlencode, urlsplit
from urllib.request import ProxyHandler, build_opener

from cryptography.exceptions import InvalidSignature
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import padding, rsa
from flask import Flask, Response, abort, request
from werkzeug.serving import WSGIRequestHandler, make_server

SPEC = "https://purl.imsglobal.org/spec/"
LTI = SPEC + "lti/claim/"
DL = SPEC + "lti-dl/claim/"
AGS = SPEC + "lti-ags/claim/endpoint"
NRPS = SPEC + "lti-nrps/claim/namesroleservice"
SCORE = SPEC + "lti-ags/scope/score"
LINEITEM = SPEC + "lti-ags/scope/lineitem"
RESULTS = SPEC + "lti-ags/scope/result.readonly"
MEMBERS = SPEC + "lti-nrps/scope/contextmembership.readonly"
TOOL = SPEC + "lti-tool-configuration"
SUBMISSION = "https://canvas.instructure.com/lti/submission"
TEST_USER = "http://purl.imsglobal.org/vocab/lti/system/person#TestUser"
VOCABULARY = "http://purl.imsglobal.org/vocab/lis/v2/"
SERVICES = "/mod/lti/services.php"


@cache
def rsa_key(name):
    return rsa.generate_private_key(public_exponent=65537, key_size=2048)


def encode(data):
    return base64.urlsafe_b64encode(data).rstrip(b"=").decode()


def decode(text):
    return base64.urlsafe_b64decode(text + "=" * (-len(text) % 4))


def unsigned(header, claims):
    return ".".join(encode(json.dumps(part).encode()) for part in (header, claims))


def sign(claims, kid, key=None):
    text = unsigned({"typ": "JWT", "alg": "RS256", "kid": kid}, claims)
    signature = rsa_key(key or kid).sign(text.encode(), padding.PKCS1v15(), hashes.SHA256())
    return f"{text}.{encode(signature)}"


def need(condition, status, reason):
    if not condition:
        abort(Response(json.dumps({"error": reason}), status, mimetype="application/json"))


def auto_post(url, fields):
    inputs = "".join(
        f'<input type="hidden" name="{escape(name)}" value="{escape(value)}">'
        for name, value in fields.items()
    )
    form = f'<form method="post" action="{escape(url)}">{inputs}</form>'
    return f"<!doctype html>{form}<script>document.forms[0].submit()</script>"


@dataclass
class User:
    id: str
    given_name: str = ""
    family_name: str = ""
    email: str = ""
    id_number: str = ""
    role: str = "Learner"
    status: str = "Active"
    acts_as: str = ""  # the role that launches give, if it is not the roster's
    is_test_user: bool = False

    @property
    def personal(self):
        name = f"{self.given_name} {self.family_name}".strip()
        fields = {"given_name": self.given_name, "family_name": self.family_name, "name": name}
        return {key: value for key, value in {**fields, "email": self.email}.items() if value}


@dataclass
class Activity:
    id: str
    course: str = "2"
    title: str = "TD"
    custom: dict = field(default_factory=dict)
    published: bool = True
    hidden: bool = False  # from students, and no service says so


@dataclass
class Column:
    id: str
    activity: str
    maximum: float
    resource_id: str = ""
    grades: dict = field(default_factory=dict)
    stamps: dict = field(default_factory=dict)
    tag: str = ""
    overridden: set = field(default_factory=set)  # Moodle keeps these grades, and answers 200
    submissions: dict = field(default_factory=dict)  # the dates of each user's, in Canvas
    allowed_attempts: int = 99


class Quiet(WSGIRequestHandler):
    def log(self, *arguments):
        pass


class Server:
    """A WSGI application on a free loopback port."""

    def __init__(self, app, host="127.0.0.1", certificate=None):
        tls = (certificate, certificate) if certificate else None
        self.server = make_server(
            "127.0.0.1", 0, app, threaded=True, request_handler=Quiet, ssl_context=tls
        )
        self.url = f"{'https' if tls else 'http'}://{host}:{self.server.port}"
        self.thread = threading.Thread(target=self.server.serve_forever, args=(0.01,))
        self.thread.start()

    def close(self):
        self.server.shutdown()
        self.thread.join()


class Lms:
    def __init__(self, manner="moodle", host="127.0.0.1", certificate=None):
        self.moodle = manner == "moodle"
        self.client_id, self.deployment = "Zq3kP0aT7", "1"
        self.locale, self.skew = "en", 0  # seconds by which its clock is ahead
        self.kids = ["first"]  # the last one signs
        self.scopes = [LINEITEM, SCORE, RESULTS, MEMBERS]
        self.course_start = "2026-09-01T00:00:00+00:00"
        self.selecting = "2", None  # the course, and the activity, that new content is for
        self.configuration, self.registrations, self.registration_tokens = {}, [], set()
        self.login_url = self.launch_url = self.tool_key = None
        self.users, self.activities, self.columns = {}, {}, {}
        self.hints, self.tokens, self.used = {}, {}, set()
        self.calls = []  # (path, status) of each request
        self.scores = []  # the body of each accepted score
        self.attempts = 0  # Canvas counts a score as an attempt unless told otherwise
        self.intercept = lambda: None  # may answer any request in the LMS's place
        self.lock = threading.Lock()
        self.server = Server(self.application(), host, certificate)
        self.url = self.server.url

    def application(self):
        app = Flask(__name__)
        app.before_request(lambda: self.intercept())
        app.after_request(self.record)
        app.get("/course/view.php")(self.view)
        app.get("/mod/lti/launch.php")(self.initiate)
        app.route("/mod/lti/auth.php", methods=["GET", "POST"])(self.authorise)
        app.get("/mod/lti/certs.php")(self.key_set)
        app.post("/mod/lti/token.php")(self.token)
        app.post("/mod/lti/contentitem_return.php")(self.content_return)
        app.get(f"{SERVICES}/CourseSection/<course>/bindings/1/memberships")(self.memberships)
        app.get(f"{SERVICES}/<course>/lineitems")(self.list_columns)
        app.post(f"{SERVICES}/<course>/lineitems")(self.create_column)
        app.post(f"{SERVICES}/<course>/lineitems/<column>/lineitem/scores")(self.score)
        app.get(f"{SERVICES}/<course>/lineitems/<column>/lineitem/results")(self.results)
        app.get("/mod/lti/openid-configuration.php")(self.openid_configuration)
        app.post("/mod/lti/openid-registration.php")(self.register)
        return app

    def record(self, response):
        self.calls.append((request.path, response.status_code))
        return response

    def statuses(self, ending):
        return [status for path, status in self.calls if path.endswith(ending)]

    # What an administrator or a teacher does in the LMS.

    def install(self, login_url, launch_url, pem):
        self.login_url, self.launch_url = login_url, launch_url
        self.tool_key = serialization.load_pem_public_key(pem.encode())

    def enrol(self, *details, **more):
        user = User(*details, **more)
        self.users[user.id] = user
        return user

    def add_activity(self, maximum=100, **details):
        activity = Activity(str(len(self.activities) + 1), **details)
        self.activities[activity.id] = activity
        if maximum:
            self.add_column(activity.id, maximum)
        return activity

    def add_column(self, activity, maximum, resource_id=""):
        column = Column(str(len(self.columns) + 11), activity, maximum, resource_id)
        self.columns[column.id] = column
        return column

    def duplicate(self, activity, **changes):
        """Copy an activity and its column, without the grades, to this course or another."""
        (column,) = self.columns_of(activity)
        copy = replace(activity, id=str(len(self.activities) + 1), **changes)
        self.activities[copy.id] = copy
        self.add_column(copy.id, column.maximum, column.resource_id).tag = column.tag
        return copy

    def reset(self):
        """Delete every grade, as unenrolling the students does in Moodle."""
        for column in self.columns.values():
            column.grades, column.stamps = {}, {}

    def columns_of(self, activity):
        return [column for column in self.columns.values() if column.activity == activity.id]

    def grades(self, activity):
        return self.columns_of(activity)[-1].grades

    # Dynamic registration.

    def registration_url(self, pasted):
        """What the LMS opens once an administrator has pasted the tool's address."""
        self.registration_tokens.add(token := secrets.token_hex(8))
        query = {
            "openid_configuration": f"{self.url}/mod/lti/openid-configuration.php",
            "registration_token": token,
        }
        return f"{pasted}{'&' if '?' in pasted else '?'}{urlencode(query)}"

    def bearer(self):
        return request.headers.get("Authorization", "").removeprefix("Bearer ")

    def openid_configuration(self):
        need(self.moodle or self.bearer() in self.registration_tokens, 401, "token")
        product = {"product_family_code": "moodle" if self.moodle else "canvas"}
        return {
            "issuer": self.url,
            "authorization_endpoint": f"{self.url}/mod/lti/auth.php",
            "token_endpoint": f"{self.url}/mod/lti/token.php",
            "jwks_uri": f"{self.url}/mod/lti/certs.php",
            "registration_endpoint": f"{self.url}/mod/lti/openid-registration.php",
            "scopes_supported": [*self.scopes, "openid"],
            SPEC + "lti-platform-configuration": product,
            **self.configuration,
        }

    def register(self):
        need(self.bearer() in self.registration_tokens, 401, "token_already_used")
        given, tool = request.json, request.json[TOOL]
        need(given["application_type"] == "web", 400, "invalid_application_type")
        need(given["response_types"] == ["id_token"], 400, "invalid_response_types")
        need({"implicit", "client_credentials"} <= set(given["grant_types"]), 400, "grant_types")
        need(given["token_endpoint_auth_method"] == "private_key_jwt", 400, "auth_method")
        need(tool["domain"] == urlsplit(tool["target_link_uri"]).netloc, 400, "domain")
        need(set(given["scope"].split()) <= set(self.scopes), 400, "scope")
        need({"name", "email"} <= set(tool["claims"]), 400, "nobody could be recognised")
        need(
            [message["type"] for message in tool["messages"]] == ["LtiDeepLinkingRequest"], 400, ""
        )
        with build_opener(ProxyHandler({})).open(given["jwks_uri"]) as reply:
            (key,) = json.load(reply)["keys"]
        numbers = (int.from_bytes(decode(key[name])) for name in "en")
        self.tool_key = rsa.RSAPublicNumbers(*numbers).public_key()
        self.login_url, (self.launch_url,) = given["initiate_login_uri"], given["redirect_uris"]
        self.scopes = given["scope"].split()
        self.registration_tokens.remove(self.bearer())
        self.registrations.append(given)
        deployment = {"deployment_id": self.deployment} if self.moodle else {}
        return {**given, "client_id": self.client_id, TOOL: tool | deployment}

    # Login and launch.

    def view(self):
        frame = f"/mod/lti/launch.php?{escape(request.query_string.decode())}"
        return (
            '<!doctype html><html lang="fr"><meta charset="utf-8"><title>LMS</title>'
            '<meta name="viewport" content="width=device-width"><h1>Mécanique 2</h1>'
            f'<iframe name="tool" title="Outil" src="{frame}" style="width:98%;height:85vh">'
            "</iframe>"
        )

    def start_url(self, user, activity=None, framed=False, reviewed=None):
        """Where a click leads: to an activity, or without one to the selection of content."""
        page = "/course/view.php" if framed else "/mod/lti/launch.php"
        ids = {"user": user, "activity": activity, "reviewed": reviewed}
        return f"{self.url}{page}?{urlencode({k: v.id if v else '' for k, v in ids.items()})}"

    def initiate(self):
        hint = json.dumps({"cmid": 7, "launchid": f"ltilaunch_{secrets.token_hex(4)}"})
        self.hints[hint] = [request.args[name] for name in ("user", "activity", "reviewed")]
        fields = {
            "iss": self.url,
            "target_link_uri": self.launch_url,
            "login_hint": request.args["user"],
            "lti_message_hint": hint,
            "client_id": self.client_id,
            "lti_deployment_id" if self.moodle else "deployment_id": self.deployment,
        }
        return auto_post(self.login_url, fields)

    def authorise(self):
        given = request.values
        expected = {
            "scope": "openid",
            "response_type": "id_token",
            "response_mode": "form_post",
            "prompt": "none",
            "client_id": self.client_id,
            "redirect_uri": self.launch_url,
        }
        for name, value in expected.items():
            need(given.get(name) == value, 400, name)
        need(given.get("lti_message_hint") in self.hints, 400, "a hint works once")
        user, activity, reviewed = self.hints.pop(given["lti_message_hint"])
        need(given.get("login_hint") == user, 400, "login_hint")
        need(given.get("state") and given.get("nonce"), 400, "state and nonce")
        need(given["nonce"] not in self.used, 400, "stale nonce")
        self.used.add(given["nonce"])
        claims = self.claims(self.users[user], self.activities.get(activity), given["nonce"])
        is_hidden = activity and self.activities[activity].hidden
        need(not is_hidden or self.users[user].role != "Learner", 403, "hidden from students")
        if reviewed:
            claims[LTI + "message_type"] = "LtiSubmissionReviewRequest"
            claims[LTI + "for_user"] = {"user_id": int(reviewed) if self.moodle else reviewed}
        fields = {"id_token": sign(claims, self.kids[-1]), "state": given["state"]}
        return auto_post(self.launch_url, fields)

    def claims(self, user, activity, nonce):
        now = int(time.time()) + self.skew
        course = activity.course if activity else self.selecting[0]
        roles = [f"{VOCABULARY}membership#{user.acts_as or user.role}"]
        roles += [TEST_USER] * user.is_test_user
        if not self.moodle:  # roles held elsewhere in the school come along
            roles += [
                f"{VOCABULARY}institution/person#Instructor",
                f"{VOCABULARY}system/person#User",
            ]
        claims = {
            "iss": self.url,
            "aud": self.client_id,
            **({} if self.moodle else {"azp": self.client_id}),
            "sub": user.id,
            "nonce": nonce,
            "iat": now,
            "exp": now + 60,
            **user.personal,
            LTI + "version": "1.3.0",
            LTI + "deployment_id": self.deployment,
            LTI + "target_link_uri": self.launch_url,
            LTI + "roles": roles,
            LTI + "lis": {"person_sourcedid": user.id_number or ("" if self.moodle else None)},
            LTI + "context": {"id": course, "label": "MECA2", "title": "Mécanique 2"},
            LTI + "launch_presentation": {"locale": self.locale, "document_target": "iframe"},
        }
        if MEMBERS in self.scopes:
            url = f"{self.url}{SERVICES}/CourseSection/{course}/bindings/1/memberships"
            claims[NRPS] = {"context_memberships_url": url, "service_versions": ["1.0", "2.0"]}
        if SCORE in self.scopes:
            claims[AGS] = {
                "scope": [scope for scope in self.scopes if scope != MEMBERS],
                "lineitems": f"{self.url}{SERVICES}/{course}/lineitems?type_id=1",
            }
            if activity and len(columns := self.columns_of(activity)) == 1:
                claims[AGS]["lineitem"] = self.line_item(course, columns[0])["id"]
        return claims | (self.resource_claims(activity) if activity else self.selection_claims())

    def resource_claims(self, activity):
        variables = {"$CourseSection.timeFrame.begin": self.course_start} if self.moodle else {}
        return {
            LTI + "message_type": "LtiResourceLinkRequest",
            LTI + "resource_link": {"id": activity.id, "title": activity.title},
            LTI + "custom": {k: variables.get(v, v) for k, v in activity.custom.items()},
        }

    def selection_claims(self):
        settings = {
            "deep_link_return_url": f"{self.url}/mod/lti/contentitem_return.php?course=2&id=1",
            "accept_types": ["ltiResourceLink"],
            "accept_presentation_document_targets": ["frame", "iframe", "window"],
            "accept_multiple": False,
            **({} if self.moodle else {"data": "opaque"}),
        }
        return {
            LTI + "message_type": "LtiDeepLinkingRequest",
            DL + "deep_linking_settings": settings,
        }

    def key_set(self):
        def key(kid):
            modulus = rsa_key(kid).public_key().public_numbers().n.to_bytes(256)
            return {"kty": "RSA", "alg": "RS256", "kid": kid, "e": "AQAB", "n": encode(modulus)}

        return {"keys": [key(kid) for kid in self.kids]}

    # What the tool signs.

    def verify(self, token, audience):
        text, _, signature = token.rpartition(".")
        header, claims = (json.loads(decode(part)) for part in text.split("."))
        need(header["alg"] == "RS256" and header.get("kid"), 400, "alg and kid")
        try:
            self.tool_key.verify(
                decode(signature), text.encode(), padding.PKCS1v15(), hashes.SHA256()
            )
        except InvalidSignature:
            need(False, 400, "invalid_client")
        need(claims["iss"] == self.client_id, 400, "iss")
        need(claims["aud"] in (audience, [audience]), 400, "aud")
        need(claims["iat"] <= time.time() + self.skew < claims["exp"], 400, "iat and exp")
        once = claims.get("jti") or claims["nonce"]
        need(once not in self.used, 400, "replayed")
        self.used.add(once)
        return claims

    def content_return(self):
        need(request.args.to_dict() == {"course": "2", "id": "1"}, 400, "query")
        claims = self.verify(request.form["JWT"], self.url)
        need(claims[LTI + "message_type"] == "LtiDeepLinkingResponse", 400, "message_type")
        need(claims[LTI + "version"] == "1.3.0", 400, "version")
        need(claims[LTI + "deployment_id"] == self.deployment, 400, "deployment_id")
        need(
            claims.get(DL + "data", "absent") == ("absent" if self.moodle else "opaque"),
            400,
            "data",
        )
        (item,) = claims[DL + "content_items"]
        need(item["type"] == "ltiResourceLink" and item["url"] == self.launch_url, 400, "item")
        need(all(isinstance(value, str) for value in item["custom"].values()), 400, "custom")
        need(len(item["title"]) <= 255 >= len(item["lineItem"]["label"]), 400, "too long")
        course, activity = self.selecting
        activity = activity or self.add_activity(course=course)
        activity.title, activity.custom = item["title"], item["custom"]
        (column,) = self.columns_of(activity)
        column.maximum, column.tag = item["lineItem"]["scoreMaximum"], item["lineItem"].get("tag")
        return f'<!doctype html><meta charset="utf-8"><p>Added: {escape(item["title"])}</p>'

    def token(self):
        form = request.form
        need(request.mimetype == "application/x-www-form-urlencoded", 400, "invalid_request")
        need(form["grant_type"] == "client_credentials", 400, "unsupported_grant_type")
        bearer = "urn:ietf:params:oauth:client-assertion-type:jwt-bearer"
        need(form["client_assertion_type"] == bearer, 400, "unsupported_grant_type")
        claims = self.verify(form["client_assertion"], f"{self.url}/mod/lti/token.php")
        need(claims["sub"] == self.client_id and claims.get("jti"), 400, "invalid_client")
        scopes = form["scope"].split(" ")
        need(set(scopes) <= set(self.scopes), 400, "invalid_scope")
        token = secrets.token_hex(16)
        self.tokens[token] = self.client_id, scopes
        return {"access_token": token, "token_type": "Bearer", "expires_in": 3600}

    # Services.

    def admit(self, scope):
        need("python" not in request.headers.get("User-Agent", "python"), 403, "User-Agent")
        client, scopes = self.tokens.get(self.bearer(), (None, ()))
        need(client == self.client_id and scope in scopes, 401, "token")

    def memberships(self, course):
        self.admit(MEMBERS)
        media_type = "application/vnd.ims.lti-nrps.v2.membershipcontainer+json"
        need(request.headers.get("Accept") == media_type, 400, "Accept")
        role = request.args.get("role", "").removeprefix(f"{VOCABULARY}membership#")
        users = [user for user in self.users.values() if role in ("", user.role)]
        size = request.args.get("limit", len(users), int) if self.moodle else 50
        start = int(request.args.get("From", "Page0").removeprefix("Page"))  # case matters
        members = [self.member(user) for user in users[start : start + size]]
        body = {"id": request.url, "context": {"id": course}, "members": members}
        response = Response(json.dumps(body), mimetype=media_type)
        response.headers.add("Link", f'<{request.base_url}>; rel="first"')
        if start + size < len(users):
            following = f"{request.base_url}?limit={size}&From=Page{start + size}"
            response.headers.add("Link", f'<{following}>; rel="next"')
        return response

    def member(self, user):
        return {
            "user_id": user.id,
            "status": user.status,
            "roles": [user.role if self.moodle else f"{VOCABULARY}membership#{user.role}"]
            + [TEST_USER] * user.is_test_user,
            "lis_person_sourcedid": user.id_number,
            **user.personal,
        }

    def line_item(self, course, column):
        return {
            "id": f"{self.url}{SERVICES}/{course}/lineitems/{column.id}/lineitem?type_id=1",
            "scoreMaximum": column.maximum,
            "resourceId": column.resource_id,
            "resourceLinkId": column.activity,
            "tag": column.tag,
        }

    def list_columns(self, course):
        self.admit(LINEITEM)
        media_type = "application/vnd.ims.lis.v2.lineitemcontainer+json"
        need(request.headers.get("Accept") == media_type, 400, "Accept")
        need(request.args.get("type_id") == "1", 400, "type_id")
        items = [self.line_item(course, column) for column in self.columns.values()]
        items = [i for i in items if self.activities[i["resourceLinkId"]].course == course]
        return Response(json.dumps(items), mimetype=media_type)

    def create_column(self, course):
        self.admit(LINEITEM)
        media_type = "application/vnd.ims.lis.v2.lineitem+json"
        need(request.content_type == media_type, 400, "Content-Type")
        item = json.loads(request.data)
        need(item["label"] and item["resourceLinkId"] in self.activities, 400, "line item")
        column = self.add_column(item["resourceLinkId"], item["scoreMaximum"], item["resourceId"])
        return Response(json.dumps(self.line_item(course, column)), 201, mimetype=media_type)

    def results(self, course, column):
        self.admit(RESULTS)
        media_type = "application/vnd.ims.lis.v2.resultcontainer+json"
        need(request.headers.get("Accept") == media_type, 400, "Accept")
        need(request.args.get("type_id") == "1", 400, "the query must be kept")
        need(column in self.columns, 404, "no such column")
        need(not (self.moodle and "limit" in request.args), 404, "its paging is broken")
        maximum = self.columns[column].maximum
        items = [
            {"userId": user}
            | ({} if grade is None else {"resultScore": grade, "resultMaximum": maximum})
            for user, grade in self.columns[column].grades.items()
        ]
        return Response(json.dumps(items), mimetype=media_type)

    def score(self, course, column):
        self.admit(SCORE)
        need(request.args.to_dict() == {"type_id": "1"}, 400, "the query must be kept")
        need(request.content_type == "application/vnd.ims.lis.v1.score+json", 400, "Content-Type")
        need(column in self.columns, 404, "no such column")
        score = json.loads(request.data)
        with self.lock:
            self.check_score(score, self.columns[column])
            self.store_score(score, self.columns[column])
        return "" if self.moodle else {"resultUrl": f"{request.base_url}/1"}

    def check_score(self, score, column):
        need({"userId", "timestamp", "activityProgress", "gradingProgress"} <= set(score), 400, "")
        need("scoreGiven" not in score or score.get("scoreMaximum", 0) > 0, 400, "scoreMaximum")
        progress = ("Initialized", "Started", "InProgress", "Submitted", "Completed")
        need(score["activityProgress"] in progress, 400, "activityProgress")
        stamp = datetime.fromisoformat(score["timestamp"])
        need(stamp.tzinfo and "." in score["timestamp"], 400, "zone and milliseconds")
        user, last = self.users.get(score["userId"]), column.stamps.get(score["userId"], 0)
        need(user and user.role == "Learner", 400 if self.moodle else 422, "not a student")
        if self.moodle:
            need(int(stamp.timestamp()) > int(last), 409, "earlier timestamp")
        else:
            stale = f"Provided timestamp of {stamp} before last updated timestamp of {last}"
            need(stamp.timestamp() >= last, 400, stale)
            is_spent = len(column.submissions.get(user.id, ())) >= column.allowed_attempts
            spent = "The maximum number of allowed attempts has been reached for this submission"
            need(
                not (is_spent and score.get(SUBMISSION, {}).get("new_submission", True)), 422, spent
            )
            need(self.activities[column.activity].published, 422, "still unpublished")
            need(score.get("scoreGiven", 0) >= 0, 422, "negative score")

    def store_score(self, score, column):
        grading = ("FullyGraded",) if self.moodle else ("FullyGraded", "PendingManual")
        grade = None
        if score["gradingProgress"] in grading and "scoreGiven" in score:
            grade = round(score["scoreGiven"] * column.maximum / score["scoreMaximum"], 5)
            grade = min(grade, column.maximum) if self.moodle else grade
        if score["userId"] not in column.overridden:
            column.grades[score["userId"]] = grade
        column.stamps[score["userId"]] = datetime.fromisoformat(score["timestamp"]).timestamp()
        submission = score.get(SUBMISSION, {})
        if submission.get("new_submission", True):
            dates = column.submissions.setdefault(score["userId"], [])
            dates.append(datetime.fromisoformat(submission.get("submitted_at", score["timestamp"])))
            self.attempts += 1
        self.scores.append(score)
