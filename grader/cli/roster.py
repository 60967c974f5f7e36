"""`grader roster`, and the reading of any command's --roster."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from grader.cli.common import JsonOption, argument, print_json, warn
from grader.cli.console import print_rows
from grader.files import read_bytes
from grader.language import t, tn, verbatim

if TYPE_CHECKING:
    from grader.lms.rosters.roster import Roster


def show_roster(
    file: Annotated[Path, argument(t("A CSV, XLSX or ODS file, or a list of names."))],
    as_json: JsonOption = False,
    bank: Annotated[list[Path] | None, typer.Option(hidden=True)] = None,  # for older scripts
) -> None:
    """Print a class list as it was read."""
    if bank:
        warn(t("--bank has no effect here: a roster needs no exercises."))
    found = roster_in(file)
    students = found.students
    if as_json:
        print_json([student.to_json() for student in students])
        return
    rows = [(s.id, s.first_name, s.last_name, s.email, s.group) for s in students]
    print_rows([("ID", t("First name"), t("Last name"), t("Email"), t("Group")), *rows])
    counts = [tn("{count} student", "{count} students", len(students))]
    if found.left_out:
        counts.append(tn("{count} row left out", "{count} rows left out", len(found.left_out)))
    typer.echo(f"\n{verbatim(', ').join(counts)}.")


def roster_in(file: Path) -> "Roster":
    """A class list, whose warnings are printed."""
    from grader.lms.rosters.roster import open_roster
    from grader.tables.cells import MAX_BYTES

    found = open_roster(read_bytes(file, MAX_BYTES), str(file))
    for warning in found.warnings:
        warn(warning)
    return found
