"""The training loop, with checkpoints from which it resumes."""

import itertools
import threading
import time
from collections import Counter
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

import torch
from torch import Tensor
from tqdm import tqdm

from .batch import summary
from .data import Example, batched
from .machine import save, work_alone
from .network import Network

OFFSET_PACE = 2
WARM_UP = 0.04
LONGEST_GRADIENT = 5.0
BATCH_PIECES = 768
CHECKPOINT_SECONDS = 300
CHECKPOINTS_BETWEEN_SCORES = 6


@dataclass
class Settings:
    """`rate` scales all learning rates, and `caution` those of the weights that were taken over."""

    checkpoint: Path
    threads: int
    rate: float
    caution: float = 1
    new_label_pace: float = 1


def peak_rates(network: Network, caution: float) -> dict[Tensor, float]:
    rates: dict[Tensor, float] = dict.fromkeys(network.parameters(), network.head_rate)
    rates |= dict.fromkeys(network.encoder.parameters(), network.encoder_rate)
    for head in network.each_head():
        for module, pace in head.paces().items():
            rates |= dict.fromkeys(module.parameters(), pace * network.head_rate)
    for learned in {*network.encoder.parameters(), *map(network.get_parameter, network.taken_over)}:
        rates[learned] *= caution
    return rates


class Trainer:
    """Each thread takes a batch of its own and updates the shared weights (Niu et al. 2011).

    On a CPU that is faster than splitting small matrices between cores, and no thread waits for
    one that the system has put aside.
    """

    def __init__(
        self,
        network: Network,
        loss: Callable[[Sequence[Example]], Tensor],
        batches: list[list[Example]],
        settings: Settings,
    ) -> None:
        self.loss = loss
        self.network = network
        self.batches = batches
        self.settings = settings
        self.parameters = [p for p in network.parameters() if p.requires_grad]
        # Autograd does not watch these twins, so a step may change what another thread is using.
        self.twins = [parameter.data for parameter in self.parameters]
        self.new_rows = [network.get_parameter(x).data[old:] for x, old in network.grown.items()]
        rates = peak_rates(network, settings.caution)
        tables = {m.weight for m in network.modules() if getattr(m, "sparse", False)}
        dense: dict[float, list[Tensor]] = {}
        sparse: list[Tensor] = []
        for parameter, twin in zip(self.parameters, self.twins, strict=True):
            (sparse if parameter in tables else dense.setdefault(rates[parameter], [])).append(twin)
        offset_rate = OFFSET_PACE * network.head_rate * settings.caution
        groups = [{"params": twins, "peak": rate} for rate, twins in dense.items()]
        self.optimizers = [
            torch.optim.AdamW(groups, betas=(0.9, 0.99), weight_decay=0.01, fused=True),
            torch.optim.SparseAdam([{"params": sparse, "peak": offset_rate}]),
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
            for checkpoint in itertools.count(1):
                try:
                    self.work_until(time.monotonic() + CHECKPOINT_SECONDS, bar)
                except KeyboardInterrupt:
                    self.save()
                    raise
                self.save()
                finished = self.taken == len(self.batches)
                if finished or checkpoint % CHECKPOINTS_BETWEEN_SCORES == 0:
                    bar.write(f"after {self.taken} batches: {self.evaluate(development)}")
                if finished:
                    return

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
        work_alone()
        while not self.stopped and time.monotonic() < deadline:
            with self.lock:
                number = self.taken
                if number == len(self.batches):
                    return
                self.taken += 1
            loss = self.loss(self.batches[number]) / BATCH_PIECES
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
        before = [rows.clone() for rows in self.new_rows]
        for optimizer in self.optimizers:
            for group in optimizer.param_groups:
                group["lr"] = share * group["peak"]
            optimizer.step()
        for rows, old in zip(self.new_rows, before, strict=True):
            rows += (self.settings.new_label_pace / self.settings.caution - 1) * (rows - old)

    def evaluate(self, examples: Sequence[Example]) -> str:
        by_source: dict[str, list[Example]] = {}
        for example in examples:
            by_source.setdefault(example.line["source"], []).append(example)
        self.network.eval()
        reports = []
        for source, own in by_source.items():
            counts: Counter[str] = Counter()
            # A sample is enough to see progress.
            for batch in batched(own[:: 1 + len(own) // 500], BATCH_PIECES):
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
        save(state, self.settings.checkpoint)

    def resume(self) -> None:
        state = torch.load(self.settings.checkpoint)
        self.network.load_state_dict(state["network"])
        for optimizer, saved in zip(self.optimizers, state["optimizers"], strict=True):
            optimizer.load_state_dict(saved)
        self.taken = state["taken"]
        print(f"resuming after {self.taken} of {len(self.batches)} batches", flush=True)
