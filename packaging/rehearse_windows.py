"""Builds, installs, upgrades, uses and removes the Windows release under wine. Its files go to build/rehearsal."""

import shutil
import subprocess
import time
from pathlib import Path

import release_windows
from building import (
    LICENCES,
    PACKAGING,
    ROOT,
    VERSION,
    emptied,
    freeze,
    pyinstaller_arguments,
    require_tools,
    write_sums,
)
from screen import Screen, virtual_screen, wait_until, window_manager
from try_bundle import Bundle, expect
from wine import Wine, fresh_wine, windows_python

WORK = ROOT / "build" / "rehearsal"
SPEC = PACKAGING / "childmort.spec"
ENTRY = r"HKCU\Software\Microsoft\Windows\CurrentVersion\Uninstall\ChildMort"
TOOLS = {
    "makensis": "nsis",
    "convert": "imagemagick",
    "xwininfo": "x11-utils",
    "objdump": "binutils",
    "openbox": "openbox",
}
FILE_TYPE = (r"HKCU\Software\Classes\.childmort", r"HKCU\Software\Classes\ChildMort.Project")
SAVED_INSIDE = {"mine.childmort", "examples/mine.childmort", "_internal/mine.childmort"}


def files_in(folder: Path) -> set[str]:
    return {file.relative_to(folder).as_posix() for file in folder.rglob("*") if file.is_file()}


def shortcuts(wine: Wine) -> list[Path]:
    return list(wine.drive.glob("users/*/AppData/Roaming/Microsoft/Windows/Start Menu/Programs/ChildMort.lnk"))


def bundle_in(folder: Path, wine: Wine) -> Bundle:
    return Bundle(folder / "childmort.exe", folder / "childmort-gui.exe", wine.run)


def install_older_version(wine: Wine) -> Path:
    """The same installer round a few files, one of which the new version does not have."""
    older = WORK / "older" / "ChildMort"
    for name in ("childmort-gui.exe", "examples/old.csv", "_internal/dropped/stale.dll"):
        (older / name).parent.mkdir(parents=True, exist_ok=True)
        (older / name).write_text("old")
    wine.run(release_windows.installer(older, older.parent / "older.exe", "0.1.0"), "/S")
    [folder] = wine.drive.glob("users/*/AppData/Local/Programs/ChildMort")
    expect(files_in(older) < files_in(folder), "an older version installs silently, in the user's own folder")
    for name in SAVED_INSIDE:
        (folder / name).write_text("a user's work")
    return folder


def upgrade(wine: Wine, installer: Path, folder: Path) -> None:
    wine.run(installer, "/S")
    wanted = files_in(WORK / "frozen" / "ChildMort") | SAVED_INSIDE | {"uninstall-childmort.exe"}
    expect(files_in(folder) == wanted, "the upgrade leaves the new files and the user's projects, and nothing else")
    expect({LICENCES, "examples/bangladesh_1974.csv"} < wanted, "the licences and examples are installed")
    expect(VERSION in wine.run("reg", "query", ENTRY, "/v", "DisplayVersion"), "Windows lists the new version")
    expect(shortcuts(wine), "the Start menu has an entry")


def report_without_console(wine: Wine, windows: Bundle, damaged: Path) -> None:
    damaged.write_text("not a project")
    code, output = wine.attempt(windows.window, damaged, "--self-test")
    expect(code == 1 and damaged.name in output, "a failed self-test says why, and its exit code is 1")
    detached = "import subprocess, sys; sys.exit(subprocess.call(sys.argv[1:], creationflags=8))"
    code, _ = wine.attempt(windows_python().with_name("pythonw.exe"), "-c", detached, windows.window, "--self-test")
    reports = list(wine.drive.glob("users/*/AppData/Local/ChildMort/self-test.txt"))
    expect(code == 0 and reports and reports[0].read_bytes(), "with no console, the self-test reports to a file")


def exchange_projects(windows: Bundle, from_windows: Path) -> None:
    folder = freeze(SPEC, WORK / "linux") / "ChildMort"
    linux = Bundle(folder / "childmort", folder / "childmort-gui")
    from_linux = from_windows.with_name("Saved on Linux.childmort")
    linux.save_project(from_linux)
    linux.self_test(from_windows)
    windows.self_test(from_linux)


def open_by_file_type(wine: Wine, screen: Screen, project: Path) -> None:
    def is_open() -> bool:
        windows = subprocess.check_output(["xwininfo", "-root", "-tree"], env=wine.environment)
        return project.stem.encode() in windows

    # Windows merges a user's file types with the machine's. Wine 8 reads only the machine's.
    for key in FILE_TYPE:
        wine.run("reg", "copy", key, key.replace("HKCU", "HKLM"), "/s", "/f")
    wine.run("start", project)
    wait_until(is_open, f"a window named after {project.name}")
    time.sleep(5)  # the chart follows the title
    subprocess.run(["convert", f"xwd:{screen.pixels}", WORK / "screenshot.png"], check=True)
    expect(not screen.is_blank(), "a double click opens a project from a path with accents")


def uninstall(wine: Wine, folder: Path) -> None:
    # It hands over to a copy of itself and returns at once.
    wine.run(folder / "uninstall-childmort.exe", "/S")
    wait_until(
        lambda: all(wine.attempt("reg", "query", key)[0] for key in (ENTRY, *FILE_TYPE)), "the registry entries to go"
    )
    expect(files_in(folder) == SAVED_INSIDE, "uninstalling leaves the user's projects, and nothing else")
    expect(not shortcuts(wine), "the Start menu entry is gone")


def rehearse(wine: Wine, screen: Screen) -> None:
    wine.run(windows_python(), *pyinstaller_arguments(SPEC, emptied(WORK)), seconds=1800)
    installer, portable = release_windows.package(WORK / "frozen", WORK)
    write_sums([installer, portable], WORK / f"{release_windows.NAME}.sha256")

    folder = install_older_version(wine)
    upgrade(wine, installer, folder)
    windows, documents = bundle_in(folder, wine), emptied(wine.drive / "Données de São Tomé")
    project = documents / "Enquête 1974.childmort"
    windows.try_out(project)
    report_without_console(wine, windows, documents / "damaged.childmort")
    exchange_projects(windows, project)

    open_by_file_type(wine, screen, project)
    before = files_in(folder)
    expect(wine.attempt(installer, "/S")[0] == 2 and files_in(folder) == before, "an open program is not upgraded")
    wine.stop()
    uninstall(wine, folder)

    shutil.unpack_archive(portable, documents)
    bundle_in(documents / "ChildMort", wine).self_test()
    print(f"The rehearsal passed, and so did the portable zip. Now look at {WORK / 'screenshot.png'}")


if __name__ == "__main__":
    require_tools(TOOLS)
    with virtual_screen() as screen, window_manager(screen), fresh_wine(screen.display) as wine:
        rehearse(wine, screen)
