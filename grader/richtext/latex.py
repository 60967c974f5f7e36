"""LaTeX in ASCII, for any engine. The commands that are not standard are in style.tex."""

import re
import unicodedata
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from urllib.parse import quote

from grader.images import Image

from . import mathtree as m
from .markdown import Writer
from .pictures import mark
from .symbols import ATOMS, COMMAND_OF, SPACES
from .typography import printable

PICTURES_FILE = "PICTURES-OF-THE-SHEETS"  # replaced by the name of that file

_CHARACTERS = {
    **{character: "\\" + character for character in "#$%&_{}"},
    **{character: f"{{{character}}}" for character in "[]*-,"},  # no option, no ligature
    **{character: rf"\string{character}" for character in ";:?!"},  # already spaced
    "\\": r"\textbackslash{}", "^": r"\textasciicircum{}", "~": r"\textasciitilde{}",
    "<": r"\textless{}", ">": r"\textgreater{}", "|": r"\textbar{}", '"': r"\textquotedbl{}",
    "'": r"\textquotesingle{}", "`": r"\textasciigrave{}", "‘": "`{}", "’": "'{}", "“": "``",
    "”": "''", "«": r"\guillemotleft{}", "»": r"\guillemotright{}", "–": "--{}", "—": "---{}",
    "…": r"\ldots{}", "\u00a0": "~", "\u202f": r"\,", "\u2009": r"\,", "\u2011": "{-}",
    "°": r"\textdegree{}", "·": r"\ensuremath{{\cdot}}", "€": r"\texteuro{}", "§": r"\S{}",
    "œ": r"\oe{}", "Œ": r"\OE{}", "æ": r"\ae{}", "Æ": r"\AE{}", "ß": r"\ss{}", "ø": r"\o{}",
    "Ø": r"\O{}", "ł": r"\l{}", "Ł": r"\L{}", "đ": r"\dj{}", "Đ": r"\DJ{}", "ð": r"\dh{}",
    "Ð": r"\DH{}", "þ": r"\th{}", "Þ": r"\TH{}", "ı": r"\i{}", "\u00b5": r"\textmu{}",
}  # fmt: skip
_ACCENTS = {
    "\u0300": "`", "\u0301": "'", "\u0302": "^", "\u0303": "~", "\u0304": "=", "\u0306": "u",
    "\u0307": ".", "\u0308": '"', "\u0309": "hookabove", "\u030a": "r", "\u030b": "H",
    "\u030c": "v", "\u031b": "horn", "\u0323": "d", "\u0326": "textcommabelow", "\u0327": "c",
    "\u0328": "k",
}  # fmt: skip
_COMMAND_AT_END = re.compile(r"\\[A-Za-z]+$")
_OUTERMOST = "\u0323\u031b"  # TeX can't put an accent on the box that these two make
_SCRIPTS = {"<super>": "textsuperscript", "<sub>": "textsubscript"}
_SPACES = {mu: command for command, mu in SPACES.items() if command.isascii()}


def escape(text: str) -> str:
    """LaTeX that prints this text and does nothing else."""
    return "".join(map(_character, unicodedata.normalize("NFC", printable(text))))


def _character(character: str) -> str:
    if character in _CHARACTERS or character.isascii():
        return _CHARACTERS.get(character, character)
    if character in ATOMS:
        return rf"\ensuremath{{{COMMAND_OF[ATOMS[character].text]}}}"
    if script := _SCRIPTS.get(unicodedata.decomposition(character).partition(" ")[0]):
        return rf"\{script}{{{escape(unicodedata.normalize('NFKC', character))}}}"
    base, *accents = list(unicodedata.normalize("NFD", character))
    if not (accents and base.isascii() and base.isalpha() and set(accents) <= set(_ACCENTS)):
        return rf"\unicodechar{{{ord(character):04X}}}"
    for accent in sorted(accents, key=lambda mark: mark in _OUTERMOST):
        base = rf"\{_ACCENTS[accent]}{{{base}}}"
    return base


