"""Forest Sampler: exact sampling zones and forest inventory estimates in QGIS."""

from typing import Any


def classFactory(iface: Any) -> Any:
    """QGIS's entry point; `iface` is None under qgis_process."""
    from .plugin.main import ForestSampler

    return ForestSampler(iface)
