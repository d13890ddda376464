"""Applies the user's theme and number format."""

from PySide6.QtCore import QLocale, QSize
from PySide6.QtWidgets import QApplication

from childmort_engine.text import Locale, set_locale
from childmort_gui import theme
from childmort_gui.controller.storage import preference

USUAL_SIZE = QSize(1366, 768)


def apply() -> None:
    QApplication.setStyle("Fusion")
    theme.apply(preference("theme", "system"))
    numbers = QLocale()
    set_locale(Locale("en", numbers.decimalPoint(), numbers.groupSeparator()))
