"""The accurate model while it learns from the corpora, and its senses from the teacher too."""

from collections.abc import Sequence
from pathlib import Path

import torch
from torch import Tensor
from torch.nn import functional as F
from transformers import BertModel

from .data import Example, Line, batched
from .heads.choices import asked, choices_of, given_entries, ranked
from .network import Network
from .notes import OPTIONS, Notes
from .origin import ATTENTION, Origin, finished, pretrained_tokenizer, tokenizer_in

ENCODER = "intfloat/e5-small-v2"
EPOCHS = 4

SETTLED_LAYERS = 4
"""A finished model keeps so many of its lowest layers, which spares a fifth of the time."""

CAUTION = 0.6
"""The share of the learning rates for the weights that a finished model has."""

TEMPERATURE = 2.0
"""Softens the teacher's probabilities, so that its second thoughts are learned too."""

QUERY_WEIGHT = 0.7
FITTED_SENTENCES = 4000
RIDGE = 0.01


class Schooling:
    """The loss of a student, which takes over the teacher's vectors of the senses."""

    def __init__(self, student: Network, notes: Notes) -> None:
        self.student = student
        self.notes = notes
        self.choices = choices_of(student.heads)
        rolesets = self.choices.vectors()[len(notes.vectors) :]
        self.choices.entries = given_entries(torch.cat([notes.vectors, rolesets]))

    def start(self, examples: Sequence[Example]) -> None:
        """Maps what the student reads to the teacher's queries, by least squares."""
        senses = self.choices.senses
        noted = [example for example in examples if example.line.get(OPTIONS)]
        inputs, outputs = [], []
        self.student.eval()
        with torch.no_grad():
            for some in batched(noted[:: 1 + len(noted) // FITTED_SENTENCES], 1024):
                batch = self.student.read(some)
                owned, reading = batch.listed(OPTIONS), batch.reading
                both = [senses.meaning_norm(reading.meaning), reading.states[:, 1:-1]]
                inputs.append(asked(torch.cat(both, -1), owned))
                outputs.append(asked(self.notes.queries(some), owned))
            weight, bias = fitted(torch.cat(inputs), torch.cat(outputs))
            senses.meaning.weight.copy_(weight[:, : senses.meaning.in_features])
            senses.usage.weight.copy_(weight[:, senses.meaning.in_features :])
            senses.meaning.bias.copy_(bias)
            senses.usage.bias.zero_()

    def loss(self, examples: Sequence[Example]) -> Tensor:
        batch = self.student.read(examples)
        losses = [head.loss(batch) for head in self.student.each_head()]
        if owned := batch.listed(OPTIONS):
            own = asked(self.choices.senses(batch.reading), owned)
            taught = asked(self.notes.queries(examples), owned)
            losses.append(self.imitation(own, taught, [choice for _, choice in owned]))
        return torch.stack(losses).sum()

    def imitation(self, own: Tensor, taught: Tensor, options: list[Line]) -> Tensor:
        """The queries are imitated too, which serves the senses that no word here has."""
        logs = [
            (ranked(own, options, self.choices.entries) / TEMPERATURE).log_softmax(-1),
            (ranked(taught, options, self.notes.vectors.__getitem__) / TEMPERATURE).log_softmax(-1),
        ]
        divergence = F.kl_div(logs[0], logs[1], reduction="sum", log_target=True)
        return TEMPERATURE * divergence + QUERY_WEIGHT * (own - taught).square().mean(-1).sum()


def fitted(inputs: Tensor, outputs: Tensor) -> tuple[Tensor, Tensor]:
    """The weight and the bias of a ridge regression."""
    centred = inputs - inputs.mean(0)
    moments = centred.T @ centred
    moments += RIDGE * moments.diagonal().mean() * torch.eye(len(moments))
    weight = torch.linalg.solve(moments, centred.T @ outputs).T
    return weight, outputs.mean(0) - weight @ inputs.mean(0)


def origin_in(folder: Path, lines: Sequence[Line], threads: int) -> Origin:
    """The finished model in the folder, or else the pretrained encoder."""
    if (folder / "base" / "encoder.onnx").exists():
        return finished(folder, lines, tokenizer_in(folder / "base"))
    encoder = BertModel.from_pretrained(ENCODER, add_pooling_layer=False, **ATTENTION)
    return Origin(folder, lines, pretrained_tokenizer(ENCODER), encoder, {}, threads)


def settle(student: Network) -> None:
    encoder = student.encoder
    for settled in student.shapes, encoder.embeddings, encoder.encoder.layer[:SETTLED_LAYERS]:
        settled.requires_grad_(False)
