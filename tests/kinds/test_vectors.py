"""Time derivatives, vectors over several bases, and wrenches at any point."""

import pytest

from grader.errors import FileError
from tests.kinds.examples import outcome, reading, written

RIGHT = ("correct", 1)
ROTATING = """
symbols:
  R: {unit: m}
  theta: {unit: rad}
  theta_dot: {unit: rad/s}
  theta_ddot: {unit: rad/s^2}
  x_G_dot: {unit: m/s}
  x_dot: {unit: m/s}
  x_ddot: {unit: m/s^2}
  d: {unit: m}
  t: {unit: s}
questions:
  - {id: v, ask: v, symbols: [R, theta, theta_dot, d, t], answer: R*theta_dot*cos(theta), unit: m/s}
  - {id: a, ask: a, symbols: [R, theta_dot, theta_ddot], answer: R*theta_ddot - R*theta_dot^2, unit: m/s^2}
  - {id: s, ask: s, symbols: [x_G_dot, x_dot, x_ddot, t], answer: x_G_dot - x_dot + x_ddot*t, unit: m/s}
  - {id: p, ask: p, symbols: [R, t], answer: R*t, unit: m.s}
"""  # noqa: E501


@pytest.mark.parametrize(
    "rate",
    [
        *(
            "θ̇",
            "θ'",
            "θ’",
            "θ˙",
            "θ°",
            "theta'",
            "Theta'",
            "theta_dot",
            "thetadot",
            "θ̇(t)",
            "θ'(t)",
        ),
        *("dθ/dt", "(dθ/dt)", "dθ(t)/dt", "d theta/dt", "d/dt(θ)", "d(θ)/dt", "theta point"),
        *("theta dot", "théta point", r"\dot\theta", r"\dot{\theta}(t)", r"\frac{d\theta}{dt}"),
        r"\frac{\mathrm{d}\theta}{\mathrm{d}t}",
    ],
)
def test_a_first_derivative(rate):
    drawn = written(ROTATING)
    for text in (f"R {rate} cos θ(t)", f"v(t) = R cos(θ(t))*{rate}", f"cos(θ)R{rate}"):
        assert outcome(drawn, "v", text) == RIGHT, text


@pytest.mark.parametrize(
    "text",
    [
        *("Rθ̈ - Rθ̇²", "R(θ'' - θ'^2)", "R θ¨ - R θ˙²", "R d²θ/dt² - R(dθ/dt)²", "Rθ̈(t) - Rθ̇²(t)"),
        *("R theta point point - R theta point^2", "R theta deux points - R θ̇(t)²", 'Rθ" - Rθ′²'),
        *(r"R\ddot\theta - R\dot\theta^2", r"R\frac{d^2\theta}{dt^2} - R\dot{\theta}^{2}"),
        *("R d2θ/dt2 - Rθ̇θ̇", "R dθ̇/dt - Rθ̇²"),
    ],
)
def test_a_second_derivative(text):
    assert outcome(written(ROTATING), "a", text) == RIGHT


@pytest.mark.parametrize(
    ("question", "text", "code"),
    [
        ("s", "ẋ_G - ẋ + ẍ t", "correct"),
        ("s", "xG' - x' + x''*t", "correct"),
        ("s", r"\dot{x}_G - \dot x + \ddot x t", "correct"),
        ("s", "dx_G/dt - dx/dt + t d²x/dt²", "correct"),
        ("p", "R(t)", "correct"),  # R does not vary, and t is a symbol: a product
        ("v", "R θ cos θ", "wrong_dimension"),
        ("v", "R θ̈ cos θ", "forbidden_symbol"),
        ("v", "Ṙ cos θ", "unknown_symbol"),
        ("v", "R dθ/dt² cos θ", "ambiguous"),
    ],
)
def test_what_is_a_derivative(question, text, code):
    assert outcome(written(ROTATING), question, text)[0] == code


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("L1 θ̇1 y1 + L2(θ̇1 + θ̇2) y2", RIGHT),
        ("L₁θ̇₁y₁ + L₂(θ̇₁+θ̇₂)y₂", RIGHT),
        ("V(B∈2/0) = L1θ1'y1 + L2(θ'1+θ'2)y2", RIGHT),
        (r"L_1\dot\theta_1\vec{y_1} + L_2(\dot{\theta_1}+\dot{\theta}_{2})\vec y_2", RIGHT),
        ("L1θ̇1(sin(θ2) x2 + cos(θ2) y2) + L2(θ̇1+θ̇2)(cos(ψ) y3 - sin(ψ) z3)", RIGHT),
        ("(L1θ̇1 sin θ2 ; L1θ̇1 cos θ2 + L2(θ̇1+θ̇2) ; 0)_B2", RIGHT),
        ("(L1θ̇1 sin θ2 ; L1θ̇1 cos θ2 + L2(θ̇1+θ̇2) ; 0) dans (x2, y2, z0)", RIGHT),
        ("Dans la base B2 : (L1θ̇1 sin θ2 ; L1θ̇1 cos θ2 + L2(θ̇1+θ̇2) ; 0)", RIGHT),
        ("L1θ̇1 y1 + L2(θ̇1+θ̇2) y2 = L1θ̇1 y1 + L2(θ̇1+θ̇2)(cos(θ2) y1 - sin(θ2) x1)", RIGHT),
        ("V = L1θ̇1 y1 + L2(θ̇1+θ̇2) y2 = L1θ̇1 y1", ("members_differ", 0)),
        ("(L1θ̇1 sin θ2 ; L1θ̇1 cos θ2 + L2(θ̇1+θ̇2) ; 0)", ("which_basis", 0)),
        ("(L1θ̇1 sin θ2 ; L1θ̇1 cos θ2 + L2(θ̇1+θ̇2) ; 0)_B1", ("wrong_components", 0)),
        ("L1θ̇1 y1 + L2θ̇2 y2", ("relative", 0.5)),
        ("-L1θ̇1 y1 - L2(θ̇1+θ̇2) y2", ("sign", 0)),
        ("L1θ̇1 y0 + L2(θ̇1+θ̇2) y0", ("wrong_components", 0)),
    ],
)
def test_a_vector_in_any_basis(text, expected):
    assert outcome("arm", "V", text) == expected


