"""A real map of 38,523 stems, from files to every kind of zone and an estimate."""

import time
from pathlib import Path

import numpy as np
from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QTimer
from support import make_layer


def journey(desk):
    stem = Path(desk.options["data"]) / "stem-maps" / "scbi_2008_live_epsg26917"
    uri = f"{stem.with_suffix('.csv').as_uri()}?xField=x&yField=y&crs=EPSG:26917"
    trees = QgsVectorLayer(uri, "SCBI stems", "delimitedtext")
    stand = QgsVectorLayer(f"{stem}.boundary.geojson", "SCBI boundary")
    places = np.random.default_rng(2).uniform((747386, 4308516), (747770, 4309146), (400, 2))
    points = make_layer([{"x": x, "y": y} for x, y in places], crs="EPSG:26917", name="points")
    QgsProject.instance().addMapLayers([stand, trees, points])
    yield
    zones = desk.open("zones")
    guessed = zones.form.values()
    assert (guessed["TREES"], guessed["STAND"]) == (trees.id(), stand.id())
    assert (guessed["DBH_FIELD"], guessed["DBH_UNIT"], guessed["ID_FIELD"]) == (
        "dbh_mm",
        1,
        "stemID",
    )
    typed = {"BAF": 1, "SEARCH_RADIUS": 20, "PLOT_RADIUS": 10, "SIZE_FACTOR": 3}
    zones.inputs.update({**typed, "DOMAIN": "sp = 'aial'"})
    for tool in ("networks", "inclusionzones", "jigsaw", "selectionareas"):
        zones.choose(tool)
        yield from desk.run(zones)
        desk.found[tool] = zones.outcome.layers["OUTPUT"].featureCount()
    estimate = desk.open("estimate")
    yield from desk.run(estimate)
    desk.found["estimate"] = next(estimate.outcome.layers["OUTPUT"].getFeatures())["estimate"]

    zones = desk.open("zones")
    zones.inputs.update({"DOMAIN": None, "LEAVE_OUT": True})
    beats, pulse = [], QTimer()
    pulse.timeout.connect(lambda: beats.append(time.monotonic()))
    pulse.start(20)
    yield from desk.run(zones)
    yield from desk.shot("scbi")
    desk.found["all"] = zones.outcome.layers["OUTPUT"].featureCount()
    desk.found["warnings"] = zones.outcome.warnings
    desk.found["beats"], desk.found["longest pause"] = len(beats), float(np.diff(beats).max())
