"""Delimited files, spreadsheets and FIADB as columns. No QGIS, no Qt."""
