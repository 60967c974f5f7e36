"""Read the allowed subset of TeX maths into a tree, or tell the author what to write instead."""

import re
from collections.abc import Callable
from dataclasses import replace
from difflib import get_close_matches

from grader.errors import TemplateError
from grader.language import Text, t

from . import mathtree as m
from .symbols import ATOMS, DECORATIONS, DELIMITERS, ENVIRONMENTS, FONTS, SPACES, TEXTS
from .typography import printable

MAX_LENGTH = 10_000
MAX_DEPTH = 50
MAX_COLUMNS = 20

_TOKEN = re.compile(r" *(\\[A-Za-z]+|\\.?|.|$)")
_NUMBER = re.compile(r"[0-9]+(?:(?:[.,]|\{,\})[0-9]+)?")
_LETTERS = re.compile(r"[A-Za-zÀ-ÖØ-öø-ÿ]+")
_ROW_GAP = re.compile(r"\[[-0-9. ]+[a-z]{2}\]")
_SIZES = re.compile(r"\\[bB]igg?[lrm]?|\\middle|\\nolimits")  # hints that we do without
_ENDS = frozenset({"", "}", "&", r"\\", r"\right", r"\end"})
_MISPLACED = {
    "": t("something is left open, or an argument is missing"),
    "}": t("a '}' closes nothing, or an argument is missing"),
    "&": t("'&' belongs inside \\begin{aligned}...\\end{aligned}; the character is '\\&'"),
    r"\\": t("'\\\\' belongs inside \\begin{aligned}...\\end{aligned}"),
    r"\right": t("\\right has no \\left"),
    r"\end": t("\\end has no \\begin"),
    "^": t("'^' needs braces around what follows it"),
    "_": t("'_' needs braces around what follows it"),
    "#": t("write '\\#' for this character"),
    "$": t("a '$' is missing or in excess"),
}
_ADVICE = {
    r"\over": [r"\frac{a}{b}"],
    r"\rm": [r"\mathrm{...}"],
    r"\bf": [r"\mathbf{...}"],
    r"\not": [r"\neq", r"\notin"],
    r"\SI": [r"12\,\mathrm{mm}"],
    r"\qty": [r"12\,\mathrm{mm}"],
    r"\si": [r"\mathrm{mm}"],
}
_RING = ((ATOMS["∘"],), (ATOMS["°"],))


def read_tex(tex: str) -> m.Nodes:
    """The tree of a formula, for rich text and for the labels of figures."""
    if len(tex) > MAX_LENGTH:
        message = t("A formula is longer than {limit} characters: split it.", limit=MAX_LENGTH)
        raise TemplateError(message)
    return _TexParser(printable(tex)).row_until("")


