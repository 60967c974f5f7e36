"""The formula that a sentence gives as its result, once all the rest of it is accounted for."""

import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field, replace

from grader.language import Lang
from grader.notation.build import ZERO
from grader.notation.cleaning import clean
from grader.notation.dimensions import DimensionError, dimension_of
from grader.notation.errors import ReadError, Remark
from grader.notation.formulas import read_expression, refuse_bare_degrees
from grader.notation.kinds import Dimension
from grader.notation.quantities import plain_quantity
from grader.notation.sentence import Clause, Connective, clauses, tidy, trim
from grader.notation.space import Space
from grader.notation.topic import Topic, is_name, name_key, refuse_hedges
from grader.notation.tree import Node, Nodes, Sym, Symbol, names, substitute
from grader.notation.units import coherent_unit, read_typed_unit
from grader.notation.vocabulary import Vocabulary
from grader.notation.words import DOUBTFUL, phrases

_NO_SPACE = Space()
_UNIT_REMARK = re.compile(r"(.*?) ?(?:[(\[]?\b(?:en|in) ([^0-9 ].*?)[)\]]?| \[([^\[\]]+)\])")


@dataclass(frozen=True)
class Reader:
    """One question's symbols and topic. `same` tells whether two formulas are one function."""

    words: Vocabulary
    lang: Lang
    topic: Topic = field(default_factory=Topic)
    same: Callable[[Node, Node], bool] = lambda first, second: first == second
    remarks: list[Remark] = field(default_factory=list)
    space: Space = _NO_SPACE  # the bases in which a vector may be given
    listed_in: tuple[str, ...] = ()  # the basis that the student names for a list of components
    project: Callable[[Nodes], Nodes] = lambda nodes: nodes  # to compare two writings of a result

    @property
    def dimension(self) -> Dimension | None:
        return self.topic.unit.dimension if self.topic.unit else None

    def prepared(self, text: str) -> str:
        """A clean text, with one spelling for each time derivative."""
        return self.words.rates.spelled(text)

    def expression(self, text: str) -> Node:
        """Read one formula with the question's symbols."""
        return self.expression_of(text, self.dimension)

    def expression_of(self, text: str, dimension: Dimension | None) -> Node:
        """The same, where another dimension is expected than that of the question."""
        node = read_expression(text, self.words, self.lang, dimension, self.remarks)
        if self.topic.names:  # outside an exercise, the key itself may be such a formula
            refuse_bare_degrees(node)
        return node

    def noted(self) -> tuple[Remark, ...]:
        """The remarks on what has been read, once each."""
        return tuple(r for at, r in enumerate(self.remarks) if r not in self.remarks[:at])


ReadMember = Callable[[Reader, str], Nodes]


@dataclass
class _Claim:
    link: Connective
    name: str = ""
    results: list[tuple[str, Nodes]] = field(default_factory=list)
    error: ReadError | None = None  # why its last member is no result
    is_step: bool = False  # an equation, or a formula in other symbols: fine before a "so"


def read_formula(text: str, reader: Reader) -> Node:
    """A student's formula."""
    if "=" not in text and "\n" not in text:
        with suppress(ReadError):
            return reader.expression(reader.prepared(clean(text)))
    if re.search(r"[^ <>=]!(?!=)", text):
        raise ReadError("unexpected", text="!")  # a factorial?
    text = reader.prepared(tidy(text))
    return read_literal(text, reader, lambda own, member: (own.expression(member),))[0]


def read_literal(text: str, reader: Reader, read: ReadMember, lists: bool = True) -> Nodes:
    """The result of a clean sentence, whose members `read` reads."""
    if not text:
        raise ReadError("blank")
    found = clauses(text, reader.words.spells, lists=lists)
    reader, read = with_definitions(found, reader, read)
    claims = []
    for clause in found:
        if clause.is_main:
            claims.append(_claim(clause, reader, read))
        else:
            _check_aside(clause, reader, read, claims)
    return _agreed(_candidates(claims, reader.topic), reader)


def _definitions(found: list[Clause], reader: Reader) -> dict[Symbol, Node]:
    """The names that the student brings in: the S of `fpS avec S = 2πRL`."""
    defined = {}
    for clause in found:
        name, formula = clause.members[0], clause.members[-1]
        fresh = name.isidentifier() and not reader.words.spells(name)
        if clause.link is Connective.GIVEN and fresh and name_key(name) not in reader.topic.names:
            with suppress(ReadError, DimensionError):
                node = read_expression(formula, reader.words, reader.lang)
                dimension = dimension_of(node, reader.words.dimensions)
                if dimension and clause.relations == ["="]:
                    defined[Symbol(name, coherent_unit(dimension), name)] = node
    return defined


def with_definitions(
    found: list[Clause], reader: Reader, read: ReadMember
) -> tuple[Reader, ReadMember]:
    """A reader that knows the names which these clauses bring in, and writes them out."""
    if not (definitions := _definitions(found, reader)):
        return reader, read
    by_name = {symbol.name: node for symbol, node in definitions.items()}

    def read_defined(own: Reader, member: str) -> Nodes:
        return tuple(substitute(node, by_name) for node in read(own, member))

    return replace(reader, words=reader.words.extended(list(definitions))), read_defined


def _check_aside(clause: Clause, reader: Reader, read: ReadMember, claims: list[_Claim]) -> None:
    """A reason or a condition is not marked, unless it gives the result another value."""
    refuse_hedges(clause)
    if clause.link is Connective.GIVEN:
        for member in clause.members:
            reader.topic.refuse_prose(member)
    name = name_key(clause.members[0])
    if name and (name in reader.topic.names or any(name == claim.name for claim in claims)):
        with suppress(ReadError):
            claims.append(_claim(clause, reader, read))


