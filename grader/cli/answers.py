"""`grader grade`, `grader compare` and `grader practice`."""

import typer

app = typer.Typer()
