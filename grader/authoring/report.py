"""What `grader check` found out about one exercise."""

from dataclasses import dataclass, field

from grader.bank.exercise import Exercise
from grader.errors import Problem
from grader.language import Text, t


@dataclass
class Report:
    """An exercise's problems and warnings, and the figures measured on its variants."""

    exercise: Exercise
    variants: int
    problems: list[Problem] = field(default_factory=list)
    warnings: list[Problem] = field(default_factory=list)
    rendered: int = 0  # variants whose texts and figures were rendered
    distinct: int = 0  # a lower bound
    balance: dict[str, float] = field(default_factory=dict)  # share of "yes", by question
    neighbour: dict[str, float] = field(default_factory=dict)  # how often a copy passes
    neighbour_all: float = 0.0
    _said: set[object] = field(default_factory=set)

    @property
    def sound(self) -> bool:
        """Whether it has no problem. It may have warnings."""
        return not self.problems

    def fail(self, line: int | None, message: Text, seed: str | None = None) -> None:
        """Note a fault once, with the first seed that shows it."""
        self._note(self.problems, line, message, seed)

    def warn(self, line: int | None, message: Text, seed: str | None = None) -> None:
        """Like `fail`, for what leaves the keys right."""
        self._note(self.warnings, line, message, seed)

    def _note(
        self, notes: list[Problem], line: int | None, message: Text, seed: str | None
    ) -> None:
        if (line, message) not in self._said:
            self._said.add((line, message))
            if seed:
                message = t("{message} See it with --seed {seed}.", message=message, seed=seed)
            notes.append(Problem(self.exercise.file, line, message))
