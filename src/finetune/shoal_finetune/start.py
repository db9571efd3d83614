"""Builds the network that training starts from."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
import torch
from tokenizers import Tokenizer
from torch import nn
from transformers import AutoTokenizer, BertConfig, BertModel

from . import glosses, graphs
from .data import NO_LABELS, Labels, Line, read_lines
from .network import ENTRY, ENTRY_STEP, HAS_BFLOAT, Entries, Network
from .onnx_graph import weights_of

ENCODER = "intfloat/e5-small-v2"

# Dropout inside the attention would rule out its fused kernel, which is slow in 16 bits only.
ATTENTION: dict[str, Any] = {
    "attention_probs_dropout_prob": 0.0,
    "attn_implementation": "eager" if HAS_BFLOAT else "sdpa",
}


def pretrained_tokenizer() -> Tokenizer:
    tokenizer: Tokenizer = AutoTokenizer.from_pretrained(ENCODER).backend_tokenizer
    tokenizer.no_padding()
    tokenizer.no_truncation()
    return tokenizer


def from_pretrained(folder: Path, lines: Sequence[Line], tokenizer: Tokenizer) -> Network:
    encoder = BertModel.from_pretrained(ENCODER, add_pooling_layer=False, **ATTENTION)
    entries = read_lines(folder / "entries.jsonl")
    kept = folder / "descriptions.pt"
    if not kept.exists():
        torch.save(glosses.vectors(entries, encoder, tokenizer), kept.with_suffix(".part"))
        kept.with_suffix(".part").replace(kept)
    described = Entries(torch.load(kept), *glosses.groups(entries))
    network = Network(encoder, NO_LABELS.extended(lines), described, rolesets(folder))
    network.align_meanings()
    return network


def from_model(base: Path, lines: Sequence[Line]) -> Network:
    """Takes up a finished model, and gives its heads a row for each label that is new."""
    known = Labels(
        *(line.split("\t") for line in (base / "labels.txt").read_text("utf-8").split("\n"))
    )
    config = BertConfig.from_pretrained(ENCODER, **ATTENTION)
    encoder = BertModel(config, add_pooling_layer=False)
    network = Network(encoder, known.extended(lines), learned_entries(base), rolesets(base.parent))
    take_weights(network, base)
    return network


def take_weights(network: Network, exported: Path) -> None:
    """Gives the network the weights of a model's graphs, as they were rounded."""
    weights = {
        k: v for name in graphs.ALL for k, v in weights_of((exported / name).read_bytes()).items()
    }
    with torch.no_grad():
        for name, parameter in network.named_parameters():
            if name in weights:
                parameter[: len(weights[name])] = weights[name]


def rolesets(folder: Path) -> int:
    return len((folder / "rolesets.txt").read_text("utf-8").splitlines())


def learned_entries(base: Path) -> Entries:
    """A finished model's vectors take the place of the descriptions."""
    vectors = entry_vectors((base / "entries.bin").read_bytes()) / ENTRY_STEP
    described = base.parent / "entries.jsonl"
    if described.exists():
        lines = read_lines(described)
        both = torch.cat([vectors, glosses.related(lines, vectors)], 1)
        entries = Entries(both, *glosses.groups(lines))
    else:
        entries = Entries(vectors, torch.arange(len(vectors))[:, None], torch.ones(len(vectors), 1))
    nn.init.eye_(entries.projection.weight)
    return entries


def entry_vectors(table: bytes) -> torch.Tensor:
    count = len(table) // (ENTRY + 4)
    scales = np.frombuffer(table, "<f4", count)
    rows = np.frombuffer(table, np.int8, offset=4 * count).reshape(count, ENTRY)
    return torch.tensor(rows * scales[:, None])
