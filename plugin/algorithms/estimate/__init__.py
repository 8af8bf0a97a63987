"""The field estimators, and the checks of a tally."""
