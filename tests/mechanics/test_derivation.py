"""Contacts and equilibria once derived: their results, storage, confirmation and solutions.

They are in one file so that parallel workers do not each derive them.
"""

import re
from dataclasses import replace

import pytest

from grader.language import LANGS
from grader.mechanics.derivation import Derivation
from grader.mechanics.model import BASIS, ModelError
from grader.mechanics.solve import solve
from grader.notation.formulas import read_author_formula
from grader.notation.plain import formula_text
from grader.richtext import to_html, to_typst
from tests.mechanics.models import DIMENSIONS, SPECS, TEXTBOOK, VALUES, model


@pytest.fixture(scope="module")
def solved():
    """Each model of SPECS with its stored data, from one run of SymPy."""
    models = {name: model(fields, name) for name, fields in SPECS.items()}
    data = solve(list(models.values()), timeout=120)
    return {name: (each, data[each.fingerprint]) for name, each in models.items()}


@pytest.fixture(scope="module")
def derivations(solved):
    return {name: Derivation.from_json(*pair) for name, pair in solved.items()}


@pytest.mark.parametrize(("name", "result", "expected"), TEXTBOOK)
def test_results_are_those_of_a_textbook_and_written_alike(derivations, name, result, expected):
    written = formula_text(read_author_formula(expected, DIMENSIONS))
    assert formula_text(derivations[name].results[result]) == written


@pytest.mark.parametrize(
    ("name", "result", "expected"),
    [
        ("fit_axial", "element", "-p*dS*e_r + f*p*dS*e_z"),
        ("pad", "element", "-p*dS*e_z + f*p*dS*e_psi"),
        ("flank", "element", "p*dS*e_y"),
        ("half_uniform", "force", "-2*p*R*L*e_x"),
        ("half_uniform", "moment", "0"),
        ("shoe", "force", "-2*p*R*b*sin(beta)*e_x + 2*f*p*R*b*sin(beta)*e_y"),
    ],
)
def test_vectors(derivations, name, result, expected):
    written = read_author_formula(expected, [*DIMENSIONS, *BASIS, "dS"])
    assert formula_text(derivations[name].results[result]) == formula_text(written)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"version": 2}, "newer"),
        ({"version": None}, "no version"),
        ({"model": "0"}, "another model"),
        ({"formulas": []}, "another model"),
        ({"formulas": {}}, "missing"),
    ],
)
def test_stored_data_is_checked(solved, change, words):
    model, data = solved["disc"]
    with pytest.raises(ModelError, match=words):
        Derivation.from_json(model, data | change)


@pytest.mark.parametrize("text", [3, "p*R^2", "p*rho^3", "open('x')", "(" * 9999])
def test_a_stored_result_is_checked(solved, text):
    model, data = solved["disc"]
    with pytest.raises(ModelError):
        Derivation.from_json(model, data | {"formulas": data["formulas"] | {"moment_z": text}})


@pytest.mark.parametrize("scale", [1, 1e-4, 1e3])
@pytest.mark.parametrize("name", SPECS)
def test_every_model_is_confirmed_at_any_size(derivations, name, scale):
    values = VALUES | {length: VALUES[length] * scale for length in "RrLhlbd"}
    assert derivations[name].confirm(values) == []


@pytest.mark.parametrize("change", [{"r": 0.0}, {"r": 0.1049}, {"f": 0.0}, {"p": 0.0}])
@pytest.mark.parametrize("name", ["disc", "cone"])
def test_limit_cases_are_confirmed(derivations, name, change):
    assert derivations[name].confirm(VALUES | change) == []


@pytest.mark.parametrize(
    ("name", "result", "wrong", "words"),
    [
        ("disc", "moment_z", "pi*f*p*(R^3 - r^3)/2", "moment_z is"),
        ("disc", "moment_z", "0.667*pi*f*p*(R^3 - r^3)", "moment_z is"),
        ("disc", "force_z", "pi*p*(R^2 - r^2)", "force_z is"),
        ("disc", "force_x", "p*R^2/1000", "force_x is"),
        ("disc", "element", "-p*dS*e_z - f*p*dS*e_theta", "element is"),
        ("cone", "area", "pi*(R^2 - r^2)/cos(alpha)", "area is"),
        ("flank", "moment_z", "p*h*l*R", "moment_z is"),
        ("flank", "moment_z", "p*h*l*R*sqrt(-1)", "moment_z is"),
        ("wedge", "F", "Q*tan(alpha - phi)", "equation 2"),
    ],
)
def test_a_wrong_result_is_caught(solved, name, result, wrong, words):
    built, data = solved[name]
    tampered = Derivation.from_json(built, data | {"formulas": data["formulas"] | {result: wrong}})
    [fault] = tampered.confirm(VALUES)
    assert words in fault.en


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"normal": "2*e_z"}, "normal is not a unit vector"),
        ({"normal": "e_r"}, "normal is not perpendicular to the surface"),
        ({"slip": "e_r + e_theta"}, "slip is not a unit vector"),
        ({"slip": "e_z"}, "slip is not tangent"),
        ({"slip": "e_z"}, "slip is not perpendicular to the normal"),
        ({"pressure": "p*cos(theta)"}, "pressure is negative"),
        ({"friction": "-f"}, "friction is negative"),
        ({"over": {"rho": ("R", "r"), "theta": ("0", "pi")}}, "lower bound of rho"),
    ],
)
def test_an_impossible_contact_is_caught(derivations, change, words):
    impossible = replace(derivations["disc"], model=model(SPECS["disc"] | change))
    assert any(words in fault.en for fault in impossible.confirm(VALUES))


