"""What all heads share above the encoder: a state for each word."""

from dataclasses import dataclass
from typing import Generic, TypeVar

import torch
from torch import Tensor, nn

from .machine import Linear, half_precision
from .onnx_graph import FLOAT, Graph
from .origin import Origin

STATE = 384
RECURRENT = 128
DROPOUT = 0.1

Value = TypeVar("Value", Tensor, str)


@dataclass
class Reading(Generic[Value]):
    """Tensors with a sentence in each row, or the names of a graph's values for one sentence.

    `states` also has the two marks around a sentence, and the others have its words only. `hidden`
    is what decides a word's labels, and `meaning` comes from another mix of the encoder's layers.
    """

    states: Value
    hidden: Value
    meaning: Value


def state_size(origin: Origin) -> int:
    return origin.size("words.hidden.weight", STATE)


def gathered(values: Tensor, places: Tensor) -> Tensor:
    """Picks rows from each sentence's matrix."""
    return values[torch.arange(len(values))[:, None], places]


class BothWays(nn.Module):
    """A BiLSTM whose backward half starts at the end of each sentence, and not in its padding."""

    def __init__(self, inputs: int, origin: Origin, name: str) -> None:
        """`name` is this module's in the network."""
        super().__init__()
        size = origin.size(name + ".ahead.weight_hh_l0", RECURRENT)
        self.outputs = 2 * size
        self.ahead = nn.LSTM(inputs, size, batch_first=True)
        self.back = nn.LSTM(inputs, size, batch_first=True)

    def forward(self, values: Tensor, lengths: Tensor) -> Tensor:
        mirror = (lengths[:, None] - 1 - torch.arange(values.shape[1])) % values.shape[1]
        with half_precision(self.training):
            ahead, back = self.ahead(values)[0], self.back(gathered(values, mirror))[0]
        return torch.cat([ahead, gathered(back, mirror)], -1).float()

    def add_to(self, graph: Graph, value: str) -> str:
        halves = graph.lstm(self.ahead, value, "forward"), graph.lstm(self.back, value, "reverse")
        return graph.op("Concat", *halves, axis=-1)


class Words(nn.Module):
    """From the first and last piece of each word to its state."""

    def __init__(self, origin: Origin) -> None:
        super().__init__()
        state = state_size(origin)
        self.join = Linear(2 * origin.encoder.config.hidden_size, state)
        self.context = BothWays(state, origin, "words.context")
        self.widen = Linear(self.context.outputs, state)
        self.norm = nn.LayerNorm(state)
        self.hidden = Linear(state, state)
        self.dropout = nn.Dropout(DROPOUT)

    def forward(self, syntax: Tensor, meaning: Tensor, lengths: Tensor) -> Reading[Tensor]:
        joined = self.join(syntax)
        states = self.dropout(self.norm(joined + self.widen(self.context(joined, lengths))))
        inner = states[:, 1:-1]
        return Reading(states, inner + self.hidden(inner).relu(), meaning[:, 1:-1])

    def add_to(self, graph: Graph) -> Reading[str]:
        width = self.join.in_features // 2
        joined = graph.linear(self.join, graph.input("syntax", FLOAT, "words", 2 * width))
        meaning = graph.input("meaning", FLOAT, "words", width)
        context = self.context.add_to(graph, graph.unsqueeze(joined, 1))
        context = graph.op("Squeeze", context, graph.constant([1]))
        states = graph.norm(self.norm, graph.sum(joined, graph.linear(self.widen, context)))
        inner = graph.rows(states, 1, -1)
        hidden = graph.sum(inner, graph.op("Relu", graph.linear(self.hidden, inner)))
        return Reading(states, hidden, graph.rows(meaning, 1, -1))
