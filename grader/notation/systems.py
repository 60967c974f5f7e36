"""The coherent units in which a calculation is written out: SI, or feet or inches and pounds."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from grader.notation.kinds import Terms
from grader.notation.unit_table import size_of
from grader.notation.units import Unit, unit_of_terms

# Each imperial unit, with the length and the force that go with it where it leaves no choice.
_IMPERIAL = {
    **dict.fromkeys(("ft", "yd", "mi", "hp", "Btu", "slug"), ("ft", "")),
    **dict.fromkeys(("lb", "oz"), ("", "")),
    **{"in": ("in", ""), "psi": ("in", "lbf"), "ksi": ("in", "kip"), "Msi": ("in", "")},
    **{"lbf": ("", "lbf"), "kip": ("", "kip")},
}
_NAMED: dict[frozenset[object], str] = {
    frozenset([("lbf", 1), ("in", -2)]): "psi",
    frozenset([("kip", 1), ("in", -2)]): "ksi",
}


@dataclass(frozen=True)
class System:
    """SI, unless it has a `length` and a `force` of its own."""

    length: str = ""
    force: str = ""
    degree: str = "K"

    def unit(self, like: Unit) -> Unit:
        """Its coherent unit of the same kind."""
        mass, length, time, kelvin, *others = like.dimension.powers
        if not self.length or any(others):
            return like.si()
        terms: Terms = ((self.force, mass), (self.length, length - mass), ("s", time + 2 * mass))
        if (self.length, self.force) == ("ft", "lbf") and mass and not time:
            terms = (("slug", mass), ("ft", length))
        elif name := _NAMED.get(frozenset(term for term in terms if term[1])):
            terms = ((name, 1),)
        return unit_of_terms((*terms, (self.degree, kelvin), ("rad", like.size.angle)))


SI = System()


def is_imperial(units: Iterable[Unit]) -> bool:
    """Whether every length, mass and force among these units is imperial, and there is one."""
    symbols = {s for unit in units for s, _ in unit.terms if any(size_of(s).dimension.powers[:2])}
    return bool(symbols) and symbols <= _IMPERIAL.keys()


def imperial_system(units: Sequence[Unit], degree: str = "K") -> System:
    """The one in which the fewest of these units need converting. The first settles a tie."""
    own = [_IMPERIAL[symbol] for unit in units for symbol, _ in unit.terms if symbol in _IMPERIAL]
    lengths, forces = (Counter(filter(None, (pair[at] for pair in own))) for at in range(2))
    return System(
        max(lengths, key=lengths.__getitem__, default="ft"),
        max(forces, key=forces.__getitem__, default="lbf"),
        degree,
    )
