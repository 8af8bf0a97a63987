"""Loads the checkout as `forest_sampler`, the name under which QGIS installs it."""

import os
import sys

import pytest
from headless import ROOT, load_package

load_package()


@pytest.fixture(scope="session")
def data():
    """The folder of real data and answer keys, which is not part of the project."""
    folder = ROOT.parent / "shared" / "data"
    if not folder.is_dir():
        if os.environ.get("CI") == "true":
            pytest.fail(f"the reference data is missing: {folder}")
        pytest.skip("needs the reference data in ../shared/data")
    return folder


@pytest.fixture(scope="session")
def plugin(qgis_app, qgis_iface):
    """The plugin, with its algorithms registered."""
    loaded = sys.modules["forest_sampler"].classFactory(qgis_iface)
    loaded.initProcessing()
    yield loaded
    loaded.unload()


@pytest.fixture
def run(plugin):
    """`support.run`, once the algorithms are registered."""
    from support import run

    return run


@pytest.fixture
def dock(plugin, qgis_iface):
    """A new dock over an empty project."""
    from qgis.core import QgsProject

    from forest_sampler.plugin.gui.dock import Dock

    QgsProject.instance().clear()
    made = Dock(qgis_iface)
    yield made
    made.shut_down()
    made.deleteLater()
    QgsProject.instance().clear()
