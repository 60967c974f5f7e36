"""`grader lti`: the administration of LTI platforms."""

from typing import Annotated

import typer

from grader.cli.common import JsonOption, print_json, warn
from grader.cli.portal import DataOption, open_portal

app = typer.Typer()
lti = typer.Typer(help="Connect the portal to an LMS with LTI 1.3.", no_args_is_help=True)
app.add_typer(lti, name="lti")

UrlOption = Annotated[str, typer.Option(metavar="URL", help="Known for Moodle and hosted Canvas.")]


@lti.command()
def key(data: DataOption = None) -> None:
    """Print the tool's public key, to paste into the LMS."""
    from grader.web.lti.keys import public_key

    with open_portal(data, may_create=True).app_context():
        typer.echo(public_key(), nl=False)


@lti.command()
def register(
    issuer: Annotated[str, typer.Argument(help="The platform ID: for Moodle, its address.")],
    client_id: Annotated[str, typer.Option(help="As the LMS shows it.")],
    deployment: Annotated[list[str], typer.Option(help="A deployment ID; may be repeated.")],
    address: Annotated[
        list[str] | None, typer.Option(metavar="URL", help="Another address of the LMS.")
    ] = None,
    login_url: UrlOption = "",
    token_url: UrlOption = "",
    keys_url: UrlOption = "",
    allow_private: Annotated[
        bool, typer.Option("--allow-private", help="Allow a private address and plain HTTP.")
    ] = False,
    data: DataOption = None,
) -> None:
    """Register an LMS, as the portal's form does."""
    from grader.web.lti import platforms
    from grader.web.lti.models import Platform

    urls = login_url, token_url, keys_url, " ".join(address or ())
    details = platforms.Details(issuer, client_id, " ".join(deployment), *urls, allow_private)
    with open_portal(data, may_create=True).app_context():
        platform = Platform()
        if trouble := platforms.register(platform, details):
            warn(f"Its keys can't be read just now. {trouble}")
        typer.echo(f"{platform.issuer} is registered.")


@lti.command()
def status(data: DataOption = None, as_json: JsonOption = False) -> None:
    """List the registered LMSs, and count the marks that wait to be sent to each."""
    from grader.web.lti.report import backlog

    with open_portal(data).app_context():
        rows = backlog()
    if as_json:
        return print_json(rows)
    line = "{issuer}\tclient {client_id}\t{queued} queued, {failing} failing"
    typer.echo("\n".join(line.format(**row) for row in rows) or "No LMS is registered.")
    return None
