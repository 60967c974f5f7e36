"""What a loading exercise knows so far: its names, its formulas and its problems."""

import re
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import islice

from grader.bank.calls import WorkedOut, has_calls, names_for_calls, worked_out
from grader.bank.fields import Named
from grader.bank.renaming import look, renamed_tex
from grader.bank.source import Folder
from grader.bank.tables import ChosenRow, DataTable
from grader.errors import FileError, GraderError
from grader.language import Text, in_each, t
from grader.notation.dimensions import DimensionError, dimension_of
from grader.notation.formulas import read_author_formula
from grader.notation.key_functions import WRITTEN
from grader.notation.kinds import DIMENSIONLESS, Dimension
from grader.notation.quantities import Quantity, read_quantity
from grader.notation.space import Space
from grader.notation.tree import (
    Compare,
    Logic,
    Neg,
    Node,
    Num,
    Sym,
    Symbol,
    names,
    walk,
)
from grader.notation.typeset import symbol_tex
from grader.notation.units import Unit, coherent_unit, read_unit
from grader.yamlfile import Document, Path, Translations, to_text

MAX_TERMS = 5000

_IDENTIFIER = re.compile(r"[A-Za-z_]\w*")
_RESERVED = {"pi", "and", "or", "not", "true", "false", "letters", "text", "solution", "lang"}


class Skip(Exception):
    """This entry can't be built, for a reason that has been reported already."""


