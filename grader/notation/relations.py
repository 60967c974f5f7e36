"""An equation or an inequality, as a student's sentence gives it."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Any

from grader.notation.dimensions import DimensionError, dimension_of
from grader.notation.errors import ReadError
from grader.notation.literals import Reader, with_definitions
from grader.notation.sentence import Clause, Connective, clauses, tidy, trim
from grader.notation.topic import refuse_hedges
from grader.notation.tree import Compare, Logic, Node, Nodes, Relation
from grader.notation.words import DOUBTFUL, phrases

MAX_COMPARISONS = 4
REVERSED: dict[str, Relation] = {"<": ">", "<=": ">=", ">": "<", ">=": "<="}

_OPERATORS: dict[str, Any] = {"=": "==", "<": "<", ">": ">", "≤": "<=", "≥": ">="}


def comparisons(relation: Node) -> tuple[Compare, ...]:
    """One for an equation, two for `a < x < b` or `x = a or x = -a`; none for anything else.

    Equations are not joined by `and`, for a system has too many rearrangements.
    """
    parts = relation.operands if isinstance(relation, Logic) else (relation,)
    found = tuple(part for part in parts if isinstance(part, Compare) and part.operator != "!=")
    if len(found) != len(parts) or len(found) > MAX_COMPARISONS:
        return ()
    if not isinstance(relation, Logic):
        return found
    equations = sum(part.operator == "==" for part in found)
    allowed = {"and": (0,), "or": (0, len(found))}.get(relation.operator, ())
    return found if equations in allowed else ()


def refuse_too_many(relation: Node) -> None:
    """Raise if it joins more comparisons than can be marked."""
    if isinstance(relation, Logic) and len(relation.operands) > MAX_COMPARISONS:
        raise ReadError("too_many_relations", limit=MAX_COMPARISONS)


def joined_like(relation: Node, parts: Sequence[Compare]) -> Node:
    """The relation, with other comparisons in place of its own."""
    return Logic(relation.operator, tuple(parts)) if isinstance(relation, Logic) else parts[0]


def read_relation(text: str, reader: Reader) -> Node:
    """The last relation of a sentence. What comes before a "so" is working, and is not marked."""
    text = reader.prepared(tidy(text))
    if not text:
        raise ReadError("blank")
    found = clauses(text, reader.words.spells)
    main: list[Clause] = []
    for clause in found:
        refuse_hedges(clause)
        if clause.link in (Connective.SO, Connective.SAME):
            main.clear()
        if clause.is_main:
            main += _statement(clause, reader)
        elif clause.link is Connective.GIVEN:
            reader.topic.refuse_prose(" ".join(clause.members))
    if not main:
        raise ReadError("no_relation")
    reader, read = with_definitions(found, reader, lambda own, _: _compared(main, own))
    nodes = read(reader, text)
    either = sum(clause.link is Connective.OR for clause in main[1:])
    relation = nodes[0] if len(nodes) == 1 else Logic("or" if either else "and", nodes)
    refuse_too_many(relation)
    if not comparisons(relation) or either not in (0, len(nodes) - 1):
        raise ReadError("one_relation")
    return relation


def _statement(clause: Clause, reader: Reader) -> list[Clause]:
    """Without its title, as in `PFD : …`. Nothing, for a clause of quiet words alone."""
    members, relations = list(clause.members), list(clause.relations)
    while relations[:1] == ["is"] and relations[1:]:
        for word in phrases(members.pop(0)):
            if word.role in DOUBTFUL:
                raise ReadError("unknown_word", text=word.text)
        relations.pop(0)
    members = [trim(member, reader.words.spells).text for member in members]
    if not any(members):
        return []
    if not relations or "is" in relations:
        raise ReadError("no_relation")
    for sign in relations:
        if sign not in _OPERATORS or not all(members):
            raise ReadError("unexpected", text=sign)
    return [Clause(clause.link, members, relations)]


def _compared(main: list[Clause], reader: Reader) -> Nodes:
    found = []
    for clause in main:
        for (left, right), sign in zip(pairwise(clause.members), clause.relations, strict=True):
            if "/" in left and "/" not in right:
                second, first = _sides(right, left, reader)
            else:
                first, second = _sides(left, right, reader)
            found.append(Compare(_OPERATORS[sign], first, second))
    return tuple(found)


def _sides(first: str, second: str, reader: Reader) -> tuple[Node, Node]:
    """The dimension of the first settles an `a/bc` in the second."""
    node = reader.expression_of(first, None)
    try:
        dimension = dimension_of(node, reader.words.dimensions)
    except DimensionError:
        dimension = None
    return node, reader.expression_of(second, dimension)
