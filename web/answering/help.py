"""What the students' help page says. A test has the marker read each of its examples."""

from dataclasses import dataclass

from grader.language import Text, t


@dataclass(frozen=True)
class HelpTopic:
    """A paragraph of help, with texts that a student could type."""

    title: Text
    advice: Text
    examples: tuple[str, ...] = ()


NUMBERS = HelpTopic(
    t("A number and its unit"),
    t(
        "Give the unit: any equivalent one will do. A comma or a point marks the decimals. Keep at "
        "least three significant figures, and mind the capitals: mPa is not MPa."
    ),
    ("191 N.m", "19,1 daN.m", "1.91e2 N*m", "1,91*10^2 Nm"),
)
FORMULAS = HelpTopic(
    t("A formula"),
    t(
        "Use only the question’s symbols; the keys under the field type them for you. Any "
        "equivalent form is right. Keep constants exact, and put a denominator in brackets."
    ),
    ("2/3 f F R", "F/(pi*(R^2-r^2))", "sqrt(R*r)", "atan(f)"),
)
VECTORS = HelpTopic(
    t("A vector, a wrench or a matrix"),
    t(
        "Write a vector as a sum over its basis, or as components separated by semicolons. In a "
        "grid, fill in every field, with 0 where the component is zero."
    ),
    ("f p dS e_theta - p dS e_z", "(0 ; f p dS ; -p dS)"),
)
TOPICS = (
    NUMBERS,
    FORMULAS,
    VECTORS,
    HelpTopic(
        t("After a wrong answer"),
        t("Go on with your own result: an answer that follows from it can still earn points."),
    ),
    HelpTopic(
        t("Drafts"),
        t(
            "What you type is saved as a draft. Submit it to have it marked. The TD’s page says "
            "whether drafts count at the end of an exam."
        ),
    ),
    HelpTopic(
        t("No connection, or no access code"),
        t(
            "Without a connection, keep the page open: your text is sent when it comes back. "
            "If you have lost your access code, ask your teacher for it."
        ),
    ),
)
