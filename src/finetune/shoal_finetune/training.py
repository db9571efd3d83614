"""The training loop, with checkpoints from which it resumes."""

import threading
import time
from collections import Counter
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

import torch
from torch import Tensor
from tqdm import tqdm

from .batch import summary
from .data import Example, batched
from .network import Network

ENCODER_RATE = 1.7e-4
HEAD_RATE = 1.5e-3
OFFSET_RATE = 3e-3
WARM_UP = 0.04
LONGEST_GRADIENT = 5.0
BATCH_PIECES = 768
CHECKPOINT_SECONDS = 300


@dataclass
class Settings:
    """`rate` scales all learning rates."""

    checkpoint: Path
    threads: int
    rate: float


class Trainer:
    """Each thread takes a batch of its own and updates the shared weights (Niu et al. 2011).

    On a CPU that is faster than splitting small matrices between cores, and no thread waits for
    one that the system has put aside.
    """

    def __init__(self, network: Network, batches: list[list[Example]], settings: Settings) -> None:
        self.network = network
        self.batches = batches
        self.settings = settings
        named = {name: p for name, p in network.named_parameters() if p.requires_grad}
        self.parameters = list(named.values())
        # Autograd does not watch these twins, so a step may change what another thread is using.
        twins = {name: parameter.data for name, parameter in named.items()}
        self.twins = list(twins.values())
        tables = [name for name, m in network.named_modules() if getattr(m, "sparse", False)]
        offsets = [twins.pop(name + ".weight") for name in tables]
        encoder = [twins.pop(name) for name in list(twins) if name.startswith("encoder.")]
        groups = [{"params": encoder}, {"params": list(twins.values())}]
        self.optimizers = [
            torch.optim.AdamW(groups, betas=(0.9, 0.99), weight_decay=0.01, fused=True),
            torch.optim.SparseAdam([{"params": offsets}]),
        ]
        self.lock = threading.Lock()
        self.taken = 0
        self.stopped = False

    def run(self, development: Sequence[Example]) -> None:
        if self.settings.checkpoint.exists():
            self.resume()
        self.network.train()
        with tqdm(
            total=len(self.batches), initial=self.taken, desc="training", mininterval=10
        ) as bar:
            while self.taken < len(self.batches):
                self.work_until(time.monotonic() + CHECKPOINT_SECONDS, bar)
                self.save()
                bar.write(f"after {self.taken} batches: {self.evaluate(development)}")

    def work_until(self, deadline: float, bar: "tqdm[None]") -> None:
        with ThreadPoolExecutor(self.settings.threads) as pool:
            try:
                for worker in [
                    pool.submit(self.work, deadline, bar) for _ in range(self.settings.threads)
                ]:
                    worker.result()
            except BaseException:
                self.stopped = True
                raise

    def work(self, deadline: float, bar: "tqdm[None]") -> None:
        torch.set_num_threads(1)
        torch.set_flush_denormal(True)
        while not self.stopped and time.monotonic() < deadline:
            with self.lock:
                number = self.taken
                if number == len(self.batches):
                    return
                self.taken += 1
            loss = self.network.loss(self.batches[number]) / BATCH_PIECES
            gradients = torch.autograd.grad(loss, self.parameters, allow_unused=True)
            with self.lock:
                self.step(gradients, (number + 0.5) / len(self.batches))
                bar.update()

    def step(self, gradients: Sequence[Tensor | None], progress: float) -> None:
        for twin, gradient in zip(self.twins, gradients, strict=True):
            # The fused step reads a gradient's memory in the order of its weight's.
            twin.grad = (
                gradient if gradient is None or gradient.is_sparse else gradient.contiguous()
            )
        dense = [twin for twin in self.twins if twin.grad is not None and not twin.grad.is_sparse]
        torch.nn.utils.clip_grad_norm_(dense, LONGEST_GRADIENT, foreach=True)
        share = self.settings.rate * min(progress / WARM_UP, (1 - progress) / (1 - WARM_UP))
        groups = [group for optimizer in self.optimizers for group in optimizer.param_groups]
        for group, rate in zip(groups, (ENCODER_RATE, HEAD_RATE, OFFSET_RATE), strict=True):
            group["lr"] = share * rate
        for optimizer in self.optimizers:
            optimizer.step()

    def evaluate(self, examples: Sequence[Example]) -> str:
        by_source: dict[str, list[Example]] = {}
        for example in examples:
            by_source.setdefault(example.line["source"], []).append(example)
        self.network.eval()
        reports = []
        for source, own in by_source.items():
            counts: Counter[str] = Counter()
            # A sample is enough to see progress.
            for batch in batched(own[:: 1 + len(own) // 300], BATCH_PIECES):
                with torch.no_grad():
                    self.network.loss(batch, counts)
            reports.append(f"{source}: {summary(counts)}")
        self.network.train()
        return "; ".join(reports) or "saved"

    def save(self) -> None:
        state = {
            "network": self.network.state_dict(),
            "optimizers": [optimizer.state_dict() for optimizer in self.optimizers],
            "taken": self.taken,
        }
        unfinished = self.settings.checkpoint.with_suffix(".part")
        torch.save(state, unfinished)
        unfinished.replace(self.settings.checkpoint)

    def resume(self) -> None:
        state = torch.load(self.settings.checkpoint)
        self.network.load_state_dict(state["network"])
        for optimizer, saved in zip(self.optimizers, state["optimizers"], strict=True):
            optimizer.load_state_dict(saved)
        self.taken = state["taken"]
        print(f"resuming after {self.taken} of {len(self.batches)} batches", flush=True)
