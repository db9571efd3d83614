"""Trains on a folder that Shoal has prepared, and exports the result there."""

import argparse
import gc
import os
import sys
from pathlib import Path

import torch
import transformers

from . import data, reference, start
from .export import export
from .rounding import rounded
from .training import BATCH_PIECES, Settings, Trainer

# A finished model takes smaller steps than the pretrained encoder does.
LATER_ROUND_RATE = 0.85
OWN_CORPUS_RATE = 0.3


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--epochs", type=float, default=3)
    parser.add_argument("--rate", type=float, default=1)
    parser.add_argument("--threads", type=int, default=min(4, os.cpu_count() or 1))
    options = parser.parse_args()
    folder: Path = options.folder
    transformers.logging.set_verbosity_error()
    torch.manual_seed(1)

    tokenizer = start.pretrained_tokenizer()
    splitter = data.Splitter(tokenizer)
    # The collector would go through these millions of lasting objects again and again.
    gc.disable()
    training = data.read_examples(folder / "training.jsonl", splitter)
    development = data.read_examples(folder / "development.jsonl", splitter)
    gc.freeze()
    gc.enable()
    if not training:
        sys.exit(f"finetune: no sentence is shorter than {data.WINDOW} word pieces")

    lines = [example.line for example in training]
    if (folder / "base").exists():
        network = start.from_model(folder / "base", lines)
        rate = LATER_ROUND_RATE if (folder / "entries.jsonl").exists() else OWN_CORPUS_RATE
    else:
        network, rate = start.from_pretrained(folder, lines, tokenizer), 1.0
    batches = data.schedule(training, options.epochs, BATCH_PIECES)
    settings = Settings(folder / "checkpoint.pt", options.threads, rate * options.rate)
    Trainer(network, batches, settings).run(development)
    parameters = {"encoder": start.ENCODER, "epochs": options.epochs, "rate": options.rate}
    export(rounded(network, training), tokenizer, parameters, folder / "exported")
    reference.write(network, splitter, development + training, folder)


if __name__ == "__main__":
    main()
