"""An exercise's ranges and wording as a form. A change rewrites that one value in the file."""

import json
import re
import textwrap
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import reduce
from operator import getitem

import yaml

from grader.errors import FileError, GraderError
from grader.language import Text, t, tc, verbatim
from grader.yamlfile import Path, read_yaml
from grader.yamltree import parse

PREFIX = "field:"
_WIDTH = 100  # of a folded line
_LANGUAGES = {"fr": verbatim("Français"), "en": verbatim("English")}
_RANGE = {
    "from": tc("range", "From"),
    "to": tc("range", "To"),
    "step": tc("range", "Step"),
    "value": t("Value"),
    "values": t("Values, separated by ;"),
}


@dataclass(frozen=True)
class FormEntry:
    """One value of the file: a text, or a list in brackets."""

    path: Path
    label: Text
    node: yaml.Node

    @property
    def name(self) -> str:
        return PREFIX + ".".join(map(str, self.path))

    @property
    def line(self) -> int:
        return int(self.node.start_mark.line) + 1

    @property
    def value(self) -> str:
        if isinstance(self.node, yaml.SequenceNode):
            return " ; ".join(item.value for item in self.node.value)
        return str(self.node.value).strip()


@dataclass(frozen=True)
class FormRow:
    """The entries of one text or one parameter."""

    title: Text
    entries: list[FormEntry]
    is_range: bool = False


def form_rows(text: str, name: str) -> list[FormRow]:
    """What the form offers of a file. Raises if it is not YAML."""
    top = _top(text, name)
    titles = {"title": t("Title"), "objective": t("Objective"), "statement": t("Statement")}
    rows = [_wording(title, (key,), top[key]) for key, title in titles.items() if key in top]
    rows += (_range(key, node) for key, node in _fields(top.get("parameters")).items())
    questions = (
        top["questions"].value if isinstance(top.get("questions"), yaml.SequenceNode) else []
    )
    for index, question in enumerate(map(_fields, questions)):
        if "ask" in question:
            title = t("Question {number}", number=index + 1)
            rows.append(_wording(title, ("questions", index, "ask"), question["ask"]))
    for row in rows:
        row.entries[:] = [entry for entry in row.entries if _is_simple(entry.node, text)]
    return [row for row in rows if row.entries]


def _top(text: str, name: str) -> dict[str, yaml.Node]:
    read_yaml(text.encode(), name)  # it has the limits, and the clear errors
    try:
        return _fields(yaml.compose(text, yaml.SafeLoader))
    except yaml.YAMLError:
        raise GraderError(t("The form can't read this file: edit the file itself.")) from None


def _fields(node: yaml.Node | None) -> dict[str, yaml.Node]:
    pairs = node.value if isinstance(node, yaml.MappingNode) else []
    return {key.value: value for key, value in pairs}


def _wording(title: Text, path: Path, node: yaml.Node) -> FormRow:
    both = _fields(node)
    entries = [FormEntry((*path, k), _LANGUAGES[k], both[k]) for k in _LANGUAGES if k in both]
    return FormRow(title, entries or [FormEntry(path, t("In both languages"), node)])


def _range(name: str, node: yaml.Node) -> FormRow:
    path, fields = ("parameters", name), _fields(node)
    entries = [
        FormEntry((*path, k), label, fields[k]) for k, label in _RANGE.items() if k in fields
    ]
    whole = FormEntry(
        path, _RANGE["values" if isinstance(node, yaml.SequenceNode) else "value"], node
    )
    labels = _wording(verbatim(""), (), fields["label"]).entries if "label" in fields else []
    words = [entry.value for entry in labels if isinstance(entry.node, yaml.ScalarNode)]
    title = Text(f"{name} · {words[0]}", f"{name} · {words[-1]}") if words else verbatim(name)
    return FormRow(title, entries or [whole], is_range=True)


