"""An equation or an inequality, as a student's sentence gives it."""

from itertools import pairwise
from typing import Any

from grader.notation.dimensions import DimensionError, dimension_of
from grader.notation.errors import ReadError
from grader.notation.formulas import read_expression
from grader.notation.literals import Reader, with_definitions
from grader.notation.sentence import Clause, Connective, clauses, tidy, trim
from grader.notation.topic import refuse_hedges
from grader.notation.tree import Compare, Logic, Node
from grader.notation.vectors import Nodes

_OPERATORS: dict[str, Any] = {"=": "==", "<": "<", ">": ">", "≤": "<=", "≥": ">="}


def comparisons(relation: Node) -> tuple[Compare, ...]:
    """One for an equation, two for `a < x < b`. None for what is no such relation."""
    parts = relation.operands if isinstance(relation, Logic) else (relation,)
    found = tuple(part for part in parts if isinstance(part, Compare) and part.operator != "!=")
    joined = not isinstance(relation, Logic) or relation.operator == "and"
    bounds = len(found) == 2 and all(part.operator != "==" for part in found)
    return found if joined and len(found) == len(parts) and (len(found) == 1 or bounds) else ()


def read_relation(text: str, reader: Reader) -> Node:
    """The last relation of a sentence. What comes before a "so" is working, and is not marked."""
    text = reader.prepared(tidy(text))
    if not text:
        raise ReadError("blank")
    found = clauses(text, reader.words.spells)
    main: list[Clause] = []
    for clause in found:
        refuse_hedges(clause)
        if clause.link is Connective.OR:
            raise ReadError("several_answers")
        if clause.is_main and clause.link is not Connective.AND:
            main.clear()
        if clause.is_main:
            main += _statement(clause, reader)
        elif clause.link is Connective.GIVEN:
            reader.topic.refuse_prose(" ".join(clause.members))
    if not main:
        raise ReadError("no_relation")
    reader, read = with_definitions(found, reader, lambda own, _: _compared(main, own))
    nodes = read(reader, text)
    relation = nodes[0] if len(nodes) == 1 else Logic("and", nodes)
    if not comparisons(relation):
        raise ReadError("one_relation")
    return relation


def _statement(clause: Clause, reader: Reader) -> list[Clause]:
    """Without its title, as in `PFD : …`. Nothing, for a clause of quiet words alone."""
    members, relations = list(clause.members), list(clause.relations)
    while relations[:1] == ["is"] and relations[1:]:
        reader.topic.refuse_prose(members.pop(0))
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
    node = read_expression(first, reader.words, reader.lang, None, reader.remarks)
    try:
        dimension = dimension_of(node, reader.words.dimensions)
    except DimensionError:
        dimension = None
    return node, read_expression(second, reader.words, reader.lang, dimension, reader.remarks)
