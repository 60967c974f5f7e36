"""Students' access codes: twelve characters that survive being copied from paper (59 bits)."""

import secrets
import unicodedata

_ALPHABET = "23456789ABCDEFGHJKMNPQRSTUVWXYZ"  # no 0, O, 1, I or L


def new_code() -> str:
    """A random access code, as it is stored."""
    return "".join(secrets.choice(_ALPHABET) for _ in range(12))


def printed_code(code: str) -> str:
    """The code in three groups of four."""
    return "-".join((code[:4], code[4:8], code[8:]))


def read_code(typed: str) -> str:
    """A typed code as it is stored: case, spaces and dashes do not matter."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKC", typed[:100]))).upper()
