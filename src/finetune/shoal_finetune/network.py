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
from .onnx_graph import INDEX, Graph
from .origin import HAS_BFLOAT, Origin, lines_of
from .words import Reading, Words, gathered

SHAPE_STEP = 0.1
"""Adam's steps have one size, which is too large for the shapes' vectors, so they are scaled."""


class Network(nn.Module):
    """All that is trained. A head or a label that the origin lacks starts afresh."""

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
        self.take(origin.weights)

    def each_head(self) -> list[Head]:
        return [cast(Head, head) for head in self.heads.values()]

    def take(self, weights: dict[str, Tensor]) -> None:
        """A weight without a place is an error, or a model would silently lose what it knew."""
        with torch.no_grad():
            for name, value in weights.items():
                self.get_parameter(name)[: len(value)] = value

    def forward(
        self, pieces: Tensor, shapes: Tensor, firsts: Tensor, lasts: Tensor, lengths: Tensor
    ) -> Reading[Tensor]:
        embedded = self.encoder.embeddings.word_embeddings(pieces) + SHAPE_STEP * self.shapes(
            shapes
        )
        with torch.autocast("cpu", torch.bfloat16, enabled=self.training and HAS_BFLOAT):
            layers = self.encoder(
                inputs_embeds=embedded, attention_mask=pieces != 0, output_hidden_states=True
            ).hidden_states[1:]
        syntax, meaning = torch.tensordot(self.mixes.softmax(1), torch.stack(layers), 1)
        syntax = syntax + self.head_shapes(shapes)
        reading: Reading[Tensor] = self.words(
            torch.cat([gathered(syntax, firsts), gathered(syntax, lasts)], -1),
            gathered(meaning, firsts) + gathered(meaning, lasts),
            lengths,
        )
        return reading

    def read(self, examples: Sequence[Example], counts: Counter[str] | None = None) -> Batch:
        reading = self(
            padded([example.pieces for example in examples]),
            padded([example.shapes for example in examples]),
            padded([example.firsts for example in examples]),
            padded([example.lasts for example in examples]),
            torch.tensor([example.size + 2 for example in examples]),
        )
        return Batch(examples, reading, Counter() if counts is None else counts)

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