def test_a_vector_is_shown_back_as_it_was_typed():
    assert reading("arm", "V", "L2θ̇2 y2 + L1θ̇1 y0") == "L1*theta1_dot*y0 + L2*theta2_dot*y2"


def test_a_basis_may_be_imposed():
    along_x, along_y = "-L1θ̈1 sin θ1 - L1θ̇1² cos θ1", "L1θ̈1 cos θ1 - L1θ̇1² sin θ1"
    assert outcome("arm", "Gamma", f"({along_x} ; {along_y} ; 0)") == RIGHT
    assert outcome("arm", "Gamma", "L1θ̈1 y1 - L1θ̇1² x1")[0] == "unknown_symbol"


def test_a_vector_follows_through_to_a_vector_and_to_a_number():
    assert outcome("arm", "V", "2L1θ̇1 y1 + L2(θ̇1+θ̇2) y2", V_A="2L1θ̇1 y1")[0] == "follow_through"
    # 0.6 and 0.6 m/s, at 60° to each other
    assert outcome("arm", "v", "1,039 m/s", V="L1θ̇1 y1 + L2θ̇2 y2") == ("follow_through", 0.5)


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("-R_A x z", "correct"),
        (r"-x R_A \vec z", "correct"),
        ("(0 ; 0 ; -R_A x)", "correct"),
        ("-R_A x x", "wrong_components"),
        ("-R_A x z + R_A x x - x R_A x", "correct"),
        ("-R_A x", "component_dimension"),
    ],
)
def test_a_vector_x_beside_an_abscissa_x(text, code):
    assert outcome("beam", "M_x", text)[0] == code


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("{(θ̇1+θ̇2) z0 ; L1θ̇1 y1 + L2(θ̇1+θ̇2) y2}", RIGHT),
        ("{(θ̇1+θ̇2) z0 ; L1θ̇1 y1}_A", RIGHT),
        ("en A : Ω = (θ̇1+θ̇2) z0 ; V = L1θ̇1 y1", RIGHT),
        ("V(A,2/0) = L1θ̇1 y1 ; Ω(2/0) = (θ̇1+θ̇2) z0", RIGHT),
        ("{V(2/0)} = {(θ̇1+θ̇2) z0 ; -L1θ̇2 y1}_O", RIGHT),
        ("{0 | 0 ; 0 | L1θ̇1 ; θ̇1+θ̇2 | 0}_(A, B1)", RIGHT),
        ("{0 | 0 ; 0 | L1θ̇1 ; θ̇1+θ̇2 | 0}_{A,B_1}", RIGHT),
        ("{0 | 0 ; 0 | L1θ̇1 ; θ̇1+θ̇2 | 0} en A dans B1", RIGHT),
        ("{0 | 0 ; 0 | L1θ̇1 ; θ̇1+θ̇2 | 0}_A", ("which_basis", 0)),
        ("{(θ̇1+θ̇2) z0 ; L1θ̇1 y1}_B", ("wrong_components", 0.67)),
        ("{θ̇2 z0 ; L1θ̇1 y1}_A", ("wrong_components", 0.67)),
        ("{(θ̇1+θ̇2) z0 ; L1θ̇1 y1}_C", ("unknown_point", 0)),
        ("{Ω = (θ̇1+θ̇2) z0 ; V_B = L1θ̇1 y1}_A", ("two_points", 0)),
        ("{(θ̇1+θ̇2) z0 ; }_A", ("empty_cell", 0)),
    ],
)
def test_a_kinematic_wrench_at_any_point(text, expected):
    assert outcome("arm", "twist", text) == expected


