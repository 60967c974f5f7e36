"""`grader lti`: the administration of LTI platforms."""

import typer

app = typer.Typer()
