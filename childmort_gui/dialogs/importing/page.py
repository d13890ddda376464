"""The part of the import dialog that depends on the kind of file."""

from collections.abc import Callable
from typing import Any

from PySide6.QtWidgets import QWidget

from childmort_engine.imported import Imported
from childmort_engine.progress import Progress
from childmort_engine.text import tr
from childmort_gui.dialogs.messages import run_with_progress


class Page(QWidget):
    def read(self, date: str) -> Imported:
        """Raises `InputError` or `Cancelled`."""
        raise NotImplementedError

    def look(self, work: Callable[[Progress], Any]) -> Any:
        window = self if self.isVisible() else self.window().parentWidget() or self.window()
        return run_with_progress(window, tr("Looking at the file…"), work)
