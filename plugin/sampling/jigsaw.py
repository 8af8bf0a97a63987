"""The jigsaw of each design: where a point takes which trees, and what it then estimates."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

import numpy as np
from scipy import sparse

from ..arrays import Array, sums
from ..errors import InputError
from ..geometry.arrangement import Arrangement
from ..geometry.curves import Shapes
from ..geometry.pieces import Pieces, jigsaw
from ..progress import SILENT, Progress
from ..text import number, tr
from .expansion import Expansion
from .networks import spanning_links
from .population import Measure, Population

MOST_PIECES = 2_000_000
MOST_LISTED_TREES = 50_000_000


@dataclass(frozen=True)
class Jigsaw:
    shapes: Shapes
    trees: sparse.csr_matrix
    """One row for each piece, with ones at the trees that a point there puts into the estimate."""
    area: Array
    estimate: Array


def plain_jigsaw(
    population: Population, measure: Measure = Shapes.areas, progress: Progress = SILENT
) -> Jigsaw:
    arrangement = _checked(Arrangement(population.discs, population.stand))
    blocks = arrangement.blocks(progress.part(0, 0.4))
    pieces = jigsaw(blocks, len(population), None, True, progress.part(0.4, 0.8))
    return _estimated(population, pieces, np.arange(len(population)), measure, progress)


def adaptive_jigsaw(
    population: Population,
    search_radius: float,
    measure: Measure = Shapes.areas,
    progress: Progress = SILENT,
) -> Jigsaw:
    """The estimate is t_HH."""
    network = spanning_links(population.position, population.meets).networks(search_radius)
    arrangement = _checked(Arrangement(population.discs, population.stand))
    blocks = (spans.by_label(network) for spans in arrangement.blocks(progress.part(0, 0.4)))
    pieces = jigsaw(blocks, network.max(initial=-1) + 1, None, True, progress.part(0.4, 0.8))
    return _estimated(population, pieces, network, measure, progress)


def expansion_jigsaw(
    population: Population,
    design: Expansion,
    measure: Measure = Shapes.areas,
    progress: Progress = SILENT,
) -> Jigsaw:
    arrangement = _checked(Arrangement(design.discs(population.position), population.stand), 0.5)
    counted = np.append(population.meets, np.zeros(len(population)))
    rule = partial(design.expanded, counted=counted)
    blocks = arrangement.blocks(progress.part(0, 0.4))
    pieces = jigsaw(blocks, len(population), rule, True, progress.part(0.4, 0.8))
    return _estimated(population, pieces, np.arange(len(population)), measure, progress)


def _checked(arrangement: Arrangement, share: float = 1) -> Arrangement:
    """Two circles that cross make two more pieces, and a piece lies in about a quarter as many
    discs as a disc meets."""
    pieces = 2 * arrangement.pairs * share
    _check_size(pieces, pieces * pieces / max(len(arrangement.discs), 1) / 4)
    return arrangement


def _check_size(pieces: float, listed: float) -> None:
    if pieces > MOST_PIECES or listed > MOST_LISTED_TREES:
        raise InputError(
            tr(
                "This jigsaw would have about {pieces} pieces that list {trees} trees in all; the "
                "limits are {most_pieces} and {most_trees}. Narrow the domain or use a part of the "
                "stand. The Design tools give exact variances without drawing."
            ).format(
                pieces=number(float(f"{pieces:.2g}")),
                trees=number(float(f"{listed:.2g}")),
                most_pieces=number(MOST_PIECES),
                most_trees=number(MOST_LISTED_TREES),
            )
        )


def _estimated(
    population: Population, pieces: Pieces, label: Array, measure: Measure, progress: Progress
) -> Jigsaw:
    assert pieces.shapes is not None  # nosec B101
    members, trees = pieces.members, len(population)
    labels, chunks = members.shape[1], list(pieces.shapes.chunks())
    area = np.concatenate([measure(chunk) for chunk in progress.part(0.8, 1).over(chunks)])
    _check_size(len(area), float(np.sum(members @ np.bincount(label, minlength=labels))))
    density = sums(label, population.value, labels) / (members.T @ area)
    ones = np.ones(trees, np.int8)
    listed = members @ sparse.csr_matrix((ones, (label, np.arange(trees))), (labels, trees))
    listed.sort_indices()
    return Jigsaw(pieces.shapes, listed, area, population.area * (members @ density))
