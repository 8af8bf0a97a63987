"""Mapped plots: their tables, shapes, styles and diagrams."""
