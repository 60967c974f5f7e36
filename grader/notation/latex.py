"""Pasted LaTeX, rewritten as it would be typed."""

import re

from grader.notation.errors import MAX_DEPTH, ReadError
from grader.notation.greek import LETTERS

_TOKEN = re.compile(r"\\(?:begin|end)\{\w+\}|\\[A-Za-z]+|\\.|.", re.DOTALL)
_OPENS_SCRIPT = re.compile(r"\{|\\(?!left)[A-Za-z]")
_UNGROUPED = ("", *"·×*/+-=°μ")  # braces around these only set the spacing
_FUNCTIONS = (
    "sin cos tan tg cot sec csc arcsin arccos arctan sinh cosh tanh coth exp ln log min max"
)
_SILENT = (
    "left right big Big bigg Bigg bigl bigr Bigl Bigr displaystyle textstyle rm it bf ! ( ) [ ]"
)
_PREFIXES = "nano micro milli centi deci deca hecto kilo mega giga"
_UNITS = (
    "metre meter gram kilogram tonne second minute hour newton pascal bar joule watt hertz "
    "kelvin radian litre liter square squared cubic cubed per"
)
_SIGNS = {
    **{name: f" {name} " for name in _FUNCTIONS.split() + _UNITS.split()},
    **{name: f" {name}\0" for name in _PREFIXES.split()},
    **dict.fromkeys(_SILENT.split(), ""),
    **dict.fromkeys([",", ";", ":", " ", "quad", "qquad", "thinspace"], " "),
    **dict.fromkeys(["vert", "lvert", "rvert", "mid", "|"], "|"),
    **dict.fromkeys(["circ", "degree", "textdegree"], "°"),
    **dict.fromkeys(["approx", "simeq", "sim"], "≈"),
    **dict.fromkeys(["le", "leq", "leqslant"], "≤"),
    **dict.fromkeys(["ge", "geq", "geqslant"], "≥"),
    **dict.fromkeys(["to", "rightarrow", "Rightarrow", "implies"], "→"),
    **{"lt": "<", "gt": ">", "ne": "≠", "neq": "≠", "varnothing": "Ø", "ldots": "..."},
    "in": "∈",
    **LETTERS,
    **{f"var{name}": LETTERS[name] for name in ("phi", "theta", "epsilon", "rho")},
    **{"cdot": "·", "times": "×", "div": "/", "ast": "*", "star": "*", "prime": "'", "pm": "±"},
    **{"%": "%", "percent": "%", "{": "(", "}": ")", "_": "_", "\\": ";", "ell": "l"},
    **{"celsius": "°C", "degreeCelsius": "°C", "upmu": "μ", "textmu": "μ"},
}
_ONE_ARGUMENT = {
    **dict.fromkeys(["text", "textrm", "textit", "textbf", "mathrm", "mathit", "mathbf"], "{}"),
    **dict.fromkeys(["mbox", "operatorname", "boldsymbol", "bm", "boxed", "mathcal", "num"], "{}"),
    **dict.fromkeys(["vec", "overrightarrow", "hat", "si", "unit"], " {}"),
    **{accent: f"{{}}_{accent} " for accent in ("dot", "ddot", "bar")},
    "ang": "{}°",
}
_TWO_ARGUMENTS = {
    **dict.fromkeys(["frac", "dfrac", "tfrac", "cfrac"], "(({})/({}))"),
    **dict.fromkeys(["SI", "qty"], "{} {}"),
}


def from_latex(text: str) -> str:
    """A LaTeX answer as the plain text that a student would type."""
    tokens = _TOKEN.findall(text.replace("{,}", ",").replace("{.}", ".").replace("$", ""))
    tokens.reverse()
    plain = _until(tokens, None, 0)
    return re.sub("\0 ?", "", plain)  # a prefix of siunitx sticks to its unit


def _until(tokens: list[str], closer: str | None, depth: int) -> str:
    parts = []
    while tokens and tokens[-1] != closer:
        parts.append(_next(tokens, depth + 1))
    if closer:
        if not tokens:
            raise ReadError("brackets")
        tokens.pop()
    return "".join(parts)


def _next(tokens: list[str], depth: int) -> str:
    if depth > MAX_DEPTH:
        raise ReadError("too_deep", limit=MAX_DEPTH)
    token = tokens.pop()
    if token == "{":
        group = _until(tokens, "}", depth)
        return group if group.strip() in _UNGROUPED else f"({group})"
    if token == "}":
        raise ReadError("brackets")
    if token in "^_" and tokens and _OPENS_SCRIPT.match(tokens[-1]):
        return _script(token, _argument(tokens, token, depth).strip())
    if token == "~":
        return " "
    return _command(token, tokens, depth) if token.startswith("\\") else token


def _script(mark: str, content: str) -> str:
    if mark == "_":
        return "_" + re.sub(r"[ ,]", "", content) + " "
    return content if content in ("°", "'") else f"^({content})"


def _argument(tokens: list[str], command: str, depth: int) -> str:
    while tokens and tokens[-1] == " ":
        tokens.pop()
    if not tokens:
        raise ReadError("incomplete", text=command)
    if tokens[-1] != "{":
        return _next(tokens, depth + 1)
    tokens.pop()
    return _until(tokens, "}", depth)


def _command(token: str, tokens: list[str], depth: int) -> str:
    name = token[1:]
    if name in _SIGNS:
        return _SIGNS[name]
    if name in _ONE_ARGUMENT:
        return _ONE_ARGUMENT[name].format(_argument(tokens, token, depth))
    if name in _TWO_ARGUMENTS:
        return _TWO_ARGUMENTS[name].format(*(_argument(tokens, token, depth) for _ in range(2)))
    if name == "sqrt" and tokens and tokens[-1] == "[":
        tokens.pop()
        index = _until(tokens, "]", depth)
        return f"(({_argument(tokens, token, depth)})^(1/({index})))"
    if name == "sqrt":
        return f"√({_argument(tokens, token, depth)})"
    if name.endswith("matrix}"):
        return "(" if name.startswith("begin") else ")"
    raise ReadError("latex", text=token)
