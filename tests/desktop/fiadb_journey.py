"""From a state's download to a table, a chart and a map."""

from qgis.core import QgsProject
from support import make_layer


def quarters():
    """Four rectangles that cover Rhode Island."""
    rows = []
    for north, (bottom, top) in {"South": (41.1, 41.65), "North": (41.65, 42.05)}.items():
        for east, (left, right) in {"west": (-71.95, -71.55), "east": (-71.55, -71.1)}.items():
            ring = f"{left} {bottom}, {right} {bottom}, {right} {top}, {left} {top}"
            rows.append({"name": north + east, "wkt": f"POLYGON(({ring}, {left} {bottom}))"})
    return make_layer(rows, "Polygon", "EPSG:4269", "Districts")


def column(panel, name):
    return next(c.values for c in panel.results.tables["OUTPUT"].columns if c.name == name)


def journey(desk):
    panel = desk.open("survey")
    panel.choose("estimatefiadb")
    panel.form.editors["SOURCE"].widget.setFilePath(desk.options["source"])
    desk.found["evaluation"] = panel.form.editors["EVALID"].widget.currentText()
    panel.form.editors["GROUP_BY"].add("FORTYPGRPCD")
    yield from desk.run(panel)
    desk.found["volume"] = float(sum(column(panel, "estimate")))
    panel.results.setCurrentWidget(panel.chart)
    yield from desk.shot("fiadb-chart", panel)
    panel.results.export("REPORT", desk.folder / "fiadb.html")

    districts = QgsProject.instance().addMapLayer(quarters())
    yield
    panel.results.setCurrentWidget(panel.estimates)
    for name, value in {"GROUP_BY": None, "PER": 1, "POLYGONS": districts.id()}.items():
        panel.form.set(name, value)
    yield from desk.run(panel)
    desk.found["districts"] = column(panel, "name")
    desk.found["classes"] = len(panel.outcome.layers["MAP"].renderer().ranges())
    assert "blurred" in desk.messages()[0]
    desk.iface.messageBar().clearWidgets()
    desk.canvas.setExtent(districts.extent().buffered(0.05))
    desk.canvas.refresh()
    yield from desk.shot("fiadb-map")

    panel.form.set("POLYGONS", None)
    panel.choose("estimatefiadbchange")
    yield from desk.run(panel)
    (old_map,) = QgsProject.instance().mapLayersByName("Net volume of live trees")
    assert not QgsProject.instance().layerTreeRoot().findLayer(old_map).isVisible()
    desk.found["change"] = dict(zip(column(panel, "component"), column(panel, "estimate").tolist()))
