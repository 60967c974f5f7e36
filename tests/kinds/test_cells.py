"""Matrices, tables and functions given by pieces."""

import pytest

from grader.marking.mark import key
from tests.kinds.examples import outcome, reading, variant, written

RIGHT = ("correct", 1)
A = "m(3R²+h²)/12"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (f"{{{A} | 0 | 0 ; 0 | {A} | 0 ; 0 | 0 | mR²/2}}", RIGHT),
        (f"[[{A}, 0, 0], [0, {A}, 0], [0, 0, mR²/2]]", RIGHT),
        (f"{A} 0 0\n0 {A} 0\n0 0 mR²/2", RIGHT),
        (f"{A}, 0, 0 ; 0, {A}, 0 ; 0, 0, mR²/2", RIGHT),
        (rf"\begin{{pmatrix}} {A} & 0 & 0 \\ 0 & {A} & 0 \\ 0 & 0 & mR^2/2 \end{{pmatrix}}", RIGHT),
        (f"I_G = diag({A} ; {A} ; mR²/2)", RIGHT),
        ("m/12 diag(3R²+h², 3R²+h², 6R²)", RIGHT),
        ("m/12 (3R²+h² | 0 | 0 ; 0 | 3R²+h² | 0 ; 0 | 0 | 6R²)", RIGHT),
        (f"diag(A ; A ; C) avec A = {A} et C = mR²/2", RIGHT),
        (f"diag({A} ; {A} ; mR²)", ("wrong_cells", 0.67)),
        (f"{{{A} | mR² | 0 ; 0 | {A} | 0 ; 0 | 0 | mR²/2}}", ("wrong_cells", 0.75)),
        (f"{{{A} | 0 | 0 ; 0 | {A} | 0 ; 0 | 0 | }}", ("wrong_cells", 0.67)),
        (f"diag({A} ; {A} ; mR)", ("component_dimension", 0.67)),
        ("diag(0 ; 0 ; 0)", ("wrong_cells", 0)),
        (f"diag({A} ; {A})", ("matrix", 0)),
        (f"{{{A} | 0 ; 0 | {A}}}", ("matrix", 0)),
        (f"mR² + diag({A} ; {A} ; mR²/2)", ("matrix", 0)),
    ],
)
def test_a_matrix(text, expected):
    assert outcome("crank", "I_G", text) == expected


@pytest.mark.parametrize("text", ["[[1,2],[3,4.5]]", "matrix([1,2],[3,9/2])", "1 2 ; 3 4,5"])
def test_bare_commas_separate_cells_only_if_nothing_else_does(text):
    drawn = written("questions: [{id: q, ask: q, answer: [[1, 2], [3, 4.5]]}]")
    assert outcome(drawn, "q", text) == RIGHT


def test_a_matrix_follows_from_a_formula():
    text = "diag(mR²/2 + mh²/12 ; mR²/2 + mh²/12 ; mR²)"
    assert outcome("crank", "I_G", text, J="mR²") == ("follow_through", 0.5)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("diag(0,0057 ; 0,0057 ; 0,0096)", RIGHT),
        ("diag(57 ; 57 ; 96) kg.cm²", RIGHT),
        ("10^-3 diag(5,7 ; 5,7 ; 9,6) kg.m²", RIGHT),
        ("{5,7e-3 | 0 | 0 ; 0 | 5700 kg.mm² | 0 ; 0 | 0 | 0,0096}", RIGHT),
        ("diag(0,0057 ; 0,0057 ; 0,0099)", ("wrong_cells", 0.67)),
        ("diag(0,0057 ; 0,0057 ; 0,0096 kg)", ("wrong_unit", 0.67)),
    ],
)
def test_a_numerical_matrix(text, expected):
    assert outcome("crank", "I_n", text) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("{7,2 | 2000 ; 4,8 | 3000}", RIGHT),
        ("7200 N | 2 m\n4,8 kN | 3 m", RIGHT),
        ("7,2\t2000\n4,8\t3000", RIGHT),
        ("{7,2 | 2 ; 4,8 | 3}", ("wrong_cells", 0.5)),
        ("{7,2 |  ;  | }", ("wrong_cells", 0.25)),
        ("{7,2 ou 7 | 2000 ; 4,8 | 3000}", ("several_answers", 0)),
    ],
)
def test_a_table(text, expected):
    assert outcome("beam", "supports", text) == expected


def test_a_table_shows_the_units_that_it_read():
    assert reading("beam", "supports", "{7,2 | 2 m ; 4 | }") == "{7,2 kN | 2 m ; 4 kN | ?}"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("7,2x ; 24 - 4,8x", RIGHT),
        ("{7.2*x ; 7.2*x - 12*(x - 2)}", RIGHT),
        ("M(x) = 7,2 x\nM(x) = 4,8(5 - x)", RIGHT),
        ("7200x N.m ; 24000 - 4800x en N.m", RIGHT),
        ("0 < x < 2 : 7,2x ; 2 < x < 5 : 24 - 4,8x", RIGHT),
        ("24 - 4,8x si a ≤ x ≤ L ; 7,2x si 0 ≤ x ≤ a", RIGHT),
        ("pour x ∈ [0 ; 2], M = 7,2x ; pour x ∈ ]2 ; 5], M = 24 - 4,8x", RIGHT),
        ("7,2x pour x < 2 m et 24 - 4,8x pour x > 2 m", RIGHT),
        ("7,21x ; 24,1 - 4,81x", RIGHT),
        ("7,2x ; 24 - 4,5x", ("wrong_pieces", 0.5)),
        ("{7,2x ; }", ("wrong_pieces", 0.5)),
        ("24 - 4,8x ; 7,2x", ("wrong_pieces", 0)),
        ("-7,2x ; 4,8x - 24", ("sign", 0)),
        ("7,2x ; -4,8x", ("arm", 0.5)),
        ("7,2x", ("pieces", 0)),
        ("0 < x < 3 : 7,2x ; 3 < x < 5 : 24 - 4,8x", ("interval", 0)),
        ("R_A x ; 24 - 4,8x", ("forbidden_symbol", 0)),
    ],
)
def test_a_function_with_the_students_numbers(text, expected):
    assert outcome("beam", "M", text) == expected


def test_its_key_is_written_in_numbers():
    assert key(variant("beam"), "M", "fr").typed == "{7,2*x ; -4,8*x + 24}"


def test_it_follows_from_the_students_reaction():
    assert outcome("beam", "M", "6x ; 24 - 6x", R_A="6 kN") == ("follow_through", 0.5)


def test_a_function_in_symbols():
    assert outcome("beam", "M_l", "F(1 - a/L)x ; Fa(1 - x/L)") == RIGHT
    assert outcome("beam", "M_l", "F(1 - a/L)x ; Fax/L") == ("wrong_pieces", 0.5)
