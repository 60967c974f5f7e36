"""The likely readings of one box of handwriting. Nothing here knows the key.

Two networks look at it: ours, which knows French numbers and what is struck out, and PP-OCR, which
has seen far more letters. Each gives, for every slice of the line, the chances of each sign (CTC).
"""

from collections import defaultdict
from dataclasses import dataclass
from functools import cache
from importlib.util import find_spec
from pathlib import Path

import cv2
import numpy as np
import onnxruntime
from numpy.typing import NDArray

from grader.errors import GraderError
from grader.language import t
from grader.paper.scans.ink import Ink
from grader.paper.scans.placing import SCALE
from grader.paper.scans.spelling import ALPHABET, Spelled, Spelling, folded, may_begin

Chances = NDArray[np.float64]  # a row for each slice; column 0 is "no new sign", then ALPHABET

MODEL = Path(__file__).with_name("reader.onnx")
LINE_HEIGHT = 32

_PP_OCR = "models/PP-OCRv6_rec_small.onnx"
_PP_OCR_WEIGHT = 0.8
_BEAM = 8
# What PP-OCR may answer for a handwritten sign. A French 1 looks like an A.
_LOOK_ALIKES = {
    "0": "oOD。Øø", "1": "lI|AΛ∧/()", "2": "zZ", "4": "hy", "5": "sS", "6": "bG", "7": "F>",
    "8": "B", "9": "gq", ".": "、'`_;:", "-": "—–一_~", "°": "oO0º。", "/": "1lI|", "s": "5",
    "g": "9", "o": "0O", "a": "Aoα", "d": "D", "r": "R", "t": "T+", "m": "M", "M": "m", "N": "n",
    "µ": "u", "i": "I",
}  # fmt: skip


@dataclass(frozen=True)
class Recognised:
    """`readings` come likeliest first, and their chances add up to 1.

    `misfit` grows when the ink looks like something else than the first, such as a word.
    """

    readings: list[tuple[Spelled, float]]
    misfit: float
    struck: float  # the chance that it is struck out


def recognise(writing: Ink, spelling: Spelling) -> Recognised:
    """Read one box."""
    ours, struck = _our_chances(writing)
    theirs = _pp_ocr_chances(writing)
    signs = sorted({*_likely(ours, spelling), *_likely(theirs, spelling)})
    if not signs:
        return Recognised([], np.inf, struck)
    own, other = _log_chances(ours, signs), _log_chances(theirs, signs)
    spelled = [read for each in signs if (read := spelling.parsed(each))]
    scores = own + _PP_OCR_WEIGHT * other - [spelling.oddness(read) for read in spelled]
    shares = np.exp(scores - np.logaddexp.reduce(scores))
    order = np.argsort(-scores)
    readings = [(spelled[i], float(shares[i])) for i in order]
    gaps = (np.log(c.max(axis=1)).sum() - s[order[0]] for c, s in ((ours, own), (theirs, other)))
    return Recognised(readings, float(min(gaps)), struck)


def line_of(writing: Ink, height: int = LINE_HEIGHT, margin: int = 2, stretch: float = 1.15) -> Ink:
    """The writing at a network's height. A dash or a dot is not blown up to fill it."""
    tall, wide = writing.shape
    ratio = (height - 2 * margin) / max(tall, 3.5 * SCALE)
    size = max(1, round(wide * ratio * stretch)), max(1, round(tall * ratio))
    line = cv2.resize(
        writing, size, interpolation=cv2.INTER_AREA if ratio < 1 else cv2.INTER_LINEAR
    )
    above, beside = (height - size[1]) // 2, height // 5
    after = max(beside, height - size[0] - beside)
    return np.asarray(
        np.pad(line, ((above, height - size[1] - above), (beside, after))), np.float32
    )


@cache
def _session(path: Path) -> onnxruntime.InferenceSession:
    onnxruntime.disable_telemetry_events()
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = options.inter_op_num_threads = 1
    options.enable_mem_pattern = False  # it would keep a plan for every width of line
    return onnxruntime.InferenceSession(path, options, providers=["CPUExecutionProvider"])


