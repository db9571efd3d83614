"""Turns the descriptions of senses and rolesets into vectors, with the pretrained encoder."""

import os
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import torch
from tokenizers import Tokenizer
from torch import Tensor, nn
from tqdm import tqdm
from transformers import BertModel

from .data import Line, padded
from .encoder_graph import layers
from .onnx_graph import INDEX, Graph, session

MOST_PIECES = 28
BATCH = 8
RELATIVES = 0.7


def mean_graph(encoder: BertModel) -> bytes:
    """In bytes the encoder is several times as fast, and there are many glosses."""
    graph = Graph(encoder)
    pieces = graph.input("pieces", INDEX, "texts", "pieces")
    words = graph.embedding(encoder.embeddings.word_embeddings, pieces)
    last = layers(graph, encoder, words, graph.input("places", INDEX, "pieces"))[-1]
    return graph.finish(means=graph.op("ReduceMean", last, axes=[1], keepdims=0))


def vectors(entries: Sequence[Line], encoder: BertModel, tokenizer: Tokenizer) -> Tensor:
    """For each entry, the direction of its own text and that of its relatives, side by side."""
    pieces = [tokenizer.encode(entry["text"]).ids for entry in entries]
    pieces = [
        ids if len(ids) <= MOST_PIECES else ids[: MOST_PIECES - 1] + ids[-1:] for ids in pieces
    ]
    by_length: dict[int, list[int]] = {}
    for number, ids in enumerate(pieces):
        by_length.setdefault(len(ids), []).append(number)
    batches = [
        numbers[at : at + BATCH]
        for numbers in by_length.values()
        for at in range(0, len(numbers), BATCH)
    ]
    reader = session(mean_graph(encoder), 1)

    def read(batch: list[int]) -> Tensor:
        ids = np.array([pieces[number] for number in batch])
        return torch.tensor(reader.run(None, {"pieces": ids, "places": np.arange(ids.shape[1])})[0])

    with ThreadPoolExecutor(os.cpu_count()) as pool:
        found = list(tqdm(pool.map(read, batches), "reading glosses", len(batches), mininterval=5))
    own = torch.cat(found)[torch.tensor([n for batch in batches for n in batch]).argsort()]
    # All of the encoder's vectors point much the same way, which says nothing.
    own = nn.functional.normalize(own - own.mean(0), dim=1)
    return torch.cat([own, nn.functional.normalize(related(entries, own), dim=1)], 1)


def related(entries: Sequence[Line], own: Tensor) -> Tensor:
    """For each entry, the mean of its relatives' vectors."""
    return torch.stack([own[x["related"]].sum(0) / max(1, len(x["related"])) for x in entries])


def groups(entries: Sequence[Line]) -> tuple[Tensor, Tensor]:
    """For each entry, the rows of its learned offsets and its share in each.

    It has a row of its own, those of its groups, and a part of its relatives' own rows, so that a
    sense which no corpus has still learns from them (Bevilacqua and Navigli 2020).
    """
    shared: dict[str, int] = {}
    rows, shares = [], []
    for number, entry in enumerate(entries):
        whole = [number] + [
            len(entries) + shared.setdefault(group, len(shared)) for group in entry["groups"]
        ]
        relatives = entry["related"]
        rows.append(whole + relatives)
        shares.append([1.0] * len(whole) + [RELATIVES / len(relatives) ** 0.5 for _ in relatives])
    return padded(rows), padded(shares)
