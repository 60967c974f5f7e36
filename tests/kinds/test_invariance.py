"""A vector in any basis, a wrench at any point, an equation times any factor: and no other.

SymPy's `physics.vector` projects and moves them, so the expected texts owe nothing to our code.
"""

from functools import cache
from random import Random

import pytest
import sympy
from hypothesis import given, settings
from hypothesis import strategies as st
from sympy.physics.vector import ReferenceFrame

from grader.marking.mark import key, read
from grader.richtext import to_html
from tests.kinds.examples import variant, verdict, written

ANGLES, LENGTHS = sympy.symbols("a1 a2"), sympy.symbols("L1 L2")
F, G = sympy.symbols("F G")
ANYWHERE = dict(zip((*ANGLES, *LENGTHS, F, G), (0.3, 0.8, 1.1, 1.7, 2.3, 2.9), strict=True))
SEEDS = range(8)


def typed(expression):
    return str(expression).replace("**", "^")


@cache
def mechanism(seed):
    """Three bases and three points, turned and placed at random; and a wrench at O."""
    chance = Random(seed)
    frames, lines = [ReferenceFrame("B0")], ["B0: [x0, y0, z0]"]
    for n, angle in enumerate(ANGLES, 1):
        parent, axis, sign = chance.randrange(n), chance.choice("xyz"), chance.choice((1, -1))
        turn = (sign * angle, getattr(frames[parent], axis))
        frames.append(frames[parent].orientnew(f"B{n}", "Axis", turn))
        vectors = f"[x{n}, y{n}, z{n}]"
        turned = f"from: B{parent}, about: {axis}{parent}, angle: {sign * angle}"
        lines.append(f"B{n}: {{vectors: {vectors}, {turned}}}")

    def along(size):
        n, axis = chance.randrange(3), chance.choice("xyz")
        return size * getattr(frames[n], axis), f"{size}*{axis}{n}"

    (oa, oa_text), (ba, ba_text) = map(along, LENGTHS)
    (f, f_text), (g, g_text), (m, m_text) = along(F), along(G), along(G * LENGTHS[0])
    drawn = written(f"""
bases: {{{", ".join(lines)}}}
points: {{OA: {oa_text}, BA: {ba_text}}}
symbols: {{a1: {{unit: rad}}, a2: {{unit: rad}}, L1: {{unit: m}}, L2: {{unit: m}},
  F: {{unit: N}}, G: {{unit: N}}}}
questions:
  - {{id: V, ask: V, type: vector, symbols: [F, G], unit: N, answer: {f_text} + {g_text}}}
  - {{id: T, ask: T, point: O, symbols: [F, G], unit: N,
     answer: {{resultant: {f_text}, moment: {m_text}}}}}
""")
    moments = {"O": m, "A": m - oa.cross(f), "B": m - (oa - ba).cross(f)}
    return drawn, frames, f + g, f, moments


def listed(vector, frame, nudge=0, at=0):
    parts = list(vector.to_matrix(frame))
    parts[at] += nudge
    return f"({' ; '.join(map(typed, parts))})_{frame.name}"


@pytest.mark.parametrize("seed", SEEDS)
def test_a_vector_in_any_basis(seed):
    drawn, frames, vector, _, _ = mechanism(seed)
    for at, frame in enumerate(frames):
        assert verdict(drawn, "V", listed(vector, frame)).status == "correct"
        nudged = verdict(drawn, "V", listed(vector, frame, F / 10**6, at))
        assert nudged.status == "wrong_value" and nudged.score < 1


@pytest.mark.parametrize("seed", SEEDS)
def test_a_wrench_at_any_point(seed):
    drawn, frames, _, resultant, moments = mechanism(seed)
    for at, (point, moment) in enumerate(moments.items()):
        first, frame = listed(resultant, frames[at]), frames[(at + seed) % 3]
        assert verdict(drawn, "T", f"{{{first} ; {listed(moment, frame)}}}_{point}").score == 1
        nudged = listed(moment, frame, F * LENGTHS[0] / 10**6, at)
        assert verdict(drawn, "T", f"{{{first} ; {nudged}}}_{point}").status == "wrong_value"
        for other in moments:
            gap = (moments[other] - moment).to_matrix(frame)
            same = gap.subs(ANYWHERE).norm() < 1e-12
            moved = verdict(drawn, "T", f"{{{first} ; {listed(moment, frame)}}}_{other}")
            assert (moved.status == "correct") == bool(same)


EQUATIONS = {
    "closure": (
        ["x^2", "-2*x*R*cos(theta)", "R^2", "-L^2"],
        ["R", "L", "x", "(R+L)", "sin(theta)"],
    ),
    "motion": (["m*R^2*theta_ddot/2", "-C", "k*sin(theta)"], ["m", "R", "theta_dot", "cos(theta)"]),
}


@settings(max_examples=60)
@given(st.sampled_from(list(EQUATIONS)), st.data())
def test_an_equation_times_any_factor(name, data):
    terms, symbols = EQUATIONS[name]
    terms = data.draw(st.permutations(terms))
    cut = data.draw(st.integers(0, len(terms)))
    number = data.draw(st.integers(-(10**6), 10**6).filter(bool))
    powers = data.draw(st.dictionaries(st.sampled_from(symbols), st.integers(-2, 2), max_size=3))
    factor = "*".join([f"({number}/7)", *(f"{s}^({n})" for s, n in powers.items())])

    def equation(parts):
        left, right = (" + ".join(f"({p})" for p in x) or "0" for x in (parts[:cut], parts[cut:]))
        return f"{factor}*({left}) = -{factor}*({right})"

    assert verdict("crank", name, equation(terms)).status == "correct"
    nudge = data.draw(st.sampled_from(["-1", "2", "1.001", "0.99999", "cos(theta)"]))
    assert verdict("crank", name, equation([f"{nudge}*({terms[0]})", *terms[1:]])).score == 0


PIECES = [
    *"{}()[];|,=<≤_ \n+-*/^'.0129§?:",
    "θ̇1",
    "x",
    "y1",
    "R",
    "F",
    "kN",
    "diag",
    "B1",
    "A",
    "(t)",
]
PIECES += [" et ", " ou ", " pour ", " dans ", " avec ", "1e308", "dθ/dt", "°", "0<x<2", "V ="]
QUESTIONS = [
    (name, q) for name in ("arm", "beam", "crank") for q in variant(name).exercise.questions
]


@settings(max_examples=200)
@given(st.sampled_from(QUESTIONS), st.lists(st.sampled_from(PIECES), max_size=4), st.data())
def test_any_text_gets_a_verdict_and_a_reading(asked, pieces, data):
    name, question = asked
    right = key(variant(name), question, "fr").typed
    start = data.draw(st.integers(0, len(right)))
    text = right[:start] + "".join(pieces) + right[data.draw(st.integers(start, len(right))) :]
    assert 0 <= verdict(name, question, text).score <= 1
    if tex := read(variant(name), question, text, "fr").tex:
        assert "<math" in to_html(f"${tex}$")
