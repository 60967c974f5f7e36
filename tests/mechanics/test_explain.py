import re

import pytest

from grader.language import LANGS
from grader.richtext import to_html, to_typst
from tests.mechanics.models import SPECS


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
