"""python -m training ANAGNOSTES BHMSDS: train the reader from nothing, and write reader.onnx.

With --go-on, it starts from the reader.onnx that an earlier run wrote.
The two folders are clones of the data sets named in docs/scans.md. It needs torch and onnx.
"""

import argparse
import time
from collections import deque
from collections.abc import Iterator, Sequence
from contextlib import ExitStack
from pathlib import Path

import cv2
import numpy as np
import onnx
import torch
from torch import Tensor, nn
from torch.nn import functional

from grader.paper.scans.recognition import LINE_HEIGHT, MODEL
from grader.paper.scans.simulated.handwriting import Shapes
from grader.paper.scans.spelling import ALPHABET
from training.digits import anagnostes, bhmsds
from training.lines import example

BATCH = 32
PEAK_RATE, LATER_RATE = 3e-3, 1.2e-3
FEATURES = 128


def _layer(inputs: int, outputs: int, stride: tuple[int, int] = (1, 1), size: int = 3) -> nn.Module:
    convolution = nn.Conv2d(inputs, outputs, size, stride, size // 2, bias=False)
    return nn.Sequential(convolution, nn.BatchNorm2d(outputs), nn.ReLU())


def _along(inputs: int, size: tuple[int, int], gap: int = 1) -> nn.Module:
    padding = (0, gap * (size[1] // 2))
    convolution = nn.Conv2d(inputs, FEATURES, size, 1, padding, (1, gap), bias=False)
    return nn.Sequential(convolution, nn.BatchNorm2d(FEATURES), nn.ReLU())


class LineNetwork(nn.Module):  # type: ignore[misc]
    """From a line, the scores of each sign in every four columns, and one for being struck out."""

    def __init__(self) -> None:
        super().__init__()
        self.shapes = nn.Sequential(
            _layer(1, 16, (2, 2), 5),
            _layer(16, 32),
            nn.MaxPool2d(2),
            _layer(32, 64),
            _layer(64, 64, (2, 1)),
            _layer(64, 64),
            _along(64, (LINE_HEIGHT // 8, 1)),
        )
        self.context = nn.ModuleList(_along(FEATURES, (1, 3), gap) for gap in (1, 2, 3))
        self.scores = nn.Conv2d(FEATURES, len(ALPHABET) + 2, 1)

    def forward(self, line: Tensor) -> tuple[Tensor, Tensor]:
        """The lines are a batch of one-channel pictures."""
        features = self.shapes(line)
        for layer in self.context:
            features = features + layer(features)
        scores = self.scores(features)[:, :, 0].float()
        return scores[:, :-1], scores[:, -1].logsumexp(dim=1) - 5


def batches(writers: Sequence[Shapes], seed: int) -> Iterator[tuple[Tensor, list[str], Tensor]]:
    """Lines of like width go together. Each is used three times, since it takes long to make."""
    chance = np.random.default_rng(seed)
    recent = deque((example(chance, writers) for _ in range(1000)), maxlen=10_000)
    while True:
        new = [example(chance, writers) for _ in range(8 * BATCH // 3)]
        old = [recent[int(i)] for i in chance.integers(len(recent), size=8 * BATCH - len(new))]
        recent.extend(new)
        pool = sorted(new + old, key=lambda each: each[0].size)
        for start in chance.permutation(8) * BATCH:
            lines, texts, struck = zip(*pool[start : start + BATCH], strict=True)
            width = -(-lines[-1].shape[1] // 16) * 16
            padded = np.stack(
                [np.pad(line, ((0, 0), (0, width - line.shape[1]))) for line in lines]
            )
            yield torch.from_numpy(padded[:, None]), list(texts), torch.tensor(struck).float()


def losses(network: LineNetwork, lines: Tensor, texts: list[str], struck: Tensor) -> Tensor:
    """That of the signs, which count little under a strike, and that of the strike."""
    with torch.autocast("cpu", torch.bfloat16):
        signs, strike = network(lines.contiguous(memory_format=torch.channels_last))
    wanted = torch.tensor([ALPHABET.index(sign) + 1 for text in texts for sign in text])
    lengths = [signs.shape[2]] * len(texts), [len(text) for text in texts]
    chances = signs.permute(2, 0, 1).log_softmax(2)
    each = functional.ctc_loss(chances, wanted, *lengths, reduction="none", zero_infinity=True)
    missed = functional.binary_cross_entropy_with_logits(strike, struck)
    return torch.stack([(each * (1 - 0.85 * struck)).mean(), 4 * missed])


def _muon_step(weights: Tensor, momentum: Tensor, rate: float) -> None:
    """Move along the momentum made orthogonal (Muon), which needs fewer steps than Adam."""
    momentum.lerp_(weights.grad, 0.08)
    move = weights.grad.lerp(momentum, 0.92).flatten(1).bfloat16()
    move /= move.norm() + 1e-7
    for _ in range(4):
        square = move @ move.T
        move = 3.4445 * move + (2.0315 * square @ square - 4.775 * square) @ move
    size = 0.2 * rate * move.shape[1] ** 0.5
    weights.data.mul_(1 - 0.05 * rate).sub_(move.view(weights.shape), alpha=size)


def _writers(swiss_folder: Path, signs_folder: Path) -> list[Shapes]:
    """Each as often as it is to be drawn. Those without shapes are wholly generated."""
    swiss, signs = anagnostes(swiss_folder), bhmsds(signs_folder)
    others = {sign: shapes for sign, shapes in signs.items() if not sign.isdigit()}
    return [*swiss, *({**others, **digits} for digits in swiss), *[signs] * 14, *[{}] * 70]


def _load(network: LineNetwork, lines: Tensor) -> None:
    """The export folds each normalisation into its convolution: unfold it, as `lines` need it."""
    graph = onnx.load(MODEL).graph
    arrays = {a.name: torch.tensor(onnx.numpy_helper.to_array(a)) for a in graph.initializer}
    stored = (node.input[1:] for node in graph.node if node.op_type == "Conv")
    convolutions = (each for each in network.modules() if isinstance(each, nn.Conv2d))
    norms = [each for each in network.modules() if isinstance(each, nn.BatchNorm2d)]
    biases = []
    for convolution, (weights, bias) in zip(convolutions, stored, strict=True):
        convolution.weight.data.copy_(arrays[weights])
        biases.append(arrays[bias])
    network.scores.bias.data.copy_(biases[-1])

    def unfold(norm: nn.Module, inputs: tuple[Tensor]) -> None:
        norm.weight.data.copy_((inputs[0].var((0, 2, 3)) + norm.eps).sqrt())
        norm.bias.data.copy_(inputs[0].mean((0, 2, 3)) + biases[norms.index(norm)])

    with ExitStack() as hooks, torch.no_grad():
        for norm in norms:
            hooks.enter_context(norm.register_forward_pre_hook(unfold))
        network(lines)


def main() -> None:
    """Train until all the steps are done or the time is up."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("anagnostes", type=Path)
    parser.add_argument("bhmsds", type=Path)
    parser.add_argument("--steps", type=int, default=20_000)
    parser.add_argument("--minutes", type=float, default=60, help="cool down and stop by then")
    parser.add_argument("--go-on", action="store_true", help="start from the present reader")
    asked = parser.parse_args()
    deadline = time.monotonic() + 60 * asked.minutes
    torch.set_num_threads(1)
    cv2.setNumThreads(1)
    torch.manual_seed(0)
    network = LineNetwork().to(memory_format=torch.channels_last)
    inner = [weights for weights in network.parameters() if weights.dim() == 4][1:-1]
    others = [weights for weights in network.parameters() if all(weights is not w for w in inner)]
    optimiser, step = torch.optim.AdamW(others, fused=True), 0
    momenta = [torch.zeros_like(weights) for weights in inner]
    source, mean = (
        batches(_writers(asked.anagnostes, asked.bhmsds), int(asked.go_on)),
        torch.zeros(2),
    )
    if asked.go_on:
        _load(network, torch.cat([next(source)[0] for _ in range(16)], dim=3))
    while step < asked.steps and time.monotonic() < deadline:
        step += 1
        left = min(1 - step / asked.steps, (deadline - time.monotonic()) / (60 * asked.minutes))
        rate = (LATER_RATE if asked.go_on else PEAK_RATE) * min(step / 200, 1, 0.01 + 1.6 * left)
        optimiser.param_groups[0]["lr"] = rate
        loss = losses(network, *next(source))
        network.zero_grad()
        loss.sum().backward()
        nn.utils.clip_grad_norm_(network.parameters(), 10)
        optimiser.step()
        for weights, momentum in zip(inner, momenta, strict=True):
            _muon_step(weights, momentum, rate)
        mean += (loss.detach() - mean) / 100
        if step % 250 == 0:
            print(f"step {step}: signs {mean[0]:.3f}, strikes {mean[1]:.3f}", flush=True)
    blank = (torch.zeros(1, 1, LINE_HEIGHT, 64),)
    widths = {"line": {3: "width"}}
    torch.onnx.export(
        network.eval(), blank, MODEL, input_names=["line"], dynamic_axes=widths, dynamo=False
    )
    print(f"Wrote {MODEL} after {step} of {asked.steps} steps.")


if __name__ == "__main__":
    main()
