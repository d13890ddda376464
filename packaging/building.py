"""What every step of a release shares."""

import hashlib
import runpy
import shutil
import subprocess
import sys
from pathlib import Path

PACKAGING = Path(__file__).resolve().parent
ROOT = PACKAGING.parent
VERSION: str = runpy.run_path(str(ROOT / "childmort_engine" / "version.py"))["__version__"]
LICENCES = "third-party-licences.txt"


def emptied(folder: Path) -> Path:
    if folder.exists():
        shutil.rmtree(folder)
    folder.mkdir(parents=True)
    return folder


def require_tools(packages: dict[str, str]) -> None:
    """Installs the Debian package of each command or file that is missing, or stops and names it."""

    def missing() -> list[str]:
        return [package for tool, package in packages.items() if not (shutil.which(tool) or Path(tool).is_file())]

    if missing():
        runpy.run_path(str(ROOT / "run.py"))["install_system_packages"](missing())
    if missing():
        sys.exit(f"Some tools are missing. On Debian or Ubuntu, run: apt-get install {' '.join(missing())}")


def pyinstaller_arguments(spec: Path, work: Path) -> list[str]:
    """For Python. Relative to the checkout, so that they mean the same under wine."""
    spec, work = spec.relative_to(ROOT), work.relative_to(ROOT)
    folders = [f"--distpath={work / 'frozen'}", f"--workpath={work / 'analysis'}"]
    return ["-m", "PyInstaller", "--noconfirm", "--log-level=WARN", *folders, str(spec)]


def freeze(spec: Path, work: Path) -> Path:
    emptied(work)
    subprocess.run([sys.executable, *pyinstaller_arguments(spec, work)], cwd=ROOT, check=True)
    return work / "frozen"


def show_examples_and_licences(data: Path, folder: Path) -> None:
    """Copies them out of the bundle's inner folder, to where a user will look."""
    shutil.copytree(data / "childmort_data" / "resources" / "examples", folder / "examples")
    shutil.copy(data / LICENCES, folder)


def sha256(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def write_sums(files: list[Path], target: Path) -> None:
    """In the form that `sha256sum --check` reads."""
    target.write_text("".join(f"{sha256(file)}  {file.name}\n" for file in files), encoding="utf-8", newline="\n")
    for file in files:
        print(f"{file}: {file.stat().st_size / 1e6:.1f} MB")
