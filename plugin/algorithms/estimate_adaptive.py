"""Estimates from an adaptive cluster sample."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import members
from ..layers import curves
from ..layers.table import Column, Table
from ..sampling import adaptive
from ..sampling.adaptive import AdaptiveSample
from ..sampling.estimate import Estimate
from ..text import tr
from . import field_sample, parameters, stem_parameters, zone_columns
from .base import About, Algorithm
from .field_sample import joined
from .job import Job
from .parameters import Parameter
from .site import SamplePoints
from .stem_map import StemMap


def estimator_titles() -> dict[str, str]:
    return {
        "G": tr("Total, points alone"),
        "HH": tr("Total, Hansen–Hurwitz"),
        "HHM": tr("Total, modified Hansen–Hurwitz"),
        "HT": tr("Total, Horvitz–Thompson"),
        "MEAN_G": tr("Mean per tree, points alone"),
        "MEAN_HT": tr("Mean per tree, adaptive"),
    }


class EstimateAdaptive(Algorithm):
    ID = "estimateadaptive"
    GROUP = "estimate"

    def about(self) -> About:
        return About(
            tr("Estimate from adaptive cluster sampling"),
            tr(
                "Estimates the total and the mean per tree from sample points at which the crew "
                "searched on around every tree that met the condition.\n\nThe trees may be a whole "
                "stem map, or only those that the crew recorded. Horvitz–Thompson is usually the "
                "most precise total; choose the estimator before you see the results. The interval "
                "of the adaptive mean rests on the jackknife, which errs on the safe side."
            ),
            "Roesch 1993 (4–16); Roesch 1994",
        )

    def declare(self) -> list[Parameter]:
        return [
            *field_sample.layers(),
            *stem_parameters.selection_rule(),
            stem_parameters.domain(),
            stem_parameters.condition(),
            stem_parameters.value(),
            stem_parameters.search_radius(),
            *field_sample.options(),
            *field_sample.outputs(),
            parameters.output(
                "BY_NETWORK", tr("By network"), tr("What each sampled network contributed.")
            ),
        ]

    def perform(self, job: Job) -> None:
        radius = job.length("SEARCH_RADIUS")
        stems, points = field_sample.read_sample(job)
        sample = adaptive.sample_at(
            stems.population, points.position, radius, curves.areas, job.progress.part(0, 0.8)
        )
        field_sample.check_areas(job, sample.union_area, sample.stand_area)
        estimates = adaptive.estimates(sample, job.progress.part(0.8, 1))
        field_sample.comment(job, len(points), len(np.unique(sample.hit_point)), len(sample.tree))
        if estimates["HT"].variance < 0:
            job.warn(
                tr(
                    "The variance estimate of HT is negative, as can happen in one sample, so it "
                    "has no interval. Use that of HH."
                )
            )
        job.output("OUTPUT", _estimates(job, sample, estimates))
        job.output("BY_POINT", _by_point(stems, points, sample))
        job.output("BY_NETWORK", _by_network(job, stems, sample))


def _estimates(job: Job, sample: AdaptiveSample, estimates: dict[str, Estimate]) -> Table:
    columns = field_sample.estimate_columns(
        job, estimates, estimator_titles(), sample.stand_area, len(sample.tree)
    )
    labels = {
        "linearised": tr("Variance, linearised"),
        "s1": f"{tr('Variance')} s₁²",
        "s2": f"{tr('Variance')} s₂²",
    }
    for name, label in labels.items():
        values = [row.other_variances.get(name, math.nan) for row in estimates.values()]
        columns.append(Column(f"variance_{name}", label, np.array(values)))
    return Table(tr("Estimates"), columns)


def _by_point(stems: StemMap, points: SamplePoints, sample: AdaptiveSample) -> Table:
    point, network = sample.meetings
    taken = stems.id_texts()[sample.tree[sample.hit_tree]]
    met = (network + 1).astype(str)
    columns = [
        Column("trees", tr("Trees"), joined(taken, members(sample.hit_point, len(points))), str),
        Column("networks", tr("Networks"), joined(met, members(point, len(points))), str),
        *(Column(f"estimate_{n.lower()}", n, sample.per_point(n)) for n in ("G", "HH", "HHM")),
    ]
    return field_sample.point_table(stems, points, columns)


def _by_network(job: Job, stems: StemMap, sample: AdaptiveSample) -> Table:
    count, names = len(sample.union_area), stems.id_texts()[sample.tree]
    columns = [
        Column("network_id", tr("Network"), np.arange(1, count + 1)),
        Column("trees", tr("Trees"), joined(names, members(sample.network, count)), str),
        Column("tree_count", tr("Number of trees"), sample.size, int),
        Column("total", tr("Total"), sample.total),
        zone_columns.area(job, sample.union_area),
        zone_columns.area(job, sample.by_network(sample.tree_area), "area_sum", tr("Sum of areas")),
        Column("alpha", tr("Chance of being found"), sample.alpha()),
        Column("points", tr("Points"), sample.times_met),
        Column("estimate_ht", "HT", sample.total / sample.alpha()),
    ]
    return Table(tr("By network"), columns)
