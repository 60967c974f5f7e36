"""A file as it reads in one combination of its forms: each form's changes are laid over it."""

from typing import Any

from grader.bank.forms import Choice, Ways
from grader.errors import unknown
from grader.language import Text, t
from grader.yamlfile import Document, Path
from grader.yamltree import Entries, Items

REMOVED = "removed"

_NOT_CHANGES = ("words", "rename", "drawn")
_WHOLE = ("answer", "table")  # replaced at once, never entry by entry
_SAME_IN_ALL = ("id", "points")
_GRID = {"from", "to", "step"}
_OTHER_DRAWS = {"values", "value", "formula", "table"}
_RIVALS = {"parameters": "symbols", "symbols": "parameters"}


def ways_in(document: Document) -> Ways:
    """The ways that are well formed. Validation reports the others."""
    written = document.data.get("forms")
    ways = written.items() if isinstance(written, Entries) else ()
    return {way: tuple(forms) for way, forms in ways if isinstance(forms, Entries) and forms}


def in_form(document: Document, choice: Choice) -> Document:
    """A copy of the file with these forms' changes. Every entry keeps the line that wrote it."""
    changed = Document(document.name, _copy(document.data), list(document.problems))
    overlay = _Overlay(changed)
    for way, form in choice.items():
        if isinstance(changes := document.data["forms"][way][form], Entries):
            overlay.lay(way, form, _copy(changes))
    return changed


def _copy(node: Any) -> Any:
    copy: Any
    if isinstance(node, Entries):
        copy = Entries()
        copy.update((name, _copy(value)) for name, value in node.items())
    elif isinstance(node, Items):
        copy = Items()
        copy.extend(map(_copy, node))
    else:
        return node
    copy.lines = node.lines.copy()
    return copy


class _Overlay:
    def __init__(self, document: Document) -> None:
        self.document = document
        self.changed_by: dict[Path, str] = {}
        self.way = self.form = ""

    def lay(self, way: str, form: str, changes: Entries) -> None:
        self.way, self.form, data = way, form, self.document.data
        for name, change in sorted(changes.items(), key=lambda entry: entry[0] != "parameters"):
            if name == "constraints" and all(
                isinstance(c, Items) for c in (change, data.get(name))
            ):
                data[name].extend(change)
                data[name].lines += change.lines
            elif name in _RIVALS and isinstance(change, Entries):
                self._names(name, change, changes.get(_RIVALS[name]))
            elif name not in _NOT_CHANGES:
                self._entry(data, changes, name, ())

    def _report(self, path: Path, message: Text) -> None:
        problem = self.document.problem(("forms", self.way, self.form, *path), message)
        self.document.problems.append(problem)

    def _claim(self, path: Path) -> None:
        """Of two ways that change one entry, the second would undo the first without a word."""
        for other, way in self.changed_by.items():
            if way != self.way and other[: len(path)] == path[: len(other)]:
                message = t(
                    "The forms of {first!r} change this too: let one of the two change a symbol "
                    "or a word that the entry uses.",
                    first=way,
                )
                self._report(path, message)
        self.changed_by[path] = self.way

    def _entry(self, target: Entries, changes: Entries, name: str, parent: Path) -> None:
        path, old, new = (*parent, name), target.get(name), changes[name]
        by_entry = isinstance(new, Entries) and name not in _WHOLE and not {"fr", "en"} & new.keys()
        if by_entry and isinstance(old, Items):
            self._by_id(old, new, path)
        elif by_entry and isinstance(old, Entries) and not {"fr", "en"} & old.keys():
            for inner in new:
                self._entry(old, new, inner, path)
        elif path == ("questions",):
            self._report(path, t("Name the questions to change: {C: {answer: ...}}."))
        elif new == REMOVED and name not in target:
            self._report(path, unknown(t("There is no {name!r} to remove."), name, target))
        else:
            self._claim(path)
            target[name], target.lines[name] = new, changes.lines[name]
            if new == REMOVED:
                del target[name], target.lines[name]
            elif name == "mistakes" and isinstance(new, Items):
                self._name_mistakes(new)

    def _name_mistakes(self, mistakes: Items) -> None:
        """The class statistics must not take them for the usual form's."""
        for number, (mistake, line) in enumerate(zip(mistakes, mistakes.lines, strict=True), 1):
            if isinstance(mistake, Entries) and "id" not in mistake:
                mistake["id"], mistake.lines["id"] = f"{self.form}-mistake-{number}", line

    def _by_id(self, items: Items, changes: Entries, parent: Path) -> None:
        for name, change in changes.items():
            path, is_question = (*parent, name), parent == ("questions",)
            ids = [str(item.get("id")) if isinstance(item, Entries) else "" for item in items]
            if name not in ids and (is_question or not isinstance(change, Entries)):
                self._report(path, unknown(t("No entry has the id {name!r}."), name, ids))
            elif is_question and (
                change == REMOVED or any(f in _SAME_IN_ALL for f in change or ())
            ):
                self._report(path, t("Every form has the same questions, ids and points."))
            elif change == REMOVED:
                self._claim(path)
                del items[ids.index(name)], items.lines[ids.index(name)]
            elif not isinstance(change, Entries):
                self._report(path, t("Write 'name: value' entries below it."))
            elif name in ids:
                for field in change:
                    self._entry(items[ids.index(name)], change, field, path)
            else:
                self._claim(path)
                change["id"], change.lines["id"] = name, changes.lines[name]
                items.append(change)
                items.lines.append(changes.lines[name])

    def _names(self, section: str, changes: Entries, leaving: object) -> None:
        """A parameter may become a symbol, or the reverse.

        A new name goes before the next old one, or else in the place of one that is `leaving`.
        """
        data = self.document.data
        target, rival = data.setdefault(section, Entries()), data.get(_RIVALS[section])
        data.lines.setdefault(section, 1)
        if not isinstance(target, Entries):
            return
        order, fresh = list(target), list[str]()
        for name, change in changes.items():
            if name in target:
                order[order.index(name) : order.index(name)], fresh = fresh, []
            else:
                fresh.append(name)
            if change == REMOVED:
                self._entry(target, changes, name, (section,))
                continue
            self._claim((section, name))
            old = target.get(name)
            if isinstance(rival, Entries) and name in rival:
                old = _without(
                    rival.pop(name), {*_GRID, *_OTHER_DRAWS, "only", "hidden", "absolute"}
                )
            target[name], target.lines[name] = _redefined(old, change), changes.lines[name]
        gone = [at for at, n in enumerate(order) if isinstance(leaving, Entries) and n in leaving]
        place = gone[-1] if gone else len(order)
        order[place:place] = fresh
        target.update([(name, target.pop(name)) for name in order if name in target])


def _without(entry: Any, fields: set[str]) -> Any:
    for name in fields & entry.keys() if isinstance(entry, Entries) else ():
        del entry[name], entry.lines[name]
    return entry


def _redefined(old: Any, new: Any) -> Any:
    """It keeps its label and its look, and its grid if only part of a grid is given."""
    if not isinstance(old, Entries) or new is None:
        return new
    if not isinstance(new, Entries):
        bare, new = new, Entries()
        new["values" if isinstance(bare, Items) else "value"] = bare
    if _OTHER_DRAWS & new.keys() or ({"from", "to"} & new.keys() and "from" not in old):
        _without(old, {*_GRID, *_OTHER_DRAWS, "only"})
    old.update(new)
    old.lines |= new.lines
    for name in old.keys() - old.lines.keys():
        old.lines[name] = min(old.lines.values(), default=1)
    return old
