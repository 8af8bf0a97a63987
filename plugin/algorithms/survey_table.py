"""The table of inventory estimates, and the parameters that shape it."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from ..arrays import Array
from ..layers.table import Column, Table
from ..report.survey import Answer, Cells, survey_report
from ..survey.estimates import ALL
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


def deliver(job: Job, answer: Answer) -> None:
    """Write OUTPUT and REPORT. Call it last: the report holds the notes and warnings so far."""
    answer = replace(answer, confidence=job.confidence)
    job.output("OUTPUT", estimate_table(answer))
    job.keep(answer)
    job.notes.insert(0, Cells.of(answer).headline(answer.title, answer.unit))
    job.feedback.pushInfo(job.notes[0])
    if job.wants("REPORT"):
        inputs, source = job.described_inputs(), job.algorithm.about().source
        job.output_report(survey_report(answer, inputs, job.notes, job.warnings, source))


def estimate_table(answer: Answer, named: bool = False) -> Table:
    """The grouping columns, the estimate columns and `plots`; if `named`, what the codes mean."""
    cells, level = Cells.of(answer), number(100 * answer.confidence)
    codes = {name: [key[at] for key in cells.keys] for at, name in enumerate(cells.names)}
    columns = [
        *(Column(n, n, [MARGIN_LABEL if c is ALL else c for c in codes[n]]) for n in codes),
        Column("estimate", cells.measure, cells.estimate),
        Column("variance", tr("Variance"), answer.estimates.variance),
        Column("se_percent", tr("Sampling error (%)"), cells.se_percent),
        Column("ci_low", tr("{level}% low").format(level=level), cells.low),
        Column("ci_high", tr("{level}% high").format(level=level), cells.high),
        Column("plots", tr("Plots"), cells.plots),
    ]
    if named:
        columns += [
            Column(
                f"{name}_name", f"{name}_name", [meanings.get(code) for code in codes[name]], str
            )
            for name, meanings in answer.meanings.items()
            if meanings and name in codes
        ]
    return Table(answer.title, columns)
