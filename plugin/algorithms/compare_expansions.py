"""Compares designs of conditional plot expansion exactly."""

from __future__ import annotations

from itertools import product

from ..errors import InputError
from ..geometry.arrangement import MOST_PAIRS, check_pairs
from ..layers.table import Column, Table
from ..sampling.exact_plots import ExpansionResult, cv_percent, expanded_plots, expansion_work
from ..sampling.expansion import Expansion
from ..sampling.population import Population
from ..text import tr
from . import comparison, parameters, site, stem_parameters
from .base import About, Algorithm
from .job import Job
from .parameters import Parameter
from .stem_map import read_stem_map, warn_if_empty
from .stem_parameters import checked_radius


class CompareExpansions(Algorithm):
    ID = "compareexpansions"
    GROUP = "design"

    def about(self) -> About:
        return About(
            tr("Compare plot expansions"),
            tr(
                "Gives the true precision of one plot on a stem map, the share of plots that are "
                "expanded and the trees to map, for every combination of the listed radii, size "
                "factors and critical values. Nothing is simulated.\n\nA size factor of 1 is the "
                "plot without expansion."
            ),
            "Yang et al. 2011 (5, 6)",
        )

    def declare(self) -> list[Parameter]:
        return [
            stem_parameters.trees_layer(),
            site.stand_layer(),
            parameters.units(),
            stem_parameters.domain(),
            stem_parameters.condition(),
            stem_parameters.value(),
            parameters.text(
                "PLOT_RADII",
                tr("Plot radii"),
                tr("Radii or areas of the small plot, with semicolons between them."),
                unit="length",
                start="10;15",
            ),
            parameters.text(
                "SIZE_FACTORS",
                tr("Size factors"),
                tr("Areas of the expanded plot, in areas of the small plot, such as 1;2;4."),
                "1;2;3;4;5;6;7;8",
            ),
            parameters.text(
                "CRITICAL_VALUES",
                tr("Critical values"),
                tr("Numbers of trees in the small plot at which it is expanded, such as 1;2;3."),
                "1;2;3",
            ),
            *stem_parameters.options(),
            parameters.output("OUTPUT", tr("Comparison"), tr("One row for each design.")),
        ]

    def perform(self, job: Job) -> None:
        radii, factors, critical_values = _read_lists(job)
        stems = read_stem_map(job, min(radii))
        population = comparison.population_of(job, stems)
        warn_if_empty(job, stems)
        plots = list(product(radii, factors))
        largest = expansion_work(population, Expansion(max(radii), max(factors), 1))
        check_pairs(largest)
        check_pairs(largest * len(plots), 10 * MOST_PAIRS)
        results = []
        for at, (radius, factor) in enumerate(plots):
            progress = job.progress.part(at / len(plots), (at + 1) / len(plots))
            results += expanded_plots(population, radius, factor, critical_values, progress)
        job.output("OUTPUT", _table(job, population, results))


def _read_lists(job: Job) -> tuple[list[float], list[float], list[int]]:
    comparison.check_count(job, ["PLOT_RADII", "SIZE_FACTORS", "CRITICAL_VALUES"])
    radii = [checked_radius(job, "PLOT_RADII", r) for r in comparison.read_radii(job, "PLOT_RADII")]
    factors, critical_values = job.numbers("SIZE_FACTORS"), job.numbers("CRITICAL_VALUES")
    if min(factors) < 1:
        raise InputError(tr("Size factors must be 1 or more."))
    if any(value < 1 or value % 1 for value in critical_values):
        raise InputError(tr("Critical values must be whole numbers from 1."))
    checked_radius(job, "SIZE_FACTORS", max(radii) * max(factors) ** 0.5)
    return radii, factors, [int(min(value, 2**31)) for value in critical_values]


def _table(job: Job, population: Population, results: list[ExpansionResult]) -> Table:
    radii = [comparison.as_typed(job, r.design.plot_radius) for r in results]
    columns = [
        Column("plot_radius", job.with_unit(tr("Plot radius"), "length"), radii),
        Column("size_factor", tr("Size factor"), [r.design.size_factor for r in results]),
        Column("critical_value", tr("Critical value"), [r.design.critical_value for r in results]),
        Column("variance", tr("Variance"), [r.variance for r in results]),
        Column("cv_percent", tr("CV (%)"), [cv_percent(population, r.variance) for r in results]),
        Column("expanded_percent", tr("Expanded (%)"), [100 * r.expanded_share for r in results]),
        Column("trees_tallied", tr("Trees tallied"), [r.trees_tallied for r in results]),
        Column("trees_to_map", tr("Trees to map"), [r.trees_to_map for r in results]),
    ]
    return Table(tr("Comparison"), columns)
