"""Importing a tally sheet."""
