import random
import re
from html import unescape
from xml.etree import ElementTree

import pytest

from grader.errors import TemplateError
from grader.resources import TEMPLATES
from grader.richtext import (
    check_rich,
    math_html,
    symbols,
    to_html,
    to_latex,
    to_mathjax,
    to_plain,
    to_typst,
)
from grader.sheets.compiler import compile_each
from tests.sheets.tools import needs_latex, pages, run_latex, squeezed

WRITERS = (to_html, to_mathjax, to_typst, to_latex, to_plain)


def typeset(*texts):
    main = '#import "richtext.typ": *\n' + "\n\n".join(map(to_typst, texts))
    library = (TEMPLATES / "sheets/richtext.typ").read_bytes()
    [pdf] = compile_each([{"main.typ": main.encode(), "richtext.typ": library}])
    return "".join(pages(pdf))


def latex_document(texts):
    preamble = (TEMPLATES / "sheets/style.tex").read_text(encoding="utf-8")
    body = "\n\n".join(map(to_latex, texts))
    source = rf"\documentclass{{article}}{preamble}\begin{{document}}{body}\end{{document}}"
    return {"test.tex": source.encode("ascii")}


@pytest.mark.parametrize(
    ("tex", "plain"),
    [
        (r"\frac{F}{\pi (R^2 - r^2)}", "F/(π(R² − r²))"),
        (r"\frac{2}{3} f F", "(2/3)fF"),
        (r"\frac12", "1/2"),
        (r"x^12", "x¹2"),
        (r"19{,}1\,\mathrm{daN\cdot m}", "19,1 daN·m"),
        (r"0,35", "0,35"),
        (r"f(1, 2)", "f(1, 2)"),
        (r"4{,}7 \times 10^{-3}", "4,7 × 10⁻³"),
        (r"30^\circ", "30°"),
        (r"\alpha \le \varphi^{*}", "α ≤ φ*"),
        (r"-\sqrt{1+\tan^2\alpha}", "−√(1 + tan² α)"),
        (r"C_{\text{réel}}", "C_réel"),
        (r"5 %", "5%"),
        (r"\left\{\begin{array}{cc} X & 0 \\ Y & N \\ \end{array}\right\}_O", "{X, 0 ; Y, N}_O"),
    ],
)
def test_formulas_as_plain_text(tex, plain):
    assert to_plain(f"${tex}$") == plain


@pytest.mark.parametrize(
    ("tex", "mathml"),
    [
        ("0,35", "<mn>0,35</mn>"),
        ("0{,}35", "<mn>0,35</mn>"),
        (r"\mathrm{MPa}", '<mi mathvariant="normal">MPa</mi>'),
        (r"\Omega", '<mi mathvariant="normal">Ω</mi>'),
        (r"\mathbb{R}", "<mi>ℝ</mi>"),
        (r"\mathbf{v}", "<mi>𝐯</mi>"),
        ("a<b", "&lt;</mo>"),
        (r"\sum_i", "<munder>"),
        (r"\int_a^b", "<msubsup>"),
    ],
)
def test_mathml(tex, mathml):
    assert mathml in math_html(tex)


@pytest.mark.parametrize(
    ("text", "lang", "expected"),
    [
        ("Tient-il ? Oui ; non !", None, "Tient-il\u202f? Oui\u202f; non\u202f!"),
        ("Tient-il? Note: $x$;", "fr", "Tient-il\u202f? Note\u00a0: x\u202f;"),
        ("Does it? Note: no", "en", "Does it? Note: no"),
        ("l'arbre, l'**axe**, φ' et 5'", "fr", "l’arbre, l’axe, φ' et 5'"),
        ('un "coin" et « un »', "fr", "un «\u202fcoin\u202f» et «\u202fun\u202f»"),
        ('a "wedge"', "en", "a “wedge”"),
        ("à 8:30, https://a.b/?c", "fr", "à 8:30, https://a.b/?c"),
        ("`l'a ?`", "fr", "l'a ?"),
    ],
)
def test_typography(text, lang, expected):
    assert to_plain(text, lang=lang) == expected


def test_markdown_blocks():
    text = "# T\n\n*a* **b**\n\n- c\n- d\n\n3. e\n\n| f |\n|---|\n| g |"
    assert to_html(text) == (
        "<p><strong>T</strong></p><p><em>a</em> <strong>b</strong></p>"
        '<ul><li><p>c</p></li><li><p>d</p></li></ul><ol start="3"><li><p>e</p></li></ol>'
        '<table class="rich"><thead><tr><th>f</th></tr></thead>'
        "<tbody><tr><td>g</td></tr></tbody></table>"
    )
    assert typeset(text) == "Tab•c•d3.efg"


def test_a_display_cuts_its_paragraph_and_takes_the_full_stop():
    assert to_plain("So\n$$a\n- b$$.\nThen") == "So\n\n    a − b .\n\nThen"


@pytest.mark.parametrize(
    ("tex", "count"),
    [
        ("a = b", 1),
        ("a = b = c", 2),
        (r"a = b \quad c = d", 2),
        ("a = f(b = c = d)", 1),
        (r"a = b \allowbreak + c", 2),
    ],
)
def test_a_display_may_break_before_a_relation(tex, count):
    assert to_html(f"$${tex}$$").count("<math") == count


