"""An author's own SVG, made safe to embed or refused with the reason.

An SVG is written out again from the elements and attributes that are allowed, so that no reader
can see in it something that our parser did not.
"""

import base64
import binascii
import re
from dataclasses import dataclass, field
from html import escape
from xml.parsers import expat

from grader.errors import TemplateError
from grader.figures.bitmaps import open_jpeg, read_png
from grader.images import Image
from grader.language import t

MAX_ELEMENTS = 20_000  # counting each reuse
MAX_DEPTH = 60

_SVG = "http://www.w3.org/2000/svg"
_KEPT_PREFIXES = {
    "": "",
    "http://www.w3.org/1999/xlink": "xlink:",
    "http://www.w3.org/XML/1998/namespace": "xml:",
}
_ELEMENTS = re.compile(
    r"svg|g|defs|symbol|use|switch|title|desc|style|path|rect|circle|ellipse|line|poly(line|gon)"
    r"|text|tspan|textPath|image|marker|pattern|clipPath|mask|(linear|radial)Gradient|stop"
    r"|filter|fe(GaussianBlur|Offset|Flood|Composite|Blend|ColorMatrix|Merge(Node)?|DropShadow)"
    r"|flow(Root|Region|Para|Span)"
)
_LEFT_OUT = ("metadata", "font")  # LibreOffice's copy of a font, which no browser reads
_FILTER_COST = 100  # shapes
_ATTRIBUTES = re.compile(
    r"id|class|style|type|version|[crfd]?[xy]|[xy][12]|f?r|d|points|width|height|viewBox|offset"
    r"|transform(-origin)?|preserveAspectRatio|(fill|stroke|font|text|stop|clip|marker)(-[a-z-]+)?"
    r"|color|opacity|display|visibility|overflow|mask|paint-order|vector-effect|rotate|orient"
    r"|(letter|word)-spacing|(dominant|alignment)-baseline|baseline-shift|writing-mode|direction"
    r"|textLength|lengthAdjust|startOffset|pathLength|ref[XY]|marker(Width|Height)|spreadMethod"
    r"|[a-zA-Z]+Units|(gradient|pattern)Transform|(xlink:)?href|xml:space"
    r"|systemLanguage|requiredFeatures|filter|in2?|result|stdDeviation|operator|k[1-4]|mode|values"
    r"|flood-(color|opacity)|color-interpolation-filters"
)
_CSS_FUNCTIONS = re.compile("url|rgba?|hsla?|var|calc|matrix|translate|scale|rotate|skew[xy]")
_PIXELS = {"": 1, "px": 1, "pt": 4 / 3, "pc": 16, "mm": 96 / 25.4, "cm": 96 / 2.54, "in": 96}
_EMBEDDED = re.compile("data:image/(png|jpe?g);base64,")
_MALFORMED = t("a tag is badly written; in a text, write &lt; for < and &amp; for &")
_XML_FAULTS = {
    expat.errors.XML_ERROR_TAG_MISMATCH: t("a closing tag does not match the open one"),
    expat.errors.XML_ERROR_NO_ELEMENTS: t("the file is empty, or a tag is never closed"),
    expat.errors.XML_ERROR_DUPLICATE_ATTRIBUTE: t("an attribute is given twice"),
    expat.errors.XML_ERROR_UNDEFINED_ENTITY: t("an entity is unknown; type the character itself"),
    expat.errors.XML_ERROR_UNBOUND_PREFIX: t("a prefix such as xlink: lacks its xmlns attribute"),
    expat.errors.XML_ERROR_JUNK_AFTER_DOC_ELEMENT: t("something follows </svg>"),
    expat.errors.XML_ERROR_SYNTAX: t("it must start with <svg>"),
}


@dataclass
class _Element:
    name: str
    attributes: dict[str, str]
    children: list["_Element | str"] = field(default_factory=list)

    def xml(self) -> str:
        attributes = "".join(f' {key}="{escape(value)}"' for key, value in self.attributes.items())
        inside = "".join(escape(c) if isinstance(c, str) else c.xml() for c in self.children)
        return f"<{self.name}{attributes}>{inside}</{self.name}>"


