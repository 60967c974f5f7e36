"""A quantity, which is a number with its unit, and an integer, which is a count."""

import math
import re
from collections.abc import Iterator
from dataclasses import replace
from typing import Literal, TypeVar

from grader.bank.exercise import AnswerType
from grader.bank.fields import Name, Named, ScalarFields
from grader.bank.kinds.kind import Box, Kind, LmsField, Solution, Widget
from grader.bank.kinds.loader import Accepting, Parts, ScalarLoader, Setting, Tolerant
from grader.bank.scope import quantity_in
from grader.errors import GraderError
from grader.language import Lang, Text, in_each, t, tn, verbatim
from grader.notation.tolerance import read_tolerance
from grader.notation.tree import Symbol
from grader.notation.typeset import symbol_tex
from grader.notation.units import ONE, read_unit
from grader.yamlfile import Flag, Scalar, described

ANGLE_TOLERANCE = "1°"

# The units are the same for every question: the row gives no hint of the one expected.
_SIGNS = ("−", "×10^", "·", "/", "²", "³", "°", "%", "µ", "π")
_UNITS = ("N", "N·m", "m", "mm", "MPa", "W", "J", "kg", "s", "rad/s", t("rpm"))
NUMBER_KEYS: tuple[Text | str, ...] = (
    *_SIGNS,
    *(verbatim(" ").join(["", unit]) for unit in _UNITS),
)


class NumberFields(ScalarFields, Accepting):
    """The fields of an integer, which a quantity has too."""

    plausible: list[Scalar] | None = described(
        t("The lowest and highest credible key."), None, min_length=2, max_length=2
    )
    bound: Literal["least", "greatest"] | None = described(
        t("The key is a limit, so an inequality may give it."), None
    )


class QuantityFields(NumberFields, Named, Tolerant):
    """The fields of a quantity."""

    unit_required: Flag = described(
        t("The answer must be in 'unit', and in no equivalent one."), False
    )
    digits: int | None = described(t("Significant figures required."), None, ge=1, le=9)
    absolute: Flag = described(t("A temperature rather than a rise."), False)


class AngleFields(QuantityFields):
    """The fields of an angle."""

    modulo: Scalar | None = described(t("Its period: 360° by default, 180° for a line."), None)
    axes: list[Name] | None = described(
        t("The axes at 0° and at 90°, if the student may measure from either: [x, y]."),
        None,
        min_length=2,
        max_length=2,
    )


Numeric = TypeVar("Numeric", bound=NumberFields)


class _NumberLoader(ScalarLoader[Numeric]):
    def limits(self, absolute: bool) -> Parts:
        parts: Parts = {"bound": self.spec.bound or ""}
        with self.scope.entry(*self.path, "plausible"):
            ends = (quantity_in(text, self.symbol.unit) for text in self.spec.plausible or ())
            in_si = sorted(end.unit.to_si(end.magnitude, absolute) for end in ends)
            parts["plausible"] = tuple(in_si) or None
        return parts


class IntegerLoader(_NumberLoader[NumberFields]):
    """A whole number: a count of faces, of bolts."""

    fields = NumberFields
    kind = Kind(
        name=AnswerType.INTEGER,
        marking="integer",
        widget=Widget.LINE,
        box=Box.NUMBER,
        box_height=11,
        solution=Solution.CALCULATION,
        lms_field=LmsField.NUMBER,
        whole=True,
    )

    def parts(self, setting: Setting) -> Parts:
        return self.limits(False) | super().parts(setting) | {"placeholder": t("whole number")}


class QuantityLoader(_NumberLoader[QuantityFields]):
    """A number with its unit. An entry that no other kind recognises is one."""

    fields = QuantityFields
    kind = Kind(
        name=AnswerType.QUANTITY,
        marking="quantity",
        widget=Widget.LINE,
        keyboard=NUMBER_KEYS,
        box=Box.NUMBER,
        box_height=11,
        solution=Solution.CALCULATION,
        lms_field=LmsField.NUMBER,
        measured=True,
    )

    @staticmethod
    def recognises(spec: QuantityFields) -> bool:
        return True

    def declare(self) -> None:
        if self.spec.unit_required and not self.spec.unit:
            message = t("Say which unit is required: add 'unit'.")
            self.scope.report((*self.path, "unit_required"), message)

    def parts(self, setting: Setting) -> Parts:
        spec, unit = self.spec, self.symbol.unit
        parts = self.limits(spec.absolute)
        with self.scope.entry(*self.path, "tolerance"):
            if spec.tolerance:
                parts["tolerance"] = read_tolerance(spec.tolerance, unit)
        parts |= {"digits": spec.digits, "unit_required": spec.unit_required}
        parts["absolute"] = spec.absolute
        parts["placeholder"] = t("value") if unit.is_ratio else t("value and unit")
        return parts | super().parts(setting)

    def notes(self, parts: Parts) -> Iterator[Text]:
        if self.spec.unit_required:
            yield in_each(self._unit_note)
        if digits := self.spec.digits:
            yield tn("To {count} significant figure.", "To {count} significant figures.", digits)

    def _unit_note(self, lang: Lang) -> str:
        """Nothing if the question itself ends on its unit."""
        unit, ask = self.symbol.unit, getattr(self.spec.ask, lang)
        named = re.search(rf"\b(?:en|in) {re.escape(unit.text(lang))}[.?]?\s*$", ask)
        return "" if named else t("In ${unit}$.", unit=unit.tex(lang))[lang]


class AngleLoader(QuantityLoader):
    """A direction, which whole turns do not change. Its `details` are its period, in radians.

    Its `basis` has the axes from which the student may measure it.
    """

    fields = AngleFields
    kind = replace(QuantityLoader.kind, name="angle", marking="angle", keyboard=_SIGNS)

    @staticmethod
    def recognises(spec: QuantityFields) -> bool:
        return bool(getattr(spec, "modulo", None))

    def declare(self) -> None:
        if not self.spec.unit:
            self.symbol = self.scope.declare(self.spec.id, self.spec, read_unit("°"))
        if not self.symbol.unit.is_angle:
            with self.scope.at(*self.path, "unit"):
                raise GraderError(t("An angle is in °, rad or turns: mend its 'unit'."))

    def parts(self, setting: Setting) -> Parts:
        with self.scope.at(*self.path, "modulo"):
            period = quantity_in(getattr(self.spec, "modulo", None) or "360°", read_unit("°")).si
            if not 0 < period <= 2 * math.pi * (1 + 1e-9):
                raise GraderError(t("Write a period of a turn at most, such as 180°."))
        usual = {"tolerance": read_tolerance(ANGLE_TOLERANCE, self.symbol.unit)}
        named = getattr(self.spec, "axes", None) or ()
        axes = (Symbol(name, ONE, symbol_tex(name)) for name in named)
        return usual | super().parts(setting) | {"details": period, "basis": tuple(axes)}

    def notes(self, parts: Parts) -> Iterator[Text]:
        yield from super().notes(parts)
        if parts["basis"]:
            x, y = parts["basis"]
            message = t(
                "From ${x}$ towards ${y}$, unless you name another axis: “30° from -{name}”."
            )
            yield message.format(x=x.tex, y=y.tex, name=y.name)
