"""The area that the crews could not visit."""

from __future__ import annotations

import numpy as np

from ..survey.estimates import Rows, estimate
from ..survey.groups import Grouping
from ..text import tr
from . import survey_table
from .base import About, Algorithm
from .inventory import land, sample, strata
from .job import Job
from .parameters import Parameter


class EstimateNonsampled(Algorithm):
    ID = "estimatenonsampled"
    GROUP = "survey"

    def about(self) -> About:
        return About(
            tr("Own inventory: nonsampled area"),
            tr(
                "Estimates how much land could not be visited, for example for denied access or "
                "danger. Group by the reason to see why.\n\nEvery other estimate takes that land "
                "to be like the rest of its stratum. The larger it is, the more that matters."
            ),
            "Scott et al. 2005 (4.2, 4.5)",
        )

    def declare(self) -> list[Parameter]:
        return [
            *land.land_layers(),
            *strata.strata_inputs(),
            *survey_table.grouping(),
            *sample.closing_options(),
            *sample.estimate_outputs(),
        ]

    def perform(self, job: Job) -> None:
        ground = land.read_land(job)
        plots = sample.read_sample(job, ground, counted=np.ones(len(ground.plot), bool))
        rows = plots.area(job, plots.counted, survey_table.group_names(job))
        unseen = ~ground.sampled[plots.with_area(plots.counted)]
        status = Grouping("sampling", unseen.astype(int), ["sampled", "nonsampled"])
        rows = Rows(rows.plot, rows.value, [status, *rows.groups])
        if not unseen.any():
            job.note(tr("No land is marked as nonsampled."))
        found = estimate(plots.design, rows, None, job.flag("MARGINS"), job.progress)
        sample.deliver(job, found, tr("Area"), job.units.label("land"))
