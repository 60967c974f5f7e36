"""`grader account`: the portal's teachers."""

from __future__ import annotations

from typing import TYPE_CHECKING, Annotated

import typer

from grader.cli.common import JsonOption, argument, option, print_out
from grader.cli.portal import DataOption, invitation_link, open_portal, portal_settings
from grader.errors import GraderError
from grader.language import Text, t

if TYPE_CHECKING:
    from grader.web.db.models import Teacher

app = typer.Typer()
account = typer.Typer(help=t("Manage the portal's teacher accounts.").en)
app.add_typer(account, name="account")

EmailArgument = Annotated[str, argument(t("The teacher's sign-in address."))]
AdminOption = Annotated[bool, option(t("May invite teachers and add an LMS."), "--admin")]


@account.command("invite", help=t("Print a link that opens one account, valid for seven days.").en)
def invite_teacher(admin: AdminOption = False, data: DataOption = None) -> None:
    from grader.web.accounts.teachers import has_admin

    address = portal_settings(data).url.rstrip("/") or "http://127.0.0.1:8000"
    with open_portal(data, may_create=True).app_context():
        typer.echo(invitation_link(address, admin or not has_admin()))


@account.command(
    "add",
    help=t("Open an account; the password is asked for. The first one is the administrator.").en,
)
def add_teacher(
    email: EmailArgument,
    name: Annotated[str, option(t("As shown in the portal."))] = "",
    admin: AdminOption = False,
    data: DataOption = None,
) -> None:
    from grader.web.accounts.teachers import create_teacher, has_admin
    from grader.web.db.session import db

    with open_portal(data, may_create=True).app_context():
        teacher = create_teacher(email, name, _ask_password(), admin or not has_admin())
        db().commit()
        typer.echo(t("{email} can now sign in.", email=teacher.email))


@account.command(
    "password", help=t("Give a teacher a new password, and sign them out everywhere.").en
)
def reset_password(email: EmailArgument, data: DataOption = None) -> None:
    from grader.web.accounts.teachers import set_password
    from grader.web.db.session import db

    with open_portal(data).app_context():
        teacher = _teacher(email)
        set_password(teacher, _ask_password())
        db().commit()
        typer.echo(t("{email} has a new password.", email=teacher.email))


@account.command(
    "delete", help=t("Delete an account, with its exercises and its links to LMSs.").en
)
def remove_teacher(
    email: EmailArgument,
    force: Annotated[
        bool, option(t("Delete too the classes that have no other teacher."), "--force")
    ] = False,
    data: DataOption = None,
) -> None:
    from grader.web.accounts.teachers import class_names, delete_teacher
    from grader.web.db.session import db

    with open_portal(data).app_context():
        teacher = _teacher(email)
        if (classes := class_names(teacher)) and not force:
            message = t(
                "{email} has classes: {classes}. "
                "Add --force to delete them, with their students' work."
            )
            raise GraderError(message.format(email=teacher.email, classes=", ".join(classes)))
        delete_teacher(teacher)
        db().commit()
        typer.echo(t("{email} is deleted.", email=teacher.email))


@account.command("list", help=t("List the accounts.").en)
def list_teachers(data: DataOption = None, as_json: JsonOption = False) -> None:
    from grader.web.accounts.teachers import all_teachers

    with open_portal(data).app_context():
        rows = [{"email": a.email, "name": a.name, "admin": a.is_admin} for a in all_teachers()]
    admin = t("{name} (administrator)")
    lines = (f"{r['email']}\t{admin.format(**r) if r['admin'] else r['name']}" for r in rows)
    print_out(as_json, rows, *lines)


def _teacher(email: str) -> Teacher:
    from grader.web.accounts.teachers import find_teacher

    if (teacher := find_teacher(email)) is None:
        message = t("No teacher signs in as {email!r}: see 'grader account list'.", email=email)
        raise GraderError(message)
    return teacher


def _ask_password() -> str:
    def ask(question: Text) -> str:
        return str(typer.prompt(str(question), hide_input=True, prompt_suffix=" "))

    while (password := ask(t("Password:"))) != ask(t("Repeat for confirmation:")):
        typer.echo(t("The two passwords differ: type them again."), err=True)
    return password
