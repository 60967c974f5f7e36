"""What is well formed in an exercise file, so that one reading shows all its errors."""

from difflib import get_close_matches

from grader.bank.scope import Scope
from grader.bank.spec import REQUIRED, ExerciseSpec
from grader.errors import FileError
from grader.language import t
from grader.mechanics.table import MODELS
from grader.yamlfile import Document


def read_spec(scope: Scope) -> ExerciseSpec:
    """The valid part of the file. The names that the rest defines are marked as broken."""
    document = scope.document
    for field, example in REQUIRED.items():
        misspelt = get_close_matches(field, document.data.keys() - ExerciseSpec.model_fields.keys())
        if document.data.get(field) in (None, "", []) and not misspelt:
            message = t("The field {field!r} is missing: add a line like '{example}'.")
            scope.report((field,), message.format(field=field, example=example))
    written, version_line = _entries(document), document.line(("version",))
    spec = document.salvage(ExerciseSpec)
    if ("version",) in document.damaged:  # the rest may be right in a format that we don't know
        raise FileError(p for p in document.problems if p.line == version_line)
    scope.broken.update(name for name, text in written.items() - _entries(document).items())
    return spec


def _entries(document: Document) -> dict[str, int]:
    """Each name that the file defines, with its number of fields."""
    data, singles = document.data, [kind.section for kind in MODELS]
    entries = {name: data[name] for name in singles if name in data}
    for basis in data["bases"].values() if isinstance(data.get("bases"), dict) else ():
        vectors = basis.get("vectors") if isinstance(basis, dict) else basis
        entries |= dict.fromkeys(map(str, vectors)) if isinstance(vectors, list) else {}
    plurals = (kind.plural for kind in MODELS)
    for section in ("bases", "points", "tables", "parameters", "symbols", *plurals):
        if isinstance(data.get(section), dict):
            entries |= data[section]
    if isinstance(data.get("questions"), list):
        entries |= {str(q.get("id")): q for q in data["questions"] if isinstance(q, dict)}
    return {name: len(entry) if isinstance(entry, dict) else 0 for name, entry in entries.items()}
