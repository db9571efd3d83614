"""Rounds the encoder's weights so that it goes on computing what it learned.

Rounding each weight to its nearest step would undo every change of less than half a step, which
is most of a short training. Here the weights that are not yet rounded make up for the error of
those that are, on a sample of text (GPTQ; Frantar et al. 2023).
"""

import copy
from collections.abc import Sequence

import torch
from torch import Tensor, nn

from .data import Example
from .machine import LARGEST_WEIGHT, quantized
from .network import Network

SAMPLE_SENTENCES = 400
DAMPING = 0.05
"""Of the inputs' mean square. It keeps a small sample from being fitted too closely."""

BLOCK = 64


def rounded(network: Network, examples: Sequence[Example]) -> Network:
    """A copy whose encoder has only such weights as the export keeps exactly."""
    twin = copy.deepcopy(network).eval()
    sample = examples[:: 1 + len(examples) // SAMPLE_SENTENCES]
    with torch.no_grad():
        for module, moments in input_moments(twin, sample).items():
            module.weight.copy_(compensated(module.weight, moments))
    return twin


def input_moments(network: Network, examples: Sequence[Example]) -> dict[nn.Linear, Tensor]:
    """For each of the encoder's matrices, the summed products of each pair of its inputs."""
    modules = [module for module in network.encoder.modules() if isinstance(module, nn.Linear)]
    moments = {module: torch.zeros(module.in_features, module.in_features) for module in modules}

    def add(module: nn.Linear, inputs: tuple[Tensor]) -> None:
        rows = inputs[0].flatten(0, -2)
        moments[module].addmm_(rows.T, rows)

    hooks = [module.register_forward_pre_hook(add) for module in modules]
    for example in examples:
        network.read([example])
    for hook in hooks:
        hook.remove()
    return moments


def compensated(weights: Tensor, moments: Tensor) -> Tensor:
    """Rounds the weights of one input after another, and passes each error on to the later ones."""
    damped = moments + DAMPING * moments.diagonal().mean() * torch.eye(len(moments))
    inverse = torch.cholesky_inverse(torch.linalg.cholesky(damped.double()))
    shares = torch.linalg.cholesky(inverse).T.float()
    shares = shares / shares.diagonal()[:, None]
    nearest, scales = quantized(weights, LARGEST_WEIGHT)
    steps = (weights / scales[:, None]).T.contiguous()
    # The export takes a row's scale from its largest weight, so that one must stay as it is.
    pinned = nearest.T.abs() == LARGEST_WEIGHT
    lowest = torch.where(pinned, nearest.T.float(), -LARGEST_WEIGHT)
    highest = torch.where(pinned, nearest.T.float(), LARGEST_WEIGHT)
    nudges = dither(steps)
    errors = torch.zeros_like(steps)
    for begin in range(0, len(steps), BLOCK):
        end = min(len(steps), begin + BLOCK)
        for at in range(begin, end):
            wanted = steps[at] - shares[begin:at, at] @ errors[begin:at]
            steps[at] = (wanted + nudges[at]).round().clamp(lowest[at], highest[at])
            errors[at] = wanted - steps[at]
        steps[end:] -= shares[begin:end, end:].T @ errors[begin:end]
    return steps.T * scales[:, None]


def dither(steps: Tensor) -> Tensor:
    """Noise with which a weight that has moved a tenth of a step rounds up one time in ten.

    After a short training the weights are still near their old steps, and would all fall back to
    them. After a long one they are a quarter of a step away on average, and need no noise.
    """
    width = (1 - 4 * (steps - steps.round()).abs().mean()).clamp(min=0)
    return width * (torch.rand(steps.shape, generator=torch.Generator().manual_seed(1)) - 0.5)
