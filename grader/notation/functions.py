"""The functions that formulas may use, and their spellings."""

from fractions import Fraction

from grader.notation.build import UNITY
from grader.notation.errors import ReadError
from grader.notation.key_functions import WRITTEN
from grader.notation.tree import Call, Div, Node, Num, Pow

TRIGONOMETRIC = ("sin", "cos", "tan")
INVERSE_TRIGONOMETRIC = ("asin", "acos", "atan", "atan2")

# Between commas, each function's name and then its other spellings.
_SPELLINGS = """
sin, cos, tan tg, cot cotan cotg, sec, csc cosec,
asin arcsin, acos arccos, atan arctan arctg atg, atan2 arctan2,
sinh sh, cosh ch, tanh th, coth, sech, csch cosech,
asinh arcsinh arsinh argsh, acosh arccosh arcosh argch, atanh arctanh artanh argth,
sqrt racine rac sqr, cbrt, exp, ln log, log10 lg log_10, log2 log_2,
abs, sign sgn signe, ceil, floor, round, min, max
"""
FUNCTIONS = {word: words[0] for words in map(str.split, _SPELLINGS.split(",")) for word in words}
# An author's alone, with their numbers of arguments. A student's answer can't call them.
VECTOR_FUNCTIONS = {"cross": 2, "dot": 2, "norm": 1}
INVERSES = {name: f"a{name}" for name in (*TRIGONOMETRIC, "sinh", "cosh", "tanh")}

_RECIPROCALS = {"cot": "tan", "sec": "cos", "csc": "sin"}
_RECIPROCALS |= {f"{name}h": f"{other}h" for name, other in _RECIPROCALS.items()}


def call(name: str, arguments: tuple[Node, ...]) -> Node:
    """The tree of a call. Rare functions are written with common ones: cot is 1/tan."""
    count = len(arguments)
    if name in WRITTEN:  # their arguments are checked with the exercise at hand
        return Call(name, arguments)
    if name in ("ln", "log10") and count == 2:  # the second argument is the base
        return Div(Call("ln", arguments[:1]), Call("ln", arguments[1:]))
    wanted = 2 if name == "atan2" else VECTOR_FUNCTIONS.get(name, 1)
    if not (count >= 2 if name in ("min", "max") else count == wanted):
        raise ReadError("arguments", text=name)
    if name in _RECIPROCALS:
        return Div(UNITY, Call(_RECIPROCALS[name], arguments))
    if name == "cbrt":
        return Pow(arguments[0], Div(UNITY, Num(Fraction(3))))
    if name == "log2":
        return Div(Call("ln", arguments), Call("ln", (Num(Fraction(2)),)))
    return Call(name, arguments)
