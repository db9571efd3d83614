"""The encoder with its heads, in PyTorch and as the ONNX graphs that Shoal runs."""

from collections import Counter
from collections.abc import Sequence
from typing import cast

import torch
from torch import Tensor, nn

from . import encoder_graph, heads
from .batch import Batch
from .data import CONTINUED, Example, padded
from .heads.head import Head
from .machine import half_precision
from .onnx_graph import INDEX, Graph
from .origin import Origin, lines_of
from .words import Reading, Words, gathered

SHAPE_STEP = 0.1
"""Adam's steps have one size, which is too large for the shapes' vectors, so they are scaled."""


class Network(nn.Module):
    """All that is trained. A head or a label that the origin lacks starts afresh."""

    encoder_rate = 1.7e-4
    head_rate = 1.5e-3

    def __init__(self, origin: Origin) -> None:
        super().__init__()
        self.encoder = origin.encoder
        width = self.encoder.config.hidden_size
        depth = self.encoder.config.num_hidden_layers
        self.shapes = nn.Embedding(2 * CONTINUED, width)
        # Little of a word's capitals comes through the encoder, so the heads are told again.
        self.head_shapes = nn.Embedding(2 * CONTINUED, width)
        # One mix of the encoder's layers serves syntax, and one serves meaning.
        self.mixes = nn.Parameter(torch.linspace(-3, 0, depth).repeat(2, 1))
        self.words = Words(origin)
        kinds = {kind.name: kind for kind in heads.ALL}
        names = lines_of(origin.part("heads.txt"))
        self.heads = nn.ModuleDict({name: kinds[name](origin) for name in names})
        nn.init.zeros_(self.shapes.weight)
        nn.init.zeros_(self.head_shapes.weight)
        self.encoder.embeddings.word_embeddings.weight.requires_grad = False
        self.grown: dict[str, int] = {}
        """For each weight that has got rows for new labels, the number of its old rows."""
        self.taken_over = list(origin.weights)
        self.take(origin.weights)

    def each_head(self) -> list[Head]:
        return [cast(Head, head) for head in self.heads.values()]

    def take(self, weights: dict[str, Tensor]) -> None:
        """A weight without a place is an error, or a model would silently lose what it knew."""
        with torch.no_grad():
            for name, value in weights.items():
                weight = self.get_parameter(name)
                weight[: len(value)] = value
                if len(value) < len(weight):
                    head = cast(Head, self.heads[name.split(".")[1]])
                    weight[len(value) :] = head.new_rows(value)
                    self.grown[name] = len(value)

    def encode(self, pieces: Tensor, shapes: Tensor, real: Tensor) -> list[Tensor]:
        """The output of each of the encoder's layers. `real` tells the pieces from the padding."""
        words = self.encoder.embeddings.word_embeddings(pieces) + SHAPE_STEP * self.shapes(shapes)
        found = self.encoder(inputs_embeds=words, attention_mask=real, output_hidden_states=True)
        return list(found.hidden_states[1:])

    def by_word(self, examples: Sequence[Example]) -> tuple[Tensor, Tensor]:
        """What the encoder says of the syntax and of the meaning of each word and mark."""
        pieces = padded([example.pieces for example in examples])
        shapes = padded([example.shapes for example in examples])
        firsts = padded([example.firsts for example in examples])
        lasts = padded([example.lasts for example in examples])
        real = torch.arange(pieces.shape[1]) <= lasts.amax(1, keepdim=True)
        with half_precision(self.training):
            layers = self.encode(pieces, shapes, real)
        syntax, meaning = torch.tensordot(self.mixes.softmax(1), torch.stack(layers).float(), 1)
        syntax = syntax + self.head_shapes(shapes)
        return (
            torch.cat([gathered(syntax, firsts), gathered(syntax, lasts)], -1),
            gathered(meaning, firsts) + gathered(meaning, lasts),
        )

    def forward(self, examples: Sequence[Example]) -> Reading[Tensor]:
        lengths = torch.tensor([example.size + 2 for example in examples])
        reading: Reading[Tensor] = self.words(*self.by_word(examples), lengths)
        return reading

    def read(self, examples: Sequence[Example], counts: Counter[str] | None = None) -> Batch:
        return Batch(examples, self(examples), Counter() if counts is None else counts)

    def loss(self, examples: Sequence[Example], counts: Counter[str] | None = None) -> Tensor:
        batch = self.read(examples, counts)
        return sum((head.loss(batch) for head in self.each_head()), torch.zeros(()))

    def encoder_part(self) -> bytes:
        graph = Graph(self)
        pieces = graph.input("pieces", INDEX, 1, "pieces")
        shapes = graph.input("shapes", INDEX, 1, "pieces")
        shaped = graph.op("Gather", graph.weight(self.shapes, "weight"), shapes)
        embedded = graph.sum(
            graph.embedding(self.encoder.embeddings.word_embeddings, pieces),
            graph.op("Mul", shaped, graph.constant(SHAPE_STEP)),
        )
        places = graph.input("places", INDEX, "pieces")
        layers = encoder_graph.layers(graph, self.encoder, embedded, places)
        stacked = graph.op(
            "Reshape", graph.op("Concat", *layers, axis=0), graph.constant([len(layers), -1])
        )
        mixes = graph.op("Softmax", graph.constant(self.mixes, "mixes"))
        width = self.encoder.config.hidden_size
        mixed = graph.op(
            "Reshape", graph.op("MatMul", mixes, stacked), graph.constant([2, -1, width])
        )
        told = graph.op("Gather", graph.weight(self.head_shapes, "weight"), shapes)
        syntax = graph.sum(graph.rows(mixed, 0, 1), told)
        return graph.finish(mixed_syntax=syntax, mixed_meaning=graph.rows(mixed, 1, 2))

    def words_part(self) -> bytes:
        graph = Graph(self)
        reading = self.words.add_to(graph)
        outputs = {"states": reading.states}
        for head in self.each_head():
            outputs |= head.outputs(graph, reading)
        return graph.finish(**outputs)
