"""Which addresses the tool may call. Nothing here touches the network."""

import re
from dataclasses import dataclass
from ipaddress import IPv4Address, IPv6Address, ip_address, ip_network
from urllib.parse import urlsplit

from .errors import CallError

MAX_URL = 2000
_PORTS = {"http": 80, "https": 443}
_HOST = re.compile(r"[a-z0-9_-]{1,63}(\.[a-z0-9_-]{1,63})*\.?|[0-9a-f.]*:[0-9a-f:.]+")
_NAT64 = ip_network("64:ff9b::/96")
# Where cloud hosts hand out their credentials, outside the link-local ranges.
_METADATA = frozenset(map(ip_address, ("100.100.100.200", "168.63.129.16", "fd00:ec2::254")))


@dataclass(frozen=True)
class WebOrigin:
    """The scheme, host and port of a URL."""

    scheme: str
    host: str
    port: int

    def __str__(self) -> str:
        host = f"[{self.host}]" if ":" in self.host else self.host
        port = "" if self.port == _PORTS[self.scheme] else f":{self.port}"
        return f"{self.scheme}://{host}{port}"


def origin_of(url: str) -> WebOrigin:
    """The origin of a URL that browsers and this server read alike; safe to put in a header."""
    try:
        parts = urlsplit(url)
        origin = WebOrigin(parts.scheme, parts.hostname or "", parts.port or _PORTS[parts.scheme])
    except (ValueError, KeyError):
        raise CallError("address", url) from None
    plain = len(url) <= MAX_URL and url.isprintable() and not {" ", "\\"} & set(url)
    if not plain or "@" in parts.netloc or not _HOST.fullmatch(origin.host):
        raise CallError("address", url)
    return origin


def is_fetched_by_moodle(url: str) -> bool:
    """False where it shows in the URL that Moodle, as installed, refuses to call it."""
    origin = origin_of(url)
    try:
        is_public = ip_address(origin.host).is_global
    except ValueError:
        is_public = "." in origin.host
    return is_public and origin.port in _PORTS.values()


@dataclass(frozen=True)
class Perimeter:
    """The origins of one LMS. `private`: an administrator allowed private addresses and HTTP."""

    origins: frozenset[WebOrigin]
    private: bool

    def admit(self, url: str) -> WebOrigin:
        """The origin of a URL that may be called. Raises for any other."""
        origin = origin_of(url)
        if origin not in self.origins:
            raise CallError("foreign", origin)
        if origin.scheme != "https" and not self.private:
            raise CallError("private", origin)
        return origin

    def admit_address(self, text: str) -> None:
        """Judge one of the IP addresses that a host name stands for."""
        address = _unwrapped(ip_address(text))
        unusable = address.is_unspecified or address.is_multicast or address.is_reserved
        if (unusable and not address.is_loopback) or address.is_link_local or address in _METADATA:
            raise CallError("reserved", text)
        site_local = isinstance(address, IPv6Address) and address.is_site_local
        if (site_local or not address.is_global) and not self.private:
            raise CallError("private", text)


def _unwrapped(address: IPv4Address | IPv6Address) -> IPv4Address | IPv6Address:
    """The IPv4 address that an IPv6 one carries, if any."""
    if isinstance(address, IPv4Address):
        return address
    if address in _NAT64:
        return IPv4Address(address.packed[-4:])
    return address.ipv4_mapped or address.sixtofour or address
