"""`grader list` and `grader show`."""

import typer

app = typer.Typer()
