"""YAML read without its traps: every scalar stays text, and every entry keeps its line."""

import re
from collections.abc import Iterator
from typing import Any

import yaml

from grader.errors import FileError, Problem
from grader.language import Text, t

MAX_DEPTH = 20
MAX_EXPANDED = 2_000_000  # characters, once aliases are expanded
_ENTRY_COST = 50

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_TEX_COMMAND = re.compile(r"(?<!\\)(?:\\\\)*\\(?![xuU][0-9a-fA-F]{2})([a-mo-zA-Z,;]|n[aeou])")
_NO_BREAK = re.compile(r"(?m)^( *(?:- )?\w+ ?:)[\xa0\u202f]")  # a French keyboard's, after a key
_QUOTE = t("Put the whole text in 'single quotes', or on the lines below a |.")
_BACKSLASH = t("In \"double quotes\" a backslash is special: use 'single quotes' around TeX.")
_ADVICE = {  # by a clue in PyYAML's message
    "escape": _BACKSLASH,
    "mapping values": t("A colon followed by a space starts a new entry. {quote}", quote=_QUOTE),
    "expected ',' or": t(
        "Close the bracket. If the text holds , : {{ }} [ or ]: {quote}", quote=_QUOTE
    ),
    "expected ':'": t("Write a colon and a space after the name, or indent this line further."),
    "nesting": t("The limit is {limit} levels.", limit=MAX_DEPTH),
    "alias": t("A text can't start with *. {quote}", quote=_QUOTE),
    "start any token": t("A text can't start with this character. {quote}", quote=_QUOTE),
    "quoted scalar": t("Close the quote; inside 'single quotes', write an apostrophe twice."),
}
_ALIGN = t(
    "Line up the entries of one level and write a space after each colon. "
    "Quote a text that starts with a bracket, and double the apostrophes inside 'single quotes'."
)


class Entries(dict[str, Any]):
    """A mapping, with the line of each key."""

    def __init__(self) -> None:
        super().__init__()
        self.lines: dict[str, int] = {}


class Items(list[Any]):
    """A list, with the line of each item."""

    def __init__(self) -> None:
        super().__init__()
        self.lines: list[int] = []


def parse(text: str, name: str) -> tuple[Any, list[Problem]]:
    """The data, and the traps that were met. Broken syntax raises `FileError`."""
    builder = _TreeBuilder(_NO_BREAK.sub(r"\1 ", text), name)
    try:
        return builder.document(), builder.problems
    except yaml.MarkedYAMLError as error:
        raise FileError([*builder.problems, _syntax_problem(error, builder)]) from None
    except yaml.reader.ReaderError:
        found = yaml.reader.Reader.NON_PRINTABLE.search(text)
        line = text.count("\n", 0, found.start()) + 1 if found else None
        raise FileError([Problem(name, line, t("Remove the control character."))]) from None


def _syntax_problem(error: yaml.MarkedYAMLError, builder: "_TreeBuilder") -> Problem:
    cause = f"{error.problem} {error.context or ''}".strip()
    opened = error.context_mark and re.search("flow|quoted|simple key", error.context or "")
    mark = error.context_mark if opened else error.problem_mark
    index = min(mark.line if mark else 0, len(builder.lines) - 1)
    advice = next((advice for clue, advice in _ADVICE.items() if clue in cause), _ALIGN)
    if re.match(r" *[\t\xa0\u202f]|[^:]*:[\xa0\u202f]", builder.lines[index]):
        advice = t("Replace the tab or the no-break space with plain spaces.")
    return Problem(builder.name, index + 1, t("This is not valid YAML. {advice}", advice=advice))


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1


