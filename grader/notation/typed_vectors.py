"""The ways to type a vector: as a sum over one basis or several, or by its components."""

import re
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

from grader.notation.cleaning import depths
from grader.notation.errors import ReadError
from grader.notation.lists import items, listed, scaled_list, unwrapped
from grader.notation.literals import Reader, read_literal
from grader.notation.sentence import tidy
from grader.notation.space import Space
from grader.notation.tree import Nodes
from grader.notation.vectors import components

IN_BASIS = r"(?:dans|in) (?:la base |le repère |(?:the )?(?:basis|frame) )?"

_COMPONENT = re.compile(
    r"(?:(?P<vector>d?[^\W\d_]|[Oo]mega)_?(?P<axis>[xyz])|(?P<letter>[XYZLMN]))[\w/→]*"
)
_ALONG = re.compile(r" (?:selon|suivant|along) (?:l'axe |the axis )?")
_RELATIVE = re.compile(r"(?<![\w/])(?P<name>[VΩωaΓ]\w+)(?:,[0-9])?/R?_?[0-9]+(?= ?=)")  # Ω_2/0 =


def read_vector(text: str, reader: Reader) -> Nodes:
    """A sum, `(a ; b ; c)` or `X = a ; Y = b ; Z = c`: the factor of each unit vector."""
    text, reader = in_named_basis(reader.prepared(tidy(text)), reader)
    first = reader.words.basis[0].rstrip("_0123456789")
    letters = "XYZ"[: len(reader.words.basis)]
    named = named_components(text, letters) if first.endswith("x") else None
    return vector_in(listed(named) if named else text, reader)


def vector_in(text: str, reader: Reader) -> Nodes:
    """The vector of a clean sentence. Its commas and semicolons may separate components."""
    text = _RELATIVE.sub(
        lambda label: label[0] if reader.words.spells(label["name"]) else label["name"],
        text.replace("∈", ","),
    )
    count = min(len(reader.words.basis), 3)
    is_list = len(items(text.rpartition("=")[2].strip(), count)) == count
    return read_literal(text, reader, _vector, lists=not is_list)


@lru_cache(maxsize=256)
def basis_labels(space: Space) -> dict[str, str]:
    """For each basis, a pattern for what it may be called: B1, R1 or (x1, y1, z1)."""
    labels = {}
    for name, basis in space.bases.items():
        typed = [space.typed(vector) for vector in basis.vectors]
        spellings = [r"\(? ?" + " ?[,;]? ?".join(map(_loosely, typed)) + r" ?\)?"]
        if numbered := re.fullmatch(r"[BbR]_?([0-9]+)", name):
            spellings.append(f"[BbR]_?{numbered[1]}")
        labels[name] = "|".join([*spellings, re.escape(name)] if name else spellings)
    return labels


def _loosely(name: str) -> str:
    return "_?".join(re.findall("[A-Za-z]+|[0-9]+", name))


def in_named_basis(text: str, reader: Reader) -> tuple[str, Reader]:
    """Without the basis that opens or closes it, and a reader of lists in that basis."""
    for name, label in basis_labels(reader.space).items():
        found = re.search(
            rf"^(?i:{IN_BASIS})(?:{label}) ?[:,] ?|,? {IN_BASIS}(?:{label})\.?$"
            rf"|(?<=[)\]])(?: ?_ ?(?:{label}|\((?:{label})\))| ?(?P<bare>{label}))$",
            text,
        )
        if not found or (found["bare"] and not _is_label(found["bare"], text, reader)):
            continue
        rest = text[: found.start()] + text[found.end() :]
        return rest, replace(reader, listed_in=reader.space.bases[name].vectors)
    return text, reader


def _is_label(label: str, text: str, reader: Reader) -> bool:
    """Unlike the factor R1 of `(a ; b ; c) R1`, or the last row of a wrench."""
    return not reader.words.spells(label.strip("() ")) and not depths(text[: -len(label)])[-1]


def named_components(text: str, letters: str, moment: str = "") -> list[str] | None:
    """The formulas of `X = a ; Y = Z = 0` in the order of `letters`, if each has exactly one."""
    found: list[tuple[str, str]] = []
    inner = unwrapped(text.rstrip(". "))
    for item in re.split(r" ?(?:;|,(?! ?[0-9])| et | and ) ?", inner):
        *labels, formula = (member.strip() for member in item.split("="))
        matches = [_COMPONENT.fullmatch(label) for label in labels]
        if not matches or not all(matches):
            return None
        found += [(_letter(match, moment), formula) for match in matches if match]
    formulas = dict(found)
    complete = len(found) == len(letters) and formulas.keys() == set(letters)
    return [formulas[letter] for letter in letters] if complete else None


def _letter(label: re.Match[str], moment: str) -> str:
    """`Ry` is Y, and in a wrench `Mx` is L."""
    letters = "LMN" if moment and moment in (label["vector"] or "") else "XYZ"
    return label["letter"] or letters["xyz".index(label["axis"])]


def _vector(reader: Reader, text: str) -> Nodes:
    count = min(len(reader.words.basis), 3)
    text = _ALONG.sub("*", text)
    parts = items(text, count)
    if len(parts) > 1:
        text = _as_sum(parts, _basis_of_lists(reader))
    elif scaled := scaled_list(text):
        start, end = scaled
        inner = _as_sum(items(text[start:end], count), _basis_of_lists(reader))
        text = text[:start] + inner + text[end:]
    return components(reader.expression(text), reader.words.basis, reader.space.homonyms)


def _basis_of_lists(reader: Reader) -> Sequence[str]:
    if len(reader.space.bases) > 1 and not reader.listed_in:
        raise ReadError("which_basis", name=next(iter(reader.space.bases)))
    return reader.listed_in or reader.words.basis


def _as_sum(parts: list[str], basis: Sequence[str]) -> str:
    if len(parts) != len(basis):
        raise ReadError("components", count=len(basis))
    if not all(parts):
        raise ReadError("empty_cell")
    if any(min(depths(part)) < 0 or depths(part)[-1] for part in parts):
        raise ReadError("brackets")
    return "(" + "+".join(f"({part})*{axis}" for part, axis in zip(parts, basis, strict=True)) + ")"
