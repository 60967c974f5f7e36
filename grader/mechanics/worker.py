"""The process that `solve` starts: models in, one line of JSON out for each."""

import contextlib
import faulthandler
import importlib
import json
import pickle
import sys
from typing import Any

from grader.errors import GraderError
from grader.language import t
from grader.mechanics.derivation import Derivation
from grader.mechanics.model import Model

MEMORY = 1 << 30


def main() -> None:
    """Derive each model in turn, until one fails."""
    models, timeout = pickle.load(sys.stdin.buffer)
    if sys.platform != "win32":
        import resource

        with contextlib.suppress(ValueError, OSError):
            resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY))
    importlib.import_module("sympy")  # on a slow disk, this alone could use up a model's time
    for model in models:
        # This watchdog fires even inside one long C call, and when the parent is gone.
        faulthandler.dump_traceback_later(timeout, exit=True)
        reply = _reply(model)
        print(json.dumps(reply), flush=True)
        if "error" in reply:
            break
    faulthandler.cancel_dump_traceback_later()


def _reply(model: Model) -> dict[str, Any]:
    try:
        return Derivation(model, model.derive()).to_json()
    except GraderError as error:
        problem = error.message
    except MemoryError:
        problem = t("SymPy needs more than {size} MB. Simplify the model.", size=MEMORY >> 20)
    except Exception as error:  # SymPy gives up with errors of many kinds
        cause = type(error).__name__
        problem = t("SymPy can't solve it ({cause}). Simplify the model.", cause=cause)
    return {"error": [problem.fr, problem.en]}


if __name__ == "__main__":
    main()
