"""The head for trees and clauses."""

from collections import Counter

import torch
from torch import Tensor, nn

from ..batch import IGNORED, Batch
from ..data import Line
from ..machine import Linear
from ..onnx_graph import FLOAT, INDEX, Graph
from ..origin import Origin
from .head import Head

SPAN = 256
WIDEST = 48
LEAST_PHRASES = 4
PHRASE_WEIGHT = 0.7
CLAUSE_WEIGHT = 1.5
NEW_CHAIN_HANDICAP = 2.0
LAST = 1 << 30


class Spans(Head):
    """Scores a span by the words on both sides of its two edges: as a clause and as each phrase."""

    name = "spans"

    def __init__(self, origin: Origin) -> None:
        super().__init__(origin)
        size = origin.size("heads.spans.width.weight", SPAN)
        self.begin = Linear(2 * self.state, 2 * size)
        self.end = Linear(2 * self.state, 2 * size)
        self.width = nn.Embedding(WIDEST + 1, size)
        self.phrases = Linear(size, len(self.labels))
        self.clauses = Linear(size, 1)
        with torch.no_grad():
            self.width.weight.mul_(0.1)
            # Few spans are anything, and learning that first would waste the warm-up.
            self.phrases.bias[0] = 6
            self.clauses.bias[0] = -4

    def labels_from(self, origin: Origin) -> list[str]:
        """A rare chain of phrases, such as S+VP, counts as its innermost one."""
        chains = Counter(label for line in origin.lines for _, _, label in line.get("phrases", []))
        found = (c if count >= LEAST_PHRASES else c.split("+")[-1] for c, count in chains.items())
        return origin.labels(self.name, [""], found)

    def new_rows(self, known: Tensor) -> Tensor:
        """A new chain such as HEADING+NP starts as the old one that it ends in."""
        old = self.labels[: len(known)]
        rows = []
        for label in self.labels[len(known) :]:
            endings = [chain for chain in old if label.endswith("+" + chain)]
            rows.append(known[old.index(max(endings, key=len))] if endings else known.mean(0))
        is_bias = known.dim() == 1
        return torch.stack(rows) - is_bias * NEW_CHAIN_HANDICAP

    def forward(
        self, states: Tensor, sentences: Tensor, begins: Tensor, ends: Tensor
    ) -> tuple[Tensor, Tensor]:
        edges = torch.cat([states[:, :-1], states[:, 1:]], -1)
        first = sentences * edges.shape[1]
        left = self.begin(edges).flatten(0, 1).index_select(0, first + begins).chunk(2, -1)
        right = self.end(edges).flatten(0, 1).index_select(0, first + ends).chunk(2, -1)
        width = self.width((ends - begins).clamp(max=WIDEST))
        hidden = (left[0] + right[0] + left[1] * right[1] + width).relu()
        return self.phrases(hidden), self.clauses(hidden)[:, 0]

    def loss(self, batch: Batch) -> Tensor:
        phrases = self.loss_of(batch, "phrases", self.ids)
        return PHRASE_WEIGHT * phrases + CLAUSE_WEIGHT * self.loss_of(batch, "clauses", {"S": 1})

    def loss_of(self, batch: Batch, layer: str, ids: dict[str, int]) -> Tensor:
        chosen = [number for number, line in enumerate(batch.lines) if layer in line]
        if not chosen:
            return torch.zeros(())
        gold = torch.full((len(chosen), batch.width + 1, batch.width + 1), IGNORED)
        for chart, example in zip(gold, (batch.examples[number] for number in chosen), strict=True):
            chart[: example.size + 1, : example.size + 1] = 0
            for begin, end, label in example.line[layer]:
                chart[begin, end] = ids.get(label, ids.get(label.split("+")[-1], IGNORED))
        places = (gold >= 0).triu(1).nonzero(as_tuple=True)
        phrases, clauses = self(batch.reading.states[chosen], *places)
        if layer == "clauses":
            return batch.decide(layer, clauses, gold[places])
        return batch.classify(layer, phrases, gold[places])

    def parts(self, graph: Graph) -> dict[str, bytes]:
        """For each span: the chance of a phrase, its best label, and the chance of a clause."""
        states = graph.input("states", FLOAT, "words", self.state)
        begins, ends = graph.input("begins", INDEX, "spans"), graph.input("ends", INDEX, "spans")
        edges = graph.op("Concat", graph.rows(states, 0, -1), graph.rows(states, 1, LAST), axis=1)
        left = [
            graph.op("Gather", half, begins)
            for half in graph.halves(graph.linear(self.begin, edges))
        ]
        right = [
            graph.op("Gather", half, ends) for half in graph.halves(graph.linear(self.end, edges))
        ]
        widths = graph.op("Min", graph.op("Sub", ends, begins), graph.constant([WIDEST]))
        width = graph.op("Gather", graph.weight(self.width, "weight"), widths)
        hidden = graph.op(
            "Relu", graph.sum(left[0], right[0], graph.op("Mul", left[1], right[1]), width)
        )
        parts = graph.constant(torch.tensor([1, self.phrases.out_features - 1]))
        chances = graph.op("Softmax", graph.exact_linear(self.phrases, hidden))
        nothing, labels = graph.several(2, "Split", chances, parts, axis=1)
        one = graph.constant(1.0)
        columns = (
            graph.op("Sub", one, nothing),
            graph.sum(one, graph.op("Cast", graph.op("ArgMax", labels, axis=1), to=FLOAT)),
            graph.op("Sigmoid", graph.exact_linear(self.clauses, hidden)),
        )
        return {self.name + ".onnx": graph.finish(scores=graph.op("Concat", *columns, axis=1))}

    def reference(self, batch: Batch) -> Line:
        ends, begins = torch.ones(batch.width + 1, batch.width + 1).tril(-1).nonzero(as_tuple=True)
        phrases, clauses = self(batch.reading.states, torch.zeros_like(ends), begins, ends)
        return {
            "phrases": (1 - phrases.softmax(-1)[:, 0]).tolist(),
            "clauses": clauses.sigmoid().tolist(),
        }
