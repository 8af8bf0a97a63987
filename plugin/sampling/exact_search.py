"""True variances and expected effort of adaptive cluster sampling, radius by radius."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse

from ..arrays import Array, sums
from ..errors import InputError
from ..geometry.arrangement import Arrangement, check_pairs
from ..geometry.discs import Discs
from ..geometry.spans import Spans
from ..geometry.unions import overlap_matrix
from ..progress import SILENT, Progress
from ..text import number, tr
from .adaptive import TOTALS
from .edge_trees import EdgeTrees
from .exact_plots import expected_trees, variance_of
from .inclusion import true_variance
from .networks import spanning_links
from .population import Population

MOST_RADII = 5000
_MOST_PAIRS = 10_000_000  # all of them are held in memory
_MOST_WORK = 1e9


@dataclass(frozen=True)
class Step:
    """The design at one search radius. Counts are expected values for one random point."""

    population: Population
    search_radius: float
    network: Array
    """Of each tree."""
    blocks: list[Spans]
    tree_overlap: sparse.csr_matrix
    tree_area: Array

    @cached_property
    def overlap(self) -> sparse.csr_matrix:
        return overlap_matrix(self.blocks, len(self.size))

    @cached_property
    def size(self) -> Array:
        return np.bincount(self.network)

    @cached_property
    def total(self) -> Array:
        return sums(self.network, self.population.value, len(self.size))

    def variance(self, estimator: str, points: int) -> float:
        """Roesch 1993, eqs. 5 (HH), 9 (HHM, and G) and 14 (HT). HT's alone is not ∝ 1/m."""
        if estimator == "HT":
            return true_variance(self.total, self.overlap / self.population.area, points)
        if estimator == "HH":
            density, overlap = self.total / self.overlap.diagonal(), self.overlap
        elif estimator == "HHM":
            pooled = self.total / sums(self.network, self.tree_area, len(self.size))
            density, overlap = pooled[self.network], self.tree_overlap
        else:
            density, overlap = self.population.value / self.tree_area, self.tree_overlap
        return variance_of(self.population, float(density @ (overlap @ density))) / points

    @property
    def sizes(self) -> Array:
        """Of the networks that meet the condition."""
        return self.size[np.unique(self.network[self.population.meets])]

    @property
    def trees_added(self) -> float:
        found = float(self.size @ self.overlap.diagonal() - self.tree_area.sum())
        return max(found, 0.0) / self.population.area if self.size.max(initial=0) > 1 else 0.0

    def chance_over(self, limit: int) -> float:
        """That a point gives the crew more trees of the domain to measure than the limit."""
        area = 0.0
        for spans in self.blocks:
            left, right = spans.sides(self.size.astype(float))
            area += spans.integral(left > limit, right > limit)
        return min(max(area / self.population.area, 0.0), 1.0)


@dataclass(frozen=True)
class SearchCurve:
    """The figures of `Step` for each radius."""

    radii: Array
    variance: dict[str, Array]
    networks: Array
    largest_network: Array
    trees_tallied: float
    trees_added: Array
    trees_examined: Array
    chance_over_limit: Array


class SearchStudy:
    """`others` are the stand's trees outside the domain, which cost time but give nothing."""

    def __init__(self, population: Population, others: Discs) -> None:
        self.population, self._others = population, others
        self.links = spanning_links(population.position, population.meets)
        self._arrangement = Arrangement(population.discs, population.stand)
        self._blocks: list[Spans] | None = None

    @property
    def trees_tallied(self) -> float:
        """By the point sample itself, in the domain or not."""
        return expected_trees(self.population, Discs.joined(self.population.discs, self._others))

    def curve(
        self, radii: Array, points: int, limit: int | None = None, progress: Progress = SILENT
    ) -> SearchCurve:
        """The radii ascend."""
        self._check_size(radii)
        edge_trees, rows = self.edge_trees(radii), []
        for step in self.steps(radii, progress.part(0, 0.7)):
            sizes, over = step.sizes, np.nan if limit is None else step.chance_over(limit)
            variances = [step.variance(name, points) for name in TOTALS]
            rows.append([len(sizes), sizes.max(initial=0), step.trees_added, over, *variances])
        networks, largest, added, chance, *variance = np.array(rows).T
        return SearchCurve(
            radii,
            dict(zip(TOTALS, variance)),
            networks,
            largest,
            self.trees_tallied,
            added,
            edge_trees.examined(progress.part(0.7, 1)),
            chance,
        )

    def _check_size(self, radii: Array) -> None:
        pairs = self._arrangement.pairs
        check_pairs(pairs, _MOST_PAIRS)
        most = min(MOST_RADII, int(_MOST_WORK / (2 * pairs + 4 * len(self.population) + 1)))
        if len(radii) > most:
            raise InputError(
                tr(
                    "There are {count} search radii to compare, and the limit for these trees is "
                    "{limit}. List fewer radii, such as 5;10;15;20, or narrow the domain."
                ).format(count=number(len(radii)), limit=number(most))
            )

    def edge_trees(self, radii: Array) -> EdgeTrees:
        """Its `examined` gives the trees looked at in vain. The radii ascend."""
        bystanders = Discs.joined(self.population.discs[~self.population.meets], self._others)
        return EdgeTrees(self.population, self.links, bystanders, radii)

    def steps(self, radii: Array, progress: Progress = SILENT) -> Iterator[Step]:
        """The radii ascend. Networks only merge, so each step starts from the last one's outlines.

        A step holds those outlines: keep the figures of many steps, not the steps."""
        cutting = 1 / (1 + len(radii) / 10)
        if self._blocks is None:
            self._blocks = [
                s.compact() for s in self._arrangement.blocks(progress.part(0, cutting))
            ]
            self._overlap = overlap_matrix(self._blocks, len(self.population))
        blocks, before, area = (
            self._blocks,
            np.arange(len(self.population)),
            self._overlap.diagonal(),
        )
        for at, radius in enumerate(radii.tolist()):
            share = progress.part(cutting, 1).part(at / len(radii), (at + 1) / len(radii))
            network = self.links.networks(radius)
            merged = np.zeros(before.max(initial=0) + 1, np.int64)
            merged[before] = network
            blocks = [spans.by_label(merged).compact() for spans in share.over(blocks)]
            before = network
            yield Step(self.population, radius, network, blocks, self._overlap, area)
