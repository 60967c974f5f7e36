"""`grader scan`."""

from collections import Counter
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from grader.cli.common import JsonOption, argument, print_json, warn
from grader.cli.console import print_rows, track
from grader.errors import GraderError
from grader.language import t, verbatim

if TYPE_CHECKING:
    from grader.paper.scans.records import ScannedAnswer, ScannedPage

app = typer.Typer()

_HIDDEN = (".", "thumbs.db", "desktop.ini")  # what a system leaves in a folder of pictures


@app.command(help=t("Read the scanned or photographed answer sheets of 'grader sheet --scan'.").en)
def scan(
    folder: Annotated[Path, argument(t("The folder that 'grader sheet' wrote."), "DIR")],
    files: Annotated[
        list[Path],
        argument(t("PDF, JPEG, PNG, TIFF or HEIC files, or folders of them."), "FILE..."),
    ],
    as_json: JsonOption = False,
) -> None:
    from grader.paper.scans.extra import has_scan_extra

    if not has_scan_extra():
        raise GraderError(t('Reading scans needs more packages: pip install ".[scan]"'))
    from grader.course.manifest import manifest_path, read_manifest
    from grader.paper.scans.notices import missing_notices, page_notices
    from grader.paper.scans.scanning import scan_files
    from grader.paper.scans.store import ScanStore

    manifest = manifest_path(folder)
    store = ScanStore(manifest.parent, read_manifest(manifest))
    batch = scan_files(store, {str(file): file for path in files for file in _within(path)}, track)
    if batch.pages:
        for notice in (*page_notices(store, batch.pages), *missing_notices(store)):
            warn(notice)
        (_print_json if as_json else _print_counts)(batch.pages, store.answers())
    if batch.errors:
        raise GraderError(verbatim("\n").join(batch.errors))
    if not as_json:
        typer.echo(t("\nNext: grader review {folder}", folder=folder))


def _within(path: Path) -> list[Path]:
    """An empty folder is left as it is, to be reported."""
    inside = sorted(path.iterdir()) if path.is_dir() else []
    return [file for file in inside if not file.name.lower().startswith(_HIDDEN)] or [path]


def _print_json(pages: list["ScannedPage"], answers: list["ScannedAnswer"]) -> None:
    from grader.course.totals import question_name

    print_json(
        {
            "pages": [{"file": p.file, "page": p.number, "student": p.student} for p in pages],
            "answers": [
                {
                    "student": a.student,
                    "question": question_name(a.key),
                    "text": a.text,
                    "state": a.state,
                }
                for a in answers
            ],
        }
    )


def _print_counts(pages: list["ScannedPage"], answers: list["ScannedAnswer"]) -> None:
    from grader.paper.scans.records import PageStatus, State

    placed = sum(page.side is not None for page in pages)
    white = sum(page.status is PageStatus.EMPTY for page in pages)
    states = Counter(answer.state for answer in answers if not answer.decision)
    rows = [
        (t("Pages placed"), placed),
        (t("Pages not placed"), len(pages) - placed - white),
        (t("White pages"), white),
        (t("Answers read as right"), states[State.ACCEPTED]),
        (t("Answers left blank"), states[State.BLANK]),
        (t("Answers already reviewed"), len(answers) - states.total()),
        (t("Answers to review"), states[State.REVIEW]),
    ]
    print_rows((label, f"{count:5}") for label, count in rows if count)
