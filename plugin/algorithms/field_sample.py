"""What the two field estimators share: reading the sample, and their tables."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..layers import curves, styles
from ..layers.table import Column, Table
from ..palette import BLUE
from ..sampling.estimate import Estimate
from ..text import number, tr
from . import parameters, site, stem_parameters
from .job import Job
from .parameters import Parameter
from .site import SamplePoints, read_points
from .stem_map import StemMap, read_stem_map

_SAME_PLACE = 0.5
_FEW_POINTS = 5


def layers() -> list[Parameter]:
    return [
        stem_parameters.trees_layer(),
        site.points_layer(),
        site.stand_layer(optional=True),
        parameters.units(),
        site.stand_area(),
    ]


def options() -> list[Parameter]:
    return [parameters.confidence(), site.points_id_field(), *stem_parameters.options()]


def outputs() -> list[Parameter]:
    return [
        parameters.output("OUTPUT", tr("Estimates"), tr("One row for each estimator.")),
        parameters.output(
            "BY_POINT", tr("By point"), tr("What each sample point contributed."), parameters.POINT
        ),
    ]


def read_sample(job: Job, radius: float | None = None) -> tuple[StemMap, SamplePoints]:
    if not job.given("STAND") and not job.given("STAND_AREA"):
        raise InputError(tr("Choose a stand layer, or type the stand's area."))
    stems = _one_row_a_tree(job, read_stem_map(job, radius))
    return stems, read_points(job, stems.site)


def _one_row_a_tree(job: Job, stems: StemMap) -> StemMap:
    """Rows with one id are one tree, which its first row describes."""
    if not stems.source.id_field:
        return stems
    keys, trees = stems.source.keys(stems.source.id_field), stems.population
    seen: dict[str | int, int] = {}
    rows = enumerate(stems.rows.tolist())
    first = np.array([seen.setdefault(keys[row] or at, at) for at, row in rows], int)
    differs = np.abs(trees.position - trees.position[first]) > _SAME_PLACE
    for values in (trees.radius, trees.value, trees.meets):
        differs |= values != values[first]
    if differs.any():
        problem = tr("Rows with one id disagree. They count as one tree, as its first row has it.")
        job.warn(stems.source.describe(stems.rows[np.unique(first[differs])], problem))
    kept = np.unique(first)
    return replace(stems, rows=stems.rows[kept], population=trees[kept])


def check_areas(job: Job, zone_area: Array, stand_area: float) -> None:
    if zone_area.max(initial=0) > stand_area * (1 + 1e-9):
        raise InputError(
            tr(
                "A zone of {zone} {unit} is larger than the stand. Check the stand's area and the "
                "units, or choose a stand layer."
            ).format(zone=number(zone_area.max() / job.units.land), unit=job.units.label("land"))
        )


def comment(job: Job, points: int, occupied: int, trees: int) -> None:
    job.note(
        tr(
            "Points: {points}, of which {occupied} took trees. Trees in the sample: {trees}."
        ).format(points=number(points), occupied=number(occupied), trees=number(trees))
    )
    if not trees:
        job.warn(
            tr(
                "No sample tree is in the domain, so the estimate is zero and has no interval. "
                "That does not show that there are none."
            )
        )
    if points == 1:
        job.warn(tr("One point gives an estimate, but no variance or interval."))
    elif 0 < occupied < _FEW_POINTS:
        job.warn(tr("Fewer than five points took trees, so the intervals are rough."))


def estimate_columns(
    job: Job, estimates: dict[str, Estimate], titles: dict[str, str], area: float, trees: int
) -> list[Column]:
    """Means per tree, whose names begin with MEAN, have no figure per hectare."""
    rows = list(estimates.values())
    value = np.array([row.value for row in rows])
    low, high = np.array([row.interval(job.confidence) for row in rows]).T * (
        1 if trees else np.nan
    )
    land = np.array(
        [math.nan if n.startswith("MEAN") else area / job.units.land for n in estimates]
    )
    level, per_land = number(100 * job.confidence), job.units.label("per_land")
    lower, upper = tr("{level}% low").format(level=level), tr("{level}% high").format(level=level)
    return [
        Column("estimator", tr("Estimator"), list(estimates)),
        Column("estimate", tr("Estimate"), value),
        Column("variance", tr("Variance"), np.array([row.variance for row in rows])),
        Column("se_percent", tr("Sampling error (%)"), np.array([row.se_percent for row in rows])),
        Column("ci_low", lower, low),
        Column("ci_high", upper, high),
        Column("estimate_per_area", f"{tr('Estimate')} ({per_land})", value / land),
        Column("ci_low_per_area", f"{lower} ({per_land})", low / land),
        Column("ci_high_per_area", f"{upper} ({per_land})", high / land),
        Column("description", tr("Description"), [titles[name] for name in estimates]),
    ]


def point_table(stems: StemMap, points: SamplePoints, columns: list[Column]) -> Table:
    return Table(
        tr("By point"),
        [Column("point_id", tr("Point"), points.ids()), *columns],
        curves.points(points.position, stems.site.frame),
        lambda layer: styles.single(layer, styles.marker(BLUE, 2.4, "diamond")),
    )


def joined(names: Array, groups: list[Array]) -> list[str]:
    return [",".join(names[group]) for group in groups]
