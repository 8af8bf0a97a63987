"""The Estimate panel."""

from __future__ import annotations

from dataclasses import replace

from ..demo.stand import STAND_DEMO
from ..layers.table import table_of
from .panel import Panel, Tool
from .runner import Outcome

_FIRST = ("estimator", "estimate", "se_percent", "ci_low", "ci_high", "estimate_per_area")


class EstimatePanel(Panel):
    GROUP = "estimate"
    TOOLS = (
        Tool("estimateadaptive", tables=("OUTPUT", "BY_POINT", "BY_NETWORK")),
        Tool("estimateexpansion", tables=("OUTPUT", "BY_POINT", "BY_TREE")),
    )
    DEMO = STAND_DEMO

    def show_results(self, outcome: Outcome) -> None:
        """The figures that are quoted come first, where a narrow dock shows them."""
        for name in self.tool.tables:
            table = table_of(outcome.layers[name])
            if name == "OUTPUT":
                rank = {column: at for at, column in enumerate(_FIRST)}
                columns = sorted(table.columns, key=lambda c: rank.get(c.name, len(rank)))
                table = replace(table, columns=columns)
            self.results.add_table(name, table)
