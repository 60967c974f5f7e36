from datetime import UTC, datetime, timedelta

import pytest
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from grader.web.lti import keys, services, transport

from tests.web.lti.lms import Lms, rsa_key
from tests.web.lti.school import School, Time


@pytest.fixture(scope="session")
def tool_key():
    return keys._new_key()


@pytest.fixture
def certificate(tmp_path):
    """A self-signed certificate for `localhost`, with its key."""
    key, now = rsa_key("first"), datetime.now(UTC)
    name = x509.Name.from_rfc4514_string("CN=localhost")
    builder = x509.CertificateBuilder(
        name, name, key.public_key(), 1, now - timedelta(1), now + timedelta(1)
    ).add_extension(x509.SubjectAlternativeName([x509.DNSName("localhost")]), critical=False)
    pem = serialization.Encoding.PEM
    path = tmp_path / "lms.pem"
    path.write_bytes(
        builder.sign(key, hashes.SHA256()).public_bytes(pem)
        + key.private_bytes(pem, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
    )
    transport._tls.cache_clear()
    yield path
    transport._tls.cache_clear()


@pytest.fixture
def start_lms(monkeypatch):
    monkeypatch.setattr(services, "_tokens", {})  # an earlier LMS may have had the same port
    started = []

    def start(*arguments, **options):
        started.append(Lms(*arguments, **options))
        return started[-1]

    yield start
    for lms in started:
        lms.server.close()


@pytest.fixture
def manner():
    """Parametrise on this name for "canvas"."""
    return "moodle"


@pytest.fixture
def lms(start_lms, manner):
    return start_lms(manner)


@pytest.fixture
def unregistered(app, site, teacher, lms, tool_key, monkeypatch):
    monkeypatch.setattr(keys, "_new_key", lambda: tool_key)
    return School(app, site, teacher, lms)


@pytest.fixture
def school(unregistered):
    assert "it answers" in unregistered.register().text
    return unregistered


@pytest.fixture
def activity(school):
    return school.deep_link()


@pytest.fixture
def time(monkeypatch):
    return Time(monkeypatch)