class _TexParser:
    def __init__(self, tex: str) -> None:
        self.tex = tex
        self.at = 0
        self.depth = 0
        self.font: m.Font = ""

    def fail(self, cause: Text) -> TemplateError:
        start = max(0, self.at - 60)
        excerpt = "..." * (start > 0) + self.tex[start : self.at + 30].strip()
        return TemplateError(
            t("In the formula ${excerpt}$: {cause}.", excerpt=excerpt, cause=cause)
        )

    def peek(self) -> str:
        match = _TOKEN.match(self.tex, self.at)
        return match[1] if match else ""

    def take(self) -> str:
        token = self.peek()
        self.at = self.tex.index(token, self.at) + len(token)
        return token

    def accept(self, token: str) -> bool:
        return self.peek() == token and self.take() == token

    def expect(self, token: str) -> None:
        found = self.take()
        if found != token:
            missing = token and found not in ("&", r"\\")
            message = t("a '{token}' is missing", token=token)
            raise self.fail(message if missing else _MISPLACED[found])

    def run(self, pattern: re.Pattern[str], first: str) -> str:
        """The longest text of this pattern that starts with the token just taken."""
        match = pattern.match(self.tex, self.at - len(first))
        self.at = match.end() if match else self.at
        return match[0] if match else first

    def row(self, stop: str = "") -> m.Nodes:
        nodes: list[m.Node] = []
        while (token := self.peek()) not in _ENDS and token != stop:
            nodes.append(self.scripts(m.Group(()) if token in "^_'" else self.node(token)))
        return tuple(nodes)

    def row_until(self, end: str) -> m.Nodes:
        body = self.row(end)
        self.expect(end)
        return body

    def argument(self) -> m.Nodes:
        node = self.node(self.peek(), single=True)
        return node.body if isinstance(node, m.Group) else (node,)

    def scripts(self, base: m.Node) -> m.Node:
        stacked = self.accept(r"\limits") and _is_operator(base)
        found: dict[str, m.Nodes] = {}
        primes: m.Nodes = ()
        while (token := self.peek()) in ("^", "_", "'", "’"):
            self.take()
            if token in found:
                raise self.fail(t("two '{token}' follow each other: add braces", token=token))
            if token in "^_":
                found[token] = self.argument()
            else:
                primes += (ATOMS["′"],)
        below, above = found.get("_"), primes + found.get("^", ()) or None
        if above in _RING:
            return m.Group((m.Scripts(base, below, None) if below else base, ATOMS["°"]))
        braced = isinstance(base, m.Decorated) and base.command.endswith("brace")
        return m.Scripts(base, below, above, stacked or braced) if below or above else base

    def node(self, token: str, single: bool = False) -> m.Node:
        self.take()
        if token in _MISPLACED:
            raise self.fail(_MISPLACED[token])
        if token != "{" and token in ATOMS:
            return self.symbol(ATOMS[token])
        if token in SPACES:
            return m.Gap(SPACES[token])
        if "0" <= token <= "9":
            digits = token if single else self.run(_NUMBER, token).replace("{,}", ",")
            return m.Atom("number", digits, self.font)
        if _LETTERS.match(token):
            word = self.run(_LETTERS, token) if self.font == "mathrm" and not single else token
            return m.Atom("letter", word, self.font)
        if token[0] not in "\\{":
            return m.Words(token)
        self.depth += 1
        if self.depth > MAX_DEPTH:
            raise self.fail(t("it is nested more than {limit} deep", limit=MAX_DEPTH))
        node = self.command(token)
        self.depth -= 1
        return node

    def symbol(self, atom: m.Atom) -> m.Node:
        if self.font == "mathrm" and atom.text == "⋅":  # the dot of N·m takes no space
            return m.Group((atom,))
        return replace(atom, font=self.font) if self.font and atom.kind == "letter" else atom

    def command(self, token: str) -> m.Node:
        if token in _STRUCTURES:
            return _STRUCTURES[token](self)
        if token in FONTS:
            outer, self.font = self.font, FONTS[token]
            body, self.font = self.argument(), outer
            return m.Group(body)
        if token in TEXTS:
            return m.Words(self.words(), TEXTS[token])
        if token[1:] in DECORATIONS:
            return m.Decorated(token[1:], self.argument())
        if _SIZES.fullmatch(token):
            return m.Group(())
        raise self.fail(_not_allowed(token))

    def words(self) -> str:
        self.expect("{")
        text, depth = "", 0
        while True:
            start, token = self.at, self.take()
            text += " " * (self.at - len(token) > start)
            depth += (token == "{") - (token == "}")
            if depth < 0:
                return text
            if token not in ("{", "}"):
                text += self.character(token)

    def character(self, token: str) -> str:
        if token in SPACES:
            return "\u202f" if SPACES[token] < 5 else "\u00a0"
        if token in ("", "$"):
            raise self.fail(t("close \\text{...} before the maths that follow it"))
        if token[0] != "\\":
            return token
        if token in ATOMS:
            return ATOMS[token].text
        raise self.fail(t("{token} can't be used inside \\text{{...}}", token=token))

    def fraction(self) -> m.Node:
        return m.Fraction(self.argument(), self.argument())

    def root(self) -> m.Node:
        index = self.row_until("]") if self.accept("[") else ()
        return m.Root(self.argument(), index)

    def stack(self, under: bool) -> m.Node:
        label, base = self.argument(), self.argument()
        node = base[0] if len(base) == 1 and isinstance(base[0], m.Atom) else m.Group(base)
        return m.Scripts(node, label if under else None, None if under else label, stacked=True)

    def delimiter(self) -> str:
        token = self.take()
        atom = ATOMS.get(token)
        if token == ".":
            return ""
        if token in ("{", "}") or atom is None or atom.text not in DELIMITERS:
            raise self.fail(t("\\left and \\right take one of ( ) [ ] \\{ \\} | \\| or a point"))
        return atom.text

    def fenced(self) -> m.Node:
        return m.Fenced(self.delimiter(), self.row_until(r"\right"), self.delimiter())

    def environment(self) -> m.Node:
        name = self.words()
        if name not in ENVIRONMENTS:
            message = t(
                "the environment '{name}' is not one of {known}",
                name=name,
                known=", ".join(ENVIRONMENTS),
            )
            raise self.fail(message)
        pattern, left, right, aligned = ENVIRONMENTS[name]
        pattern = pattern or re.sub("[^lcr]", "", self.words()) or "c"
        rows = self.cells()
        if self.words() != name:
            raise self.fail(t("\\end{{{name}}} is missing", name=name))
        width = max(map(len, rows))
        if width > MAX_COLUMNS:
            raise self.fail(t("it has more than {limit} columns", limit=MAX_COLUMNS))
        padded = tuple((*row, *[()] * (width - len(row))) for row in rows)
        table = m.Matrix((pattern * width)[:width], padded, aligned)
        return m.Fenced(left, (table,), right) if left else table

    def cells(self) -> list[list[m.Nodes]]:
        rows = [[self.row()]]
        while self.peek() in ("&", r"\\"):
            if self.take() != "&":
                self.run(_ROW_GAP, "")
                rows.append([])
            rows[-1].append(self.row())
        self.expect(r"\end")
        return rows[:-1] if len(rows) > 1 and rows[-1] == [()] else rows


