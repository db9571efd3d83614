"""The head for senses and rolesets."""

import sys
from collections.abc import Callable
from typing import cast

import numpy as np
import torch
from torch import Tensor, nn

from .. import glosses
from ..batch import Batch
from ..data import Line, padded
from ..machine import Linear, quantized
from ..onnx_graph import Graph
from ..origin import Origin
from ..words import DROPOUT, Reading
from .head import Head

ENTRY = 256

ENTRY_STEP = 0.25
"""Adam's steps have one size, which is too large for these small vectors, so they are scaled."""

LARGEST_ENTRY = 63
"""Seven bits are as accurate here as eight, and pack smaller."""


class Entries(nn.Module):
    """A vector for each sense and roleset: its projected description plus learned offsets."""

    descriptions: Tensor
    groups: Tensor
    shares: Tensor

    def __init__(self, descriptions: Tensor, groups: Tensor, shares: Tensor, size: int) -> None:
        """`groups` has the rows of each entry's offsets, and `shares` how much of each it takes."""
        super().__init__()
        self.register_buffer("descriptions", descriptions)
        self.register_buffer("groups", groups, persistent=False)
        self.register_buffer("shares", shares, persistent=False)
        self.projection = Linear(descriptions.shape[1], size, bias=False)
        self.offsets = nn.EmbeddingBag(int(groups.max()) + 1, size, mode="sum", sparse=True)
        nn.init.zeros_(self.offsets.weight)

    def forward(self, entries: Tensor) -> Tensor:
        shares = self.shares[entries]
        taken = shares > 0
        counts = taken.sum(1)
        starts = counts.cumsum(0) - counts
        offsets = self.offsets(self.groups[entries][taken], starts, shares[taken])
        vectors: Tensor = ENTRY_STEP * (self.projection(self.descriptions[entries]) + offsets)
        return vectors


def described_entries(origin: Origin, size: int) -> tuple[Entries, Tensor]:
    """Entries along the main axes of the encoder's vectors of their texts, and those axes."""
    if not origin.entries:
        sys.exit("finetune: this model has no senses or rolesets; start from one that has them")
    kept = origin.folder / "descriptions.pt"
    own = glosses.vectors(origin.entries, origin.encoder, origin.tokenizer, kept, origin.threads)
    axes = torch.linalg.eigh(own.T @ own).eigenvectors.T.flip(0)[:size].contiguous()
    related = nn.functional.normalize(glosses.related(origin.entries, own), dim=1)
    both = torch.cat([3 * own @ axes.T, 1.5 * related @ axes.T], 1)
    entries = Entries(both, *glosses.groups(origin.entries), size)
    with torch.no_grad():
        entries.projection.weight.copy_(torch.eye(size).repeat(1, 2))
    return entries, axes


def learned_entries(origin: Origin, size: int) -> Entries:
    """A finished model's vectors take the place of the descriptions."""
    table = origin.part("entries.bin").read_bytes()
    count = len(table) // (size + 4)
    scales = np.frombuffer(table, "<f4", count)
    rows = np.frombuffer(table, np.int8, offset=4 * count).reshape(count, size)
    return given_entries(torch.tensor(rows * scales[:, None]))


def given_entries(vectors: Tensor) -> Entries:
    count, size = vectors.shape
    own = torch.arange(count)[:, None]
    entries = Entries(vectors / ENTRY_STEP, own, torch.ones(count, 1), size)
    nn.init.eye_(entries.projection.weight)
    return entries


class Query(nn.Module):
    """Gives each word a vector, which is to fit the vector of the right entry."""

    def __init__(self, width: int, state: int, size: int) -> None:
        super().__init__()
        self.meaning_norm = nn.LayerNorm(width)
        self.meaning = Linear(width, size)
        self.usage = Linear(state, size)
        self.dropout = nn.Dropout(DROPOUT)
        nn.init.zeros_(self.meaning.bias)
        nn.init.zeros_(self.usage.weight)

    def forward(self, reading: Reading[Tensor]) -> Tensor:
        meaning = self.meaning(self.dropout(self.meaning_norm(reading.meaning)))
        queries: Tensor = meaning + self.usage(reading.states[:, 1:-1])
        return queries

    def add_to(self, graph: Graph, reading: Reading[str]) -> str:
        meaning = graph.linear(self.meaning, graph.norm(self.meaning_norm, reading.meaning))
        return graph.sum(meaning, graph.linear(self.usage, graph.rows(reading.states, 1, -1)))


