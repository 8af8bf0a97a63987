"""From the demo's tally sheet to an estimate, its findings and its report."""

from qgis.core import QgsProject


def journey(desk):
    panel = desk.open("tally")
    panel.demo_button.click()
    yield lambda: panel.preview is not None
    desk.found["proposed"] = panel.form.values()
    yield from desk.shot("tally-preview")

    yield from desk.run(panel)
    desk.found["rejects"] = panel.results.tables["REJECTS"].columns[1].values

    panel.next_button.click()
    yield from desk.run(panel)
    desk.found["estimates"] = {c.name: c.values for c in panel.results.tables["OUTPUT"].columns}
    desk.iface.messageBar().clearWidgets()
    yield from desk.shot("tally-estimate")

    whole = desk.canvas.extent()
    panel.results.setCurrentWidget(panel.findings)
    panel.findings.next_button.click()
    assert desk.canvas.extent().width() < whole.width() / 2
    assert "no search reaches it" in panel.findings.message.text()
    panel.findings.next_button.click()
    desk.found["findings"] = panel.results.tables["FINDINGS"].columns[0].values
    yield from desk.shot("tally-findings")
    panel.results.export("REPORT", desk.folder / "report.html")
    panel.results.export("OUTPUT", desk.folder / "estimates.xlsx")

    panel.form.more.setCollapsed(False)
    panel.form.set("SEARCHED_RADIUS", 12)
    panel.form.set("SEARCH_RADIUS", 5)
    dialog = panel.form.editors["CONDITIONS"].open()
    for line, text in zip(dialog.pages.widget(0).fields, ["Oak", "Species = 'oak'", "", "", "0"]):
        line.setText(text)
    yield
    dialog.accept()
    yield from desk.run(panel)
    assert panel.answer.text.text().splitlines()[1].startswith("Oak: About")
    (dropped,) = QgsProject.instance().mapLayersByName("Dropped trees")
    assert dropped.featureCount() > 0
    desk.canvas.setExtent(whole)
    desk.canvas.refresh()
    desk.iface.messageBar().clearWidgets()
    panel.results.setCurrentWidget(panel.answer)
    yield from desk.shot("tally-rescue")
