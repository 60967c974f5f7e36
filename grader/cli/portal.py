"""`grader serve` and the commands that administer the portal."""

import typer

app = typer.Typer()
