"""The process that `solve` starts: models in, one line of JSON out for each."""

import contextlib
import faulthandler
import json
import pickle
import sys
from typing import Any

from grader.errors import GraderError
from grader.mechanics.calculus import derive
from grader.mechanics.derivation import to_json
from grader.mechanics.model import Model

MEMORY = 1 << 30


def main() -> None:
    models, timeout = pickle.load(sys.stdin.buffer)
    if sys.platform != "win32":
        import resource

        with contextlib.suppress(ValueError, OSError):
            resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY))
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
        return to_json(model, derive(model))
    except GraderError as error:
        return {"error": str(error)}
    except MemoryError:
        return {"error": f"SymPy needs more than {MEMORY >> 20} MB. Simplify the model."}
    except Exception as error:  # SymPy gives up with errors of many kinds
        return {"error": f"SymPy can't solve it ({type(error).__name__}). Simplify the model."}


if __name__ == "__main__":
    main()
