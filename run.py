"""Sets up ChildMort in `.venv` beside this file, then runs it.

python run.py [PROJECT]     opens the program
python run.py test [ARGS]   runs the tests; ARGS go to pytest
python run.py setup         only sets up
python run.py release       builds the installers for this system in dist/
python run.py rehearse      on Linux, builds and tries the Windows installer under wine
"""

import ctypes
import hashlib
import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")

# Each library, and its package on Debian and Ubuntu. Qt blames libxcb-cursor0 whichever is missing.
FOR_QT = {
    "libEGL.so.1": "libegl1",
    "libGL.so.1": "libgl1",
    "libglib-2.0.so.0": "libglib2.0-0",
    "libfontconfig.so.1": "libfontconfig1",
    "libdbus-1.so.3": "libdbus-1-3",
    "libxkbcommon.so.0": "libxkbcommon0",
}
FOR_A_WINDOW = {
    "libxkbcommon-x11.so.0": "libxkbcommon-x11-0",
    "libxcb-cursor.so.0": "libxcb-cursor0",
    "libxcb-icccm.so.4": "libxcb-icccm4",
    "libxcb-keysyms.so.1": "libxcb-keysyms1",
    "libxcb-image.so.0": "libxcb-image0",
    "libxcb-randr.so.0": "libxcb-randr0",
    "libxcb-render-util.so.0": "libxcb-render-util0",
    "libxcb-shape.so.0": "libxcb-shape0",
    "libxcb-xkb.so.1": "libxcb-xkb1",
}


def missing_system_parts(libraries: dict[str, str]) -> dict[str, str]:
    missing = {}
    for library, package in libraries.items():
        try:
            ctypes.CDLL(library)
        except OSError:
            missing[library] = package
    folders = [Path("/usr/share/fonts"), Path("/usr/local/share/fonts"), Path.home() / ".local/share/fonts"]
    if not any(next(folder.rglob("*.[ot]t[fc]"), None) for folder in folders):
        missing["a font"] = "fonts-dejavu-core"
    return missing


def install_system_packages(packages: list[str]) -> None:
    """Tries, where the system is Debian's kind and we may. The caller checks whether it worked."""
    as_root = [] if os.geteuid() == 0 else ["sudo"] if sys.stdin.isatty() else ["sudo", "-n"]
    if shutil.which("apt-get") and (not as_root or shutil.which("sudo")):
        print("Installing", *packages, flush=True)
        apt = [*as_root, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"]
        subprocess.call([*apt, "update"])
        subprocess.call([*apt, "install", "-y", "--no-install-recommends", *packages])


def set_up_system(libraries: dict[str, str]) -> None:
    if sys.platform != "linux":
        return
    if missing := missing_system_parts(libraries):
        install_system_packages(list(missing.values()))
    if missing := missing_system_parts(libraries):
        sys.exit(
            f"Qt needs these, which could not be installed: {', '.join(missing)}.\n"
            f"On Debian or Ubuntu, ask an administrator to run: apt-get install {' '.join(missing.values())}"
        )


def make_environment() -> None:
    command = [sys.executable, "-m", "venv", "--clear", str(ENVIRONMENT)]
    if subprocess.run(command, capture_output=True).returncode == 0:
        return
    package = f"python{sys.version_info.major}.{sys.version_info.minor}-venv"
    if sys.platform == "linux":
        install_system_packages([package])
    if subprocess.call(command):
        sys.exit(f"Python could not create {ENVIRONMENT}. On Debian or Ubuntu it needs the package {package}.")


def set_up_python() -> None:
    recipe = b"".join((ROOT / name).read_bytes() for name in ("requirements.lock", "pyproject.toml"))
    wanted = hashlib.sha256(recipe + os.fsencode(ROOT)).hexdigest()
    stamp = ENVIRONMENT / "childmort-setup"
    if PYTHON.exists() and stamp.exists() and stamp.read_text() == wanted:
        return
    print("Setting up in .venv. This needs the internet, once, and takes a few minutes.", flush=True)
    make_environment()
    install = [str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--no-deps"]
    for what in (["-r", str(ROOT / "requirements.lock")], ["--no-build-isolation", "--editable", str(ROOT)]):
        if subprocess.call([*install, *what]):
            sys.exit("The libraries could not be installed. Check the connection, and run this command again.")
    stamp.write_text(wanted)


def main(arguments: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("ChildMort needs Python 3.11 or later.")
    command = arguments[0] if arguments else ""
    offscreen = command == "test" or "--self-test" in arguments or "--report" in arguments
    set_up_system(FOR_QT if offscreen else FOR_QT | FOR_A_WINDOW)
    set_up_python()
    if command == "setup":
        return 0
    if script := {"release": "release.py", "rehearse": "rehearse_windows.py"}.get(command):
        return subprocess.call([str(PYTHON), str(ROOT / "packaging" / script)])
    if command == "test":
        return subprocess.call([str(PYTHON), "-m", "pytest", "--numprocesses=2", *arguments[1:]], cwd=ROOT)
    return subprocess.call([str(PYTHON), str(ROOT / "main.py"), *arguments])


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
