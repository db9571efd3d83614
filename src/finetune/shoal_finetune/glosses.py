"""Turns the descriptions of senses and rolesets into vectors, with a pretrained encoder."""

import copy
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import torch
from tokenizers import Tokenizer
from torch import Tensor, nn
from tqdm import tqdm
from transformers import PreTrainedModel

from .data import Line, padded
from .machine import freeze_in_bytes, half_precision, save, work_alone

MOST_PIECES = 28
BATCH = 32
BATCHES_BETWEEN_SAVES = 100
RELATIVES = 0.7


def vectors(
    entries: Sequence[Line],
    encoder: PreTrainedModel,
    tokenizer: Tokenizer,
    kept: Path,
    threads: int,
) -> Tensor:
    """The direction of each entry's text. That takes long, so the file keeps what is done."""
    pieces = [tokenizer.encode(entry["text"]).ids for entry in entries]
    pieces = [
        ids if len(ids) <= MOST_PIECES else ids[: MOST_PIECES - 1] + ids[-1:] for ids in pieces
    ]
    by_length: dict[int, list[int]] = {}
    for number, ids in enumerate(pieces):
        by_length.setdefault(len(ids), []).append(number)
    batches = [
        numbers[at : at + BATCH]
        for numbers in by_length.values()
        for at in range(0, len(numbers), BATCH)
    ]

    reader = copy.deepcopy(encoder).eval()
    freeze_in_bytes(reader)

    def read(batch: list[int]) -> Tensor:
        with torch.no_grad(), half_precision():
            states: Tensor = reader(torch.tensor([pieces[n] for n in batch])).last_hidden_state
        return states.float().mean(1)

    found: list[Tensor] = torch.load(kept) if kept.exists() else []
    with ThreadPoolExecutor(threads, initializer=work_alone) as pool:
        starts = range(len(found), len(batches), BATCHES_BETWEEN_SAVES)
        for start in tqdm(starts, "reading glosses", disable=not starts):
            found += pool.map(read, batches[start : start + BATCHES_BETWEEN_SAVES])
            save(found, kept)
    own = torch.cat(found)[torch.tensor([n for batch in batches for n in batch]).argsort()]
    # What all of the encoder's vectors have in common says nothing.
    return nn.functional.normalize(own - own.mean(0), dim=1)


def related(entries: Sequence[Line], own: Tensor) -> Tensor:
    """For each entry, the mean of its relatives' vectors."""
    return torch.stack([own[x["related"]].sum(0) / max(1, len(x["related"])) for x in entries])


def groups(entries: Sequence[Line]) -> tuple[Tensor, Tensor]:
    """For each entry, the rows of its learned offsets and its share in each.

    It has a row of its own, those of its groups, and a part of its relatives' own rows, so that a
    sense which no corpus has still learns from them (Bevilacqua and Navigli 2020).
    """
    shared: dict[str, int] = {}
    rows, shares = [], []
    for number, entry in enumerate(entries):
        whole = [number] + [
            len(entries) + shared.setdefault(group, len(shared)) for group in entry["groups"]
        ]
        relatives = entry["related"]
        rows.append(whole + relatives)
        shares.append([1.0] * len(whole) + [RELATIVES / len(relatives) ** 0.5 for _ in relatives])
    return padded(rows), padded(shares)
