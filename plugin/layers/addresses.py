"""Whether writing to a destination would destroy the data at an input's address."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsDataSourceUri, QgsProviderRegistry
from qgis.PyQt.QtCore import QUrl

_SHAPEFILE_PARTS = {".shp", ".shx", ".dbf"}


def overwrites(destination: str, source: str) -> bool:
    """A destination is a file, or a table as Processing names it: `ogr:dbname=… table=…`."""
    provider, _, address = destination.partition(":")
    read = QgsDataSourceUri(source)
    if provider in ("postgis", "postgres", "spatialite") and read.table():
        return _table(QgsDataSourceUri(address)) == _table(read)
    path, layer = (read.database(), read.table()) if read.table() else _file_and_layer(source)
    if provider != "ogr":
        return _same_file(destination, path)
    written = QgsDataSourceUri(address)
    if not _same_file(written.database() or address, path):
        return False
    return not written.table() or written.table().casefold() in _tables_read(path, layer)


def _table(uri: QgsDataSourceUri) -> tuple[str, ...]:
    return uri.service(), uri.host(), uri.database(), uri.schema(), uri.table()


def _file_and_layer(source: str) -> tuple[str, str]:
    if source.startswith("file:"):
        return QUrl(source).toLocalFile(), ""
    parts = QgsProviderRegistry.instance().decodeUri("ogr", source)
    return parts["path"], parts.get("layerName") or ""


def _tables_read(path: str, layer: str) -> list[str]:
    """Where the address names none, any of the file's may be meant."""
    found = [] if layer else QgsProviderRegistry.instance().querySublayers(path)
    return [name.casefold() for name in (layer, *(each.name() for each in found))]


def _same_file(one: str, other: str) -> bool:
    a, b = Path(one), Path(other)
    if {a.suffix.lower(), b.suffix.lower()} <= _SHAPEFILE_PARTS:
        a = a.with_suffix(b.suffix)
    try:
        return a.samefile(b)
    except (OSError, ValueError):  # no such file, or an address that is no file's name
        return False
