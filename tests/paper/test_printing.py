"""Less paper: the compact layout, instructions, ranges and the solution for a whole class."""

import json
import re
import shutil
from dataclasses import replace

import pytest

from grader.bank.catalog import Bank
from grader.bank.draw import draw
from grader.bank.wording import fill
from grader.course.manifest import anonymous_students, hand_out
from grader.course.td import TD, td_of
from grader.course.tdfile import open_td
from grader.errors import GraderError
from grader.language import verbatim
from grader.marking.mark import mark_question
from grader.marking.options import MarkingOptions
from grader.marking.steps import Asked
from grader.notation.quantities import read_quantity
from grader.paper.printing import Printing, heading_of, sheet_of, template_warnings, write_sheets
from grader.presentation.literal import literal_questions
from grader.presentation.pictures import differs_when_solved
from grader.presentation.present import present, solved
from grader.richtext import mathtree, to_typst
from grader.richtext.tex import read_tex
from grader.sheets import keytable
from grader.sheets.compiler import compile_each
from grader.sheets.html import sheets_html
from grader.sheets.latex import sheets_latex
from grader.sheets.pdf import class_solution_pdf, sheet_pdfs
from grader.sheets.sheet import Layout
from grader.sheets.templating import template_text
from tests.sheets.test_released_templates import RELEASED
from tests.sheets.tools import needs_latex, pages, run_latex, squeezed

BANK = Bank()


def subjects(td, count=1, **options):
    copies = hand_out(td, anonymous_students(count)).copies
    return [sheet_of(td, copy, solutions=False, **options) for copy in copies]


def td_with(tmp_path, fields):
    (tmp_path / "td.yaml").write_text(f"title: T\nexercises: [disc-clutch]\n{fields}", "utf-8")
    return open_td([str(tmp_path / "td.yaml")], BANK)


@pytest.mark.parametrize("lang", ["fr", "en"])
def test_td_clutches_is_one_leaf_when_compact(lang):
    td = replace(open_td(["td-clutches"], BANK, lang=lang), class_name="GMP 1", date="12 mars")
    access = {"access_code": "ABCD-EFGH", "access_url": "https://school.example/a"}
    sheets = [replace(s, name="Marie-Anne de La Tour " * 3, **access) for s in subjects(td, 12)]
    for pdf in sheet_pdfs(heading_of(td), sheets, Layout(compact=True)):
        texts = pages(pdf)
        assert (len(texts), "".join(texts).count("Q4")) == (2, 3)


@pytest.mark.parametrize("copied", ["*", "style.typ"])
def test_the_released_templates_print_compact_too(tmp_path, copied):
    for path in RELEASED.glob(copied):
        shutil.copy(path, tmp_path)
    td = open_td(["td-clutches"], BANK)
    manifest = hand_out(td, anonymous_students(2))
    printing = Printing(Layout(templates=tmp_path, compact=True), class_solution=True)
    write_sheets(manifest, tmp_path / "out", printing, lambda _, items: items)
    assert len(pages((tmp_path / "out/subjects.pdf").read_bytes())) == 4
    for name in ("keys.pdf", "class-solution.pdf"):
        assert manifest.copies[1].code in "".join(pages((tmp_path / "out" / name).read_bytes()))
    warnings = list(template_warnings(replace(td, instructions="Au stylo."), printing))
    assert len(warnings) == (copied == "*")


@pytest.mark.parametrize(
    ("fields", "said", "unsaid"),
    [
        ("", ["±2%.", "sansunitérapporte50%", "jusqu’à50%"], []),
        (
            "marking: {tolerance: 0.5%, missing_unit: 25%, follow_through: 100%}",
            ["±0,5%.", "sansunitérapporte25%", "jusqu’à100%"],
            ["±2"],
        ),
        ("marking: {missing_unit: 0, follow_through: 0}", ["nerapporterien"], ["erreur"]),
        ("language: en", ["Tolerance:±2%."], []),
        ("instructions: {fr: Au stylo., en: In ink.}", ["Austylo."], ["±"]),
        ("instructions: false", [], ["unité"]),
    ],
)
def test_the_instructions_follow_the_td(tmp_path, fields, said, unsaid):
    text = squeezed(subjects(td_with(tmp_path, fields), figures=False)[0].instructions)
    assert [words for words in (*said, *unsaid) if words in text] == said


