"""Addresses are only judged here: nothing is sent."""

import pytest
from grader.web.lti.addresses import Perimeter, origin_of
from grader.web.lti.errors import CallError


def verdict(judge, value):
    try:
        judge(value)
    except CallError as error:
        return error.code
    return "ok"


@pytest.mark.parametrize(
    ("url", "origin"),
    [
        ("https://Moodle.Example/a?b=c", "https://moodle.example"),
        ("https://moodle.example:443/", "https://moodle.example"),
        ("http://localhost:8080/moodle", "http://localhost:8080"),
        ("http://moodle_web", "http://moodle_web"),
        ("http://[::1]:81/", "http://[::1]:81"),
    ],
)
def test_origin(url, origin):
    assert str(origin_of(url)) == origin


@pytest.mark.parametrize(
    "url",
    [
        "",
        "moodle.example",
        "https://",
        "ftp://moodle.example",
        "file:///a",
        "javascript:alert(1)",
        "https://moodle.example@other.example",
        "https://other.example\\@moodle.example",
        "https://moodle.example:99999",
        "https://moodle.example/a b",
        "https://moodle.example/\r\nX: y",
        "https://moodle.example;script-src",
        "https://*.example",
        "https://a..example",
        "https://[::1",
        "https://moodle.example/" + "a" * 2000,
    ],
)
def test_not_an_address(url):
    assert verdict(origin_of, url) == "address"


@pytest.mark.parametrize(
    ("url", "by_default", "once_allowed"),
    [
        ("https://lms.example/scores?type_id=1", "ok", "ok"),
        ("http://old.example/", "private", "ok"),
        ("http://lms.example/", "foreign", "foreign"),
        ("https://lms.example:8443/", "foreign", "foreign"),
        ("https://lms.example.other.example/", "foreign", "foreign"),
        ("https://sub.lms.example/", "foreign", "foreign"),
    ],
)
def test_only_registered_origins(url, by_default, once_allowed):
    origins = frozenset(map(origin_of, ["https://lms.example", "http://old.example"]))
    verdicts = [verdict(Perimeter(origins, private).admit, url) for private in (False, True)]
    assert verdicts == [by_default, once_allowed]


@pytest.mark.parametrize(
    ("addresses", "by_default", "once_allowed"),
    [
        ("193.51.0.1 2001:660::1 ::ffff:193.51.0.1 64:ff9b::c133:1", "ok", "ok"),
        (
            "127.0.0.1 ::1 10.0.0.1 172.16.0.1 192.168.1.1 100.64.0.1 fd12::1 fec0::1",
            "private",
            "ok",
        ),
        ("::ffff:10.0.0.1 64:ff9b::a00:1 2002:a00:1::", "private", "ok"),
        (
            "169.254.169.254 ::ffff:169.254.169.254 64:ff9b::a9fe:a9fe fe80::1",
            "reserved",
            "reserved",
        ),
        ("fd00:ec2::254 100.100.100.200 168.63.129.16", "reserved", "reserved"),
        ("0.0.0.0 :: 224.0.0.1 ff02::1 255.255.255.255", "reserved", "reserved"),
    ],
)
def test_kinds_of_ip_address(addresses, by_default, once_allowed):
    for address in addresses.split():
        judges = [Perimeter(frozenset(), private).admit_address for private in (False, True)]
        assert [verdict(judge, address) for judge in judges] == [by_default, once_allowed], address
