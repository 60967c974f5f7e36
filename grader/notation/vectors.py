"""The ways to type a vector, and a wrench: as two vectors, two columns or six components."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from grader.notation.build import UNITY, ZERO, added, negated, product
from grader.notation.cleaning import depths, split
from grader.notation.errors import ReadError
from grader.notation.functions import FUNCTIONS
from grader.notation.kinds import LENGTH
from grader.notation.literals import Nodes, Reader, read_literal
from grader.notation.sentence import tidy, trim
from grader.notation.tree import Add, Div, Mul, Neg, Node, Num, Sym, children
from grader.notation.units import coherent_unit

_COMPONENT = re.compile(r"(?:(?P<vector>d?[RFM])_?(?P<axis>[xyz])|(?P<letter>[XYZLMN]))[\w/→]*")
_ALONG = re.compile(r" (?:selon|suivant|along) (?:l'axe |the axis )?")
_BASIS = r"\((?:(?:e_?)?x) ?[,;] ?(?:e_?)?y ?[,;] ?(?:e_?)?z\)"
_AT = r"(?:en |at |au point |at point |@)"
_POINT_AFTER = re.compile(
    rf"(?:(?<=[)\]]) ?_? ?|,? {_AT}|(?<=[)\]]){_AT})(?P<point>[A-Z][0-9]?)(?:(?:e_?)?xe?_?ye?_?z)?"
    rf"(?:,? ?(?:dans |in )?{_BASIS})?$"
    rf"|(?<=[)\]]) ?_? ?\(?(?:(?P<origin>[A-Z][0-9]?) ?[,;]? ?)?(?:{_BASIS}|x ?,? ?y ?,? ?z)\)?$"
    r"|(?<=[)\]])_\((?P<bracketed>[A-Z][0-9]?)\)$"
)
_POINT_BEFORE = re.compile(rf"(?i:{_AT})(?P<point>[A-Z][0-9]?) ?[:,=]? ?")
_MOMENT = re.compile(r"M[_(]?([A-Z][0-9]?)?[\w ()→/]*=")
_NAME = re.compile(r"\(?[^=()]*(?:\([^=()]*\))?\)?\w* ?[=:] ?(?=[(\[])")
_NO_NAME = re.compile(r"^\(?[-0-9]|[;*×^+]|(?<!\w)[^\W\d]\)? ?/ ?[0-9]")  # `-T`, `T/2`; not `T1/2`
_NO_MOMENT = re.compile(r"(?i)(?:(?:le|un|the) )?(?:moment (?:est )?nul|(?:zero|no) moment)\b")
_LINE = re.compile(r"(?<=[^\s;,({\[=|])[ \t\r]*\n\s*(?=[^\s;,)}\]=|])")


def combination(parts: Sequence[Node], basis: Sequence[str]) -> Node:
    """The sum over the basis that has these components."""
    return added([product((part, Sym(axis))) for part, axis in zip(parts, basis, strict=True)])


def components(
    node: Node, vectors: Sequence[str], homonyms: Mapping[str, str] | None = None
) -> Nodes:
    """The factor of each unit vector in a tree that is linear in them.

    A homonym is the vector in a term that has no other, and the scalar elsewhere: `q*x*y + F*x`.
    """
    found = _Linear(vectors, homonyms or {}).factors(node)
    return tuple(found.get(vector, ZERO) for vector in vectors)


@dataclass(frozen=True)
class _Linear:
    vectors: Sequence[str]
    homonyms: Mapping[str, str]

    def factors(self, node: Node) -> dict[str, Node]:
        match node:
            case Sym(name) if self.homonyms.get(name, name) in self.vectors:
                return {self.homonyms.get(name, name): UNITY}
            case Num(value) if not value:
                return {}
            case Neg(operand):
                return {vector: negated(n) for vector, n in self.factors(operand).items()}
            case Add(terms):
                each = [self.factors(term) for term in terms]
                used = dict.fromkeys(vector for term in each for vector in term)
                return {v: added([term[v] for term in each if v in term]) for v in used}
            case Mul(factors) if len(places := list(self._places(factors))) == 1:
                before, after = factors[: places[0]], factors[places[0] + 1 :]
                inner = self.factors(factors[places[0]]).items()
                return {vector: product((*before, n, *after)) for vector, n in inner}
            case Div(numerator, below) if not self._holds_vector(below):
                return {v: _quotient(n, below) for v, n in self.factors(numerator).items()}
        raise ReadError("not_linear", allowed=", ".join(self.vectors))

    def _places(self, factors: Nodes) -> Iterator[int]:
        """Which factors are vectors: those that surely are, or else the last that can be."""
        sure = [at for at, factor in enumerate(factors) if self._holds_vector(factor)]
        yield from sure or [at for at, factor in enumerate(factors) if self._may_be(factor)][-1:]

    def _holds_vector(self, node: Node) -> bool:
        if type(node) is Sym:
            return node.name in self.vectors
        return any(map(self._holds_vector, children(node)))

    def _may_be(self, node: Node) -> bool:
        match node:
            case Sym(name):
                return name in self.homonyms
            case Neg(inner) | Div(inner, _):
                return self._may_be(inner)
            case Add(terms):
                return all(map(self._may_be, terms))
            case Mul(factors):
                return any(map(self._may_be, factors))
        return False


def _quotient(numerator: Node, denominator: Node) -> Node:
    if isinstance(numerator, Neg):
        return Neg(Div(numerator.operand, denominator))
    return ZERO if numerator == ZERO else Div(numerator, denominator)


def read_vector(text: str, reader: Reader) -> Nodes:
    """A sum over the basis, `(a ; b ; c)`, or `X = a ; Y = b ; Z = c`."""
    text = tidy(text)
    named = named_components(text, "XYZ") if reader.words.basis[0].endswith("x") else None
    return vector_in(listed(named) if named else text, reader)


def vector_in(text: str, reader: Reader) -> Nodes:
    """The vector of a clean sentence. Its commas and semicolons may separate components."""
    is_list = len(items(text.rpartition("=")[2].strip(), 3)) == 3
    return read_literal(text, reader, _vector, lists=not is_list)


def listed(parts: Sequence[str]) -> str:
    """Components as `(a ; b ; c)`."""
    return f"({' ; '.join(parts)})"


def named_components(text: str, letters: str) -> list[str] | None:
    """The formulas of `X = a ; Y = Z = 0` in the order of `letters`, if each has exactly one."""
    found: list[tuple[str, str]] = []
    inner = unwrapped(text.rstrip(". "))
    for item in re.split(r" ?(?:;|,(?! ?[0-9])| et | and ) ?", inner):
        *labels, formula = (member.strip() for member in item.split("="))
        matches = [_COMPONENT.fullmatch(label) for label in labels]
        if not matches or not all(matches):
            return None
        found += [(_letter(match), formula) for match in matches if match]
    formulas = dict(found)
    complete = len(found) == len(letters) and formulas.keys() == set(letters)
    return [formulas[letter] for letter in letters] if complete else None


def _letter(label: re.Match[str]) -> str:
    """`Ry` is Y, and `Mx` is L."""
    letters = "LMN" if "M" in (label["vector"] or "") else "XYZ"
    return label["letter"] or letters["xyz".index(label["axis"])]


def _vector(reader: Reader, text: str) -> Nodes:
    basis = reader.words.basis
    text = _ALONG.sub("*", text)
    parts = items(text, len(basis))
    if len(parts) > 1:
        text = _as_sum(parts, basis)
    elif scaled := _scaled_list(text):
        start, end = scaled
        text = text[:start] + _as_sum(items(text[start:end], len(basis)), basis) + text[end:]
    return components(reader.expression(text), basis)


def _as_sum(parts: list[str], basis: Sequence[str]) -> str:
    if len(parts) != len(basis) or not all(parts):
        raise ReadError("components", count=len(basis))
    if any(min(depths(part)) < 0 or depths(part)[-1] for part in parts):
        raise ReadError("brackets")
    return "(" + "+".join(f"({part})*{axis}" for part, axis in zip(parts, basis, strict=True)) + ")"


def _scaled_list(text: str) -> tuple[int, int] | None:
    """Where the list of `p dS (0 ; f ; 1)` starts and ends."""
    levels = depths(text)
    separators = (found.start() for found in re.finditer(";|, ", text))
    inside = next((at for at in separators if levels[at] == 1), None)
    if inside is None or 0 not in levels[inside:]:
        return None
    start = max((i + 1 for i in range(inside) if levels[i] == 0), default=0)
    if text[:start].rstrip().endswith(tuple(FUNCTIONS)):
        return None
    return start, levels.index(0, inside) + 1


def unwrapped(text: str) -> str:
    """Without the brackets that enclose the whole text."""
    while text[:1] in ("(", "[") and depths(text).count(0) == 1 and text[-1] in ")]":
        text = text[1:-1].strip()
    return text


def items(text: str, count: int) -> list[str]:
    """The items of a list. Bare commas only separate inside brackets, and if they give `count`."""
    inner = unwrapped(text)
    for separator in (";", ", "):
        if len(parts := split(inner, separator)) > 1:
            return parts
    parts = split(inner, ",")
    decimal = count == 2 and re.search(r"[0-9]$", parts[0]) and parts[-1][:1].isdigit()
    return parts if len(parts) == count and inner != text and not decimal else [text]


def read_wrench(text: str, reader: Reader, point: str) -> Nodes:
    """The resultant's components, then the moment's. Any point that is named must be `point`."""
    text = tidy(_LINE.sub(" ; ", text.replace("\t", " | ")) if len(text) < 1000 else text)
    if not text:
        raise ReadError("blank")
    text = _NO_MOMENT.sub("M = 0", text.rstrip(". "))
    resultant, moment = _halves(_body(text, reader, point))
    if (label := _MOMENT.match(moment)) and label[1]:
        _check_point(label[1], point)
    unit = coherent_unit(reader.dimension * LENGTH) if reader.dimension else None
    moment_reader = replace(reader, topic=replace(reader.topic, unit=unit))
    return vector_in(resultant, reader) + vector_in(moment, moment_reader)


def _body(text: str, reader: Reader, point: str) -> str:
    """Without the wrench's name, its point and its basis."""
    text = trim(text, reader.words.spells).text
    if at := _POINT_BEFORE.match(text):
        _check_point(at["point"], point)
        text = text[at.end() :]
    if len(split(text, ";")) == len(split(text, ", ")) == 1 and (name := _NAME.match(text)):
        reader.topic.refuse_prose(name[0])
        if _NO_NAME.search(name[0]):
            raise ReadError("equation", text=name[0].rstrip(" =:"))
        for typed in re.findall(r"[_)]([A-Z][0-9]?) ?[=:] ?$", name[0]):
            _check_point(typed, point)
        text = text[name.end() :]
    at = _POINT_AFTER.search(text)
    if at and (unwrapped(text[: at.start()]) != text[: at.start()] or re.match(",? [ea]", at[0])):
        _check_point(at["point"] or at["origin"] or at["bracketed"], point)
        text = text[: at.start()]
    return text


