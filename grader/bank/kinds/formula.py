"""A formula in the question's symbols, and what it shares with a vector and a wrench."""

from collections.abc import Collection, Iterator
from typing import TypeVar

from grader.bank.chains import expand
from grader.bank.exercise import AnswerType
from grader.bank.fields import KeyFields, Named, ScalarFields
from grader.bank.kinds.kind import Box, Kind, LmsField, Solution, Widget
from grader.bank.kinds.loader import Accepting, KeyLoader, Parts, ScalarLoader, Setting
from grader.errors import GraderError, did_you_mean, quoted
from grader.language import Text, t
from grader.notation.tree import Node, Symbol, names
from grader.yamlfile import described

SIGNS = ("+", "−", "·", "/", "(", ")", "²", "³", "^", "π", "√(", "sin(", "cos(", "tan(")


class LiteralFields(KeyFields, Named, Accepting):
    """The fields of any answer that is written in symbols."""

    symbols: list[str] | None = described(t("The names that the student may use."), None)


class FormulaFields(LiteralFields, ScalarFields):
    """The fields of a formula."""


InSymbols = TypeVar("InSymbols", bound=LiteralFields)


class LiteralLoader(KeyLoader[InSymbols]):
    """For a key that is written out until it uses the question's `symbols` alone."""

    def allowed(self) -> tuple[str, ...]:
        """The names that an answer may use."""
        return tuple(dict.fromkeys(self.spec.symbols or ()))

    def written_out(self, nodes: tuple[Node, ...]) -> tuple[Node, ...]:
        scope, allowed = self.scope, self.allowed()
        expanded = (expand(node, scope.definitions, allowed) for node in nodes)
        return tuple(scope.only(node, allowed, t("add it to 'symbols'")) for node in expanded)

    def parts(self, setting: Setting) -> Parts:
        with self.scope.at(*self.path, "symbols"):
            symbols = tuple(map(self._symbol, self.allowed()))
            if self.spec.id in (self.spec.symbols or ()):
                message = t("{name} is what is asked: remove it from 'symbols'.")
                raise GraderError(message.format(name=quoted(self.spec.id)))
        return super().parts(setting) | {"symbols": symbols}

    def notes(self, parts: Parts) -> Iterator[Text]:
        if parts["symbols"]:
            *first, last = (f"${symbol.tex}$" for symbol in parts["symbols"])
            listed = t(" and ").join([", ".join(first), last] if first else [last])
            used = {name for node in parts["key"] for name in names(node)}
            if all(symbol.name in used for symbol in parts["symbols"]):
                yield t("In terms of {symbols}.", symbols=listed)
            else:
                yield t("In terms of symbols among {symbols}.", symbols=listed)

    def _symbol(self, name: str) -> Symbol:
        if name not in self.scope.symbols:
            self.scope.skip_if_broken(name)
            hint = did_you_mean(name, self.scope.symbols)
            raise GraderError(t("Unknown symbol {name}.{hint}", name=quoted(name), hint=hint))
        return self.scope.symbols[name]


class FormulaLoader(LiteralLoader[FormulaFields], ScalarLoader[FormulaFields]):
    """In later keys, its name stands for its numerical application."""

    fields = FormulaFields
    required = ("answer", "symbols")
    kind = Kind(
        name=AnswerType.FORMULA,
        marking="formula",
        widget=Widget.LINE,
        keyboard=SIGNS,
        box=Box.WRITING,
        box_height=16,
        solution=Solution.KEY,
        lms_field=LmsField.FORMULAS,
        literal=True,
    )

    @staticmethod
    def recognises(spec: FormulaFields) -> bool:
        return spec.symbols is not None

    def define(self, later: Collection[str]) -> None:
        """It may name later questions, since it is written out."""
        super().define(())

    def read(self, answer: object, setting: Setting) -> tuple[Node, ...]:
        return (self.scalar(answer),)

    def parts(self, setting: Setting) -> Parts:
        own = {"components": (("", self.symbol.unit),), "placeholder": t("formula")}
        return super().parts(setting) | own
