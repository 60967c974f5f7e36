"""The words for each verdict. None of them holds the key, or a number that leads to it."""

from grader.language import t
from grader.marking.verdict import Status

STATUS_LABELS = {
    Status.CORRECT: t("Correct"),
    Status.FOLLOW_THROUGH: t("Consistent"),
    Status.MISTAKE: t("Common mistake"),
    Status.WRONG_VALUE: t("Wrong"),
    Status.MISSING_UNIT: t("Missing unit"),
    Status.WRONG_UNIT: t("Wrong unit"),
    Status.INHOMOGENEOUS: t("Not homogeneous"),
    Status.UNREADABLE: t("Unreadable"),
    Status.BLANK: t("No answer"),
    Status.PENDING: t("To be marked"),
}

# For statistics, the codes that say more than their status does.
CODE_LABELS = {
    "sign": t("Wrong sign"),
    "power_of_ten": t("Power of ten"),
    "missing_percent": t("Missing % sign"),
    "degrees_radians": t("Degrees for radians"),
    "celsius_kelvin": t("°C for K"),
    "conversion": t("Unit conversion"),
    "radian_mode": t("Calculator in radian mode"),
    "forgotten_g": t("Forgotten g"),
    "unconverted_unit": t("Unit left unconverted"),
    "value_for_symbol": t("Value in place of a symbol"),
    "copied_datum": t("Datum copied"),
    "required_unit": t("Not in the unit asked for"),
    "contradiction": t("Contradicts own result"),
    "unexplained_number": t("From an unexplained number"),
    "follows_but_no_unit": t("Consistent, no unit"),
    "too_few_digits": t("Too few digits"),
    "significant_figures": t("Significant figures"),
    "not_integer": t("Not a whole number"),
    "rounded_constant": t("Rounded constant"),
    "constant_factor": t("Numerical factor"),
    "wrong_components": t("Wrong component"),
    "wrong_cells": t("Wrong cell"),
    "wrong_pieces": t("Wrong piece"),
    "identity": t("Identity"),
    "reversed_inequality": t("Inequality reversed"),
    "boundary": t("Limiting case"),
    "wrong_option": t("Wrong option"),
    "partly_right": t("Partly right"),
    "placed_forces": t("Forces wrongly placed"),
    "right_but_no_unit": t("Right number, no unit"),
    "torque_in_joules": t("Torque in joules"),
    "wrong_dimension": t("Wrong dimension"),
    "component_dimension": t("Component's dimension"),
    "forbidden_symbol": t("Symbol not allowed"),
    "ambiguous": t("Ambiguous notation"),
}

MESSAGES = {
    "correct": t("Correct."),
    "pending": t("Your teacher will mark this answer."),
    "follow_through": t(
        "This follows from what you answered above: the method is right, and the gap "
        "comes from an earlier answer."
    ),
    "unexplained_number": t(
        "This conclusion follows from your result, but that result is wrong and no known "
        "slip explains it: go back to that calculation first."
    ),
    "contradiction": t("This conclusion contradicts the result that you found above."),
    "mistake": t("This is a common mistake."),
    "wrong_value": t("This is not the expected answer."),
    "sign": t("Check your signs."),
    "power_of_ten": t("The order of magnitude is wrong: check your unit conversions and prefixes."),
    "missing_percent": t("If this is a percentage, write the % sign."),
    "degrees_radians": t(
        "Degrees and radians seem to be mixed up: check the unit and your calculator's mode."
    ),
    "celsius_kelvin": t(
        "A temperature is asked for, not a rise: degrees Celsius and kelvins differ here."
    ),
    "conversion": t("The number does not go with the unit that you wrote: check the conversion."),
    "radian_mode": t("Your calculator seems to be in radian mode, but the angles are in degrees."),
    "forgotten_g": t("The acceleration of gravity, g, seems to be left out."),
    "unconverted_unit": t(
        "A value seems to go into the calculation without being converted: check {data}."
    ),
    "value_for_symbol": t(
        "A formula is asked for: write {symbols} in letters, without putting in the given values."
    ),
    "copied_datum": t(
        "This is the given value of {datum}, but the result of a calculation is asked for."
    ),
    "too_few_digits": t("This is rounded too much: give more digits."),
    "significant_figures": t("Keep to the number of significant figures asked for: {digits}."),
    "not_integer": t("A whole number is expected."),
    "rounded_constant": t(
        "A formula is exact: write its constants as fractions, roots or π, without rounding them."
    ),
    "constant_factor": t("The expression has the right form, but a numerical factor is wrong."),
    "wrong_components": t("Components to check: {components}."),
    "wrong_cells": t("Cells to check, by row and column: {components}."),
    "wrong_pieces": t("Intervals to check: {components}."),
    "identity": t("Both sides are always equal, so this says nothing about the problem."),
    "equation_expected": t("An equation is asked for, not an inequality."),
    "inequality_expected": t("An inequality is asked for, not an equation."),
    "reversed_inequality": t("Check the direction of the inequality."),
    "boundary": t("Check the limiting case: is the inequality strict?"),
    "wrong_option": t("This is not the right choice."),
    "partly_right": t("This is only partly right."),
    "missing_unit": t("The unit is missing: {expected} is expected."),
    "right_but_no_unit": t(
        "The unit is missing, and a result is not complete without it: {expected} is expected."
    ),
    "follows_but_no_unit": t(
        "This number follows from what you answered above, but the unit is missing: "
        "{expected} is expected."
    ),
    "required_unit": t("The result is asked for in {required}."),
    "wrong_unit": t("The unit {unit} does not fit: {expected} is expected."),
    "torque_in_joules": t("A torque is given in N·m: {unit} measures an energy."),
    "wrong_dimension": t("Your expression is {found_kind}, but {expected} is expected."),
    "component_dimension": t(
        "The component {component} is {found_kind}, but {expected} is expected."
    ),
}

# A verdict on placed forces has a list of names under one or more of these.
FORCE_FAULTS = {
    "missing_forces": t("Missing: {names}."),
    "extra_forces": t("Extra: {names}."),
    "reversed_forces": t("Reversed: {names}."),
    "askew_forces": t("In the wrong direction: {names}."),
    "misplaced_forces": t("At the wrong point: {names}."),
}
