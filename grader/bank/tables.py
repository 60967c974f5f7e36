"""The tables in which keys look a value up, and how they are printed."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction

from grader.language import Lang, Text
from grader.notation.numbers import number_text
from grader.notation.tree import Measure, Node, Num
from grader.notation.typeset import symbol_tex
from grader.notation.units import Unit

_MOST_ACROSS = 9  # rows of a table that is printed on its side


@dataclass(frozen=True)
class DataTable:
    """A series of sizes is a table with one column, whose name is empty."""

    ids: tuple[str, ...]
    numbers: Mapping[str, tuple[Unit, tuple[float, ...]]]  # each column's unit and magnitudes
    texts: Mapping[str, tuple[Text, ...]]  # `name` is there if the rows have ids
    headings: Mapping[str, Text]  # of the columns that are not headed by their names

    def cells(self, column: str) -> tuple[Node, ...]:
        """A column as formulas."""
        unit, magnitudes = self.numbers[column]
        return tuple(quantity_node(magnitude, unit) for magnitude in magnitudes)

    def _heading(self, column: str, usual: str, lang: Lang) -> str:
        return self.headings[column][lang] if column in self.headings else usual

    def markdown(self, lang: Lang) -> str:
        """A series as a list in a sentence; any other as a table, across the page if it fits."""
        if "" in self.numbers:
            unit, sizes = self.numbers[""]
            listed = ("\xa0; " if lang == "fr" else ", ").join(number_text(x, lang) for x in sizes)
            return f"{listed}\xa0{unit.text(lang)}".strip()
        lines = [
            [
                self._heading(name, "" if name == "name" else name, lang),
                *(text[lang] for text in texts),
            ]
            for name, texts in self.texts.items()
        ]
        for name, (unit, magnitudes) in self.numbers.items():
            heading = self._heading(name, f"${symbol_tex(name)}$", lang)
            heading += f" ({unit.text(lang)})" * bool(unit.terms)
            lines.append([heading, *(number_text(magnitude, lang) for magnitude in magnitudes)])
        across = len(lines) < len(self.ids) <= _MOST_ACROSS and self.texts.keys() <= {"name"}
        head, *body = lines if across else zip(*lines, strict=True)
        rows = (head, ["---"] * len(head), *body)
        return "\n\n" + "".join(f"| {' | '.join(row)} |\n" for row in rows) + "\n"


@dataclass(frozen=True)
class ChosenRow:
    """The first row of a table that meets a condition. The condition names the table's columns."""

    table: str
    condition: Node


def quantity_node(magnitude: float, unit: Unit) -> Node:
    """A value as a formula, with the digits that it is written with."""
    value = Fraction(f"{magnitude:.12g}")
    return Measure(value, unit) if unit.terms or value <= 0 else Num(value)
