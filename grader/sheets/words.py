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
    "arrows": t("arrows"),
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
    "instructions": tc("words", "Instructions"),
    "class_solution": t("Solution for the class"),
    "case": tc("words", "Case"),
    "numbers": t("Everyone's data and results"),
    "ranges": t("Under each key, in its unit: the least and the greatest value that are accepted."),
    "class_note": t(
        "The formulas hold for every sheet. The tables at the end give your data, your results, "
        "the letters of your choices and, where there are several cases, which one is yours."
    ),
    "own_question": t("The question depends on the sheet."),
    "same_numbers": t("The same on every sheet"),
    "same_keys": t("Same for everyone"),
}
