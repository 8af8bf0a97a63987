"""Which rows of a tally are one tree, and how far GPS error has shifted each point's trees."""

from __future__ import annotations

from collections import defaultdict, deque
from collections.abc import Callable
from dataclasses import dataclass
from statistics import median

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Array, members, sums
from ..geometry.discs import xy

# Compass, tape and rounding put one tree this far from itself. A wider gap is a GPS error.
SAME_PLACE = 0.25
_UNTAGGED_GAP = 0.5
_OTHER_DIAMETER = 0.2
_CANDIDATES = 16


@dataclass(frozen=True)
class Rows:
    """A tally's rows, in the order of their points."""

    position: Array
    point: Array
    """From which the row was recorded; −1 if unknown."""
    tag: Array
    """A number for each distinct id; −1 for none."""
    traits: Array
    """One number for the rows that agree in all that the estimate uses."""
    diameter: Array
    """NaN where there is none."""


@dataclass(frozen=True)
class Identity:
    first: Array
    """For each row, the first row of its tree."""
    tags_restart: bool
    """Whether trees are numbered anew at each point, so that tags tell nothing."""
    matched: Array
    """The rows that joined a tree by position, not by tag."""


def identify(rows: Rows, largest_gap: float) -> Identity:
    restart = _tags_restart(rows, largest_gap)
    first = np.arange(len(rows.position)) if restart else _by_tag(rows, largest_gap)
    untagged = np.flatnonzero((restart | (rows.tag < 0)) & (rows.point >= 0))
    first[untagged] = untagged[_by_position(rows, untagged)]
    return Identity(first, restart, untagged[first[untagged] != untagged])


def _tags_restart(rows: Rows, largest_gap: float) -> bool:
    order = np.argsort(rows.tag, kind="stable")
    repeated = (np.diff(rows.tag[order]) == 0) & (rows.tag[order[1:]] >= 0)
    a, b = order[:-1][repeated], order[1:][repeated]
    unlike = np.abs(rows.diameter[a] - rows.diameter[b]) > _OTHER_DIAMETER * rows.diameter[a]
    others = (np.abs(rows.position[a] - rows.position[b]) > largest_gap) | unlike
    known = rows.point[a] >= 0
    return bool(np.sum(others & known) > max(2, len(a) / 2))


def _by_tag(rows: Rows, largest_gap: float) -> Array:
    """A tag is one tree, unless it lies too far away, or one point has it on two stems."""
    first = np.arange(len(rows.position))
    position, point, traits = rows.position.tolist(), rows.point.tolist(), rows.traits.tolist()
    trees: dict[int, list[int]] = defaultdict(list)
    latest: dict[int, int] = {}

    def fits(row: int, tree: int) -> bool:
        last = latest[tree]
        if point[row] == point[last] >= 0:
            return abs(position[row] - position[last]) <= SAME_PLACE and traits[row] == traits[last]
        return abs(position[row] - position[tree]) <= largest_gap

    for row, tag in enumerate(rows.tag.tolist()):
        if tag >= 0:
            fitting = [tree for tree in trees[tag][-_CANDIDATES:] if fits(row, tree)]
            alike = [tree for tree in fitting if traits[tree] == traits[row]]
            tree = first[row] = (alike or fitting or [row])[0]
            latest[tree] = row
            if tree == row:
                trees[tag].append(row)
    return first


def _by_position(rows: Rows, chosen: Array) -> Array:
    """Like rows from different points in one place, paired off nearest first."""
    first = list(range(len(chosen)))
    if len(chosen) < 2:
        return np.array(first, int)
    point = rows.point[chosen]
    places = np.column_stack([xy(rows.position[chosen]), 4 * _UNTAGGED_GAP * rows.traits[chosen]])
    gap, near = cKDTree(places).query(places, _CANDIDATES, distance_upper_bound=_UNTAGGED_GAP)
    a, rank = np.nonzero(np.isfinite(gap))
    b, order = near[a, rank], np.argsort(gap[a, rank], kind="stable")
    order = order[point[a[order]] != point[b[order]]]
    seen_from = {row: {int(point[row]): row} for row in np.union1d(a[order], b[order]).tolist()}
    for one, other in zip(a[order].tolist(), b[order].tolist()):
        kept, joining = sorted((first[one], first[other]))
        if seen_from[kept].keys().isdisjoint(seen_from[joining]):
            for row in seen_from[joining].values():
                first[row] = kept
            seen_from[kept].update(seen_from.pop(joining))
    return np.array(first, int)


def point_shifts(rows: Rows, first: Array, points: int, holds: Callable[[Array], Array]) -> Array:
    """Moves for the points, each with all its trees, that make shared trees coincide.

    Points that share trees move toward their median. Of just two, the first stays put, unless
    that pushes more trees out of the stand.
    """
    shift, cluster = _relative_shifts(rows, first, points)
    other = shift.copy()
    for together in members(cluster, points):
        if len(together) == 2:
            other[together] -= shift[together[1]]
        elif len(together) > 2:
            middle = complex(np.median(shift[together].real), np.median(shift[together].imag))
            shift[together] = other[together] = shift[together] - middle
    known = np.flatnonzero(rows.point >= 0)
    known = known[(shift != other)[rows.point[known]]]
    point = rows.point[known]
    kept, kept_otherwise = (
        sums(cluster[point], holds(rows.position[known] + moves[point]), points)
        for moves in (shift, other)
    )
    return np.where((kept_otherwise > kept)[cluster], other, shift)


def _relative_shifts(rows: Rows, first: Array, points: int) -> tuple[Array, Array]:
    """Each point's shift from the first point of those that shared trees tie it to."""
    later = np.flatnonzero((rows.point != rows.point[first]) & (rows.point[first] >= 0))
    gap = rows.position[first[later]] - rows.position[later]
    pairs, pair = np.unique(
        rows.point[first[later]] * points + rows.point[later], return_inverse=True
    )
    ties: dict[int, list[tuple[int, complex]]] = defaultdict(list)
    for code, shared in zip(pairs.tolist(), members(pair, len(pairs))):
        a, b = divmod(code, points)
        usual = complex(median(gap[shared].real.tolist()), median(gap[shared].imag.tolist()))
        ties[a].append((b, usual))
        ties[b].append((a, -usual))
    shift, cluster = np.zeros(points, complex), np.arange(points)
    reached: set[int] = set()
    for start in sorted(ties):
        waiting = deque([] if start in reached else [start])
        reached.add(start)
        while waiting:
            here = waiting.popleft()
            for there, step in ties[here]:
                if there not in reached:
                    reached.add(there)
                    shift[there], cluster[there] = shift[here] + step, start
                    waiting.append(there)
    return shift, cluster
