"""The teacher's query for each word. Reading is slow, so it is done once and kept on the disk."""

from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import torch
from torch import Tensor, nn
from tqdm import tqdm

from .data import Example, batched
from .heads.choices import choices_of
from .machine import freeze_in_bytes, save, work_alone
from .network import Network

OPTIONS = "options"
"""The field with the senses that a sentence's words may have, if the teacher is to read it."""

BATCH_PIECES = 1024
BATCHES_BETWEEN_SAVES = 40


def key(example: Example) -> str:
    """A copy in other capitals gets the notes of its original, which was easier to read."""
    return "\t".join(example.line["words"]).lower()


class Notes:
    """All that a student needs of the teacher: those queries, and its `vectors` of the senses."""

    def __init__(self, teacher: Network, examples: Sequence[Example], folder: Path) -> None:
        self.vectors = choices_of(teacher.heads).vectors()
        self.noted = list({key(x): x for x in reversed(examples) if x.line.get(OPTIONS)}.values())
        starts = np.cumsum([0] + [example.size for example in self.noted])
        self.rows = {key(x): slice(*starts[n : n + 2]) for n, x in enumerate(self.noted)}
        self.progress = folder / "notes.pt"
        shape = int(starts[-1]), self.vectors.shape[1]
        mode = "r+" if self.progress.exists() else "w+"
        self.table = np.lib.format.open_memmap(folder / "notes.npy", mode, np.float16, shape)

    def take(self, teacher: Network, threads: int) -> None:
        """Has the teacher read the sentences that an earlier run has not come to."""

        def read(examples: list[Example]) -> None:
            with torch.no_grad():
                queries = choices_of(teacher.heads).senses(teacher(examples))
            for example, rows in zip(examples, queries, strict=True):
                self.table[self.rows[key(example)]] = rows[: example.size].numpy()

        freeze_in_bytes(teacher.encoder)
        batches = batched(self.noted, BATCH_PIECES)
        done = torch.load(self.progress) if self.progress.exists() else 0
        starts = range(done, len(batches), BATCHES_BETWEEN_SAVES)
        with ThreadPoolExecutor(threads, initializer=work_alone) as pool:
            for start in tqdm(starts, "the teacher reads", disable=not starts):
                list(pool.map(read, batches[start : start + BATCHES_BETWEEN_SAVES]))
                self.table.flush()
                save(start + BATCHES_BETWEEN_SAVES, self.progress)

    def queries(self, examples: Sequence[Example]) -> Tensor:
        """A row for each example, with zeros for one that the teacher has not read."""
        rows = [torch.tensor(self.table[self.rows.get(key(x), slice(0))]) for x in examples]
        return nn.utils.rnn.pad_sequence(rows, batch_first=True).float()
