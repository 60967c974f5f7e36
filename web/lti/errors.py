"""Why a launch is refused or a call to an LMS fails. The code is stored; words come at the edge."""

from grader.errors import GraderError
from grader.language import Text

_MAX_DETAIL = 200

REFUSALS = {
    "incomplete": Text(
        "La demande est incomplète : cette adresse ne s’ouvre que depuis une activité du LMS.",
        "The request is incomplete: this address only opens from an activity in the LMS.",
    ),
    "unknown_platform": Text(
        "Ce LMS n’est pas enregistré ici. Un administrateur doit déclarer son identifiant de "
        "plateforme et son identifiant client.",
        "This LMS is not registered here. An administrator must register its platform ID and "
        "client ID.",
    ),
    "unknown_deployment": Text(
        "Cet identifiant de déploiement n’est pas enregistré ici. Un administrateur doit "
        "l’ajouter à la fiche du LMS.",
        "This deployment ID is not registered here. An administrator must add it to the LMS’s "
        "registration.",
    ),
    "declined": Text("Le LMS a refusé la connexion.", "The LMS declined the sign-in."),
    "state": Text(
        "Ce lancement ne répond à aucune connexion commencée ici.",
        "This launch answers no sign-in that was started here.",
    ),
    "browser": Text(
        "Ce lancement a commencé dans un autre navigateur, ou son cookie a été effacé.",
        "This launch was started in another browser, or its cookie was removed.",
    ),
    "cookies": Text(
        "Votre navigateur refuse les cookies de ce site. Autorisez-les pour continuer.",
        "Your browser refuses this site’s cookies. Allow them to continue.",
    ),
    "replayed": Text(
        "Ce lancement a déjà servi : il n’est valable qu’une fois.",
        "This launch has already been used: it is valid only once.",
    ),
    "expired": Text(
        "Ce lancement a expiré. Si cela se répète, les horloges du LMS et de ce serveur ne sont "
        "pas à la même heure.",
        "This launch has expired. If it happens again, the clocks of the LMS and of this server "
        "disagree.",
    ),
    "early": Text(
        "Ce lancement est daté du futur : les horloges du LMS et de ce serveur ne sont pas à la "
        "même heure.",
        "This launch is dated in the future: the clocks of the LMS and of this server disagree.",
    ),
    "unsigned": Text(
        "Ce lancement n’est pas signé avec l’algorithme RS256.",
        "This launch is not signed with the RS256 algorithm.",
    ),
    "signature": Text(
        "La signature de ce lancement ne correspond à aucune clé du LMS.",
        "The signature of this launch matches none of the LMS’s keys.",
    ),
    "misaddressed": Text(
        "Ce lancement est destiné à un autre outil, ou vient d’un autre LMS.",
        "This launch is addressed to another tool, or comes from another LMS.",
    ),
    "malformed": Text(
        "Ce lancement n’est pas un message LTI 1.3 que cet outil sait lire.",
        "This launch is not an LTI 1.3 message that this tool can read.",
    ),
    "anonymous": Text(
        "Ce lancement ne dit pas qui vous êtes. Connectez-vous d’abord au LMS.",
        "This launch does not say who you are. Sign in to the LMS first.",
    ),
    "role": Text(
        "Votre rôle dans ce cours ne donne pas accès à cette page.",
        "Your role in this course does not give access to this page.",
    ),
    "not_open": Text("Ce TD n’est pas encore ouvert.", "This TD is not open yet."),
    "no_td": Text(
        "Cette activité n’est pas encore prête : votre enseignant doit l’ouvrir une fois pour "
        "choisir son TD.",
        "This activity is not ready yet: your teacher must open it once to choose its TD.",
    ),
}

FAILURES = {
    "address": Text("Ce n’est pas une adresse web valable.", "This is not a valid web address."),
    "foreign": Text(
        "Cette adresse n’est pas l’une de celles du LMS enregistré. Un administrateur peut "
        "l’ajouter à sa fiche.",
        "This address is not one of the registered LMS’s. An administrator can add it to the "
        "registration.",
    ),
    "private": Text(
        "Cette adresse est privée ou sans HTTPS : un administrateur doit l’autoriser sur la fiche "
        "du LMS.",
        "This address is private or without HTTPS: an administrator must allow it in the LMS’s "
        "registration.",
    ),
    "reserved": Text(
        "Cette adresse est réservée : elle ne peut pas être celle d’un LMS.",
        "This address is reserved: it cannot be that of an LMS.",
    ),
    "unreachable": Text("Le LMS est injoignable.", "The LMS cannot be reached."),
    "certificate": Text(
        "Le certificat HTTPS du LMS n’est pas reconnu.",
        "The LMS’s HTTPS certificate is not trusted.",
    ),
    "timeout": Text("Le LMS n’a pas répondu à temps.", "The LMS did not answer in time."),
    "too_large": Text("La réponse du LMS est trop longue.", "The LMS’s reply is too long."),
    "redirect": Text(
        "Le LMS renvoie vers une autre adresse.", "The LMS redirects to another address."
    ),
    "unreadable": Text("La réponse du LMS est illisible.", "The LMS’s reply cannot be read."),
    "unavailable": Text("Le LMS est en panne ou surchargé.", "The LMS is down or overloaded."),
    "token": Text(
        "Le LMS n’accorde pas l’accès. Vérifiez-y la clé publique de l’outil et que ses services "
        "sont activés.",
        "The LMS does not grant access. Check the tool’s public key there, and that its services "
        "are turned on.",
    ),
    "missing": Text(
        "Le LMS ne connaît plus cette activité ou ce cours.",
        "The LMS no longer knows this activity or course.",
    ),
    "newer": Text(
        "Le LMS détient une note plus récente, ou son horloge avance.",
        "The LMS holds a more recent mark, or its clock is ahead.",
    ),
    "rejected": Text(
        "Le LMS a refusé : l’activité n’y est peut-être pas publiée, ou cette personne n’y est "
        "pas étudiante.",
        "The LMS refused: the activity may not be published there, or this person may not be a "
        "student there.",
    ),
    "no_column": Text(
        "Cette activité n’accepte pas de notes. Autorisez-les dans le LMS, puis rouvrez-la.",
        "This activity accepts no marks. Allow them in the LMS, then open it again.",
    ),
    "no_roster": Text(
        "Le LMS ne partage pas la liste des participants. Activez ce service dans les réglages "
        "de l’outil, puis rouvrez l’activité.",
        "The LMS does not share its list of participants. Turn that service on in the tool’s "
        "settings, then open the activity again.",
    ),
}


class LtiError(GraderError):
    """`code` is a key of REFUSALS or FAILURES; `detail` is the value at fault, untranslated."""

    def __init__(self, code: str, detail: object = "") -> None:
        self.code = code
        self.detail = "".join(c for c in str(detail)[:_MAX_DETAIL] if c.isprintable())
        self.words = REFUSALS.get(code) or FAILURES[code]
        suffix = f" ({self.detail})" if self.detail else ""
        super().__init__(self.words.en + suffix, fr=self.words.fr + suffix)


class LaunchError(LtiError):
    """A launch is refused."""


class CallError(LtiError):
    """A call to the LMS was not made, or did not succeed."""