_STRUCTURES: dict[str, Callable[[_TexParser], m.Node]] = {
    "{": lambda parser: m.Group(parser.row_until("}")),
    r"\frac": _TexParser.fraction,
    r"\dfrac": lambda parser: m.Styled(True, (parser.fraction(),)),
    r"\tfrac": lambda parser: m.Styled(False, (parser.fraction(),)),
    r"\displaystyle": lambda parser: m.Styled(True, parser.row()),
    r"\textstyle": lambda parser: m.Styled(False, parser.row()),
    r"\sqrt": _TexParser.root,
    r"\left": _TexParser.fenced,
    r"\begin": _TexParser.environment,
    r"\operatorname": lambda parser: m.Atom("function", parser.words()),
    r"\overset": lambda parser: parser.stack(under=False),
    r"\stackrel": lambda parser: parser.stack(under=False),
    r"\underset": lambda parser: parser.stack(under=True),
}


def _is_operator(node: m.Node) -> bool:
    return isinstance(node, m.Atom) and node.kind in ("large", "function")


def _not_allowed(command: str) -> Text:
    known = [*ATOMS, *SPACES, *FONTS, *TEXTS, *_STRUCTURES, *(f"\\{d}" for d in DECORATIONS)]
    if close := _ADVICE.get(command) or get_close_matches(command, known, 2, 0.7):
        instead = t(" or ").join(close)
        return t(
            "{command} is not an allowed command; write {instead}", command=command, instead=instead
        )
    return t("{command} is not an allowed command (docs/rich-text.md lists them)", command=command)
