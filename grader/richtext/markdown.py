"""Read Markdown with TeX, and hand its parts to a writer. Raw HTML never passes."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache

from markdown_it import MarkdownIt
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token
from mdit_py_plugins.dollarmath import dollarmath_plugin

from grader.errors import TemplateError
from grader.images import Image
from grader.language import Lang, t

from .mathtree import Nodes
from .pictures import PICTURE, drawn_at, width_in_mm
from .tex import read_tex
from .typography import polish, printable

MAX_LENGTH = 100_000

_OBJECT = "\ufffc"
_DISPLAY = re.compile(r"(?<!\\)\$\$.+?\$\$", re.DOTALL)
_DISPLAY_THEN_STOP = re.compile(r"(?<!\\)\$\$((?:(?!\$\$).)+)\$\$(?: *([.,;])(?=\s|$))?")
_WEB_ADDRESS = re.compile(r"https?://|mailto:", re.IGNORECASE)


@dataclass(frozen=True, eq=False)
class Writer:
    """One output format. `tags` gives what opens and closes each kind of element.

    A paged format may add `lead`: a paragraph that ends in a colon, and stays with what follows.
    """

    text: Callable[[str], str]
    math: Callable[[Nodes], str]
    display: Callable[[Nodes], str]
    link: Callable[[str], tuple[str, str]]
    table: Callable[[Sequence[Sequence[str]]], str]  # the first row is the header
    numbered: Callable[[int], tuple[str, str]]  # a list, given its first number
    tags: Mapping[str, tuple[str, str]]  # p h em strong code br ul li blockquote figure
    picture: Callable[[Image, str, float], str] | None = None  # with its description and width


class _Markdown(MarkdownIt):
    def validateLink(self, url: str) -> bool:
        return bool(_WEB_ADDRESS.match(url))


def _read_picture(state: StateInline, silent: bool) -> bool:
    found = PICTURE.match(state.src, state.pos, state.posMax)
    if found and not silent:
        state.push("picture", "", 0).meta["written"] = found
    state.pos = found.end() if found else state.pos
    return bool(found)


_PARSER = (
    _Markdown("commonmark", {"html": False, "maxNesting": 20})
    .enable("table")
    .use(dollarmath_plugin, double_inline=True)
    .disable(["code", "fence", "hr", "lheading", "reference", "math_block", "text_join"])
)
_PARSER.inline.ruler.before("image", "picture", _read_picture)
_PARSER.parse("*a*")  # it lists its rules on first use, and another thread could see half of them


def write(rich: str, writer: Writer, lang: Lang | None, inline: bool) -> str:
    """Rich text in the writer's format."""
    if inline:
        return _spans(_parse(rich, inline=True)[0], writer, lang, inline=True).strip()
    return "".join(_blocks(iter(_parse(rich)), writer, lang)).strip()


def stray_tex(rich: str) -> Iterator[str]:
    """What the author meant as maths, but would be printed as it stands."""
    for block in _parse(rich):
        for token in block.children or ():
            escape = token.type == "text_special" and re.match(r"\\[A-Za-z]", token.content)
            if escape or (token.type == "text" and "$" in token.content):
                start = max(0, block.content.find(token.content) - 20)
                yield block.content[start : start + 60]


def _parse(rich: str, inline: bool = False) -> list[Token]:
    if len(rich) > MAX_LENGTH:
        message = t("A text is longer than {limit} characters: shorten it.", limit=MAX_LENGTH)
        raise TemplateError(message)
    if "$$" in rich:  # a line of a formula that starts with "-" or "+" must not start a list
        rich = _DISPLAY.sub(lambda match: match[0].replace("\n", " "), rich)
        rich = _DISPLAY_THEN_STOP.sub(_with_stop, rich)
    return _PARSER.parseInline(rich) if inline else _PARSER.parse(rich)


def _with_stop(match: re.Match[str]) -> str:
    """Move the punctuation that follows a display into it, or it would start the next line."""
    return rf"$${match[1]}\,\text{{{match[2]}}}$$" if match[2] else match[0]