def test_the_instructions_name_the_questions_that_have_another_tolerance():
    exercise = next(
        each
        for each in BANK.all()
        if len({q.tolerance for q in each.questions.values() if q.kind.measured}) > 1
    )
    [sheet] = subjects(td_of([BANK.get("disc-clutch"), exercise], lang="en"), figures=False)
    for view in sheet.exercises[1].questions:
        if view.question.kind.measured and (share := view.question.tolerance.amount) != 0.02:
            wanted = rf"±{100 * share:g}%for[^;]*ex\.2Q{view.number}\b"
            assert re.search(wanted, squeezed(sheet.instructions))


@needs_latex
def test_instructions_are_text_in_every_format(tmp_path):
    td = td_with(tmp_path, """instructions: 'Au **stylo** : $g = 10$, #x "y" <i> 5 % & _'""")
    arguments = heading_of(td), subjects(td), Layout(compact=True)
    [pdf], (latex, _) = sheet_pdfs(*arguments), run_latex(sheets_latex(*arguments), tmp_path)
    for text in (pages(pdf)[0], pages(latex)[0]):
        assert re.search("Consignes:Austylo:g=10,#x.y.<i>5%&", text)
    assert "<strong>stylo</strong>" in sheets_html(*arguments)
    assert "&lt;i&gt;" in sheets_html(*arguments)


@pytest.mark.parametrize(
    "field", ["instructions: $\\evil$", "instructions: " + "a" * 2001, "compact: 3x"]
)
def test_a_bad_field_is_refused_with_its_line(tmp_path, field):
    with pytest.raises(GraderError, match=r"td\.yaml:3"):
        td_with(tmp_path, field)


def test_a_frozen_td_holds_the_printing_fields_only_where_they_are_set(tmp_path):
    assert not td_with(tmp_path, "").to_json().keys() & {"compact", "instructions"}
    stored = json.dumps(td_with(tmp_path, "compact: yes\ninstructions: no").to_json())
    again = TD.from_json(json.loads(stored))
    assert (again.compact, again.instructions) == (True, "")


@pytest.mark.parametrize("tolerance", [None, "0.01%", "10%"])
@pytest.mark.sweep
def test_the_marking_accepts_a_printed_range_and_little_more(tolerance):
    options, checked = MarkingOptions(tolerance=tolerance), 0
    for exercise in BANK.all():
        variant = draw(exercise, "7")
        for question in (
            q for q in exercise.questions.values() if q.kind.measured and not q.digits
        ):
            text = keytable.accepted_range(Asked(variant, question, "en", options))
            bounds = [bound.strip() for bound in text.strip("[]").split(";")]
            low, high = (read_quantity(bound, None).magnitude for bound in bounds)
            beyond = [f"{low - (high - low) / 15:.12g}", f"{high + (high - low) / 15:.12g}"]
            answers = ({question.id: f"{x} {question.unit.text('en')}"} for x in bounds + beyond)
            verdicts = (mark_question(variant, question.id, a, options, lang="en") for a in answers)
            right = [v.status == "correct" or v.code == "copied_datum" for v in verdicts]
            assert right == [True, True, False, False], text
            checked += 1
    assert checked > 50


def test_a_solution_has_figures_enough_for_the_tds_tolerance():
    given = {"r": "72 mm", "R": "105 mm", "F": "3500 N", "f": "0.35", "n": "1"}
    subject = present(draw(BANK.get("disc-clutch"), "1", given), "en", figures=False)
    view = solved(subject, MarkingOptions(tolerance="0.01%"))
    assert "109.67" in view.questions[7].solution.steps


@pytest.mark.sweep
def test_solving_a_subject_gives_the_solution_sheet():
    for exercise in BANK.all():
        variant = draw(exercise, "3")
        assert solved(present(variant, "fr")) == present(variant, "fr", solutions=True)


