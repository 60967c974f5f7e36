"""What an LMS says about a launch or a person, checked and typed."""

from datetime import datetime
from typing import Annotated, Any, Literal

from pydantic import (
    AfterValidator,
    AliasChoices,
    AliasPath,
    AwareDatetime,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    StringConstraints,
    TypeAdapter,
    ValidationError,
)
from pylti1p3.exception import LtiException
from pylti1p3.message_validators.deep_link import DeepLinkMessageValidator
from pylti1p3.message_validators.resource_message import ResourceMessageValidator

from .addresses import MAX_URL
from .errors import LaunchError

_SPEC = "https://purl.imsglobal.org/spec/"
_LTI = _SPEC + "lti/claim/"
_LINKING = _SPEC + "lti-dl/claim/deep_linking_settings"
_AGS = _SPEC + "lti-ags/claim/endpoint"
_NRPS = _SPEC + "lti-nrps/claim/namesroleservice"
_MEMBERSHIP = "http://purl.imsglobal.org/vocab/lis/v2/membership#"
_ASSISTANT = "http://purl.imsglobal.org/vocab/lis/v2/membership/Instructor#"
_TEST_USER = "http://purl.imsglobal.org/vocab/lti/system/person#TestUser"
_MAX_LABEL = 200
_INSTANT = TypeAdapter(AwareDatetime)

INSTRUCTOR = _MEMBERSHIP + "Instructor"
COURSE_START = {"course_start": "$CourseSection.timeFrame.begin"}
"""The custom parameter that asks the LMS for the course's start date."""


def _label(text: str) -> str:
    """One short line. Canvas leaves a variable that it has no value for as `$Person.sourcedId`."""
    words = "".join(c if c.isprintable() else " " for c in text).split()
    return "" if text.startswith("$") else " ".join(words)[:_MAX_LABEL]


MessageType = Literal[
    "LtiResourceLinkRequest", "LtiDeepLinkingRequest", "LtiSubmissionReviewRequest"
]
Id = Annotated[str, StringConstraints(min_length=1, max_length=255, pattern=r"^[^\x00-\x1f]+$")]
Url = Annotated[str, StringConstraints(max_length=MAX_URL, pattern=r"^[^\x00-\x1f]*$")]
Label = Annotated[str, BeforeValidator(lambda value: value or ""), AfterValidator(_label)]


def _at(*path: str, default: Any = ...) -> Any:
    return Field(default, validation_alias=AliasPath(*path))


def _in_launch_or_roster(claim: str, name: str) -> Any:
    """A launch gives it inside a claim, and a roster under one joined name."""
    places = AliasChoices(AliasPath(_LTI + claim, name), f"{claim}_{name}")
    return Field("", validation_alias=places)


class Person(BaseModel):
    """The user of a launch, or a member of a roster. All but `subject` may be withheld."""

    model_config = ConfigDict(frozen=True, coerce_numbers_to_str=True)

    subject: Id = Field(validation_alias=AliasChoices("sub", "user_id"))
    roles: list[str] = Field(validation_alias=AliasChoices(_LTI + "roles", "roles"))
    status: Label = ""
    name: Label = ""
    given_name: Label = ""
    family_name: Label = ""
    email: Label = ""
    id_number: Label = _in_launch_or_roster("lis", "person_sourcedid")
    username: Label = _in_launch_or_roster("ext", "user_username")

    @property
    def full_name(self) -> str:
        return f"{self.given_name} {self.family_name}".strip() or self.name

    @property
    def teaches(self) -> bool:
        """Only roles in the course count: Canvas also lists those held elsewhere in the school."""
        roles = {role.removeprefix(_MEMBERSHIP) for role in self.roles}
        assists = any(role.startswith(_ASSISTANT) for role in roles)
        return assists or not roles.isdisjoint({"Instructor", "ContentDeveloper", "Administrator"})

    @property
    def learns(self) -> bool:
        enrolled = any(role.removeprefix(_MEMBERSHIP) == "Learner" for role in self.roles)
        return enrolled and not self.teaches and self.status in ("", "Active")

    @property
    def is_test_user(self) -> bool:
        """Whether this is the made-up student of Canvas's Student View."""
        return _TEST_USER in self.roles


class LaunchMessage(Person):
    """The claims of a launch."""

    kind: MessageType = _at(_LTI + "message_type")
    deployment: Id = _at(_LTI + "deployment_id")
    target: Url = _at(_LTI + "target_link_uri", default="")
    context: Id = _at(_LTI + "context", "id")
    course_title: Label = _at(_LTI + "context", "title", default="")
    resource: Id = _at(_LTI + "resource_link", "id", default="")
    resource_title: Label = _at(_LTI + "resource_link", "title", default="")
    td: Label = _at(_LTI + "custom", "td", default="")
    course_start: Label = _at(_LTI + "custom", "course_start", default="")
    reviewed: Label = _at(_LTI + "for_user", "user_id", default="")  # whose work to show
    locale: Label = _at(_LTI + "launch_presentation", "locale", default="")
    scopes: list[Url] = _at(_AGS, "scope", default=[])
    column_url: Url | None = _at(_AGS, "lineitem", default=None)
    columns_url: Url | None = _at(_AGS, "lineitems", default=None)
    roster_url: Url | None = _at(_NRPS, "context_memberships_url", default=None)
    return_url: Url = _at(_LINKING, "deep_link_return_url", default="")
    return_data: Any = _at(_LINKING, "data", default=None)

    @property
    def is_deep_linking(self) -> bool:
        return self.kind == "LtiDeepLinkingRequest"

    @property
    def starts_at(self) -> datetime | None:
        """When the course starts, if the LMS says so in a way that can be read."""
        try:
            start = _INSTANT.validate_python(self.course_start)
        except ValidationError:
            return None
        return start if 1970 < start.year < 3000 else None


def read_message(claims: dict[str, Any]) -> LaunchMessage:
    """Check the claims of a launch, and give them types."""
    if not claims.get("sub"):
        raise LaunchError("anonymous")
    try:
        message = LaunchMessage.model_validate(claims)
        kind = DeepLinkMessageValidator if message.is_deep_linking else ResourceMessageValidator
        kind().validate(claims)
    except ValidationError as error:
        place = ".".join(map(str, error.errors()[0]["loc"]))
        raise LaunchError("malformed", place.rpartition("/")[2]) from error
    except (LtiException, AttributeError) as error:  # the library trusts a claim to be an object
        raise LaunchError("malformed", error) from error
    if not message.is_deep_linking and not message.target:
        raise LaunchError("malformed", "target_link_uri")
    return message
