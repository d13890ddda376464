"""The `childmort-gui` command."""

import argparse
import os
import sys
from collections.abc import Sequence
from pathlib import Path

from childmort_engine import __version__
from childmort_engine.text import tr


def _arguments(arguments: Sequence[str] | None) -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="childmort-gui", description=tr("Estimate child mortality."))
    parser.add_argument("project", metavar="PROJECT", type=Path, nargs="?", help=tr("a project to open"))
    parser.add_argument(
        "--self-test", action="store_true", help=tr("check this installation, without showing a window")
    )
    parser.add_argument("--version", action="version", version=f"ChildMort {__version__}")
    return parser.parse_args(arguments)


def main(arguments: Sequence[str] | None = None) -> int:
    parsed = _arguments(arguments)
    os.environ["PYQTGRAPH_QT_LIB"] = "PySide6"
    if parsed.self_test:
        os.environ["QT_QPA_PLATFORM"] = "offscreen"

    from PySide6.QtCore import QTimer
    from PySide6.QtWidgets import QApplication

    from childmort_gui import appearance, crash
    from childmort_gui.views.main_window import MainWindow

    application = QApplication(sys.argv[:1])
    application.setApplicationName("ChildMort")
    appearance.apply()
    if parsed.self_test:
        from childmort_gui.self_test import run_self_test

        return run_self_test(parsed.project)

    window = MainWindow()
    crash.install(window.document)
    window.show()

    def begin() -> None:
        recovered = window.files.offer_recovery()
        if parsed.project and not (recovered and window.document.path == parsed.project.absolute()):
            window.open_files(parsed.project)

    QTimer.singleShot(0, begin)
    return application.exec()
