"""A batch as the heads see it, and rough scores that show how training is getting on."""

from collections import Counter
from collections.abc import Sequence

import torch
from torch import Tensor
from torch.nn import functional as F

from .data import Example, Line
from .words import Reading

IGNORED = -100


class Batch:
    """Examples with the network's reading of them. It counts the heads' decisions."""

    def __init__(
        self, examples: Sequence[Example], reading: Reading[Tensor], counts: Counter[str]
    ) -> None:
        self.examples = examples
        self.lines = [example.line for example in examples]
        self.reading = reading
        self.counts = counts
        self.sizes = torch.tensor([example.size for example in examples])
        self.width = int(self.sizes.max())

    def listed(self, field: str) -> list[tuple[int, Line]]:
        """The items of a field, each with the row of its sentence."""
        return [(row, x) for row, line in enumerate(self.lines) for x in line.get(field, [])]

    def having(self, field: str) -> list[int]:
        return [row for row, line in enumerate(self.lines) if field in line]

    def count(self, name: str, gold: Tensor, found: Tensor, right: Tensor) -> None:
        self.counts.update({name + " all": int(gold.sum() + found.sum())})
        self.counts.update({name + " right": int(right.sum())})

    def classify(self, name: str, scores: Tensor, gold: Tensor) -> Tensor:
        """Label 0 stands for nothing, and is left out of the score."""
        found = scores.argmax(-1)
        self.count(name, gold > 0, (found > 0) & (gold >= 0), (found == gold) & (gold > 0))
        return F.cross_entropy(scores.flatten(0, -2), gold.flatten(), reduction="sum")

    def decide(self, name: str, scores: Tensor, gold: Tensor) -> Tensor:
        return self.classify(name, torch.stack([torch.zeros_like(scores), scores], -1), gold)


def summary(counts: Counter[str]) -> str:
    """Accuracy or F1 of single decisions, without the decoding that Shoal adds."""
    names = [key.removesuffix(" all") for key in counts if key.endswith(" all") and counts[key]]
    return ", ".join(f"{n} {200 * counts[n + ' right'] / counts[n + ' all']:.2f}" for n in names)
