"""Opens the plugin's dock; for `qgis --code`."""

from qgis.utils import plugins

plugins["forest_sampler"].show_dock()
