"""The head for the arguments of a predicate."""

import random
from dataclasses import dataclass

import torch
from torch import Tensor, nn

from ..batch import IGNORED, Batch
from ..data import Line, padded
from ..machine import Linear
from ..onnx_graph import FLOAT, INDEX, Graph
from ..origin import Origin
from ..words import BothWays
from .head import Head

ROLE = 192
ROLESET = 64
FURTHEST = 16
CLUES = 4096
CLUES_PER_WORD = 4
WEIGHT = 0.45

WITHOUT_ROLESET = 0.15
"""The share of predicates whose roleset is hidden, since in use it may be unknown or wrong."""

ROLESET_STEP = 4.0
"""Most rolesets are seen only a few times, so their steps are made larger."""

REFERENCE_ROLESET = 7


@dataclass
class Frames:
    """Each has a row for every predicate whose arguments are wanted."""

    sentences: Tensor
    words: Tensor
    rolesets: Tensor
    are_examples: Tensor
    clues: Tensor


class Roles(Head):
    """Tags each word with its role for one predicate, with the clues of a tree if there is one."""

    name = "roles"

    def __init__(self, origin: Origin) -> None:
        super().__init__(origin)
        size = origin.size("heads.roles.distance.weight", ROLE)
        roleset = origin.size("heads.roles.rolesets.weight", ROLESET)
        listed = sum(entry["kind"] == "roleset" for entry in origin.entries)
        rolesets = origin.size("heads.roles.rolesets.weight", 1 + listed, axis=0)
        self.word = Linear(self.state, 2 * size)
        self.predicate = Linear(self.state, 2 * size)
        self.rolesets = nn.Embedding(rolesets, roleset, padding_idx=0)
        self.roleset = Linear(roleset, 2 * size)
        # The frame files' examples have habits of their own. This takes them up, in training only.
        self.example = nn.Parameter(torch.zeros(2 * size))
        self.distance = nn.Embedding(2 * FURTHEST + 1, size)
        self.clues = nn.Embedding(CLUES, size, padding_idx=0)
        self.context = BothWays(size, origin, "heads.roles.context")
        self.hidden = Linear(size + self.context.outputs, size)
        self.roles = Linear(size, len(self.labels))
        with torch.no_grad():
            self.distance.weight.mul_(0.5)
            self.clues.weight.mul_(0.1)
            self.rolesets.weight.zero_()
            self.roleset.weight.mul_(ROLESET_STEP)
            self.roleset.bias.zero_()

    def labels_from(self, origin: Origin) -> list[str]:
        frames = (frame for line in origin.lines for frame in line.get("frames", []))
        roles = {role for frame in frames for role in frame["roles"]}
        return origin.labels(self.name, ["O"], roles | {"I" + r[1:] for r in roles if r != "O"})

    def forward(self, states: Tensor, lengths: Tensor, frames: Frames) -> Tensor:
        """`states` and `lengths` are without the marks around each sentence."""
        sentences, predicates = frames.sentences, frames.words
        word = self.word(states).index_select(0, sentences).chunk(2, -1)
        own = (
            self.predicate(states[sentences, predicates])
            + self.roleset(self.rolesets(frames.rolesets))
            + frames.are_examples[:, None] * self.example
        )[:, None].chunk(2, -1)
        distances = (torch.arange(states.shape[1]) - predicates[:, None]).clamp(-FURTHEST, FURTHEST)
        pairs = word[0] + own[0] + word[1] * own[1] + self.distance(distances + FURTHEST)
        pairs = pairs + self.clues(frames.clues).sum(2)
        both = torch.cat([pairs, self.context(pairs, lengths[sentences])], -1)
        scores: Tensor = self.roles(self.hidden(both).relu())
        return scores

    def loss(self, batch: Batch) -> Tensor:
        training = self.training
        frames = [
            (number, frame, list[int]())
            for number, line in enumerate(batch.lines)
            for frame in line.get("frames", [])
            # Auxiliaries are seldom asked for, and cost as much as other predicates.
            if not frame["auxiliary"] or (training and random.random() < 0.15)
        ]
        if not frames:
            return torch.zeros(())
        if training:
            frames += [
                (n, f, f["clues"]) for n, f, _ in frames if f["clues"] and random.random() < 0.7
            ]
        gold = [[self.ids.get(role, IGNORED) for role in frame["roles"]] for _, frame, _ in frames]
        rolesets = torch.tensor([frame["roleset"] for _, frame, _ in frames])
        clues = padded([clues for _, _, clues in frames], 0, batch.width * CLUES_PER_WORD)
        scores = self(
            batch.reading.states[:, 1:-1],
            batch.sizes,
            Frames(
                torch.tensor([number for number, _, _ in frames]),
                torch.tensor([frame["word"] for _, frame, _ in frames]),
                rolesets * (torch.rand(len(frames)) >= training * WITHOUT_ROLESET),
                torch.tensor(["predicates" not in batch.lines[n] for n, _, _ in frames]),
                clues.reshape(len(frames), batch.width, -1),
            ),
        )
        return WEIGHT * batch.classify("role tags", scores, padded(gold, IGNORED, batch.width))

    def parts(self, graph: Graph) -> dict[str, bytes]:
        """Only what all predicates share is computed in bytes, so that none affects another."""
        states = graph.input("states", FLOAT, "words", self.state)
        predicates = graph.input("predicates", INDEX, "predicates")
        rolesets = graph.embedding(self.rolesets, graph.input("rolesets", INDEX, "predicates"))
        distances = graph.input("distances", INDEX, "words", "predicates")
        clues = graph.input("clues", INDEX, "words", "predicates", "clues")
        word = graph.halves(graph.unsqueeze(graph.linear(self.word, states), 1))
        own = graph.halves(
            graph.sum(
                graph.op("Gather", graph.linear(self.predicate, states), predicates),
                graph.exact_linear(self.roleset, rolesets),
            )
        )
        pairs = graph.sum(
            word[0],
            own[0],
            graph.op("Mul", word[1], own[1]),
            graph.op("Gather", graph.weight(self.distance, "weight"), distances),
            graph.op(
                "ReduceSum", graph.embedding(self.clues, clues), graph.constant([2]), keepdims=0
            ),
        )
        both = graph.op("Concat", pairs, self.context.add_to(graph, pairs), axis=-1)
        hidden = graph.op("Relu", graph.exact_linear(self.hidden, both))
        scores = graph.op("LogSoftmax", graph.exact_linear(self.roles, hidden))
        return {
            self.name + ".onnx": graph.finish(scores=graph.op("Transpose", scores, perm=[1, 0, 2]))
        }

    def reference(self, batch: Batch) -> Line:
        only = torch.zeros(1, dtype=torch.long)
        clues = torch.zeros(1, batch.width, CLUES_PER_WORD, dtype=torch.long)
        frames = Frames(only, only + batch.width // 2, only + REFERENCE_ROLESET, only, clues)
        scores = self(batch.reading.states[:, 1:-1], only + batch.width, frames)
        return {"roles": scores.softmax(-1).flatten().tolist(), "roleset": REFERENCE_ROLESET}
