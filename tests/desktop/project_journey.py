"""A project's life under the open dock: the demos, saving, reopening and losing its layers."""

from qgis.core import QgsApplication, QgsProject


def state(dock):
    return {group: [p.tool.algorithm, p.form.values()] for group, p in dock.panels.items()}


def shows(desk, panel, name):
    """Whether the map is fitted to this input."""
    view, extent = desk.canvas.extent(), panel.form.layer(name).extent()
    return view.contains(extent) and view.area() < 5 * extent.area()


def settle():
    yield
    yield lambda: QgsApplication.taskManager().countActiveTasks() == 0


def journey(desk):
    project, file = QgsProject.instance(), str(desk.folder / "season.qgz")
    desk.plugin.actions[1].trigger()
    dock = desk.plugin.dock
    yield from settle()
    assert shows(desk, dock.panels["zones"], "STAND")
    assert dock.tabs.tabBar().sizeHint().width() <= dock.tabs.width()

    survey = desk.open("survey")
    assert shows(desk, survey, "PLOTS")
    survey.choose("estimateinventorychange")
    yield from desk.run(survey)
    survey.form.set("GROUP_BY", "species")
    assert survey.outdated_note.isVisible()
    yield from desk.shot("outdated")
    survey.form.more.setCollapsed(False)
    yield
    yield from desk.shot("more-options", survey.form)

    for group in ("zones", "design", "estimate", "tally", "plots"):
        yield from desk.run(desk.open(group))
        yield from settle()
        yield from desk.shot(f"project-{group}")
    desk.found["saved"] = state(dock)
    assert project.write(file)
    project.clear()
    yield from settle()
    assert all(panel.outcome is None for panel in dock.panels.values())
    assert project.read(file)
    yield from settle()
    desk.found["reopened"] = state(dock)

    for group in ("zones", "design", "plots"):
        yield from desk.run(desk.open(group))
    for layer in list(project.mapLayers()):
        project.removeMapLayer(layer)
    yield from settle()
    desk.found["refusals"] = {}
    for group in ("zones", "design", "estimate", "plots", "survey"):
        panel = desk.open(group)
        panel.run_button.click()
        yield from settle()
        (desk.found["refusals"][group],) = desk.messages()

    # Opening a project first clears the old one, so the preview is told twice to stop.
    desk.open("tally").demo_button.click()
    while not QgsApplication.taskManager().count():
        QgsApplication.processEvents()
    assert project.read(file)
    yield from settle()
    desk.found["opened during a preview"] = state(dock)
