"""The longest that a large run goes without looking whether it was cancelled."""

from __future__ import annotations

import tempfile
import time
import traceback
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import bench_fiadb
import bench_plots
import bench_tally
import numpy as np
from baseline import BAF, CRS, EAST, NORTH, stand_inputs
from examples import Examples
from harness import Figure
from qgis.core import QgsApplication, QgsProcessingFeedback
from support import make_layer, make_table, run

Runs = Iterator[tuple[str, dict[str, Any]]]


class Stopwatch(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__(False)
        self.longest, self.place, self._last = 0.0, "", time.perf_counter()

    def isCanceled(self) -> bool:
        waited = time.perf_counter() - self._last
        if waited > self.longest:
            names = (f.name for f in traceback.extract_stack() if "/plugin/" in f.filename)
            self.longest, self.place = waited, " > ".join(list(names)[1:-2])
        self._last = time.perf_counter()
        return False


def _points(count: int, side: float) -> Any:
    places = np.random.default_rng(count).uniform(0, side, (count, 2)).tolist()
    rows = [{"x": EAST + x, "y": NORTH + y, "plot": n} for n, (x, y) in enumerate(places)]
    return make_layer(rows, crs=CRS)


def stem_maps() -> Runs:
    large, middling = stand_inputs(100_000, 10_000), stand_inputs(10_000, 1000)
    prism, bare = {**large, "BAF": BAF}, {name: large[name] for name in ("TREES", "STAND")}
    search, points = {**prism, "CONDITION": "rare", "SEARCH_RADIUS": 10}, _points(2000, 1580)
    expansion = {**bare, "CONDITION": "rare", "PLOT_RADIUS": 4, "SIZE_FACTOR": 2}
    yield "selectionareas", prism
    yield "networks", {**prism, "SEARCH_RADIUS": 40}
    yield "inclusionzones", expansion
    yield "jigsaw", {**middling, "BAF": BAF}
    yield "compareplots", {**large, "SIZES": "2;4"}
    radii = {**prism, "CONDITION": "rare", "SEARCH_RADII": "5;10", "POINT_COUNT": 30}
    yield "comparesearchradii", radii
    yield "compareexpansions", {**bare, "DOMAIN": "rare", "PLOT_RADII": "8", "SIZE_FACTORS": "2"}
    yield "simulatesampling", {**radii, "SAMPLES": 5000}
    yield "cruise", {**search, "POINTS": points, "DESIGN": 1}
    yield "estimateadaptive", {**search, "POINTS": points}
    yield "estimateexpansion", {**expansion, "POINTS": points}
    yield "generatestand", {"STAND": large["STAND"], "BACKGROUND_DENSITY": 3000}
    yield "layoutpoints", {"STAND": large["STAND"], "POINT_COUNT": 190_000}


def tallies(folder: Path) -> Runs:
    for step in bench_tally.steps(folder, 100_000).values():
        yield step.args[0], step.keywords


def landscape() -> Any:
    """Forty thousand cells of 50 m in three classes."""
    rng, rows = np.random.default_rng(0), []
    for east, north in np.ndindex(200, 200):
        x, y = EAST + 50 * east, NORTH + 50 * north
        ring = f"{x} {y},{x + 50} {y},{x + 50} {y + 50},{x} {y + 50},{x} {y}"
        rows.append({"wkt": f"POLYGON(({ring}))", "cover": int(rng.integers(3))})
    return make_layer(rows, "Polygon", CRS)


def inventories(folder: Path) -> Runs:
    yield "mapplots", bench_plots.season(10_000, False)
    cover, plots = landscape(), _points(2000, 10_000)
    by_cover = {"CONDITIONS": cover, "CONDITION_FIELD": "cover"}
    yield "overlayplots", {"PLOTS": plots, "PLOTS_ID_FIELD": "plot", **by_cover}
    yield "simulateclusters", {**by_cover, "CLUSTER_COUNT": 2000}
    strata = {"STRATUM_POLYGONS": cover, "POLYGON_STRATUM_FIELD": "cover"}
    yield "stratifybypolygons", {"PLOTS": plots, **strata}
    yield "layoutpoints", {"STAND": cover, "POINT_COUNT": 100}
    trees = [
        {"plot": n % 2000, "dbh": 12 + n % 331 / 10, "dbh_before": 11 + n % 331 / 11, "sp": n % 31}
        for n in range(300_000)
    ]
    own = {"PLOTS": plots, "TREES": make_table(trees), "WEIGHTS": 1, "PLOT_RADIUS": 12}
    own.update(TOTAL_AREA=10_000, DBH_FIELD="dbh", GROUP_BY="sp")
    yield "estimateinventory", {**own, "VALUE": "dbh ^ 2"}
    change = {"PREVIOUS_DBH_FIELD": "dbh_before", "MIN_DBH": 12, "YEARS": 5}
    yield "estimateinventorychange", {**own, **change}
    bench_fiadb.copy_evaluation(folder)
    yield "estimatefiadb", {"SOURCE": str(folder), **bench_fiadb.FIRST}


def longest_wait(name: str, values: dict[str, Any], folder: Path) -> Stopwatch:
    """With every output that the algorithm can make."""
    algorithm = QgsApplication.processingRegistry().algorithmById(f"forestsampler:{name}")
    watch = Stopwatch()
    run(name, watch, **{**values, **Examples.outputs(algorithm, folder)})
    return watch


def measure() -> Iterator[Figure]:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        for runs in (stem_maps(), tallies(folder), inventories(folder)):
            for name, values in runs:
                watch = longest_wait(name, values, folder)
                title = f"`{name}`: longest wait for a cancel"
                yield Figure(title, watch.longest, 1, "s", f"ends in {watch.place}")
