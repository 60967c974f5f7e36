"""A function of one variable, with an expression on each interval, such as a shear force."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

from grader.bank.exercise import Question
from grader.bank.fields import Name
from grader.bank.kinds.cells import CellsFields, CellsLoader, numerical
from grader.bank.kinds.formula import SIGNS, FormulaLoader
from grader.bank.kinds.grid import FieldGrid
from grader.bank.kinds.kind import LmsField, Widget
from grader.bank.kinds.loader import Parts, Setting
from grader.errors import GraderError, quoted
from grader.language import LANGS, Lang, Text, in_each, t, verbatim
from grader.notation.tree import Node, Symbol
from grader.notation.typeset import formula_tex
from grader.notation.units import Unit
from grader.yamlfile import Scalar, described

MAX_PIECES = 6


@dataclass(frozen=True)
class Intervals:
    """The `details` of a function given by pieces."""

    variable: Symbol
    breaks: tuple[Node, ...]  # formulas of the parameters, from the first end to the last
    tex: tuple[Text, ...]  # of each interval


class PiecewiseFields(CellsFields):
    """The fields of a function given by pieces."""

    variable: Name | None = described(t("The free symbol that the function depends on."), None)
    breaks: list[Scalar] | None = described(
        t("The ends of its intervals, in order: [0, a, L]."),
        None,
        min_length=2,
        max_length=MAX_PIECES + 1,
    )


def _grid(question: Question, lang: Lang) -> FieldGrid:
    headings = tuple(f"${interval[lang]}$" for interval in question.details.tex)
    return FieldGrid(rows=len(headings), columns=1, row_headings=headings)


class PiecewiseLoader(CellsLoader[PiecewiseFields]):
    """The question states the intervals, and the student gives an expression for each."""

    fields = PiecewiseFields
    required = ("answer", "variable", "breaks")
    kind = replace(
        FormulaLoader.kind,
        name="piecewise",
        marking="piecewise",
        keyboard=SIGNS,
        widget=Widget.GRID,
        grid=_grid,
        box_height=26,
        wrong_parts="wrong_pieces",
    )

    @staticmethod
    def recognises(spec: PiecewiseFields) -> bool:
        return bool(spec.variable or spec.breaks)

    def allowed(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys((*super().allowed(), str(self.spec.variable))))

    def read(self, answer: object, setting: Setting) -> tuple[Node, ...]:
        pieces = answer if isinstance(answer, list) else [answer]
        if len(pieces) != len(self.components()):
            message = t("List one formula for each interval between 'breaks': {count} in all.")
            raise GraderError(message.format(count=len(self.components())))
        return tuple(self.scope.formula(piece, self.symbol.unit) for piece in pieces)

    def components(self) -> tuple[tuple[str, Unit], ...]:
        return tuple((str(at), self.symbol.unit) for at in range(1, len(self.spec.breaks or ())))

    def parts(self, setting: Setting) -> Parts:
        scope, name = self.scope, str(self.spec.variable)
        with scope.at(*self.path, "variable"):
            scope.skip_if_broken(name)
            if name not in scope.symbols or name in setting.valued or name in scope.formulas:
                message = t("Declare {name} under 'symbols', with its unit and no value.")
                raise GraderError(message.format(name=quoted(name)))
        variable = scope.symbols[name]
        with scope.at(*self.path, "breaks"):
            rule = t("the intervals are printed, so they use the parameters alone")
            ends = (scope.formula(text, variable.unit) for text in self.spec.breaks or ())
            breaks = tuple(scope.only(node, setting.parameters, rule) for node in ends)
        looks = {name: symbol.tex for name, symbol in scope.symbols.items()}
        written = [Text(*(formula_tex(node, looks, lang) for lang in LANGS)) for node in breaks]
        between = verbatim(rf" < {variable.tex} < ")
        details = Intervals(variable, breaks, tuple(map(between.join, pairwise(written))))
        own = {"details": details, "placeholder": t("one expression for each interval")}
        return super().parts(setting) | own

    def notes(self, parts: Parts) -> Iterator[Text]:
        intervals = t(", then ").join(Text(f"${x.fr}$", f"${x.en}$") for x in parts["details"].tex)
        yield t("For {intervals}.", intervals=intervals)
        yield from super().notes(parts) if self.kind.literal else ()


class NumericalPiecewiseLoader(PiecewiseLoader):
    """Its coefficients are numbers, in the units that the question states."""

    kind = replace(
        numerical(PiecewiseLoader.kind, "numerical_piecewise"),
        keyboard=SIGNS,
        lms_field=LmsField.NONE,
    )

    def notes(self, parts: Parts) -> Iterator[Text]:
        yield from super().notes(parts)
        yield t("With numerical coefficients.")
        for symbol in (parts["details"].variable, self.symbol):
            if symbol.unit.terms:
                yield t("${name}$ is in ${unit}$.", name=symbol.tex, unit=in_each(symbol.unit.tex))
