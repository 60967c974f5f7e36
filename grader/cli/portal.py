"""`grader serve` and the commands that administer the portal."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from grader.cli.common import BankOption, ForceOption, JsonOption, LangOption, Language, print_json
from grader.errors import GraderError
from grader.language import Lang

if TYPE_CHECKING:
    from flask import Flask
    from sqlalchemy import Engine

    from grader.web.settings import Settings

app = typer.Typer()
account = typer.Typer(help="Manage the portal's teacher accounts.", no_args_is_help=True)
app.add_typer(account, name="account")

DataOption = Annotated[
    Path | None,
    typer.Option("--data", metavar="DIR", help="The portal's folder; grader-data by default."),
]
EmailArgument = Annotated[str, typer.Argument(help="The teacher's sign-in address.")]
AdminOption = Annotated[bool, typer.Option("--admin", help="May invite teachers and add an LMS.")]
FileArgument = Annotated[Path, typer.Argument(help="The backup file, such as portal.backup.")]


def portal_settings(data: Path | None) -> Settings:
    from grader.web.settings import Settings

    settings = Settings.from_environment()
    return replace(settings, data=data) if data else settings


def open_portal(data: Path | None) -> Flask:
    from grader.web.app import create_app

    portal: Flask = create_app(portal_settings(data))
    return portal


@app.command()
def serve(
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 picks a free one.")] = 8000,
    host: Annotated[str, typer.Option(help="0.0.0.0 opens it to the network.")] = "127.0.0.1",
    data: DataOption = None,
    demo: Annotated[bool, typer.Option("--demo", help="A demo class, in DIR/demo.")] = False,
    bank: BankOption = None,
    lang: LangOption = Language.fr,
    as_json: JsonOption = False,
) -> None:
    """Run the portal, where students answer and teachers follow their classes."""
    from grader.web import server
    from grader.web.app import create_app

    settings = portal_settings(data)
    settings = replace(settings, banks=(*settings.banks, *(bank or ())))
    if demo:
        settings = replace(settings, data=settings.data / "demo", database_url="")
    with server.listen(host, port) as listener:
        portal = create_app(settings)
        address = settings.url.rstrip("/") or server.address_of(listener)
        with portal.app_context():
            links = _demo_links(address, lang.code) if demo else _first_link(address)
        _report({"portal": address, **links}, as_json)
        server.serve(portal, listener)


def _first_link(address: str) -> dict[str, str]:
    from grader.web.accounts import has_admin

    return {} if has_admin() else {"first_account": _invitation(address, is_admin=True)}


def _invitation(address: str, is_admin: bool) -> str:
    from grader.web.accounts import invite
    from grader.web.database import db

    token = invite(is_admin)
    db().commit()
    return f"{address}/welcome/{token}"


def _demo_links(address: str, lang: Lang) -> dict[str, str]:
    from grader.web.codes import printed_code
    from grader.web.demo import EMAIL, set_up_demo

    demo = set_up_demo(lang)
    return {
        "student": f"{address}/c/{printed_code(demo.student.code)}",
        "teacher": f"{address}/login",
        "email": EMAIL,
        "password": demo.password,
    }


def _report(facts: dict[str, str], as_json: bool) -> None:
    if as_json:
        return print_json(facts)
    for name, value in facts.items():
        typer.echo(f"{name.replace('_', ' ').capitalize() + ':':<15}{value}")
    return None


@account.command("invite")
def invite_teacher(admin: AdminOption = False, data: DataOption = None) -> None:
    """Print a link that opens one account, valid for seven days."""
    from grader.web.accounts import has_admin

    address = portal_settings(data).url.rstrip("/") or "http://127.0.0.1:8000"
    with open_portal(data).app_context():
        typer.echo(_invitation(address, admin or not has_admin()))


@account.command("add")
def add_teacher(
    email: EmailArgument,
    name: Annotated[str, typer.Option(help="As shown in the portal.")] = "",
    admin: AdminOption = False,
    data: DataOption = None,
) -> None:
    """Open an account; the password is asked for. The first one is the administrator."""
    from grader.web.accounts import create_teacher, has_admin
    from grader.web.database import db

    with open_portal(data).app_context():
        teacher = create_teacher(email, name, _ask_password(), admin or not has_admin())
        db().commit()
        typer.echo(f"{teacher.email} can now sign in.")


@account.command("password")
def reset_password(email: EmailArgument, data: DataOption = None) -> None:
    """Give a teacher a new password, and sign them out everywhere."""
    from grader.web.accounts import find_teacher, set_password
    from grader.web.database import db

    with open_portal(data).app_context():
        teacher = find_teacher(email)
        if teacher is None:
            raise GraderError(f"No teacher signs in as {email!r}: see 'grader account list'.")
        set_password(teacher, _ask_password())
        db().commit()
        typer.echo(f"{teacher.email} has a new password.")


@account.command("list")
def list_teachers(data: DataOption = None, as_json: JsonOption = False) -> None:
    """List the accounts."""
    from grader.web.accounts import all_teachers

    with open_portal(data).app_context():
        rows = [{"email": t.email, "name": t.name, "admin": t.is_admin} for t in all_teachers()]
    if as_json:
        return print_json(rows)
    for row in rows:
        typer.echo(f"{row['email']}\t{row['name']}{' (administrator)' if row['admin'] else ''}")
    return None


def _ask_password() -> str:
    password: str = typer.prompt("Password", hide_input=True, confirmation_prompt=True)
    return password


@app.command()
def backup(
    file: FileArgument,
    data: DataOption = None,
    force: ForceOption = False,
    as_json: JsonOption = False,
) -> None:
    """Save the whole portal in one file, even while students are answering."""
    from grader.web.backup import save_backup

    settings = portal_settings(data)
    if not settings.database_url and not settings.sqlite_file.is_file():
        raise GraderError(f"There is no portal in {settings.data}: give its folder with --data.")
    with _database(settings) as engine:
        _report_rows(f"Saved in {file}", save_backup(engine, file, force), as_json)


@app.command()
def restore(
    file: FileArgument,
    data: DataOption = None,
    force: Annotated[bool, typer.Option("--force", help="Replace the portal's data.")] = False,
    as_json: JsonOption = False,
) -> None:
    """Fill a portal from a backup. Stop its server first."""
    from grader.web.backup import restore_backup

    with file.open("rb") as stream, _database(portal_settings(data)) as engine:
        _report_rows("Restored", restore_backup(engine, stream, str(file), force), as_json)


@contextmanager
def _database(settings: Settings) -> Iterator[Engine]:
    from grader.web.database import explained_failure, open_engine

    engine = open_engine(settings)
    try:
        with explained_failure(engine):
            yield engine
    finally:
        engine.dispose()


def _report_rows(what: str, counts: dict[str, int], as_json: bool) -> None:
    if as_json:
        print_json(counts)
    else:
        shown = ("teachers", "students", "submissions")
        typer.echo(f"{what}. " + ", ".join(f"{n.capitalize()}: {counts[n]}" for n in shown) + ".")
