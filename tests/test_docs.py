"""The manual: its links, its two languages, its generated pages, and its commands."""

import re
import shlex
from pathlib import Path

import pytest
import typer
from babel.messages.mofile import read_mo

from docs.tools import commands
from grader.cli.command_line import read_command_line
from grader.cli.main import app

ROOT = Path(__file__).parents[1]
DOCS = ROOT / "docs"
MANUAL = sorted(DOCS.rglob("*.md"))
PAGES = [*(ROOT / f"{name}.md" for name in ("README", "CONTRIBUTING", "SECURITY")), *MANUAL]
FRENCH = sorted((DOCS / "fr").glob("*.md"))
# For authors, administrators and developers. Any other page needs a French twin.
ENGLISH_ONLY = """
    architecture compatibility deployment drawn-forces exercise-format figures follow-through forms
    internals keys kinds marking models performance programs resilience rich-text
"""


def each(pages):
    return pytest.mark.parametrize("page", pages, ids=lambda page: str(page.relative_to(ROOT)))


def text(page):
    return page.read_text("utf-8")


def outside_blocks(page):
    return re.sub(r"(?s)```.*?```", "", text(page))


def prose(page):
    return re.sub(r"`[^`]*`", "", outside_blocks(page))


def links(page):
    """(file, anchor) for each link and picture within the project."""
    found = re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", prose(page))
    return [((page.parent / file).resolve() if file else page, anchor) for file, anchor in found]


def anchors(page):
    headings = re.findall(r"(?m)^#+ (.*)", outside_blocks(page))
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def twin(page):
    named = re.match(r"# .*\n\n\*\[(?:En français|In English)\]\((.*)\)\*\n", text(page))
    return (page.parent / named[1]).resolve() if named else None


def typed(page):
    """The words after `grader`, in the page's blocks of commands and in its sentences."""
    blocks = "".join(re.findall(r"(?s)```(?:sh|console|powershell)\n(.*?)```", text(page)))
    lines = re.findall(r"(?m)^(?:\$ )?grader (.*)", blocks)
    lines += re.findall(r"`grader\s([^`]*)`", outside_blocks(page))
    return [shlex.split(line, comments=True) for line in lines]


@each(PAGES)
def test_links_lead_somewhere(page):
    for target, anchor in links(page):
        assert target.exists()
        assert not anchor or anchor in anchors(target), f"{target.name}#{anchor}"
        assert page not in MANUAL or DOCS in target.parents, "The site holds docs/ alone"


@each(PAGES)
def test_the_source_files_that_are_named_exist(page):
    named = re.findall(r"`((?:grader|web|tests|benchmarks)/[\w/.]+)`", text(page))
    assert [path for path in named if not (ROOT / path).exists()] == []


@each([DOCS / "index.md", DOCS / "fr/index.md"])
def test_the_index_lists_every_page_of_its_language(page):
    assert {*page.parent.glob("*.md")} - {target for target, _ in links(page)} == {page}


def test_every_picture_is_shown_and_small():
    shown = {target for page in PAGES for target, _ in links(page)}
    pictures = {*DOCS.glob("images/**/*.png")}
    assert pictures - shown == set()
    assert max(picture.stat().st_size for picture in pictures) < 200_000


@each([page for page in MANUAL if page in FRENCH or page.stem not in ENGLISH_ONLY.split()])
def test_a_page_and_its_twin_name_each_other(page):
    assert twin(page), "Link to the other language under the title"
    assert twin(twin(page)) == page != twin(page)


def outline(page):
    """What does not depend on the language."""
    sections = re.split(r"(?m)^(#+) .*", outside_blocks(page))
    return {
        "headings": sections[1::2],
        "commands": sorted(words[0] for words in typed(page)),
        "options": sorted(set(re.findall(r"(?<![\w-])--[a-z][\w-]*", text(page)))),
        "pages": sorted({english(target).name for target, _ in links(page)} - {english(page).name}),
        # Students' pages differ: each language has its own ways to write a number.
        "rows": english(page).stem == "answers" or [s.count("|\n") for s in sections[::2]],
    }


def english(page):
    return twin(page) if page in FRENCH else page


@each(FRENCH)
def test_twins_are_in_step(page):
    assert outline(page) == outline(twin(page))


@each(FRENCH)
def test_a_french_page_links_to_french_where_there_is_some(page):
    others = {target for target, _ in links(page)} - {twin(page)}
    assert [p.name for p in others if p.parent.name == "en" or p in map(twin, FRENCH)] == []


@pytest.fixture(scope="module")
def labels():
    """What the interface says in each language, with each label's part before a colon."""
    with (ROOT / "grader/locale/fr/LC_MESSAGES/grader.mo").open("rb") as file:
        messages = [message for message in read_mo(file) if not message.pluralizable]
    said = {"en": [m.id for m in messages], "fr": [m.string for m in messages]}
    return {
        lang: {"LMS", *(" ".join(label.split(":")[0].split()) for label in found)}
        for lang, found in said.items()
    }


@each([*FRENCH, *filter(None, map(twin, FRENCH))])
def test_what_is_in_bold_is_a_label_of_the_interface(page, labels):
    bold = [" ".join(words.split()) for words in re.findall(r"\*\*([^*]+)\*\*", prose(page))]
    named = {label for words in bold if not words.endswith(".") for label in words.split(" > ")}
    assert named - labels["fr" if page in FRENCH else "en"] == set()


def test_the_commands_and_options_that_are_named_exist():
    root = typer.main.get_command(app)
    for page in PAGES:
        for words in typed(page):
            line = read_command_line(root, words)
            known = {name for p in line.command.params for name in (*p.opts, *p.secondary_opts)}
            unknown = {word for word in line.words if re.fullmatch(r"--[\w-]+", word)} - known
            assert len(line.names) > 1 or line.wants_help, (page.name, words)
            assert not unknown, (page.name, words)


@pytest.mark.parametrize("lang", commands.PAGES)
def test_the_command_reference_is_current(lang):
    current = text(commands.PAGES[lang]) == commands.reference(lang)
    assert current, "Run: python -m docs.tools.commands"


def test_the_python_example_runs():
    names = {}
    exec(re.search(r"(?s)```python\n(.*?)```", text(DOCS / "architecture.md"))[1], names)
    assert names["variant"].si["C"] == pytest.approx(109.6686)