@pytest.mark.parametrize(
    ("text", "advice"),
    [
        (r"$\input{notes}$", r"\input is not an allowed command"),
        (r"$\write18{ls}$", r"\write is not an allowed command"),
        (r"$\href{javascript:x}{y}$", r"\href is not an allowed command"),
        (r"$\def\a{\a}\a$", r"\def is not an allowed command"),
        (r"$\text{\input{x}}$", r"\input can't be used inside \text"),
        (r"$^^5cinput$", "needs braces"),
        (r"$\begin{verbatim}x\end{verbatim}$", "is not one of aligned"),
        (r"$\alpah$", r"write \alpha"),
        (r"$a \over b$", r"write \frac{a}{b}"),
        (r"$\frac{a}{b$", "a '}' is missing"),
        (r"$\frac{a}$", "an argument is missing"),
        (r"$a}$", "closes nothing"),
        (r"$\left( a$", r"a '\right' is missing"),
        (r"$a_1_2$", "add braces"),
        (r"$a & b$", "belongs inside"),
        (r'$#read("x")$', r"write '\#'"),
        ("![a](https://example.org/a.png)", "beside the exercise"),
        ("$" + "{" * 500 + "$", "nested more than 50"),
        ("$" + "x" * 10_001 + "$", "longer than 10000"),
        ("x" * 100_001, "longer than 100000"),
    ],
    ids=lambda value: value[:20],
)
def test_refusals_say_what_to_do(text, advice):
    for write in WRITERS:
        with pytest.raises(TemplateError, match=re.escape(advice)):
            write(text)


@pytest.mark.parametrize("text", [r"\textbf{bold}", "the force $F is", r"an angle \alpha"])
def test_an_author_is_told_of_tex_outside_a_formula(text):
    with pytest.raises(TemplateError, match="TeX outside a formula"):
        check_rich(text)
    check_rich(r"It costs 5 \$, in `C:\tmp`, for $\alpha$.")


CODE = [
    "#set text(red)",
    '#read("main.typ")',
    "<script>alert(1)</script>",
    "<img src=x onerror=y>",
    "[a](javascript:alert(1))",
    "<javascript:alert(1)>",
    "a // b /∗ c @ref <label> ] } ~ ^^5c %",
    r"\input{notes}",
    "= a -- b",
]


def test_code_in_text_stays_text():
    assert typeset(*CODE) == squeezed("".join(CODE))
    for code in CODE:
        page = ElementTree.fromstring(to_html(code))
        assert (page.tag, list(page), page.text.replace("\u202f", " ")) == ("p", [], code)


@needs_latex
def test_code_in_text_stays_text_in_latex(tmp_path):
    pdf, _ = run_latex(latex_document(CODE), tmp_path)
    assert pages(pdf)[0].startswith(squeezed("".join(CODE)))


def test_code_in_a_formula_stays_text():
    text = r'$\text{") #panic() <b>&"}$'
    assert typeset(text) == '")#panic()<b>&"'
    assert ElementTree.fromstring(to_html(text)).find(".//mtext")[:] == []
    assert "<b>" not in to_mathjax(text)


@pytest.mark.parametrize(
    "text",
    ["{1:NM:=3} {#1}", r"${1:NM:=3}$", r"$\text{1:NM:=3}\text{#1}$", r"${1\colon NM\colon3}$"],
)
def test_no_text_makes_a_moodle_field(text):
    assert not re.search(r"\{\d*:\w+:|\{#", to_mathjax(text))


def test_mathjax_gets_tex_and_sees_no_other_delimiter():
    assert unescape(to_mathjax(r"$\frac{a}{b}<0,5$", inline=True)) == r"\(\frac{a}{b} < 0{,}5\)"
    assert not re.search(r"\\\(|\$\$", to_mathjax(r"\\(x\\) \$\$"))


def test_links_go_to_the_web_only():
    link = ElementTree.fromstring(to_html("[a](https://example.org/?b&c)"))[0]
    assert link.get("href") == "https://example.org/?b&c"
    assert "<a" not in to_html("[a](file:///etc/passwd) [b](data:text/html,x) [c](//example.org)")


def every_formula():
    """Each allowed command, then seeded mixtures of them."""
    atoms = [*symbols.ATOMS, *symbols.SPACES, *"xé1,\"@'", "12,5", r"\big(", r"\int\limits"]
    atoms = [atom for atom in atoms if atom not in "{}#&_$"]
    shapes = [
        *(command + "{ § }" for command in symbols.FONTS),
        *(rf"\{name}{{ § }}" for name in symbols.DECORATIONS),
        *(command + r"{a \% b}" for command in symbols.TEXTS),
        *(rf"\begin{{{name}}}{{c}} § & § \\ § \end{{{name}}}" for name in symbols.ENVIRONMENTS),
        r"\frac{ § }{ § }", r"\dfrac{ § }{ § }", r"\sqrt[{ § }]{ § }", r"\sqrt{ § }", "§ §",
        r"\left( § \right.", r"\left] § \right|", r"{ § }_{ § }^{ § }", r"\overset{ § }{ § }",
        r"{\displaystyle § }", r"\operatorname{th} §", r"\underset{ § }{=}", "{ § }",
    ]  # fmt: skip
    chance = random.Random(1)

    def formula(depth):
        if depth == 0:
            return chance.choice([*atoms, ""]).replace("'", "{x'}")
        return re.sub("§", lambda _: formula(chance.randrange(depth)), chance.choice(shapes))

    singles = [f"$a {atom} b$" for atom in atoms]
    return singles + [f"{fence}x {formula(3)} {fence}" for fence in ("$", "$$") for _ in range(400)]


def test_whatever_is_allowed_compiles_in_typst_and_is_well_formed():
    texts = every_formula()
    assert "\\frac" not in typeset(*texts)
    for text in texts:
        page = ElementTree.fromstring(f"<body>{to_html(text)}</body>")
        assert page.find(".//math") is not None
        assert page.find(".//*[@style]") is None


@needs_latex
def test_whatever_is_allowed_compiles_in_latex(tmp_path):
    pdf, _ = run_latex(latex_document(every_formula()), tmp_path)
    assert "U+" not in "".join(pages(pdf))
