"""From the `questions` of a file to `Question`s."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from grader.bank.chains import expand
from grader.bank.exercise import AnswerType, Figure, Mistake, Question
from grader.bank.load_options import load_options
from grader.bank.parameters import Parameter
from grader.bank.scope import Scope, quantity_in
from grader.bank.spec import FigureSpec, MistakeSpec, QuestionSpec
from grader.errors import GraderError, did_you_mean
from grader.language import Text
from grader.mechanics.model import BASIS
from grader.notation.kinds import Dimension
from grader.notation.tolerance import read_tolerance
from grader.notation.tree import TRUE, Add, Mul, Node, Num, Sym, Symbol, names, substitute
from grader.notation.typeset import symbol_tex
from grader.notation.units import ONE, read_unit
from grader.notation.vectors import components
from grader.yamlfile import Path

DEFAULT_TOLERANCE = "2%"

_SCALAR = ("quantity", "integer", "yes-no", "formula")
_LITERAL = ("formula", "vector", "wrench")
_OPTIONS = ("choice", "multiple-choice", "arrow")
_OWN_FIELDS = {
    "unit": ("quantity", *_LITERAL),
    "tolerance": ("quantity",),
    "unit_required": ("quantity",),
    "digits": ("quantity",),
    "absolute": ("quantity",),
    "plausible": ("quantity", "integer"),
    "bound": ("quantity", "integer"),
    "says": ("yes-no",),
    "also": _SCALAR,
    "symbols": _LITERAL,
    "basis": ("vector", "wrench"),
    "point": ("wrench",),
    "options": _OPTIONS,
    "shuffle": ("choice", "multiple-choice"),
    "mistakes": ("quantity", "integer", "yes-no", *_LITERAL),
    "answer": (*_SCALAR, *_LITERAL, *_OPTIONS),
}
_REQUIRED = ("answer", "symbols", "basis", "point")


@dataclass(frozen=True)
class Draft:
    """A question whose name and unit are declared, so that formulas can use it."""

    spec: QuestionSpec
    path: Path
    type: str
    symbol: Symbol


def declare_question(spec: QuestionSpec, path: Path, scope: Scope) -> Draft:
    kind = spec.type or _inferred_type(spec)
    scope.claim(spec.id, path)
    for field, kinds in _OWN_FIELDS.items():
        if field in spec.model_fields_set and kind not in kinds:
            scope.report((*path, field), f"A {kind} question has no {field!r}: remove it.")
        if field in _REQUIRED and kind in kinds and getattr(spec, field) is None:
            purpose = QuestionSpec.model_fields[field].description
            raise GraderError(f"A {kind} question needs {field!r}: add it. {purpose}")
    if spec.unit_required and kind == "quantity" and not spec.unit:
        scope.report((*path, "unit_required"), "Say which unit is required: add 'unit'.")
    symbol = scope.declare(spec.id, spec, scope.unit(spec, path))
    if kind not in _SCALAR:
        del scope.dimensions[spec.id]
    if kind not in _SCALAR or kind == "yes-no":
        del scope.symbols[spec.id]
    if kind == "yes-no":
        scope.flags.add(spec.id)
    return Draft(spec, path, kind, symbol)


def _inferred_type(spec: QuestionSpec) -> str:
    telling = (
        ("wrench", spec.point),
        ("vector", spec.basis),
        ("formula", spec.symbols is not None),
        ("choice", spec.options),
        ("yes-no", re.search(r"[<>≤≥≠]|[=!]=|^(true|false)$", str(spec.answer))),
    )
    return next((kind for kind, sign in telling if sign), "quantity")


def define_key(draft: Draft, later: Collection[str], scope: Scope) -> None:
    """Give a scalar key its place among the exercise's formulas."""
    if draft.type in _SCALAR:
        with scope.at(*draft.path, "answer"):
            key = _scalar(draft, draft.spec.answer, scope)
            if draft.type != "formula" and (ahead := [n for n in names(key) if n in later]):
                raise GraderError(f"A key may use earlier questions only, and {ahead[0]!r} is not.")
            scope.formulas[draft.spec.id] = key


def _scalar(draft: Draft, answer: object, scope: Scope) -> Node:
    if draft.type == "yes-no":
        return scope.condition(answer)
    return scope.formula(answer, draft.symbol.unit)


