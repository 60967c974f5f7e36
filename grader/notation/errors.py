"""What the reader has to say about a text: a refusal, or a remark on how it was read."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from grader.errors import GraderError
from grader.language import t

MAX_DEPTH = 40  # of brackets, powers and calls, in plain text or in LaTeX

REFUSALS = {
    "blank": t("No answer."),
    "too_long": t("The text is too long: {limit} characters at most."),
    "too_deep": t("The expression is nested too deeply: {limit} levels at most."),
    "out_of_range": t("A number or an exponent is too large or too small."),
    "undefined": t(
        "This expression has no value: a division by zero, the root of a negative number "
        "or a huge number."
    ),
    "unexpected": t("“{text}” is not expected here."),
    "incomplete": t("Something is missing after “{text}”."),
    "brackets": t("The brackets do not match: one is missing, or there is one too many."),
    "latex": t("The LaTeX command “{text}” is not known."),
    "ambiguous": t(
        "One part has two readings: “{first}” or “{second}”. Rewrite that part of your answer."
    ),
    "several_answers": t("Give one answer, with no alternative or range."),
    "unknown_word": t(
        "“{text}” may change what the answer means: write the result without that word."
    ),
    "hedge": t("“{text}” leaves a doubt: give a firm answer."),
    "inequality": t("This inequality does not give the value asked for: write the value alone."),
    "yes_and_no": t("The answer says both yes and no: keep only one of them."),
    "power_or_product": t(
        "Did you mean {power} by “{text}”? If not, give the result of the calculation."
    ),
    "members_differ": t("“{first}” and “{second}” are not equal: keep the result alone."),
    "equation": t("Write only the expression asked for, without “{text} =”."),
    "bad_number": t("“{text}” does not read as one number. Examples: 1 250.5 or 1.25e3."),
    "no_number": t("Start with a number, then its unit if it has one: 12.5 mm, for example."),
    "no_formula": t("The formula asked for is missing."),
    "angle_unit": t(
        "Degrees or radians? Work out “{text}” yourself, or say which: sin(30°), atan(0.1) rad."
    ),
    "temperature_scale": t(
        "In a formula, write temperatures in kelvins: 293.15 K for 20 °C, and 20 K for a "
        "rise of 20 °C."
    ),
    "unknown_unit": t("The unit “{text}” is not known."),
    "bad_unit": t(
        "“{text}” does not read as a unit. Write one number, then a unit such as N.m or m/s²."
    ),
    "unknown_symbol": t("“{text}” is not a symbol of this question. Allowed symbols: {allowed}."),
    "symbol_case": t("“{text}” is not known: case matters. Did you mean “{name}”?"),
    "forbidden_symbol": t("Give the result in terms of {allowed}, not {text}."),
    "formula_expected": t("A formula in {allowed} is asked for, not a numerical value."),
    "unknown_name": t("Unknown name '{text}'.{hint}"),
    "arguments": t(
        "The function {text} has the wrong number of arguments. Separate them with “;”."
    ),
    "not_linear": t("Each term of a vector has exactly one basis vector ({allowed}), as a factor."),
    "components": t("A vector has {count} components, separated by “;”: (a ; b ; c)."),
    "wrench": t(
        "Write the resultant then the moment, {{(X ; Y ; Z) ; (L ; M ; N)}}, or the six "
        "components in two columns, {{X | L ; Y | M ; Z | N}}."
    ),
    "wrench_point": t("The wrench is asked for at point {point}, not at {text}."),
    "unknown_point": t("{text} is not a point of this exercise. Give the wrench at {allowed}."),
    "two_points": t("The wrench is given both at {first} and at {second}: keep one point."),
    "which_basis": t(
        "Say which basis these components are in, as in (a ; b ; c)_{name}, or write a sum of "
        "unit vectors."
    ),
    "empty_cell": t("A component is missing: write 0 if it is zero."),
    "no_relation": t("A relation is asked for: write both sides, with =, <, ≤, > or ≥."),
    "one_relation": t("Write one relation, with two sides."),
    "too_many_relations": t("Join {limit} equations or inequalities at most."),
    "matrix": t(
        "Rows: {rows}, columns: {columns}. Separate rows with “;” and cells with “|”: "
        "{{a | b ; c | d}}."
    ),
    "pieces": t("Give one expression for each interval ({count} in all), separated by “;”."),
    "interval": t("“{text}” is not one of the intervals that the question lists."),
    "tolerance": t(
        "“{text}” is no tolerance for this quantity: give a percentage (2%) or a "
        "positive value with a unit of the same kind."
    ),
    "placed_force": t(
        "“{text}” does not read as a force ({allowed}), a point ({points}) and an angle."
    ),
    "yes_no": t("Answer yes or no."),
    "one_letter": t("Answer with one letter of {allowed}."),
    "letters": t("Answer with letters of {allowed}, separated by commas."),
}

REMARKS = {
    "unit_spelling": t("“{text}” was read as {unit}."),
    "unit_literal": t("“{text}” is read as written. Did you mean {unit}?"),
    "lost_superscript": t("“{text}” was read as a power of ten."),
    "slash": t("The division was read as {text}."),
    "natural_log": t("“log” was read as ln; the decimal logarithm is written log10."),
}


class ReadError(GraderError):
    """The text has no single reading. `code` is a key of `REFUSALS`; `data` fills its message."""

    def __init__(self, code: str, **data: object) -> None:
        self.code = code
        self.data = {name: str(value) for name, value in data.items()}
        super().__init__(REFUSALS[code].format(**data))


@dataclass(frozen=True, slots=True)
class Remark:
    """Something worth telling about a text that did read. `code` is a key of `REMARKS`."""

    code: str
    data: Mapping[str, str] = field(default_factory=dict, hash=False)
