"""Why a launch is refused or a call to an LMS fails. The code is stored; words come at the edge."""

from grader.errors import GraderError
from grader.language import t, verbatim

_MAX_DETAIL = 200

REFUSALS = {
    "incomplete": t(
        "The request is incomplete: this address only opens from an activity in the LMS."
    ),
    "unknown_platform": t(
        "This LMS is not registered here. An administrator must register its platform ID "
        "and client ID."
    ),
    "unknown_deployment": t(
        "This deployment ID is not registered here. An administrator must add it to the "
        "LMS’s registration."
    ),
    "declined": t("The LMS declined the sign-in."),
    "state": t("This launch answers no sign-in that was started here."),
    "browser": t("This launch was started in another browser, or its cookie was removed."),
    "cookies": t("Your browser refuses this site’s cookies. Allow them to continue."),
    "replayed": t("This launch has already been used: it is valid only once."),
    "expired": t(
        "This launch has expired. If it happens again, the clocks of the LMS and of this "
        "server disagree."
    ),
    "early": t(
        "This launch is dated in the future: the clocks of the LMS and of this server disagree."
    ),
    "unsigned": t("This launch is not signed with the RS256 algorithm."),
    "signature": t("The signature of this launch matches none of the LMS’s keys."),
    "misaddressed": t("This launch is addressed to another tool, or comes from another LMS."),
    "malformed": t("This launch is not an LTI 1.3 message that this tool can read."),
    "anonymous": t("This launch does not say who you are. Sign in to the LMS first."),
    "role": t("Your role in this course does not give access to this page."),
    "not_open": t("This TD is not open yet."),
    "no_td": t("This activity is not ready yet: your teacher must open it once to choose its TD."),
    "reset": t(
        "This course seems to have started a new year. Your teacher must open this activity "
        "once before you can."
    ),
    "archived": t("This activity belongs to a class that is over. Ask your teacher."),
    "withdrawn": t("You are no longer enrolled in this class. Ask your teacher."),
    "ended": t("Your session in this frame has ended."),
    "invitation": t(
        "This invitation is unknown, has expired or was already used. An administrator of the "
        "portal makes one on its LMS page."
    ),
    "not_from_lms": t(
        "This address is not for a browser: paste it into the LMS, where it asks for a tool’s "
        "registration URL."
    ),
    "other_issuer": t(
        "The LMS’s configuration names a platform at another address. Register it with the form."
    ),
    "undeclared": t(
        "The LMS uses another address as well. If it is your school’s, make a new invitation "
        "that lists it."
    ),
    "not_registered": t("The LMS refused the registration. Start again from the LMS."),
}

FAILURES = {
    "address": t("This is not a valid web address."),
    "foreign": t(
        "This address is not one of the registered LMS’s. An administrator can add it to "
        "the registration."
    ),
    "private": t(
        "This address is private or without HTTPS: an administrator must allow it in the "
        "LMS’s registration."
    ),
    "reserved": t("This address is reserved: it cannot be that of an LMS."),
    "unreachable": t("The LMS cannot be reached."),
    "certificate": t("The LMS’s HTTPS certificate is not trusted."),
    "timeout": t("The LMS did not answer in time."),
    "too_large": t("The LMS’s reply is too long."),
    "redirect": t("The LMS redirects to another address."),
    "unreadable": t("The LMS’s reply cannot be read."),
    "unavailable": t("The LMS is down or overloaded."),
    "token": t(
        "The LMS does not grant access. Check the tool’s public key there, and that its "
        "services are turned on."
    ),
    "missing": t("The LMS no longer knows this activity or course."),
    "newer": t("The LMS holds a more recent mark, or its clock is ahead."),
    "attempts": t("The LMS allows this student no further attempt."),
    "rejected": t(
        "The LMS refused: the activity may not be published there, or this person may "
        "not be a student there."
    ),
    "no_column": t("This activity accepts no marks. Allow them in the LMS, then open it again."),
    "no_roster": t(
        "The LMS does not share its list of participants. Turn that service on in the "
        "tool’s settings, then open the activity again."
    ),
}


class LtiError(GraderError):
    """`code` is a key of REFUSALS or FAILURES; `detail` is the value at fault, untranslated."""

    def __init__(self, code: str, detail: object = "") -> None:
        self.code = code
        self.detail = "".join(c for c in str(detail)[:_MAX_DETAIL] if c.isprintable())
        self.words = REFUSALS.get(code) or FAILURES[code]
        suffix = f" ({self.detail})" if self.detail else ""
        super().__init__(verbatim("").join([self.words, suffix]))


class LaunchError(LtiError):
    """A launch is refused."""


class CallError(LtiError):
    """A call to the LMS was not made, or did not succeed."""