def _blocks(tokens: Iterator[Token], writer: Writer, lang: Lang | None) -> list[str]:
    """The blocks up to the token that closes the current one."""
    blocks = []
    for token in tokens:
        if token.nesting < 0:
            break
        if token.type == "table_open":
            blocks.append(writer.table(_rows(tokens, writer, lang)))
        elif token.type in ("paragraph_open", "heading_open"):
            blocks.append(_paragraph(next(tokens), token.tag[0], writer, lang))
            next(tokens)
        else:
            start = int(token.attrs.get("start", 1))
            before, after = writer.numbered(start) if token.tag == "ol" else writer.tags[token.tag]
            blocks.append(before + "".join(_blocks(tokens, writer, lang)).strip() + after)
    return blocks


def _rows(tokens: Iterator[Token], writer: Writer, lang: Lang | None) -> list[list[str]]:
    rows: list[list[str]] = []
    while (token := next(tokens)).type != "table_close":
        if token.type == "tr_open":
            rows.append([])
        elif token.type == "inline":
            rows[-1].append(_spans(token, writer, lang, inline=True))
    return rows


def _paragraph(token: Token, tag: str, writer: Writer, lang: Lang | None) -> str:
    """A paragraph, which displayed formulas cut into several."""

    def words(run: str) -> str:
        leads = tag == "p" and run.endswith(":") and "lead" in writer.tags
        return run and run.join(writer.tags["lead" if leads else tag])

    kinds = {
        child.type
        for child in token.children or ()
        if child.type != "text" or child.content.strip()
    }
    if kinds - {"softbreak"} == {"picture"}:
        tag = "figure"
    parts = _spans(token, writer, lang, inline=False).split("\0")
    return "".join(part if i % 2 else words(part.strip(" ")) for i, part in enumerate(parts))


def _spans(block: Token, writer: Writer, lang: Lang | None, inline: bool) -> str:
    """The content of a paragraph. Each displayed formula stands between two NUL characters."""
    text, objects, closers = "", [], []
    pictures = sum(token.type == "picture" for token in block.children or ())
    for token in block.children or ():
        if token.type in ("text", "softbreak"):
            text += printable(token.content).replace(_OBJECT, "") if token.type == "text" else " "
            continue
        text += _OBJECT
        if token.nesting > 0:
            href = str(token.attrs.get("href", ""))
            before, after = writer.link(href) if token.tag == "a" else writer.tags[token.tag]
            objects.append(before)
            closers.append(after)
        elif token.nesting < 0:
            objects.append(closers.pop())
        elif token.type == "picture":
            objects.append(_picture(token.meta["written"], writer, lang, inline, pictures))
        else:
            objects.append(_leaf(token, writer, inline or bool(closers)))
    runs = map(writer.text, polish(text, lang).split(_OBJECT))
    return "".join(run + item for run, item in zip(runs, [*objects, ""], strict=True))


def _picture(
    written: re.Match[str], writer: Writer, lang: Lang | None, inline: bool, together: int
) -> str:
    alt, drawn = printable(" ".join(written["alt"].split())), drawn_at(written["digest"])
    if drawn and writer.picture:
        return writer.picture(drawn, alt, width_in_mm(drawn, written, inline, together))
    return writer.text(t("[picture: {alt}]", alt=alt or printable(written["file"]))[lang or "en"])


def _leaf(token: Token, writer: Writer, inline: bool) -> str:
    if token.type == "math_inline_double" and not inline:
        return f"\0{formula(token.content, writer, display=True)}\0"
    if token.type.startswith("math"):
        return formula(token.content, writer, display=False)
    if token.type == "image":
        raise TemplateError(t("A text can't load a picture: put its file beside the exercise."))
    text = writer.text(printable(token.content))
    return text.join(writer.tags[token.tag]) if token.tag else text


@lru_cache(maxsize=4096)
def formula(tex: str, writer: Writer, display: bool) -> str:
    """One TeX formula in the writer's format."""
    row = read_tex(tex)
    return writer.display(row) if display else writer.math(row)
