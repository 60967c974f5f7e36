"""The words for what the reader refuses or remarks on, by code."""

from grader.language import Text

REFUSALS = {
    "blank": Text("Aucune réponse.", "No answer."),
    "too_long": Text(
        "Le texte est trop long : {limit} caractères au plus.",
        "The text is too long: {limit} characters at most.",
    ),
    "too_deep": Text(
        "L'expression est trop imbriquée : {limit} niveaux au plus.",
        "The expression is nested too deeply: {limit} levels at most.",
    ),
    "out_of_range": Text(
        "Un nombre ou un exposant est trop grand ou trop petit.",
        "A number or an exponent is too large or too small.",
    ),
    "undefined": Text(
        "Cette expression n'a pas de valeur : division par zéro, racine d'un nombre négatif "
        "ou nombre démesuré.",
        "This expression has no value: a division by zero, the root of a negative number "
        "or a huge number.",
    ),
    "unexpected": Text("« {text} » n'est pas attendu ici.", "“{text}” is not expected here."),
    "incomplete": Text(
        "Il manque quelque chose après « {text} ».", "Something is missing after “{text}”."
    ),
    "brackets": Text(
        "Les parenthèses ne sont pas équilibrées : il en manque une, ou il y en a une de trop.",
        "The brackets do not match: one is missing, or there is one too many.",
    ),
    "latex": Text(
        "La commande LaTeX « {text} » n'est pas reconnue.",
        "The LaTeX command “{text}” is not known.",
    ),
    "ambiguous": Text(
        "Un passage a deux lectures : « {first} » ou « {second} ». Corrigez ce passage dans "
        "votre réponse.",
        "One part has two readings: “{first}” or “{second}”. Rewrite that part of your answer.",
    ),
    "several_answers": Text(
        "Donnez une seule réponse, sans alternative ni intervalle.",
        "Give one answer, with no alternative or range.",
    ),
    "unknown_word": Text(
        "« {text} » peut changer le sens de la réponse : écrivez le résultat sans ce mot.",
        "“{text}” may change what the answer means: write the result without that word.",
    ),
    "hedge": Text(
        "« {text} » laisse un doute : donnez une réponse ferme.",
        "“{text}” leaves a doubt: give a firm answer.",
    ),
    "inequality": Text(
        "Cette inégalité ne donne pas la valeur demandée : écrivez la valeur seule.",
        "This inequality does not give the value asked for: write the value alone.",
    ),
    "yes_and_no": Text(
        "La réponse dit à la fois oui et non : gardez seulement l'un des deux.",
        "The answer says both yes and no: keep only one of them.",
    ),
    "power_or_product": Text(
        "Vouliez-vous écrire {power} pour « {text} » ? Sinon, donnez le résultat du calcul.",
        "Did you mean {power} by “{text}”? If not, give the result of the calculation.",
    ),
    "members_differ": Text(
        "« {first} » et « {second} » ne sont pas égaux : gardez seulement le résultat.",
        "“{first}” and “{second}” are not equal: keep the result alone.",
    ),
    "equation": Text(
        "Écrivez seulement l'expression demandée, sans « {text} = ».",
        "Write only the expression asked for, without “{text} =”.",
    ),
    "bad_number": Text(
        "« {text} » ne se lit pas comme un nombre. Exemples : 1 250,5 ou 1,25e3.",
        "“{text}” does not read as one number. Examples: 1 250.5 or 1.25e3.",
    ),
    "no_number": Text(
        "Commencez par un nombre, suivi de son unité s'il en a une : 12,5 mm par exemple.",
        "Start with a number, then its unit if it has one: 12.5 mm, for example.",
    ),
    "no_formula": Text("Il manque l'expression demandée.", "The formula asked for is missing."),
    "angle_unit": Text(
        "Degrés ou radians ? Calculez « {text} » vous-même, ou précisez : sin(30°), atan(0,1) rad.",
        "Degrees or radians? Work out “{text}” yourself, or say which: sin(30°), atan(0.1) rad.",
    ),
    "temperature_scale": Text(
        "Dans une formule, écrivez les températures en kelvins : 293,15 K pour 20 °C, et 20 K "
        "pour un écart de 20 °C.",
        "In a formula, write temperatures in kelvins: 293.15 K for 20 °C, and 20 K for a rise "
        "of 20 °C.",
    ),
    "unknown_unit": Text("L'unité « {text} » est inconnue.", "The unit “{text}” is not known."),
    "bad_unit": Text(
        "« {text} » ne se lit pas comme une unité. Écrivez un seul nombre, puis une unité "
        "comme N.m ou m/s².",
        "“{text}” does not read as a unit. Write one number, then a unit such as N.m or m/s².",
    ),
    "unknown_symbol": Text(
        "« {text} » n'est pas un symbole de cette question. Symboles permis : {allowed}.",
        "“{text}” is not a symbol of this question. Allowed symbols: {allowed}.",
    ),
    "symbol_case": Text(
        "« {text} » est inconnu : majuscules et minuscules comptent. Vouliez-vous « {name} » ?",
        "“{text}” is not known: case matters. Did you mean “{name}”?",
    ),
    "forbidden_symbol": Text(
        "Exprimez le résultat en fonction de {allowed}, sans {text}.",
        "Give the result in terms of {allowed}, not {text}.",
    ),
    "formula_expected": Text(
        "On demande une expression littérale en fonction de {allowed}, pas une valeur numérique.",
        "A formula in {allowed} is asked for, not a numerical value.",
    ),
    "unknown_name": Text("Nom inconnu : « {text} ».{hint}", "Unknown name '{text}'.{hint}"),
    "arguments": Text(
        "La fonction {text} n'a pas le bon nombre d'arguments. Séparez-les par « ; ».",
        "The function {text} has the wrong number of arguments. Separate them with “;”.",
    ),
    "not_linear": Text(
        "Chaque terme d'un vecteur porte un seul vecteur de la base ({allowed}), en facteur.",
        "Each term of a vector has exactly one basis vector ({allowed}), as a factor.",
    ),
    "components": Text(
        "Un vecteur a {count} composantes, séparées par « ; » : (a ; b ; c).",
        "A vector has {count} components, separated by “;”: (a ; b ; c).",
    ),
    "wrench": Text(
        "Écrivez la résultante puis le moment, {{(X ; Y ; Z) ; (L ; M ; N)}}, ou les six "
        "composantes en deux colonnes, {{X | L ; Y | M ; Z | N}}.",
        "Write the resultant then the moment, {{(X ; Y ; Z) ; (L ; M ; N)}}, or the six "
        "components in two columns, {{X | L ; Y | M ; Z | N}}.",
    ),
    "wrench_point": Text(
        "Le torseur est demandé au point {point}, pas en {text}.",
        "The wrench is asked for at point {point}, not at {text}.",
    ),
    "tolerance": Text(
        "« {text} » n'est pas une tolérance pour cette grandeur : donnez un pourcentage (2 %) "
        "ou une valeur positive avec une unité de même nature.",
        "“{text}” is no tolerance for this quantity: give a percentage (2%) or a positive "
        "value with a unit of the same kind.",
    ),
    "yes_no": Text("Répondez par oui ou par non.", "Answer yes or no."),
    "one_letter": Text(
        "Répondez par une seule lettre parmi {allowed}.", "Answer with one letter of {allowed}."
    ),
    "letters": Text(
        "Répondez par des lettres parmi {allowed}, séparées par des virgules.",
        "Answer with letters of {allowed}, separated by commas.",
    ),
}

REMARKS = {
    "unit_spelling": Text("« {text} » a été lu {unit}.", "“{text}” was read as {unit}."),
    "unit_literal": Text(
        "« {text} » se lit tel quel. Vouliez-vous {unit} ?",
        "“{text}” is read as written. Did you mean {unit}?",
    ),
    "lost_superscript": Text(
        "« {text} » a été lu comme une puissance de dix.", "“{text}” was read as a power of ten."
    ),
    "slash": Text("La division a été lue {text}.", "The division was read as {text}."),
    "natural_log": Text(
        "« log » a été lu ln ; le logarithme décimal s'écrit log10.",
        "“log” was read as ln; the decimal logarithm is written log10.",
    ),
}
