"""The encoder with a head for each layer. graphs.py writes the same computation as ONNX."""

from dataclasses import dataclass

import torch
from torch import Tensor, nn
from transformers import BertModel

from .data import CONTINUED, Labels

STATE = 384
RECURRENT = 128
SPAN = 256
ROLE = 192
ENTRY = 256
ROLESET = 64
WIDEST = 48
FURTHEST = 16
CLUES = 4096
DROPOUT = 0.1

HAS_BFLOAT = torch.cpu._is_avx512_bf16_supported()
"""Where the processor multiplies 16-bit floats, they make training almost twice as fast."""

# Adam's steps have one size, which is too large for these small vectors, so they are scaled.
ENTRY_STEP = 0.25
SHAPE_STEP = 0.1
# Most rolesets are seen only a few times, so their steps are made larger.
ROLESET_STEP = 4.0


def gathered(values: Tensor, places: Tensor) -> Tensor:
    """Picks rows from each sentence's matrix."""
    return values[torch.arange(len(values))[:, None], places]


class BothWays(nn.Module):
    """A BiLSTM whose backward half starts at the end of each sentence, and not in its padding."""

    def __init__(self, inputs: int) -> None:
        super().__init__()
        self.ahead = nn.LSTM(inputs, RECURRENT, batch_first=True)
        self.back = nn.LSTM(inputs, RECURRENT, batch_first=True)

    def forward(self, values: Tensor, lengths: Tensor) -> Tensor:
        mirror = (lengths[:, None] - 1 - torch.arange(values.shape[1])) % values.shape[1]
        back = gathered(self.back(gathered(values, mirror))[0], mirror)
        return torch.cat([self.ahead(values)[0], back], -1)


@dataclass
class WordScores:
    """Each has a row for every word, and for the two marks around the sentence."""

    states: Tensor
    tags: Tensor
    chunks: Tensor
    predicates: Tensor
    queries: Tensor


class Words(nn.Module):
    """From the first and last piece of each word to its state, and all that is decided by word."""

    def __init__(self, width: int, labels: Labels) -> None:
        super().__init__()
        self.join = nn.Linear(2 * width, STATE)
        self.context = BothWays(STATE)
        self.widen = nn.Linear(2 * RECURRENT, STATE)
        self.norm = nn.LayerNorm(STATE)
        self.hidden = nn.Linear(STATE, STATE)
        self.tags = nn.Linear(STATE, len(labels.tags))
        self.chunks = nn.Linear(STATE, len(labels.chunks))
        self.predicates = nn.Linear(STATE, 1)
        self.meaning_norm = nn.LayerNorm(width)
        self.meaning = nn.Linear(width, ENTRY)
        self.usage = nn.Linear(STATE, ENTRY)
        self.dropout = nn.Dropout(DROPOUT)
        nn.init.zeros_(self.usage.weight)

    def forward(self, syntax: Tensor, meaning: Tensor, lengths: Tensor) -> WordScores:
        joined = self.join(syntax)
        states = self.dropout(self.norm(joined + self.widen(self.context(joined, lengths))))
        hidden = states + self.hidden(states).relu()
        queries = self.meaning(self.dropout(self.meaning_norm(meaning))) + self.usage(states)
        return WordScores(
            states, self.tags(hidden), self.chunks(hidden), self.predicates(hidden)[..., 0], queries
        )


class Spans(nn.Module):
    """Scores a span by the words on both sides of its two edges: as a clause and as each phrase."""

    def __init__(self, labels: Labels) -> None:
        super().__init__()
        self.begin = nn.Linear(2 * STATE, 2 * SPAN)
        self.end = nn.Linear(2 * STATE, 2 * SPAN)
        self.width = nn.Embedding(WIDEST + 1, SPAN)
        self.phrases = nn.Linear(SPAN, len(labels.phrases))
        self.clauses = nn.Linear(SPAN, 1)
        with torch.no_grad():
            self.width.weight.mul_(0.1)
            # Few spans are anything, and learning that first would waste the warm-up.
            self.phrases.bias[0] = 6
            self.clauses.bias[0] = -4

    def forward(
        self, states: Tensor, sentences: Tensor, begins: Tensor, ends: Tensor
    ) -> tuple[Tensor, Tensor]:
        edges = torch.cat([states[:, :-1], states[:, 1:]], -1)
        first = sentences * edges.shape[1]
        left = self.begin(edges).flatten(0, 1).index_select(0, first + begins).chunk(2, -1)
        right = self.end(edges).flatten(0, 1).index_select(0, first + ends).chunk(2, -1)
        width = self.width((ends - begins).clamp(max=WIDEST))
        hidden = (left[0] + right[0] + left[1] * right[1] + width).relu()
        return self.phrases(hidden), self.clauses(hidden)[:, 0]


@dataclass
class Frames:
    """Each has a row for every predicate whose arguments are wanted."""

    sentences: Tensor
    words: Tensor
    rolesets: Tensor
    are_examples: Tensor
    clues: Tensor


