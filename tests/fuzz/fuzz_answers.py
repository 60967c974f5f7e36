"""Coverage-guided fuzzing of the answer reader. See docs/marking.md for the command."""

import json
import sys
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["grader.notation", "grader.marking"]):
    from tests.fuzz.invariants import CHECKS, DATA, check

from grader.notation.functions import FUNCTIONS
from grader.notation.words import listed_phrases

SEEDS = (
    "-p dS e_z - f p dS e_theta",
    "{(0 ; 0 ; -F) ; -2/3 f F R e_z}_O",
    r"\SI{1,9e2}{\kilo\newton\metre\per\second\squared} \sqrt[3]{\frac{R_{max}}{2}}",
    'R - r > 20 mm and not max(R, "2 m") <= r',
    "Non, car A et C",
    "4 faces",
    "1h30",
    "n ≥ 8,2 donc n = 9 faces (arrondi)",
    "{0 | 0 ; 0 | FR ; -F | 0}_(O,x,y,z)",
    "X = Y = L = M = 0 ; Z = -F ; N = fFR/2",
    "Non, elle ne tient pas (p > padm)",
    "C = nfF Rm avec Rm = (R+r)/2 soit 219 N.m",
    "La réponse B : la même",
)
SIGNS = "² ⁻¹ ½ π α φ* ° ′ √ × · − ≈ μ ₀ â 10^ 10- e-300 e300 ^(1/2) ^-1 ^12 ** || ; = °C % Nm tr"


def one_input(data):
    if data:
        check(data[0], data[1:].decode(errors="surrogateescape"))


def prepare(folder):
    """Write the first corpus and a dictionary; return libFuzzer's arguments for them."""
    rows = (
        json.loads(line)["answer"]
        for name in ("quantities.jsonl", "formulas.jsonl", "sentences.jsonl")
        for line in (DATA / name).read_text(encoding="utf-8").splitlines()
    )
    inputs = [(2 * i, text) for text in (*rows, *SEEDS) for i in range(len(CHECKS))]
    corpus, words = folder / "corpus", folder / "words"
    corpus.mkdir(parents=True, exist_ok=True)
    for number, (choice, text) in enumerate(inputs):
        (corpus / f"seed-{number}").write_bytes(bytes([choice]) + text.encode())
    one_of_each_role = {role: f" {phrase} " for role, phrase in listed_phrases()}.values()
    pieces = (*SIGNS.split(), *FUNCTIONS, *one_of_each_role, " donc ", " soit ", " ou ", " en ")
    escaped = ("".join(f"\\x{b:02x}" for b in piece.encode()) for piece in pieces)
    words.write_text("".join(f'"{word}"\n' for word in escaped), encoding="ascii")
    return [str(corpus), f"-dict={words}", f"-artifact_prefix={folder}/"]


if __name__ == "__main__":
    program, folder, *flags = sys.argv
    limits = ["-max_len=600", "-timeout=5", "-print_final_stats=1"]
    atheris.Setup([program, *prepare(Path(folder)), *limits, *flags], one_input)
    atheris.Fuzz()
