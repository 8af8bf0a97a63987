"""An algorithm as a panel offers it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

from .form import EditorFactory
from .runner import algorithm


@dataclass(frozen=True)
class Tool:
    algorithm: str
    layers: tuple[str, ...] = ()
    """The outputs that go to the project, the top one first."""
    tables: tuple[str, ...] = ()
    """The outputs that the panel shows."""
    editors: Mapping[str, EditorFactory] = field(default_factory=dict)
    """Editors in place of the usual ones, by parameter."""
    starts_group: bool = False
    """Whether a line sets it apart from the tool before it in the list."""

    def outputs(self) -> list[str]:
        has_report = algorithm(self.algorithm).parameterDefinition("REPORT") is not None
        return list(dict.fromkeys([*self.layers, *self.tables, *["REPORT"] * has_report]))