class _AllowedTree:
    """Builds the tree of what is allowed. An editor's own notes (Inkscape's, say) are dropped."""

    def __init__(self) -> None:
        self.document = _Element("", {})
        self.open = [self.document]
        self.skipping = 0
        self.ids: dict[str, _Element] = {}
        self.sheet = ""

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        space, _, name = tag.rpartition(" ")
        if self.skipping or space not in (_SVG, "") or name in _LEFT_OUT:
            self.skipping += 1
            return
        if name == "a" and "javascript:" not in str(attributes):  # drawn, but no longer a link
            name, attributes = "g", {k: v for k, v in attributes.items() if not k.endswith("href")}
        if not _ELEMENTS.fullmatch(name):
            message = t(
                "<{name}> is not allowed in a figure, which holds only shapes and text. "
                "Remove it, or export the picture as PNG.",
                name=name,
            )
            raise TemplateError(message)
        if len(self.open) > MAX_DEPTH:
            message = t("A figure's groups are nested at most {limit} deep.", limit=MAX_DEPTH)
            raise TemplateError(message)
        element = _Element(name, _allowed(name, attributes))
        if "id" in attributes and self.ids.setdefault(attributes["id"], element) is not element:
            del element.attributes["id"]
        self.open[-1].children.append(element)
        self.open.append(element)

    def end(self, tag: str) -> None:
        if self.skipping:
            self.skipping -= 1
        elif (element := self.open.pop()).name == "style":
            sheet = "".join(c if isinstance(c, str) else "@" for c in element.children)
            _check_css(sheet)
            self.sheet += sheet
        elif element.name == "flowRoot":
            _unflow(element)

    def text(self, text: str) -> None:
        if not self.skipping:
            self.open[-1].children.append(text)


def _unflow(element: _Element) -> None:
    """Inkscape's flowed text, which nothing else draws, as a line for each paragraph."""
    parts = [child for child in element.children if isinstance(child, _Element)]
    frames = (c for part in parts if part.name == "flowRegion" for c in part.children)
    frame = next((each.attributes for each in frames if isinstance(each, _Element)), {})
    lines = [part for part in parts if part.name == "flowPara"]
    for number, line in enumerate(lines):
        line.attributes |= {"x": frame.get("x", "0"), "dy": "1.25em" if number else "0.9em"}
        for span in (line, *line.children):
            if isinstance(span, _Element):
                span.name = "tspan"
    element.name, element.children = "text", [*lines]
    element.attributes["y"] = frame.get("y", "0")


def _allowed(element: str, attributes: dict[str, str]) -> dict[str, str]:
    kept = {}
    for key, value in attributes.items():
        space, _, name = key.rpartition(" ")
        if not space and name.lower().startswith("on"):
            raise TemplateError(t("The attribute {name} would run a script: remove it.", name=name))
        name = _KEPT_PREFIXES.get(space, "?") + name
        if not _ATTRIBUTES.fullmatch(name):
            continue
        if name.endswith("href"):
            _check_link(element, value)
        elif name not in ("id", "class"):
            _check_css(value)
        kept[name] = value
    return kept


def _check_link(element: str, target: str) -> None:
    if element == "image" and (embedded := _EMBEDDED.match(target)):
        try:
            data = base64.b64decode(target[embedded.end() :])
            read_png(data) if embedded[1] == "png" else open_jpeg(data).close()
        except (binascii.Error, OSError, ValueError):
            raise TemplateError(t("An embedded picture is damaged.")) from None
    elif element == "image" or not target.startswith("#"):
        message = t(
            "A figure can't load {target!r}: it must hold all it shows, pictures as PNG or JPEG.",
            target=target[:50],
        )
        raise TemplateError(message)


def _check_css(css: str) -> None:
    called = (word[:-1] for word in re.findall(r"[\w-]+\(?", css.lower()) if word[-1] == "(")
    refused = next((name + "(" for name in called if not _CSS_FUNCTIONS.fullmatch(name)), None)
    outside = re.search(r"""[@\\]|url\((?!["']?#)[^)]{0,50}""", css, re.IGNORECASE)
    if refused or outside:
        found = outside[0] if outside else refused
        raise TemplateError(
            t("A figure's styles can't load anything or use {found!r}: remove it.", found=found)
        )


