"""`grader lti`: the administration of LTI platforms."""

from typing import Annotated

import typer

from grader.cli.common import JsonOption, argument, option, print_out, warn
from grader.cli.portal import DataOption, open_portal
from grader.errors import GraderError
from grader.language import t

app = typer.Typer()
lti = typer.Typer(help=t("Connect the portal to an LMS with LTI 1.3.").en)
app.add_typer(lti, name="lti")

UrlOption = Annotated[str, option(t("Known for Moodle and hosted Canvas."), metavar="URL")]
AddressOption = Annotated[list[str] | None, option(t("Another address of the LMS."), metavar="URL")]
PrivateOption = Annotated[
    bool, option(t("Allow a private address and plain HTTP."), "--allow-private")
]


@lti.command(help=t("Print the tool's public key, to paste into the LMS.").en)
def key(data: DataOption = None) -> None:
    from grader.web.lti.keys import public_key

    with open_portal(data, may_create=True).app_context():
        typer.echo(public_key(), nl=False)


@lti.command(help=t("Print a one-time address by which an LMS registers itself.").en)
def invite(
    address: AddressOption = None, allow_private: PrivateOption = False, data: DataOption = None
) -> None:
    from grader.web.lti.invitations import invite_platform

    portal = open_portal(data, may_create=True)
    if not (url := portal.config["SETTINGS"].url):
        raise GraderError(
            t("Set GRADER_URL to the portal's address: the invitation begins with it.")
        )
    with portal.app_context():
        token = invite_platform(" ".join(address or ()), allow_private)
    typer.echo(f"{url.rstrip('/')}/lti/register?invitation={token}")


@lti.command(help=t("Register an LMS, as the portal's form does.").en)
def register(
    issuer: Annotated[str, argument(t("The platform ID: for Moodle, its address."))],
    client_id: Annotated[str, option(t("As the LMS shows it."))],
    deployment: Annotated[list[str], option(t("A deployment ID; may be repeated."))],
    address: AddressOption = None,
    login_url: UrlOption = "",
    token_url: UrlOption = "",
    keys_url: UrlOption = "",
    allow_private: PrivateOption = False,
    data: DataOption = None,
) -> None:
    from grader.web.lti import platforms
    from grader.web.lti.models import Platform

    urls = login_url, token_url, keys_url, " ".join(address or ())
    details = platforms.Details(issuer, client_id, " ".join(deployment), *urls, allow_private)
    with open_portal(data, may_create=True).app_context():
        platform = Platform()
        if trouble := platforms.register(platform, details):
            warn(t("Its keys can't be read just now. {trouble}", trouble=trouble))
        typer.echo(t("{issuer} is registered.", issuer=platform.issuer))


@lti.command(
    help=t("List the registered LMSs, and count the marks that wait to be sent to each.").en
)
def status(data: DataOption = None, as_json: JsonOption = False) -> None:
    from grader.web.lti.delivery_report import backlog

    with open_portal(data).app_context():
        rows = backlog()
    line = t("{issuer}\tclient {client_id}\t{queued} queued, {failing} failing")
    lines = [line.format(**row) for row in rows] or [t("No LMS is registered.")]
    print_out(as_json, rows, *lines)
