"""The Estimate and Tally panels."""
