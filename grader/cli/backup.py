"""`grader backup` and `grader restore`."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from grader.cli.common import ForceOption, JsonOption, argument, option, print_out
from grader.cli.portal import DataOption, existing_settings, portal_settings
from grader.language import Text, t

if TYPE_CHECKING:
    from sqlalchemy import Engine

    from grader.web.settings import Settings

app = typer.Typer()

FileArgument = Annotated[Path, argument(t("The backup file, such as portal.backup."))]


@app.command(help=t("Save the whole portal in one file, even while students are answering.").en)
def backup(
    file: FileArgument,
    data: DataOption = None,
    force: ForceOption = False,
    as_json: JsonOption = False,
) -> None:
    from grader.web.db.backup import save_backup

    with _database(existing_settings(data)) as engine:
        _report_rows(t("Saved in {file}.", file=file), save_backup(engine, file, force), as_json)


@app.command(help=t("Fill a portal from a backup. Stop its server first.").en)
def restore(
    file: FileArgument,
    data: DataOption = None,
    force: Annotated[bool, option(t("Replace the portal's data."), "--force")] = False,
    as_json: JsonOption = False,
) -> None:
    from grader.web.db.backup import restore_backup

    with file.open("rb") as stream, _database(portal_settings(data)) as engine:
        _report_rows(t("Restored."), restore_backup(engine, stream, str(file), force), as_json)


@contextmanager
def _database(settings: Settings) -> Iterator[Engine]:
    from grader.web.db.session import explained_failure, open_engine

    engine = open_engine(settings)
    try:
        with explained_failure(engine):
            yield engine
    finally:
        engine.dispose()


def _report_rows(outcome: Text, counts: dict[str, int], as_json: bool) -> None:
    held = t("Teachers: {teachers}, Students: {students}, Submissions: {submissions}.")
    print_out(as_json, counts, f"{outcome} {held.format(**counts)}")
