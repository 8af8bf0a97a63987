"""The benchmarks' stand, and the baseline: what a QGIS user would do without the plugin."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsGeometry
from support import make_layer, make_stand

BAF, TREES_PER_HA, CRS = 2.3, 400, "EPSG:32632"
EAST, NORTH = 500_000, 5_600_000


def stand_inputs(trees: int, condition_trees: int = 0) -> dict[str, Any]:
    """A square random stand of 12–45 cm trees. So many of them have `rare` = 1."""
    rng, side = np.random.default_rng(trees), 100 * (trees / TREES_PER_HA) ** 0.5
    x, y = rng.uniform(0, side, (2, trees)).tolist()
    rows = [
        {"x": EAST + x[at], "y": NORTH + y[at], "dbh": dbh, "rare": int(at < condition_trees)}
        for at, dbh in enumerate(rng.uniform(12, 45, trees).tolist())
    ]
    return {"TREES": make_layer(rows, crs=CRS), "STAND": rectangle(side, side), "DBH_FIELD": "dbh"}


def rectangle(width: float, height: float) -> Any:
    corners = [(0, 0), (width, 0), (width, height), (0, height), (0, 0)]
    return make_stand(f"POLYGON(({','.join(f'{EAST + x} {NORTH + y}' for x, y in corners)}))", CRS)


def baseline(inputs: dict[str, Any]) -> QgsGeometry:
    """Buffer with 36 segments to the quarter circle, node, polygonize. No attributes."""
    rings = [
        QgsGeometry(circle.constGet().boundary())
        for tree in inputs["TREES"].getFeatures()
        for circle in [tree.geometry().buffer(tree["dbh"] / (2 * BAF**0.5), 36)]
    ]
    return QgsGeometry.polygonize([QgsGeometry.unaryUnion(rings)])
