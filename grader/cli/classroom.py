"""`grader demo`, `grader roster`, `grader sheet` and `grader mark`."""

import typer

app = typer.Typer()
