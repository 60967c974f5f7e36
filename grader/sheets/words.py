"""The fixed words of the printed documents."""

from grader.language import Text

WORDS = {
    "name": Text("Nom", "Name"),
    "student_id": Text("Identifiant", "ID"),
    "variant": Text("Variante", "Variant"),
    "marks": Text("Barème", "Marks"),
    "out_of": Text("note sur", "scaled to"),
    "solutions": Text("Corrigé", "Solutions"),
    "exercise": Text("Exercice", "Exercise"),
    "difficulty": Text("Difficulté", "Difficulty"),
    "skills": Text("Compétences", "Skills"),
    "data": Text("Données", "Data"),
    "objective": Text("Objectif", "Objective"),
    "questions": Text("Travail demandé", "Questions"),
    "yes": Text("oui", "yes"),
    "no": Text("non", "no"),
    "page": Text("Page", "Page"),
    "colon": Text("\u00a0:", ":"),
    "online": Text("Répondre en ligne", "Answer online"),
    "access_code": Text("Code d’accès", "Access code"),
    "access_cards": Text("Cartes d’accès", "Access cards"),
    "keep_secret": Text("Ce code est personnel.", "Keep this code to yourself."),
    "keys": Text("Tableau des réponses", "Answer table"),
    "same_keys": Text("Réponses communes à tous", "Same for everyone"),
}
