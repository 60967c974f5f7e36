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
    "radian_mode": Text("Calculatrice en radians", "Calculator in radian mode"),
    "forgotten_g": Text("Oubli de g", "Forgotten g"),
    "unconverted_unit": Text("Unité non convertie", "Unit left unconverted"),
    "value_for_symbol": Text("Valeur à la place d'un symbole", "Value in place of a symbol"),
    "copied_datum": Text("Donnée recopiée", "Datum copied"),
    "required_unit": Text("Unité demandée non respectée", "Not in the unit asked for"),
    "contradiction": Text("Contredit son propre résultat", "Contradicts own result"),
    "unexplained_number": Text("Tiré d'un nombre inexpliqué", "From an unexplained number"),
    "follows_but_no_unit": Text("Cohérent, sans unité", "Consistent, no unit"),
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
    "unexplained_number": Text(
        "Cette conclusion est cohérente avec votre résultat, mais celui-ci est faux et aucune "
        "erreur connue ne l'explique : reprenez d'abord ce calcul.",
        "This conclusion follows from your result, but that result is wrong and no known slip "
        "explains it: go back to that calculation first.",
    ),
    "contradiction": Text(
        "Cette conclusion contredit le résultat que vous avez trouvé plus haut.",
        "This conclusion contradicts the result that you found above.",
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
    "radian_mode": Text(
        "Votre calculatrice semble réglée en radians, alors que les angles sont en degrés.",
        "Your calculator seems to be in radian mode, but the angles are in degrees.",
    ),
    "forgotten_g": Text(
        "L'accélération de la pesanteur g semble oubliée.",
        "The acceleration of gravity, g, seems to be left out.",
    ),
    "unconverted_unit": Text(
        "Une valeur semble entrer dans le calcul sans avoir été convertie : vérifiez {data}.",
        "A value seems to go into the calculation without being converted: check {data}.",
    ),
    "value_for_symbol": Text(
        "On demande une expression littérale : écrivez {symbols} en lettres, sans remplacer par "
        "les valeurs de l'énoncé.",
        "A formula is asked for: write {symbols} in letters, without putting in the given values.",
    ),
    "copied_datum": Text(
        "C'est la valeur de la donnée {datum}, alors qu'on demande le résultat d'un calcul.",
        "This is the given value of {datum}, but the result of a calculation is asked for.",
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
    "follows_but_no_unit": Text(
        "Ce nombre est cohérent avec ce que vous avez répondu plus haut, mais il manque l'unité : "
        "on attend {expected}.",
        "This number follows from what you answered above, but the unit is missing: {expected} is "
        "expected.",
    ),
    "required_unit": Text(
        "Le résultat est demandé en {required}.", "The result is asked for in {required}."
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
