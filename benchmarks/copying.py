"""Pointing out copiers in simulated classes, and nobody else."""

import time
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import product

from benchmarks.copiers import KINDS, Simulated, simulate
from benchmarks.figure import Figure, seconds
from benchmarks.parallel import on_all_cores
from grader.bank.catalog import Bank
from grader.course.ready import ready_tds
from grader.course.td import TD, td_of
from grader.course.tdfile import load_td
from grader.paper.papers import copying_among

# The ready TDs, then single exercises with five, three and two numerical answers.
TDS = ("td-clutches", "td-screws", "td-brakes", "lift-brake", "shrink-fit", "disc-clutch")
CLASSES = ((3000, 50, 2), (30, 1, 50))  # students, copiers of each kind, classes
TARGET = 0.95


@dataclass
class Tally:
    copiers: Counter[str] = field(default_factory=Counter)  # by kind
    found: Counter[str] = field(default_factory=Counter)  # with the right source
    wrong_source: int = 0
    honest: int = 0
    accused: int = 0  # honest students who were pointed out
    duration: float = 0.0

    def add(self, simulated: Simulated) -> None:
        start = time.process_time()
        pointed_out = copying_among(simulated.papers, "fr")
        self.duration += time.process_time() - start
        self.copiers.update(simulated.kinds.values())
        self.honest += len(simulated.papers) - len(simulated.kinds)
        for student, copying in pointed_out.items():
            if student not in simulated.sources:
                self.accused += 1
            elif copying.source_id == simulated.sources[student]:
                self.found[simulated.kinds[student]] += 1
            else:
                self.wrong_source += 1

    def share(self, *kinds: str) -> float:
        return sum(self.found[k] for k in kinds) / sum(self.copiers[k] for k in kinds)


def td_named(name: str) -> TD:
    bank, ready = Bank(), ready_tds()
    return load_td(ready[name], bank, "fr") if name in ready else td_of([bank.get(name)])


def tally(td: TD, size: int, copiers: int, classes: int) -> Tally:
    counts = Tally()
    for seed in (f"class {number}" for number in range(classes)):
        counts.add(simulate(replace(td, seed=seed), size, copiers, seed))
    return counts


def copying() -> Iterator[Figure]:
    return on_all_cores(_figure, product(CLASSES, TDS))


def _figure(trial: tuple[tuple[int, int, int], str]) -> Figure:
    (size, copiers, classes), name = trial
    counts = tally(td_named(name), size, copiers, classes)
    verbatim = counts.share("keys", "paper")
    kinds = ", ".join(f"{kind} {counts.share(kind):.0%}" for kind in KINDS)
    return Figure(
        f"Copying in {classes} classes of {size:,}, {name}",
        f"{verbatim:.1%} of verbatim copiers ({kinds}); {counts.wrong_source} to a wrong "
        f"source; {counts.accused} of {counts.honest:,} honest students; "
        f"{seconds(counts.duration / classes)} a class",
        f"{TARGET:.0%} of verbatim copiers, no honest student",
        verbatim >= TARGET and not counts.accused,
    )
