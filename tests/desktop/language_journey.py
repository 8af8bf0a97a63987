"""Runs every tool on its demo, in the desktop's language."""

from qgis.core import QgsApplication

NOT_IN_THE_DEMO = {
    ("tally", "estimateexpansion"): "PLOT_RADIUS",
    ("survey", "estimatefiadb"): "SOURCE",
    ("survey", "estimatefiadbchange"): "SOURCE",
}


def is_led_to(panel, name):
    """The run fails, and leaves the input that its message names in full view."""
    yield
    panel.run_button.click()
    yield lambda: not panel.runner.busy
    yield
    widget = panel.form.editors[name].widget
    assert panel.outcome is None
    assert widget.visibleRegion().boundingRect().height() == widget.height(), name


def journey(desk):
    desk.found["menu"], desk.found["tools run"] = desk.plugin.actions[1].text(), 0
    desk.plugin.actions[1].trigger()
    for group, panel in desk.plugin.dock.panels.items():
        for at, tool in enumerate(panel.TOOLS):
            desk.open(group).choose(tool.algorithm)
            if lacking := NOT_IN_THE_DEMO.get((group, tool.algorithm)):
                yield from is_led_to(panel, lacking)
                continue
            if group != "tally" or at == 0:
                panel.demo_button.click()
            yield
            yield lambda: QgsApplication.taskManager().countActiveTasks() == 0
            yield from desk.run(panel)
            desk.found["tools run"] += 1
            if at == 0:
                yield from desk.shot(f"{QgsApplication.locale()}-{group}")
    zones = desk.open("zones")
    zones.form.set("DBH_FIELD", "species")
    yield from is_led_to(zones, "LEAVE_OUT")
    yield from desk.shot(f"{QgsApplication.locale()}-error")
