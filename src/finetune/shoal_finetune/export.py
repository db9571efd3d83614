"""Writes a trained network as the files that Shoal packs into a model."""

from collections.abc import Mapping
from dataclasses import astuple
from pathlib import Path

import torch
from tokenizers import Tokenizer

from . import graphs
from .network import Network
from .onnx_graph import quantized

LARGEST_ENTRY = 63
"""Seven bits are as accurate here as eight, and pack smaller."""


def export(
    network: Network, tokenizer: Tokenizer, parameters: Mapping[str, object], folder: Path
) -> None:
    def write_lines(name: str, lines: list[str]) -> None:
        (folder / name).write_bytes("\n".join(lines).encode())

    folder.mkdir(exist_ok=True)
    vocabulary = tokenizer.get_vocab()
    write_lines("vocabulary.txt", sorted(vocabulary, key=vocabulary.__getitem__))
    write_lines("labels.txt", ["\t".join(labels) for labels in astuple(network.labels)])
    write_lines("parameters.txt", [f"{key}={value}" for key, value in parameters.items()])
    network.eval()
    with torch.no_grad():
        for name, build in graphs.ALL.items():
            (folder / name).write_bytes(build(network))
        vectors = network.entries(torch.arange(len(network.entries.groups)))
    rows, scales = quantized(vectors, LARGEST_ENTRY)
    (folder / "entries.bin").write_bytes(
        scales.numpy().astype("<f4").tobytes() + rows.numpy().tobytes()
    )
