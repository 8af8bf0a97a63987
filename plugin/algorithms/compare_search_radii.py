"""Compares search radii exactly."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..layers.table import Column, Table
from ..sampling.adaptive import TOTALS
from ..sampling.exact_search import SearchCurve, SearchStudy
from ..text import tr
from . import comparison, parameters, site, stem_parameters
from .base import About, Algorithm
from .job import Job
from .parameters import Parameter
from .stem_map import read_stem_map, warn_if_empty


class CompareSearchRadii(Algorithm):
    ID = "comparesearchradii"
    GROUP = "design"

    def about(self) -> About:
        return About(
            tr("Compare search radii"),
            tr(
                "Gives the true precision of adaptive cluster sampling on a stem map, and the work "
                "that a point takes, for each search radius. Nothing is simulated.\n\nPrecision "
                "changes only at the radii at which two networks join, and by default all of those "
                "are listed. The points are taken to be random."
            ),
            "Roesch 1993 (1, 5, 9, 14)",
        )

    def declare(self) -> list[Parameter]:
        return [
            stem_parameters.trees_layer(),
            site.stand_layer(),
            parameters.units(),
            *stem_parameters.selection_rule(),
            stem_parameters.domain(),
            stem_parameters.condition(),
            stem_parameters.value(),
            parameters.text(
                "SEARCH_RADII",
                tr("Search radii"),
                tr("Radii or areas with semicolons between them, such as 5;7.5;1/70 acre."),
                unit="length",
                placeholder=tr("all that matter"),
            ),
            stem_parameters.point_count(),
            parameters.number(
                "CREW_LIMIT",
                tr("Crew's limit"),
                tr("The most trees of the domain that a crew can measure at one point."),
                minimum=1,
                whole=True,
                unit=tr("trees"),
            ),
            *stem_parameters.options(),
            parameters.output(
                "OUTPUT", tr("Comparison"), tr("One row for each search radius and estimator.")
            ),
        ]

    def perform(self, job: Job) -> None:
        listed = comparison.read_radii(job, "SEARCH_RADII")
        stems = read_stem_map(job)
        study = SearchStudy(comparison.population_of(job, stems), stems.others)
        warn_if_empty(job, stems)
        comparison.warn_of_unsized(job, stems)
        radii = np.unique(listed) if listed else study.links.steps()
        limit = job.integer("CREW_LIMIT") if job.given("CREW_LIMIT") else None
        curve = study.curve(radii, job.integer("POINT_COUNT"), limit, job.progress)
        job.output("OUTPUT", _table(job, curve, study.population.total))


def _table(job: Job, curve: SearchCurve, total: float) -> Table:
    def each(values: Array) -> Array:
        return np.repeat(values, len(TOTALS))

    variance = np.column_stack([curve.variance[name] for name in TOTALS]).ravel()
    plain = each(np.where(curve.variance["G"] > 0, curve.variance["G"], np.nan))
    radii = np.array([comparison.as_typed(job, radius) for radius in curve.radii])
    columns = [
        Column("search_radius", job.with_unit(tr("Search radius"), "length"), each(radii)),
        Column("estimator", tr("Estimator"), list(TOTALS) * len(radii)),
        Column("variance", tr("Variance"), variance),
        Column("variance_ratio", tr("Variance over that of G"), variance / plain),
        Column("networks", tr("Networks"), each(curve.networks), int),
        Column("largest_network", tr("Trees in the largest"), each(curve.largest_network), int),
        Column("trees_tallied", tr("Trees tallied"), np.full(len(variance), curve.trees_tallied)),
        Column("trees_added", tr("Trees added"), each(curve.trees_added)),
        Column("trees_examined", tr("Trees examined"), each(curve.trees_examined)),
        Column(
            "se_percent", tr("Sampling error (%)"), 100 * variance**0.5 / (abs(total) or np.nan)
        ),
        Column("chance_over_limit", tr("Chance over the limit"), each(curve.chance_over_limit)),
    ]
    return Table(tr("Comparison"), columns)
