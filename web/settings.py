"""How one portal is set up. Every setting has a default and an environment variable."""

import os
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import urlsplit

from flask import current_app

from grader.errors import GraderError
from grader.language import t


@dataclass(frozen=True)
class Settings:
    """Where a portal keeps its data, and how it is reached."""

    data: Path = Path("grader-data")  # holds the SQLite file
    database_url: str = ""  # PostgreSQL instead
    url: str = ""  # the address that users type, such as https://td.school.example
    proxies: int = 0  # how many reverse proxies stand in front
    banks: tuple[Path, ...] = ()  # folders of exercises offered to every teacher
    external_workers: bool = False  # the school runs `grader worker`, so the server starts none

    def __post_init__(self) -> None:
        parts = urlsplit(self.url)
        if self.url and (parts.scheme not in ("http", "https") or not parts.netloc):
            message = t("GRADER_URL is {url!r}: write it as https://td.school.example")
            raise GraderError(message.format(url=self.url))
        if parts.path.strip("/"):
            message = t("GRADER_URL is {url!r}: the portal needs a host name, no path.")
            raise GraderError(message.format(url=self.url))

    @property
    def sqlite_file(self) -> Path:
        return self.data / "portal.sqlite3"

    @property
    def is_new(self) -> bool:
        """Whether opening this portal would create its SQLite file."""
        return not self.database_url and not self.sqlite_file.is_file()

    @classmethod
    def from_environment(cls) -> "Settings":
        """Read the GRADER_ variables."""
        proxies = os.environ.get("GRADER_PROXIES") or "0"
        if not proxies.isdecimal():
            message = t("GRADER_PROXIES is {value!r}: give the number of proxies.")
            raise GraderError(message.format(value=proxies))
        workers = os.environ.get("GRADER_WORKERS") or "embedded"
        if workers not in ("embedded", "external"):
            message = t("GRADER_WORKERS is {value!r}: give embedded or external.")
            raise GraderError(message.format(value=workers))
        banks = os.environ.get("GRADER_BANK", "").split(os.pathsep)
        return cls(
            data=Path(os.environ.get("GRADER_DATA") or cls.data),
            database_url=os.environ.get("GRADER_DATABASE_URL", ""),
            url=os.environ.get("GRADER_URL", ""),
            proxies=int(proxies),
            banks=tuple(Path(folder) for folder in banks if folder),
            external_workers=workers == "external",
        )

    def to_environment(self) -> dict[str, str]:
        """The variables that give a worker the same portal."""
        return {
            "GRADER_DATA": str(self.data.resolve()),
            "GRADER_DATABASE_URL": self.database_url,
            "GRADER_URL": self.url,
            "GRADER_BANK": os.pathsep.join(str(folder.resolve()) for folder in self.banks),
        }


def current_settings() -> Settings:
    """Those of the running application."""
    settings: Settings = current_app.config["SETTINGS"]
    return settings
