"""A student, as rosters, manifests and gradebooks hold them."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass, fields


@dataclass(frozen=True)
class Student:
    """`id` is ours, and picks the student's values. The other identifiers are the LMS's."""

    id: str
    first_name: str = ""
    last_name: str = ""
    email: str = ""
    id_number: str = ""  # Moodle's ID number, Canvas's SIS User ID
    lms_id: str = ""  # Canvas's ID
    username: str = ""  # Canvas's SIS Login ID
    group: str = ""

    @property
    def name(self) -> str:
        return f"{self.first_name} {self.last_name}".strip()

    def to_json(self) -> dict[str, str]:
        """The fields by name, as manifests and gradebooks store them."""
        return asdict(self)

    @classmethod
    def from_json(cls, data: Mapping[str, str]) -> "Student":
        """The student that `to_json` stored. Other keys are ignored."""
        return cls(**{f.name: str(data[f.name]) for f in fields(cls) if f.name in data})
