"""The column headings that describe a student, as LMSs and teachers write them."""

import re
from enum import Enum, auto
from functools import lru_cache

from grader.lms.names import fold


class Field(Enum):
    ID_NUMBER = auto()
    ID = auto()  # Canvas's own ID, or the only identifier of a home-made list
    RANK = auto()  # "N°": a student number, or just 1, 2, 3...
    USERNAME = auto()
    EMAIL = auto()
    FIRST_NAME = auto()
    LAST_NAME = auto()
    NAME = auto()  # both names in one cell
    REVERSED_NAME = auto()  # the same, last name first
    GROUP = auto()


_NUMBER = "(no|n|num|numero|number|code|id|identifiant)"
_STUDENT = "(etudiante?s?|eleves?|students?|apprenante?s?|participants?|candidate?s?)"
_OF_STUDENT = f"((del?|d)?{_STUDENT})?"
_FIRST = "(prenoms?(usuel)?|firstnames?|givennames?|forenames?|first)"
_LAST = "(noms?(defamille|dusage|usuel|patronymique)?|lastnames?|surnames?|familynames?|last)"
_PATTERNS = {
    Field.ID_NUMBER: f"idnumber|numerodidentification|sisuserid|{_NUMBER}(del?|d)?{_STUDENT}"
    f"|{_STUDENT}{_NUMBER}|{_NUMBER}?(matricule|ine|nip|apogee|etu|etud)",
    Field.ID: "id|identifiant|identifier|userid",
    Field.RANK: "no|num|numero|number",
    Field.USERNAME: "username|nomdutilisateur|nomutilisateur|login|sisloginid|identifiantent",
    Field.EMAIL: f"(adresse(de)?|{_STUDENT})?(e?mail|courriel|mel)(address)?{_OF_STUDENT}"
    "|adresseelectronique",
    Field.FIRST_NAME: f"{_STUDENT}?{_FIRST}{_OF_STUDENT}",
    Field.LAST_NAME: f"{_STUDENT}?{_LAST}{_OF_STUDENT}",
    Field.NAME: f"{_STUDENT}|{_STUDENT}?(full)?names?|nomcomplet|identite|{_FIRST}(et|and)?{_LAST}",
    Field.REVERSED_NAME: f"{_LAST}(et|and)?{_FIRST}{_OF_STUDENT}|sortablename",
    Field.GROUP: "(groupe?s?)(de)?(td|tp)?|sections?|classe?",
}


@lru_cache(maxsize=1024)
def field_of(heading: str) -> Field | None:
    """What a column holds, whatever the case, accents and punctuation of its heading."""
    letters = re.sub(r"[\W_]", "", fold(re.sub(r"[°º]", "o", heading)))
    return next((f for f, pattern in _PATTERNS.items() if re.fullmatch(pattern, letters)), None)
