"""One run of an algorithm: its inputs, its messages and the results that it will write."""

from __future__ import annotations

import math
from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProcessingParameterNumber,
    QgsProcessingUtils,
    QgsVectorLayer,
)

from ..arrays import Array
from ..errors import Cancelled, InputError
from ..layers.frame import Frame, centre_of
from ..layers.raster import Raster
from ..layers.source import Source, plain
from ..layers.table import Table
from ..layers.units import SYSTEMS, Units
from ..progress import Progress
from ..report.html import Report
from ..tables.cells import to_number, to_text
from ..text import number, tr
from .outputs import Outputs
from .parameters import hints_of

_CALCULATING = 0.85


class Job:
    """Made on the main thread, where it takes a snapshot of every input layer."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        values: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        self.algorithm, self.values = algorithm, values
        self.context, self.feedback = context, feedback
        self.notes: list[str] = []
        self.warnings: list[str] = []
        self._done = 0.0
        self.progress = Progress(self._advance, 0, _CALCULATING)
        self.outputs = Outputs(algorithm, values, context, self.warn)
        self._sources: dict[str, Source] = {}
        self._rasters: dict[str, Raster] = {}
        for parameter in algorithm.parameterDefinitions():
            name = parameter.name()
            if parameter.type() == "source" and self.given(name):
                self._sources[name] = self._snapshot(name)
            elif parameter.type() == "raster" and self.given(name):
                self._rasters[name] = self._raster_snapshot(name)
            elif parameter.type() == "file" and self.given(name):
                self.outputs.protect(self.text(name))

    def _advance(self, fraction: float) -> None:
        if fraction >= self._done + 0.005:
            self._done = fraction
            self.feedback.setProgress(100 * fraction)
        if self.feedback.isCanceled():
            raise Cancelled

    def _snapshot(self, name: str) -> Source:
        value, request = self.values[name], QgsFeatureRequest()
        part = value if isinstance(value, QgsProcessingFeatureSourceDefinition) else None
        if part:
            value = part.source.valueAsString(self.context.expressionContext())[0]
            layer = QgsProcessingUtils.mapLayerFromString(value, self.context)
        else:
            layer = self.algorithm.parameterAsVectorLayer(self.values, name, self.context)
        if not isinstance(layer, QgsVectorLayer) or not layer.isValid():
            raise self._unopened(name, value)
        if part:
            request.setLimit(part.featureLimit)
            if getattr(part, "filterExpression", ""):
                request.setFilterExpression(part.filterExpression)
                request.setExpressionContext(layer.createExpressionContext())
            if part.selectedFeaturesOnly:
                request.setFilterFids(_selected(layer, request))
        self.outputs.protect(layer.source())
        return Source(layer, request, self.progress.part(0, 0))

    def _raster_snapshot(self, name: str) -> Raster:
        layer = self.algorithm.parameterAsRasterLayer(self.values, name, self.context)
        if layer is None or not layer.isValid():
            raise self._unopened(name, self.values[name])
        self.outputs.protect(layer.source())
        return Raster(layer)

    def _unopened(self, name: str, value: Any) -> InputError:
        return InputError(
            tr("{label}: cannot open “{source}”. Choose another layer.").format(
                label=self.label(name), source=value
            )
        )

    def label(self, name: str) -> str:
        return hints_of(self.algorithm.parameterDefinition(name)).label

    def declares(self, name: str) -> bool:
        return self.algorithm.parameterDefinition(name) is not None

    def given(self, name: str) -> bool:
        """Whether the parameter has a value, its default included."""
        if not self.declares(name):
            return False
        value = plain(self.values.get(name))
        if value is None:
            value = plain(self.algorithm.parameterDefinition(name).defaultValue())
        return value is not None and not (isinstance(value, (str, list)) and not value)

    def require(self, name: str) -> None:
        if not self.given(name):
            raise self.missing(name)

    def missing(self, name: str) -> InputError:
        return InputError(tr("“{label}” is needed. Fill it in.").format(label=self.label(name)))

    def source(self, name: str) -> Source:
        self.require(name)
        return self._sources[name]

    def raster(self, name: str) -> Raster:
        self.require(name)
        return self._rasters[name]

    def optional_source(self, name: str) -> Source | None:
        return self._sources.get(name)

    def number(self, name: str) -> float:
        self.require(name)
        value = self.algorithm.parameterAsDouble(self.values, name, self.context)
        check_range(self.algorithm.parameterDefinition(name), value)
        return value

    def number_or(self, name: str, default: Any) -> Any:
        """For a number whose default depends on other inputs."""
        return self.number(name) if self.given(name) else default

    def positive(self, name: str) -> float:
        if (value := self.number(name)) <= 0:
            raise InputError(tr("“{label}” must be more than zero.").format(label=self.label(name)))
        return value

    def integer(self, name: str) -> int:
        return round(self.number(name))

    def length(self, name: str) -> float:
        """A typed length, in metres."""
        return self.number(name) * self.units.length

    def choice(self, name: str) -> int:
        return self.algorithm.parameterAsEnum(self.values, name, self.context)

    def flag(self, name: str) -> bool:
        return self.algorithm.parameterAsBoolean(self.values, name, self.context)

    def text(self, name: str) -> str:
        """A text, field name, expression or path; empty if not given."""
        if not self.given(name):
            return ""
        return self.algorithm.parameterAsString(self.values, name, self.context).strip()

    def texts(self, name: str) -> list[str]:
        """Several fields, or a list typed with semicolons."""
        value = self.values.get(name)
        items = value if isinstance(value, (list, tuple)) else self.text(name).split(";")
        return [str(item).strip() for item in items if str(item).strip()]

    def numbers(self, name: str) -> list[float]:
        for item in self.texts(name):
            if math.isnan(to_number(item)):
                raise InputError(
                    tr(
                        "{label}: “{item}” is not a number. Separate numbers with semicolons, "
                        "as in 2;4.5;6."
                    ).format(label=self.label(name), item=item)
                )
        return [to_number(item) for item in self.texts(name)]

    def cells(self, name: str) -> list[str]:
        """A matrix, row after row."""
        found = self.algorithm.parameterAsMatrix(self.values, name, self.context)
        return [to_text(plain(cell)).strip() for cell in found] if self.given(name) else []

    def crs(self, name: str) -> QgsCoordinateReferenceSystem:
        return self.algorithm.parameterAsCrs(self.values, name, self.context)

    @property
    def units(self) -> Units:
        return SYSTEMS[self.choice("UNITS") if self.declares("UNITS") else 0]

    @property
    def confidence(self) -> float:
        return self.number("CONFIDENCE") / 100

    def frame(self, points: Array, crs: QgsCoordinateReferenceSystem) -> Frame:
        """The frame around points that are given in `crs`."""
        return Frame.around(centre_of(points), crs, self.units, self.context.transformContext())

    def with_unit(self, label: str, unit: str) -> str:
        return f"{label} ({self.units.label(unit)})"

    def described_inputs(self) -> list[tuple[str, str]]:
        """Every input that has a value, as (label, text), for a report."""
        pairs = []
        for parameter in self.algorithm.parameterDefinitions():
            name, kind, hints = parameter.name(), parameter.type(), hints_of(parameter)
            if parameter.isDestination() or not self.given(name) or not hints.apply(self._state):
                continue
            if kind == "matrix":
                continue
            if kind == "source":
                shown = self._sources[name].name
            elif kind == "enum":
                shown = parameter.options()[self.choice(name)]
            elif kind == "boolean":
                shown = tr("yes") if self.flag(name) else tr("no")
            elif kind == "number" and _is_whole(parameter):  # it may be a code or a seed
                shown = str(self.integer(name))
            elif kind == "number":
                shown = number(self.number(name), 8)
            elif kind == "field":
                shown = "; ".join(self.texts(name))
            else:
                shown = Path(self.text(name)).name if kind == "file" else self.text(name)
            pairs.append((hints.label, f"{shown} {self.units.label(hints.unit)}".strip()))
        return pairs

    def _state(self, name: str) -> Any:
        if not self.declares(name):
            return None
        kind = self.algorithm.parameterDefinition(name).type()
        return {"enum": self.choice, "boolean": self.flag}.get(kind, self.given)(name)

    def note(self, text: str) -> None:
        """A finding, for the log and for the top of the panel's results."""
        self.notes.append(text)
        self.feedback.pushInfo(text)

    def warn(self, text: str) -> None:
        if text not in self.warnings:
            self.warnings.append(text)
            self.feedback.pushWarning(text)

    def keep(self, value: Any) -> None:
        """Hand a Python object to the panel that started this run, if one did."""
        if hasattr(self.feedback, "kept"):
            self.feedback.kept = value

    def wants(self, name: str) -> bool:
        return self.outputs.wants(name)

    def output(self, name: str, table: Table) -> None:
        """Nothing is written until the whole calculation has succeeded."""
        self.outputs.add(name, table)

    def output_file(self, name: str, writer: Callable[[Path], object]) -> None:
        self.outputs.add(name, writer)

    def output_report(self, report: Report) -> None:
        self.output_file("REPORT", lambda path: path.write_text(report.html(), encoding="utf-8"))

    def finish(self) -> dict[str, Any]:
        results = self.outputs.write(Progress(self._advance, _CALCULATING, 1))
        return {**results, "SUMMARY": "\n".join(self.notes), "WARNINGS": "\n".join(self.warnings)}

    def close(self) -> None:
        """Let go of the inputs and results at once: files stay locked while a snapshot lives."""
        self._sources.clear()
        self._rasters.clear()
        del self.outputs, self.progress


def _is_whole(parameter: Any) -> bool:
    return parameter.dataType() == QgsProcessingParameterNumber.Type.Integer


def check_range(parameter: Any, value: float) -> None:
    whole = _is_whole(parameter)
    if not parameter.minimum() <= value <= parameter.maximum() or (whole and value % 1):
        message = (
            tr("“{label}” must be a whole number from {low} to {high}.")
            if whole
            else tr("“{label}” must be a number from {low} to {high}.")
        )
        raise InputError(
            message.format(
                label=hints_of(parameter).label,
                low=number(parameter.minimum()),
                high=number(parameter.maximum()),
            )
        )


def _selected(layer: QgsVectorLayer, request: QgsFeatureRequest) -> list[int]:
    ids = layer.selectedFeatureIds()
    if not ids:
        raise InputError(
            tr(
                "No feature of layer “{layer}” is selected. Select some, or untick “Selected "
                "features only”."
            ).format(layer=layer.name())
        )
    if request.filterExpression() is None:
        return ids
    return list(set(ids) & {feature.id() for feature in layer.getFeatures(request)})