@pytest.mark.parametrize("test", ["solution", "'C' in text"])
def test_a_figure_that_knows_of_the_solution_is_drawn_again(tmp_path, test):
    original = BANK.path("disc-clutch")
    assert not differs_when_solved(BANK.get("disc-clutch"))
    for path in original.parent.glob("disc-clutch.*"):
        shutil.copy(path, tmp_path)
    figure = '<svg xmlns="http://www.w3.org/2000/svg" width="{{ 90 if TEST else 50 }}" height="9"/>'
    (tmp_path / "disc-clutch.svg.j2").write_text(figure.replace("TEST", test))
    subject = present(draw(BANK.get(str(tmp_path / original.name)), "1"), "fr")
    assert (subject.figure.image.width, solved(subject).figure.image.width) == (50, 90)


def test_the_class_solution_has_each_formula_once_and_everyones_numbers():
    td = open_td(["td-brakes"], BANK)
    sheets = subjects(td, 8, figures=False)
    text = "".join(pages(class_solution_pdf(heading_of(td), sheets, Layout())))
    literal, _, tables = text.partition("DONNÉESETRÉSULTATSDECHACUN")
    assert literal.count("EXERCICE1") == 1
    assert literal.count("EXERCICE2") == 2, "both exercises of the pool"
    for sheet in sheets:
        rows = "".join(re.findall(f"{sheet.student_id}{sheet.code}(.*?)(?=copy-|$)", tables))
        own = rows + "".join(re.findall("COMMUNÀTOUSLESSUJETS(.*?)VARIANTE", tables))
        for view in map(solved, sheet.exercises):
            keys = [q.solution.typed for q in view.questions if q.question.kind.measured]
            for number in (*keys, *(datum.value for datum in view.data)):
                assert re.match(r"[\d,]*", squeezed(number))[0] in own


def test_a_large_class_solution_loses_nobody(monkeypatch):
    monkeypatch.setattr(keytable, "MAX_ROWS", 2)
    monkeypatch.setattr("grader.sheets.pdf.MAX_ROWS", 2)
    td = td_of([BANK.get("disc-clutch")])
    sheets = subjects(td, 7, figures=False)
    text = "".join(pages(class_solution_pdf(heading_of(td), sheets, Layout())))
    assert [text.count(sheet.code) for sheet in sheets] == [1] * 7
    assert text.count("EXERCICE") == 1


def test_words_that_depend_on_the_values_are_given_case_by_case():
    exercise = BANK.get("cone-clutch")
    variants = [draw(exercise, str(seed)) for seed in range(12)]
    [question] = literal_questions(variants, {"sticks": 1}, "fr")
    assert len(question.cases) == 2
    for variant, number in zip(variants, question.case_of, strict=True):
        says_open = "ouvrir ce cône" in question.cases[number - 1].reasoning
        assert says_open == bool(variant.si["sticks"])


def test_a_literal_text_has_symbols_for_values():
    variant = draw(BANK.get("disc-clutch"), "1")
    text = verbatim("Pour {{ R }}, $x = 2 {{ C_m }}$.")
    assert fill(variant, text, "fr", literal=True) == "Pour $R$, $x = 2 {C_{m}}$."


@pytest.mark.parametrize(
    "tex",
    [r"WMWM", r"a \Longrightarrow b \iff c", r"\sum\int\max\sin m", r"\text{WWMM}", r"\boxed{m}",
     r"1+2-3\times 4", r"\sqrt{\frac{W}{2}}", r"\left(\frac{M}{W}\right)^{2}", r"a\qquad\cdots b"],
)  # fmt: skip
def test_no_formula_is_wider_than_the_bound_that_spares_measuring_it(tex):
    bound = mathtree.widest(read_tex(tex))
    formula = to_typst(rf"$\displaystyle {tex}$", inline=True)
    main = f'#import "richtext.typ": *\n#context [#(measure([{formula}]).width / text.size)]'
    library = template_text("richtext.typ", None).encode()
    [pdf] = compile_each([{"main.typ": main.encode(), "richtext.typ": library}])
    assert 0 < float(pages(pdf)[0]) <= bound