def test_a_static_wrench_is_moved_for_the_author_too():
    moment = "-F(L1 cos θ1 + L2 cos(θ1+θ2) - h cos(ψ) sin(θ1+θ2)) z0 + F h sin(ψ) x0"
    assert outcome("arm", "load", f"{{-F y0 ; {moment}}}") == RIGHT
    assert outcome("arm", "load", "{-F y0 ; 0}_G") == RIGHT
    assert outcome("arm", "load", "{-F y0 ; 0}_O")[0] == "wrong_components"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("(-9 ; -12 ; 0) kN", RIGHT),
        ("(-9000 N ; -12 kN ; 0)", RIGHT),
        ("-9 x - 12 y kN", RIGHT),
        ("F = (-9x - 12y) kN", RIGHT),
        ("-9 kN x - 1200 daN.y", RIGHT),
        ("(-9,05 ; -1,2e1 ; 0) en kN", RIGHT),
        ("(-9, -12, 0) [kN]", RIGHT),
        ("Fx = -9 kN ; Fy = -12 kN ; Fz = 0", RIGHT),
        ("-3 (3 ; 4 ; 0) kN", RIGHT),
        ("(-9 ; -12 ; 0)", ("right_but_no_unit", 0.5)),
        ("(-9 ; -12 ; 0) N", ("wrong_components", 0)),
        ("(-9 ; 12 ; 0) kN", ("wrong_components", 0.5)),
        ("(-9 ; -12 ; 1) kN", ("wrong_components", 0.67)),
        ("(9 ; 12 ; 0) kN", ("sign", 0)),
        ("(-9 ; -12 ; 0) kN.m", ("wrong_unit", 0)),
        ("(-9 ; -12) kN", ("components", 0)),
        ("(-9 ; -12 ; 0) kN peut-être", ("unknown_unit", 0)),
        ("(-9/0 ; -12 ; 0) kN", ("undefined", 0)),
    ],
)
def test_a_numerical_vector(text, expected):
    assert outcome("beam", "force", text) == expected


@pytest.mark.parametrize(
    "text",
    ["0,6 y1 + 1,05 y2 m/s", "(-1,35 ; 0,520 ; 0) m.s-1 dans B0", "(-1350 x0 + 520 y0) mm/s"],
)
def test_a_numerical_vector_in_any_basis(text):
    assert outcome("arm", "V_n", text) == RIGHT


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("{-9 | 0 ; -12 | 0 ; 0 | -24}_A", RIGHT),
        ("{-9 | 0 ; -12 | 0 ; 0 | 0}_C", RIGHT),
        ("{-9 | 0 ; -12 | 0 ; 0 | 36000 N.m}_D", RIGHT),
        ("R = (-9000 ; -12000 ; 0) N ; M_D = 36 z kN.m", RIGHT),
        ("{-9 | 0 ; -12 | 0 ; 0 | 24}", ("wrong_components", 0.67)),
        ("{-9 | 0 ; -12 | 0 ; 0 | -24 kN}", ("wrong_unit", 0.67)),
    ],
)
def test_a_numerical_wrench(text, expected):
    assert outcome("beam", "action", text) == expected


def test_numbers_follow_through_from_a_vector():
    force = {"force": "(-5 ; -12 ; 0) kN"}
    assert outcome("beam", "size", "13 kN", **force) == ("follow_through", 0.5)
    wrench = "{-5 | 0 ; -12 | 0 ; 0 | 0}_C"
    assert outcome("beam", "action", wrench, **force) == ("follow_through", 0.5)


@pytest.mark.parametrize(
    ("lines", "complaint"),
    [
        ("B1: [x1, y1, z0]", "add 'angle'"),
        ("B1: {vectors: [x1, y1, z1], angle: a}", "which vector of B0 is the axis"),
        ("B1: {vectors: [z0, x1, y1], angle: a}", "it keeps its place"),
        ("B1: {vectors: [x0, y1, z0], angle: a}", "only the axis may be"),
        ("B1: {vectors: [x1, y1, z0], angle: L}", "is a length"),
        ("B1: {vectors: [x1, y1, z0], from: B2, angle: a}", "No basis above is"),
        ("B1: {vectors: [y1, y1, z0], angle: a}", "three names"),
        ("B1: {vectors: [x1, y1, z0], angle: a}\npoints: {OA: x0}", "asks for a length"),
        ("B1: {vectors: [x1, y1, z0], angle: a}\npoints: {OA: L*x0, AO: L*x1}", "already give AO"),
        ("B1: {vectors: [x1, y1, z0], angle: a}\npoints: {arm: L*x0}", "by its two points"),
    ],
)
def test_a_fault_in_the_geometry_is_reported_once(lines, complaint):
    with pytest.raises(FileError) as error:
        written(f"""
symbols: {{a: {{unit: rad}}, L: {{unit: m}}}}
questions: [{{id: V, ask: V, type: vector, symbols: [L], unit: m, answer: L*y1}}]
bases:
  B0: [x0, y0, z0]
  {lines}
""")
    [problem] = error.value.problems
    assert complaint in str(problem) and problem.line in (9, 10)
