"""The models of a file, each derived once: beside the exercise, in a cache, or by SymPy."""

import json
import os
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from grader.bank.chains import rests_on
from grader.bank.exercise import Exercise
from grader.bank.points import sample_points
from grader.bank.scope import Scope, Skip
from grader.bank.spec import ExerciseSpec
from grader.errors import GraderError
from grader.language import Text, t
from grader.mechanics.derivation import Derivation
from grader.mechanics.model import Model, ModelError, ModelReader
from grader.mechanics.table import MODELS
from grader.notation.tree import Node, Sym
from grader.output import write_file
from grader.yamlfile import Spec

VERSION = 1


def derived_file(exercise_id: str) -> str:
    """The name of the file that keeps an exercise's derivations beside it."""
    return f"{exercise_id}.derived.json"


def load_models(spec: ExerciseSpec, exercise_id: str, scope: Scope) -> dict[str, Derivation]:
    """Read and derive the models, and declare their results in the scope."""
    models = []
    for kind, place, model_spec in _specs(spec):
        name = place[-1]
        with scope.entry(*place, name=name):
            scope.claim(name, place)
            scope.skip_if_broken(model_spec.model_dump_json())
            with _reported(scope):
                reader = ModelReader(name, dict(scope.dimensions), scope.space)
                models.append(kind.read(reader, model_spec))
    derivations: dict[str, Derivation] = {}
    with scope.entry():
        with _reported(scope):
            derivations = _derive(models, _stored(exercise_id, scope))
        if derivations:
            scope.folder.derived |= {d.model.fingerprint: d.to_json() for d in derivations.values()}
            scope.folder.used[derived_file(exercise_id)] = _dump(scope.folder.derived)
    scope.broken.update(model.name for model in models if model.name not in derivations)
    for derivation in derivations.values():
        _declare(derivation, scope)
    return derivations


def confirm_models(exercise: Exercise, scope: Scope) -> None:
    """A normal that is not a unit vector would give a wrong key: don't wait for `grader check`."""
    if not exercise.derivations:
        return
    point = {name: float(values[0]) for name, values in sample_points(exercise).items()}
    formulas = {**scope.definitions, **exercise.formulas}
    for name, derivation in exercise.derivations.items():
        for fault in [*_hidden_motions(derivation.model, formulas)] or derivation.confirm(point):
            scope.report(scope.places[name], fault)


def _hidden_motions(model: Model, formulas: Mapping[str, Node]) -> Iterator[Text]:
    for name in model.constants:
        if moving := sorted(rests_on(Sym(name), formulas) & set(model.varying)):
            message = t("{name} changes with {moving}: give its rate, or list it under 'follows'.")
            yield ModelError(model.name, message.format(name=name, moving=moving[0])).message


def _specs(spec: ExerciseSpec) -> Iterator[tuple[type[Model], tuple[str, ...], Spec]]:
    """Each model's kind, its place in the file, which ends on its name, and its fields."""
    for kind in MODELS:
        if single := getattr(spec, kind.section):
            yield kind, (kind.section,), single
    for kind in MODELS:
        yield from ((kind, (kind.plural, n), s) for n, s in getattr(spec, kind.plural).items())


@contextmanager
def _reported(scope: Scope) -> Iterator[None]:
    try:
        yield
    except ModelError as error:
        scope.report((*scope.places[error.model], *error.field), error.message)
        raise Skip from None


def _declare(derivation: Derivation, scope: Scope) -> None:
    model = derivation.model
    for result, formula in derivation.results.items():
        name = f"{model.name}.{result}"
        scope.places[name] = scope.places[model.name]
        if (dimension := model.dimension_of(result)) is None:
            scope.vectors[name] = formula
        else:
            scope.formulas[name], scope.dimensions[name] = formula, dimension


def _stored(exercise_id: str, scope: Scope) -> dict[str, Any]:
    name = derived_file(exercise_id)
    data = scope.folder.peek(name)
    if data is None:
        return {}
    with suppress(ValueError, KeyError, TypeError, RecursionError):
        stored = json.loads(data)
        if stored["version"] == VERSION:
            return dict(stored["models"])
    message = t("{file} is damaged or from a later release: delete it, it will be redone.")
    raise GraderError(message.format(file=name))


def _dump(models: dict[str, Any]) -> bytes:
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
