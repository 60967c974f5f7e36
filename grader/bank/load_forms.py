"""From the `forms` of a file to one `Exercise` for each of their combinations."""

import math
import re
from collections.abc import Callable, Iterator
from dataclasses import replace

from grader.bank.exercise import Exercise
from grader.bank.forms import Choice, Forms, choices, form_label
from grader.bank.load_models import derived_file
from grader.bank.overlay import in_form, ways_in
from grader.bank.renaming import look
from grader.bank.scope import Scope
from grader.bank.source import Folder, Source
from grader.bank.spec import ExerciseSpec, FormSpec
from grader.errors import FileError, Problem, unknown
from grader.files import decode
from grader.language import Text, t
from grader.yamlfile import Document, Path, truth
from grader.yamltree import Entries

MAX_COMBINATIONS = 32

FormLoader = Callable[[Document, Source, Folder, Choice], Exercise]

_FILE = re.compile(r"\w[\w/-]*\.(?:svg\.j2|svg|png|jpe?g|pdf)\b|(?<=table: )[\w-]+")


def load_forms(
    document: Document, source: Source, folder: Folder, load: FormLoader, on_demand: bool
) -> Exercise:
    """The usual form. The others are proved sound at once, unless they load `on_demand`."""
    if not (ways := ways_in(document)):
        return load(document, source, folder, {})
    drawn = {way: _drawn(document, way, forms) for way, forms in ways.items()}
    if (count := math.prod(map(len, drawn.values()))) > MAX_COMBINATIONS:
        message = t("These forms make {count} combinations: the limit is {limit}.")
        message = message.format(count=count, limit=MAX_COMBINATIONS)
        raise FileError([document.problem(("forms",), message)])
    usual = next(choices(ways, drawn))
    if on_demand:
        loaded = {form_label(usual): load(in_form(document, usual), source, folder, usual)}
        _keep_named_files(source, folder)
    else:
        loaded = _load_all(
            choices(ways, drawn),
            lambda choice: load(in_form(document, choice), source, folder, choice),
        )
    whole = replace(source, files=dict(folder.used))

    def one(choice: Choice) -> Exercise:
        known = loaded.get(form_label(choice))
        exercise = known or load(in_form(document, choice), whole, Folder(whole), choice)
        return replace(exercise, source=whole)

    return Forms(ways, drawn, one).get(usual)


def _drawn(document: Document, way: str, forms: tuple[str, ...]) -> tuple[str, ...]:
    """The forms that students may draw. Validation reports a `drawn` that is no flag."""
    kept = []
    for form in forms:
        written = document.data["forms"][way][form]
        if not isinstance(written, Entries) or truth(str(written.get("drawn"))) is not False:
            kept.append(form)
        elif form != forms[0] or len(forms) == 1:
            message = t("Only the usual form, which comes first, may have 'drawn: false'.")
            raise FileError([document.problem(("forms", way, form, "drawn"), message)])
    return tuple(kept)


def _keep_named_files(source: Source, folder: Folder) -> None:
    """What is frozen with the usual form must hold the files of the others."""
    for name in (derived_file(source.id), *source.files):
        folder.read(name)
    if folder.path is None:  # a stored exercise has them all
        return
    file = f"{source.id}.yaml"
    for name in _FILE.findall(decode(folder.used[file], file)):
        folder.read(name if "." in name else f"tables/{name}.yaml")


def _load_all(every: Iterator[Choice], load: Callable[[Choice], Exercise]) -> dict[str, Exercise]:
    """A fault is reported once, for the first combination that has it."""
    first, *others = every
    usual = load(first)
    loaded, problems = {form_label(first): usual}, dict[Problem, Problem]()
    for choice in others:
        try:
            loaded[form_label(choice)] = exercise = load(choice)
            found = list(_other_kinds(usual, exercise))
        except FileError as error:
            found = error.problems
        unusual = {way: form for way, form in choice.items() if form != first[way]}
        for problem in found:
            problems.setdefault(problem, in_that_form(problem, unusual))
    if problems:
        raise FileError(problems.values())
    return loaded


def in_that_form(problem: Problem, choice: Choice) -> Problem:
    """The problem, with the forms in which it arises."""
    message = t("With {forms}: {message}", forms=form_label(choice), message=problem.message)
    return Problem(problem.file, problem.line, message) if choice else problem


def _other_kinds(usual: Exercise, other: Exercise) -> Iterator[Problem]:
    for name, question in other.questions.items():
        if question.kind is not usual.questions[name].kind:
            message = t("{name} is a {kind} question in the usual form: keep it so.")
            message = message.format(name=name, kind=usual.questions[name].type)
            yield Problem(other.file, question.line, message)


def _chosen(spec: ExerciseSpec, choice: Choice) -> Iterator[tuple[str, Path, FormSpec]]:
    for way, form in choice.items():
        yield way, ("forms", way, form), spec.forms.get(way, {}).get(form) or FormSpec()


def declare_forms(spec: ExerciseSpec, choice: Choice, scope: Scope) -> dict[str, dict[str, Text]]:
    """Claim the names of the ways and note the renamed symbols. Returns each way's words."""
    words = {}
    for way, path, form in _chosen(spec, choice):
        with scope.entry("forms", way):
            scope.claim(way, ("forms", way))
        scope.renames |= form.rename
        words[way] = {n: scope.text(text, *path, "words", n) for n, text in form.words.items()}
        others = (other.words for other in spec.forms.get(way, {}).values() if other)
        for name in sorted({name for each in others for name in each} - form.words.keys()):
            message = t("Give this form the word {name!r} too, under 'words'.", name=name)
            scope.report(path, message)
    return words


def check_renames(spec: ExerciseSpec, choice: Choice, scope: Scope) -> None:
    """A new name must be nobody else's, however it is typed or typeset."""
    for _, path, form in _chosen(spec, choice):
        for old, new in form.rename.items():
            if old in scope.broken:
                continue
            if old not in scope.symbols:
                message = unknown(t("There is no symbol {name!r} to rename."), old, scope.symbols)
                scope.report((*path, "rename", old), message)
                continue
            shown = look(scope.symbols[old].tex)
            for name in (*spec.parameters, *spec.symbols, *(q.id for q in spec.questions)):
                other = scope.symbols.get(name)
                twins = other and name in (*spec.parameters, *spec.symbols)
                alike = other and (new in other.aliases or (twins and look(other.tex) == shown))
                if name != old and (name == new or alike):
                    message = t("{new!r} already stands for {name}: choose another name.")
                    scope.report((*path, "rename", old), message.format(new=new, name=name))
