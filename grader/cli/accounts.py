"""`grader account`: the portal's teachers."""

from __future__ import annotations

from typing import TYPE_CHECKING, Annotated

import typer

from grader.cli.common import JsonOption, print_json
from grader.cli.portal import DataOption, invitation_link, open_portal, portal_settings
from grader.errors import GraderError

if TYPE_CHECKING:
    from grader.web.db.models import Teacher

app = typer.Typer()
account = typer.Typer(help="Manage the portal's teacher accounts.", no_args_is_help=True)
app.add_typer(account, name="account")

EmailArgument = Annotated[str, typer.Argument(help="The teacher's sign-in address.")]
AdminOption = Annotated[bool, typer.Option("--admin", help="May invite teachers and add an LMS.")]


@account.command("invite")
def invite_teacher(admin: AdminOption = False, data: DataOption = None) -> None:
    """Print a link that opens one account, valid for seven days."""
    from grader.web.accounts.teachers import has_admin

    address = portal_settings(data).url.rstrip("/") or "http://127.0.0.1:8000"
    with open_portal(data, may_create=True).app_context():
        typer.echo(invitation_link(address, admin or not has_admin()))


@account.command("add")
def add_teacher(
    email: EmailArgument,
    name: Annotated[str, typer.Option(help="As shown in the portal.")] = "",
    admin: AdminOption = False,
    data: DataOption = None,
) -> None:
    """Open an account; the password is asked for. The first one is the administrator."""
    from grader.web.accounts.teachers import create_teacher, has_admin
    from grader.web.db.session import db

    with open_portal(data, may_create=True).app_context():
        teacher = create_teacher(email, name, _ask_password(), admin or not has_admin())
        db().commit()
        typer.echo(f"{teacher.email} can now sign in.")


@account.command("password")
def reset_password(email: EmailArgument, data: DataOption = None) -> None:
    """Give a teacher a new password, and sign them out everywhere."""
    from grader.web.accounts.teachers import set_password
    from grader.web.db.session import db

    with open_portal(data).app_context():
        teacher = _teacher(email)
        set_password(teacher, _ask_password())
        db().commit()
        typer.echo(f"{teacher.email} has a new password.")


@account.command("delete")
def remove_teacher(
    email: EmailArgument,
    force: Annotated[bool, typer.Option("--force", help="Delete its classes too.")] = False,
    data: DataOption = None,
) -> None:
    """Delete an account, with its exercises and its links to LMSs."""
    from grader.web.accounts.teachers import class_names, delete_teacher
    from grader.web.db.session import db

    with open_portal(data).app_context():
        teacher = _teacher(email)
        if (classes := class_names(teacher)) and not force:
            raise GraderError(
                f"{teacher.email} has classes: {', '.join(classes)}. "
                "Add --force to delete them, with their students' work."
            )
        delete_teacher(teacher)
        db().commit()
        typer.echo(f"{teacher.email} is deleted.")


@account.command("list")
def list_teachers(data: DataOption = None, as_json: JsonOption = False) -> None:
    """List the accounts."""
    from grader.web.accounts.teachers import all_teachers

    with open_portal(data).app_context():
        rows = [{"email": t.email, "name": t.name, "admin": t.is_admin} for t in all_teachers()]
    if as_json:
        return print_json(rows)
    for row in rows:
        typer.echo(f"{row['email']}\t{row['name']}{' (administrator)' if row['admin'] else ''}")
    return None


def _teacher(email: str) -> Teacher:
    from grader.web.accounts.teachers import find_teacher

    teacher = find_teacher(email)
    if teacher is None:
        raise GraderError(f"No teacher signs in as {email!r}: see 'grader account list'.")
    return teacher


def _ask_password() -> str:
    password: str = typer.prompt("Password", hide_input=True, confirmation_prompt=True)
    return password
