"""From one entry of `questions` to a `Question`. Each kind of answer has a subclass."""

import re
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, ClassVar, Generic, TypeVar

from grader.bank.exercise import Figure, Mistake, Question
from grader.bank.fields import (
    AnyAnswer,
    FigureSpec,
    KeyFields,
    MistakeSpec,
    QuestionFields,
    ScalarFields,
)
from grader.bank.kinds.kind import Kind
from grader.bank.parameters import Parameter
from grader.bank.scope import Scope
from grader.errors import GraderError, did_you_mean, quoted
from grader.figures.suffixes import FIGURE_SUFFIXES, NOT_A_FIGURE
from grader.language import LANGS, Text, t
from grader.notation.tolerance import read_tolerance
from grader.notation.tree import TRUE, Node, Symbol, names
from grader.yamlfile import Path, Scalar, Spec, described

DEFAULT_TOLERANCE = "2%"

Parts = dict[str, Any]  # fields of `Question`, by name
Fields = TypeVar("Fields", bound=QuestionFields)
Keyed = TypeVar("Keyed", bound=KeyFields)
OneFormula = TypeVar("OneFormula", bound=ScalarFields)


class Accepting(Spec):
    """The field of a question that has more than one right answer."""

    accept: list[AnyAnswer] = described(t("Other answers that are right too."), [], max_length=8)


class Tolerant(Spec):
    """The field of a question whose answer is made of measured numbers."""

    tolerance: Scalar | None = described(t("A percentage (2% by default) or a quantity."), None)


@dataclass(frozen=True)
class Setting:
    """What the rest of an exercise gives its questions, once its formulas are in order."""

    scope: Scope
    parameters: Mapping[str, Parameter]
    valued: Collection[str]  # the names that have a value in a variant
    arrows: tuple[str, ...]
    title: Text

    def with_values(self, node: Node) -> Node:
        """The formula, which must have a value in every variant."""
        rule = t("it is, or uses, a free symbol with no value")
        return self.scope.only(node, self.valued, rule)

    def condition(self, text: object) -> Node:
        """Read a condition that every variant settles."""
        return self.with_values(self.scope.condition(text))


@dataclass
class QuestionLoader(Generic[Fields]):
    """A file's questions are all declared, then all defined, then all loaded."""

    kind: ClassVar[Kind]
    fields: ClassVar[type[QuestionFields]]  # those that it takes; any other is an error
    required: ClassVar[tuple[str, ...]] = ("answer",)

    spec: Fields
    path: Path
    scope: Scope
    symbol: Symbol

    @staticmethod
    def recognises(spec: Any) -> bool:
        """Whether an entry with no `type` is of this kind."""
        return False

    def declare(self) -> None:
        """Settle what formulas may do with the question's name: by default, nothing."""
        del self.scope.dimensions[self.spec.id], self.scope.symbols[self.spec.id]

    def define(self, later: Collection[str]) -> None:
        """Give the key its place among the exercise's formulas, if it has one."""

    def parts(self, setting: Setting) -> Parts:
        """The fields of `Question` that depend on the kind."""
        return {}

    def notes(self, parts: Parts) -> Iterator[Text]:
        """Sentences that tell the student how to answer."""
        return iter(())

    def load(self, setting: Setting) -> Question:
        """The question. Its faults are reported to the scope, and leave it incomplete."""
        spec, path, scope = self.spec, self.path, self.scope
        parts: Parts = {"tolerance": read_tolerance(DEFAULT_TOLERANCE, None)}
        with scope.entry(*path, "derive"):
            parts["derives"] = self._derives()
        with scope.entry(*path, "plot"):
            parts["plot"] = load_figure(spec.plot, setting.title, (*path, "plot"), scope)
        with scope.entry(*path, "answer"):
            parts |= self.parts(setting)
            notes = list(self.notes(parts))
            parts["note"] = Text(*(" ".join(n[lang] for n in notes if n[lang]) for lang in LANGS))
        return Question(
            id=spec.id,
            kind=self.kind,
            ask=scope.text(spec.ask, *path, "ask"),
            symbol=self.symbol,
            points=spec.points,
            hints=tuple(scope.text(hint, *path, "hints", i) for i, hint in enumerate(spec.hints)),
            solution=scope.optional_text(spec.solution, *path, "solution"),
            remark=scope.optional_text(spec.remark, *path, "remark"),
            line=scope.document.line(path),
            **parts,
        )

    def mistakes(
        self,
        specs: Sequence[MistakeSpec],
        with_answer: Callable[[Mistake, object, Setting], Mistake],
        setting: Setting,
    ) -> tuple[Mistake, ...]:
        """Those that have no error. `with_answer` reads the one field that depends on the kind."""
        mistakes = []
        for index, spec in enumerate(specs):
            path = (*self.path, "mistakes", index)
            with self.scope.entry(*path):
                mistake = self._mistake(spec, spec.id or f"mistake-{index + 1}", path, setting)
                with self.scope.at(*path, "answer"):
                    mistakes.append(with_answer(mistake, spec.answer, setting))
        if len({mistake.id for mistake in mistakes}) < len(mistakes):
            self.scope.report((*self.path, "mistakes"), t("Two mistakes have one id: rename one."))
        return tuple(mistakes)

    def _mistake(self, spec: MistakeSpec, name: str, path: Path, setting: Setting) -> Mistake:
        feedback = self.scope.text(spec.feedback, *path, "feedback")
        with self.scope.at(*path, "when"):
            when = setting.condition(spec.when) if spec.when else TRUE
        if spec.strict and not self.kind.measured:
            message = t("A {kind} question has no tolerance: remove 'strict'.", kind=self.kind.name)
            self.scope.report((*path, "strict"), message)
        return Mistake(name, (), feedback, spec.credit, when, spec.essential, spec.strict)

    def _derives(self) -> tuple[str, ...]:
        known = [n for n in (*self.scope.formulas, *self.scope.vectors) if "." in n]
        for name in self.spec.derive:
            if name not in known:
                self.scope.skip_if_broken(name)
                message = t("{name} is no model's result.{hint}")
                raise GraderError(message.format(name=quoted(name), hint=did_you_mean(name, known)))
        used = re.findall(r"\w+\.\w+", str(getattr(self.spec, "answer", "")))
        return tuple(dict.fromkeys((*self.spec.derive, *(n for n in used if n in known))))


