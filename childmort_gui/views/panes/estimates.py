"""The estimates and the working, as tables."""

from typing import Any

import numpy as np
from PySide6.QtGui import QColor

from childmort_engine.columns import ESTIMATE_COLUMNS, ESTIMATE_NAMES, SEX, Column
from childmort_engine.result import FEW_EXPOSED, SAMPLING_ONLY
from childmort_engine.table import Table
from childmort_engine.text import Text, tr
from childmort_gui import theme
from childmort_gui.charts.estimates import point_of
from childmort_gui.controller import Controller
from childmort_gui.controller.shown import Shown
from childmort_gui.models import cells
from childmort_gui.views.panes.base import Pane
from childmort_gui.views.table_view import TableView
from childmort_gui.widgets import ElidedLabel, column

_SHOWN = ("group", "reference_date", "per_1000", "se", "lower", "upper", "used")
REASON = Column("reason", Text("Reason"), "label", help=Text("Why you use or exclude it. It is kept and reported."))


class EstimatesPane(Pane):
    name = "estimates"

    def __init__(self, controller: Controller) -> None:
        super().__init__(controller)
        self.view = TableView(cells.CellsModel(self._edited), tr("Estimates"))
        self.view.horizontalHeader().setStretchLastSection(True)
        self.note = ElidedLabel()
        self.setLayout(column(self.view, self.note, spacing=2))

    def title(self, shown: Shown) -> str:
        return tr("Estimates")

    def refresh(self, shown: Shown) -> None:
        estimates = shown.estimates
        columns = [SEX] * (len(shown.drawn_sexes) > 1) + [each for each in ESTIMATE_COLUMNS if each.name in _SHOWN]
        choices = shown.dataset.choices if shown.dataset else {}
        content = []
        for row in range(len(estimates)):
            line = [cells.plain_cell(each, estimates.cell(row, each.name)) for each in columns]
            used, choice = bool(estimates["used"][row]), choices.get(point_of(estimates, row))
            line[-1] |= cells.tick(used)
            if "exposed" in estimates and estimates["exposed"][row] < FEW_EXPOSED:
                rate = line[[each.name for each in columns].index("per_1000")]
                rate[cells.DISPLAY] = f"({rate[cells.DISPLAY]})"
                rate[cells.TOOLTIP] = tr("Under 500 children")
            reason = choice.reason if choice else ""
            line.append({cells.DISPLAY: reason, cells.EDIT: reason})
            for cell in () if used else line:
                cell[cells.FOREGROUND] = QColor(theme.current().muted)
            content.append(line)
        public = estimates.select(name for name in ESTIMATE_NAMES if name in estimates)
        self.view.cells.show_table([*columns, REASON], public, content)
        self.note.show_text("" if np.isnan(estimates["lower"]).all() else str(SAMPLING_ONLY))

    def _edited(self, row: int, _: int, value: Any) -> None:
        shown = self.controller.shown
        if shown.source:
            point, used = point_of(shown.estimates, row), bool(shown.estimates["used"][row])
            used, reason = (value, None) if isinstance(value, bool) else (used, value.strip())
            self.controller.choose(shown.source, shown.view.tab, point, used, reason)


def filled_columns(columns: tuple[Column, ...], table: Table, shown: Shown) -> list[Column]:
    """Those with something to say: not empty, and not merely repeating the selectors."""
    implied = {"area"} | ({"sex"} if len(shown.drawn_sexes) == 1 else set())
    return [
        each for each in columns if each.name in table and each.name not in implied and not table.is_blank(each.name)
    ]


class WorkingPane(Pane):
    name = "working"

    def __init__(self, controller: Controller) -> None:
        super().__init__(controller)
        self.view = TableView(cells.CellsModel(two_line_headings=True), tr("Working"))
        self.setLayout(column(self.view))

    def title(self, shown: Shown) -> str:
        return tr("Working")

    def refresh(self, shown: Shown) -> None:
        working = shown.narrowed(shown.result.working_table) if shown.result else Table()
        self.view.cells.show_table(
            filled_columns(shown.method.working_columns if shown.method else (), working, shown), working
        )
