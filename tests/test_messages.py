"""All that the program says is in the catalogue, with its French. `make messages` updates it."""

import ast
import gettext
import re

import pytest
from babel.messages.extract import extract_from_dir
from babel.messages.frontend import parse_keywords, parse_mapping_cfg
from babel.messages.pofile import read_po
from jinja2 import Environment, nodes

from grader.language import DOMAIN, LOCALE, speaking, spoken, t, tn
from tests.source import ROOT, found_by, name_of

LITERALS = {"t": 1, "tn": 2, "tc": 2}  # how many of the first arguments
SPEAKS = re.compile(r"[A-Z]\w*Error|Problem|warn|warning|echo|secho|flash|prompt|report|problem|at")
SPEAKS_TO_DEVELOPERS = re.compile(
    r"(Value|Type|Key|Index|Lookup|Runtime|Assertion|NotImplemented|Attribute|Overflow|OS)Error"
)
SENTENCE = re.compile(r"[a-z]:? [\w{]|[^,] [a-z]{2}|[a-z]\.['\"]$")  # unlike `aud, azp`
TEXT_KEYWORDS = {"help", "epilog", "fr", "en"}


@pytest.fixture(scope="module")
def catalogue():
    with (LOCALE / "fr/LC_MESSAGES/grader.po").open("rb") as stream:
        return read_po(stream)


@pytest.fixture(scope="module")
def used():
    """The context and English of each message in the source, extracted as the Makefile does."""
    keywords = parse_keywords(re.findall(r"-k (\S+)", (ROOT / "Makefile").read_text("utf-8")))
    with (LOCALE / "babel.cfg").open(encoding="utf-8") as stream:
        methods, options = parse_mapping_cfg(stream)
    found = extract_from_dir(ROOT, methods, options, keywords)
    return {(context, message) for _, _, message, _, context in found}


def forms(words):
    return words if isinstance(words, tuple) else (words,)


def placeholders(words):
    return set(re.findall(r"\{(\w*)(?:[!:][^{} ]*)?\}", re.sub(r"\{\{|\}\}", "", words)))


def test_every_message_has_its_french(catalogue, used):
    french = {(m.context, m.id) for m in catalogue if all(forms(m.string)) and not m.fuzzy}
    assert len(used) > 500 and used - french == set()


def test_french_has_two_forms(catalogue):
    assert catalogue.plural_forms == "nplurals=2; plural=(n > 1);"


def test_no_message_is_obsolete(catalogue, used):
    assert {(m.context, m.id) for m in catalogue if m.id} - used == set()
    assert not catalogue.obsolete


def test_the_french_has_the_placeholders_of_the_english(catalogue):
    """A singular may leave out its count: « un étudiant »."""
    differing = [
        message.id
        for message in catalogue
        for index, french in enumerate(forms(message.string))
        if message.id and french
        and (placeholders(french) ^ placeholders(forms(message.id)[index]))
        - ({"count"} if message.pluralizable and index == 0 else set())
    ]  # fmt: skip
    assert differing == []


def test_the_compiled_catalogue_is_up_to_date(catalogue):
    compiled = gettext.translation(DOMAIN, LOCALE, ["fr"])
    for message in filter(lambda m: m.id and all(forms(m.string)), catalogue):
        if message.pluralizable:
            assert tuple(compiled.ngettext(*message.id, n) for n in (1, 2)) == message.string
        elif message.context:
            assert compiled.pgettext(message.context, message.id) == message.string
        else:
            assert compiled.gettext(message.id) == message.string


def calls(tree):
    return (node for node in ast.walk(tree) if isinstance(node, ast.Call))


def is_literal(node):
    return isinstance(node, ast.Constant) and isinstance(node.value, str)


def has_words(node):
    """Whether an expression gives text with words that did not come from the catalogue."""
    match node:
        case ast.Constant(value=str(text)):
            return re.search(r"[^\W\d]{2}", text) is not None
        case ast.JoinedStr(values=parts):
            return any(map(has_words, parts))
        case ast.BinOp(left=one, right=other) | ast.IfExp(body=one, orelse=other):
            return has_words(one) or has_words(other)
        case ast.BoolOp(values=parts):
            return any(map(has_words, parts))
        case ast.Call(func=ast.Attribute(value=text, attr="format" | "join")):
            return has_words(text)
    return False


def is_sentence(node):
    if isinstance(node, ast.IfExp):
        return is_sentence(node.body) or is_sentence(node.orelse)
    return has_words(node) and SENTENCE.search(ast.unparse(node))


def computed_messages(tree):
    for call in calls(tree):
        count = LITERALS.get(getattr(call.func, "id", ""), 0)
        if sum(map(is_literal, call.args[:count])) < count:
            yield call


def inline_pairs(tree):
    for call in calls(tree):
        given = [*call.args, *(keyword.value for keyword in call.keywords)]
        if name_of(call) == "Text" and len(given) == 2 and all(map(has_words, given)):
            yield call


def bare_english(tree):
    for call in calls(tree):
        name = name_of(call)
        is_log = re.search(r"(?i)log(ger)?\.\w+$", ast.unparse(call.func))
        speaks = SPEAKS.fullmatch(name) or name in ("refusal", "refuse", "fail", "_fail", "error")
        said = [keyword.value for keyword in call.keywords if keyword.arg in TEXT_KEYWORDS]
        if speaks and not is_log and not SPEAKS_TO_DEVELOPERS.fullmatch(name):
            said += [*call.args, *(keyword.value for keyword in call.keywords)]
        if any(map(is_sentence, said)):
            yield call


@pytest.mark.parametrize("search", [computed_messages, inline_pairs, bare_english])
def test_nothing_is_said_outside_the_catalogue(search):
    assert found_by(search) == []


@pytest.mark.parametrize(
    ("search", "source"),
    [
        (computed_messages, "t(f'No {x}.')"),
        (computed_messages, "tn('One.', plural, 2)"),
        (computed_messages, "tc('context', words)"),
        (inline_pairs, "Text('oui', 'yes')"),
        (inline_pairs, "Text(fr=f'ligne {n}', en=f'row {n}')"),
        (bare_english, "GraderError(f'{name} is missing.')"),
        (bare_english, "report.warning(3, 'It is ' + word)"),
        (bare_english, "typer.echo('Done.' if done else other)"),
        (bare_english, "typer.Option(help='Your class.')"),
    ],
)
def test_each_search_finds_what_it_looks_for(search, source):
    assert len(list(search(ast.parse(source)))) == 1


def test_templates_give_literal_messages():
    computed = [
        f"{path.name}:{call.lineno}"
        for pattern in ("*.html", "*.html.j2", "*.xml.j2")
        for path in (ROOT / "templates").rglob(pattern)
        for call in Environment().parse(path.read_text("utf-8")).find_all(nodes.Call)
        for argument in call.args[: LITERALS.get(getattr(call.node, "name", ""), 0)]
        if not isinstance(argument, nodes.Const)
    ]
    assert computed == []


def test_each_language_has_its_own_plural():
    counted = [tn("{count} student", "{count} students", count) for count in (0, 1, 2)]
    assert [text.en for text in counted] == ["0 students", "1 student", "2 students"]
    assert [text.fr for text in counted] == ["0 étudiant", "1 étudiant", "2 étudiants"]


def test_a_text_is_in_the_language_being_spoken():
    warning = t("Warning: {message}", message=t("Missing command."))
    with speaking("fr"):
        assert str(warning) == "Avertissement : Il manque la commande."
    assert (spoken(), str(warning)) == ("en", "Warning: Missing command.")
