"""The head for dependencies."""

import torch
from torch import Tensor, nn

from ..batch import IGNORED, Batch
from ..data import Line, padded
from ..machine import Linear
from ..onnx_graph import FLOAT, INDEX, Graph
from ..origin import Origin
from ..words import gathered
from .head import Head

ARC = 256
RELATION = 192
FURTHEST = 16
FROM_ROOT = 2 * FURTHEST + 1
"""The distances from -16 to 16 are numbered from 0, and an arc from the root comes after them."""

LAST = 1 << 30


def distances(heads: Tensor, words: Tensor) -> Tensor:
    return torch.where(heads == 0, FROM_ROOT, (heads - words).clamp(-FURTHEST, FURTHEST) + FURTHEST)


def distances_in(graph: Graph, heads: str, words: str) -> str:
    bounds = graph.constant(-FURTHEST), graph.constant(FURTHEST)
    near = graph.sum(graph.op("Clip", graph.op("Sub", heads, words), *bounds), bounds[1])
    from_root = graph.op("Equal", heads, graph.constant(0))
    return graph.op("Where", from_root, graph.constant(FROM_ROOT), near)


class Arcs(Head):
    """Scores each pair of words bilinearly (Dozat and Manning 2017), with a bias by distance.

    Words count from 1, and the mark before the sentence stands for the root.
    """

    name = "arcs"

    def __init__(self, origin: Origin) -> None:
        super().__init__(origin)
        self.dependent = Linear(self.state, ARC)
        self.governor = Linear(self.state, ARC)
        self.wanted = Linear(ARC, ARC)
        self.reach = Linear(ARC, FROM_ROOT + 1)
        self.lower = Linear(self.state, 2 * RELATION)
        self.upper = Linear(self.state, 2 * RELATION)
        self.distance = nn.Embedding(FROM_ROOT + 1, RELATION)
        self.relations = Linear(RELATION, len(self.labels))
        with torch.no_grad():
            self.wanted.weight.mul_(0.2)
            self.distance.weight.mul_(0.2)

    def labels_from(self, origin: Origin) -> list[str]:
        found = (label for line in origin.lines for label in line.get("relations", []))
        return origin.labels(self.name, ["root"], found)

    def forward(self, states: Tensor, sizes: Tensor) -> Tensor:
        """For each word, the score of each head. `states` lacks the mark after the sentence."""
        places = torch.arange(states.shape[1])
        words = self.dependent(states[:, 1:]).relu()
        apart = distances(places, places[1:, None]).expand(len(states), -1, -1)
        fits = self.wanted(words) @ self.governor(states).relu().mT
        scores: Tensor = fits + self.reach(words).gather(2, apart)
        return scores.masked_fill(places > sizes[:, None, None], -1e4)

    def relate(self, states: Tensor, heads: Tensor) -> Tensor:
        lower = self.lower(states[:, 1:]).chunk(2, -1)
        upper = self.upper(gathered(states, heads)).chunk(2, -1)
        apart = self.distance(distances(heads, torch.arange(1, states.shape[1])))
        scores: Tensor = self.relations((lower[0] + upper[0] + lower[1] * upper[1] + apart).relu())
        return scores

    def loss(self, batch: Batch) -> Tensor:
        rows = batch.having(self.name)
        if not rows:
            return torch.zeros(())
        lines = [batch.lines[row] for row in rows]
        heads = padded([line[self.name] for line in lines], IGNORED, batch.width)
        labels = [[self.ids.get(x, IGNORED) for x in line["relations"]] for line in lines]
        states = batch.reading.states[rows, :-1]
        relations = self.relate(states, heads.clamp(min=0))
        return batch.classify("heads", self(states, batch.sizes[rows]), heads) + batch.classify(
            "relations", relations, padded(labels, IGNORED, batch.width)
        )

    def parts(self, graph: Graph) -> dict[str, bytes]:
        other = graph.empty_copy()
        return {"arcs.onnx": self.arcs_part(graph), "relations.onnx": self.relations_part(other)}

    def inputs(self, graph: Graph) -> tuple[str, str]:
        """The states, and the place of each."""
        states = graph.input("states", FLOAT, "words", self.state)
        count = graph.op("Gather", graph.op("Shape", states), graph.constant(0))
        return states, graph.op("Range", graph.constant(0), count, graph.constant(1))

    def arcs_part(self, graph: Graph) -> bytes:
        states, places = self.inputs(graph)
        words = graph.op("Relu", graph.linear(self.dependent, graph.rows(states, 1, LAST)))
        heads = graph.op("Transpose", graph.op("Relu", graph.linear(self.governor, states)))
        apart = distances_in(graph, places, graph.unsqueeze(graph.rows(places, 1, LAST), 1))
        scores = graph.sum(
            graph.op("MatMul", graph.exact_linear(self.wanted, words), heads),
            graph.op("GatherElements", graph.exact_linear(self.reach, words), apart, axis=1),
        )
        return graph.finish(scores=graph.op("LogSoftmax", scores))

    def relations_part(self, graph: Graph) -> bytes:
        states, places = self.inputs(graph)
        heads = graph.input("heads", INDEX, "dependents")
        lower = graph.halves(graph.linear(self.lower, graph.rows(states, 1, LAST)))
        upper = graph.halves(graph.linear(self.upper, graph.op("Gather", states, heads)))
        apart = distances_in(graph, heads, graph.rows(places, 1, LAST))
        hidden = graph.sum(
            lower[0],
            upper[0],
            graph.op("Mul", lower[1], upper[1]),
            graph.op("Gather", graph.weight(self.distance, "weight"), apart),
        )
        scores = graph.exact_linear(self.relations, graph.op("Relu", hidden))
        return graph.finish(scores=graph.op("LogSoftmax", scores))

    def reference(self, batch: Batch) -> Line:
        """Each word is given the one before it as its head."""
        states = batch.reading.states[:, :-1]
        relations = self.relate(states, torch.arange(batch.width)[None])
        return {
            "arcs": self(states, batch.sizes).softmax(-1).flatten().tolist(),
            "relations": relations.softmax(-1).flatten().tolist(),
        }
