"""Discs, arcs and their arrangement in a stand; subplot fragments. No QGIS, no Qt."""
