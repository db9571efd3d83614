"""How the tool uses the processor and the disk."""

import warnings
from contextlib import AbstractContextManager, nullcontext
from pathlib import Path

import torch
from torch import Tensor, nn

HAS_BFLOAT = torch.cpu._is_avx512_bf16_supported()
"""Where the processor multiplies 16-bit floats, they make training several times as fast."""

LARGEST_WEIGHT = 64
"""Without VNNI, x86 adds two products of a byte and a weight in 16 bits: 2 * 255 * 64 fits."""

SMALLEST_SIZE = 1e-9


def half_precision(wanted: bool = True) -> AbstractContextManager[object]:
    """Where it is not wanted, the precision stays the caller's."""
    return torch.autocast("cpu", torch.bfloat16) if wanted and HAS_BFLOAT else nullcontext()


class Linear(nn.Linear):
    """While it is trained, it multiplies in half precision but answers in full."""

    def forward(self, values: Tensor) -> Tensor:
        with half_precision(self.training):
            return super().forward(values).float()


def quantized(matrix: Tensor, largest: int) -> tuple[Tensor, Tensor]:
    """Whole numbers up to `largest`, and the scale of each row."""
    scales = matrix.abs().amax(1).clamp(min=SMALLEST_SIZE) / largest
    return (matrix / scales[:, None]).round().to(torch.int8), scales


class ByteLinear(nn.Module):
    """A matrix that is no longer trained, multiplied in bytes with a scale for each row."""

    def __init__(self, exact: nn.Linear) -> None:
        super().__init__()
        self.weight, self.bias = exact.weight, exact.bias
        weight = exact.weight.detach()
        _, scales = quantized(weight, LARGEST_WEIGHT)
        zeros = torch.zeros(len(scales), dtype=torch.long)
        with warnings.catch_warnings(action="ignore"):  # PyTorch has no successor for AVX2 yet.
            rounded = torch.quantize_per_channel(weight, scales.double(), zeros, 0, torch.qint8)
            self.packed = torch.ops.quantized.linear_prepack(rounded, None)

    def forward(self, values: Tensor) -> Tensor:
        sizes = torch.maximum(values.amax(-1, keepdim=True), -values.amin(-1, keepdim=True))
        product = torch.ops.quantized.linear_dynamic(values / sizes, self.packed, False)
        return torch.addcmul(self.bias, product, sizes)


def freeze_in_bytes(module: nn.Module) -> None:
    """On x86 without 16-bit floats, its products then take two thirds of the time."""
    module.requires_grad_(False)
    if HAS_BFLOAT or "fbgemm" not in torch.backends.quantized.supported_engines:
        return
    for parent in list(module.modules()):
        for name, child in parent.named_children():
            if isinstance(child, nn.Linear):
                setattr(parent, name, ByteLinear(child))


def work_alone() -> None:
    """For a thread with batches of its own, which beats splitting small matrices between cores."""
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)


def save(value: object, file: Path) -> None:
    """An interruption leaves the file as it was."""
    unfinished = file.with_suffix(".part")
    torch.save(value, unfinished)
    unfinished.replace(file)
