"""Clicks about the dock at random, often without waiting for a run, as an impatient user does."""

import random
from itertools import combinations

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import (
    QAbstractButton,
    QApplication,
    QCheckBox,
    QComboBox,
    QMessageBox,
    QSplitter,
    QWidget,
)


def overlaps(panel):
    """A widget that no layout holds is painted over the others."""
    holders = [panel, panel.results, *panel.findChildren(QSplitter)]
    for holder in holders:
        widgets = [child for child in holder.children() if isinstance(child, QWidget)]
        shown = [widget for widget in widgets if widget.isVisible() and not widget.isWindow()]
        for one, other in combinations(shown, 2):
            shared = one.geometry() & other.geometry()
            if min(shared.width(), shared.height()) > 6:
                yield type(one).__name__, type(other).__name__


def usable(parent, kind):
    return [each for each in parent.findChildren(kind) if each.isVisible() and each.isEnabled()]


def moves(desk, panel, rng):
    dock, project, saved = desk.plugin.dock, QgsProject.instance(), desk.folder / "walk.qgz"

    def remove_a_layer():
        if layers := sorted(project.mapLayers().values(), key=lambda layer: layer.name()):
            project.removeMapLayer(rng.choice(layers))

    def reopen_the_project():
        project.write(str(saved))
        project.read(str(saved))

    def reopen_the_dock():
        dock.close()
        desk.open(panel.GROUP)

    def turn_a_page():
        panel.results.setCurrentIndex(rng.randrange(max(panel.results.count(), 1)))

    def pick_an_option():
        if boxes := [box for box in usable(panel.splitter, QComboBox) if box.count()]:
            box = rng.choice(boxes)
            box.setCurrentIndex(rng.randrange(box.count()))
            box.activated.emit(box.currentIndex())

    def press_a_button():
        """But none that opens a menu or a dialog."""
        buttons = [
            button
            for button in usable(panel.splitter, QAbstractButton)
            if isinstance(button, QCheckBox)
            or (button.text() and not button.text().endswith(("…", "...")) and not button.menu())
        ]
        rng.choice(buttons).click()

    return [
        ("tab", 6, lambda: desk.open(rng.choice(list(dock.panels)))),
        ("tool", 5, lambda: panel.choose(rng.choice(panel.TOOLS).algorithm)),
        ("run", 8, panel.run_button.click),
        ("demo", 4, panel.demo_button.click),
        ("option", 4, pick_an_option),
        ("button", 6, press_a_button),
        ("page", 2, turn_a_page),
        ("more", 1, panel.form.more.toggleCollapsed),
        ("remove a layer", 1, remove_a_layer),
        ("reopen the project", 0.5, reopen_the_project),
        ("new project", 0.3, project.clear),
        ("reopen the dock", 1, reopen_the_dock),
    ]


def discard_edits():
    """QGIS asks before it drops a corrected layer."""
    if isinstance(box := QApplication.activeModalWidget(), QMessageBox):
        box.button(QMessageBox.StandardButton.Discard).click()


def journey(desk):
    answering = QTimer(desk.window, timeout=discard_edits)
    answering.start(100)
    rng, done = random.Random(desk.options["seed"]), []
    desk.open("zones").choose("jigsaw")
    desk.open("design").demo_button.click()
    desk.open("zones")
    desk.found.update(moves=done, results=0)
    for _ in range(desk.options["steps"]):
        yield lambda: True
        panel = desk.plugin.dock.tabs.currentWidget()
        if rng.random() < 0.7:
            yield lambda panel=panel: not panel.runner.busy
        desk.found["results"] += panel.outcome is not None
        if found := list(overlaps(panel)):
            yield from desk.shot("overlap")
            raise AssertionError(f"{found} overlap after {done[-12:]}")
        assert not any("Traceback" in text for text in desk.messages()), desk.messages()
        choices = moves(desk, panel, rng)
        name, _, move = rng.choices(choices, [weight for _, weight, _ in choices])[0]
        done.append(f"{panel.tool.algorithm}: {name}")
        move()
