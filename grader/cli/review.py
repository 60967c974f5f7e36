"""`grader review`."""

from pathlib import Path
from typing import Annotated

import typer

from grader.cli.command_line import asked_language
from grader.cli.common import BankOption, argument, option
from grader.cli.desktop import NoBrowserOption, open_browser, shell_command
from grader.cli.marks import corrected_manifest
from grader.errors import GraderError
from grader.language import t

app = typer.Typer()


@app.command(help=t("Review the scanned answers that could not be credited, in a browser.").en)
def review(
    folder: Annotated[Path, argument(t("The folder that 'grader sheet' wrote."), "DIR")],
    port: Annotated[int, option(t("The port; by default any free one."), min=0, max=65535)] = 0,
    no_browser: NoBrowserOption = False,
    regrade: Annotated[bool, option(t("Review against today's keys."), "--regrade")] = False,
    corrected: Annotated[
        list[Path] | None, option(t("Review against this corrected exercise file."), metavar="FILE")
    ] = None,
    bank: BankOption = None,
) -> None:
    from grader.course.manifest import manifest_path, read_manifest
    from grader.paper.scans.store import ScanStore
    from grader.web import server
    from grader.web.review.app import create_review_app

    path = manifest_path(folder)
    manifest = read_manifest(path)
    renewed = corrected_manifest(manifest, bank or [], corrected or [], regrade)
    store = ScanStore(path.parent, renewed or manifest)
    if not store.pages():
        message = t("{folder} has no scans yet. First run: grader scan {folder} FILE...")
        raise GraderError(message.format(folder=folder))
    words = ["grader", "mark", folder, *["--regrade"] * regrade]
    words += (word for file in corrected or () for word in ("--corrected", file))
    words += (word for each in bank or () if renewed for word in ("--bank", each))
    command = shell_command(words + ["--force"] * path.with_name("marks").exists())
    pages = create_review_app(store, command, asked_language.get())
    with server.listen("127.0.0.1", port) as listener:
        address = server.address_of(listener)
        typer.echo(t("The review is at {address}. Ctrl+C stops it.", address=address))
        if not no_browser:
            open_browser(address)
        server.serve_pages(pages, listener)
    typer.echo(t("\nEverything is saved. Next: {command}", command=command))