def _references(text: str) -> list[str]:
    return re.findall(r"""url\(["']?#([^)"'(]*)""", text, re.IGNORECASE)


def _check_reuse(root: _Element, tree: _AllowedTree) -> None:
    """Refuses a drawing that is small as a file and endless once its references are followed."""
    drawn = 0

    def walk(element: _Element, depth: int) -> None:
        nonlocal drawn
        texts = [*element.attributes.values(), *(c for c in element.children if isinstance(c, str))]
        drawn += 1 + sum(map(len, texts)) // 500  # a long path or text counts as many shapes
        drawn += _FILTER_COST * element.name.startswith("fe")
        if drawn > MAX_ELEMENTS or depth > 2 * MAX_DEPTH:
            message = t("A figure has at most {limit} shapes, copies included.", limit=MAX_ELEMENTS)
            raise TemplateError(message)
        for child in element.children:
            if isinstance(child, _Element):
                walk(child, depth + 1)
        for key, value in element.attributes.items():
            for name in [value[1:]] if key.endswith("href") else _references(value):
                if name in tree.ids:
                    walk(tree.ids[name], depth + 1)

    walk(root, 0)
    # A style sheet could apply these to their own contents, which the walk would not see.
    for name in _references(tree.sheet):
        if name in tree.ids and tree.ids[name].name in ("pattern", "marker", "mask", "filter"):
            message = t("Apply #{name} by an attribute rather than in <style>.", name=name)
            raise TemplateError(message)


def _refuse_entity(*_: object) -> None:
    raise TemplateError(t("A figure can't declare entities or defaults: save it as plain SVG."))


def read_svg(text: str) -> Image:
    """Rewrite an SVG with only what is allowed."""
    tree = _AllowedTree()
    parser = expat.ParserCreate(namespace_separator=" ")
    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler = tree.start, tree.end
    parser.CharacterDataHandler = tree.text
    parser.EntityDeclHandler = parser.AttlistDeclHandler = _refuse_entity
    try:
        parser.Parse(text, True)
    except (expat.ExpatError, ValueError, LookupError):
        cause = _XML_FAULTS.get(expat.ErrorString(parser.ErrorCode) or "", _MALFORMED)
        column = parser.CurrentColumnNumber + 1
        message = t("This is not valid SVG: {cause} (column {column}).", cause=cause, column=column)
        raise TemplateError(message, parser.CurrentLineNumber) from None
    except TemplateError as error:
        raise TemplateError(error.message, parser.CurrentLineNumber) from None
    root = next(iter(tree.document.children), None)
    if not isinstance(root, _Element) or root.name != "svg":
        raise TemplateError(t("This is not an SVG file: it must start with <svg>."))
    _check_reuse(root, tree)
    width, height = _size(root.attributes)
    root.attributes.setdefault("viewBox", f"0 0 {width:g} {height:g}")
    root.attributes |= {"width": f"{width:g}", "height": f"{height:g}", "xmlns": _SVG}
    root.attributes["xmlns:xlink"] = "http://www.w3.org/1999/xlink"
    return Image(root.xml().encode(), "svg", width, height)


def _size(attributes: dict[str, str]) -> tuple[float, float]:
    sides = [attributes.get("width", ""), attributes.get("height", "")]
    for lengths in (sides, attributes.get("viewBox", "").replace(",", " ").split()[2:]):
        found = [re.fullmatch(r"([\d.eE+]{1,30})(|px|pt|pc|mm|cm|in)", s.strip()) for s in lengths]
        try:
            width, height = (float(match[1]) * _PIXELS[match[2]] for match in found if match)
        except ValueError:
            continue
        if 0 < width < 1e6 and 0 < height < 1e6:
            return width, height
    raise TemplateError(t("<svg> needs a viewBox, or a width and a height."))