@dataclass(frozen=True)
class QuestionLoader:
    scope: Scope
    parameters: dict[str, Parameter]
    valued: Collection[str]  # the names that have a value in a variant
    arrows: tuple[str, ...]
    title: Text

    def load(self, draft: Draft) -> Question:
        spec, path, scope = draft.spec, draft.path, self.scope
        fields: dict[str, Any] = {}
        with scope.entry(*path, "tolerance"):
            fields["tolerance"] = read_tolerance(DEFAULT_TOLERANCE, None)
            if spec.tolerance:
                fields["tolerance"] = read_tolerance(spec.tolerance, draft.symbol.unit)
        with scope.entry(*path, "plausible"):
            fields["plausible"] = _plausible(draft)
        with scope.entry(*path, "derive"):
            fields["derives"] = self.derives(spec)
        with scope.entry(*path, "plot"):
            fields["plot"] = load_figure(spec.plot, self.title, (*path, "plot"), scope)
        with scope.entry(*path, "answer"):
            if draft.type in _OPTIONS:
                fields["options"] = load_options(draft, self)
            elif draft.type != "open":
                fields |= self.keys(draft)
        return Question(
            id=spec.id,
            type=AnswerType.CHOICE if draft.type == "arrow" else AnswerType(draft.type),
            ask=scope.text(spec.ask, *path, "ask"),
            symbol=draft.symbol,
            points=spec.points,
            point=spec.point or "",
            shuffle=spec.shuffle,
            unit_required=spec.unit_required,
            digits=spec.digits,
            absolute=spec.absolute,
            bound=spec.bound or "",
            says=_says(spec),
            hints=tuple(scope.text(hint, *path, "hints", i) for i, hint in enumerate(spec.hints)),
            solution=scope.optional_text(spec.solution, *path, "solution"),
            line=scope.document.line(path),
            **fields,
        )

    def keys(self, draft: Draft) -> dict[str, Any]:
        spec, scope = draft.spec, self.scope
        with scope.at(*draft.path, "symbols"):
            symbols = tuple(map(self.symbol, dict.fromkeys(spec.symbols or ())))
            if spec.id in (spec.symbols or ()):
                raise GraderError(f"{spec.id!r} is what is asked: remove it from 'symbols'.")
        basis = tuple(Symbol(name, ONE, symbol_tex(name)) for name in spec.basis or ())
        scope.skip_if_broken(spec.id)
        written = tuple(self.written(draft, spec.answer))
        key = self.in_its_symbols(draft, written)
        if draft.type == "vector":
            terms = (Mul((part, Sym(e.name))) for part, e in zip(key, basis, strict=True))
            scope.vectors[spec.id] = Add(tuple(terms))
        routes: list[Node] = []
        mistakes = []
        for index, route in enumerate(spec.also):
            with scope.entry(*draft.path, "also", index):
                routes += self.written(draft, route)
        for index, mistake in enumerate(spec.mistakes):
            with scope.entry(*draft.path, "mistakes", index):
                mistakes.append(self.mistake(draft, mistake, index))
        if len({mistake.id for mistake in mistakes}) < len(mistakes):
            scope.report((*draft.path, "mistakes"), "Two mistakes have one id: rename one.")
        parts = {"key": key, "routes": tuple(routes), "mistakes": tuple(mistakes)}
        return parts | {"written": written, "symbols": symbols, "basis": basis}

    def symbol(self, name: str) -> Symbol:
        if name not in self.scope.symbols:
            self.scope.skip_if_broken(name)
            raise GraderError(f"Unknown symbol {name!r}.{did_you_mean(name, self.scope.symbols)}")
        return self.scope.symbols[name]

    def derives(self, spec: QuestionSpec) -> tuple[str, ...]:
        known = [n for n in (*self.scope.formulas, *self.scope.vectors) if "." in n]
        for name in spec.derive:
            if name not in known:
                self.scope.skip_if_broken(name)
                raise GraderError(f"{name!r} is no model's result.{did_you_mean(name, known)}")
        named = [name for name in re.findall(r"\w+\.\w+", str(spec.answer)) if name in known]
        return tuple(dict.fromkeys((*spec.derive, *named)))

    def with_values(self, node: Node) -> Node:
        return self.scope.only(node, self.valued, "it is, or uses, a free symbol with no value")

    def condition(self, text: object) -> Node:
        return self.with_values(self.scope.condition(text))

    def written(self, draft: Draft, answer: object) -> list[Node]:
        """A key or a mistake, in the shape that the question's type gives it."""
        if draft.type not in _LITERAL:
            return [self.with_values(_scalar(draft, answer, self.scope))]
        dimension, basis = draft.symbol.unit.dimension, draft.spec.basis or []
        if draft.type == "formula":
            parts = [_scalar(draft, answer, self.scope)]
        elif draft.type == "vector":
            parts = self.vector(answer, basis, dimension)
        elif isinstance(answer, dict) and answer.keys() == {"resultant", "moment"}:
            parts = self.vector(answer["resultant"], basis, dimension)
            parts += self.vector(answer["moment"], basis, dimension * read_unit("m").dimension)
        else:
            raise GraderError("Write a wrench as {resultant: ..., moment: ...}.")
        return parts

    def in_its_symbols(self, draft: Draft, parts: Sequence[Node]) -> tuple[Node, ...]:
        """A literal answer is written out until it uses the question's symbols alone."""
        if draft.type not in _LITERAL:
            return tuple(parts)
        allowed = draft.spec.symbols or ()
        return tuple(
            self.scope.only(
                expand(part, self.scope.definitions, allowed), allowed, "add it to 'symbols'"
            )
            for part in parts
        )

    def vector(self, answer: object, basis: list[str], dimension: Dimension) -> list[Node]:
        scope = self.scope
        if isinstance(answer, list):
            if len(answer) != len(basis):
                raise GraderError(f"Write three components, along {', '.join(basis)}.")
            parts = [scope.parse(part) for part in answer]
        else:
            node = substitute(scope.parse(answer, (*basis, *BASIS, *scope.vectors)), scope.vectors)
            for name in names(node):
                if name not in basis and name not in scope.dimensions:
                    remedy = "add it to 'basis'" if name in BASIS else "declare it under 'symbols'"
                    raise GraderError(f"This vector uses {name!r}: {remedy}.")
            zero = node == Num(Fraction(0))
            parts = [node] * len(basis) if zero else list(components(node, basis))
        return [scope.of_dimension(part, dimension, str(answer)) for part in parts]

    def mistake(self, draft: Draft, spec: MistakeSpec, index: int) -> Mistake:
        path = (*draft.path, "mistakes", index)
        feedback = self.scope.text(spec.feedback, *path, "feedback")
        with self.scope.at(*path, "when"):
            when = self.condition(spec.when) if spec.when else TRUE
        with self.scope.at(*path, "answer"):
            answer = self.in_its_symbols(draft, self.written(draft, spec.answer))
        if spec.strict and draft.type != "quantity":
            message = f"A {draft.type} question has no tolerance: remove 'strict'."
            self.scope.report((*path, "strict"), message)
        name = spec.id or f"mistake-{index + 1}"
        return Mistake(name, answer, feedback, spec.credit, when, spec.essential, spec.strict)


def _says(spec: QuestionSpec) -> tuple[tuple[str, bool], ...]:
    yes, no = (spec.says.yes, spec.says.no) if spec.says else ([], [])
    return (*((words, True) for words in yes), *((words, False) for words in no))


def _plausible(draft: Draft) -> tuple[float, float] | None:
    if not draft.spec.plausible:
        return None
    bounds = (quantity_in(text, draft.symbol.unit) for text in draft.spec.plausible)
    low, high = sorted(bound.unit.to_si(bound.magnitude, draft.spec.absolute) for bound in bounds)
    return low, high


def load_figure(spec: FigureSpec | None, title: Text, path: Path, scope: Scope) -> Figure | None:
    if spec is None:
        return None
    if not spec.file.lower().endswith((".svg.j2", ".svg", ".png")):
        raise GraderError(f"{spec.file!r} is not a figure: name a .svg.j2, .svg or .png file.")
    if scope.folder.read(spec.file) is None:
        raise GraderError(f"There is no file {spec.file!r} beside the exercise.")
    return Figure(spec.file, scope.optional_text(spec.alt, *path, "alt") or title)
