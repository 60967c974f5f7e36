"""Details are only checked here: nothing is sent."""

import pytest
from grader.web.lti.platforms import Details, completed, origins_of

from grader.errors import GraderError


def test_moodle_s_urls_follow_from_its_address():
    details = completed(Details(" https://lms.example/moodle/ ", " abc ", "1,2"))
    assert details == Details(
        "https://lms.example/moodle",
        "abc",
        "1 2",
        "https://lms.example/moodle/mod/lti/auth.php",
        "https://lms.example/moodle/mod/lti/token.php",
        "https://lms.example/moodle/mod/lti/certs.php",
    )


@pytest.mark.parametrize("stage", ["", ".beta", ".test"])
def test_hosted_canvas_s_urls_follow_from_its_issuer(stage):
    issuer, sso = f"https://canvas{stage}.instructure.com", f"https://sso{stage}.canvaslms.com"
    details = completed(Details(issuer, "1", "7:a", other_origins="https://u.example/courses/1"))
    assert (details.login_url, details.token_url, details.keys_url) == (
        f"{sso}/api/lti/authorize_redirect",
        f"{sso}/login/oauth2/token",
        f"{sso}/api/lti/security/jwks",
    )
    assert origins_of(details) == [issuer, sso, "https://u.example"]


@pytest.mark.parametrize(
    ("details", "words"),
    [
        (Details("https://lms.example", "", "1"), "Give the platform ID"),
        (Details("https://lms.example", "a", " , "), "Give the platform ID"),
        (Details("lms.example", "a", "1"), "not a valid web address"),
        (Details("https://lms.example", "a", "1", login_url="javascript:x"), "not a valid"),
        (Details("https://lms.example", "a", "1", other_origins="*"), "not a valid"),
        (Details("https://lms.example", "a", "1", token_url="http://lms.example"), "HTTPS"),
        (Details("https://canvas.instructure.com", "a", "1"), "school’s Canvas address"),
        (Details("https://lms.example", "a" * 2001, "1"), "at most 2000"),
    ],
)
def test_bad_details(details, words):
    with pytest.raises(GraderError, match=words):
        completed(details)
