"""Unions of discs inside a stand: their shapes, their areas and their overlaps."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np
from scipy import sparse

from ..arrays import Array, sums
from ..progress import SILENT, Progress
from .arrangement import Arrangement
from .curves import Shapes
from .discs import Discs
from .rings import Outlines
from .spans import Spans
from .stand import Stand


def union_shapes(
    discs: Discs, stand: Stand | None, group: Array | None = None, progress: Progress = SILENT
) -> Shapes:
    """The union of each group of discs (by default, each disc alone), cut at the stand's edge."""
    group = np.arange(len(discs)) if group is None else group
    outlines = Outlines()
    for spans in Arrangement(discs, stand, group).blocks(progress.part(0, 0.6)):
        outlines.add(spans.edges[spans.exposed], spans.group[spans.exposed])
    return outlines.shapes(group.max(initial=-1) + 1, progress.part(0.6, 1))


def union_areas(
    discs: Discs, stand: Stand | None, group: Array | None = None, progress: Progress = SILENT
) -> Array:
    """The areas of `union_shapes`, without drawing them."""
    if group is None:
        area = np.pi * discs.radius**2
        if stand:
            area *= stand.contains(discs.centre)
            cut = np.unique(stand.edges_near(discs, 0)[0])
            area[cut] = union_areas(discs[cut], stand, np.arange(len(cut)), progress)
        return area
    area = np.zeros(group.max(initial=-1) + 1)
    for spans in Arrangement(discs, stand, group).blocks(progress):
        area += sums(spans.group[spans.exposed], spans.green[spans.exposed], len(area))
    return area


def overlap_matrix(blocks: Iterable[Spans], count: int) -> sparse.csr_matrix:
    """The area that each two of `count` discs, or unions (see `Spans.by_label`), have in common.
    The diagonal holds their own areas."""
    rows, columns, areas = [np.zeros(0, np.int32)], [np.zeros(0, np.int32)], [np.zeros(0)]
    own = np.zeros(count)
    for spans in blocks:
        if spans.disc is None:
            row, column, area = _along_the_edge(spans, count)
        else:
            row, column = spans.disc[spans.cover.first], spans.cover.label
            area = spans.cover.totals(spans.green)
            own += sums(spans.disc, spans.green, count)
        rows.append(row.astype(np.int32))
        columns.append(column.astype(np.int32))
        areas.append(area)
    every = np.arange(count, dtype=np.int32)
    places = (np.concatenate([*rows, every]), np.concatenate([*columns, every]))
    half = sparse.csr_matrix((np.concatenate([*areas, own / 2]), places), (count, count))
    return half + half.T


def _along_the_edge(spans: Spans, count: int) -> tuple[Array, Array, Array]:
    """Half of each stretch's term, for every ordered pair of labels that cover it."""
    span, label = spans.cover.pairs(np.arange(spans.cover.spans))
    shape = (spans.cover.spans, count)
    covers = sparse.csr_matrix((np.ones(len(span)), (span, label)), shape)
    shared = (sparse.csr_matrix((spans.green[span] / 2, (span, label)), shape).T @ covers).tocoo()
    return shared.row, shared.col, shared.data


def overlaps(
    discs: Discs, stand: Stand | None, group: Array, progress: Progress = SILENT
) -> sparse.csr_matrix:
    """`overlap_matrix` of the unions of groups of discs."""
    blocks = (spans.by_label(group) for spans in Arrangement(discs, stand).blocks(progress))
    return overlap_matrix(blocks, group.max(initial=-1) + 1)
