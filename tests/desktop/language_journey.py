"""Runs every tool that has a demo, in the desktop's language."""

from qgis.core import QgsApplication


def journey(desk):
    desk.found["menu"], desk.found["tools run"] = desk.plugin.actions[1].text(), 0
    desk.plugin.actions[1].trigger()
    for group, panel in desk.plugin.dock.panels.items():
        for at, tool in enumerate(panel.TOOLS):
            if "fiadb" in tool.algorithm or (group, tool.algorithm) == (
                "tally",
                "estimateexpansion",
            ):
                continue
            desk.open(group).choose(tool.algorithm)
            if group != "tally" or at == 0:
                panel.demo_button.click()
            yield
            yield lambda: QgsApplication.taskManager().countActiveTasks() == 0
            yield from desk.run(panel)
            desk.found["tools run"] += 1
            if at == 0:
                yield from desk.shot(f"{QgsApplication.locale()}-{group}")