@dataclass(frozen=True)
class TeX:
    """Writes a formula back as TeX. LaTeX and MathJax differ in how they take words."""

    words: Callable[[str], str]

    def row(self, row: m.Nodes) -> str:
        """The TeX of a formula."""
        tex = ""
        for node in row:
            part = self._node(node)
            if isinstance(node, m.Atom) and node.kind in ("relation", "binary"):
                part = f" {part} "
            tex += " " * bool(part[:1].isalnum() and _COMMAND_AT_END.search(tex[-30:])) + part
        return tex

    def _node(self, node: m.Node) -> str:
        match node:
            case m.Atom(font=font):
                return rf"\{font}{{{self._atom(node)}}}" if font else self._atom(node)
            case m.Words(text, command):
                return rf"\{command}{{{self.words(text)}}}"
            case m.Gap(mu):
                return _SPACES[mu] if mu else ""
            case m.Group(body):
                return f"{{{self.row(body)}}}"
            case m.Scripts():
                return self._scripts(node)
            case m.Fraction(top, bottom):
                return rf"\frac{{{self.row(top)}}}{{{self.row(bottom)}}}"
            case m.Root(body, index):
                degree = f"[{{{self.row(index)}}}]" if index else ""
                return rf"\sqrt{degree}{{{self.row(body)}}}"
            case m.Decorated(command, body):
                return rf"\{command}{{{self.row(body)}}}"
            case m.Styled(display, body):
                return rf"{{\{'display' if display else 'text'}style {self.row(body)}}}"
            case m.Fenced(left, body, right):
                before, after = (COMMAND_OF.get(side, side or ".") for side in (left, right))
                return rf"\left{before} {self.row(body)} \right{after}"
            case m.Matrix():
                return self._table(node)

    def _atom(self, atom: m.Atom) -> str:
        text = atom.text
        if atom.kind == "function":
            known = "\\" + text in ATOMS and ATOMS["\\" + text].kind == "function"
            return "\\" + text if known else rf"\mathop{{\text{{{self.words(text)}}}}}\nolimits"
        if atom.kind == "number":
            return text.replace(",", "{,}")
        if atom == ATOMS[r"\colon"]:
            return r"\colon"
        if text in COMMAND_OF:
            return f"{{{COMMAND_OF[text]}}}" if text == "°" else COMMAND_OF[text]
        return text if text.isascii() else rf"\text{{{self.words(text)}}}"

    def _scripts(self, node: m.Scripts) -> str:
        base = self._node(node.base)
        if node.stacked:
            relation = isinstance(node.base, m.Atom) and node.base.kind == "relation"
            base = rf"\mathop{{{base}}}\limits"
            return (r"\mathrel{%s}" if relation else "%s") % (base + self._limits(node))
        return base + self._limits(node)

    def _limits(self, node: m.Scripts) -> str:
        scripts = (("_", node.below), ("^", node.above))
        return "".join(f"{sign}{{{self.row(row)}}}" for sign, row in scripts if row)

    def _table(self, table: m.Matrix) -> str:
        body = r" \\ {} ".join(" & ".join(map(self.row, row)) for row in table.rows)
        if table.aligned:
            return rf"\begin{{aligned}}{{}} {body} \end{{aligned}}"
        return rf"\begin{{array}}{{{table.columns}}} {body} \end{{array}}"


_TEX = TeX(escape)


def _display(row: m.Nodes) -> str:
    lines = map(_TEX.row, m.pieces(row))
    return r"\formula{" + "".join(rf"\piece{{{line}}}" for line in lines) + "}\n"


def _link(url: str) -> tuple[str, str]:
    address = quote(url, safe=":/?=&#%+@").translate({ord(c): "\\" + c for c in "#%&"})
    return rf"\href{{{address}}}{{", "}"


def _table(rows: Sequence[Sequence[str]]) -> str:
    head, *body = (" & ".join(row) + r" \\" for row in rows)
    lines = "\n".join([r"\toprule", head, r"\midrule", *body, r"\bottomrule"])
    return rf"\gridof{{{'c' * len(rows[0])}}}{{{lines}}}" + "\n\n"


def _inline(row: m.Nodes) -> str:
    return rf"\({{{_TEX.row(row)}}}\)" if m.stays_whole(row) else rf"\({_TEX.row(row)}\)"


def _picture(drawn: Image, _: str, width: float) -> str:
    """A page of the sheets' PDF of pictures, which `pictures.placed` numbers."""
    graphics = rf"\includegraphics[page={mark(drawn)}, width={width}mm]{{{PICTURES_FILE}}}"
    return rf"\adjustbox{{valign=c, margin=1mm}}{{{graphics}}}"


WRITER = Writer(
    text=escape,
    math=_inline,
    display=_display,
    link=_link,
    table=_table,
    numbered=lambda start: (rf"\begin{{enumerate}}[start={start}]" "\n", "\n\\end{enumerate}\n"),
    picture=_picture,
    tags={
        "figure": ("\\par{\\centering ", "\\par}\n\n"),
        "p": ("", "\n\n"),
        "h": (r"\textbf{", "}\\par\\nopagebreak\n"),
        "em": (r"\emph{", "}"),
        "strong": (r"\textbf{", "}"),
        "code": (r"\texttt{", "}"),
        "br": (r"\leavevmode\newline ", ""),
        "ul": ("\\begin{itemize}\n", "\n\\end{itemize}\n"),
        "li": (r"\item ", "\n"),
        "blockquote": ("\\begin{quote}\n", "\n\\end{quote}\n"),
    },
)
