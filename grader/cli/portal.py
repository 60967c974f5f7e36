"""`grader serve`, and how the other commands find the portal."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from grader.cli.common import BankOption, JsonOption, content_language, option, print_json, warn
from grader.cli.console import print_rows
from grader.cli.desktop import NoBrowserOption, open_browser
from grader.errors import GraderError
from grader.language import Lang, t

if TYPE_CHECKING:
    from flask import Flask

    from grader.web.settings import Settings

app = typer.Typer()

_LABELS = {
    "portal": t("Portal:"),
    "first_account": t("First account:"),
    "student": t("Student:"),
    "teacher": t("Teacher:"),
    "email": t("Email:"),
    "password": t("Password:"),
}
DataOption = Annotated[
    Path | None, option(t("The portal's folder; grader-data by default."), "--data", metavar="DIR")
]


def portal_settings(data: Path | None) -> Settings:
    """The settings of the environment, with the folder of --data."""
    from grader.web.settings import Settings

    settings = Settings.from_environment()
    return replace(settings, data=data) if data else settings


def existing_settings(data: Path | None) -> Settings:
    """The settings of a portal that must exist already."""
    settings = portal_settings(data)
    if settings.is_new:
        message = t("There is no portal in {folder}: give its folder with --data.")
        raise GraderError(message.format(folder=settings.data))
    return settings


def open_portal(data: Path | None, may_create: bool = False) -> Flask:
    """The portal's application, for a command that works on its data."""
    from grader.web.app import create_app

    settings = portal_settings(data) if may_create else existing_settings(data)
    if settings.is_new:
        message = t("This starts a new portal in {folder}. For another one, give --data.")
        warn(message.format(folder=settings.data))
    return create_app(settings)


@app.command(help=t("Run the portal, where students answer and teachers follow their classes.").en)
def serve(
    port: Annotated[int, option(t("0 picks a free one."), min=0, max=65535)] = 8000,
    host: Annotated[str, option(t("0.0.0.0 opens it to the network."))] = "127.0.0.1",
    data: DataOption = None,
    demo: Annotated[bool, option(t("A demo class, in DIR/demo."), "--demo")] = False,
    no_browser: NoBrowserOption = False,
    bank: BankOption = None,
    as_json: JsonOption = False,
) -> None:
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
            links = _demo_links(address, content_language()) if demo else _first_link(address)
        _report({"portal": address, **links}, as_json)
        if not (no_browser or as_json):
            open_browser(links.get("first_account") or f"{address}/login")
        server.serve(portal, listener)


@app.command(help=t("Do the portal's long work: printing, scanning, regrading and checking.").en)
def worker(data: DataOption = None, bank: BankOption = None) -> None:
    from grader.web.worker import work

    settings = existing_settings(data)
    typer.echo(t("This worker takes the portal's jobs until Ctrl+C."), err=True)
    work(replace(settings, banks=(*settings.banks, *(bank or ()))))


def _first_link(address: str) -> dict[str, str]:
    from grader.web.accounts.teachers import has_admin

    return {} if has_admin() else {"first_account": invitation_link(address, is_admin=True)}


def invitation_link(address: str, is_admin: bool) -> str:
    """Store an invitation for one teacher, and give its link."""
    from grader.web.accounts.teachers import invite
    from grader.web.db.session import db

    token = invite(is_admin)
    db().commit()
    return f"{address}/welcome/{token}"


def _demo_links(address: str, lang: Lang) -> dict[str, str]:
    from grader.web.accounts.codes import printed_code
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
        print_json(facts)
    else:
        print_rows((_LABELS[name], value) for name, value in facts.items())