def asked(by_word: Tensor, owned: list[tuple[int, Line]]) -> Tensor:
    """The query of each of some choices, which come with the rows of their sentences."""
    sentences, firsts, lasts = torch.tensor([(n, c["begin"], c["end"] - 1) for n, c in owned]).T
    return (by_word[sentences, firsts] + by_word[sentences, lasts]) / 2


def ranked(queries: Tensor, choices: list[Line], vectors: Callable[[Tensor], Tensor]) -> Tensor:
    """The log probability of each entry of each choice."""
    real = padded([[1] * len(choice["entries"]) for choice in choices]).bool()
    entries = torch.tensor([entry for choice in choices for entry in choice["entries"]])
    fits = (vectors(entries) * queries.index_select(0, real.nonzero()[:, 0])).sum(-1)
    priors = padded([choice["priors"] for choice in choices], -1e4).float()
    return (priors + torch.zeros_like(priors).masked_scatter(real, fits)).log_softmax(-1)


class Choices(Head):
    """Senses and rolesets have a query each, since only the senses' vectors are the teacher's."""

    name = "choices"

    def __init__(self, origin: Origin) -> None:
        super().__init__(origin)
        width = origin.encoder.config.hidden_size
        size = origin.size("heads.choices.senses.usage.weight", ENTRY, axis=0)
        self.senses = Query(width, self.state, size)
        self.rolesets = Query(width, self.state, size)
        if origin.part("entries.bin").exists():
            self.entries = learned_entries(origin, size)
        else:
            # Words and descriptions start in one space, so that unseen senses fit from the start.
            self.entries, axes = described_entries(origin, size)
            for query in self.senses, self.rolesets:
                query.meaning.weight.data = axes.clone()

    def vectors(self) -> Tensor:
        with torch.no_grad():
            vectors: Tensor = self.entries(torch.arange(len(self.entries.groups)))
        return vectors

    def paces(self) -> dict[nn.Module, float]:
        """At the usual rate, the frequent senses would undo what serves the rare ones."""
        paces: dict[nn.Module, float] = {self.entries.projection: 0.1}
        for query in self.senses, self.rolesets:
            paces |= {query.meaning: 0.1, query.usage: 0.2}
        return paces

    def loss(self, batch: Batch) -> Tensor:
        senses = self.loss_of(batch, "sense", self.senses)
        return senses + self.loss_of(batch, "roleset", self.rolesets)

    def loss_of(self, batch: Batch, kind: str, query: Query) -> Tensor:
        """Any of several right answers will do."""
        owned = [(row, choice) for row, choice in batch.listed(self.name) if choice["kind"] == kind]
        if not owned:
            return torch.zeros(())
        choices = [choice for _, choice in owned]
        scores = ranked(asked(query(batch.reading), owned), choices, self.entries)
        right = padded(
            [[i in c["right"] for i in range(len(c["entries"]))] for c in choices], False
        )
        each = right.any(1)
        batch.count(kind + "s", each, each, right.gather(1, scores.argmax(1, keepdim=True)))
        return -scores.masked_fill(~right, -1e4).logsumexp(-1).sum()

    def outputs(self, graph: Graph, reading: Reading[str]) -> dict[str, str]:
        return {
            "queries": self.senses.add_to(graph, reading),
            "roleset_queries": self.rolesets.add_to(graph, reading),
        }

    def parts(self, graph: Graph) -> dict[str, bytes]:
        rows, scales = quantized(self.vectors(), LARGEST_ENTRY)
        return {"entries.bin": scales.numpy().astype("<f4").tobytes() + rows.numpy().tobytes()}

    def reference(self, batch: Batch) -> Line:
        count = len(self.entries.groups)
        entries = [3, count // 2, count - 1]
        queries = self.senses(batch.reading)[0]
        fits = self.entries(torch.tensor(entries)) @ queries[0]
        return {
            "fits": dict(zip(entries, fits.tolist(), strict=True)),
            "queries": queries.flatten().tolist(),
        }


def choices_of(heads: nn.ModuleDict) -> Choices:
    return cast(Choices, heads[Choices.name])
