"""The tool's own RSA key. It is made at first use, and all processes find it in the database."""

from functools import lru_cache

from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from sqlalchemy import select

from ..db.models import Secret
from ..db.session import db, upsert

_PEM = serialization.Encoding.PEM


def private_key() -> str:
    """The key as PEM. The first call makes it, and commits."""
    stored = select(Secret.value).filter_by(name="lti")
    if key := db().scalar(stored):
        return key
    db().execute(upsert(Secret).values(name="lti", value=_new_key()).on_conflict_do_nothing())
    db().commit()
    return db().scalars(stored).one()


def public_key() -> str:
    """Its public half, as PEM."""
    return _public_half(private_key())


def _new_key() -> str:
    key = rsa.generate_private_key(public_exponent=65537, key_size=2048)
    plain = serialization.NoEncryption()
    return key.private_bytes(_PEM, serialization.PrivateFormat.PKCS8, plain).decode()


@lru_cache(maxsize=1)
def _public_half(pem: str) -> str:
    key = serialization.load_pem_private_key(pem.encode(), None).public_key()
    return key.public_bytes(_PEM, serialization.PublicFormat.SubjectPublicKeyInfo).decode()
