"""Exercise generator and grader for mechanical engineering."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from grader.marking.compare import compare
    from grader.marking.verdict import Status, Verdict

__all__ = ["Status", "Verdict", "compare"]


def __getattr__(name: str) -> Any:
    """Import the engine on first use, so that `grader --help` does not pay for NumPy."""
    if name not in __all__:
        raise AttributeError(f"module 'grader' has no attribute {name!r}")
    module = import_module(
        "grader.marking.compare" if name == "compare" else "grader.marking.verdict"
    )
    globals()[name] = getattr(module, name)
    return globals()[name]
