"""The column headings that describe a student, as LMSs and teachers write them."""

import re
from enum import Enum, auto
from functools import lru_cache

from grader.lms.names import fold


class Field(Enum):
    """What a column may say about a student."""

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
    ROLE = auto()


NAMES = (Field.NAME, Field.REVERSED_NAME, Field.LAST_NAME, Field.FIRST_NAME)
IDENTIFIERS = (Field.ID_NUMBER, Field.ID, Field.RANK, Field.USERNAME, Field.EMAIL)
_MAX_HEADING = 100
_NUMBER = "(no|n|num|numero|number|code|id|identifiant)"
_STUDENT = "(etudiante?s?|eleves?|students?|apprenante?s?|participants?|candidate?s?)"
_OF_STUDENT = f"((del?|d)?{_STUDENT})?"
_FIRST = "(prenoms?(usuel)?|firstnames?|givennames?|forenames?|first)"
_LAST = "(noms?(defamille|dusage|usuel|patronymique)?|lastnames?|surnames?|familynames?|last)"
_PATTERNS = {
    Field.ID_NUMBER: "idnumber|numerodidentification|sisuserid|orgdefinedid"
    f"|identifiantdefiniparlorganisation|{_NUMBER}(del?|d)?{_STUDENT}"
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


_PERSON = f"((del?|d)?({_STUDENT}|individu|ind|etu|etud|stagiaire|apprentie?|inscrite?|usager))?"
_SCHOOL = "(institutionnel(le)?|universitaire|univ|ecole|etablissement|pro|professionnel(le)?|ent)"
_RARE_FIRST = f"(premier|1er|legal|preferred)?{_FIRST}(1|dusage|detatcivil|officiel|principal)?"
_RARE_LAST = (
    f"({_LAST}|patronyme|nom((de)?(naissance|naiss|famille|jeunefille)|usage|marital|pat|legal)"
    "|nomd?etatcivil|(birth|maiden|legallast|preferredlast)name)"
)
# With the codes of Apogée (COD_ETU, apoL_a01_code), SIECLE (ELENOM) and Aurion (Nom.Individu).
_RARE_PATTERNS = {
    Field.ID_NUMBER: f"apola01code|cod(etu|nip)|{_NUMBER}(del?|d)?(individu|stagiaire|apprentie?)"
    f"|{_NUMBER}(de|d)?({_STUDENT}|etu|carte|dossier|inscription|national|apogee|aurion|scolarite)+"
    f"|({_NUMBER}?(matricule|ine|nip)){_PERSON}|elenonat|elenoet|eleid|codnneind|etudid"
    f"|(registration|matriculation|roll){_NUMBER}",
    Field.USERNAME: f"(login|{_NUMBER}deconnexion){_SCHOOL}?{_PERSON}",
    Field.EMAIL: f"(adresse(de)?|adr|school|university|primary)?(e?mail|courriel|mel|messagerie)"
    f"(address)?{_PERSON}({_SCHOOL}|perso|personnel(le)?|principale?|coordonnee|1)?",
    Field.FIRST_NAME: f"{_STUDENT}?{_RARE_FIRST}{_PERSON}|apola03prenom|libpr1ind|elepre",
    Field.LAST_NAME: f"{_STUDENT}?{_RARE_LAST}{_PERSON}|apola02nom|libnom(pat|usu)ind|elenom",
    Field.NAME: f"{_STUDENT}?(nomcomplet|displayname){_PERSON}|stagiaires?|apprentie?s?|learners?"
    f"|{_FIRST}{_LAST}{_PERSON}",
    Field.REVERSED_NAME: f"(civilite)?{_RARE_LAST}(et|and)?{_RARE_FIRST}{_PERSON}",
    Field.GROUP: "(code|libelle|nom)(du|dela)?(groupe|classe|structure|division)|divcod|division"
    "|classederattachement|gr|grp|gpe",
    Field.ROLE: "roles?",
}
_ALL_PATTERNS = [
    (field, re.compile(pattern), patterns is _RARE_PATTERNS)
    for patterns in (_PATTERNS, _RARE_PATTERNS)
    for field, pattern in patterns.items()
]
APOGEE_STUDENTS = re.compile("XX-APO_VALEURS-XX|XX_ETUDIANTS_XX")  # the line above the headings


def field_of(heading: str) -> Field | None:
    """What a column holds, whatever the case, accents and punctuation of its heading."""
    return _meaning(heading[:_MAX_HEADING])[0]


def is_rare(heading: str) -> bool:
    """Such a heading gives way to a usual one. Ids depend on that, so new headings are rare."""
    return _meaning(heading[:_MAX_HEADING])[1]


@lru_cache(maxsize=1024)
def _meaning(heading: str) -> tuple[Field | None, bool]:
    bare = re.sub(r"\([^\d@]*\)", "", heading)  # "Nom (en majuscules)"
    for text in dict.fromkeys((heading, bare)):
        letters = re.sub(r"[\W_]", "", fold(re.sub(r"[°º]", "o", text)))
        for field, pattern, rare in _ALL_PATTERNS:
            if pattern.fullmatch(letters):
                return field, rare or text != heading
    return None, False
