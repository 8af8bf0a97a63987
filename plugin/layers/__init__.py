"""Layers to arrays and back: CRS, units, expressions, curves and styles."""
