"""Estimates from plots with conditional expansion."""

from __future__ import annotations

import numpy as np

from ..arrays import members
from ..layers import curves
from ..layers.table import Column, Table
from ..sampling import expansion
from ..sampling.expansion import ExpansionSample
from ..text import tr
from . import field_sample, parameters, stem_parameters, zone_columns
from .base import About, Algorithm
from .job import Job
from .parameters import Parameter
from .site import SamplePoints
from .stem_map import StemMap


class EstimateExpansion(Algorithm):
    ID = "estimateexpansion"
    GROUP = "estimate"

    def about(self) -> About:
        return About(
            tr("Estimate from expanded plots"),
            tr(
                "Estimates the total from plots that were expanded wherever the small plot held "
                "enough trees.\n\nThe trees may be a whole stem map, or only those that the crew "
                "recorded. A tree's zone depends on its neighbours up to the small plus the large "
                "radius away, so the crew must have mapped those too."
            ),
            "Yang et al. 2011 (3)",
        )

    def declare(self) -> list[Parameter]:
        return [
            *field_sample.layers(),
            stem_parameters.plot_radius(),
            *stem_parameters.expansion_rule(),
            stem_parameters.domain(),
            stem_parameters.condition(),
            stem_parameters.value(),
            *field_sample.options(),
            *field_sample.outputs(),
            parameters.output("BY_TREE", tr("By tree"), tr("What each sampled tree contributed.")),
        ]

    def perform(self, job: Job) -> None:
        design = stem_parameters.read_expansion(job)
        stems, points = field_sample.read_sample(job, design.plot_radius)
        sample = expansion.sample_at(
            stems.population, design, points.position, curves.areas, job.progress
        )
        field_sample.check_areas(job, sample.zone_area, sample.stand_area)
        field_sample.comment(job, len(points), len(np.unique(sample.hit_point)), len(sample.tree))
        columns = field_sample.estimate_columns(
            job,
            {"EXPANSION": sample.estimate()},
            {"EXPANSION": tr("Total, expanded plots")},
            sample.stand_area,
            len(sample.tree),
        )
        job.output("OUTPUT", Table(tr("Estimates"), columns))
        job.output("BY_POINT", _by_point(stems, points, sample))
        job.output("BY_TREE", _by_tree(job, stems, sample))


def _by_point(stems: StemMap, points: SamplePoints, sample: ExpansionSample) -> Table:
    taken = stems.id_texts()[sample.tree[sample.hit_tree]]
    trees = field_sample.joined(taken, members(sample.hit_point, len(points)))
    columns = [
        Column("counted", tr("Counted in the small plot"), sample.counted),
        Column("expanded", tr("Expanded"), sample.expanded),
        Column("trees", tr("Trees"), trees, str),
        Column("estimate", tr("Estimate"), sample.per_point()),
    ]
    return field_sample.point_table(stems, points, columns)


def _by_tree(job: Job, stems: StemMap, sample: ExpansionSample) -> Table:
    times, chance = np.bincount(sample.hit_tree), sample.zone_area / sample.stand_area
    columns = [
        zone_columns.tree_id(stems.ids(stems.rows[sample.tree])),
        Column("value", tr("Value"), sample.value),
        zone_columns.area(job, sample.zone_area),
        zone_columns.probability(chance),
        Column("points", tr("Points"), times),
        Column("estimate", tr("Estimate"), sample.value * times / chance / len(sample.expanded)),
    ]
    return Table(tr("By tree"), columns)
