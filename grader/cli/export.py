"""`grader export`: question banks for an LMS."""

import typer

app = typer.Typer()
