"""Writes PyTorch's scores and Hugging Face's word pieces, for Shoal's own to be compared with."""

import json
from collections.abc import Sequence
from pathlib import Path

import torch

from .data import Example, Line, Splitter
from .heads.head import WordLabels
from .network import Network
from .origin import weights_in

SENTENCES = 12
HARD_WORDS = [
    "Caf\u00e9",
    "cafe\u0301",
    "na\u00efve",
    "\u0130stanbul",
    "\u039f\u0394\u039f\u03a3",
    "stra\u00dfe",
    "\U0001f600",
    "ok\U0001f44d\U0001f3fd",
    "\u5317\u4eac\u5e02",
    "a\U00020000b",
    "\ud55c\uad6d",
    "x" * 100,
    "y" * 101,
    "a-" * 30,
    "\u200b",
    "\u0301",
    "\ufffd",
    "\x00",
    "New\u00a0York",
    "n't",
    "3,000.50",
    "\u20ac5",
    "\u00bfqu\u00e9?",
    "so\u00adft",
    "\ufb01sh",
]


def scores(network: Network, example: Example) -> Line:
    batch = network.read([example])
    by_word = [head.name for head in network.each_head() if isinstance(head, WordLabels)]
    line = {"words": example.line["words"], "by word": by_word}
    for head in network.each_head():
        line |= head.reference(batch)
    return line


def write(network: Network, splitter: Splitter, examples: Sequence[Example], folder: Path) -> None:
    """This leaves the network with the rounded weights that were exported to the folder."""
    network.eval()
    # Shoal could not tell from the spelling which way a quotation mark faces.
    plain = [example for example in examples if not {'"', "'"} & set(example.line["words"])]
    with torch.no_grad():
        sentences = [scores(network, example) for example in plain[:SENTENCES]]
        network.take(weights_in(folder / "exported"))
        for sentence, example in zip(sentences, plain, strict=False):
            sentence["with rounded weights"] = scores(network, example)
    pieces = {word: splitter.pieces(word) for word in HARD_WORDS}
    reference = {"sentences": sentences, "pieces": pieces}
    (folder / "reference.json").write_text(json.dumps(reference))
