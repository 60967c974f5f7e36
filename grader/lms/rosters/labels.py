"""The words of the rows that are no students: totals, groups and titles."""

import re

from grader.lms.names import fold, is_whole_name
from grader.tables.cells import Row

_TOTAL = (
    r"(sous.?|sub.?|grand |class |overall )?"
    r"(total|totaux|totals|sommes?|sum|moyennes?|moy|averages?|avg|mean|medianes?|median"
    r"|ecarts?.types?|std.?dev|standard deviation|effectifs?|nombre|nb|nbre|number of|count"
    r"|(note )?(min|max|mini|maxi|minimum|maximum|minimale|maximale)|bareme|coeff?(icient)?s?"
    r"|points|taux|reussite|success rate)"
)
_OF_WHAT = (
    r"de|des|du|d|la|l|par|sur|of|the|per|out|generale?|classe?|groupe?|promo|t[dp]|total|points?"
    r"|possible|etudiante?s?|eleves?|students?|inscrits?|presents?|absents?|copies|notes?|marks?"
    r"|questions?|reussite|reponses|s|e|\w|[^\W\d]*+\d\w*+"
)
_TOTAL_LABEL = re.compile(rf"{_TOTAL}( (?>({_OF_WHAT})\b))*+")
_HEAD_COUNT = re.compile(r"\d+ (etudiant|eleve|student|inscrit|participant|apprenant|ligne|cop).*")
_GROUP = re.compile(
    r"((sous|demi) )?(groupes?|groups?|grp|promotion|equipe|team|binome|trinome|filiere)\b.*"
    r"|(gr|gpe|groupe|group|t[dp]|classe?|section|promo|division|serie|option|semestre)"
    r"( ?\w?\d\w*+| (\w|t[dp]|f[aci])\b)++( [^\W\d]*+\d\w*+)*+( (etudiants|eleves|students))?"
    r"|(classe?|section|promo|division) .*\d.*|\d\w* (annee|groupe|year).*"
    r"|alternants|apprentis|redoublants|initiaux|formation (initiale|continue)|sans groupe"
)
_GROUP_WORD = re.compile("groupe?|classe?|t[dp]")
_CODE = re.compile(r"[A-Z]{1,5}[ -]?\d{1,2}([ -]?[A-Z]\d?)?|\d[A-Z]{1,5}\d?")
_TITLE = re.compile(
    r"\b(liste?|classe?|groupe?|promo(tion)?|roster|annee|semestre|t[dp]|etudiants|eleves|students"
    r"|export\w*|report|rapport|enseignante?|professeur|teacher|matiere|module|emargement"
    r"|universite|university|iut|ecole|lycee|departement"
    r"|(licence|master|but) (\d|pro|gmp?|genie|meca\w*))\d*\b|\d{4}|:|^# "
)
_REMARK = re.compile(
    r"(edite|imprime|genere|exporte|extrait|fait|mise? a jour|printed|generated|exported)e?s?"
    r" (le|on|a|par|by)\b.*|page \d+( (sur |of )?\d+)?"
    r"|(fin de (la )?|end of (the )?)?(liste?|signature)( d.*)?"
    r"|xx .* xx|date|echeance|due date|merci|bonjour|(bien )?cordialement"
)


def _words(text: str) -> str:
    return " ".join(re.findall(r"[^\W_]+", fold(text[:200])))


def is_total(text: str) -> bool:
    """`Total : 30`, `Moyenne de la classe` or `30 étudiants`, but not `MOYENNE Luc`."""
    label = _words(text.partition(":")[0])
    if text.startswith("@") or label.endswith((" du", " de", " la")):  # Min Du is a name
        return False
    return bool(_TOTAL_LABEL.fullmatch(label) or _HEAD_COUNT.fullmatch(label))


def is_total_row(row: Row) -> bool:
    """Whether its only words are those of a total."""
    worded = [cell.text for cell in row.filled if re.search(r"[^\W\d]{2}", cell.text)]
    worded = [text for text in worded if not text.startswith(("=", "#"))]  # formulas and errors
    return any(map(is_total, worded)) and all(
        is_total(text) or re.fullmatch(r"[\d.,]{1,6} ?\w*", text) for text in worded
    )


def group_named(text: str) -> str:
    """The group in a line such as `-- Groupe A (14) --` or `GM1`; empty if it names none."""
    name = re.sub(r"\(.*\)", "", text[:200]).strip(" -–—=*#_:[]")
    return name if _GROUP.fullmatch(_words(name)) or _CODE.fullmatch(name) else ""


def is_remark(text: str) -> bool:
    """A rule, a footer or `Salle : B12`: no name, wherever it stands."""
    if label := re.match(r"([^\W\d][^:@]*):(\s|$)", text):
        return not (is_whole_name(label[1]) or re.search(r"\d{5}", label[1]))
    words = _words(text)
    return not words or _REMARK.fullmatch(words) is not None


def may_be_title(text: str) -> bool:
    """A looser test, for the rows at the top of a list."""
    return _TITLE.search(fold(text)) is not None


def is_group_row(row: Row) -> bool:
    """The name of a group, alone or with its size, or a row of such names."""
    first, *others = (cell.text for cell in row.filled)
    if _GROUP_WORD.fullmatch(_words(first)) and len(others) == 1:
        return len(others[0]) < 3 or bool(group_named(others[0]))
    return bool(group_named(first)) and all(
        group_named(text) or is_total(text) or re.fullmatch(r"\d{1,3}", text) for text in others
    )


def group_of(row: Row) -> str:
    """The group that such a row names; empty if it names several."""
    first, *others = (cell.text for cell in row.filled)
    is_bare = _GROUP_WORD.fullmatch(_words(first)) and others
    if is_bare:
        return others[0]
    return "" if {*map(group_named, others)} - {"", first} else group_named(first)
