"""A polygon map of conditions, over which clusters are laid."""

from __future__ import annotations

from typing import Any

from ...errors import InputError
from ...layers.frame import Frame
from ...layers.plots.plot_tables import Spellings
from ...survey.mapping.records import Condition
from ...text import tr
from .. import parameters
from ..job import Job
from ..parameters import Parameter
from ..polygons import repaired_polygons


def condition_parameters() -> list[Parameter]:
    return [
        parameters.layer(
            "CONDITIONS",
            tr("Map of conditions"),
            tr("Polygons, such as stands or land uses."),
            parameters.POLYGON,
            guess=["condition", "cover", "stand"],
        ),
        parameters.column(
            "CONDITION_FIELD",
            tr("Condition"),
            tr("The field that names each polygon's condition."),
            "CONDITIONS",
            optional=False,
            guess=["^cond", "class", "type", "cover"],
        ),
    ]


def read_conditions(job: Job, frame: Frame) -> list[tuple[Condition, Any]]:
    """The polygons that have a condition and an area, in the frame."""
    source = job.source("CONDITIONS")
    names = Spellings().conditions(source.column(job.text("CONDITION_FIELD")))
    shapes = repaired_polygons(job, source, frame)
    usable = [name is not None and not shape.is_empty for name, shape in zip(names, shapes)]
    if not any(usable):
        raise InputError(
            tr("Layer “{layer}” has no polygon with a condition. Check the field.").format(
                layer=source.name
            )
        )
    unusable = [row for row, fine in enumerate(usable) if not fine]
    job.warn_left_out(source, unusable, tr("The condition or the polygon is missing."))
    return [(name, shape) for name, shape, fine in zip(names, shapes, usable) if fine]
