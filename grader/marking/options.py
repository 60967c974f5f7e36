"""What a teacher may set for the marking of a whole TD."""

from dataclasses import dataclass

from grader.errors import GraderError
from grader.language import t
from grader.notation.tolerance import Tolerance, read_tolerance


@dataclass(frozen=True, slots=True)
class MarkingOptions:
    """Shares of a question's points, and a percentage that replaces relative tolerances."""

    follow_through: float = 0.5
    missing_unit: float = 0.5
    tolerance: str | None = None

    def __post_init__(self) -> None:
        for name in ("follow_through", "missing_unit"):
            if not 0 <= getattr(self, name) <= 1:
                message = t("{name} is a share of the points: give a number from 0 to 1.")
                raise GraderError(message.format(name=name))
        if self.tolerance is not None and not read_tolerance(self.tolerance, None).relative:
            message = t("The tolerance {tolerance!r} is not a percentage, such as 2%.")
            raise GraderError(message.format(tolerance=self.tolerance))

    def tolerance_for(self, authored: Tolerance) -> Tolerance:
        """The TD's percentage if it has one, unless the author's tolerance is absolute."""
        replaced = self.tolerance is not None and authored.relative
        return read_tolerance(self.tolerance, None) if replaced else authored


DEFAULT_OPTIONS = MarkingOptions()
