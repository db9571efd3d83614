"""The head for parts of speech."""

import torch
from torch import Tensor

from ..batch import Batch
from ..data import padded
from ..origin import Origin
from .head import WordLabels

WORD_CLASSES = ("", "<verb>", "<noun>")
"""What stands for a tag when the corpus says nothing, or only this much."""


class Tags(WordLabels):
    """Also learns from a corpus that only says which words are verbs or nouns."""

    name = "tags"
    weight = 1.3

    def labels_from(self, origin: Origin) -> list[str]:
        return [tag for tag in super().labels_from(origin) if tag not in WORD_CLASSES]

    def loss(self, batch: Batch) -> Tensor:
        tags = self.labels
        classes = [
            [True] * len(tags),
            [tag.startswith("V") for tag in tags],
            [tag not in ("VB", "VBD", "VBP", "VBZ") for tag in tags],
        ]
        allowed = torch.cat([torch.tensor(classes), torch.eye(len(tags), dtype=torch.bool)])
        ids = {tag: number for number, tag in enumerate([*WORD_CLASSES, *tags])}
        gold = padded([[ids.get(tag, 0) for tag in line[self.name]] for line in batch.lines])
        scores: Tensor = self.scorer(batch.reading.hidden).log_softmax(-1)
        known = gold >= len(WORD_CLASSES)
        batch.count(self.name, known, known, scores.argmax(-1) + len(WORD_CLASSES) == gold)
        return -self.weight * scores.masked_fill(~allowed[gold], -1e4).logsumexp(-1).sum()
