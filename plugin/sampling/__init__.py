"""Selection rules, networks, plot expansion, estimators and variances. No QGIS, no Qt."""
