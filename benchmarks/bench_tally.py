"""A tally of 100,000 rows against one of 10,000."""

from __future__ import annotations

import tempfile
import time
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import numpy as np
from baseline import CRS, EAST, NORTH, rectangle
from harness import Figure, peak_megabytes, seconds
from support import make_layer, run

_TREES_A_POINT, _SPACING, _COLUMNS = 20, 100, 25


def write_tally(path: Path, rows: int) -> dict:
    """Points in pairs that record the same 20 trees, each with a GPS error of its own."""
    rng, count = np.random.default_rng(rows), rows // _TREES_A_POINT
    row, column = np.divmod(np.arange(count) // 2, _COLUMNS)
    site = _SPACING * (column + 0.5 + 1j * (row + 0.5))
    points = site + rng.normal(0, 4, count) + 1j * rng.normal(0, 4, count)
    around = rng.normal(0, 6, rows // 2) + 1j * rng.normal(0, 6, rows // 2)
    diameter = rng.uniform(12, 45, rows // 2)
    lines = ["plot;tag;azimuth;distance;dbh;species"]
    for point in range(count):
        for tree in range(point // 2 * _TREES_A_POINT, (point // 2 + 1) * _TREES_A_POINT):
            offset = site[point] + around[tree] - points[point]
            azimuth = np.degrees(np.arctan2(offset.real, offset.imag)) % 360
            figures = f"{azimuth:.1f};{abs(offset):.2f};{diameter[tree]:.1f}".replace(".", ",")
            lines.append(f"{point:05};{tree};{figures};{'Chêne' if tree % 4 else 'Pin'}")
    path.write_text("\r\n".join(lines), encoding="cp1252")
    logged = points + rng.normal(0, 2, count) + 1j * rng.normal(0, 2, count)
    centres = [{"plot": n, "x": EAST + p.real, "y": NORTH + p.imag} for n, p in enumerate(logged)]
    return {
        "POINTS": make_layer(centres, crs=CRS),
        "STAND": rectangle(_SPACING * _COLUMNS, _SPACING * (int(row.max()) + 1)),
    }


def steps(folder: Path, rows: int) -> dict:
    path = folder / f"{rows}.csv"
    layers = write_tally(path, rows)
    importing = partial(run, "importtrees", FILE=str(path), POINTS=layers["POINTS"])
    imported = importing()
    trees = imported.context.takeResultLayer(imported["OUTPUT"])
    shared = {"TREES": trees, "ID_FIELD": "tag", "DOMAIN": "species = 'Chêne'", **layers}
    estimate = partial(run, FINDINGS="TEMPORARY_OUTPUT", **shared)
    return {
        "Import": importing,
        "Adaptive estimate": partial(
            estimate, "estimateadaptive", BAF=2.3, DBH_FIELD="dbh", SEARCH_RADIUS=5
        ),
        "Expansion estimate": partial(estimate, "estimateexpansion", PLOT_RADIUS=4, SIZE_FACTOR=2),
    }


def measure() -> Iterator[Figure]:
    with tempfile.TemporaryDirectory() as folder:
        small, large = (steps(Path(folder), rows) for rows in (10_000, 100_000))
        for name in small:
            short, long = (seconds(each[name], 3, time.process_time) for each in (small, large))
            detail = f"{short:.2f} s and {long:.1f} s of processor time"
            detail += f"; {peak_megabytes(large[name]):.0f} MB"
            yield Figure(f"{name}, 100,000 rows over 10,000", long / short, 13, "×", detail)
