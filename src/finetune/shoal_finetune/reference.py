"""Writes PyTorch's scores and Hugging Face's word pieces, for Shoal's own to be compared with."""

import json
from collections.abc import Sequence
from pathlib import Path

import torch

from .data import Example, Line, Splitter
from .losses import CLUES_PER_WORD, encode
from .network import Frames, Network
from .start import take_weights

SENTENCES = 12
ROLESET = 7
ENTRIES = [3, 500, 40_000]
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
    words = encode(network, [example])
    size = example.size
    ends, begins = torch.ones(size + 1, size + 1).tril(-1).nonzero(as_tuple=True)
    phrases, clauses = network.spans(words.states, torch.zeros_like(ends), begins, ends)
    only = torch.zeros(1, dtype=torch.long)
    clues = torch.zeros(1, size, CLUES_PER_WORD, dtype=torch.long)
    frames = Frames(only, only + size // 2, only + ROLESET, only, clues)
    roles = network.roles(words.states[:, 1:-1], only + size, frames)
    fits = network.entries(torch.tensor(ENTRIES)) @ words.queries[0, 1]
    return {
        "words": example.line["words"],
        "tags": words.tags[0, 1:-1].softmax(-1).flatten().tolist(),
        "chunks": words.chunks[0, 1:-1].softmax(-1).flatten().tolist(),
        "phrases": (1 - phrases.softmax(-1)[:, 0]).tolist(),
        "clauses": clauses.sigmoid().tolist(),
        "roles": roles.softmax(-1).flatten().tolist(),
        "fits": dict(zip(ENTRIES, fits.tolist(), strict=True)),
    }


def write(network: Network, splitter: Splitter, examples: Sequence[Example], folder: Path) -> None:
    """This leaves the network with the rounded weights that were exported to the folder."""
    network.eval()
    # Shoal could not tell from the spelling which way a quotation mark faces.
    plain = [example for example in examples if not {'"', "'"} & set(example.line["words"])]
    with torch.no_grad():
        sentences = [scores(network, example) for example in plain[:SENTENCES]]
        take_weights(network, folder / "exported")
        for sentence, example in zip(sentences, plain, strict=False):
            queries = encode(network, [example]).queries[0, 1:-1]
            sentence["queries of rounded weights"] = queries.flatten().tolist()
    pieces = {word: splitter.pieces(word) for word in HARD_WORDS}
    reference = {"sentences": sentences, "roleset": ROLESET, "pieces": pieces}
    (folder / "reference.json").write_text(json.dumps(reference))
