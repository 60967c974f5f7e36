import pytest
from hypothesis import given
from hypothesis import strategies as st

from grader.notation.formulas import read_author_formula
from grader.notation.numbers import number_tex, number_text, quantity_tex, quantity_text
from grader.notation.plain import formula_text
from grader.notation.quantities import read_quantity
from grader.notation.typeset import formula_tex, substituted_tex, symbol_tex
from grader.notation.units import read_unit
from grader.notation.vectors import components

NAMES = ("a", "b", "phi_star", "e_x", "e_y")


@pytest.mark.parametrize(
    ("name", "tex"),
    [
        ("alpha", r"\alpha"),
        ("phi_star", r"\varphi^{*}"),
        ("V0", "V_{0}"),
        ("C_max", r"C_{\mathrm{max}}"),
        ("Re", "R_{e}"),
        ("dS", r"\mathrm{d}S"),
        ("e_theta", r"\vec{e}_{\theta}"),
        ("delta_T", r"\Delta T"),
        ("theta_ddot", r"\ddot{\theta}"),
        ("theta1_dot", r"\dot{\theta}_{1}"),
    ],
)
def test_symbols(name, tex):
    assert symbol_tex(name) == tex


@pytest.mark.parametrize(
    ("text", "tex"),
    [
        ("2/3*a*b/(a + b)", r"\frac{2}{3}\,\frac{a\,b}{a + b}"),
        ("a - (b - 0.5)", r"a - \left(b - 0{,}5\right)"),
        ("a*2*(-b)", r"a \times 2\,\left(-b\right)"),
        ("2*(1/2)", r"2 \times \frac{1}{2}"),
        ("(a*b)^2 + phi_star^2", r"\left(a\,b\right)^{2} + \left(\varphi^{*}\right)^{2}"),
        ("tan(a)^2*sqrt(b)", r"\tan^{2}\left(a\right)\,\sqrt{b}"),
        ("a <= 20 mm", r"a \leq 20\,\mathrm{mm}"),
    ],
)
def test_formulas(text, tex):
    assert formula_tex(read_author_formula(text, NAMES), {}, "fr") == tex


@pytest.mark.parametrize(
    ("text", "value", "tex"),
    [
        ("2*a^2", "0{,}5", r"2 \times 0{,}5^{2}"),
        ("1 - a", "-3", r"1 - \left(-3\right)"),
        ("a^2", r"2 \times 10^{7}", r"\left(2 \times 10^{7}\right)^{2}"),
        ("a^2", r"30{}^{\circ}", r"\left(30{}^{\circ}\right)^{2}"),
    ],
)
def test_values_substituted(text, value, tex):
    assert substituted_tex(read_author_formula(text, NAMES), {"a": value}, "fr") == tex


@pytest.mark.parametrize(
    ("value", "digits", "french", "english"),
    [
        (0.1 + 0.2, None, "0,3", "0.3"),
        (2.675, 3, "2,68", "2.68"),
        (0.5, 3, "0,500", "0.500"),
        (9.996, 3, "10,0", "10.0"),
        (3500, None, "3500", "3500"),
        (-12345.6, 3, "-12\u202f300", "-12\u202f300"),
        (2.1e11, None, "2,1×10¹¹", "2.1×10¹¹"),
        (4.7e-6, 3, "4,70×10⁻⁶", "4.70×10⁻⁶"),
    ],
)
def test_numbers(value, digits, french, english):
    assert (number_text(value, "fr", digits), number_text(value, "en", digits)) == (french, english)


def test_quantities():
    assert number_tex(12345.5, "fr") == r"12\,345{,}5"
    assert quantity_text(2.5, read_unit("deg"), "fr") == "2,5°"
    assert quantity_tex(2, read_unit("um/s^2"), "en") == r"2\,\mu \mathrm{m}/\mathrm{s}^{2}"
    assert read_unit("°^2").tex("fr") == r"{{}^{\circ}}^{2}"


@given(st.floats(1e-200, 1e200), st.sampled_from(["fr", "en"]))
def test_a_number_reads_back(value, lang):
    text = number_text(-value, lang)
    assert read_quantity(text, lang=lang).si == pytest.approx(-value, rel=1e-11, abs=0)


@pytest.mark.parametrize(
    ("text", "parts"),
    [
        ("-a*(b*e_x - e_y/2)", ["-a*b", "a*1/2"]),
        ("e_x + a*e_x", ["1 + a", "0"]),
        ("0", ["0", "0"]),
    ],
)
def test_components(text, parts):
    found = components(read_author_formula(text, NAMES), ("e_x", "e_y"))
    assert list(map(formula_text, found)) == parts
