"""What `grader check` found out about one exercise."""

from dataclasses import dataclass, field

from grader.bank.exercise import Exercise
from grader.bank.forms import departures
from grader.bank.load_forms import in_that_form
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
    forms: int = 1  # combinations of forms that were checked
    _facts: dict[Problem, object] = field(default_factory=dict)  # each without its seed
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

    def add(self, other: "Report") -> None:
        """Take in what was found in another form, unless an earlier form had the same fault."""
        form = departures(other.exercise)
        for ours, theirs in ((self.problems, other.problems), (self.warnings, other.warnings)):
            fresh = (p for p in theirs if other._facts.get(p, p) not in self._said)
            ours += [in_that_form(problem, form) for problem in fresh if problem not in ours]
        self._said |= {*other._said, *other.problems}
        self.forms += 1
        self.rendered += other.rendered

    def _note(
        self, notes: list[Problem], line: int | None, message: Text, seed: str | None
    ) -> None:
        if (fact := (line, message)) not in self._said:
            self._said.add(fact)
            if seed:
                seed += "".join(f" --set {w}={f}" for w, f in departures(self.exercise).items())
                message = t("{message} See it with --seed {seed}.", message=message, seed=seed)
            notes.append(Problem(self.exercise.file, line, message))
            self._facts[notes[-1]] = fact
