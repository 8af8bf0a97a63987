"""Compares basal area factors or plot radii exactly."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..errors import InputError
from ..geometry.arrangement import MOST_PAIRS, Arrangement, check_pairs
from ..geometry.discs import Discs
from ..layers.table import Column, Table
from ..sampling.exact_plots import cv_percent, expected_trees, ordinary_plots
from ..text import tr
from . import comparison, parameters, site, stem_parameters
from .base import About, Algorithm
from .job import Job
from .parameters import Parameter
from .stem_map import StemMap, read_stem_map
from .stem_parameters import FIXED_PLOTS, POINT_SAMPLING, checked_radius


class ComparePlots(Algorithm):
    ID = "compareplots"
    GROUP = "design"

    def about(self) -> About:
        return About(
            tr("Compare plot sizes"),
            tr(
                "Gives the true precision of one ordinary sample point on a stem map, and the "
                "trees that it tallies, for each listed basal area factor or plot radius. "
                "Nothing is simulated.\n\nWith a radius by expression, the sizes multiply it."
            ),
            "Roesch 1993 (9, 16)",
        )

    def declare(self) -> list[Parameter]:
        sizes = parameters.text(
            "SIZES",
            tr("BAFs or plot radii"),
            tr("The sizes to compare, with semicolons between them, such as 1;2;4."),
            start="1;2;3;4",
        )
        rule = [
            p for p in stem_parameters.selection_rule() if p.name() not in ("BAF", "PLOT_RADIUS")
        ]
        return [
            stem_parameters.trees_layer(),
            site.stand_layer(),
            parameters.units(),
            *rule,
            sizes,
            stem_parameters.domain(),
            stem_parameters.value(),
            *stem_parameters.options(),
            parameters.output("OUTPUT", tr("Comparison"), tr("One row for each design.")),
        ]

    def perform(self, job: Job) -> None:
        sizes, scales, stems = _read(job)
        population, others = comparison.population_of(job, stems), stems.others
        comparison.warn_of_unsized(job, stems)
        checked_radius(job, "SIZES", max(scales) * population.radius.max())
        if len(scales) > 1:
            pairs = Arrangement(_scaled(population.discs, max(scales)), None).pairs
            check_pairs(pairs)
            check_pairs(pairs * len(scales), 10 * MOST_PAIRS)
        variances, tallied = [], []
        for at, scale in enumerate(scales):
            progress = job.progress.part(at / len(scales), (at + 1) / len(scales))
            result = ordinary_plots(replace(population, radius=scale * population.radius), progress)
            variances.append(result.variance)
            tallied.append(
                result.trees_tallied + expected_trees(population, _scaled(others, scale))
            )
        unit = {POINT_SAMPLING: "baf", FIXED_PLOTS: "length"}.get(job.choice("RULE"), "×")
        columns = [
            Column("size", job.with_unit(tr("Size"), unit), sizes),
            Column("variance", tr("Variance"), variances),
            Column("cv_percent", tr("CV (%)"), [cv_percent(population, v) for v in variances]),
            Column("trees_tallied", tr("Trees tallied"), tallied),
        ]
        job.output("OUTPUT", Table(tr("Comparison"), columns))


def _scaled(discs: Discs, scale: float) -> Discs:
    return Discs(discs.centre, scale * discs.radius)


def _read(job: Job) -> tuple[list[float], list[float], StemMap]:
    """The sizes as typed, their radii over the smallest ones, and the stem map with those."""
    comparison.check_count(job, ["SIZES"])
    rule = job.choice("RULE")
    if rule == FIXED_PLOTS:
        radii = [checked_radius(job, "SIZES", r) for r in comparison.read_radii(job, "SIZES")]
        sizes = [comparison.as_typed(job, radius) for radius in radii]
        return sizes, [r / min(radii) for r in radii], read_stem_map(job, radius=min(radii))
    sizes = job.numbers("SIZES")
    if min(sizes) <= 0:
        raise InputError(tr("“{label}” must be more than zero.").format(label=job.label("SIZES")))
    if rule == POINT_SAMPLING:
        scales = np.sqrt(max(sizes) / np.array(sizes)).tolist()
        return sizes, scales, read_stem_map(job, baf=max(sizes) * job.units.baf)
    stems = read_stem_map(job, scale=min(sizes))
    return sizes, [size / min(sizes) for size in sizes], stems
