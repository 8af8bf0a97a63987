"""An estimate with its variance and interval."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

from scipy.special import stdtrit

from ..arrays import Array


@dataclass(frozen=True)
class Estimate:
    """NaN stands for what the sample cannot give."""

    value: float
    variance: float
    points: int
    other_variances: dict[str, float] = field(default_factory=dict)

    @classmethod
    def mean_of(cls, per_point: Array) -> Estimate:
        """From independent points that each give an estimate (Roesch 1993, eqs. 6 and 10)."""
        count = len(per_point)
        variance = float(per_point.var(ddof=1)) / count if count > 1 else math.nan
        return cls(float(per_point.mean()), variance, count)

    @property
    def standard_error(self) -> float:
        return math.sqrt(self.variance) if self.variance >= 0 else math.nan

    @property
    def se_percent(self) -> float:
        return 100 * self.standard_error / abs(self.value) if self.value else math.nan

    def interval(self, confidence: float) -> tuple[float, float]:
        """By Student's t, with one degree of freedom fewer than there are points."""
        half = float(stdtrit(max(self.points - 1, 1), (1 + confidence) / 2)) * self.standard_error
        return self.value - half, self.value + half
