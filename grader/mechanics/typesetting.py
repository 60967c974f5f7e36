"""The formulas of a derivation in TeX, written so that they can wrap on a phone."""

from collections.abc import Mapping
from dataclasses import dataclass

from grader.language import Lang, t
from grader.notation.build import ZERO, terms_of
from grader.notation.tree import Add, Node
from grader.notation.typeset import formula_tex

CROSS = t("\\times")


@dataclass(frozen=True)
class Typesetter:
    """`symbols` gives the TeX of each name."""

    symbols: Mapping[str, str]
    lang: Lang

    def tex(self, formula: Node, **more: str) -> str:
        """A formula; `more` gives the TeX of further names."""
        return formula_tex(formula, {**self.symbols, **more}, self.lang)

    def equal(self, left: str, formula: Node, **more: str) -> str:
        """An equation that may be cut between the terms of a sum."""
        return f"{left} = {self.terms(formula, **more)}"

    def vector(self, formula: Node) -> str:
        """A sum of unit vectors, or the zero vector."""
        return r"\vec{0}" if formula == ZERO else self.terms(formula)

    def balance(self, formula: Node) -> str:
        """The equation that says that a sum is zero."""
        return f"{self.terms(formula)} = 0"

    def terms(self, formula: Node, **more: str) -> str:
        """A formula that may be cut between the terms of a sum."""
        first, *others = terms_of(formula)
        signed = (self.tex(Add((ZERO, term)), **more).removeprefix("0") for term in others)
        return r" \allowbreak".join([self.tex(first, **more), *signed])


def display(tex: str) -> str:
    """A formula on a line of its own, in Markdown."""
    return f"$${tex}$$"


def numbered(tex: str, number: int) -> str:
    """The same, for an equation that later steps refer to."""
    return display(rf"{tex} \qquad ({number})")
