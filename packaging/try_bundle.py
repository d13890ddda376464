"""Uses an installed bundle as an office would, with no Python on the path.

python packaging/try_bundle.py FOLDER     the folder that holds childmort and childmort-gui
"""

import csv
import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from building import ROOT, VERSION


def expect(holds: object, claim: str) -> None:
    if not holds:
        sys.exit(f"Failed: {claim}.")
    print(f"Passed: {claim}.", flush=True)


def run_without_python(*command: str | Path) -> str:
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as home:
        needed = {name: os.environ[name] for name in ("SYSTEMROOT", "TEMP", "USERPROFILE") if name in os.environ}
        environment = {**needed, "PATH": home, "HOME": home, "LANG": "C.UTF-8"}
        done = subprocess.run(command, cwd=home, env=environment, capture_output=True, timeout=600)
    output = (done.stdout + done.stderr).decode(errors="replace")
    if done.returncode:
        sys.exit(f"{output}\n{' '.join(map(str, command))} ended with code {done.returncode}.")
    return output


@dataclass(frozen=True)
class Bundle:
    command: Path
    window: Path
    run: Callable[..., str] = run_without_python

    def self_test(self, *project: Path) -> None:
        lines = self.run(self.window, *project, "--self-test").splitlines()
        subject = project[0].name if project else "the examples"
        expect(len(lines) > 1, f"{self.window.name} reports a self-test on {subject}, in {len(lines)} lines")

    def save_project(self, project: Path) -> None:
        table = Path(shutil.copy(ROOT / "resources/examples/bangladesh_1974.csv", project.parent))
        out = project.with_suffix(".csv")
        options = ["--family", "south", "--date", "1974.3", "--save", project, "--out", out]
        self.run(self.command, "estimate", "age", table, *options)
        with out.open(encoding="utf-8-sig", newline="") as file:
            row = next(row for row in csv.reader(file) if {"both", "25-29", "u5mr"} <= set(row))
        u5mr = float(row[row.index("u5mr") + 2])
        # United Nations (1990), Step-by-Step Guide: 0.230.
        expect(round(u5mr) == 230, f"{self.command.name} gives Bangladesh's published under-five mortality")

    def try_out(self, project: Path) -> None:
        expect(VERSION in self.run(self.command, "--version"), f"the version is {VERSION}")
        self.self_test()
        self.save_project(project)
        self.self_test(project)


if __name__ == "__main__":
    folder, suffix = Path(sys.argv[1]).absolute(), ".exe" if sys.platform == "win32" else ""
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        bundle = Bundle(folder / f"childmort{suffix}", folder / f"childmort-gui{suffix}")
        bundle.try_out(Path(scratch, "Enquête 1974.childmort"))
