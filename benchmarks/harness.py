"""What the benchmarks share: timing, memory, and targets."""

from __future__ import annotations

import gc
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Figure:
    """A measured value against its target, with the times behind it."""

    name: str
    value: float
    target: float
    unit: str = "×"
    detail: str = ""
    at_least: bool = False

    @property
    def met(self) -> bool:
        return self.value >= self.target if self.at_least else self.value <= self.target

    def __str__(self) -> str:
        bound = f"{'≥' if self.at_least else '≤'} {self.target:g} {self.unit}"
        cells = (self.name, f"{self.value:.3g} {self.unit}", bound, self.detail)
        return f"| {' | '.join(cells)} |{'' if self.met else ' MISSED'}"


def seconds(
    work: Callable[[], object], repeats: int = 3, clock: Callable[[], float] = time.perf_counter
) -> float:
    """The shortest of several runs, by the clock on the wall unless another is given."""
    times = []
    for _ in range(repeats):
        gc.collect()
        begun = clock()
        result = work()
        times.append(clock() - begun)
        del result
    return min(times)


def peak_megabytes(work: Callable[[], object]) -> float:
    """How far resident memory rises during the work. Needs Linux."""
    import ctypes

    def status(key: str) -> float:
        lines = Path("/proc/self/status").read_text().splitlines()
        return next(int(line.split()[1]) for line in lines if line.startswith(key)) * 1024 / 1e6

    gc.collect()
    ctypes.CDLL("libc.so.6").malloc_trim(0)
    Path("/proc/self/clear_refs").write_text("5")
    before = status("VmRSS")
    work()
    return status("VmHWM") - before
