"""Runs every `bench_*.py` here, or those named: `run.py [NAME ...]`.

Each has a generator `measure()` of `harness.Figure`, and runs in a process of its own.
"""

from __future__ import annotations

import importlib
import subprocess
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "scripts"))

import headless


def run_one(name: str) -> bool:
    headless.start()
    met = True
    for figure in importlib.import_module(f"bench_{name}").measure():
        print(figure, flush=True)
        met = met and figure.met
    return met


def run_all(names: list[str]) -> bool:
    print("| Measure | Result | Target | Detail |\n|---|---|---|---|", flush=True)
    codes = [subprocess.call([sys.executable, __file__, name]) for name in names]
    return not any(codes)


if __name__ == "__main__":
    every = sorted(path.stem[len("bench_") :] for path in Path(__file__).parent.glob("bench_*.py"))
    chosen = sys.argv[1:] or every
    headless.leave(0 if (run_one(chosen[0]) if len(chosen) == 1 else run_all(chosen)) else 1)
