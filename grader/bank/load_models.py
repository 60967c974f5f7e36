"""The models of a file, each derived once: beside the exercise, in a cache, or by SymPy."""

import json
import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from grader.bank.scope import Scope, Skip
from grader.bank.spec import ExerciseSpec
from grader.errors import GraderError
from grader.mechanics.derivation import INTEGRALS, Derivation, to_json
from grader.mechanics.errors import ModelError
from grader.mechanics.model import Contact, Model, build
from grader.mechanics.spec import ContactSpec, EquilibriumSpec
from grader.notation.units import read_unit
from grader.output import write_file
from grader.yamlfile import Path as Place

VERSION = 1


def derived_file(exercise_id: str) -> str:
    return f"{exercise_id}.derived.json"


def load_models(spec: ExerciseSpec, exercise_id: str, scope: Scope) -> dict[str, Derivation]:
    models = []
    for name, place, model_spec in _specs(spec):
        with scope.entry(*place, name=name):
            scope.claim(name, place)
            scope.skip_if_broken(model_spec.model_dump_json())
            with _reported(scope):
                models.append(build(name, model_spec, scope.dimensions))
    derivations: dict[str, Derivation] = {}
    with scope.entry():
        with _reported(scope):
            derivations = _derive(models, _stored(exercise_id, scope))
        if derivations:
            scope.folder.used[derived_file(exercise_id)] = _dump(derivations)
    scope.broken.update(model.name for model in models if model.name not in derivations)
    for derivation in derivations.values():
        _declare(derivation, scope)
    return derivations


def _specs(spec: ExerciseSpec) -> Iterator[tuple[str, Place, ContactSpec | EquilibriumSpec]]:
    for name, single in (("contact", spec.contact), ("equilibrium", spec.equilibrium)):
        if single:
            yield name, (name,), single
    yield from ((name, ("contacts", name), each) for name, each in spec.contacts.items())
    yield from ((name, ("equilibria", name), each) for name, each in spec.equilibria.items())


@contextmanager
def _reported(scope: Scope) -> Iterator[None]:
    try:
        yield
    except ModelError as error:
        scope.report((*scope.places[error.model], *error.field), str(error))
        raise Skip from None


def _declare(derivation: Derivation, scope: Scope) -> None:
    model = derivation.model
    for result, formula in derivation.results.items():
        name = f"{model.name}.{result}"
        scope.places[name] = scope.places[model.name]
        if not isinstance(model, Contact):
            scope.dimensions[name] = model.dimensions[result]
        elif result in INTEGRALS:
            scope.dimensions[name] = read_unit(INTEGRALS[result]).dimension
        (scope.formulas if name in scope.dimensions else scope.vectors)[name] = formula


def _stored(exercise_id: str, scope: Scope) -> dict[str, Any]:
    name = derived_file(exercise_id)
    data = scope.folder.read(name)
    scope.folder.used.pop(name, None)
    if data is None:
        return {}
    with suppress(ValueError, KeyError, TypeError, RecursionError):
        stored = json.loads(data)
        if stored["version"] == VERSION:
            return dict(stored["models"])
    raise GraderError(f"{name} is damaged or from a later release: delete it, it will be redone.")


def _dump(derivations: dict[str, Derivation]) -> bytes:
    models = {d.model.fingerprint: to_json(d.model, d.formulas) for d in derivations.values()}
    document = {"version": VERSION, "models": models}
    return json.dumps(document, indent=1, ensure_ascii=False).encode() + b"\n"


def _derive(models: list[Model], stored: dict[str, Any]) -> dict[str, Derivation]:
    found = {
        model.name: Derivation.from_json(model, stored[model.fingerprint])
        if model.fingerprint in stored
        else _cached(model)
        for model in models
    }
    solved = {}
    if unsolved := [model for model in models if not found[model.name]]:
        from grader.mechanics.solve import solve

        solved = solve(unsolved)
    for fingerprint, data in solved.items():
        with suppress(OSError):  # a read-only home only costs time
            write_file(_cache_file(fingerprint), json.dumps(data).encode(), force=True)
    return {
        model.name: found[model.name] or Derivation.from_json(model, solved[model.fingerprint])
        for model in models
    }


def _cached(model: Model) -> Derivation | None:
    with suppress(OSError, ValueError, ModelError):
        return Derivation.from_json(model, json.loads(_cache_file(model.fingerprint).read_bytes()))
    return None


def _cache_file(fingerprint: str) -> Path:
    from platformdirs import user_cache_path

    folder = os.environ.get("GRADER_CACHE") or user_cache_path("meca-grader")
    return Path(folder) / f"{fingerprint}.json"