class Roles(nn.Module):
    """Tags each word with its role for one predicate, with the clues of a tree if there is one."""

    def __init__(self, labels: Labels, rolesets: int) -> None:
        super().__init__()
        self.word = nn.Linear(STATE, 2 * ROLE)
        self.predicate = nn.Linear(STATE, 2 * ROLE)
        self.rolesets = nn.Embedding(1 + rolesets, ROLESET, padding_idx=0)
        self.roleset = nn.Linear(ROLESET, 2 * ROLE)
        # The frame files' examples have habits of their own. This takes them up, in training only.
        self.example = nn.Parameter(torch.zeros(2 * ROLE))
        self.distance = nn.Embedding(2 * FURTHEST + 1, ROLE)
        self.clues = nn.Embedding(CLUES, ROLE, padding_idx=0)
        self.context = BothWays(ROLE)
        self.hidden = nn.Linear(ROLE + 2 * RECURRENT, ROLE)
        self.roles = nn.Linear(ROLE, len(labels.roles))
        with torch.no_grad():
            self.distance.weight.mul_(0.5)
            self.clues.weight.mul_(0.1)
            self.rolesets.weight.zero_()
            self.roleset.weight.mul_(ROLESET_STEP)
            self.roleset.bias.zero_()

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


class Entries(nn.Module):
    """A vector for each sense and roleset: its projected description plus learned offsets."""

    descriptions: Tensor
    groups: Tensor
    shares: Tensor

    def __init__(self, descriptions: Tensor, groups: Tensor, shares: Tensor) -> None:
        """`groups` has the rows of each entry's offsets, and `shares` how much of each it takes."""
        super().__init__()
        self.register_buffer("descriptions", descriptions, persistent=False)
        self.register_buffer("groups", groups, persistent=False)
        self.register_buffer("shares", shares, persistent=False)
        self.projection = nn.Linear(descriptions.shape[1], ENTRY, bias=False)
        self.offsets = nn.EmbeddingBag(int(groups.max()) + 1, ENTRY, mode="sum", sparse=True)
        nn.init.zeros_(self.offsets.weight)

    def forward(self, entries: Tensor) -> Tensor:
        shares = self.shares[entries]
        taken = shares > 0
        counts = taken.sum(1)
        starts = counts.cumsum(0) - counts
        offsets = self.offsets(self.groups[entries][taken], starts, shares[taken])
        vectors: Tensor = ENTRY_STEP * (self.projection(self.descriptions[entries]) + offsets)
        return vectors


class Network(nn.Module):
    """All that is trained."""

    def __init__(self, encoder: BertModel, labels: Labels, entries: Entries, rolesets: int) -> None:
        super().__init__()
        width = encoder.config.hidden_size
        depth = encoder.config.num_hidden_layers
        self.encoder = encoder
        self.labels = labels
        self.shapes = nn.Embedding(2 * CONTINUED, width)
        # Little of a word's capitals comes through the encoder, so the heads are told again.
        self.head_shapes = nn.Embedding(2 * CONTINUED, width)
        # One mix of the encoder's layers serves syntax, and one serves meaning.
        self.mixes = nn.Parameter(torch.linspace(-3, 0, depth).repeat(2, 1))
        self.words = Words(width, labels)
        self.spans = Spans(labels)
        self.roles = Roles(labels, rolesets)
        self.entries = entries
        nn.init.zeros_(self.shapes.weight)
        nn.init.zeros_(self.head_shapes.weight)
        encoder.embeddings.word_embeddings.weight.requires_grad = False

    def align_meanings(self) -> None:
        """Starts words and descriptions in one space, so that unseen senses fit from the start."""
        width = self.encoder.config.hidden_size
        own = self.entries.descriptions[:, :width]
        axes = torch.linalg.eigh(own.T @ own).eigenvectors.T.flip(0)[:ENTRY]
        with torch.no_grad():
            self.words.meaning.weight[: len(axes)] = axes
            self.entries.projection.weight[: len(axes)] = torch.cat([3 * axes, 1.5 * axes], 1)

    def forward(
        self, pieces: Tensor, shapes: Tensor, firsts: Tensor, lasts: Tensor, lengths: Tensor
    ) -> WordScores:
        embedded = self.encoder.embeddings.word_embeddings(pieces) + SHAPE_STEP * self.shapes(
            shapes
        )
        with torch.autocast("cpu", torch.bfloat16, enabled=self.training and HAS_BFLOAT):
            layers = self.encoder(
                inputs_embeds=embedded, attention_mask=pieces != 0, output_hidden_states=True
            ).hidden_states[1:]
        syntax, meaning = torch.tensordot(self.mixes.softmax(1), torch.stack(layers), 1)
        syntax = syntax + self.head_shapes(shapes)
        scores: WordScores = self.words(
            torch.cat([gathered(syntax, firsts), gathered(syntax, lasts)], -1),
            gathered(meaning, firsts) + gathered(meaning, lasts),
            lengths,
        )
        return scores
