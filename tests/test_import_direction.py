"""Imports run one way: views → controller → engine, and command line → project → methods → life tables."""

import ast
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]

# What each package of the engine may import beside itself. The engine's plain modules are open to all.
MAY_IMPORT = {
    "cli": {"export", "project", "reading", "methods"},
    "api": {"reading", "methods"},
    "published": {"methods", "lifetables"},
    "export": {"project", "methods"},
    "project": {"methods", "lifetables"},
    "simulation": {"lifetables"},
    "methods": {"lifetables"},
    "reading": set(),
    "lifetables": set(),
}


def imports(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert node.level == 0, f"{path} has a relative import"
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


def modules(package):
    return pytest.mark.parametrize(
        "path", sorted((ROOT / package).rglob("*.py")), ids=lambda path: path.relative_to(ROOT).as_posix()
    )


@modules("childmort_engine")
def test_engine_layers(path):
    layer = path.relative_to(ROOT / "childmort_engine").parts[0].removesuffix(".py")
    allowed = {"__init__": {"api"}, "__main__": {"cli"}}.get(layer, MAY_IMPORT.get(layer, set())) | {layer}
    for name in imports(path):
        top, second, *_ = [*name.split("."), ""]
        assert top not in ("PySide6", "pyqtgraph", "childmort_gui", "socket", "urllib", "http", "pickle")
        assert top != "childmort_engine" or second not in MAY_IMPORT or second in allowed, name


@modules("childmort_gui")
def test_window_layers(path):
    for name in imports(path):
        assert not name.startswith(("childmort_engine.lifetables", "PySide6.QtNetwork", "socket", "urllib", "http"))
        if path.relative_to(ROOT / "childmort_gui").parts[0] == "controller":
            assert not name.startswith("childmort_gui") or name.startswith("childmort_gui.controller"), name
            assert not name.startswith(("PySide6.QtWidgets", "pyqtgraph")), name


def test_the_command_loads_no_qt():
    script = "import sys; from childmort_engine.cli import main; main(['methods']); sys.exit('PySide6' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", script], cwd=ROOT, capture_output=True).returncode == 0
