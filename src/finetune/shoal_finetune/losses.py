"""What each head is trained towards, and rough scores that show how training is getting on."""

import random
from collections import Counter
from collections.abc import Sequence

import torch
from torch import Tensor
from torch.nn import functional as F

from .data import WORD_CLASSES, Example, padded
from .network import Frames, Network, WordScores

WEIGHTS = {
    "tags": 1.3,
    "chunks": 1,
    "predicates": 0.5,
    "phrases": 0.7,
    "clauses": 1.5,
    "roles": 0.45,
    "choices": 1,
}
IGNORED = -100
CLUES_PER_WORD = 4
WITHOUT_ROLESET = 0.15
"""The share of predicates whose roleset is hidden, since in use it may be unknown or wrong."""


def encode(network: Network, batch: Sequence[Example]) -> WordScores:
    scores: WordScores = network(
        padded([example.pieces for example in batch]),
        padded([example.shapes for example in batch]),
        padded([example.firsts for example in batch]),
        padded([example.lasts for example in batch]),
        torch.tensor([example.size + 2 for example in batch]),
    )
    return scores


def numbered(labels: Sequence[str]) -> dict[str, int]:
    return {label: number for number, label in enumerate(labels)}


class Pass:
    """One batch through the network. Each head's method gives its summed loss."""

    def __init__(self, network: Network, batch: Sequence[Example], counts: Counter[str]) -> None:
        self.network = network
        self.batch = batch
        self.counts = counts
        self.scores = encode(network, batch)
        self.width = max(example.size for example in batch)

    def loss(self) -> Tensor:
        losses = (weight * getattr(self, head)() for head, weight in WEIGHTS.items())
        return sum(losses, torch.zeros(()))

    def count(self, name: str, gold: Tensor, found: Tensor, right: Tensor) -> None:
        self.counts.update({name + " all": int(gold.sum() + found.sum())})
        self.counts.update({name + " right": int(right.sum())})

    def classify(self, name: str, scores: Tensor, gold: Tensor) -> Tensor:
        """Label 0 stands for nothing, and is left out of the score."""
        found = scores.argmax(-1)
        self.count(name, gold > 0, (found > 0) & (gold >= 0), (found == gold) & (gold > 0))
        return F.cross_entropy(scores.flatten(0, -2), gold.flatten(), reduction="sum")

    def tags(self) -> Tensor:
        tags = self.network.labels.tags
        classes = [
            [True] * len(tags),
            [tag.startswith("V") for tag in tags],
            [tag not in ("VB", "VBD", "VBP", "VBZ") for tag in tags],
        ]
        allowed = torch.cat([torch.tensor(classes), torch.eye(len(tags), dtype=torch.bool)])
        ids = numbered([*WORD_CLASSES, *tags])
        gold = padded([[ids.get(tag, 0) for tag in x.line["tags"]] for x in self.batch])
        scores = self.scores.tags[:, 1:-1].log_softmax(-1)
        known = gold >= len(WORD_CLASSES)
        self.count("tags", known, known, scores.argmax(-1) + len(WORD_CLASSES) == gold)
        return -scores.masked_fill(~allowed[gold], -1e4).logsumexp(-1).sum()

    def chunks(self) -> Tensor:
        ids = numbered(self.network.labels.chunks)
        gold = [[ids.get(tag, IGNORED) for tag in x.line.get("chunks", [])] for x in self.batch]
        return self.classify(
            "chunks", self.scores.chunks[:, 1:-1], padded(gold, IGNORED, self.width)
        )

    def predicates(self) -> Tensor:
        verbs = [
            (number, word + 1, word in example.line["predicates"])
            for number, example in enumerate(self.batch)
            for word, tag in enumerate(example.line["tags"])
            if "predicates" in example.line and tag.startswith("V")
        ]
        sentences, words, gold = torch.tensor(verbs, dtype=torch.long).reshape(-1, 3).T
        return self.decide("predicates", self.scores.predicates[sentences, words], gold)

    def decide(self, name: str, scores: Tensor, gold: Tensor) -> Tensor:
        return self.classify(name, torch.stack([torch.zeros_like(scores), scores], -1), gold)

    def phrases(self) -> Tensor:
        return self.spans("phrases", numbered(self.network.labels.phrases))

    def clauses(self) -> Tensor:
        return self.spans("clauses", {"S": 1})

    def spans(self, layer: str, ids: dict[str, int]) -> Tensor:
        chosen = [number for number, example in enumerate(self.batch) if layer in example.line]
        if not chosen:
            return torch.zeros(())
        gold = torch.full((len(chosen), self.width + 1, self.width + 1), IGNORED)
        for chart, example in zip(gold, (self.batch[number] for number in chosen), strict=True):
            chart[: example.size + 1, : example.size + 1] = 0
            for begin, end, label in example.line[layer]:
                chart[begin, end] = ids.get(label, ids.get(label.split("+")[-1], IGNORED))
        places = (gold >= 0).triu(1).nonzero(as_tuple=True)
        phrases, clauses = self.network.spans(self.scores.states[chosen], *places)
        if layer == "clauses":
            return self.decide(layer, clauses, gold[places])
        return self.classify(layer, phrases, gold[places])

    def roles(self) -> Tensor:
        training = self.network.training
        frames = [
            (number, frame, list[int]())
            for number, example in enumerate(self.batch)
            for frame in example.line.get("frames", [])
            # Auxiliaries, nouns and adjectives are seldom asked for, and cost as much as verbs.
            if frame["main"] or (training and random.random() < 0.5)
        ]
        if not frames:
            return torch.zeros(())
        if training:
            frames += [(n, f, f["clues"]) for n, f, _ in frames if f["main"] and f["clues"]]
        ids = numbered(self.network.labels.roles)
        gold = [[ids.get(role, IGNORED) for role in frame["roles"]] for _, frame, _ in frames]
        rolesets = torch.tensor([frame["roleset"] for _, frame, _ in frames])
        clues = padded([clues for _, _, clues in frames], 0, self.width * CLUES_PER_WORD)
        scores = self.network.roles(
            self.scores.states[:, 1:-1],
            torch.tensor([example.size for example in self.batch]),
            Frames(
                torch.tensor([number for number, _, _ in frames]),
                torch.tensor([frame["word"] for _, frame, _ in frames]),
                rolesets * (torch.rand(len(frames)) >= training * WITHOUT_ROLESET),
                torch.tensor(["predicates" not in self.batch[n].line for n, _, _ in frames]),
                clues.reshape(len(frames), self.width, -1),
            ),
        )
        return self.classify("role tags", scores, padded(gold, IGNORED, self.width))

    def choices(self) -> Tensor:
        """Senses and rolesets. Any of several right answers will do."""
        owned = [(n, choice) for n, x in enumerate(self.batch) for choice in x.line["choices"]]
        if not owned:
            return torch.zeros(())
        choices = [choice for _, choice in owned]
        sentences, firsts, lasts = torch.tensor([(n, c["begin"] + 1, c["end"]) for n, c in owned]).T
        queries = (
            self.scores.queries[sentences, firsts] + self.scores.queries[sentences, lasts]
        ) / 2
        real = padded([[1] * len(choice["entries"]) for choice in choices]).bool()
        entries = torch.tensor([entry for choice in choices for entry in choice["entries"]])
        fits = (self.network.entries(entries) * queries.index_select(0, real.nonzero()[:, 0])).sum(
            -1
        )
        priors = padded([choice["priors"] for choice in choices], -1e4).float()
        scores = (priors + torch.zeros_like(priors).masked_scatter(real, fits)).log_softmax(-1)
        right = padded(
            [[i in c["right"] for i in range(len(c["entries"]))] for c in choices], False
        )
        hits = right.gather(1, scores.argmax(1, keepdim=True))[:, 0]
        for kind in "sense", "roleset":
            own = torch.tensor([choice["kind"] == kind for choice in choices])
            self.count(kind + "s", own, own, own & hits)
        return -scores.masked_fill(~right, -1e4).logsumexp(-1).sum()


def summary(counts: Counter[str]) -> str:
    """Accuracy or F1 of single decisions, without the decoding that Shoal adds."""
    names = [key.removesuffix(" all") for key in counts if key.endswith(" all") and counts[key]]
    return ", ".join(f"{n} {200 * counts[n + ' right'] / counts[n + ' all']:.2f}" for n in names)