def _our_chances(writing: Ink) -> tuple[Chances, float]:
    signs, struck = _session(MODEL).run(None, {"line": line_of(writing)[None, None]})
    chances = np.exp(signs[0].T.astype(float) - signs[0].max(axis=0)[:, None])
    return chances / chances.sum(axis=1, keepdims=True) + 1e-7, float(1 / (1 + np.exp(-struck[0])))


@cache
def _pp_ocr() -> tuple[onnxruntime.InferenceSession, list[int], Chances]:
    """The network that ships in rapidocr, the outputs that matter, and what each counts for."""
    package = find_spec("rapidocr")
    path = Path(package.origin).parent / _PP_OCR if package and package.origin else None
    if not path or not path.is_file():
        raise GraderError(t('Reading scans needs rapidocr 3.10: pip install ".[scan]"'))
    session = _session(path)
    outputs = ["", *session.get_modelmeta().custom_metadata_map["character"].splitlines(), " "]
    ours, counts = ["", *ALPHABET], defaultdict[int, Chances](lambda: np.zeros(len(ALPHABET) + 1))
    for output, sign in enumerate(outputs):
        if folded(sign) in ours:
            counts[output][ours.index(folded(sign))] = 1
    for sign, alikes in _LOOK_ALIKES.items():
        for alike in set(alikes) & set(outputs):
            counts[outputs.index(alike)][ours.index(sign)] = 0.3
    return session, list(counts), np.array(list(counts.values()))


def _pp_ocr_chances(writing: Ink) -> Chances:
    session, outputs, counts = _pp_ocr()
    line = 1 - 2 * line_of(writing, 48, 5, 1.0)
    [chances] = session.run(None, {"x": np.repeat(line[None, None], 3, axis=1)})
    return np.asarray(chances[0][:, outputs] @ counts + 1e-4)


def _likely(chances: Chances, spelling: Spelling) -> list[str]:
    """A beam search among what the box may hold. Each beginning has two chances: that its last
    sign is over, and that it goes on."""
    beam = {"": (1.0, 0.0)}
    for row in chances:
        options = [(ALPHABET[i], float(row[i + 1])) for i in np.flatnonzero(row[1:] > 1e-3)]
        grown: dict[str, list[float]] = defaultdict(lambda: [0.0, 0.0])
        for signs, (over, going) in beam.items():
            grown[signs][0] += (over + going) * row[0]
            for sign, chance in options:
                again = signs.endswith(sign)
                grown[signs][1] += going * chance * again
                if may_begin(spelling, signs + sign):
                    grown[signs + sign][1] += (over + going * (not again)) * chance
        best = sorted(grown.items(), key=lambda item: -sum(item[1]))[: 2 * _BEAM]
        beam = {signs: (over, going) for signs, (over, going) in best}
    return [signs for signs in beam if spelling.parsed(signs)][:_BEAM]


def _log_chances(chances: Chances, texts: list[str]) -> Chances:
    """Of each text, over all the ways in which its signs may fall in the slices."""
    states = np.zeros((len(texts), 2 * max(map(len, texts)) + 1), int)
    for row, text in zip(states, texts, strict=True):
        row[1 : 2 * len(text) : 2] = [ALPHABET.index(sign) + 1 for sign in text]
    may_skip = states[:, 2:] != states[:, :-2]
    reached = np.zeros(states.shape)
    reached[:, 0] = 1
    for row in chances:
        before = reached.copy()
        reached[:, 1:] += before[:, :-1]
        reached[:, 2:] += before[:, :-2] * may_skip
        reached *= row[states]
    ends = [reached[i, 2 * len(text) - 1 : 2 * len(text) + 1].sum() for i, text in enumerate(texts)]
    return np.asarray(np.log(np.array(ends) + 1e-60))
