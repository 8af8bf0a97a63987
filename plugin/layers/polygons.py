"""Polygon layers as valid shapely geometry in a frame's metres."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsWkbTypes
from shapely import wkb
from shapely.geometry import MultiPolygon, Polygon
from shapely.ops import transform, unary_union

from ..arrays import Array
from ..errors import InputError
from ..geometry.stand import polygons_of
from ..text import tr
from .frame import Frame
from .source import Source

_CURVE_STEP = np.radians(0.02)  # chords this short lose 2e-8 of a circle's area


def corners(source: Source) -> Array:
    """The centre of each feature's extent, in the layer's CRS: enough to find the site."""
    shapes = (feature.geometry() for feature in source.each(source.features))
    boxes = (shape.boundingBox() for shape in shapes if not shape.isEmpty())
    return np.array([complex(box.center().x(), box.center().y()) for box in boxes], complex)


def valid_outlines(source: Source) -> tuple[list[QgsGeometry], list[int]]:
    """Each row's geometry, flat and valid, in the layer's CRS; and the rows that needed repair."""
    if source.geometry_type != QgsWkbTypes.GeometryType.PolygonGeometry:
        raise InputError(
            tr("Layer “{layer}” is not a polygon layer. Choose one with polygons.").format(
                layer=source.name
            )
        )
    outlines, repaired = [], []
    for row, feature in enumerate(source.each(source.features, 10)):
        geometry = _flat(feature.geometry())
        if not geometry.isEmpty() and not geometry.isGeosValid():
            geometry = geometry.makeValid()
            repaired.append(row)
        outlines.append(geometry)
    return outlines, repaired


def read_polygons(source: Source, frame: Frame) -> tuple[list[Any], list[int]]:
    """One MultiPolygon for each row (empty if it has no area), and the rows that needed repair."""
    outlines, repaired = valid_outlines(source)
    shapes = []
    for row, geometry in enumerate(source.each(outlines, 10)):
        polygons = polygons_of(shapely_of(geometry))
        local = [_to_local(polygon, source, row, frame) for polygon in polygons]
        shape = MultiPolygon(local)
        if not shape.is_valid:
            shape = MultiPolygon(polygons_of(unary_union([part.buffer(0) for part in local])))
        shapes.append(shape)
    return shapes, repaired


def shapely_of(outline: QgsGeometry) -> Any:
    return MultiPolygon() if outline.isEmpty() else wkb.loads(bytes(outline.asWkb()))


def _flat(geometry: QgsGeometry) -> QgsGeometry:
    if geometry.isEmpty():
        return geometry
    straight = geometry.constGet().segmentize(_CURVE_STEP)
    straight.dropZValue()
    straight.dropMValue()
    return QgsGeometry(straight)


def _to_local(polygon: Polygon, source: Source, row: int, frame: Frame) -> Polygon:
    def place(x: Any, y: Any) -> tuple[Array, Array]:
        local = frame.to_local(np.asarray(x) + 1j * np.asarray(y), source.crs)
        if not np.isfinite(local).all():
            raise source.fault([row], off_the_map(), check_the_crs())
        return local.real, local.imag

    return transform(place, polygon)


def off_the_map() -> str:
    return tr("The coordinates are impossible in the layer's CRS.")


def check_the_crs() -> str:
    return tr("Set the right CRS in the layer's properties, or none for local coordinates.")
