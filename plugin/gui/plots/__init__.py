"""The Plots panel and its editing tools."""
