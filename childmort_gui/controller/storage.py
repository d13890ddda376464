"""Where the program keeps its own files: preferences, the log and recovery copies."""

import os
from pathlib import Path

from PySide6.QtCore import QSettings, QStandardPaths

MOST_RECENT = 8


def home() -> Path:
    chosen = os.environ.get("CHILDMORT_HOME")
    standard = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.GenericDataLocation)
    return Path(chosen) if chosen else Path(standard) / "ChildMort"


def _preferences() -> QSettings:
    return QSettings(str(home() / "preferences.ini"), QSettings.Format.IniFormat)


def preference(name: str, default: str = "") -> str:
    value = _preferences().value(name, default)
    return value if isinstance(value, str) else default


def set_preference(name: str, value: str) -> None:
    _preferences().setValue(name, value)


def recent_projects() -> list[Path]:
    return [Path(line) for line in preference("recent").split("\n") if line]


def remember_project(path: Path) -> None:
    paths = dict.fromkeys([path.absolute(), *recent_projects()])
    set_preference("recent", "\n".join(map(str, list(paths)[:MOST_RECENT])))
