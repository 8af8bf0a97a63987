"""How many points a design needs, what they cost, and which design to recommend."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace

FEWEST_POINTS = 2
WORTHWHILE = 0.05
"""A more laborious design must save this share of the hours, or of the variance."""
FLAT = 0.03
"""Radii within this share of the best one are as good as it."""
_ROUNDING = 1e-9


@dataclass(frozen=True)
class Costs:
    """In minutes."""

    point: float
    measured: float
    examined: float
    measure_all: bool = True
    """Whether tallied trees outside the domain are measured, or only examined."""

    def minutes(self, measured: float, others_tallied: float, examined: float = 0) -> float:
        """Of one point, from the expected numbers of trees."""
        other = self.measured if self.measure_all else self.examined
        return (
            self.point
            + self.measured * measured
            + other * others_tallied
            + self.examined * examined
        )


@dataclass(frozen=True)
class Plan:
    design: str
    """`ordinary`, `adaptive` or `expansion`."""
    estimator: str
    settings: Mapping[str, float]
    minutes: float
    """For each point."""
    points: int
    variance: float
    """Of the total from all points; infinite if the budget buys too few."""
    risk: float = 0.0
    """That any of the points passes the crew's limit."""

    @property
    def hours(self) -> float:
        return self.points * self.minutes / 60


@dataclass(frozen=True)
class Target:
    """A variance to reach in the fewest hours."""

    variance: float

    def points(self, minutes: float, variance: Callable[[int], float], guess: int = 0) -> int:
        """The fewest that will do, searched for from the guess outward: the variance need only
        fall with the points, not as 1/m."""

        def enough(points: int) -> bool:
            return points >= FEWEST_POINTS and variance(points) <= self.variance * (1 + _ROUNDING)

        low = high = max(guess or math.ceil(variance(1) / self.variance), FEWEST_POINTS)
        stride = 1
        while not enough(high):
            low, high, stride = high, high + stride, 2 * stride
        while enough(low):
            low, high, stride = low - stride, low, 2 * stride
        while high - low > 1:
            middle = (low + high) // 2
            low, high = (low, middle) if enough(middle) else (middle, high)
        return high

    def score(self, plan: Plan) -> float:
        return plan.hours


@dataclass(frozen=True)
class Budget:
    """Hours in which to reach the least variance."""

    hours: float

    def points(self, minutes: float, variance: Callable[[int], float], guess: int = 0) -> int:
        return math.floor(60 * self.hours / minutes * (1 + _ROUNDING))

    def score(self, plan: Plan) -> float:
        return plan.variance


def plan_for(
    goal: Target | Budget,
    draft: Plan,
    variance: Callable[[int], float] | None = None,
    guess: int = 0,
) -> Plan:
    """The draft with the points that the goal calls for. By default its variance falls as 1/m."""
    variance = variance or (lambda points: draft.variance * draft.points / points)
    points = goal.points(draft.minutes, variance, guess)
    reached = variance(points) if points >= FEWEST_POINTS else math.inf
    return replace(draft, points=points, variance=reached)


@dataclass(frozen=True)
class Advice:
    goal: Target | Budget
    recommended: Plan
    ordinary: Plan
    """The best plan with ordinary points and their usual estimator."""
    adaptive: Plan | None = None
    """The best plan that adapts, whether it pays or not."""
    plans: Sequence[Plan] = ()
    """One for each design that was weighed."""
    flat: tuple[float, float] | None = None
    """The search radii that do about as well as the adaptive plan's."""
    limited: bool = False
    """Whether the crew's limit ruled out a better design."""

    @property
    def pays(self) -> bool:
        return self.recommended is self.adaptive

    def ordinary_in_the_same_hours(self) -> Plan:
        return plan_for(Budget(self.recommended.hours), self.ordinary)


def simplest(goal: Target | Budget, plans: Sequence[Plan]) -> Plan:
    """The first that the best does not clearly beat. The plans run from simple to laborious."""
    best = min(map(goal.score, plans))
    return next(plan for plan in plans if best >= (1 - WORTHWHILE) * goal.score(plan))


def advise(goal: Target | Budget, drafts: Sequence[Plan]) -> Advice:
    """Among designs whose variance falls as 1/m, of which one at least is ordinary."""
    plans = [plan_for(goal, draft) for draft in drafts]
    ordinary = min((plan for plan in plans if plan.design == "ordinary"), key=goal.score)
    adaptive = min((p for p in plans if p.design != "ordinary"), key=goal.score, default=None)
    chosen = simplest(goal, [ordinary, adaptive] if adaptive else [ordinary])
    return Advice(goal, chosen, ordinary, adaptive, plans)
