"""Finding exercises by word, family and skill, in both languages, accents and case aside."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache

from flask import request

from grader.bank.outline import Outline
from grader.errors import GraderError
from grader.language import LANGS, Text, t, tc, verbatim
from grader.lms.names import fold

from ..http.language import language
from .library import BankEntry

MAX_QUERY = 200  # characters, which is also the field's limit

_FAMILIES = {  # in the order in which pages list them
    "statics": tc("family", "Statics"),
    "friction": tc("family", "Friction"),
    "wedge": tc("family", "Wedges"),
    "screw": tc("family", "Screws"),
    "shrink-fit": tc("family", "Shrink fits"),
    "key": tc("family", "Keys"),
    "guiding": tc("family", "Bearings and guides"),
    "disc-clutch": tc("family", "Disc clutches"),
    "cone-clutch": tc("family", "Cone clutches"),
    "clutch": tc("family", "Other clutches"),
    "coupling": tc("family", "Couplings and joints"),
    "motion": tc("family", "Kinematics"),
    "transmission": tc("family", "Gears and belts"),
    "strength": tc("family", "Strength of materials"),
    "spring": tc("family", "Springs"),
    "dynamics": tc("family", "Dynamics"),
    "brake": tc("family", "Brakes"),
    "braking-distance": tc("family", "Braking distance"),
    "custom": tc("family", "Other"),
}
_MARKUP = re.compile(r"\{\{.*?\}\}|\{%.*?%\}|\\[a-zA-Z]+|\]\(.*?\)")


def family_name(family: str) -> Text:
    """A family in words. A teacher's own keeps the name that they gave it."""
    return _FAMILIES.get(family) or verbatim(family)


@dataclass(frozen=True)
class ExerciseSearch:
    """What a teacher looks for. An empty field asks nothing."""

    words: str = ""
    family: str = ""
    skill: str = ""

    @classmethod
    def asked(cls) -> "ExerciseSearch":
        """The search in the request's address or form."""
        search = cls(*(request.values.get(name, "").strip() for name in ("q", "family", "skill")))
        if len(search.words) > MAX_QUERY:
            raise GraderError(
                t("{label}: at most {limit} characters.", label=t("Search"), limit=MAX_QUERY)
            )
        return search

    def finds(self, exercise: Outline) -> bool:
        """Whether each word starts one of the exercise's, and it has that family and skill."""
        skills = (_plain(skill[lang]) for skill in exercise.skills for lang in LANGS)
        return (
            self.family in ("", exercise.family)
            and (not self.skill or _plain(self.skill) in skills)
            and all(f" {_singular(word)}" in _text(exercise) for word in _plain(self.words).split())
        )


def _plain(text: str) -> str:
    return " ".join(re.findall(r"[^\W_]+", fold(text).replace("œ", "oe").replace("æ", "ae")))


def _singular(word: str) -> str:
    return re.sub(r"(?<=\w{3})(?:(?<=[cs]h)es|[sx])$", "", word)


@lru_cache(maxsize=1024)
def _text(exercise: Outline) -> str:
    texts = [exercise.title, *exercise.texts, *exercise.skills, family_name(exercise.family)]
    words = (_MARKUP.sub(" ", text[lang]) for text in texts for lang in LANGS)
    return " " + _plain(" ".join([exercise.id, exercise.family, *words]))


@dataclass(frozen=True)
class SearchForm:
    """A search, and the exercises among which it looks."""

    asked: ExerciseSearch
    listed: Sequence[BankEntry]

    @property
    def found(self) -> list[BankEntry]:
        return [each for each in self.listed if self.asked.finds(each.outline)]

    @property
    def sections(self) -> list[tuple[Text, list[BankEntry]]]:
        """The exercises under headings: the teacher's and their classes', then family by family."""
        own = [each for each in self.listed if each.stored]
        families: dict[str, list[BankEntry]] = {name: [] for name in _FAMILIES}
        for each in self.listed:
            if not each.stored:
                families.setdefault(each.outline.family, []).append(each)
        named = [(family_name(name), entries) for name, entries in families.items()]
        return [section for section in [(t("Your exercises"), own), *named] if section[1]]

    @property
    def families(self) -> list[tuple[str, str]]:
        names = (each.outline.family for each in self.listed)
        return _options((name, family_name(name)) for name in names)

    @property
    def skills(self) -> list[tuple[str, str]]:
        return _options((s[language()], s) for each in self.listed for s in each.outline.skills)


def _options(pairs: Iterable[tuple[str, Text]]) -> list[tuple[str, str]]:
    options = {value: label[language()] for value, label in pairs}
    return sorted(options.items(), key=lambda option: fold(option[1]))
