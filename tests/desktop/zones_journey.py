"""From the demo to every kind of zone and an estimate."""

from qgis.core import QgsProject


def feature_count(name):
    (layer,) = QgsProject.instance().mapLayersByName(name)
    return layer.featureCount()


def journey(desk):
    desk.plugin.actions[1].trigger()
    zones = desk.open("zones")
    yield from desk.run(zones)
    at_first = feature_count("Networks")
    yield from desk.shot("networks")

    for ticks in range(120, 39, -10):
        zones.slider.setValue(ticks)
    yield lambda: not zones.live.runner.busy
    assert zones.outcome.values["SEARCH_RADIUS"] == 4
    assert feature_count("Networks") > at_first
    zones.slider.setValue(120)
    yield lambda: not zones.live.runner.busy
    assert feature_count("Networks") == at_first

    estimate = desk.open("estimate")
    yield from desk.run(estimate)
    desk.found["estimates"] = {c.name: c.values for c in estimate.results.tables["OUTPUT"].columns}
    yield from desk.shot("estimate")

    zones = desk.open("zones")
    for tool in ("selectionareas", "inclusionzones", "jigsaw"):
        zones.choose(tool)
        yield from desk.run(zones)
        desk.found[tool] = zones.outcome.layers["OUTPUT"].featureCount()
        yield from desk.shot(tool)

    zones.form.set("DOMAIN", "species = <b>oak")
    zones.run_button.click()
    yield lambda: not zones.runner.busy
    assert zones.outcome is None
    assert "not a valid expression" in desk.messages()[0]
    yield from desk.shot("error")
