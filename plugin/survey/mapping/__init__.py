"""Mapped plots: from the crew's rows to areas by condition, and the mistakes in them."""
