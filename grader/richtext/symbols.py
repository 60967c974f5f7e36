"""The TeX that authors may use. A command that is not named here or in the reader is refused."""

from typing import NamedTuple

from .mathtree import Atom, Font, Kind

# Where several commands give one character, the first is the one that we write.
_COMMANDS: dict[Kind, str] = {
    "letter": """alpha α beta β gamma γ delta δ epsilon ϵ varepsilon ε zeta ζ eta η theta θ
        vartheta ϑ iota ι kappa κ lambda λ mu μ nu ν xi ξ pi π varpi ϖ rho ρ varrho ϱ sigma σ
        varsigma ς tau τ upsilon υ phi ϕ varphi φ chi χ psi ψ omega ω""",
    "sign": """Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Upsilon Υ Phi Φ Psi Ψ Omega Ω
        ell ℓ imath ı jmath ȷ infty ∞ partial ∂ nabla ∇ forall ∀ exists ∃ neg ¬ lnot ¬ angle ∠
        emptyset ∅ varnothing ⌀ ldots … dots … cdots ⋯ vdots ⋮ prime ′ degree ° square □
        checkmark ✓ vert | Vert ‖ | ‖ % % # # & & _ _ $ $""",
    "binary": """times × cdot ⋅ div ÷ pm ± mp ∓ wedge ∧ land ∧ vee ∨ lor ∨ ast ∗ star ⋆ circ ∘
        bullet ∙ cup ∪ cap ∩ otimes ⊗ odot ⊙ oplus ⊕ setminus ∖""",
    "relation": """leq ≤ le ≤ geq ≥ ge ≥ leqslant ⩽ geqslant ⩾ neq ≠ ne ≠ approx ≈ simeq ≃ sim ∼
        cong ≅ equiv ≡ propto ∝ ll ≪ gg ≫ lesssim ≲ gtrsim ≳ in ∈ notin ∉ subset ⊂ perp ⟂
        parallel ∥ mid ∣ to → rightarrow → leftarrow ← leftrightarrow ↔ longrightarrow ⟶
        mapsto ↦ Rightarrow ⇒ Leftarrow ⇐ Leftrightarrow ⇔ Longrightarrow ⟹ implies ⟹
        Longleftrightarrow ⟺ iff ⟺ uparrow ↑ downarrow ↓ nearrow ↗ searrow ↘""",
    "open": "{ { lbrace { langle ⟨ lceil ⌈ lfloor ⌊",
    "close": "} } rbrace } rangle ⟩ rceil ⌉ rfloor ⌋",
    "large": "int ∫ iint ∬ iiint ∭ oint ∮ sum ∑ prod ∏",
}
_KEYBOARD: dict[Kind, str] = {
    "sign": "/.!?",
    "binary": "+−",
    "relation": "=<>:",
    "open": "([",
    "close": ")]",
    "punctuation": ",;",
}
_LOOK_ALIKES = {"-": "−", "–": "−", "*": "∗", "·": "⋅", "\u00b5": "μ", "\u2126": "Ω"}
_FUNCTIONS = """sin cos tan cot sec csc arcsin arccos arctan sinh cosh tanh coth ln log exp det arg
    min max lim sup inf"""

ATOMS: dict[str, Atom] = {}  # by token: a command with its backslash, or a character
COMMAND_OF: dict[str, str] = {"−": "-", "°": r"{}^{\circ}"}
for _kind, _table in _COMMANDS.items():
    _words = _table.split()
    for _name, _character in zip(_words[::2], _words[1::2], strict=True):
        ATOMS["\\" + _name] = ATOMS[_character] = Atom(_kind, _character)
        COMMAND_OF.setdefault(_character, "\\" + _name)
ATOMS |= {key: Atom(kind, key) for kind, keys in _KEYBOARD.items() for key in keys}
ATOMS |= {typed: ATOMS[meant] for typed, meant in _LOOK_ALIKES.items()}
ATOMS |= {"\\" + name: Atom("function", name) for name in _FUNCTIONS.split()}
ATOMS |= {
    r"\lt": ATOMS["<"],
    r"\gt": ATOMS[">"],
    r"\colon": Atom("punctuation", ":"),
    r"\lvert": Atom("open", "|"),
    r"\rvert": Atom("close", "|"),
    r"\lVert": Atom("open", "‖"),
    r"\rVert": Atom("close", "‖"),
}

DELIMITERS = frozenset("()[]{}⟨⟩⌈⌉⌊⌋|‖")
STACKING = frozenset({"∑", "∏", "lim"})  # their scripts go under and over in a display

SPACES = {
    r"\!": -3, r"\,": 3, "\u202f": 3, "\u2009": 3, r"\:": 4, r"\;": 5, "\\ ": 6, "~": 6,
    "\u00a0": 6, r"\enspace": 9, r"\quad": 18, r"\qquad": 36, r"\allowbreak": 0,
}  # fmt: skip

FONTS: dict[str, Font] = {
    r"\mathrm": "mathrm",
    r"\mathsf": "mathrm",
    r"\mathit": "mathit",
    r"\mathbf": "mathbf",
    r"\boldsymbol": "boldsymbol",
    r"\bm": "boldsymbol",
    r"\mathcal": "mathcal",
    r"\mathscr": "mathcal",
    r"\mathbb": "mathbb",
}

TEXTS = {
    r"\text": "text",
    r"\textrm": "text",
    r"\textnormal": "text",
    r"\mbox": "text",
    r"\textbf": "textbf",
    r"\textit": "textit",
}


class Decoration(NamedTuple):
    """How an accent or a brace is drawn."""

    typst: str  # the function that draws it
    mark: str = ""
    wide: bool = False
    under: bool = False


DECORATIONS = {
    "vec": Decoration("arrow", "→"),
    "hat": Decoration("hat", "^"),
    "bar": Decoration("macron", "¯"),
    "tilde": Decoration("tilde", "~"),
    "dot": Decoration("dot", "˙"),
    "ddot": Decoration("dot.double", "¨"),
    "overrightarrow": Decoration("arrow", "→", wide=True),
    "widehat": Decoration("hat", "^", wide=True),
    "widetilde": Decoration("tilde", "~", wide=True),
    "overbrace": Decoration("overbrace", "⏞", wide=True),
    "underbrace": Decoration("underbrace", "⏟", wide=True, under=True),
    "overline": Decoration("overline"),
    "underline": Decoration("underline"),
    "boxed": Decoration("boxed"),
}


class Environment(NamedTuple):
    """The columns and brackets of a TeX environment."""

    columns: str  # repeated as far as needed; an array states its own
    left: str = ""
    right: str = ""
    aligned: bool = False


ENVIRONMENTS = {
    "aligned": Environment("rl", aligned=True),
    "split": Environment("rl", aligned=True),
    "align": Environment("rl", aligned=True),
    "align*": Environment("rl", aligned=True),
    "gathered": Environment("c"),
    "array": Environment(""),
    "cases": Environment("l", "{"),
    "matrix": Environment("c"),
    "pmatrix": Environment("c", "(", ")"),
    "bmatrix": Environment("c", "[", "]"),
    "Bmatrix": Environment("c", "{", "}"),
    "vmatrix": Environment("c", "|", "|"),
}
