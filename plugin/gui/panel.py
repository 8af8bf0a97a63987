"""What every panel shares: a choice of tools, their forms, a Run button and the results."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from html import escape
from pathlib import Path
from typing import Any, ClassVar

from qgis.core import Qgis, QgsApplication, QgsProject
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QFrame,
    QHBoxLayout,
    QProgressBar,
    QPushButton,
    QScrollArea,
    QSizePolicy,
    QSplitter,
    QToolButton,
    QVBoxLayout,
    QWhatsThis,
    QWidget,
)

from ..demo import base as demos
from ..errors import InputError
from ..layers.table import table_of
from ..text import tr
from . import map_layers
from .form import EditorFactory, Form
from .inputs import Inputs
from .results import Results
from .runner import Outcome, Runner, algorithm


@dataclass(frozen=True)
class Tool:
    """An algorithm as a panel offers it."""

    algorithm: str
    layers: tuple[str, ...] = ()
    """The outputs that go to the project, the top one first."""
    tables: tuple[str, ...] = ()
    """The outputs that the panel shows."""
    editors: Mapping[str, EditorFactory] = field(default_factory=dict)
    """Editors in place of the usual ones, by parameter."""

    def outputs(self) -> list[str]:
        files = [
            parameter.name()
            for parameter in algorithm(self.algorithm).destinationParameterDefinitions()
            if parameter.name() == "REPORT"
        ]
        return list(dict.fromkeys([*self.layers, *self.tables, *files]))


class Panel(QWidget):
    GROUP: ClassVar[str]
    """Its key in `group_titles`, and the name of its icon."""
    TOOLS: ClassVar[tuple[Tool, ...]]
    DEMO: ClassVar[demos.Demo]
    """Its scope says with which other panels this one shares its inputs."""

    def __init__(self, iface: Any, inputs: Inputs) -> None:
        super().__init__()
        self.iface, self.inputs = iface, inputs
        self.outcome: Outcome | None = None
        self._forms: dict[str, Form] = {}
        self.runner = Runner(self)
        self.results = Results()
        self.chooser = QComboBox()
        self.run_button = QPushButton(tr("Run"))
        self.progress_bar = QProgressBar()
        self.buttons = QHBoxLayout()
        """The row of the Run button, for a panel's further buttons."""
        self._scroll = QScrollArea()
        self.splitter = QSplitter(Qt.Orientation.Vertical)
        self._lay_out()
        for tool in self.TOOLS:
            self.chooser.addItem(algorithm(tool.algorithm).displayName(), tool.algorithm)
        self.chooser.activated.connect(lambda _: self.choose(self.chooser.currentData()))
        self.run_button.clicked.connect(self._run_or_cancel)
        self.runner.progressed.connect(lambda percent: self.progress_bar.setValue(int(percent)))
        self.runner.busy_changed.connect(self._show_busy)
        self.runner.failed.connect(self._show_failure)
        self.results.failed.connect(self.show_error)
        self.results.saved.connect(self.show_message)
        inputs.replaced.connect(self._restore_tool)
        self.set_up()
        self._show_busy(False)
        self._restore_tool()

    def set_up(self) -> None:
        """A panel's own widgets. Forms do not exist yet."""

    def form_created(self, name: str, form: Form) -> None:
        """Called once for each tool, when it is first chosen."""

    def inputs_of(self, tool: Tool) -> Any:
        """Where a tool's form keeps its values."""
        return self.inputs

    def release(self) -> None:
        """Drop whatever the panel holds outside itself, such as map tools and rubber bands."""

    def _lay_out(self) -> None:
        help_button, self.demo_button = QToolButton(), QToolButton()
        help_button.setIcon(QgsApplication.getThemeIcon("/mActionHelpContents.svg"))
        help_button.setToolTip(tr("What this tool does"))
        help_button.clicked.connect(self._show_help)
        self.demo_button.setText(tr("Demo"))
        self.demo_button.setToolTip(tr("Load example layers, and fill in this panel for them"))
        self.demo_button.clicked.connect(lambda: self.load_demo())
        self.chooser.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        top = QHBoxLayout()
        top.addWidget(self.chooser, 1)
        top.addWidget(self.demo_button)
        top.addWidget(help_button)

        self._scroll.setWidgetResizable(True)
        self._scroll.viewport().setAutoFillBackground(False)
        self._scroll.setFrameShape(QFrame.Shape.NoFrame)
        self._scroll.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.run_button.setDefault(True)
        self.results.export_button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.buttons.addWidget(self.run_button)
        self.buttons.addWidget(self.progress_bar, 1)
        self.buttons.addStretch()
        self.buttons.addWidget(self.results.export_button)
        upper = QWidget()
        column = QVBoxLayout(upper)
        column.setContentsMargins(0, 0, 0, 2)
        column.addWidget(self._scroll)
        column.addLayout(self.buttons)
        self.splitter.addWidget(upper)
        self.splitter.addWidget(self.results)
        self.splitter.setChildrenCollapsible(False)
        self.results.hide()
        layout = QVBoxLayout(self)
        layout.setContentsMargins(6, 6, 6, 4)
        layout.addLayout(top)
        layout.addWidget(self.splitter, 1)

    @property
    def tool(self) -> Tool:
        return self.TOOLS[self.chooser.currentIndex()]

    @property
    def form(self) -> Form:
        return self._scroll.widget()

    def choose(self, name: str) -> None:
        """Switch to the tool with this algorithm id."""
        self.inputs.set(f"tool/{self.GROUP}", name)
        self._restore_tool()

    def _restore_tool(self) -> None:
        index = self.chooser.findData(self.inputs.get(f"tool/{self.GROUP}"))
        self.chooser.setCurrentIndex(max(index, 0))
        name = self.tool.algorithm
        if name not in self._forms:
            # The form keeps its own instance: the provider's are deleted whenever it refreshes.
            definition = algorithm(name).create()
            parameters = [p for p in definition.parameterDefinitions() if not p.isDestination()]
            self._forms[name] = Form(parameters, self.inputs_of(self.tool), self.tool.editors)
            self._forms[name].definition = definition
            self.form_created(name, self._forms[name])
        if self.form is not self._forms[name]:
            if (old := self._scroll.takeWidget()) is not None:
                old.setParent(self)
            self._scroll.setWidget(self._forms[name])
            self.form.setAutoFillBackground(False)
            self.chooser.setToolTip(f"<p>{escape(algorithm(name).shortDescription())}</p>")
            self.clear_results()
        self.form.refresh()

    def clear_results(self) -> None:
        self.runner.cancel()
        self.outcome = None
        self.results.reset()
        self.results.hide()

    def _run_or_cancel(self) -> None:
        if self.runner.busy:
            self.runner.cancel()
        else:
            self.run()

    def run(self) -> None:
        self.form.remember()
        self.runner.start(self.tool.algorithm, self.form.values(), self.tool.outputs(), self.finish)

    def finish(self, outcome: Outcome) -> None:
        self.outcome = outcome
        self.show_layers(self.tool, outcome)
        page = self.results.currentIndex()
        self.results.reset()
        self.show_results(outcome)
        self.results.add_summary(outcome.notes, outcome.warnings, outcome.results.get("REPORT", ""))
        self.results.setCurrentIndex(page)
        self.reveal_results()
        if outcome.warnings:
            self.show_message(outcome.warnings[0], Qgis.MessageLevel.Warning)

    def reveal_results(self) -> None:
        if self.results.isHidden():
            self.results.show()
            height = self.splitter.height()
            wanted = self.form.sizeHint().height() + self.buttons.sizeHint().height() + 12
            upper = min(wanted, int(height * (0.55 if self.tool.tables else 0.8)))
            self.splitter.setSizes([upper, height - upper])

    def show_results(self, outcome: Outcome) -> None:
        """Fill `self.results`. Override this to add charts or lists."""
        for name in self.tool.tables:
            if name in outcome.layers:
                self.results.add_table(name, table_of(outcome.layers[name]))

    def show_layers(self, tool: Tool, outcome: Outcome) -> None:
        """Add the tool's layers to the project, and hide those of the panel's other tools."""
        project = QgsProject.instance()
        used = (project.mapLayer(v) for v in outcome.values.values() if isinstance(v, str))
        anchor = next((layer for layer in used if layer is not None), None)
        if tool.layers:
            # A drawing under way would put the old features back into the canvas's cache.
            self.iface.mapCanvas().stopRendering()
        for name in reversed(tool.layers):
            if name in outcome.layers:
                key = f"{tool.algorithm}/{name}"
                outcome.layers[name] = map_layers.show_result(key, outcome.layers[name], anchor)
                if name == "OUTPUT":
                    map_layers.show_legend(outcome.layers[name])
        if tool.layers:
            map_layers.hide_results(
                f"{other.algorithm}/{name}"
                for other in self.TOOLS
                for name in other.layers
                if other.algorithm != tool.algorithm and self.hides(other)
            )

    def hides(self, other: Tool) -> bool:
        """Whether a run hides the layers that another of the panel's tools has drawn."""
        return False

    def load_demo(self, zoom: bool = True) -> None:
        home = Path(QgsApplication.qgisSettingsDirPath()) / "forest_sampler_demo"
        try:
            group, values = demos.load(self.DEMO, QgsProject.instance(), home)
        except InputError as error:
            self.show_error(str(error))
            return
        self.inputs.replace({**values, f"tool/{self.GROUP}": self.tool.algorithm})
        group.setExpanded(zoom)
        if zoom:
            group.setItemVisibilityChecked(True)
            layers = [node.layer() for node in group.findLayers() if node.layer() is not None]
            canvas = self.iface.mapCanvas()
            if not QgsProject.instance().crs().isValid():
                QgsProject.instance().setCrs(next(x.crs() for x in layers if x.isSpatial()))
                canvas.setDestinationCrs(QgsProject.instance().crs())
            map_layers.zoom_to(canvas, layers)

    def _show_busy(self, busy: bool) -> None:
        self.run_button.setText(tr("Cancel") if busy else tr("Run"))
        self.progress_bar.setValue(0)
        self.progress_bar.setVisible(busy)

    def _show_help(self) -> None:
        at = self.chooser.mapToGlobal(self.chooser.rect().bottomLeft())
        QWhatsThis.showText(at, algorithm(self.tool.algorithm).shortHelpString(), self.chooser)

    def _show_failure(self, text: str) -> None:
        """An old result must not stand beside inputs that failed."""
        self.clear_results()
        self.results.add_summary([], [text])
        self.reveal_results()
        self.show_error(text)

    def show_error(self, text: str) -> None:
        self.show_message(text, Qgis.MessageLevel.Critical)

    def show_message(self, text: str, level: Any = Qgis.MessageLevel.Success) -> None:
        bar = self.iface.messageBar()
        for item in bar.items() if hasattr(bar, "items") else []:
            if item.title() == "Forest Sampler":
                bar.popWidget(item)
        seconds = 0 if level == Qgis.MessageLevel.Critical else 8
        bar.pushMessage("Forest Sampler", escape(text, quote=False), level, seconds)
