"""Random bits made by hashing, so that no platform or library version can change a draw."""

from functools import lru_cache
from hashlib import blake2b

import numpy as np

from grader.bank.parameters import Bits


def hash64(*parts: str) -> int:
    """A 64-bit number that depends only on these texts."""
    text = "\0".join(parts).encode(errors="backslashreplace")
    return int.from_bytes(blake2b(text, digest_size=8).digest(), "big")


@lru_cache(maxsize=4096)
def _salt(name: str) -> np.uint64:
    return np.uint64(hash64(name))


def attempt_keys(seed_keys: Bits, first: int, count: int) -> Bits:
    """A key for each of `count` attempts of each seed, seed after seed."""
    steps = np.arange(first, first + count, dtype=np.uint64) * np.uint64(0x9E3779B97F4A7C15)
    return _mix((seed_keys[:, None] + steps).ravel())


def bits_for(name: str, keys: Bits) -> Bits:
    """The random bits of one parameter, for each attempt's key."""
    return _mix(keys ^ _salt(name))


def _mix(bits: Bits) -> Bits:
    """SplitMix64's output function."""
    bits = (bits ^ (bits >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    bits = (bits ^ (bits >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return bits ^ (bits >> np.uint64(31))
