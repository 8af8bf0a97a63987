"""Loads the checkout as `forest_sampler`, the name under which QGIS installs it."""

import importlib.util
import os
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]

_spec = importlib.util.spec_from_file_location(
    "forest_sampler", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)]
)
sys.modules["forest_sampler"] = importlib.util.module_from_spec(_spec)
_spec.loader.exec_module(sys.modules["forest_sampler"])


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
    from forest_sampler.plugin.gui.dock import Dock
    from qgis.core import QgsProject

    QgsProject.instance().clear()
    made = Dock(qgis_iface)
    yield made
    made.shut_down()
    made.deleteLater()
    QgsProject.instance().clear()
