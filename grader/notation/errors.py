"""What the reader has to say about a text: a refusal, or a remark on how it was read."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from grader.errors import GraderError
from grader.notation.messages import REFUSALS


class ReadError(GraderError):
    """The text has no single reading. `code` is a key of `REFUSALS`; `data` fills its message."""

    def __init__(self, code: str, **data: object) -> None:
        self.code = code
        self.data = {name: str(value) for name, value in data.items()}
        super().__init__(REFUSALS[code].format(**data))


@dataclass(frozen=True, slots=True)
class Remark:
    """Something worth telling about a text that did read. `code` is a key of `REMARKS`."""

    code: str
    data: Mapping[str, str] = field(default_factory=dict, hash=False)
