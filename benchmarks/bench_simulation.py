"""Simulated samples, against the baseline."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

from baseline import BAF, baseline, stand_inputs
from harness import Figure, seconds
from support import run


def measure() -> Iterator[Figure]:
    mixed = stand_inputs(2000, 500)
    base = seconds(partial(baseline, mixed))
    values = {"BAF": BAF, "VALUE": "dbh", "SEARCH_RADII": "5", "POINT_COUNT": 30, "SAMPLES": 5000}
    simulate = partial(run, "simulatesampling", **values)
    for name, work in {
        "500 trees": partial(simulate, **stand_inputs(500)),
        "500 trees, square grid": partial(simulate, **stand_inputs(500), LAYOUT=1),
        "a domain of 500 in 2,000 trees": partial(simulate, **mixed, DOMAIN="rare"),
        "500 condition trees in 2,000": partial(simulate, **mixed, CONDITION="rare"),
    }.items():
        took = seconds(work)
        title = f"5,000 samples of 30 points, {name}: time over the baseline's"
        yield Figure(title, took / base, 1, "×", f"{took:.2f} s; baseline {base:.2f} s")
