"""Estimates from an adaptive cluster sample (Roesch 1993 and 1994)."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse

from ..arrays import Array, sums
from ..geometry.curves import Shapes
from ..geometry.unions import overlaps, union_shapes
from ..progress import SILENT, Progress
from .estimate import Estimate
from .inclusion import inclusion, variance_estimates
from .networks import spanning_links
from .population import Measure, Population

TOTALS = ("G", "HH", "HHM", "HT")
MEANS = ("MEAN_G", "MEAN_HT")


@dataclass(frozen=True)
class AdaptiveSample:
    """The networks that the points took, with their trees. Areas are in m²."""

    points: int
    stand_area: float
    tree: Array
    """The sampled trees, as rows of the population. The next three describe them."""
    value: Array
    tree_area: Array
    network: Array
    union_area: Array
    """For each network."""
    overlap: sparse.csr_matrix
    hit_point: Array
    hit_tree: Array
    """The point sample: which point took which of the sampled trees."""

    def by_network(self, values: Array) -> Array:
        return sums(self.network, values, len(self.union_area))

    @cached_property
    def total(self) -> Array:
        return self.by_network(self.value)

    @cached_property
    def size(self) -> Array:
        return self.by_network(np.ones(len(self.tree)))

    @cached_property
    def meetings(self) -> tuple[Array, Array]:
        """The distinct pairs (point, network)."""
        count = max(len(self.union_area), 1)
        return np.divmod(np.unique(self.hit_point * count + self.network[self.hit_tree]), count)

    @cached_property
    def times_met(self) -> Array:
        return np.bincount(self.meetings[1], minlength=len(self.union_area))

    def alpha(self, points: int | None = None) -> Array:
        return inclusion(self.union_area / self.stand_area, points or self.points)

    def per_point(self, estimator: str, value: Array | None = None) -> Array:
        """Each point's own estimate of the total: G (eq. 16), HH (eq. 4) or HHM (eq. 8)."""
        value = self.value if value is None else value
        if estimator == "HH":
            point, network = self.meetings
            density = (self.by_network(value) / self.union_area)[network]
        elif estimator == "HHM":
            pooled = self.by_network(value) / self.by_network(self.tree_area)
            point, density = self.hit_point, pooled[self.network[self.hit_tree]]
        else:
            point, density = self.hit_point, (value / self.tree_area)[self.hit_tree]
        return self.stand_area * sums(point, density, self.points)


def take_sample(
    population: Population,
    network: Array,
    hits: tuple[Array, Array],
    points: int,
    measure: Measure = Shapes.areas,
    progress: Progress = SILENT,
) -> AdaptiveSample:
    """From each tree's network, and the pairs (point, tree) of the point sample."""
    tree = np.flatnonzero(np.isin(network, network[hits[1]]))
    group = np.unique(network[tree], return_inverse=True)[1]
    discs, stand = population.discs[tree], population.stand
    tree_area = measure(union_shapes(discs, stand, None, progress.part(0, 0.2)))
    union_area = measure(union_shapes(discs, stand, group, progress.part(0.2, 0.6)))
    overlap = sparse.triu(overlaps(discs, stand, group, progress.part(0.6, 1)), 1)
    overlap = (overlap + overlap.T + _diagonal(union_area)).tocsr()
    return AdaptiveSample(
        points,
        population.area,
        tree,
        population.value[tree],
        tree_area,
        group,
        union_area,
        overlap,
        hits[0],
        np.searchsorted(tree, hits[1]),
    )


def _diagonal(values: Array) -> sparse.csr_matrix:
    every = np.arange(len(values))
    return sparse.csr_matrix((values, (every, every)), (len(values), len(values)))


def sample_at(
    population: Population,
    points: Array,
    search_radius: float,
    measure: Measure = Shapes.areas,
    progress: Progress = SILENT,
) -> AdaptiveSample:
    """The sample that these points give, judged by the positions alone."""
    network = spanning_links(population.position, population.meets).networks(search_radius)
    hits = population.discs.covering(points)
    return take_sample(population, network, hits, len(points), measure, progress)


def estimates(sample: AdaptiveSample, progress: Progress = SILENT) -> dict[str, Estimate]:
    """The four totals and the two means per tree."""
    m, alpha = sample.points, sample.alpha()
    expanded, trees = sample.total / alpha, float(np.sum(sample.size / alpha))
    mean = float(expanded.sum()) / trees if trees else math.nan
    share = expanded / (trees or 1)
    residual = (expanded - mean * sample.size / alpha) / (trees or 1)
    ht, linearised, s1 = [math.nan] * 3
    if m > 1:
        columns = np.column_stack([expanded, residual, share / max(len(share), 1)])
        joint = sample.overlap / sample.stand_area
        ht, linearised, s1 = variance_estimates(columns, joint, m, progress).tolist()

    others = dict.fromkeys(["linearised", "s1", "s2"], math.nan)
    if trees and m > 1:
        s2 = np.average((share - mean / len(share)) ** 2, weights=sample.times_met)
        others = {"linearised": linearised, "s1": s1, "s2": float(s2)}
    return {
        **{name: Estimate.mean_of(sample.per_point(name)) for name in ("G", "HH", "HHM")},
        "HT": Estimate(float(expanded.sum()), ht, m),
        "MEAN_G": _point_sample_mean(sample),
        "MEAN_HT": Estimate(mean, _jackknife(sample), m, others),
    }


def _point_sample_mean(sample: AdaptiveSample) -> Estimate:
    """Roesch 1994's mean without adapting, with the usual variance of a ratio of means."""
    totals, trees = sample.per_point("G"), sample.per_point("G", np.ones(len(sample.tree)))
    if not trees.any():
        return Estimate(math.nan, math.nan, sample.points)
    mean = float(totals.sum() / trees.sum())
    spread = Estimate.mean_of((totals - mean * trees) / trees.mean()).variance
    return Estimate(mean, spread if np.count_nonzero(trees) > 1 else math.nan, sample.points)


def _jackknife(sample: AdaptiveSample) -> float:
    """The delete-one-point variance of the mean per tree. It needs trees at two points."""
    m, (point, network) = sample.points, sample.meetings
    if len(np.unique(point)) < 2:
        return math.nan
    alone = sample.times_met[network] == 1
    total, trees = (
        weights.sum() - sums(point[alone], weights[network[alone]], m)
        for weights in (sample.total / sample.alpha(m - 1), sample.size / sample.alpha(m - 1))
    )
    return float((m - 1) * np.var(total / trees))