def _claim(clause: Clause, reader: Reader, read: ReadMember) -> _Claim:
    """Every member is the result, a name, a working or a numerical application."""
    (_, equality), *comparisons = clause.equalities()
    if comparisons:
        raise ReadError("unexpected", text=comparisons[0][0])
    claim = _Claim(clause.link)
    members = [_bare(member, reader) for member in equality.members]
    members = [member for member in members if member]
    if members[1:] and _is_label(members[0], reader):
        claim.name = name_key(members.pop(0))
    elif members[1:] and _is_label(members[-1], reader) and not reader.words.spells(members[-1]):
        claim.name = name_key(members.pop())
    for at, member in enumerate(members):
        if claim.results and _is_numerical(member, reader):
            continue
        try:
            claim.results.append((member, read(reader, member)))
        except ReadError as error:
            if not members[at + 1 :]:
                claim.error = claim.error or _cause(member, error, reader)
                claim.is_step = bool(claim.name) and _is_symbolic(member, reader.topic)
            elif at or claim.name:
                _check_working(member, claim.name, reader.topic)
            else:
                claim.error = ReadError("equation", text=member)
    if members[1:] and not claim.name:
        claim.is_step = all(_is_symbolic(member, reader.topic) for member in members)
    return claim


def _bare(member: str, reader: Reader) -> str:
    """A member without its quiet words, nor a remark on its unit such as `(en N.m)`."""
    text = trim(member, reader.words.spells).text
    if remark := _UNIT_REMARK.fullmatch(text):
        with suppress(ReadError):
            unit = read_typed_unit(remark[2] or remark[3], reader.topic.unit)[0]
            coherent = unit.factor == 1 and unit.dimension == (reader.dimension or unit.dimension)
            if coherent and (remark[2] or not reader.words.spells(remark[3])):
                return trim(remark[1], reader.words.spells).text
    return text


def _is_label(text: str, reader: Reader) -> bool:
    """`C`, `dF(M)` or `T`, symbol or not; but a product like `fFR` may be the result itself."""
    if name_key(text) in reader.topic.names:
        return True
    if not is_name(text):
        return False
    if not text.isalpha() or any(word.role in DOUBTFUL for word in phrases(text)):
        reader.topic.refuse_prose(text)
    if text.isalpha() or " " in text:
        with suppress(ReadError, DimensionError):
            node = read_expression(text, reader.words, reader.lang)
            found = dimension_of(node, reader.words.dimensions)
            return isinstance(node, Sym) or found != (reader.dimension or found)
    return True


def _is_numerical(member: str, reader: Reader) -> bool:
    """`24,1 m` or `19,4²/(2×7,85)`, after the formula that it applies."""
    value = plain_quantity(member, reader.topic.unit, reader.lang)
    if value and value.unit.terms and re.search(r"[0-9] |[0-9][,.][0-9]|[°%]", member):
        return True
    with suppress(ReadError):
        node = read_expression(member, reader.words, reader.lang)
        return not names(node) and node != ZERO
    return False


def _cause(member: str, error: ReadError, reader: Reader) -> ReadError:
    """The plainest reason why a member is no formula."""
    if re.search(r"±|\+/-", member):
        return ReadError("several_answers")
    if error.code in ("unknown_symbol", "symbol_case"):
        value = " " in member and plain_quantity(member, None, reader.lang)
        if value and value.unit.terms:
            return ReadError("formula_expected", allowed=reader.words.allowed)
    return error


def _check_working(member: str, name: str, topic: Topic) -> None:
    """A working may use other symbols. But `C = a / C = b` is two answers."""
    topic.refuse_prose(member)
    last = re.search(r"\S (?:[/|-] )?(\w+)$", member)
    if last and name_key(last[1]) in {name, *topic.names}:
        raise ReadError("several_answers")


def _is_symbolic(member: str, topic: Topic) -> bool:
    with suppress(ReadError):
        topic.refuse_prose(member)
        return True
    return False


def _candidates(claims: list[_Claim], topic: Topic) -> list[_Claim]:
    """The claims about the result. The others have a name that sets them apart."""
    claims = [claim for claim in claims if claim.results or claim.error]
    if not claims:
        raise ReadError("no_formula")
    if any(claim.link is Connective.OR for claim in claims):
        return claims
    *earlier, last = claims
    if last.results and (last.link in (Connective.SO, Connective.SAME) or last.name in topic.names):
        claims = [*(claim for claim in earlier if not claim.is_step), last]
    if any(claim.name in topic.names for claim in claims):
        return [claim for claim in claims if claim.name in topic.names or not claim.name]
    if last.link is Connective.SO and last.name:
        return [claim for claim in claims if claim.name in ("", last.name)]
    return claims


def _agreed(claims: list[_Claim], reader: Reader) -> Nodes:
    """The last writing of the result, provided that every other one is the same function."""
    for claim in claims:
        if claim.error:
            raise ReadError("several_answers") if claim.link is Connective.OR else claim.error
    text, result = claims[-1].results[-1]
    for claim in claims:
        for other_text, other in claim.results:
            if other is not result and not _are_same(other, result, reader):
                if claim is not claims[-1]:
                    raise ReadError("several_answers")
                if not claim.name:
                    raise ReadError("equation", text=other_text)
                raise ReadError("members_differ", first=other_text, second=text)
    return result


def _are_same(first: Nodes, second: Nodes, reader: Reader) -> bool:
    return all(map(reader.same, reader.project(first), reader.project(second)))
