"""Trains on a folder that Shoal has prepared, and exports the result there."""

import argparse
import os
import sys
from collections.abc import Sequence
from pathlib import Path

import torch
import transformers
from tokenizers import Tokenizer

from . import data, origin, pacing, reference, student, teacher
from .export import export, joined
from .network import Network
from .notes import Notes
from .rounding import rounded
from .training import BATCH_PIECES, Settings, Trainer


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("stage", choices=STAGES)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--epochs", type=float)
    parser.add_argument("--rate", type=float, default=1)
    parser.add_argument("--threads", type=int, default=min(4, os.cpu_count() or 1))
    options = parser.parse_args()
    transformers.logging.set_verbosity_error()
    torch.manual_seed(1)
    torch.set_num_threads(options.threads)
    folder: Path = options.folder
    if not (folder / "base" / "heads.txt").exists():
        sys.exit(f"finetune: {folder} holds a run of an earlier Shoal; delete it, and start again")
    settings = Settings(folder / "checkpoint.pt", options.threads, options.rate)
    try:
        STAGES[options.stage](folder, options.epochs, settings)
    except KeyboardInterrupt:
        sys.exit("finetune: interrupted; run the same command again to resume")


def train_teacher(folder: Path, epochs: float | None, settings: Settings) -> None:
    network, training = teacher.untrained(folder, settings.threads)
    batches = data.schedule(training, epochs or teacher.EPOCHS, BATCH_PIECES)
    development = data.read_examples(folder / "development.jsonl", teacher.splitter())
    Trainer(network, network.loss, batches, settings).run(development)


def train_student(folder: Path, epochs: float | None, settings: Settings) -> None:
    epochs = epochs or student.EPOCHS
    lines = data.read_lines(folder / "training.jsonl")
    notes = take_notes(folder, lines, settings.threads)
    start = student.origin_in(folder, lines, settings.threads)
    training = data.examples_of(lines, data.Splitter(start.tokenizer))
    network = Network(start)
    if start.weights:
        student.settle(network)
        settings.caution = student.CAUTION
    schooling = student.Schooling(network, notes)
    if not settings.checkpoint.exists():
        schooling.start(training)
    batches = data.schedule(training, epochs, BATCH_PIECES)
    trainer = Trainer(network, schooling.loss, batches, settings)
    encoders = [f"encoder={student.ENCODER}", f"teacher={teacher.ENCODER}"]
    finish(trainer, start.tokenizer, training, [*encoders, f"epochs={epochs}"])


def take_notes(folder: Path, lines: Sequence[data.Line], threads: int) -> Notes:
    large = teacher.trained(folder / "teacher")
    notes = Notes(large, data.examples_of(lines, teacher.splitter()), folder)
    notes.take(large, threads)
    return notes


def go_on(folder: Path, epochs: float | None, settings: Settings) -> None:
    tokenizer = origin.tokenizer_in(folder / "base")
    training = data.read_examples(folder / "training.jsonl", data.Splitter(tokenizer))
    if not training:
        sys.exit(f"finetune: no sentence is shorter than {data.WINDOW} word pieces")
    network = Network(origin.finished(folder, [example.line for example in training], tokenizer))
    network.encoder_rate *= pacing.LATER_RATE
    network.head_rate *= pacing.LATER_RATE
    words = round(sum(example.size * example.line["weight"] for example in training))
    settings.caution = pacing.caution(words)
    settings.new_label_pace = pacing.NEW_LABEL_PACE
    epochs = epochs or pacing.epochs(words)
    trainer = Trainer(
        network, network.loss, data.schedule(training, epochs, BATCH_PIECES), settings
    )
    finish(trainer, tokenizer, training, [f"epochs={epochs}"])


def finish(
    trainer: Trainer, tokenizer: Tokenizer, training: Sequence[data.Example], parameters: list[str]
) -> None:
    """Trains, and leaves in the folder what Shoal makes the model of."""
    folder = trainer.settings.checkpoint.parent
    splitter = data.Splitter(tokenizer)
    development = data.read_examples(folder / "development.jsonl", splitter)
    trainer.run(development)
    export(rounded(trainer.network, training), tokenizer, folder / "exported")
    (folder / "parameters.txt").write_bytes(joined([*parameters, f"rate={trainer.settings.rate}"]))
    reference.write(trainer.network, splitter, [*development, *training], folder)


STAGES = {"teacher": train_teacher, "student": train_student, "more": go_on}

if __name__ == "__main__":
    main()