class _TreeBuilder:
    def __init__(self, text: str, name: str) -> None:
        self.name = name
        self.lines = re.split("[\n\x85\u2028\u2029]", text)
        self.events: Iterator[Any] = iter(yaml.parse(text, _LOADER))
        self.problems: list[Problem] = []
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.size = 0

    def document(self) -> Any:
        documents = []
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                if (data := self.node(next(self.events), 0)) is not None:
                    documents.append(data)
                if len(documents) > 1:
                    raise self.refuse(event, t("A file holds one document: remove this '---'."))
        return documents[0] if documents else None

    def report(self, event: Any, message: Text) -> None:
        if (problem := Problem(self.name, _line(event), message)) not in self.problems[-1:]:
            self.problems.append(problem)

    def refuse(self, event: Any, message: Text) -> FileError:
        self.report(event, message)
        return FileError(self.problems)

    def node(self, event: Any, depth: int) -> Any:
        if depth > MAX_DEPTH:
            message = t("This is nested deeper than the limit of {limit} levels.", limit=MAX_DEPTH)
            raise self.refuse(event, message)
        if isinstance(event, yaml.AliasEvent):
            return self.alias(event)
        if event.tag:
            message = t("YAML tags such as {tag} are not allowed: remove it.", tag=event.tag)
            self.report(event, message)
        before = self.size
        self.size += _ENTRY_COST + len(getattr(event, "value", ""))
        value: Any
        if isinstance(event, yaml.ScalarEvent):
            value = self.scalar(event)
        elif isinstance(event, yaml.SequenceStartEvent):
            value = self.sequence(event, depth + 1)
        else:
            value = self.mapping(event, depth + 1)
        if event.anchor:
            self.anchors[event.anchor] = (value, self.size - before)
        return value

    def alias(self, event: Any) -> Any:
        if event.anchor not in self.anchors:
            message = t("No &{anchor} comes before this alias. {quote}")
            raise self.refuse(event, message.format(anchor=event.anchor, quote=_QUOTE))
        value, size = self.anchors[event.anchor]
        self.size += size
        if self.size > MAX_EXPANDED:
            message = t("Aliases expand this file past the limit of {limit:,} characters.")
            raise self.refuse(event, message.format(limit=MAX_EXPANDED))
        return value

    def after(self, event: Any) -> str:
        """The rest of the line on which a node ends."""
        end = event.end_mark
        return self.lines[end.line][end.column :][:40] if end.line < len(self.lines) else ""

    def scalar(self, event: Any) -> str | None:
        if event.style == '"':
            start, end = event.start_mark, event.end_mark
            rows = self.lines[start.line : end.line + 1]
            rows[-1] = rows[-1][: end.column]
            if _TEX_COMMAND.search("\n".join(rows)[start.column :]):
                self.report(event, _BACKSLASH)
        if event.style:
            return str(event.value)
        if re.match(r" +#\d", self.after(event)):
            self.report(
                event,
                t("A space and # start a comment, which cuts this text. {quote}", quote=_QUOTE),
            )
        return event.value or None

    def splits_number(self, event: Any) -> bool:
        """Whether a comma that may be a decimal mark ended this scalar."""
        plain = isinstance(event, yaml.ScalarEvent) and not event.style
        return bool(
            plain
            and re.search(r"(?<![\w.])\d+$", event.value)
            and re.match(r",\d", self.after(event))
        )

    def sequence(self, start: Any, depth: int) -> Items:
        items = Items()
        while not isinstance(event := next(self.events), yaml.SequenceEndEvent):
            if start.flow_style and self.splits_number(event):
                message = t(
                    "In [brackets] a comma separates items, so 0,35 would be 0 and 35. Write "
                    "decimals with a point, and a space after each comma: [0.35, 0.40]."
                )
                self.report(start, message)
            items.append(self.node(event, depth))
            items.lines.append(_line(event))
        return items

    def mapping(self, start: Any, depth: int) -> Entries:
        entries = Entries()
        cut: str | None = None  # the key whose value a decimal comma has just cut
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            if not isinstance(event, yaml.ScalarEvent):
                message = t("A text that starts with {{{{ needs quotes. {quote}", quote=_QUOTE)
                raise self.refuse(event, message)
            key = (self.node(event, depth) or "").strip()
            value = self.node(last := next(self.events), depth)
            if start.flow_style and value is None and cut:
                entries[cut] += f",{key}"
            elif start.flow_style and value is None:
                message = t("{key!r} has no value: in {{braces}} a comma ends a text. {quote}")
                self.report(event, message.format(key=key, quote=_QUOTE))
            elif key in entries:
                message = t("{key!r} is already on line {line}: keep one.")
                self.report(event, message.format(key=key, line=entries.lines[key]))
            else:
                entries[key] = value
                entries.lines[key] = _line(event)
            cut = key if key in entries and self.splits_number(last) else None
        return entries
