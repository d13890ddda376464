"""The app bundle, in a disk image."""

import platform
import shutil
import subprocess
import sys
from pathlib import Path

from building import VERSION, emptied, show_examples_and_licences

NAME = f"childmort-{VERSION}-macos-{platform.machine()}"
IDENTIFIER = "org.childmort.ChildMort"
_PROJECT = f"{IDENTIFIER}.project"
PROPERTIES = {
    # Left to itself, PyInstaller might take the command for the application.
    "CFBundleExecutable": "childmort-gui",
    "LSBackgroundOnly": False,
    "CFBundleVersion": VERSION,
    "CFBundleLocalizations": ["en", "fr", "es", "pt"],
    "NSHighResolutionCapable": True,
    "CFBundleDocumentTypes": [
        {
            "CFBundleTypeName": "ChildMort project",
            "CFBundleTypeRole": "Editor",
            "LSHandlerRank": "Owner",
            "LSItemContentTypes": [_PROJECT],
        }
    ],
    "UTExportedTypeDeclarations": [
        {
            "UTTypeIdentifier": _PROJECT,
            "UTTypeDescription": "ChildMort project",
            "UTTypeConformsTo": ["public.data"],
            "UTTypeTagSpecification": {"public.filename-extension": ["childmort"]},
        }
    ],
}


def check_tools() -> None:
    if subprocess.run(["xcode-select", "--print-path"], capture_output=True).returncode:
        sys.exit("Apple's command line tools are missing. Run: xcode-select --install")


def package(frozen: Path, out: Path) -> list[Path]:
    disk, image = emptied(frozen.parent / "disk"), out / f"{NAME}.dmg"
    application = Path(shutil.move(frozen / "ChildMort.app", disk))
    show_examples_and_licences(application / "Contents" / "Resources", disk)
    (disk / "Applications").symlink_to("/Applications")
    create = ["hdiutil", "create", "-volname", "ChildMort", "-fs", "HFS+", "-format", "UDZO", "-ov"]
    subprocess.run([*create, "-srcfolder", str(disk), str(image)], check=True)
    return [image]