def bare(text):
    """Without spacing, and without the braces around one letter."""
    plain = re.sub(r"\\[,;]|\\left|\\right(?!a)|\\qquad|\\mathrm|\s", "", text)
    return re.sub(r"\{(\w)\}", r"\1", plain)


def displays(text):
    return [bare(formula) for formula in re.findall(r"\$\$(.*?)\$\$", text)]


def test_a_contact_goes_from_the_set_up_to_the_result(derivations):
    text = derivations["disc"].explain(["moment_z"], {"f": r"\mu"}, "fr")
    assert [bare(formula) for formula in re.findall(r"\$+(.*?)\$+", text)] == [
        "M",
        r"r\le\rho\leR",
        r"0\le\theta\le2\pi",
        r"\overrightarrow{OM}=\rho\vece_r",
        *(r"d\rho", r"\vece_rd\rho", r"d\theta", r"\rho\vece_{\theta}d\theta"),
        r"dS=d\rho\times\rhod\theta=\rhod\rhod\theta",
        r"\vecn=\vece_z",
        r"\vect=\vece_{\theta}",
        r"d\vecF=-pdS\vecn+\mupdS\vect",
        r"d\vecF=-pdS\vece_z\allowbreak+\mupdS\vece_{\theta}",
        "O",
        r"(\overrightarrow{OM}\wedged\vecF)\cdot\vece_z=\mup\rhodS",
        r"M_z=\mup\int_r^R\rho^2d\rho\int_0^{2\pi}d\theta=\frac23\pi\mup(R^3-r^3)",
    ]


def test_an_integral_whose_bounds_vary_is_nested(derivations):
    assert displays(derivations["triangle"].explain(["area"], {}, "en", setup=False)) == [
        r"S=\int_0^L(\int_0^{\frac{bx}L}dy)dx=\frac{bL}2",
    ]


def test_a_vector_shows_only_the_components_that_are_not_zero(derivations):
    text = derivations["half_cosine"].explain(["force", "moment"], {}, "en", setup=False)
    assert "F_{x}" in text
    assert "F_{y}" not in text
    assert displays(text)[-1].endswith(r"=\vec0")


@pytest.mark.parametrize(("lang", "label"), [("fr", "Coulisseau :"), ("en", "Slider:")])
def test_an_equilibrium_shows_its_equations_once(derivations, lang, label):
    first = derivations["wedge"].explain(["F"], {}, lang)
    later = derivations["wedge"].explain(["F"], {}, lang, setup=False)
    assert first.replace("\u00a0", " ").startswith(label)
    assert displays(first)[0] == r"N\cos(\alpha)-T\sin(\alpha)=Q(1)"
    assert displays(later) == displays(first)[3:]
    assert displays(later)[-1].endswith(r"=Q\tan(\alpha+\varphi)")


def test_the_element_of_a_cone_is_worked_out_along_its_slope(derivations):
    assert displays(derivations["cone"].explain([], {}, "en"))[1] == (
        r"dS=\sqrt{1+(\frac1{\tan(\alpha)})^2}d\rho\times\rhod\theta"
        r"=\frac{\rho}{\sin(\alpha)}d\rhod\theta"
    )


def test_a_step_that_an_earlier_solution_gave_is_not_repeated(derivations):
    alone, after = (
        derivations["wedge"].explain(["F"], {}, "en", setup=False, earlier=earlier)
        for earlier in ([], ["N"])
    )
    assert "in (1)" in alone
    assert "in (1)" not in after and "in (2)" in after


def test_a_long_sum_may_be_cut_between_its_terms(derivations):
    assert displays(derivations["cone"].explain(["element"], {}, "en", setup=False)) == [
        r"d\vecF=-p\cos(\alpha)dS\vece_r\allowbreak+p\sin(\alpha)dS\vece_z"
        r"\allowbreak+fpdS\vece_{\theta}",
    ]


@pytest.mark.parametrize("lang", LANGS)
@pytest.mark.parametrize("name", SPECS)
def test_every_result_can_be_typeset(derivations, name, lang):
    derivation = derivations[name]
    text = derivation.explain(list(derivation.results), {}, lang)
    assert to_html(text).count('class="formula"') == len(displays(text)) >= len(derivation.results)
    assert "\\int" not in to_typst(text)


def test_a_surface_that_another_model_has_described_is_not_described_again(derivations):
    alone, after, after_another = (
        displays(derivations["fit_rotation"].explain(["moment_z"], {}, "en", after=others))
        for others in ([], [derivations["fit_axial"]], [derivations["half_uniform"]])
    )
    assert alone[1] == r"dS=dz\timesRd\theta=Rdzd\theta"
    assert after == alone[2:]
    assert after_another == alone
