"""Writes a trained network as the parts that Shoal packs into a model."""

from collections.abc import Iterable
from pathlib import Path

import torch
from tokenizers import Tokenizer

from .network import Network
from .onnx_graph import Graph


def joined(lines: Iterable[str]) -> bytes:
    return "\n".join(lines).encode()


def export(network: Network, tokenizer: Tokenizer, folder: Path) -> None:
    vocabulary = tokenizer.get_vocab()
    network.eval()
    with torch.no_grad():
        parts = {
            "vocabulary.txt": joined(sorted(vocabulary, key=vocabulary.__getitem__)),
            "encoder.onnx": network.encoder_part(),
            "words.onnx": network.words_part(),
        }
        for head in network.each_head():
            parts |= head.parts(Graph(network))
            if head.labels:
                parts[head.name + ".labels"] = joined(head.labels)
    folder.mkdir(exist_ok=True)
    for name, content in parts.items():
        (folder / name).write_bytes(content)