def _is_simple(node: yaml.Node, text: str) -> bool:
    """Whether it can be rewritten alone: no alias shares it, and no comment is inside it."""
    written = text[node.start_mark.index : node.end_mark.index]
    if isinstance(node, yaml.SequenceNode):
        is_flat = all(isinstance(item, yaml.ScalarNode) for item in node.value)
        return is_flat and bool(re.fullmatch(r"\[[^#&*;]*\]", written))
    return isinstance(node, yaml.ScalarNode) and written[:1] not in ("", "&", "!")


def with_form(text: str, name: str, sent: Mapping[str, str]) -> str:
    """The file with the values that a form sent. All else stays, comments and layout included."""
    entries = [entry for row in form_rows(text, name) for entry in row.entries]
    for entry in sorted(entries, key=lambda each: -each.node.start_mark.index):
        typed = sent.get(entry.name, entry.value).replace("\r\n", "\n").strip()
        if typed != entry.value:
            text = _replaced(text, entry, typed)
    return text


def with_figure_file(text: str, name: str, picture: str) -> str:
    """The file with another picture as its figure. The description stays, if there is one."""
    top = _top(text, name)
    if "figure" not in top:
        before = re.search(r"(?m)^(#.*\n)*(parameters|questions) *:|\Z", text)
        place = before.start() if before else len(text)
        head, tail = text[:place].rstrip("\n"), text[place:]
        return f"{head}\nfigure: {picture}\n\n{tail}"
    node = _fields(top["figure"]).get("file", top["figure"])
    if not (isinstance(node, yaml.ScalarNode) and _is_simple(node, text)):
        raise GraderError(t("Write {name} in the file's 'figure' yourself.", name=picture))
    path = ("figure",) if node is top["figure"] else ("figure", "file")
    return _replaced(text, FormEntry(path, verbatim(name), node), picture)


def _replaced(text: str, entry: FormEntry, typed: str) -> str:
    """The plainest way of writing it that reads back as it was typed."""
    start, end = entry.node.start_mark.index, entry.node.end_mark.index
    old, known = text[start:end], len(parse(text, "")[1])
    wanted: str | list[str] = typed
    if isinstance(entry.node, yaml.SequenceNode):
        wanted = [item.strip() for item in typed.split(";") if item.strip()]
        plain = (v if re.fullmatch(r"\w[\w ./^*°%-]*", v) else _quoted(v) for v in wanted)
        spellings = [f"[{', '.join(plain)}]"]
    else:
        line = text[text.rfind("\n", 0, start) + 1 : start]
        spellings = [*_spellings(typed, old, len(line) - len(line.lstrip(" -")) + 2)]
    after = old[len(old.rstrip()) :]
    for spelling in spellings:
        new = text[:start] + spelling + after + text[end:]
        with suppress(FileError, LookupError, TypeError):
            data, problems = parse(new, "")
            found = reduce(getitem, entry.path, data)
            is_same = (found.strip() if isinstance(found, str) else found) == wanted
            if is_same and len(problems) <= known:
                return new
    message = t("Line {line}: the form can't write this text. Edit the file itself.")
    raise GraderError(message.format(line=entry.line))


def _spellings(typed: str, old: str, indent: int) -> Iterator[str]:
    if old[0] in "|>":
        header, _, body = old.partition("\n")
        margin = re.match(r"(?: *\n)*( *)", body)
        pad = (margin and margin[1]) or " " * indent
        if old[0] == ">":
            yield f"{header}\n{textwrap.indent(_folded(typed, _WIDTH - len(pad)), pad)}"
        yield f"|{header[1:]}\n{textwrap.indent(typed, pad)}"
    elif old[0] not in "'\"":
        yield typed
    yield _quoted(textwrap.indent(_folded(typed, 10**6), " " * indent).lstrip())
    yield json.dumps(typed, ensure_ascii=False)


def _folded(text: str, width: int) -> str:
    """Where YAML folds lines, a run of line breaks is written with one more."""

    def wrapped(line: re.Match[str]) -> str:
        return textwrap.fill(line[0], width, break_long_words=False, break_on_hyphens=False)

    return re.sub(r".+", wrapped, re.sub(r"\n+", "\n\\g<0>", text))


def _quoted(text: str) -> str:
    return "'" + text.replace("'", "''") + "'"
