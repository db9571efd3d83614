"""The large teacher, which learns senses only and is never shipped."""

from pathlib import Path
from typing import Any

import torch
from torch import Tensor, nn
from transformers import MPNetModel

from . import data
from .machine import freeze_in_bytes, half_precision
from .network import SHAPE_STEP, Network
from .origin import Origin, pretrained_tokenizer

ENCODER = "sentence-transformers/all-mpnet-base-v2"
FROZEN_LAYERS = 7
EPOCHS = 1


class Teacher(Network):
    """Only its upper layers are trained, so they are the first to be told a word's shape."""

    encoder_rate = 1e-4

    def __init__(self, origin: Origin) -> None:
        super().__init__(origin)
        for frozen in self.encoder.embeddings, self.encoder.encoder.layer[:FROZEN_LAYERS]:
            freeze_in_bytes(frozen)
        self.encoder.encoder.relative_attention_bias.requires_grad_(False)
        # The descriptions of senses were read by the last layer.
        with torch.no_grad():
            self.mixes[1] = torch.arange(len(self.mixes[1]))

    def encode(self, pieces: Tensor, shapes: Tensor, real: Tensor) -> list[Tensor]:
        encoder: Any = self.encoder
        states = encoder.embeddings(inputs_embeds=encoder.embeddings.word_embeddings(pieces))
        bias = encoder.encoder.compute_position_bias(states) - 1e4 * ~real[:, None, None]
        layers = []
        for number, layer in enumerate(encoder.encoder.layer):
            if number == FROZEN_LAYERS:
                states = states + SHAPE_STEP * self.shapes(shapes)
            with half_precision():
                states = layer(states, position_bias=bias)[0]
            # The last layer's values are several times smaller than the others'.
            layers.append(nn.functional.layer_norm(states, states.shape[-1:]))
        return layers


def splitter() -> data.Splitter:
    return data.Splitter(pretrained_tokenizer(ENCODER))


def untrained(folder: Path, threads: int) -> tuple[Teacher, list[data.Example]]:
    """The teacher for a folder that Shoal has prepared, with the examples that it learns from."""
    training = data.read_examples(folder / "training.jsonl", splitter())
    # In so few epochs dropout only costs time.
    encoder = MPNetModel.from_pretrained(
        ENCODER, add_pooling_layer=False, hidden_dropout_prob=0, attention_probs_dropout_prob=0
    )
    lines = [example.line for example in training]
    return Teacher(Origin(folder, lines, splitter().tokenizer, encoder, {}, threads)), training


def trained(folder: Path) -> Teacher:
    teacher, _ = untrained(folder, 1)
    teacher.load_state_dict(torch.load(folder / "checkpoint.pt", mmap=True)["network"])
    return teacher.eval()
