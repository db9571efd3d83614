"""The head that tells main verbs from auxiliaries."""

import torch
from torch import Tensor

from ..batch import Batch
from ..machine import Linear
from ..onnx_graph import Graph
from ..origin import Origin
from ..words import Reading
from .head import Head

WEIGHT = 0.5


class Predicates(Head):
    """Gives each word the log odds that it is a main verb, if it is a verb at all."""

    name = "predicates"

    def __init__(self, origin: Origin) -> None:
        super().__init__(origin)
        self.scorer = Linear(self.state, 1)

    def loss(self, batch: Batch) -> Tensor:
        verbs = [
            (number, word, word in line[self.name])
            for number, line in enumerate(batch.lines)
            for word, tag in enumerate(line["tags"])
            if self.name in line and tag.startswith("V")
        ]
        sentences, words, gold = torch.tensor(verbs, dtype=torch.long).reshape(-1, 3).T
        scores = self.scorer(batch.reading.hidden[sentences, words])[:, 0]
        return WEIGHT * batch.decide(self.name, scores, gold)

    def outputs(self, graph: Graph, reading: Reading[str]) -> dict[str, str]:
        return {self.name: graph.exact_linear(self.scorer, reading.hidden)}
