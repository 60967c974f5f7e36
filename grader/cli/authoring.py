"""`grader check`, `grader new`, `grader preview` and the other tools for authors."""

import typer

app = typer.Typer()
