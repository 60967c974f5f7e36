"""Equations and inequalities, up to rearrangement."""

import pytest

from tests.kinds.examples import outcome, reading, written


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("(x - R cos θ)² + R² sin²θ = L²", "correct"),
        ("L² = x² - 2xR cos θ + R²", "correct"),
        ("cos θ = (x² + R² - L²)/(2xR)", "correct"),
        ("x = R cos θ + sqrt(L² - R² sin²θ)", "correct"),
        ("L = sqrt(x² - 2xR cos θ + R²)", "correct"),
        ("x = R cos θ - sqrt(L² - R² sin²θ)", "wrong_value"),
        ("L² = x² + 2xR cos θ + R²", "wrong_value"),
        ("L² = x² - 2,0001xR cos θ + R²", "wrong_value"),
        ("(x - L)(x² - 2xR cos θ + R² - L²) = 0", "wrong_value"),
        ("x² - 2xR sin θ + R² = L²", "swapped"),
        ("x = x", "identity"),
        ("0 = 0", "identity"),
        ("R² cos²θ + R² sin²θ = R²", "identity"),
        ("1 = 2", "wrong_value"),
        ("L² ≥ x² - 2xR cos θ + R²", "equation_expected"),
        ("L = x² - 2xR cos θ + R²", "terms_disagree"),
        ("x² - 2xR cos θ + R² - L²", "no_relation"),
        ("L² = x² - 2xR cos θ + R² = 0", "one_relation"),
        ("L² = x² - 2xR cos θ + R² ou x = L", "wrong_value"),
        ("x = L ; L² = x² - 2xR cos θ + R²", "one_relation"),
        ("L² ≠ x² - 2xR cos θ + R²", "unexpected"),
        ("L² = x² - 2xR cos θ + R² ?", "hedge"),
        ("On a L² = x² - 2xR cos θ + R².", "correct"),
        ("OA + AB = OB donc L² = x² - 2xR cos θ + R²", "correct"),
        ("u² + R² sin²θ = L² avec u = x - R cos θ", "correct"),
    ],
)
def test_a_closure_equation(text, code):
    assert outcome("crank", "closure", text)[0] == code


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("mR²/2 θ̈ + k sin θ = C", "correct"),
        ("TMD : θ'' = 2(C - k sin θ)/mR²", "correct"),
        ("mR² θ̇ θ̈/2 = C θ̇ - k θ̇ sin θ", "correct"),  # from the power theorem
        ("Théorème du moment dynamique : mR²θ̈ = 2C - 2k sin θ", "correct"),
        ("ce n'est pas : mR²θ̈ = 2C - 2k sin θ", "unknown_word"),
        ("(mR² θ̈/2)² = (C - k sin θ)²", "wrong_value"),
        ("mR²/2 θ̈ + k θ = C", "wrong_value"),
        ("mR² θ̈ + k sin θ = C", "wrong_value"),
        ("θ̈ = 0", "wrong_value"),
    ],
)
def test_an_equation_of_motion(text, code):
    assert outcome("crank", "motion", text)[0] == code


def test_an_equation_follows_from_an_earlier_formula():
    assert outcome("crank", "motion", "mR²θ̈ = C - k sin θ", J="mR²") == ("follow_through", 0.5)
    assert outcome("crank", "motion", "mR²θ̈ = C + k sin θ", J="mR²") == ("wrong_value", 0)


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("F = R_A + R_D", "correct"),
        ("R_D L = F a", "wrong_value"),  # true too, but another relation
        ("R_A a = R_D (L - a)", "wrong_value"),
        ("R_A = F(L - a)/L", "wrong_value"),
    ],
)
def test_another_true_relation_is_wrong(text, code):
    assert outcome("beam", "balance", text)[0] == code


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("|T| ≤ fN", "correct"),
        ("f >= |T|/N", "correct"),
        ("-fN ≤ T ≤ fN", "correct"),
        ("T ≤ fN et T ≥ -fN", "correct"),
        ("T² ≤ f²N²", "correct"),
        ("-|T| ≥ -fN", "correct"),
        ("T ≤ fN", "wrong_value"),
        ("|T| ≤ 1,001 fN", "wrong_value"),
        ("|T| ≥ fN", "reversed_inequality"),
        ("|T| < fN", "boundary"),
        ("|T| = fN", "inequality_expected"),
        ("T ≤ T", "identity"),
        ("|T| ≥ 0", "wrong_value"),
    ],
)
def test_an_inequality(text, code):
    assert outcome("crank", "sticks", text)[0] == code


def test_an_equation_is_shown_back():
    assert reading("crank", "sticks", "T=fN") == "T = f*N"


def test_an_intermediate_symbol_keeps_to_its_formula():
    drawn = written("""
parameters: {R: [1 m, 2 m], F: [1 N, 2 N]}
symbols: {S: {value: pi*R^2, unit: m^2}}
questions:
  - {id: p, ask: p, answer: F/S, unit: Pa}
  - {id: law, ask: law, symbols: [p, S, R, F], answer: p*S = F}
""")
    assert outcome(drawn, "law", "F = p π R²")[0] == "correct"
    assert outcome(drawn, "law", "S = π R²")[0] == "identity"


@pytest.mark.parametrize(
    ("key", "right", "wrong"),
    [
        ("x = 0", "3x = 0", "y = 0"),
        ("x*y = 0", "2 y x = 0", "x + y = 0"),
        ("(x - y)^2 = 0", "x² - 2xy + y² = 0", "x = 2y"),
        ("(x - y)^2 = 0", "3(y - x)² = 0", "x² + 1 = 0"),
        ("y < x or y > 2*x", "y/x > 2 ou y/x < 1", "y < x"),
        ("y = x or y = 2*x", "y² - 3xy + 2x² = 0", "y = x"),
        ("y = (x + a)^6000", "2y = 2(a + x)^6000", "y = (x + a)^5999"),
        ("x + y = 0", "x = -y", "x = y"),
        ("x = 1000000*y", "x/1000 = 1000y", "x = 1000001y"),
        ("tan(a) = x", "sin a = x cos a", "sin a = x"),
        ("x < y < 2*x", "2 > y/x > 1", "x < y"),
    ],
)
def test_keys_of_unusual_shapes(key, right, wrong):
    drawn = written(f"""
symbols: {{x: {{}}, y: {{}}, a: {{unit: rad}}}}
questions: [{{id: q, ask: q, symbols: [x, y, a], answer: "{key}"}}]
""")
    assert outcome(drawn, "q", right) == ("correct", 1)
    assert outcome(drawn, "q", wrong) == ("wrong_value", 0)


def test_a_datum_is_no_unknown():
    drawn = written("""
parameters: {m: [1 kg, 2 kg]}
symbols: {a: {unit: m/s^2}}
questions: [{id: q, ask: q, symbols: [m, a], answer: m*a = 0}]
""")
    assert [outcome(drawn, "q", text)[1] for text in ("a = 0", "2ma = 0", "m = 0")] == [1, 1, 0]


def test_a_factor_of_the_key_is_no_answer():
    drawn = written("""
parameters: {m: [1 kg, 2 kg], g: 9.81 m/s^2, alpha: [10°, 20°]}
symbols: {a: {unit: m/s^2}}
questions: [{id: q, ask: q, symbols: [m, a, g, alpha], answer: m*a*cos(alpha) = m*g*cos(alpha)}]
""")
    texts = ("a = g", "m = 0", "m(a + g) = 0", "cos α = 0")
    assert [outcome(drawn, "q", text)[1] for text in texts] == [1, 0, 0, 0]
