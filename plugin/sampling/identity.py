"""Which rows of a tally are one tree, and how far GPS error has shifted each point's trees."""

from __future__ import annotations

from collections import Counter, defaultdict, deque
from collections.abc import Callable
from dataclasses import dataclass, replace
from statistics import median

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Array, members, sums
from ..geometry.discs import NO_PAIRS, xy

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
    """The rows that their position, not a tag, tied to others."""


def identify(rows: Rows, largest_gap: float, guessed: bool = False) -> Identity:
    """Tags that are only `guessed` to be ids must do more to be believed, and never join rows of
    one point, or rows that differ."""
    restart = _tags_restart(rows, largest_gap, guessed)
    if guessed and not restart:
        rows = replace(rows, tag=_strict_tags(rows))
    tagless = np.flatnonzero((restart | (rows.tag < 0)) & (rows.point >= 0))
    if len(tagless) and not restart:
        rows = replace(rows, tag=_borrowed_tags(rows, tagless))
    first = np.arange(len(rows.position)) if restart else _by_tag(rows, largest_gap)
    untagged = np.flatnonzero((restart | (rows.tag < 0)) & (rows.point >= 0))
    first[untagged] = untagged[_by_position(rows, untagged)]
    return Identity(first, restart, tagless[np.bincount(first)[first[tagless]] > 1])


def _strict_tags(rows: Rows) -> Array:
    listed: Counter[tuple[int, int, int]] = Counter()
    numbers: dict[tuple[int, int, int], int] = {}
    tags = []
    for point, tag, traits in zip(rows.point.tolist(), rows.tag.tolist(), rows.traits.tolist()):
        listed[point, tag, traits] += 1
        key = (tag, traits, listed[point, tag, traits])
        tags.append(numbers.setdefault(key, len(numbers)) if tag >= 0 else -1)
    return np.array(tags, int)


def _tags_restart(rows: Rows, largest_gap: float, guessed: bool) -> bool:
    order = np.argsort(rows.tag, kind="stable")
    repeated = (np.diff(rows.tag[order]) == 0) & (rows.tag[order[1:]] >= 0)
    a, b = order[:-1][repeated], order[1:][repeated]
    unlike = np.abs(rows.diameter[a] - rows.diameter[b]) > _OTHER_DIAMETER * rows.diameter[a]
    others = (np.abs(rows.position[a] - rows.position[b]) > largest_gap) | unlike
    known = rows.point[a] >= 0
    if guessed:
        apart = known & (rows.point[a] != rows.point[b])
        return bool(np.sum(others & apart) > np.sum(apart) / 4)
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


def _like_rows(rows: Rows, chosen: Array, among: Array) -> tuple[Array, Array]:
    """Pairs of like rows from different points in one place, nearest first, as positions in
    `chosen` and `among`."""
    if not len(chosen) or not len(among):
        return NO_PAIRS
    places = np.column_stack([xy(rows.position), 4 * _UNTAGGED_GAP * rows.traits])
    gap, near = cKDTree(places[among]).query(
        places[chosen], _CANDIDATES, distance_upper_bound=_UNTAGGED_GAP
    )
    a, rank = np.nonzero(np.isfinite(gap))
    order = np.argsort(gap[a, rank], kind="stable")
    a, b = a[order], near[a, rank][order]
    apart = rows.point[chosen[a]] != rows.point[among[b]]
    return a[apart], b[apart]


def _borrowed_tags(rows: Rows, tagless: Array) -> Array:
    """A row whose tag was left out takes that of its like at another point."""
    tag, tagged = rows.tag.copy(), np.flatnonzero(rows.tag >= 0)
    listed = set(zip(rows.point[tagged].tolist(), tag[tagged].tolist()))
    a, b = _like_rows(rows, tagless, tagged)
    for row, other in zip(tagless[a].tolist(), tagged[b].tolist()):
        if tag[row] < 0 and (rows.point[row], tag[other]) not in listed:
            tag[row] = tag[other]
            listed.add((rows.point[row], tag[row]))
    return tag


def _by_position(rows: Rows, chosen: Array) -> Array:
    """For each chosen row, the first of those that are the same tree."""
    first, point = list(range(len(chosen))), rows.point[chosen]
    a, b = _like_rows(rows, chosen, chosen)
    seen_from = {row: {int(point[row]): row} for row in np.union1d(a, b).tolist()}
    for one, other in zip(a.tolist(), b.tolist()):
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
