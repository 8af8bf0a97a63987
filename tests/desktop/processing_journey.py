"""Processing's own ways in: every dialog, a batch, and the example model."""

from pathlib import Path

import processing
from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from qgis.core import (
    QgsApplication,
    QgsProcessingModelAlgorithm,
    QgsProject,
    QgsVectorLayer,
)
from support import rows_of


def journey(desk):
    zones = desk.open("zones")
    zones.demo_button.click()
    demo = zones.form.values()
    registry = QgsApplication.processingRegistry()
    for algorithm in registry.providerById("forestsampler").algorithms():
        for dialog in (
            processing.createAlgorithmDialog(algorithm.id()),
            BatchAlgorithmDialog(algorithm.create(), desk.window),
        ):
            dialog.deleteLater()
    yield

    dialog = processing.createAlgorithmDialog("forestsampler:networks", demo)
    dialog.show()
    dialog.runButton().click()
    yield lambda: QgsProject.instance().mapLayersByName("Networks")
    (layer,) = QgsProject.instance().mapLayersByName("Networks")
    assert layer.renderer().type() == "graduatedSymbol"
    dialog.close()

    batch = BatchAlgorithmDialog(
        registry.createAlgorithmById("forestsampler:networks"), desk.window
    )
    panel, files = batch.mainWidget(), [desk.folder / "near.gpkg", desk.folder / "far.gpkg"]
    while panel.batchRowCount() < 2:
        panel.addRow()
    context = processing.tools.dataobjects.createContext()
    for row, (radius, file) in enumerate(zip((2, 500), files)):
        for name, value in {**demo, "SEARCH_RADIUS": radius}.items():
            panel.wrappers[row][panel.parameter_to_column[name]].setParameterValue(value, context)
        cell = panel.tblParameters.cellWidget(row + 1, panel.parameter_to_column["OUTPUT"])
        cell.setValue(str(file))
    batch.runAlgorithm()
    yield lambda: all(file.exists() for file in files)  # QGIS 3.40 runs a batch as tasks
    desk.found["batch"] = [QgsVectorLayer(str(file)).featureCount() for file in files]

    model = QgsProcessingModelAlgorithm()
    plugins = Path(QgsApplication.qgisSettingsDirPath()) / "python" / "plugins"
    assert model.fromFile(str(plugins / "forest_sampler/resources/models/trial-cruise.model3"))
    outputs = [output.name() for output in model.destinationParameterDefinitions()]
    inputs = {"trees": "TREES", "stand": "STAND", "diameter": "DBH_FIELD", "domain": "DOMAIN"}
    values = {name: demo[source] for name, source in inputs.items()}
    values.update(baf=2, radius=12, count=60)
    results = processing.run(model, {**values, **dict.fromkeys(outputs, "TEMPORARY_OUTPUT")})
    made = {name.split(":")[-1].lower(): results[name] for name in outputs}
    on_the_map = processing.run(
        "forestsampler:estimateadaptive",
        {**demo, "BAF": 2, "SEARCH_RADIUS": 12, "POINTS": made["points"], "OUTPUT": "memory:"},
    )
    for name, table in (("model", made["estimates"]), ("map", on_the_map["OUTPUT"])):
        desk.found[name] = [row["estimate"] for row in rows_of(table)]
