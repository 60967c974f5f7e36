"""The forms of a class and of a student."""

from wtforms import BooleanField, Form, ValidationError

from grader.errors import GraderError
from grader.language import Text, t

from ..accounts.teachers import find_teacher
from ..db.models import Teacher
from ..http.fields import ReadField, line_field
from ..http.forms import checked_text, whole_number
from .membership import MAX_EXTRA_TIME


def _account(typed: str, label: Text) -> Teacher:
    email = checked_text(typed, label, 200, required=True)
    if teacher := find_teacher(email):
        return teacher
    message = t("Nobody signs in as {email}. An administrator can invite them, under Account.")
    raise GraderError(message.format(email=email))


def _per_cent(typed: str, label: Text) -> int:
    return whole_number(typed.replace("%", "").strip() or "0", label, 0, MAX_EXTRA_TIME)


class ClassForm(Form):  # type: ignore[misc]
    """A class's name and school."""

    name = line_field(t("Class name"), required=True)
    school = line_field(t("School (optional)"))


class ColleagueForm(Form):  # type: ignore[misc]
    """The address of an account. The field's `data` is that teacher."""

    email = ReadField(t("A colleague’s sign-in address"), _account, render_kw={"required": True})


class NextYearForm(Form):  # type: ignore[misc]
    """The class that follows this one."""

    new_name = line_field(t("Name of the new class"), required=True)
    archive = BooleanField(t("Archive this class"))


class StudentForm(Form):  # type: ignore[misc]
    """What a teacher may change of a student."""

    last_name = line_field(t("Last name"))
    first_name = line_field(t("First name"))
    group_name = line_field(t("Group"))
    extra_time = ReadField(
        t("Extra time (%)"),
        _per_cent,
        description=t(
            "Added to each exam’s duration, or to the time that it stays open: 33 for a third more."
        ),
        render_kw={"inputmode": "numeric"},
    )

    def validate_last_name(self, field: ReadField) -> None:
        """One of the two names is enough."""
        if not (field.data or self.first_name.data or field.errors):
            raise ValidationError(str(t("Give a last name or a first name.")))
