"""Trains on a folder that Shoal has prepared, and exports the result there."""

import argparse
import gc
import os
import sys
from pathlib import Path

import torch
import transformers

from . import data, origin, reference
from .export import export, joined
from .network import Network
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

    base = folder / "base"
    if not (base / "heads.txt").exists():
        sys.exit(f"finetune: {folder} holds a run of an earlier Shoal; delete it, and start again")
    tokenizer = origin.tokenizer_for(base)
    splitter = data.Splitter(tokenizer)
    # The collector would go through these millions of lasting objects again and again.
    gc.disable()
    training = data.read_examples(folder / "training.jsonl", splitter)
    development = data.read_examples(folder / "development.jsonl", splitter)
    gc.freeze()
    gc.enable()
    if not training:
        sys.exit(f"finetune: no sentence is shorter than {data.WINDOW} word pieces")

    network = Network(origin.origin_of(folder, [example.line for example in training], tokenizer))
    parameters = [f"epochs={options.epochs}", f"rate={options.rate}"]
    if origin.is_finished(base):
        rate = LATER_ROUND_RATE if (folder / "entries.jsonl").exists() else OWN_CORPUS_RATE
    else:
        rate, parameters = 1.0, [f"encoder={origin.ENCODER}", *parameters]
    batches = data.schedule(training, options.epochs, BATCH_PIECES)
    settings = Settings(folder / "checkpoint.pt", options.threads, rate * options.rate)
    Trainer(network, batches, settings).run(development)
    export(rounded(network, training), tokenizer, folder / "exported")
    (folder / "parameters.txt").write_bytes(joined(parameters))
    reference.write(network, splitter, development + training, folder)


if __name__ == "__main__":
    main()
