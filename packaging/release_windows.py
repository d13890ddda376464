"""The per-user installer and the portable zip."""

import os
import shutil
import subprocess
import sys
from pathlib import Path, PureWindowsPath

import icons
from building import PACKAGING, VERSION, emptied, show_examples_and_licences

NAME = f"childmort-{VERSION}-windows"
LARGEST_INSTALLER = 90_000_000


def _makensis() -> str:
    usual = Path(os.environ.get("PROGRAMFILES(X86)", ""), "NSIS")
    found = shutil.which("makensis") or shutil.which("makensis", path=usual)
    return found or sys.exit("NSIS 3 is missing. Install it, for example with: winget install NSIS.NSIS")


def check_tools() -> None:
    _makensis()


def version_resource(program: str) -> object:
    """What Windows shows under the program's Properties."""
    from PyInstaller.utils.win32 import versioninfo as resource

    numbers = (*map(int, VERSION.split(".")), 0)
    details = {
        "ProductName": "ChildMort",
        "FileDescription": "ChildMort",
        "ProductVersion": VERSION,
        "FileVersion": VERSION,
        "OriginalFilename": f"{program}.exe",
    }
    table = resource.StringTable("040904B0", [resource.StringStruct(*detail) for detail in details.items()])
    language = resource.VarFileInfo([resource.VarStruct("Translation", [0x0409, 0x04B0])])
    return resource.VSVersionInfo(
        resource.FixedFileInfo(numbers, numbers), [resource.StringFileInfo([table]), language]
    )


def removal_script(bundle: Path) -> str:
    """Names each installed file, so that nothing a user has saved among them is removed. Folders go only if empty."""
    lines = []
    for path in sorted(bundle.rglob("*"), reverse=True):
        name = str(PureWindowsPath(path.relative_to(bundle))).replace("$", "$$")
        lines.append(f'{"RMDir" if path.is_dir() else "Delete"} "$INSTDIR\\{name}"\n')
    return "".join(lines)


def installer(bundle: Path, target: Path, version: str = VERSION) -> Path:
    work = emptied(bundle.parent / "nsis")
    (work / "removal.nsh").write_text(removal_script(bundle), encoding="utf-8")
    (work / "childmort.ico").write_bytes(icons.ico())
    definitions = {
        # NSIS for Windows makes only 32-bit installers, and the rehearsal's wine runs only 64-bit ones.
        "TARGET": "x86-unicode" if sys.platform == "win32" else "amd64-unicode",
        "VERSION": version,
        "FILES": bundle / "*",
        "KILOBYTES": sum(file.stat().st_size for file in bundle.rglob("*")) // 1024,
        "REMOVAL": work / "removal.nsh",
        "ICON": work / "childmort.ico",
        "INSTALLER": target,
    }
    flags = ["-V2", "-INPUTCHARSET", "UTF8", *(f"-D{name}={value}" for name, value in definitions.items())]
    subprocess.run([_makensis(), *flags, str(PACKAGING / "windows" / "installer.nsi")], check=True)
    if (size := target.stat().st_size) >= LARGEST_INSTALLER:
        sys.exit(f"The installer has grown to {size / 1e6:.0f} MB. Leave more out in packaging/contents.py.")
    return target


def package(frozen: Path, out: Path) -> list[Path]:
    bundle = frozen / "ChildMort"
    show_examples_and_licences(bundle / "_internal", bundle)
    portable = shutil.make_archive(str(out / f"{NAME}-portable"), "zip", frozen, bundle.name)
    return [installer(bundle, out / f"{NAME}-setup.exe"), Path(portable)]
