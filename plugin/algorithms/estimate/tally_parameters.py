"""The field estimators' parameters for a crew's tally, for groups and for strata."""

from __future__ import annotations

from ...text import tr
from .. import parameters, survey_table
from ..parameters import Parameter


def groups() -> list[Parameter]:
    shared = {parameter.name(): parameter for parameter in survey_table.grouping()}
    return [
        parameters.column(
            "GROUP_BY",
            tr("Group by"),
            tr("Fields of the trees, such as the species. The networks and zones stay the same."),
            "TREES",
            several=True,
            placeholder=tr("no groups"),
            advanced=True,
        ),
        parameters.column(
            "CLASS_FIELD", tr("Classes of"), shared["CLASS_FIELD"].help(), "TREES", advanced=True
        ),
        parameters.with_hints(shared["CLASS_BREAKS"], advanced=True),
    ]


def strata() -> list[Parameter]:
    return [
        parameters.column(
            "STRATUM_FIELD",
            tr("Stratum"),
            tr(
                "A field of the stand layer. Each stratum or stand is estimated from its own "
                "points and trees, and a total is added."
            ),
            "STAND",
            when=[{"STAND": [True]}],
            advanced=True,
        ),
        parameters.column(
            "POINTS_STRATUM_FIELD",
            tr("Stratum of each point"),
            tr("Without a stand layer: the field of the sample points that names their stratum."),
            "POINTS",
            when=[{"STAND": [False]}],
            advanced=True,
        ),
        parameters.column(
            "STRATUM_AREA_FIELD",
            tr("Area of its stratum"),
            tr("The field of the sample points that holds the whole area of their stratum."),
            "POINTS",
            unit="land",
            when=[{"STAND": [False], "POINTS_STRATUM_FIELD": [True]}],
            advanced=True,
        ),
    ]


def tally() -> list[Parameter]:
    return [
        parameters.column(
            "POINT_FIELD",
            tr("Recorded from"),
            tr(
                "The field of the trees that names the point from which each was recorded. A "
                "tally imported from azimuths and distances needs none."
            ),
            "TREES",
            advanced=True,
        ),
        parameters.flag(
            "RECORDED_ONLY",
            tr("Check any tree layer as a tally"),
            tr(
                "Reports trees that the crew should not have met. Not needed where the rows name "
                "their points."
            ),
            advanced=True,
        ),
        parameters.number(
            "LARGEST_GAP",
            tr("Largest GPS gap"),
            tr("Rows with one id that lie further apart than this are different trees."),
            20,
            maximum=100_000,
            unit="m",
            advanced=True,
        ),
        parameters.number(
            "BORDERLINE",
            tr("Borderline within"),
            tr("A distance this close to its limit is listed, to be measured again."),
            10,
            maximum=1000,
            unit="cm",
            advanced=True,
        ),
    ]


def marks() -> list[Parameter]:
    return [
        parameters.column(
            "MARK_FIELD",
            tr("In the point sample"),
            tr(
                "The field in which the crew marked the trees of the point sample, with yes or no, "
                "1 or 0, or x. The mark decides, whatever the distance says."
            ),
            "TREES",
            advanced=True,
        ),
        parameters.flag(
            "FIND_MARK",
            tr("Look for that mark"),
            tr("Uses a field of an imported tally that is called initial, in_sample or the like."),
            True,
            when=[{"MARK_FIELD": [False]}],
            advanced=True,
        ),
    ]


def findings() -> Parameter:
    tip = tr("What to check in the tally, each at its place.")
    return parameters.output("FINDINGS", tr("Findings"), tip, parameters.POINT)
