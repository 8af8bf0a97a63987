"""The table of inventory estimates, and the parameters that shape it."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from ..arrays import Array
from ..layers.table import Column, Table
from ..survey.estimates import ALL, Estimates
from ..survey.groups import Grouping, classes
from ..text import number, tr
from . import parameters
from .job import Job
from .parameters import Parameter

MARGIN_LABEL = "Total"  # the same in every language, since scripts look for it


def grouping(**class_field_hints: Any) -> list[Parameter]:
    """Names are typed, because they may come from any of the joined tables."""
    return [
        parameters.text(
            "GROUP_BY",
            tr("Group by"),
            tr("Columns of the trees, conditions or plots, separated by semicolons."),
            placeholder=tr("no groups"),
        ),
        parameters.text(
            "CLASS_FIELD",
            tr("Classes of"),
            tr("A column of numbers, such as the diameter, to be grouped into classes."),
            **class_field_hints,
        ),
        parameters.text(
            "CLASS_BREAKS",
            tr("Class limits"),
            tr("The lower limits, such as 10;20;40. A single number is the width of every class."),
            when=[{"CLASS_FIELD": [True]}],
        ),
        margins(),
    ]


def margins() -> Parameter:
    tip = tr("Adds rows marked Total, over each grouping column and over all of them.")
    return parameters.flag("MARGINS", tr("Add row and column totals"), tip)


def group_names(job: Job) -> list[str]:
    """The columns of GROUP_BY, and then CLASS_FIELD unless it is among them."""
    names: dict[str, str] = {}
    for name in [*job.texts("GROUP_BY"), job.text("CLASS_FIELD")]:
        names.setdefault(name.casefold(), name)
    return [name for name in names.values() if name]


def groupings(
    job: Job,
    names: Sequence[str],
    categories: Callable[[str], Grouping],
    numbers: Callable[[str], Array],
) -> list[Grouping]:
    """A grouping for each column name: classes of its `numbers` if it is CLASS_FIELD."""

    def one(name: str) -> Grouping:
        if name.casefold() != job.text("CLASS_FIELD").casefold():
            return categories(name)
        if not job.numbers("CLASS_BREAKS"):
            raise job.missing("CLASS_BREAKS")
        return classes(name, numbers(name), job.numbers("CLASS_BREAKS"))

    return [one(name) for name in names]


def estimate_table(job: Job, estimates: Estimates, title: str, unit: str = "") -> Table:
    """The grouping columns, then the estimate columns and `plots`.

    A cell that is zero on every plot has no interval: the sample says nothing of its spread.
    """
    low, high = np.where(estimates.plots > 0, estimates.interval(job.confidence), np.nan)
    level = number(100 * job.confidence)
    labels = [[MARGIN_LABEL if label is ALL else label for label in key] for key in estimates.keys]
    columns = [
        *(
            Column(name, name, [key[at] for key in labels])
            for at, name in enumerate(estimates.names)
        ),
        Column(
            "estimate", f"{tr('Estimate')} ({unit})" if unit else tr("Estimate"), estimates.estimate
        ),
        Column("variance", tr("Variance"), estimates.variance),
        Column("se_percent", tr("Sampling error (%)"), estimates.se_percent),
        Column("ci_low", tr("{level}% low").format(level=level), low),
        Column("ci_high", tr("{level}% high").format(level=level), high),
        Column("plots", tr("Plots"), estimates.plots),
    ]
    return Table(title, columns)
