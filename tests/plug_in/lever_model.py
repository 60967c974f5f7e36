"""Step 1 of the recipe for a kind of model: a lever, whose one result is the balancing effort."""

from dataclasses import dataclass

from grader.language import t
from grader.mechanics.model import Model, agree
from grader.mechanics.typesetting import display
from grader.notation.evaluate import evaluate
from grader.notation.tree import Div, Node
from grader.notation.units import read_unit
from grader.yamlfile import Spec


class LeverSpec(Spec):
    moment: str
    arm: str


@dataclass(frozen=True, eq=False)
class Lever(Model):
    section, plural, purpose, spec = "lever", "levers", t("A lever."), LeverSpec

    moment: Node
    arm: Node

    @classmethod
    def read(cls, reader, spec):
        with reader.at("moment"):
            moment = reader.scalar(spec.moment, "N.m")
        with reader.at("arm"):
            return cls(reader.model, reader.dimensions, moment, reader.scalar(spec.arm, "m"))

    @property
    def formulas(self):
        return self.moment, self.arm

    @property
    def local_names(self):
        return ()

    def derive(self):
        return {"effort": Div(self.moment, self.arm)}

    def stored(self):
        return {"effort": (self.inputs, read_unit("N").dimension)}

    def faults(self, derived, inputs):
        moment, arm, effort = (evaluate(n, inputs) for n in (*self.formulas, derived["effort"]))
        if not agree(effort * arm, moment, abs(moment)):
            yield t("the lever is not balanced.")

    def explain(self, derived, results, setter, setup):
        yield "Moments about the pivot"
        yield display(setter.equal("E", derived["effort"]))
