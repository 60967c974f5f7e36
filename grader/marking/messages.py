"""The words for each verdict. None of them holds the key, or a number that leads to it."""

from grader.language import Text
from grader.marking.verdict import Status

STATUS_LABELS = {
    Status.CORRECT: Text("Juste", "Correct"),
    Status.FOLLOW_THROUGH: Text("Cohérent", "Consistent"),
    Status.MISTAKE: Text("Erreur classique", "Common mistake"),
    Status.WRONG_VALUE: Text("Faux", "Wrong"),
    Status.MISSING_UNIT: Text("Unité manquante", "Missing unit"),
    Status.WRONG_UNIT: Text("Unité incorrecte", "Wrong unit"),
    Status.INHOMOGENEOUS: Text("Non homogène", "Not homogeneous"),
    Status.UNREADABLE: Text("Illisible", "Unreadable"),
    Status.BLANK: Text("Sans réponse", "No answer"),
    Status.PENDING: Text("À corriger", "To be marked"),
}

# For statistics, the codes that say more than their status does.
CODE_LABELS = {
    "sign": Text("Erreur de signe", "Wrong sign"),
    "power_of_ten": Text("Puissance de dix", "Power of ten"),
    "missing_percent": Text("Signe % oublié", "Missing % sign"),
    "degrees_radians": Text("Degrés et radians confondus", "Degrees for radians"),
    "celsius_kelvin": Text("°C et K confondus", "°C for K"),
    "conversion": Text("Conversion d'unité", "Unit conversion"),
    "too_few_digits": Text("Arrondi trop grossier", "Too few digits"),
    "significant_figures": Text("Chiffres significatifs", "Significant figures"),
    "not_integer": Text("Nombre non entier", "Not a whole number"),
    "rounded_constant": Text("Constante arrondie", "Rounded constant"),
    "constant_factor": Text("Facteur numérique", "Numerical factor"),
    "wrong_components": Text("Composante fausse", "Wrong component"),
    "wrong_option": Text("Mauvais choix", "Wrong option"),
    "partly_right": Text("En partie juste", "Partly right"),
    "right_but_no_unit": Text("Nombre juste, sans unité", "Right number, no unit"),
    "torque_in_joules": Text("Couple en joules", "Torque in joules"),
    "wrong_dimension": Text("Mauvaise dimension", "Wrong dimension"),
    "component_dimension": Text("Composante de mauvaise dimension", "Component's dimension"),
    "forbidden_symbol": Text("Symbole non permis", "Symbol not allowed"),
    "ambiguous": Text("Écriture ambiguë", "Ambiguous notation"),
}

MESSAGES = {
    "correct": Text("Bonne réponse.", "Correct."),
    "pending": Text(
        "Cette réponse sera corrigée par l'enseignant.", "Your teacher will mark this answer."
    ),
    "follow_through": Text(
        "Ce résultat est cohérent avec ce que vous avez répondu plus haut : la démarche est "
        "bonne, l'écart vient d'une réponse précédente.",
        "This follows from what you answered above: the method is right, and the gap comes from "
        "an earlier answer.",
    ),
    "mistake": Text("C'est une erreur classique.", "This is a common mistake."),
    "wrong_value": Text("Ce n'est pas la réponse attendue.", "This is not the expected answer."),
    "sign": Text("Vérifiez les signes.", "Check your signs."),
    "power_of_ten": Text(
        "L'ordre de grandeur est faux : vérifiez les conversions d'unités et les préfixes.",
        "The order of magnitude is wrong: check your unit conversions and prefixes.",
    ),
    "missing_percent": Text(
        "S'il s'agit d'un pourcentage, écrivez le signe %.",
        "If this is a percentage, write the % sign.",
    ),
    "degrees_radians": Text(
        "Degrés et radians semblent confondus : vérifiez l'unité et le mode de la calculatrice.",
        "Degrees and radians seem to be mixed up: check the unit and your calculator's mode.",
    ),
    "celsius_kelvin": Text(
        "On demande une température, pas un écart : degrés Celsius et kelvins diffèrent ici.",
        "A temperature is asked for, not a rise: degrees Celsius and kelvins differ here.",
    ),
    "conversion": Text(
        "Le nombre ne correspond pas à l'unité écrite : vérifiez la conversion.",
        "The number does not go with the unit that you wrote: check the conversion.",
    ),
    "too_few_digits": Text(
        "L'arrondi est trop grossier : donnez plus de chiffres.",
        "This is rounded too much: give more digits.",
    ),
    "significant_figures": Text(
        "Respectez le nombre de chiffres significatifs demandé : {digits}.",
        "Keep to the number of significant figures asked for: {digits}.",
    ),
    "not_integer": Text("On attend un nombre entier.", "A whole number is expected."),
    "rounded_constant": Text(
        "Une expression littérale est exacte : écrivez les constantes sous forme de fractions, "
        "de racines ou de π, sans les arrondir.",
        "A formula is exact: write its constants as fractions, roots or π, without rounding them.",
    ),
    "constant_factor": Text(
        "L'expression a la bonne forme, mais un facteur numérique est faux.",
        "The expression has the right form, but a numerical factor is wrong.",
    ),
    "wrong_components": Text(
        "Composantes à revoir : {components}.", "Components to check: {components}."
    ),
    "wrong_option": Text("Ce n'est pas le bon choix.", "This is not the right choice."),
    "partly_right": Text("La réponse n'est qu'en partie juste.", "This is only partly right."),
    "missing_unit": Text(
        "Il manque l'unité : on attend {expected}.", "The unit is missing: {expected} is expected."
    ),
    "right_but_no_unit": Text(
        "Il manque l'unité : sans elle, un résultat est incomplet. On attend {expected}.",
        "The unit is missing, and a result is not complete without it: {expected} is expected.",
    ),
    "wrong_unit": Text(
        "L'unité {unit} ne convient pas : on attend {expected}.",
        "The unit {unit} does not fit: {expected} is expected.",
    ),
    "torque_in_joules": Text(
        "Un couple s'exprime en N·m : {unit} mesure une énergie.",
        "A torque is given in N·m: {unit} measures an energy.",
    ),
    "wrong_dimension": Text(
        "Votre expression est {found_kind}, alors qu'on attend {expected}.",
        "Your expression is {found_kind}, but {expected} is expected.",
    ),
    "component_dimension": Text(
        "La composante {component} est {found_kind}, alors qu'on attend {expected}.",
        "The component {component} is {found_kind}, but {expected} is expected.",
    ),
}
