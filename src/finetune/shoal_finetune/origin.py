"""What a network starts from: the pretrained encoder, or a finished model."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

import onnx
from tokenizers import Tokenizer
from torch import Tensor
from transformers import AutoTokenizer, BertConfig, BertModel, BertTokenizer

from .data import Line, read_lines
from .machine import HAS_BFLOAT
from .onnx_graph import weights_of

# Dropout inside the attention would rule out its fused kernel, which is slow in 16 bits only.
ATTENTION: dict[str, Any] = {
    "attention_probs_dropout_prob": 0.0,
    "attn_implementation": "eager" if HAS_BFLOAT else "sdpa",
}

SENSES, ROLESETS = "heads.choices.senses.", "heads.choices.rolesets."
FORMER_NAMES = {
    r"words\.(tags|chunks|predicates)\.": r"heads.\1.scorer.",
    r"(words|heads\.choices)\.(meaning_norm|meaning|usage)\.": SENSES + r"\2.",
    r"(spans|roles)\.": r"heads.\1.",
}
"""How the names of the weights in an older model become today's."""


@dataclass
class Origin:
    """`folder` is the one that Shoal has prepared. Only a finished model has `weights`."""

    folder: Path
    lines: Sequence[Line]
    tokenizer: Tokenizer
    encoder: Any
    weights: dict[str, Tensor]
    threads: int = 1

    def size(self, weight: str, usual: int, axis: int = 1) -> int:
        """A model keeps the sizes that it has, whatever is usual today."""
        return self.weights[weight].shape[axis] if weight in self.weights else usual

    @cached_property
    def entries(self) -> list[Line]:
        """The descriptions of senses and rolesets, which only the public corpora come with."""
        path = self.folder / "entries.jsonl"
        return read_lines(path) if path.exists() else []

    def part(self, name: str) -> Path:
        return self.folder / "base" / name

    def labels(self, head: str, first: list[str], found: Iterable[str]) -> list[str]:
        """The head's labels in their places, or else `first`, and then the new ones."""
        path = self.part(head + ".labels")
        known = lines_of(path) if path.exists() else first
        return known + sorted(set(found) - set(known))


def lines_of(part: Path) -> list[str]:
    return part.read_bytes().decode().split("\n")


def plain(source: Any) -> Tokenizer:
    tokenizer: Tokenizer = source.backend_tokenizer
    tokenizer.no_padding()
    tokenizer.no_truncation()
    return tokenizer


def pretrained_tokenizer(name: str) -> Tokenizer:
    return plain(AutoTokenizer.from_pretrained(name))


def tokenizer_in(base: Path) -> Tokenizer:
    pieces = lines_of(base / "vocabulary.txt")
    return plain(BertTokenizer(vocab={piece: number for number, piece in enumerate(pieces)}))


def finished(folder: Path, lines: Sequence[Line], tokenizer: Tokenizer) -> Origin:
    """The model that Shoal has put into the folder."""
    base = folder / "base"
    weights = weights_in(base)
    encoder = BertModel(config_of(base, weights), add_pooling_layer=False)
    return Origin(folder, lines, tokenizer, encoder, weights)


def weights_in(parts: Path) -> dict[str, Tensor]:
    """The weights of a model's graphs, as they were rounded."""
    weights = {
        renamed(name): value
        for graph in parts.glob("*.onnx")
        for name, value in weights_of(graph.read_bytes()).items()
    }
    # An older model has one query for both.
    return {name.replace(SENSES, ROLESETS): value for name, value in weights.items()} | weights


def renamed(name: str) -> str:
    for former, current in FORMER_NAMES.items():
        name = re.sub("^" + former, current, name)
    return name


def config_of(base: Path, weights: dict[str, Tensor]) -> BertConfig:
    """The shape of a finished model's encoder, so that nothing has to be fetched."""
    nodes = onnx.load(base / "encoder.onnx").graph.node
    heads = [field.i for node in nodes for field in node.attribute if field.name == "num_heads"]
    pieces, width = weights["encoder.embeddings.word_embeddings.weight"].shape
    sizes: dict[str, Any] = {
        "vocab_size": pieces,
        "hidden_size": width,
        "num_hidden_layers": len(heads),
        "num_attention_heads": heads[0],
        "intermediate_size": len(weights["encoder.encoder.layer.0.intermediate.dense.weight"]),
        "max_position_embeddings": len(weights["encoder.embeddings.position_embeddings.weight"]),
    }
    return BertConfig(**sizes, **ATTENTION)