@dataclass
class Scope:
    """The names and formulas of an exercise that is being loaded."""

    document: Document
    folder: Folder
    symbols: dict[str, Symbol] = field(default_factory=dict)
    dimensions: dict[str, Dimension] = field(default_factory=dict)  # model results too
    labels: dict[str, Text] = field(default_factory=dict)
    formulas: dict[str, Node] = field(default_factory=dict)
    definitions: dict[str, Node] = field(default_factory=dict)  # what a key may be written out with
    vectors: dict[str, Node] = field(default_factory=dict)  # models' vector results
    space: Space = field(default_factory=Space)
    tables: dict[str, DataTable] = field(default_factory=dict)
    chosen: dict[str, ChosenRow] = field(default_factory=dict)
    computed: dict[str, Node] = field(default_factory=dict)  # the formulas of parameters
    undefined: set[str] = field(default_factory=set)  # names whose formula is still to be read
    worked: list[WorkedOut] = field(default_factory=list)
    as_written: dict[Node, Node] = field(default_factory=dict)  # before a derivative was worked out
    flags: set[str] = field(default_factory=set)  # names that are true or false
    places: dict[str, Path] = field(default_factory=dict)
    broken: set[str] = field(default_factory=set)  # names whose own error says enough
    texts: list[tuple[Path, Text]] = field(default_factory=list)  # checked once all is known
    renames: dict[str, str] = field(default_factory=dict)  # by this form
    looks: dict[str, str] = field(default_factory=dict)  # of the renamed symbols: old to new TeX
    terms: int = 0
    inhomogeneous: bool = False  # a formula is, perhaps because a unit was misread

    def report(self, path: Path, message: Text | str) -> None:
        """Note a problem at this entry, and go on."""
        self.document.problems.append(self.document.problem(path, message))

    @contextmanager
    def at(self, *path: str | int) -> Iterator[None]:
        """Report a user's error at this place, and give up the entry that it belongs to."""
        try:
            yield
        except FileError as error:
            self.document.problems += error.problems
            raise Skip from None
        except GraderError as error:
            self.inhomogeneous |= isinstance(error, DimensionError)
            self.report(path, error.message)
            raise Skip from None

    @contextmanager
    def entry(self, *path: str | int, name: str | None = None) -> Iterator[None]:
        """Build one entry of the file; after an error, go on with the next."""
        try:
            with self.at(*path):
                yield
        except Skip:
            if name:
                self.broken.add(name)

    def claim(self, name: str, path: Path) -> None:
        """Reserve a name, which must be well formed and not yet used."""
        if name in self.places:
            line = self.document.line(self.places[name])
            message = t("The name {name!r} is already used on line {line}: choose another.")
            raise GraderError(message.format(name=name, line=line))
        if name in _RESERVED or not re.fullmatch(r"[A-Za-z]\w*(\.\w+)?", name, re.ASCII):
            message = t(
                "{name!r} can't be a name: write one such as alpha, V0 or C_max, and put how "
                "it looks under 'tex'."
            )
            raise GraderError(message.format(name=name))
        self.places[name] = path

    def declare(self, name: str, spec: Named, unit: Unit) -> Symbol:
        """Make a claimed name a symbol that formulas may use."""
        tex = spec.tex or symbol_tex(name.rpartition(".")[2])
        if new := self.renames.get(name):
            self.looks[look(tex)] = symbol_tex(new)
            self.symbols[name] = Symbol(name, unit, symbol_tex(new), (new,), new)
        else:
            self.symbols[name] = Symbol(name, unit, renamed_tex(tex, self.looks), (*spec.aliases,))
        self.dimensions[name] = unit.dimension
        if spec.label:
            self.labels[name] = self.text(spec.label, *self.places[name], "label")
        return self.symbols[name]

    def text(self, spec: Translations, *path: str | int) -> Text:
        """An author's text, noted so that its `{{ values }}` are checked later."""
        self.texts.append((path, to_text(spec)))
        return to_text(spec)

    def optional_text(self, spec: Translations | None, *path: str | int) -> Text | None:
        """Like `text`, for a field that may be absent."""
        return self.text(spec, *path) if spec else None

    def unit(self, spec: Named, path: Path) -> Unit:
        """The unit of an entry; none means a pure number."""
        with self.at(*path, "unit"):
            return read_unit(spec.unit or "")

    def skip_if_broken(self, text: str) -> None:
        """Give up silently if the text uses a name whose error has been reported."""
        if self.broken.intersection(_IDENTIFIER.findall(text)):
            raise Skip

    def parse(self, text: object, extra: Collection[str] = ()) -> Node:
        """Read a formula or a condition of the names known so far, and of `extra`."""
        if not isinstance(text, str):
            raise GraderError(t("Write one formula here; quote it if it starts with a bracket."))
        calls = has_calls(text)
        more = (*names_for_calls(text, self), *(f"{name}()" for name in WRITTEN)) if calls else ()
        try:
            node = read_author_formula(text, [*self.dimensions, *extra, *more])
        except GraderError:
            self.skip_if_broken(text)
            raise
        if calls:
            node = worked_out(node, text, self, extra)
        self.spend(node)
        return node

    def spend(self, node: Node, weight: int = 1) -> None:
        """Count a formula's terms towards the exercise's limit."""
        if self.terms > MAX_TERMS:
            raise Skip
        self.terms += weight * sum(1 for _ in islice(walk(node), MAX_TERMS + 1))
        if self.terms > MAX_TERMS:
            message = t("The exercise's formulas pass the limit of {limit} terms in all.")
            raise GraderError(message.format(limit=MAX_TERMS))

    def formula(self, text: object, unit: Unit) -> Node:
        """Read a formula that gives a quantity of this unit's kind."""
        node = self.parse(text)
        if isinstance(node, Compare | Logic):
            message = t("{text!r} is a condition: write a formula that gives a number.", text=text)
            raise GraderError(message)
        return self.of_dimension(node, unit.dimension, str(text))

    def of_dimension(self, node: Node, expected: Dimension, text: str) -> Node:
        """The formula, if it has the expected dimension."""
        found = dimension_of(node, self.dimensions)
        if found is not None and found != expected:
            if not self.broken.isdisjoint(names(node)):
                raise Skip
            self.inhomogeneous = True
            kinds = {"found": in_each(found.text), "expected": in_each(expected.text)}
            message = t(
                "{text!r} is {found}, but its unit asks for {expected}: mend the formula or the "
                "'unit'."
            )
            if expected == DIMENSIONLESS:
                message = t(
                    "{text!r} is {found}, but it has no unit: add 'unit: {unit}', or mend the "
                    "formula."
                )
            unit = coherent_unit(found).text("fr")
            raise GraderError(message.format(text=text, unit=unit, **kinds))
        return node

    def condition(self, text: object) -> Node:
        """Read a comparison, or the name of something that is true or false."""
        node = self.parse(text)
        dimension_of(node, self.dimensions)
        if isinstance(node, Compare | Logic):
            return node
        if isinstance(node, Sym) and node.name in self.flags:
            return Compare("!=", node, Num(Fraction(0)))
        message = t("{text!r} is not a condition: write a comparison, such as r < R.", text=text)
        raise GraderError(message)

    def only(self, node: Node, allowed: Collection[str], rule: Text | str) -> Node:
        """The formula, if it uses only the allowed names. `rule` tells the author why."""
        if stray := [name for name in names(node) if name not in allowed]:
            if self.broken.intersection(stray):
                raise Skip
            raise GraderError(t("{name!r} can't be used here: {rule}.", name=stray[0], rule=rule))
        return node


def constant(value: float) -> Node:
    """A number as a formula."""
    return Neg(Num(Fraction(-value))) if value < 0 else Num(Fraction(value))


def quantity_in(text: str, unit: Unit | None) -> Quantity:
    """An author's or a teacher's value, which must be of the kind of `unit`."""
    quantity = read_quantity(text, unit)
    if unit is not None and not quantity.unit.same_kind(unit):
        message = t("{text!r} has the wrong unit: write it in {unit} or an equivalent unit.")
        if not unit.text("en"):
            message = t("{text!r} has the wrong unit: write it as a plain number.")
        raise GraderError(message.format(text=text, unit=in_each(unit.text)))
    return quantity
