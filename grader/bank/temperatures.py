"""Traps of temperatures, which formulas see in kelvins."""

from collections.abc import Iterator

from grader.bank.conversions import Finding
from grader.bank.exercise import Exercise
from grader.language import t
from grader.notation.evaluate import evaluate
from grader.notation.plain import formula_text
from grader.notation.tree import Add, Compare, Measure, Neg, Node, Sym, walk


def misread_temperatures(node: Node, exercise: Exercise) -> Iterator[Finding]:
    """`T + 273.15 K`; and `T < T_max`, where a table's 260 °C is a rise of 260 K."""
    for part in walk(node):
        if isinstance(part, Add):
            unsigned = [term.operand if isinstance(term, Neg) else term for term in part.terms]
            if any(isinstance(n, Measure) and 273 <= evaluate(n, {}) <= 273.2 for n in unsigned):
                message = t("{name} is in kelvins already: remove the 273 K.")
                absolute = (term for term in unsigned if _is_absolute(term, exercise))
                yield from (Finding(message.format(name=formula_text(n))) for n in absolute)
        elif isinstance(part, Compare):
            for one, other in ((part.left, part.right), (part.right, part.left)):
                if _is_absolute(one, exercise) and _is_rise_in_degrees(other, exercise):
                    message = t(
                        "{name} is a temperature in kelvins, but {other} is read as a rise: give "
                        "it in K, or as a parameter with 'absolute: true'."
                    )
                    yield Finding(message.format(name=formula_text(one), other=formula_text(other)))


def _is_absolute(node: Node, exercise: Exercise) -> bool:
    return isinstance(node, Sym) and exercise.is_absolute(node.name)


def _is_rise_in_degrees(node: Node, exercise: Exercise) -> bool:
    if not isinstance(node, Sym) or exercise.is_absolute(node.name):
        return False
    table, _, column = node.name.partition(".")
    if table in exercise.tables and column in exercise.tables[table].numbers:
        return bool(exercise.tables[table].numbers[column][0].offset)
    return node.name in exercise.parameters and bool(exercise.parameters[node.name].unit.offset)
