"""What a head declares. Shoal's class of the same name has its examples and its decoding."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import ClassVar

from torch import Tensor, nn

from ..batch import IGNORED, Batch
from ..data import Line, padded
from ..machine import Linear
from ..onnx_graph import Graph
from ..origin import Origin
from ..words import Reading, state_size

UNKNOWN = "?"
"""In place of a word's label, where nothing is to be learned."""


class Head(nn.Module, ABC):
    """Its weights are named heads.NAME.…, and those in a graph are taken up by a later training."""

    name: ClassVar[str]

    def __init__(self, origin: Origin) -> None:
        super().__init__()
        self.state = state_size(origin)
        self.labels = self.labels_from(origin)
        self.ids = {label: number for number, label in enumerate(self.labels)}

    def labels_from(self, origin: Origin) -> list[str]:
        """Shoal gets these as the part NAME.labels."""
        return []

    def new_rows(self, known: Tensor) -> Tensor:
        """The first weights of the new labels. Random ones would win over the trained ones."""
        return known.mean(0)

    def paces(self) -> dict[nn.Module, float]:
        """The modules that learn at another rate than the heads do, each with its factor."""
        return {}

    @abstractmethod
    def loss(self, batch: Batch) -> Tensor:
        """Summed over the batch, and weighted against the other heads'."""

    def outputs(self, graph: Graph, reading: Reading[str]) -> dict[str, str]:
        """What the head adds to the graph of words, which runs for every sentence."""
        return {}

    def parts(self, graph: Graph) -> dict[str, bytes]:
        """Its own files. The graph is empty; as NAME.onnx, it runs only when the head is asked."""
        return {}

    def reference(self, batch: Batch) -> Line:
        """Its scores for a batch of one sentence, for Shoal's to be compared with."""
        return {}


class WordLabels(Head):
    """A label for each word, from the field NAME. Its log probabilities are the output NAME."""

    weight: ClassVar[float] = 1
    first: ClassVar[Sequence[str]] = ()
    """The label for nothing, if there is one."""

    def __init__(self, origin: Origin) -> None:
        super().__init__(origin)
        self.scorer = Linear(self.state, len(self.labels))

    def labels_from(self, origin: Origin) -> list[str]:
        found = (label for line in origin.lines for label in line.get(self.name, []))
        return origin.labels(self.name, list(self.first), set(found) - {UNKNOWN})

    def loss(self, batch: Batch) -> Tensor:
        gold = [[self.ids.get(x, IGNORED) for x in line.get(self.name, [])] for line in batch.lines]
        scores = self.scorer(batch.reading.hidden)
        return self.weight * batch.classify(self.name, scores, padded(gold, IGNORED, batch.width))

    def outputs(self, graph: Graph, reading: Reading[str]) -> dict[str, str]:
        return {self.name: graph.op("LogSoftmax", graph.exact_linear(self.scorer, reading.hidden))}

    def reference(self, batch: Batch) -> Line:
        return {self.name: self.scorer(batch.reading.hidden).softmax(-1).flatten().tolist()}