def _check_point(typed: str | None, point: str) -> None:
    if typed and typed != point:
        raise ReadError("wrench_point", point=point, text=typed)


def _halves(text: str) -> tuple[str, str]:
    """The texts of the resultant and of the moment."""
    if six := named_components(text, "XYZLMN") or _six(text):
        return listed(six[:3]), listed(six[3:])
    halves = _columns(unwrapped(text)) or items(re.sub(r" (?:et|and) (?=\w+.*=)", " ; ", text), 2)
    if len(halves) != 2 or not all(halves):
        raise ReadError("wrench")
    if _MOMENT.match(halves[0]) and not _MOMENT.match(halves[1]):
        halves.reverse()
    return halves[0], halves[1]


def _six(text: str) -> list[str] | None:
    """X, Y, Z, L, M, N: from a list of six, or from three rows of two."""
    parts = items(text, 6)
    if len(parts) == 6 and not any("=" in part for part in parts):
        return parts
    rows = [_columns(row) or _pair(row) for row in parts]
    if len(rows) == 3 and all(len(row) == 2 for row in rows):
        return [row[column] for column in (0, 1) for row in rows]
    return None


def _columns(text: str) -> list[str]:
    """The two sides of the one bar of a text. Two bars are an absolute value."""
    sides = split(text.replace("&", "|"), "|")
    return sides if len(sides) == 2 else []


def _pair(row: str) -> list[str]:
    """A row whose two columns a comma separates, or a space beside a lone zero."""
    if len(pair := items(row, 2)) == 2:
        return pair
    zero = re.fullmatch(r"(0) ([^*/×·^].*)|(.*[^-+*/×·^]) (0)", row)
    return list(filter(None, zero.groups())) if zero else []
