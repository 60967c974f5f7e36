"""Run SymPy on models, in a process that is stopped when it takes too long or too much."""

import json
import pickle
import subprocess
from collections.abc import Sequence
from typing import Any

from grader.language import Text, t
from grader.mechanics.model import Model, ModelError
from grader.processes import run_module

TIMEOUT = 20.0  # seconds for each model
_START_UP = 60.0
_STOPPED = b"Timeout ("  # how the worker's watchdog signs off


def solve(models: Sequence[Model], timeout: float = TIMEOUT) -> dict[str, dict[str, Any]]:
    """The data of each model's `Derivation`, by fingerprint."""
    distinct = {model.fingerprint: model for model in models}
    if not distinct:
        return {}
    output, errors = _run(list(distinct.values()), timeout)
    replies = iter(output.split(b"\n")[:-1])
    solved = {}
    for fingerprint, model in distinct.items():
        if (line := next(replies, None)) is None:
            raise ModelError(model.name, _last_words(errors, timeout))
        solved[fingerprint] = reply = json.loads(line)
        if "error" in reply:
            raise ModelError(model.name, Text(*reply["error"]))
    return solved


def _run(models: list[Model], timeout: float) -> tuple[bytes, bytes]:
    try:
        done = run_module(
            "grader.mechanics.worker",
            input=pickle.dumps((models, timeout)),
            capture_output=True,
            timeout=_START_UP + timeout * len(models),
        )
    except subprocess.TimeoutExpired as expired:
        return expired.stdout or b"", _STOPPED
    return done.stdout, done.stderr


def _last_words(errors: bytes, timeout: float) -> Text:
    if _STOPPED in errors:
        return t("SymPy did not finish within {seconds:g} s. Simplify the model.", seconds=timeout)
    lines = errors.decode(errors="replace").strip().splitlines()
    cause = lines[-1][:200] if lines else t("killed")
    return t("SymPy stopped without a result ({cause}).", cause=cause)
