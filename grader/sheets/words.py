"""The fixed words of the printed documents."""

from grader.language import t, tc

WORDS = {
    "name": t("Name"),
    "student_id": t("ID"),
    "variant": t("Variant"),
    "marks": tc("words", "Marks"),
    "out_of": t("scaled to"),
    "solutions": t("Solutions"),
    "exercise": t("Exercise"),
    "difficulty": t("Difficulty"),
    "skills": t("Skills"),
    "data": t("Data"),
    "objective": t("Objective"),
    "questions": t("Questions"),
    "yes": t("yes"),
    "no": t("no"),
    "page": t("Page"),
    "colon": tc("words", ":"),
    "online": t("Answer online"),
    "access_code": t("Access code"),
    "access_cards": t("Access cards"),
    "keep_secret": t("Keep this code to yourself."),
    "keys": t("Answer table"),
    "same_keys": t("Same for everyone"),
}
