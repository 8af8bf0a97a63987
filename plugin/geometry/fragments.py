"""The fragment that one boundary cuts from a circular plot (Scott and Bechtold 1995).

Points are complex numbers, east + north·i, from the centre of a circle of radius 1. Azimuths are
degrees clockwise from north.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property

TOUCHING = 1e-9


def polar(azimuth: float, distance: float = 1.0) -> complex:
    angle = math.radians(azimuth % 360)
    return complex(distance * math.sin(angle), distance * math.cos(angle))


def azimuth_of(point: complex) -> float:
    return math.degrees(math.atan2(point.real, point.imag)) % 360


def cross(first: complex, second: complex) -> float:
    return first.real * second.imag - first.imag * second.real


def distance_to_segment(point: complex, start: complex, end: complex) -> float:
    along = min(1.0, max(0.0, ((point - start) / (end - start)).real))
    return abs(point - start - along * (end - start))


@dataclass(frozen=True)
class Fragment:
    """What lies beyond a boundary. Its arc runs clockwise from the left azimuth to the right.

    The two azimuths must differ. A corner has an azimuth and a distance of 0 to 1 radius.
    """

    left: float
    right: float
    corner: tuple[float, float] | None = None

    @property
    def sweep(self) -> float:
        """The paper's Q, in degrees."""
        return (self.right - self.left) % 360

    @cached_property
    def path(self) -> tuple[complex, ...]:
        """The boundary from its left end to its right, with the fragment on the left hand."""
        left, right = polar(self.left), polar(self.right)
        if self.corner is not None:
            corner = polar(*self.corner)
            if min(abs(corner - left), abs(corner - right)) > TOUCHING:
                return left, corner, right
        return left, right

    @property
    def middle(self) -> complex:
        """The corner, or halfway along a straight boundary."""
        return self.path[1] if len(self.path) == 3 else sum(self.path) / 2

    @cached_property
    def share(self) -> float:
        """Its part of the circle: eq. 3 with signed sines, which covers eqs. 2 and 4."""
        azimuth, distance = self.corner or (self.left, 1.0)
        sines = math.sin(math.radians(self.right - azimuth)) + math.sin(
            math.radians(azimuth - self.left)
        )
        return (math.radians(self.sweep) - distance * sines) / math.tau

    def holds(self, point: complex) -> bool:
        """Whether a point of the circle is in the fragment (eqs. 5–14). Its boundary is not."""
        path = self.path
        depths = [cross(b - a, point - a) / abs(b - a) for a, b in zip(path, path[1:])]
        convex = len(path) == 2 or cross(path[1] - path[0], path[2] - path[1]) > 0
        return (min(depths) if convex else max(depths)) > TOUCHING

    @property
    def switched(self) -> bool:
        """Whether left and right were mixed up. Rule 18 itself raises false alarms."""
        return self.holds(0j)

    def swapped(self) -> Fragment:
        return replace(self, left=self.right, right=self.left)
