"""Clicks about the dock at random, often without waiting for a run, as an impatient user does."""

import random
from itertools import combinations

import qgis.utils
from qgis.core import QgsCoordinateReferenceSystem, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QPoint, Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import (
    QAbstractButton,
    QApplication,
    QCheckBox,
    QComboBox,
    QMessageBox,
    QSlider,
    QSplitter,
    QWidget,
)

WEIGHTS = {
    "run": 24,
    **dict.fromkeys(["tab", "tool", "demo", "button", "click_a_result"], 12),
    **dict.fromkeys(["option", "page", "drag_on_the_map"], 6),
    **dict.fromkeys(["slider", "more_options", "delete_a_feature", "end_the_edits"], 3),
    **dict.fromkeys(["remove_a_layer", "reopen_the_project", "reopen_the_dock"], 2),
    **dict.fromkeys(["delete_a_field", "filter_a_layer", "other_crs"], 1),
    **dict.fromkeys(["new_project", "reload_the_plugin"], 1),
}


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


class User:
    """Each method named in `WEIGHTS` is one move."""

    def __init__(self, desk, rng):
        self.desk, self.rng, self.project = desk, rng, QgsProject.instance()

    @property
    def panel(self):
        return self.desk.plugin.dock.tabs.currentWidget()

    def some(self, items):
        """A list of one of the items, or of none."""
        return self.rng.sample(items, min(1, len(items)))

    def input_layer(self):
        layers = (self.project.mapLayer(str(v)) for v in self.panel.form.values().values())
        return self.some([layer for layer in layers if isinstance(layer, QgsVectorLayer)])

    def place_in(self, widget):
        return QPoint(self.rng.randrange(widget.width()), self.rng.randrange(widget.height()))

    def tab(self):
        self.desk.open(self.rng.choice(list(self.desk.plugin.dock.panels)))

    def tool(self):
        self.panel.choose(self.rng.choice(self.panel.TOOLS).algorithm)

    def run(self):
        self.panel.run_button.click()

    def demo(self):
        self.panel.demo_button.click()

    def option(self):
        for box in self.some(
            [box for box in usable(self.panel.splitter, QComboBox) if box.count()]
        ):
            box.setCurrentIndex(self.rng.randrange(box.count()))
            box.activated.emit(box.currentIndex())

    def button(self):
        """But none that opens a menu or a dialog."""
        buttons = [
            button
            for button in usable(self.panel.splitter, QAbstractButton)
            if isinstance(button, QCheckBox)
            or (button.text() and not button.text().endswith(("…", "...")) and not button.menu())
        ]
        self.rng.choice(buttons).click()

    def slider(self):
        for slider in usable(self.panel, QSlider):
            slider.setValue(self.rng.randint(slider.minimum(), slider.maximum()))

    def page(self):
        for page in self.some(range(self.panel.results.count())):
            self.panel.results.setCurrentIndex(page)

    def more_options(self):
        self.panel.form.more.toggleCollapsed()

    def click_a_result(self):
        for widget in self.some(usable(self.panel.results, QWidget)):
            if not isinstance(widget, (QAbstractButton, QComboBox)) and not widget.size().isEmpty():
                QTest.mouseClick(widget, Qt.MouseButton.LeftButton, pos=self.place_in(widget))

    def drag_on_the_map(self):
        view = self.desk.canvas.viewport()
        start, end = self.place_in(view), self.place_in(view)
        QTest.mousePress(view, Qt.MouseButton.LeftButton, pos=start)
        QTest.mouseMove(view, end)
        QTest.mouseRelease(view, Qt.MouseButton.LeftButton, pos=end)

    def delete_a_feature(self):
        for layer in self.input_layer():
            layer.startEditing()
            layer.deleteFeatures(self.some(sorted(layer.allFeatureIds())))

    def delete_a_field(self):
        for layer in self.input_layer():
            layer.startEditing()
            layer.deleteAttributes(self.some(layer.attributeList()))

    def end_the_edits(self):
        for layer in self.input_layer():
            self.rng.choice([layer.undoStack().undo, layer.rollBack, layer.commitChanges])()

    def filter_a_layer(self):
        for layer in self.input_layer():
            layer.setSubsetString("" if layer.subsetString() else "1 = 0")

    def other_crs(self):
        crs = QgsCoordinateReferenceSystem(self.rng.choice(["", "EPSG:4326", "EPSG:3857"]))
        self.rng.choice([self.project, *self.input_layer()]).setCrs(crs)

    def remove_a_layer(self):
        for layer in self.some(sorted(self.project.mapLayers().values(), key=lambda x: x.name())):
            self.project.removeMapLayer(layer)

    def reopen_the_project(self):
        saved = str(self.desk.folder / "walk.qgz")
        self.project.write(saved)
        self.project.read(saved)

    def new_project(self):
        self.project.clear()

    def reopen_the_dock(self):
        self.desk.plugin.dock.close()
        self.desk.open(self.panel.GROUP)

    def reload_the_plugin(self):
        group = self.panel.GROUP
        qgis.utils.reloadPlugin("forest_sampler")
        self.desk.plugin = qgis.utils.plugins["forest_sampler"]
        self.desk.open(group)


def discard_edits():
    """QGIS asks before it drops a corrected layer."""
    if isinstance(box := QApplication.activeModalWidget(), QMessageBox):
        box.button(QMessageBox.StandardButton.Discard).click()


def journey(desk):
    answering = QTimer(desk.window, timeout=discard_edits)
    answering.start(100)
    rng, done = random.Random(desk.options["seed"]), []
    user = User(desk, rng)
    desk.open("zones").choose("jigsaw")
    desk.open("design").demo_button.click()
    desk.open("zones")
    desk.found.update(moves=done, results=0)
    for _ in range(desk.options["steps"]):
        yield lambda: True
        panel = user.panel
        if rng.random() < 0.7:
            yield lambda panel=panel: not panel.runner.busy
        desk.found["results"] += panel.outcome is not None
        if found := list(overlaps(panel)):
            yield from desk.shot("overlap")
            raise AssertionError(f"{found} overlap after {done[-12:]}")
        assert not any("Traceback" in text for text in desk.messages()), desk.messages()
        (move,) = rng.choices(list(WEIGHTS), WEIGHTS.values())
        done.append(f"{panel.tool.algorithm}: {move}")
        getattr(user, move)()