class KeyLoader(QuestionLoader[Keyed]):
    """For a key that is made of formulas, and whose mistakes have its shape."""

    def read(self, answer: object, setting: Setting) -> tuple[Node, ...]:
        """A key or a mistake, with the names that the author wrote."""
        raise NotImplementedError

    def written_out(self, nodes: tuple[Node, ...]) -> tuple[Node, ...]:
        """What was read, in the form that marking uses."""
        return nodes

    def publish(self, key: tuple[Node, ...]) -> None:
        """Let the mistakes and the later questions use the key, if `define` could not."""

    def parts(self, setting: Setting) -> Parts:
        self.scope.skip_if_broken(self.spec.id)
        written = self.read(self.spec.answer, setting)
        key = self.written_out(written)
        self.publish(key)
        mistakes = self.mistakes(self.spec.mistakes, self._with_answer, setting)
        parts: Parts = {"key": key, "written": written, "mistakes": mistakes, "accepted": ()}
        for index, other in enumerate(getattr(self.spec, "accept", ())):
            with self.scope.entry(*self.path, "accept", index):
                parts["accepted"] += (self.written_out(self.read(other, setting)),)
        return parts

    def _with_answer(self, mistake: Mistake, answer: object, setting: Setting) -> Mistake:
        return replace(mistake, answer=self.written_out(self.read(answer, setting)))


class ScalarLoader(KeyLoader[OneFormula]):
    """For a key of one formula, which later keys may use by the question's name."""

    def declare(self) -> None:
        """The name stays known to formulas."""

    def scalar(self, answer: object) -> Node:
        """Read the one formula of a key or a mistake."""
        return self.scope.formula(answer, self.symbol.unit)

    def define(self, later: Collection[str]) -> None:
        with self.scope.at(*self.path, "answer"):
            key = self.scalar(self.spec.answer)
            if ahead := [name for name in names(key) if name in later]:
                message = t("A key may use earlier questions only, and {name} is not.")
                raise GraderError(message.format(name=quoted(ahead[0])))
            self.scope.formulas[self.spec.id] = key

    def read(self, answer: object, setting: Setting) -> tuple[Node, ...]:
        return (setting.with_values(self.scalar(answer)),)

    def parts(self, setting: Setting) -> Parts:
        parts = super().parts(setting) | {"routes": ()}
        for index, route in enumerate(self.spec.also):
            with self.scope.entry(*self.path, "also", index):
                parts["routes"] += self.read(route, setting)
        return parts


def load_figure(spec: FigureSpec | None, title: Text, path: Path, scope: Scope) -> Figure | None:
    """The figure that an entry names, if it names one. Its file must be beside the exercise."""
    if spec is None:
        return None
    file = quoted(spec.file)
    if not spec.file.lower().endswith(FIGURE_SUFFIXES):
        raise GraderError(t("{name!r}: {remedy}", name=spec.file, remedy=NOT_A_FIGURE))
    if scope.folder.read(spec.file) is None:
        raise GraderError(t("There is no file {file} beside the exercise.", file=file))
    return Figure(spec.file, scope.optional_text(spec.alt, *path, "alt") or title)
