"""Removes a layer, cancels, and unloads the plugin, each in the middle of a long run."""

import time

import numpy as np
import qgis.utils
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtWidgets import QDockWidget
from support import make_layer, make_stand


def start_a_long_run(desk):
    places = np.random.default_rng(1).uniform(0, 300, (3000, 2)).tolist()
    trees = make_layer([{"x": x, "y": y} for x, y in places], name="many")
    stand = make_stand("POLYGON((0 0, 300 0, 300 300, 0 300, 0 0))")
    QgsProject.instance().addMapLayers([trees, stand])
    zones = desk.open("zones")
    zones.choose("jigsaw")
    zones.inputs.update({"TREES": trees.id(), "STAND": stand.id(), "RULE": 1, "PLOT_RADIUS": 8})
    zones.run_button.click()
    assert zones.runner.busy, desk.messages()
    return zones, trees


def journey(desk):
    tasks = QgsApplication.taskManager()
    desk.canvas.setRenderFlag(False)
    zones, trees = start_a_long_run(desk)
    QgsProject.instance().removeMapLayer(trees.id())
    yield lambda: not zones.runner.busy
    assert zones.outcome.layers["OUTPUT"].featureCount() > 3000
    assert zones.form.editors["TREES"].value() is None

    zones, _ = start_a_long_run(desk)
    layers = set(QgsProject.instance().mapLayers())
    yield lambda: zones.progress_bar.value() > 10
    zones.run_button.click()
    begun = time.monotonic()
    yield lambda: tasks.countActiveTasks() == 0
    desk.found["seconds to cancel"] = time.monotonic() - begun
    assert set(QgsProject.instance().mapLayers()) == layers

    zones, _ = start_a_long_run(desk)
    yield lambda: zones.progress_bar.value() > 10
    assert qgis.utils.unloadPlugin("forest_sampler")
    assert tasks.countActiveTasks() == 0
    yield
    assert QgsApplication.processingRegistry().providerById("forestsampler") is None
    assert desk.window.findChild(QDockWidget, "ForestSamplerDock") is None
    QgsProject.instance().clear()
    yield

    assert qgis.utils.loadPlugin("forest_sampler")
    assert qgis.utils.startPlugin("forest_sampler")
    desk.plugin = qgis.utils.plugins["forest_sampler"]
    zones = desk.open("zones")
    zones.demo_button.click()
    yield from desk.run(zones)
