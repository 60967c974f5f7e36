"""What `grader show` and `grader grade` need to find a printed sheet by its code."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from grader.bank import DEFAULT_SEED
from grader.cli.command_line import asked_language
from grader.cli.common import PRINTED_CODE, BankOption, SetOption, argument, option
from grader.cli.roster import roster_in
from grader.errors import GraderError
from grader.language import t, verbatim

if TYPE_CHECKING:
    from grader.bank.catalog import Bank
    from grader.course.manifest import PrintedCopy
    from grader.course.td import TD

NUMBERED_COPIES = 999  # tried for a TD without a roster; among more, a code could fit by chance

SourceArgument = Annotated[
    str, argument(t("An exercise's id or file. With --code, a folder of sheets or a TD."), "ID")
]
CodeOption = Annotated[
    str | None, option(t("The code printed on a sheet, such as VY4-UL7."), "--code", metavar="CODE")
]
RosterOption = Annotated[
    Path | None, option(t("With --code and a TD: your class."), "--roster", metavar="FILE")
]


def printed_copy(
    source: str,
    code: str | None,
    seed: str,
    roster: Path | None,
    fixed: SetOption,
    bank: BankOption,
    vary: bool = False,
) -> tuple[TD, PrintedCopy] | None:
    """The sheet that the arguments name, with its TD. None if they name an exercise."""
    from grader.bank.catalog import Bank

    exercises = Bank(bank or ())
    if code is None and PRINTED_CODE.fullmatch(seed) and _is_class(source, exercises):
        code, seed = seed, DEFAULT_SEED
    if code is None:
        if roster or _is_printed(source, exercises):
            raise GraderError(t("Say which sheet you want: add --code and the code printed on it."))
        return None
    if fixed:
        raise GraderError(t("A printed sheet has its own values: remove --set."))
    td, copy = _find(source, code, None if seed == DEFAULT_SEED else seed, roster, exercises, vary)
    who = verbatim(" · ").join([td.title, copy.student.name or copy.student.id, copy.code])
    typer.echo(who, err=True)
    return td, copy


def _is_printed(source: str, bank: Bank) -> bool:
    """Whether it names a folder of sheets or a manifest, rather than a TD or an exercise."""
    if source in bank.ids:
        return False
    from grader.course.manifest import find_manifest

    path = find_manifest(Path(source))
    return path is not None and path.suffix == ".json"


def _is_class(source: str, bank: Bank) -> bool:
    from grader.course.tdfile import td_file

    return _is_printed(source, bank) or (source not in bank.ids and bool(td_file(source)))


def _find(
    source: str, code: str, seed: str | None, roster: Path | None, bank: Bank, vary: bool
) -> tuple[TD, PrintedCopy]:
    from dataclasses import replace

    from grader.course.codes import copy_in, copy_of
    from grader.course.manifest import anonymous_students, manifest_path, read_manifest
    from grader.course.tdfile import open_td

    if _is_printed(source, bank) or (Path(source).is_dir() and source not in bank.ids):
        path = manifest_path(Path(source))
        if seed is not None or roster or vary:
            message = t("{path} holds what was printed: remove --seed, --roster and --vary.")
            raise GraderError(message.format(path=path))
        manifest = read_manifest(path)
        lang = asked_language.get() or manifest.td.lang
        return replace(manifest.td, lang=lang), copy_in(manifest, code)
    td = open_td([source], bank, seed, asked_language.get(), vary)
    students = roster_in(roster).students if roster else anonymous_students(NUMBERED_COPIES)
    try:
        return td, copy_of(td, students, code)
    except GraderError as error:
        advice = t("Give the --seed, --roster and --vary that it was printed with, or its folder.")
        raise GraderError(verbatim(" ").join([error.message, advice])) from error
